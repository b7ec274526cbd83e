// The syntax tree: an outline of all of it, and a drawing of the chosen subtree.
import { byId, classes, download, svgElement } from "./dom.js";
import { Outline } from "./outline.js";
import { isWithin, smallestAround } from "./translation.js";

/** @import { Translation } from "./translation.js" */
/** @import { Box, Drawing, Span, TreeNode } from "./translators.js" */

/** Java lays a drawing out for type of this size. It may shrink to show one more level. */
const LAYOUT_TYPE_SIZE = 14;
const SMALLEST_SCALE = 0.7;

export class TreePane {
  #host = byId("drawing");
  /** @type {Translation | null} */
  #translation = null;
  /** @type {TreeNode[]} */
  #nodes = [];
  /** @type {Map<number, string>} by node */
  #errors = new Map();
  /** @type {{ node: number, box: Element }[]} */
  #boxes = [];
  /** @type {Span | null} */
  #lit = null;
  #chosen = 0;
  #current = -1;
  #outline;
  #onPoint;

  /** @param {(span: Span | null) => void} onPoint */
  constructor(onPoint) {
    this.#onPoint = onPoint;
    this.#outline = new Outline(byId("tree"), "Syntax tree", {
      point: (node) => onPoint(this.#nodes[node] ?? null),
      choose: (node) => this.#choose(node),
      marks: (node) => this.#marks(node),
      note: (node) => this.#errors.get(node),
    });
    new ResizeObserver(() => this.#draw()).observe(this.#host);
    byId("download-tree").onclick = () => {
      const { name, analysis } = /** @type {Translation} */ (this.#translation);
      download(name.replace(/(\.[^.]*)?$/, ".svg"), analysis.treeSvg());
    };
  }

  get hasTree() {
    return this.#nodes.length > 0;
  }

  /**
   * @param {Translation} translation
   * @param {boolean} isNew whether it is of another program, rather than an edit
   */
  show(translation, isNew) {
    byId("tree-view").dataset.empty = translation.tree ? "" : "Correct the errors to see the tree.";
    const isFirst = isNew || this.#nodes.length === 0;
    [this.#translation, this.#nodes, this.#current] = [translation, translation.tree ?? [], -1];
    this.#errors = new Map(
      translation.messages
        .filter(({ severity }) => severity === "error")
        .reverse()
        .map((error) => [this.#nodeAround(error), error.text]),
    );
    this.#outline.show(this.#nodes, isFirst);
    const firstError = [...this.#errors.keys()].at(-1) ?? 0;
    this.#chosen = isFirst || this.#chosen >= this.#nodes.length ? firstError : this.#chosen;
    this.#errors.forEach((_, node) => this.#outline.unfoldTo(node));
    this.#draw();
  }

  /** @param {Span | null} span the construct at the cursor */
  goTo(span) {
    const node = this.#nodeAround(span);
    if (node >= 0) {
      this.#choose(node);
    }
  }

  /**
   * @param {Span | null} span
   * @param {boolean} scroll
   */
  light(span, scroll) {
    this.#lit = span;
    this.#outline.reveal(scroll ? this.#nodeAround(span) : -1);
    this.#markBoxes();
  }

  /** @param {Span | null} span of the next instruction */
  follow(span) {
    this.#current = this.#nodeAround(span);
    this.goTo(span);
    this.light(this.#lit, false);
  }

  /** Scrolls back to the node that matters, after another has been pointed at. */
  restore() {
    this.#outline.reveal(this.#chosen);
  }

  /** @param {Span | null} span */
  #nodeAround(span) {
    const node = smallestAround(span, this.#nodes);
    return node ? this.#nodes.indexOf(node) : -1;
  }

  /** @param {number} node */
  #choose(node) {
    this.#chosen = node;
    this.#outline.unfoldTo(node);
    this.#draw();
  }

  /** @param {number} node */
  #marks(node) {
    return {
      lit: isWithin(this.#nodes[node], this.#lit),
      chosen: node === this.#chosen,
      current: node === this.#current,
      error: this.#errors.has(node),
    };
  }

  /** A leaf alone says little, so it is drawn under its parent. */
  #draw() {
    const error = this.#errors.get(this.#chosen) ?? [...this.#errors.values()].at(-1);
    byId("tree-error").textContent = error ? `✗ ${error}` : "";
    const { clientWidth, clientHeight } = this.#host;
    this.#boxes = [];
    if (!this.#translation?.tree || clientWidth === 0) {
      return;
    }
    const chosen = Math.max(0, this.#chosen);
    const root = this.#outline.hasChildren(chosen) ? chosen : this.#nodes[chosen].parent;
    const usual = parseFloat(getComputedStyle(this.#host).fontSize) / LAYOUT_TYPE_SIZE;
    const [width, height] = [clientWidth, clientHeight].map((n) => n / usual / SMALLEST_SCALE);
    const drawing = this.#translation.analysis.drawing(Math.max(0, root), width, height);
    const fitting = Math.min(usual, clientWidth / drawing.width, clientHeight / drawing.height);
    const scale = Math.max(fitting, usual * SMALLEST_SCALE);
    this.#boxes = drawing.boxes.map((box) => ({ node: box.node, box: this.#box(box, drawing) }));
    const size = {
      width: Math.floor(drawing.width * scale),
      height: Math.floor(drawing.height * scale),
    };
    this.#host.replaceChildren(
      svgElement(
        "svg",
        { viewBox: `0 0 ${drawing.width} ${drawing.height}`, ...size },
        svgElement("path", { d: drawing.boxes.map((box) => edge(box, drawing)).join("") }),
        ...this.#boxes.map(({ box }) => box),
      ),
    );
    this.#host.scrollLeft = drawing.boxes[0].x * scale - clientWidth / 2;
    this.#markBoxes();
  }

  #markBoxes() {
    this.#boxes.forEach(({ node, box }) => box.setAttribute("class", classes(this.#marks(node))));
  }

  /**
   * @param {Box} box
   * @param {Drawing} drawing
   */
  #box({ node, x, y, width, label }, { boxHeight }) {
    const group = svgElement(
      "g",
      {},
      svgElement("rect", { x: x - width / 2, y, width, height: boxHeight, rx: 6 }),
      svgElement("text", { x, y: y + 18 }, label),
    );
    group.onmouseenter = () => this.#onPoint(this.#nodes[node]);
    group.onmouseleave = () => this.#onPoint(null);
    group.onclick = () => this.#choose(node);
    return group;
  }
}

/**
 * @param {Box} box
 * @param {Drawing} drawing
 */
function edge(box, { boxes, boxHeight }) {
  const parent = boxes[box.parent];
  return parent ? `M${parent.x} ${parent.y + boxHeight}L${box.x} ${box.y}` : "";
}
