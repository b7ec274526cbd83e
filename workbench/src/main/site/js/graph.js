// An interference graph after some steps of its colouring. Nodes are known by their indices.

/** @import { Attempt, ColouringStep } from "./translators.js" */

export class Graph {
  /** @type {number[]} the nodes that have been removed, and not yet put back */
  stack = [];
  /** @type {Set<number>} */
  spilled = new Set();
  /** @type {Map<number, string>} */
  #registers = new Map();
  /** @type {Map<number, number>} for a node that has been coalesced, the one that it joined */
  #leaders = new Map();
  /** @type {Set<number>} those that have been coalesced with a real register */
  #fixed = new Set();
  /** @type {Set<number>} as the stack */
  #removed = new Set();

  /**
   * @param {Attempt} attempt
   * @param {number} done how many of its steps
   */
  constructor({ nodes, steps }, done) {
    this.nodes = nodes;
    const indices = new Map(nodes.map(({ name }, node) => [name, node]));
    steps.slice(0, done).forEach((step) => this.#apply(step, indices.get(step.register ?? "")));
    this.stack = [...this.#removed];
  }

  /**
   * @param {ColouringStep} step
   * @param {number | undefined} other the node that the step names, if it names no real register
   */
  #apply({ action, node, register }, other) {
    if (action === "SIMPLIFY" || action === "POTENTIAL_SPILL") {
      this.#removed.add(node);
    } else if (other !== undefined) {
      this.#leaders.set(node, other);
    } else if (register) {
      this.#registers.set(node, register);
    } else {
      this.spilled.add(node);
    }
    if (action === "SELECT" || action === "SPILL") {
      this.#removed.delete(node);
    } else if (action === "COALESCE" && other === undefined) {
      this.#fixed.add(node);
    }
  }

  /** @param {number} node gives the one that now stands for it */
  leader(node) {
    return this.#leaders.get(node) ?? node;
  }

  /** @param {number} node */
  register(node) {
    return this.#registers.get(this.leader(node));
  }

  /** @param {number} node */
  isRemoved(node) {
    return this.#removed.has(this.leader(node));
  }

  /** The nodes that have not been coalesced into others, or removed. */
  get present() {
    return [...this.nodes.keys()].filter(
      (node) => this.leader(node) === node && !this.#fixed.has(node) && !this.isRemoved(node),
    );
  }

  /** @param {number} node gives it and all that have been coalesced with it */
  members(node) {
    const leader = this.leader(node);
    return [leader, ...[...this.#leaders.keys()].filter((it) => this.leader(it) === leader)];
  }

  /**
   * What a node interferes with. Its degree counts the real registers, and the neighbours that
   * are still in the graph.
   * @param {number} node
   */
  around(node) {
    const members = this.members(node).map((member) => this.nodes[member]);
    const all = new Set(members.flatMap((it) => it.neighbours).map((it) => this.leader(it)));
    const real = new Set([
      ...members.flatMap((it) => it.forbidden),
      ...[...all].filter((it) => this.#fixed.has(it)).map((it) => this.register(it)),
    ]);
    const { colours } = this.nodes[node];
    const neighbours = [...all].filter((it) => !this.#fixed.has(it));
    const forbidden = colours.filter((colour) => real.has(colour));
    const degree = forbidden.length + neighbours.filter((it) => !this.isRemoved(it)).length;
    return { neighbours, forbidden, degree, k: colours.length };
  }

  /** @param {number} node gives the colour in which to draw it, or nothing if it has no register */
  paint(node) {
    const index = this.nodes[node].colours.indexOf(this.register(node) ?? "");
    return index < 0 ? "" : `oklch(${index % 2 ? 84 : 74}% 0.13 ${25 + index * 137.5})`;
  }
}
