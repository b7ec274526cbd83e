// A value in the diagram of memory: a row for a scalar, and rows or cells for its parts.
import { classes, element } from "./dom.js";

/** @import { Slot } from "./translators.js" */

/** @typedef {{ slot: Slot, view: HTMLElement }} Drawn */

/**
 * @param {Slot} slot
 * @param {Drawn[]} drawn receives it and all its parts, each before its own parts
 * @returns {HTMLElement}
 */
export function drawSlot(slot, drawn) {
  const view = element("div", classes({ slot: true, whole: slot.parts }));
  drawn.push({ slot, view });
  view.append(element("span", "name", slot.name), slot.parts ? parts(slot, drawn) : scalar(slot));
  return view;
}

/**
 * @param {Slot} slot
 * @param {Drawn[]} drawn
 */
function parts({ parts = [], isArray, leftOut }, drawn) {
  const areCells = isArray && parts.every((part) => !part.parts && !part.target);
  return element(
    "div",
    areCells ? "parts cells" : "parts",
    ...parts.map((part) => drawSlot(part, drawn)),
    ...(leftOut ? [element("span", "faint", `… ${leftOut.toLocaleString("en")} more`)] : []),
  );
}

/** @param {Slot} slot */
function scalar({ text = "", changed, isUnset, problem }) {
  const value = element("span", classes({ value: true, changed, unset: isUnset }), text);
  if (isUnset) {
    value.title = "It has not been given a value.";
  } else if (problem) {
    value.append(" ", element("b", "problem", problem));
  }
  return value;
}

/**
 * The slot that has this address and size, or else the smallest that covers the address.
 * @param {Drawn[]} drawn
 * @param {{ address: number, size: number }} target
 */
export function slotAt(drawn, { address, size }) {
  const around = drawn.filter(
    ({ slot }) => slot.address <= address && address < slot.address + slot.size,
  );
  return around.find(({ slot }) => slot.address === address && slot.size === size) ?? around.at(-1);
}
