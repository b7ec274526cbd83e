// The code pane: one listing, or two with and without -O, and a line that explains an instruction.
import { byId, count, element } from "./dom.js";
import { Listing } from "./listing.js";

/** @import { Translation } from "./translation.js" */
/** @import { CodeLine, Span, State } from "./translators.js" */

const VARIANTS = ["plain", "optimised"];
/** Of the size of the type. */
const LETTER_WIDTH = 0.6;
/** For the breakpoint and the gaps of a row. */
const MARGIN_LETTERS = 7;

export class CodePane {
  /** @type {Translation[]} without -O, and with it if the language has that */
  #variants = [];
  /** Which of them runs. */
  #chosen = 0;
  /** @type {State | null} */
  #paused = null;
  /** @type {{ variant: number, line: CodeLine } | null} */
  #pointed = null;
  #listings;

  /** @param {(span: Span | null) => void} onPoint */
  constructor(onPoint) {
    this.#listings = VARIANTS.map(
      (name, variant) =>
        new Listing(byId(`${name}-code`), `Instructions, ${name}`, (line) => {
          this.#pointed = line && { variant, line };
          onPoint(line);
        }),
    );
    new ResizeObserver(() => this.#fit()).observe(byId("listings"));
  }

  get breakpoints() {
    return this.#listings[this.#chosen].breakpoints;
  }

  set breakpoints(addresses) {
    this.#listings[this.#chosen].breakpoints = addresses;
    this.follow(null);
  }

  /**
   * @param {Translation[]} variants
   * @param {number} chosen
   * @param {boolean} isNew
   */
  show(variants, chosen, isNew) {
    [this.#variants, this.#chosen, this.#pointed] = [variants, chosen, null];
    byId("listings").dataset.empty = variants[0].isCorrect
      ? ""
      : "Correct the errors to see the code.";
    VARIANTS.forEach((name, variant) => {
      const lines = variants[variant]?.code.filter((line) => line.text.trim() !== "") ?? [];
      const size = lines.filter((line) => line.address >= 0).length;
      this.#listings[variant].show(lines, isNew);
      byId(`${name}-size`).textContent = count(size, "instruction");
      /** @type {HTMLInputElement} */ (byId(`use-${name}`)).checked = variant === chosen;
    });
    this.#fit();
    this.follow(null);
  }

  /**
   * @param {Span | null} span
   * @param {boolean} scroll
   */
  light(span, scroll) {
    const lit = this.#listings.map((listing, variant) =>
      listing.light(span, scroll || variant !== (this.#pointed?.variant ?? variant)),
    );
    if (!scroll && this.#pointed && this.#pointed.line.address >= 0) {
      this.#explain(this.#pointed.line, this.#pointed.variant);
    } else {
      this.#explain(lit[this.#chosen], this.#chosen);
    }
  }

  /** @param {Span | null} lines of the source */
  choose(lines) {
    this.#listings.forEach((listing) => listing.choose(lines));
  }

  /** Two listings stand side by side only if nine in ten of their lines then fit. */
  #fit() {
    const { clientWidth } = byId("listings");
    const letter = LETTER_WIDTH * parseFloat(getComputedStyle(byId("plain-code")).fontSize);
    const lengths = (this.#variants[0]?.code ?? [])
      .map(({ label, text }) => label.length + text.trim().length)
      .sort((a, b) => a - b);
    const needed = MARGIN_LETTERS + (lengths[Math.floor(0.9 * lengths.length)] ?? 0);
    const isNarrow = this.#variants.length > 1 && clientWidth < 2 * needed * letter;
    byId("listings").classList.toggle("narrow", isNarrow);
  }

  /** @param {State | null} state of a machine that has a next instruction */
  follow(state) {
    this.#paused = state;
    this.#listings[1 - this.#chosen].follow(-1);
    this.#listings[this.#chosen].follow(state?.pc ?? -1);
    this.#explain(undefined, this.#chosen);
  }

  /**
   * With no line, it is the next instruction as memory now has it: MVM programs rewrite their code.
   * @param {CodeLine | undefined} line
   * @param {number} variant
   */
  #explain(line, variant) {
    const { instruction, explanation } = line
      ? {
          instruction: line.text,
          explanation: this.#variants[variant].analysis.explain(line.address),
        }
      : (this.#paused ?? {
          instruction: "",
          explanation: "Point at an instruction to have it explained.",
        });
    byId("explanation").replaceChildren(element("code", "", instruction), explanation);
    byId("explanation").className = instruction ? "" : "faint";
  }
}
