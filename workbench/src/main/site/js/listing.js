// The generated code, with its breakpoints and the instruction that is next.
import { classes, element } from "./dom.js";
import { Rows } from "./rows.js";
import { isWithin, smallestAround, startsWithin } from "./translation.js";

/** @import { CodeLine, Span } from "./translators.js" */

export class Listing {
  /** @type {Set<number>} addresses */
  breakpoints = new Set();
  /** @type {CodeLine[]} */
  #lines = [];
  /** @type {Set<CodeLine>} */
  #lit = new Set();
  /** @type {CodeLine | undefined} */
  #current;
  /** @type {Span | null} */
  #chosen = null;
  #labelWidth = 0;
  #rows;

  /**
   * @param {HTMLElement} host
   * @param {string} label
   * @param {(line: CodeLine | null) => void} onPoint
   */
  constructor(host, label, onPoint) {
    this.#rows = new Rows(host, label, {
      draw: (index) => this.#draw(this.#lines[index]),
      point: (index) => onPoint(this.#lines[index] ?? null),
      toggle: (index) => this.#toggle(this.#lines[index].address),
    });
  }

  /**
   * @param {CodeLine[]} lines
   * @param {boolean} isNew whether they are of another program, rather than an edit
   */
  show(lines, isNew) {
    if (isNew || lines.some((line, index) => line.text !== this.#lines[index]?.text)) {
      this.breakpoints.clear(); // an address may now mean another instruction
    }
    this.#lines = lines;
    this.#labelWidth = lines.reduce((most, line) => Math.max(most, line.label.length), 0);
    this.#rows.resize(lines.length, isNew);
  }

  /**
   * Lights the code that came from a span or, for an operand with none, the code that uses it.
   * @param {Span | null} span
   * @param {boolean} scroll
   * @returns {CodeLine | undefined} the instruction that does the span's own work
   */
  light(span, scroll) {
    const hasOwn = this.#lines.some((line) => isWithin(line, span));
    const user = hasOwn ? null : smallestAround(span, this.#lines);
    const lit = this.#lines.filter((line) =>
      user ? line.start === user.start && line.end === user.end : isWithin(line, span),
    );
    this.#lit = new Set(lit);
    const [first, last] = [lit[0], lit[lit.length - 1]].map((line) => this.#lines.indexOf(line));
    this.#rows.reveal(scroll ? first : -1, last);
    const instructions = lit.filter((line) => line.address >= 0);
    return instructions.findLast((line) => span && isWithin(span, line)) ?? instructions.at(-1);
  }

  /** @param {Span | null} lines of the source, whose code is marked and brought into view */
  choose(lines) {
    const isChosen = (/** @type {Span} */ line) => startsWithin(line, lines);
    this.#chosen = lines;
    this.#rows.reveal(this.#lines.findIndex(isChosen), this.#lines.findLastIndex(isChosen));
  }

  /** @param {number} address of the next instruction, or -1 */
  follow(address) {
    const index = address < 0 ? -1 : this.#lines.findIndex((line) => line.address === address);
    this.#current = this.#lines[index];
    this.#rows.reveal(index);
  }

  /** @param {number} address */
  #toggle(address) {
    if (address >= 0 && !this.breakpoints.delete(address)) {
      this.breakpoints.add(address);
    }
    this.#rows.redraw();
  }

  /** @param {CodeLine} line */
  #draw(line) {
    const current = line === this.#current;
    const stops = this.breakpoints.has(line.address);
    return element(
      "div",
      classes({
        current,
        lit: this.#lit.has(line),
        "of-line": startsWithin(line, this.#chosen),
        faint: line.address < 0,
      }),
      element("span", stops ? "breakpoint" : "breakpoint off", stops ? "●" : current ? "▸" : ""),
      element("span", "address", line.label.padStart(this.#labelWidth)),
      element("span", "", line.text.replace(/^\s+/, " ")),
    );
  }
}
