// The active calls as cards, in the order of memory. Static links run up the left, dynamic the right.
import { byId, classes, element, shape } from "./dom.js";

/** @import { Frame, Named, Span } from "./translators.js" */

const NO_LINK = -1;

export class FramesPane {
  #host = byId("frames");
  #arrows = shape("svg", { "aria-hidden": "true" });
  /** @type {{ frame: Frame, card: HTMLElement }[]} */
  #cards = [];
  #onPoint;

  /** @param {(span: Span | null) => void} onPoint */
  constructor(onPoint) {
    this.#onPoint = onPoint;
    new ResizeObserver(() => this.#drawArrows()).observe(this.#host);
  }

  /** @param {Frame[]} frames */
  show(frames) {
    this.#cards = frames.map((frame) => ({ frame, card: this.#card(frame) }));
    const parts = this.#cards.flatMap(({ frame, card }, i) => {
      const hidden = i === 0 ? 0 : frame.depth - frames[i - 1].depth - 1;
      return hidden > 0 ? [element("p", "faint", `… ${hidden} more`), card] : [card];
    });
    this.#host.replaceChildren(...parts.reverse(), this.#arrows);
    this.#drawArrows();
    this.#host.scrollTop += this.#overhang();
  }

  /** How far to scroll to bring the innermost frame into sight, from its top if it is tall. */
  #overhang() {
    const { offsetTop = 0, offsetHeight = 0 } = this.#cards[0]?.card ?? {};
    const { scrollTop, clientHeight } = this.#host;
    const hidden = Math.max(0, offsetTop + offsetHeight + 8 - scrollTop - clientHeight);
    return Math.min(hidden, offsetTop - scrollTop);
  }

  /** @param {Frame} frame */
  #card(frame) {
    const line = frame.line > 0 ? `line ${frame.line}, ` : "";
    const card = element(
      "div",
      "frame",
      element(
        "div",
        "title",
        element("b", "", frame.name),
        element("span", "faint", `${line}base ${frame.base}`),
      ),
      ...link("static", frame.staticLink),
      ...link("dynamic", frame.dynamicLink),
      ...frame.variables.map(variable),
    );
    card.onmouseenter = () => this.#onPoint(frame);
    card.onmouseleave = () => this.#onPoint(null);
    return card;
  }

  #drawArrows() {
    const arrows = this.#cards.flatMap(({ frame }, i) => [
      ...this.#arrow(i, "static", frame.staticLink),
      ...this.#arrow(i, "dynamic", frame.dynamicLink),
    ]);
    this.#arrows.replaceChildren(...arrows);
  }

  /**
   * @param {number} from which card
   * @param {"static" | "dynamic"} kind
   * @param {number} base
   */
  #arrow(from, kind, base) {
    const to = this.#cards.findIndex(({ frame }, i) => i > from && frame.base === base);
    if (to < 0) {
      return [];
    }
    const { card } = this.#cards[from];
    const row = /** @type {HTMLElement} */ (card.querySelector(`.${kind}`));
    const outwards = kind === "static" ? -1 : 1;
    const x = card.offsetLeft + (kind === "static" ? 0 : card.offsetWidth);
    const lane =
      x + outwards * (kind === "static" ? 24 - 6 * ((this.#cards.length - 1 - to) % 3) : 14);
    const target = this.#cards[to].card;
    const start = row.offsetTop + row.offsetHeight / 2;
    const end = target.offsetTop + (kind === "static" ? 12 : target.offsetHeight - 5);
    const barb = x + outwards * 6;
    return [
      shape("path", { class: `${kind} shaft`, d: `M${x} ${start}H${lane}V${end}H${x}` }),
      shape("path", {
        class: kind,
        d: `M${barb} ${end - 4}L${x} ${end}L${barb} ${end + 4}`,
      }),
    ];
  }
}

/**
 * @param {string} kind
 * @param {number} base
 */
function link(kind, base) {
  return base === NO_LINK
    ? []
    : [element("div", kind, `${kind} link`, element("span", "", String(base)))];
}

/** @param {Named} named */
function variable({ name, value, changed }) {
  return element(
    "div",
    "variable",
    element("span", "", name),
    element("span", classes({ changed }), value),
  );
}
