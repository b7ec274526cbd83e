// The syntax tree. Java has placed the nodes; this draws those in sight, and lets one walk them.
import { byId, classes, shape } from "./dom.js";
import { isWithin, smallestAround } from "./translation.js";

/** @import { Span, Tree, TreeNode } from "./translators.js" */

/** @type {Tree} */
const NO_TREE = { width: 0, height: 0, boxHeight: 0, nodes: [] };
const SMALLEST_LEGIBLE = 0.8;
const MOST_DRAWN = 4000;

export class TreePane {
  #host = byId("tree");
  #svg = shape("svg", {});
  #tree = NO_TREE;
  #scale = 1;
  #wantsFraming = true;
  /** @type {Span | null} */
  #lit = null;
  /** @type {TreeNode | null} */
  #chosen = null;
  /** @type {TreeNode | null} */
  #current = null;
  #onPoint;

  /** @param {(span: Span | null) => void} onPoint */
  constructor(onPoint) {
    this.#onPoint = onPoint;
    this.#host.append(this.#svg);
    this.#host.addEventListener("scroll", () => this.#draw());
    this.#host.addEventListener("mousemove", (event) => this.#move(event));
    this.#host.addEventListener("mouseleave", () => this.#choose(null));
    this.#host.addEventListener("keydown", (event) => this.#key(event));
    byId("zoom-in").onclick = () => this.#zoom(this.#scale * 1.25);
    byId("zoom-out").onclick = () => this.#zoom(this.#scale / 1.25);
    byId("zoom-fit").onclick = () => this.#zoom(this.#fittingScale());
    new ResizeObserver(() => this.#frame()).observe(this.#host);
  }

  /**
   * @param {Tree | null} tree
   * @param {boolean} isNew whether it is of another program, rather than an edit
   */
  show(tree, isNew) {
    byId("tree-view").dataset.empty = tree ? "" : "Mend the errors to see the tree.";
    this.#tree = tree ?? NO_TREE;
    this.#wantsFraming ||= isNew;
    this.#frame();
  }

  /**
   * @param {Span | null} span
   * @param {boolean} scroll false if the span came from this pane
   */
  light(span, scroll) {
    this.#lit = span;
    if (scroll) {
      this.#chosen = smallestAround(span, this.#tree.nodes);
      this.#reveal(this.#chosen);
    }
    this.#draw();
  }

  /** @param {Span | null} span of the next instruction */
  follow(span) {
    this.#current = smallestAround(span, this.#tree.nodes);
    this.#reveal(this.#current);
    this.#draw();
  }

  #fittingScale() {
    const { clientWidth, clientHeight } = this.#host;
    return Math.min(
      1.25,
      (clientWidth - 16) / this.#tree.width,
      (clientHeight - 60) / this.#tree.height,
    );
  }

  /** A new tree is shown from its root, as soon as the pane is in sight. */
  #frame() {
    if (this.#wantsFraming && this.#host.clientWidth > 0) {
      this.#wantsFraming = false;
      this.#zoom(Math.max(SMALLEST_LEGIBLE, Math.min(1, this.#fittingScale())));
      this.#host.scrollTo(this.#tree.nodes[0].x * this.#scale - this.#host.clientWidth / 2, 0);
    }
    this.#zoom(this.#scale);
  }

  /** @param {number} wanted */
  #zoom(wanted) {
    const { scrollLeft, scrollTop, clientWidth } = this.#host;
    const { width, height } = this.#tree;
    const scale = Math.max(0.02, Math.min(3, wanted));
    const growth = scale / this.#scale;
    this.#scale = scale;
    this.#svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
    this.#svg.setAttribute("width", String(width * scale));
    this.#svg.setAttribute("height", String(height * scale));
    this.#host.scrollTo(
      (scrollLeft + clientWidth / 2) * growth - clientWidth / 2,
      scrollTop * growth,
    );
    this.#draw();
  }

  /** The part in sight, in the tree's own units. */
  #window() {
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = this.#host;
    const sides = [scrollLeft, scrollTop, clientWidth, clientHeight];
    return new DOMRect(...sides.map((pixels) => pixels / this.#scale));
  }

  /** @param {TreeNode | null} node */
  #reveal(node) {
    const { left, right, top, bottom, width, height } = this.#window();
    const margin = 3 * this.#tree.boxHeight;
    if (node && (node.x - margin < left || node.x + margin > right)) {
      this.#host.scrollLeft = (node.x - width / 2) * this.#scale;
    }
    if (node && (node.y < top || node.y + 2 * margin > bottom)) {
      this.#host.scrollTop = (node.y - height / 3) * this.#scale;
    }
  }

  #draw() {
    const { left, right, top, bottom } = this.#window();
    const { nodes, boxHeight } = this.#tree;
    const boxes = [];
    let edges = "";
    for (const [index, node] of nodes.entries()) {
      const parent = nodes[node.parent] ?? node;
      const [west, east] = [Math.min(node.x, parent.x), Math.max(node.x, parent.x)];
      const inSight = east + node.width > left && west - node.width < right;
      if (
        inSight &&
        node.y + 2 * boxHeight > top &&
        parent.y < bottom &&
        boxes.length < MOST_DRAWN
      ) {
        const foot = parent.y + boxHeight;
        edges +=
          parent === node ? "" : `M${parent.x} ${foot}V${(foot + node.y) / 2}H${node.x}V${node.y}`;
        boxes.push(this.#box(node, index));
      }
    }
    this.#svg.replaceChildren(shape("path", { d: edges }), ...boxes);
  }

  /**
   * @param {TreeNode} node
   * @param {number} index
   */
  #box(node, index) {
    const { x, y, width, label } = node;
    const marks = classes({
      lit: isWithin(node, this.#lit),
      chosen: node === this.#chosen,
      current: node === this.#current,
    });
    return shape(
      "g",
      { id: `node-${index}`, role: "treeitem", "aria-label": label, class: marks },
      shape("rect", { x: x - width / 2, y, width, height: this.#tree.boxHeight, rx: 6 }),
      shape("text", { x, y: y + 18 }, label),
    );
  }

  /** @param {TreeNode | null} node */
  #choose(node) {
    if (node !== this.#chosen) {
      this.#chosen = node;
      const index = node ? this.#tree.nodes.indexOf(node) : -1;
      this.#host.setAttribute("aria-activedescendant", `node-${index}`);
      this.#onPoint(node);
    }
  }

  /** @param {MouseEvent} event */
  #move(event) {
    if (event.buttons === 1) {
      this.#host.scrollBy(-event.movementX, -event.movementY);
    } else {
      const { left, top } = this.#svg.getBoundingClientRect();
      const [x, y] = [(event.clientX - left) / this.#scale, (event.clientY - top) / this.#scale];
      const { nodes, boxHeight } = this.#tree;
      const level = nodes.filter((node) => node.y <= y && y <= node.y + boxHeight);
      this.#choose(level.find((node) => Math.abs(x - node.x) <= node.width / 2) ?? null);
    }
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const { nodes } = this.#tree;
    const from = this.#chosen ?? nodes[0];
    const index = nodes.indexOf(from);
    const level = nodes.filter((node) => node.y === from.y);
    /** @type {Record<string, TreeNode | undefined>} */
    const neighbours = {
      ArrowUp: nodes[from.parent],
      ArrowDown: nodes.find((node) => node.parent === index),
      ArrowLeft: level[level.indexOf(from) - 1],
      ArrowRight: level[level.indexOf(from) + 1],
    };
    if (event.key in neighbours) {
      event.preventDefault();
      this.#choose((this.#chosen && neighbours[event.key]) ?? from);
      this.#reveal(this.#chosen);
    }
  }
}
