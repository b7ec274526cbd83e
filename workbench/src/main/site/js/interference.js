// Register allocation, step by step: the live ranges, and the node that each step is about.
import { byId, element } from "./dom.js";
import { Graph } from "./graph.js";
import { drawNeighbours, labelOf } from "./neighbours.js";
import { RangesView } from "./ranges.js";
import { reasonFor } from "./reasons.js";
import { Stepper } from "./stepper.js";

/** @import { Attempt, Span } from "./translators.js" */

const INTRODUCTION =
  "Each bar shows where a value of the optimised code is live. Values that are live together are neighbours, and cannot share a register, unless one is a copy of the other. Step, or click a bar.";

/** @type {Attempt} */
export const NO_ATTEMPT = { name: "", lines: [], nodes: [], steps: [] };

export class InterferenceView {
  #attempt = NO_ATTEMPT;
  #stepper = new Stepper(byId("colouring-stepper"), "Step of the colouring", (i) => this.#draw(i));

  /** @param {(span: Span | null) => void} onPoint */
  constructor(onPoint) {
    this.ranges = new RangesView(onPoint, (node) => this.#goToNextStepOf(node));
  }

  /** @param {Attempt} attempt */
  show(attempt) {
    this.#attempt = attempt;
    this.ranges.show(attempt);
    this.#stepper.length = attempt.steps.length + 1;
    this.#stepper.goTo(0);
  }

  /** @param {number} node */
  #goToNextStepOf(node) {
    const { steps } = this.#attempt;
    const leader = new Graph(this.#attempt, steps.length).leader(node);
    const own = [...steps.keys()].filter((i) => [node, leader].includes(steps[i].node));
    this.#stepper.goTo(1 + (own.find((i) => i >= this.#stepper.index) ?? own[0] ?? -1));
  }

  /** @param {number} done how many steps */
  #draw(done) {
    const { nodes, steps } = this.#attempt;
    const graph = new Graph(this.#attempt, done);
    const step = steps[done - 1];
    const reason = step && reasonFor(this.#attempt, done - 1);
    byId("colouring-reason").textContent = reason?.text ?? INTRODUCTION;
    byId("colouring-reason").className = reason?.isMistake ? "mistake" : "";
    const stack = graph.stack.map((node) => nodes[node].name).reverse();
    byId("colouring-stack").textContent = `Stack, top first: ${stack.join(" ") || "(empty)"}`;
    byId("interference").replaceChildren(...(step ? figure(graph, graph.leader(step.node)) : []));
    this.ranges.colour(graph, step?.node);
  }
}

/**
 * @param {Graph} graph
 * @param {number} node
 */
function figure(graph, node) {
  const { degree, k, forbidden } = graph.around(node);
  const real = forbidden.length > 0 ? `, counting ${forbidden.join(" ")}` : "";
  const name = element("b", "", labelOf(graph, node));
  return [
    element("p", "", name, ` has degree ${degree}${real}. K = ${k}.`),
    drawNeighbours(graph, node),
  ];
}
