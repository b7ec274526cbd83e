// What the Java translators make of a text, as plain data for the panes.
import { analyse } from "./translators.js";

/** @import { Language, Run, Span } from "./translators.js" */

export class Translation {
  /** @type {Run | undefined} it never runs, but it knows which lines have code */
  #idleRun;

  /**
   * @param {Language} language
   * @param {string} name
   * @param {string} text
   * @param {boolean} optimise
   */
  constructor(language, name, text, optimise) {
    this.language = language;
    this.name = name;
    this.text = text;
    this.analysis = analyse(language.id, name, text, optimise);
    this.tokens = this.analysis.tokens();
    this.tree = this.analysis.tree();
    this.symbols = this.analysis.symbols();
    this.declarations = this.analysis.names();
    this.code = this.analysis.code();
    this.messages = this.analysis.messages();
    this.isCorrect = this.analysis.isCorrect();
  }

  /** @param {number} line gives where a breakpoint meant for it can stand, or 0 */
  lineFor(line) {
    return (this.#idleRun ??= this.analysis.start("")).lineFor(line);
  }

  /**
   * The smallest construct that the token at an offset belongs to.
   * @param {number} offset
   * @returns {Span | null}
   */
  constructAt(offset) {
    const token = this.tokens.find(({ start, end }) => start <= offset && offset < end);
    const constructs = this.tree ?? this.code;
    return token ? (smallestAround(token, /** @type {Span[]} */ (constructs)) ?? token) : null;
  }
}

/**
 * @param {Span} inner
 * @param {Span | null} outer
 */
export function isWithin(inner, outer) {
  return outer !== null && inner.start >= 0 && outer.start <= inner.start && inner.end <= outer.end;
}

/**
 * Code belongs to the line on which its construct begins.
 * @param {Span} span
 * @param {Span | null} lines
 */
export function startsWithin({ start }, lines) {
  return isWithin({ start, end: start }, lines);
}

/**
 * Of equally small ones, the last: in a tree, that is the deepest.
 * @template {Span} T
 * @param {Span | null} span
 * @param {T[]} candidates
 */
export function smallestAround(span, candidates) {
  /** @type {T | null} */
  let best = null;
  for (const candidate of candidates) {
    if (span && isWithin(span, candidate) && (!best || length(candidate) <= length(best))) {
      best = candidate;
    }
  }
  return best;
}

/** @param {Span} span */
function length({ start, end }) {
  return end - start;
}
