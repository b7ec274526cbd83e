// The active calls as cards, in the order of memory. Static links run up the left, dynamic the right.
import { arrival, reaches, sideArrow } from "./arrows.js";
import { byId, classes, element, svgElement } from "./dom.js";

/** @import { Link } from "./arrows.js" */
/** @import { Frame, Named, Span } from "./translators.js" */

const NO_LINK = -1;

export class FramesPane {
  #host = byId("frames");
  #arrows = svgElement("svg", { class: "arrows", "aria-hidden": "true" });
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
    this.#cards = frames.map((frame) => ({ frame, card: this.#card(frame, frames) }));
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

  /**
   * @param {Frame} frame
   * @param {Frame[]} frames
   */
  #card(frame, frames) {
    const line = frame.line > 0 ? `line ${frame.line}, ` : "";
    const card = element(
      "div",
      "card frame",
      element(
        "div",
        "title",
        element("b", "", frame.name),
        element("span", "faint", `${line}base ${frame.labels.base}`),
      ),
      ...link("static", frame.staticLink, frame, frames),
      ...link("dynamic", frame.dynamicLink, frame, frames),
      ...frame.variables.map(variable),
    );
    card.onmouseenter = () => this.#onPoint(frame);
    card.onmouseleave = () => this.#onPoint(null);
    return card;
  }

  #drawArrows() {
    const statics = this.#links("staticLink");
    const left = reaches(statics);
    this.#host.style.paddingLeft = `${Math.max(12, ...left) + 6}px`;
    this.#arrows.replaceChildren(
      ...statics.flatMap((link, i) => {
        const rivals = statics.filter(({ to }) => to === link.to);
        const end = arrival(rivals.indexOf(link), rivals.length, this.#cards[link.to].card);
        return this.#arrow(link, "static", -left[i], end);
      }),
      ...this.#links("dynamicLink").flatMap((link) => {
        const { offsetTop, offsetHeight } = this.#cards[link.to].card;
        return this.#arrow(link, "dynamic", 14, offsetTop + offsetHeight - 5);
      }),
    );
  }

  /** @param {"staticLink" | "dynamicLink"} kind */
  #links(kind) {
    const frames = this.#cards.map(({ frame }) => frame);
    return frames
      .map((frame, from) => ({ from, to: targetOf(frame[kind], frame, frames) }))
      .filter(({ to }) => to >= 0);
  }

  /**
   * @param {Link} link
   * @param {"static" | "dynamic"} kind
   * @param {number} reach
   * @param {number} end
   */
  #arrow({ from }, kind, reach, end) {
    const { card } = this.#cards[from];
    const row = /** @type {HTMLElement} */ (card.querySelector(`.${kind}`));
    return sideArrow(kind, card, reach, row.offsetTop + row.offsetHeight / 2, end);
  }
}

/**
 * @param {number} base
 * @param {Frame} frame that has a link to this base
 * @param {Frame[]} frames
 */
function targetOf(base, frame, frames) {
  return frames.findIndex((other) => other.depth > frame.depth && other.base === base);
}

/**
 * @param {"static" | "dynamic"} kind
 * @param {number} base
 * @param {Frame} frame
 * @param {Frame[]} frames
 */
function link(kind, base, frame, frames) {
  const target = frames[targetOf(base, frame, frames)];
  const text = (target ? `${target.name}, ` : "") + frame.labels[kind];
  return base === NO_LINK ? [] : [element("div", kind, `${kind} link`, element("span", "", text))];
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
