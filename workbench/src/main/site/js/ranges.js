// The code with virtual registers, and beside it a bar for where each of them is live.
import { byId, classes, element, reveal } from "./dom.js";
import { labelOf } from "./neighbours.js";
import { isWithin, startsWithin } from "./translation.js";

/** @import { Graph } from "./graph.js" */
/** @import { Attempt, Span, TextLine, Vertex } from "./translators.js" */

/** How many letters fit along a bar for each line that it covers. */
const LETTERS_PER_LINE = 2.5;

export class RangesView {
  #host = byId("ranges");
  /** @type {Map<HTMLElement, TextLine>} */
  #lines = new Map();
  /** @type {HTMLElement[][]} for each node, its bars */
  #bars = [];
  #onPoint;
  #onChoose;

  /**
   * @param {(span: Span | null) => void} onPoint
   * @param {(node: number) => void} onChoose
   */
  constructor(onPoint, onChoose) {
    this.#onPoint = onPoint;
    this.#onChoose = onChoose;
  }

  /** @param {Attempt} attempt */
  show({ lines, nodes }) {
    this.#lines = new Map(lines.map((line) => [this.#row(line), line]));
    const stretches = nodes.map(stretchesOf);
    const lanes = lanesFor(stretches);
    this.#bars = stretches.map((all, node) => all.map((it) => this.#bar(node, lanes[node], it)));
    const chart = element("div", "chart");
    this.#bars.flat().forEach((bar) => chart.append(bar));
    chart.style.setProperty("--lanes", String(lanes.reduce((a, b) => Math.max(a, b), 0) + 1));
    this.#host.replaceChildren(element("div", "code", ...this.#lines.keys()), chart);
    this.#host.scrollTo(0, 0);
  }

  /**
   * @param {Graph} graph
   * @param {number | undefined} current the node of the last step
   */
  colour(graph, current) {
    const leader = current === undefined ? -1 : graph.leader(current);
    const neighbours = new Set(leader < 0 ? [] : graph.around(leader).neighbours);
    this.#bars.forEach((bars, node) => {
      const className = classes({
        range: true,
        current: graph.leader(node) === leader,
        neighbour: neighbours.has(graph.leader(node)),
        removed: graph.isRemoved(node),
        spilled: graph.spilled.has(graph.leader(node)),
        coloured: graph.register(node),
      });
      const label = labelOf(graph, node);
      for (const bar of bars) {
        const room = Number(bar.dataset.letters);
        const text = [label, graph.nodes[node].name].find((it) => it.length <= room) ?? "";
        Object.assign(bar, { className, title: label });
        bar.replaceChildren(element("span", "", text));
        bar.style.backgroundColor = graph.paint(node);
      }
    });
    reveal(this.#bars[current ?? -1] ?? []);
  }

  /** @param {Span | null} span */
  light(span) {
    this.#lines.forEach((line, row) => row.classList.toggle("lit", isWithin(line, span)));
  }

  /** @param {Span | null} lines of the source, gives the rows that came from them */
  choose(lines) {
    this.#lines.forEach((line, row) => row.classList.toggle("of-line", startsWithin(line, lines)));
    return [...this.#host.querySelectorAll(".of-line")];
  }

  /** @param {TextLine} line */
  #row(line) {
    const row = element("div", "row", line.text.replace(/^\s+/, " "));
    row.title = line.text.trim();
    row.onmouseenter = () => this.#onPoint(line);
    row.onmouseleave = () => this.#onPoint(null);
    return row;
  }

  /**
   * @param {number} node
   * @param {number} lane
   * @param {number[]} stretch
   */
  #bar(node, lane, [start, end]) {
    const bar = element("div", "range");
    Object.entries({ lane, start, end }).forEach(([name, value]) =>
      bar.style.setProperty(`--${name}`, String(value)),
    );
    bar.dataset.letters = String((end - start) * LETTERS_PER_LINE - 1);
    bar.onclick = () => this.#onChoose(node);
    return bar;
  }
}

/**
 * The top half of a line stands for the time before it, and the bottom half for the time after.
 * @param {Vertex} node
 * @returns {number[][]} the start and the end of each unbroken stretch, in lines
 */
function stretchesOf({ liveBefore, liveAfter }) {
  const halves = [...liveBefore, ...liveAfter.map((line) => line + 0.5)].sort((a, b) => a - b);
  /** @type {number[][]} */
  const stretches = [];
  for (const half of halves) {
    const last = stretches.at(-1);
    if (last?.[1] === half) {
      last[1] += 0.5;
    } else {
      stretches.push([half, half + 0.5]);
    }
  }
  return stretches;
}

/**
 * Each node takes the first lane that is free from its first stretch to its last.
 * @param {number[][][]} stretches for each node
 */
function lanesFor(stretches) {
  const lanes = stretches.map(() => 0);
  /** @type {number[]} */
  const ends = [];
  const live = [...stretches.keys()].filter((node) => stretches[node].length > 0);
  for (const node of live.sort((a, b) => stretches[a][0][0] - stretches[b][0][0])) {
    const free = ends.findIndex((end) => end <= stretches[node][0][0]);
    lanes[node] = free < 0 ? ends.length : free;
    ends[lanes[node]] = stretches[node].at(-1)?.[1] ?? 0;
  }
  return lanes;
}
