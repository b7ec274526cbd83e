// One node of an interference graph, with its neighbours on either side of it.
import { classes, svgElement } from "./dom.js";

/** @import { Graph } from "./graph.js" */

/** In the units of the picture, whose type has size 13. */
const ROW = 19;
const REACH = 78;
const LETTER_WIDTH = 8;
const FEWEST_ROWS = 4;

/**
 * The neighbours that are still in the graph come first.
 * @param {Graph} graph
 * @param {number} node
 */
export function drawNeighbours(graph, node) {
  const neighbours = graph
    .around(node)
    .neighbours.sort((a, b) => Number(graph.isRemoved(a)) - Number(graph.isRemoved(b)));
  const rows = Math.ceil(neighbours.length / 2);
  const height = ROW * Math.max(FEWEST_ROWS, rows);
  const longest = Math.max(0, ...neighbours.map((it) => labelOf(graph, it).length));
  const half = REACH + 14 + LETTER_WIDTH * longest;
  const others = neighbours.map((neighbour, i) => {
    const [side, y] = [i % 2 ? 1 : -1, (Math.floor(i / 2) - (rows - 1) / 2) * ROW];
    const anchor = side < 0 ? "end" : "start";
    return svgElement(
      "g",
      { class: classes({ neighbour: true, removed: graph.isRemoved(neighbour) }) },
      svgElement("path", { d: `M0 0L${side * REACH} ${y}` }),
      dot(graph, neighbour, { cx: side * REACH, cy: y, r: 7 }),
      svgElement(
        "text",
        { x: side * (REACH + 12), y: y + 4, "text-anchor": anchor },
        labelOf(graph, neighbour),
      ),
    );
  });
  const centre = svgElement("g", { class: "current" }, dot(graph, node, { r: 13 }));
  const viewBox = `${-half} ${-height / 2} ${2 * half} ${height}`;
  const svg = svgElement("svg", { viewBox }, ...others, centre);
  svg.style.width = `${(2 * half) / 14}em`;
  return svg;
}

/**
 * @param {Graph} graph
 * @param {number} node
 */
export function labelOf(graph, node) {
  const home = graph.spilled.has(graph.leader(node)) ? "memory" : graph.register(node);
  return graph.nodes[node].name + (home ? `: ${home}` : "");
}

/**
 * @param {Graph} graph
 * @param {number} node
 * @param {Record<string, number>} place
 */
function dot(graph, node, place) {
  const circle = svgElement("circle", place);
  circle.style.fill = graph.paint(node);
  return circle;
}
