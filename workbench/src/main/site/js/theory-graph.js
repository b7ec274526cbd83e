// The graph of a construction. dagre lays out all of it once, so nothing moves between the steps.
import { svgElement } from "./dom.js";

/** @typedef {import("./translators.js").Construction} Construction */
/** @typedef {{ x: number, y: number }} Point */

const MOST_NODES = 120;
const MOST_EDGES = 400;
const CHARACTER = 8.5;
const LINE = 17;
const ROUND = 30;
/** Below this scale the text is too small, so the graph is scrolled or loses its boxes. */
const SMALLEST = 0.75;

export class GraphView {
  #host;
  /** @type {Construction | undefined} */
  #part;
  /** @type {Element[]} */
  #nodes = [];
  /** @type {Element[]} */
  #edges = [];

  /** @param {HTMLElement} host */
  constructor(host) {
    this.#host = host;
  }

  /** @param {Construction | undefined} part */
  draw(part) {
    this.#part = part;
    this.#nodes = [];
    this.#edges = [];
    this.#host.hidden = !part?.nodes.length;
    if (
      !part ||
      this.#host.hidden ||
      part.nodes.length > MOST_NODES ||
      part.edges.length > MOST_EDGES
    ) {
      this.#host.replaceChildren("This graph is too large to draw. The table has all of it.");
      return;
    }
    let layout = layOut(part, true);
    if (this.#scale(layout) < SMALLEST) {
      layout = layOut(part, false);
    }
    this.#edges = part.edges.map((edge, i) =>
      drawEdge(edge.label, layout.edge(edge.from, edge.to, i)),
    );
    this.#nodes = part.nodes.map((node, i) => drawNode(node, layout.node(i)));
    const { width, height } = layout.graph();
    const scale = Math.max(SMALLEST, Math.min(1.3, this.#scale(layout)));
    const size = {
      width: width * scale,
      height: height * scale,
      viewBox: `0 0 ${width} ${height}`,
    };
    const first = layout.node(0);
    const start = {
      class: "start",
      d: `M${first.x - first.width / 2 - 18} ${first.y}h18`,
      "marker-end": "url(#head)",
    };
    this.#host.replaceChildren(
      svgElement(
        "svg",
        size,
        arrowHead(),
        svgElement("path", start),
        ...this.#edges,
        ...this.#nodes,
      ),
    );
  }

  /** @param {any} layout */
  #scale(layout) {
    const { width, height } = layout.graph();
    return Math.min((this.#host.offsetWidth - 8) / width, (this.#host.offsetHeight - 8) / height);
  }

  /** @param {number} step */
  show(step) {
    const part = this.#part;
    const about = part?.steps[step].nodes ?? [];
    this.#nodes.forEach((node, i) => {
      node.classList.toggle("later", Number(part?.nodes[i].step) > step);
      node.classList.toggle("now", about.includes(i));
    });
    this.#edges.forEach((edge, i) => {
      edge.classList.toggle("later", Number(part?.edges[i].step) > step);
      edge.classList.toggle("now", step > 0 && part?.edges[i].step === step);
    });
    this.#nodes[about.at(-1) ?? -1]?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }
}

/**
 * @param {Construction} part
 * @param {boolean} hasBoxes whether the nodes show their lines, or only their names
 */
function layOut(part, hasBoxes) {
  const dagre = Reflect.get(globalThis, "dagre");
  const layout = new dagre.graphlib.Graph({ multigraph: true });
  layout.setGraph({ rankdir: "LR", nodesep: 14, edgesep: 8, ranksep: 22, marginx: 22, marginy: 8 });
  part.nodes.forEach((node, i) => {
    const lines = hasBoxes && node.lines.length > 0 ? [node.name, ...node.lines] : [];
    const width = Math.max(ROUND, ...lines.map((line) => CHARACTER * line.length + 14));
    layout.setNode(i, { lines, width, height: Math.max(ROUND, LINE * lines.length + 10) });
  });
  part.edges.forEach((edge, i) => {
    layout.setEdge(
      edge.from,
      edge.to,
      { width: CHARACTER * edge.label.length, height: 12, labelpos: "c" },
      i,
    );
  });
  dagre.layout(layout);
  return layout;
}

/**
 * @param {Construction["nodes"][number]} node
 * @param {Point & { width: number, height: number, lines: string[] }} place
 */
function drawNode(node, { x, y, width, height, lines }) {
  const [left, top] = [x - width / 2, y - height / 2];
  /** @param {number} inset */
  const frame = (inset) =>
    svgElement("rect", {
      x: left + inset,
      y: top + inset,
      width: width - 2 * inset,
      height: height - 2 * inset,
      rx: lines.length > 0 ? 5 : ROUND,
    });
  return svgElement(
    "g",
    { class: lines.length > 0 ? "node" : "node round" },
    svgElement("title", {}, [node.name, ...node.lines].join("\n")),
    ...(node.isAccepting ? [0, 3] : [0]).map(frame),
    ...(lines.length > 0
      ? lines.map((line, i) => svgElement("text", { x: left + 7, y: top + 14 + LINE * i }, line))
      : [svgElement("text", { x, y }, node.name)]),
  );
}

/**
 * @param {string} label
 * @param {Point & { points: Point[] }} place
 */
function drawEdge(label, { x, y, points }) {
  const bends = points.slice(1, -1).map((bend, i, all) => {
    const next = points[i + 2];
    const share = i === all.length - 1 ? 1 : 0.5;
    return `Q${bend.x} ${bend.y} ${bend.x + share * (next.x - bend.x)} ${bend.y + share * (next.y - bend.y)}`;
  });
  const d = `M${points[0].x} ${points[0].y}${bends.join("")}`;
  return svgElement(
    "g",
    { class: "edge" },
    svgElement("path", { d, "marker-end": "url(#head)" }),
    svgElement("text", { x, y }, label),
  );
}

function arrowHead() {
  const size = { markerWidth: 8, markerHeight: 8, refX: 8, refY: 4, markerUnits: "userSpaceOnUse" };
  return svgElement(
    "marker",
    { id: "head", orient: "auto", ...size },
    svgElement("path", { d: "M0 0L8 4L0 8z" }),
  );
}
