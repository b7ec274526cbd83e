// Why a step of a colouring is right, or what is wrong with it. The steps may come from a student's
// allocator, so every statement here is worked out from the graph.
import { count } from "./dom.js";
import { Graph } from "./graph.js";

/** @import { Attempt, ColouringStep } from "./translators.js" */

/** @typedef {{ text: string, isMistake: boolean }} Reason */

const MOST_NAMES = 6;

const right = (/** @type {string} */ text) => ({ text, isMistake: false });
const wrong = (/** @type {string} */ text) => ({ text, isMistake: true });

/**
 * @param {Attempt} attempt
 * @param {number} index of the step
 * @returns {Reason}
 */
export function reasonFor(attempt, index) {
  const step = attempt.steps[index];
  const graph = new Graph(attempt, index);
  const judge = {
    COALESCE: coalesce,
    SIMPLIFY: remove,
    POTENTIAL_SPILL: remove,
    SELECT: select,
    SPILL: spill,
  };
  const { text, isMistake } = judge[step.action](graph, step);
  const told = `${step.text[0].toUpperCase()}${step.text.slice(1)}. ${text}`;
  const handled = new Set(attempt.steps.map(({ node }) => node));
  const forgotten = attempt.nodes.filter((_, node) => !handled.has(node)).map(({ name }) => name);
  return index === attempt.steps.length - 1 && forgotten.length > 0
    ? wrong(`${told} But the colouring never removed ${list(forgotten)}.`)
    : { text: told, isMistake };
}

function coalesce() {
  return right("Moves join them, and they do not interfere, so they can share a register.");
}

/**
 * @param {Graph} graph
 * @param {ColouringStep} step
 */
function remove(graph, { node }) {
  const { degree, k } = graph.around(node);
  if (degree < k) {
    return right(`Its degree is ${degree}, which is below K = ${k}, so a register will be free.`);
  }
  const rivals = graph.present.map((it) => ({ ...graph.nodes[it], ...graph.around(it) }));
  const easy = rivals.find((rival) => rival.degree < rival.k);
  if (easy) {
    return wrong(
      `Its degree is ${degree}, and K = ${k}. But ${easy.name} has degree ${easy.degree}, and should go first.`,
    );
  }
  const own = rivals[graph.present.indexOf(node)];
  const cheaper = own && cheaperThan(own, rivals);
  const facts = `No degree is below K = ${k}. It has degree ${degree} and ${costOf(graph.nodes[node])}`;
  return cheaper
    ? wrong(`${facts}. But ${cheaper.name} has degree ${cheaper.degree} and ${costOf(cheaper)}.`)
    : right(`${facts}: no node costs less for each neighbour.`);
}

/**
 * An allocator may divide the cost by the present degree, or by that before any removal.
 * @template {{ cost: number, degree: number, neighbours: number[], forbidden: string[] }} T
 * @param {T} node
 * @param {T[]} rivals
 * @returns {T | undefined} a cheaper one, unless the node is the cheapest by one of these measures
 */
function cheaperThan(node, rivals) {
  const measures = [
    (/** @type {T} */ it) => it.cost / it.degree,
    (/** @type {T} */ it) => it.cost / (it.neighbours.length + it.forbidden.length),
  ];
  const [now, atFirst] = measures.map((price) => rivals.find((it) => price(it) < price(node)));
  return atFirst && now;
}

/** @param {{ cost: number }} node */
function costOf({ cost }) {
  return Number.isFinite(cost) ? `cost ${cost.toLocaleString("en")}` : "cannot be spilled";
}

/**
 * @param {Graph} graph
 * @param {ColouringStep} step
 */
function select(graph, { node, register }) {
  const { neighbours, forbidden, k } = graph.around(node);
  const rival = neighbours.find((it) => graph.register(it) === register);
  if (rival !== undefined) {
    return wrong(`But its neighbour ${graph.nodes[rival].name} has ${register} already.`);
  } else if (forbidden.includes(register ?? "")) {
    return wrong(`But it interferes with ${register}, which is in use while it is live.`);
  }
  const free = freeFor(graph, node);
  return free.includes(register ?? "")
    ? right(`Its neighbours leave ${free.length} of the ${k} registers free: ${list(free)}.`)
    : wrong(`But ${register} is not one of its ${count(k, "register")}.`);
}

/**
 * @param {Graph} graph
 * @param {ColouringStep} step
 */
function spill(graph, { node }) {
  const free = freeFor(graph, node);
  const { k } = graph.around(node);
  return free.length === 0
    ? right(`Its neighbours have all ${k} registers, so it is kept in memory.`)
    : wrong(`But its neighbours leave ${free.length} of the ${k} registers free: ${list(free)}.`);
}

/**
 * @param {Graph} graph
 * @param {number} node
 */
function freeFor(graph, node) {
  const { neighbours, forbidden } = graph.around(node);
  const taken = new Set([...forbidden, ...neighbours.map((it) => graph.register(it))]);
  return graph.nodes[node].colours.filter((colour) => !taken.has(colour));
}

/** @param {string[]} names */
function list(names) {
  const rest = names.length - MOST_NAMES;
  return names.slice(0, MOST_NAMES).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}
