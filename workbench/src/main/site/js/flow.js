// A flow graph: basic blocks in the order of the code. Jumps back go up the left, others the right.
import { arrival, reaches, sideArrow } from "./arrows.js";
import { byId, element, svgElement } from "./dom.js";
import { isWithin, startsWithin } from "./translation.js";

/** @import { Link } from "./arrows.js" */
/** @import { Block, FlowGraph, Span, TextLine } from "./translators.js" */

export class FlowView {
  #host = byId("flow");
  #arrows = svgElement("svg", { class: "arrows", "aria-hidden": "true" });
  /** @type {HTMLElement[]} */
  #cards = [];
  /** @type {Link[]} */
  #edges = [];
  /** @type {Map<HTMLElement, TextLine>} */
  #lines = new Map();
  #onPoint;

  /** @param {(span: Span | null) => void} onPoint */
  constructor(onPoint) {
    this.#onPoint = onPoint;
    new ResizeObserver(() => this.#drawArrows()).observe(this.#host);
  }

  /** @param {FlowGraph} graph */
  show(graph) {
    this.#lines.clear();
    this.#cards = graph.blocks.map((block) => this.#card(block, graph));
    this.#edges = graph.blocks.flatMap(({ successors }, from) =>
      [...new Set(successors)].map((to) => ({ from, to })),
    );
    this.#host.replaceChildren(...this.#cards, this.#arrows);
    this.#drawArrows();
  }

  /** @param {Span | null} span */
  light(span) {
    this.#lines.forEach((line, row) => row.classList.toggle("lit", isWithin(line, span)));
  }

  /** @param {Span | null} lines of the source, gives the blocks and rows to bring into view */
  choose(lines) {
    this.#lines.forEach((line, row) => row.classList.toggle("of-line", startsWithin(line, lines)));
    const cards = this.#cards.filter((card) => card.querySelector(".of-line"));
    const fit = cards.every((card) => card.offsetHeight <= this.#host.clientHeight);
    return fit ? cards : [...this.#host.querySelectorAll(".of-line")];
  }

  /**
   * @param {Block} block
   * @param {FlowGraph} graph
   */
  #card(block, { caption, blocks }) {
    const targets = block.successors.map((to) => blocks[to].name).join(", ");
    const facts = (/** @type {"in" | "out"} */ end) =>
      element("div", `facts ${end}`, `${caption} ${end}: {${block[end].join(", ")}}`);
    return element(
      "div",
      "card",
      element(
        "div",
        "title",
        element("b", "", block.name),
        element("span", "faint", targets && `to ${targets}`),
      ),
      facts("in"),
      ...block.lines.map((line) => this.#row(line)),
      facts("out"),
    );
  }

  /** @param {TextLine} line */
  #row(line) {
    const row = element("div", "instruction", line.text.trim());
    row.onmouseenter = () => this.#onPoint(line);
    row.onmouseleave = () => this.#onPoint(null);
    this.#lines.set(row, line);
    return row;
  }

  #drawArrows() {
    const back = this.#edges.filter(({ from, to }) => to <= from);
    const forward = this.#edges.filter(({ from, to }) => to > from + 1);
    // An edge back starts under its first card and ends above its last, so it spans one more.
    const left = reaches(back.map(({ from, to }) => ({ from: from + 1, to })));
    const right = reaches(forward);
    this.#host.style.paddingInline = [left, right]
      .map((r) => `${Math.max(4, ...r) + 8}px`)
      .join(" ");
    this.#arrows.replaceChildren(
      ...this.#edges.filter(({ from, to }) => to === from + 1).map((edge) => this.#fall(edge)),
      ...back.flatMap((edge, i) => this.#jump(edge, back, -left[i])),
      ...forward.flatMap((edge, i) => this.#jump(edge, forward, right[i])),
    );
  }

  /** @param {Link} edge to the next block */
  #fall({ from, to }) {
    const { offsetLeft, offsetWidth, offsetTop, offsetHeight } = this.#cards[from];
    const [x, end] = [offsetLeft + offsetWidth / 2, this.#cards[to].offsetTop];
    const d = `M${x} ${offsetTop + offsetHeight}V${end}m-4-6l4 6l4-6`;
    return svgElement("path", { class: "edge shaft", d });
  }

  /**
   * @param {Link} edge
   * @param {Link[]} onItsSide
   * @param {number} reach
   */
  #jump(edge, onItsSide, reach) {
    const rivals = onItsSide.filter(({ to }) => to === edge.to).reverse();
    const { offsetTop, offsetHeight } = this.#cards[edge.from];
    const end = arrival(rivals.indexOf(edge), rivals.length, this.#cards[edge.to]);
    return sideArrow("edge", this.#cards[edge.to], reach, offsetTop + offsetHeight - 10, end);
  }
}
