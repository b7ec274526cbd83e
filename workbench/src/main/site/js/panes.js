// All the views of one translation. A span of source is what they have in common: whichever pane
// is pointed at names one, and every pane lights what it has of it.
import { CodePane } from "./code.js";
import { byId, notify } from "./dom.js";
import { Editor } from "./editor.js";
import { GrammarPane } from "./grammar.js";
import { MachinePane } from "./machine.js";
import { showMessages } from "./messages.js";
import { declarationOf, describeName } from "./names.js";
import { PassesPane } from "./passes.js";
import { TablePane } from "./table.js";
import { Translation, isWithin } from "./translation.js";
import { TreePane } from "./tree.js";

/** @import { Declaration, Language, Message, Run, Span, State } from "./translators.js" */

const MOVING_KEYS = /^(Arrow|Page|Home|End)/;

export class Panes {
  /** @type {Translation | null} null while the source is ahead of it */
  #translation = null;
  /** @type {Translation | null} a formatter's result, scanned in its turn */
  #result = null;
  /** @type {{ run: Run, state: State } | null} */
  #pause = null;
  #hasGoodViews = false;
  /** Most keystrokes leave an error for a moment, so the last good views stay, out of use. */
  #isOutOfDate = false;
  /** @type {Span | null} what is pointed at */
  #lit = null;
  /** @type {Span | null} the lines at the cursor, until the run moves */
  #chosen = null;

  /** @param {() => void} onEdit */
  constructor(onEdit) {
    this.source = new Editor(byId("source"), "Source", {
      point: (offset) => {
        const letter = { start: offset, end: offset + 1 };
        this.#light(this.#translation?.constructAt(offset) ?? null, this.source, letter);
      },
      cursor: (offset) => this.#followCursor(offset),
      breakpoint: () => this.#placeBreakpoints(),
      edit: () => {
        this.#light(null, this.source);
        this.#translation = null;
        onEdit();
      },
    });
    this.formatted = new Editor(byId("formatted"), "Formatted source", {
      point: (offset) => {
        const span = this.#result?.constructAt(offset) ?? null;
        this.#light(counterpart(span, this.#result, this.#translation), this.formatted);
      },
    });
    this.formatted.scrollWith(this.source);
    this.tokens = new TablePane(byId("tokens-view"), "Tokens", (span) =>
      this.#light(span, this.tokens),
    );
    this.symbols = new TablePane(byId("symbols-view"), "Symbols", (row) =>
      this.#light(
        row,
        this.symbols,
        this.#translation?.declarations.find((d) => isWithin(d, row)) ?? row,
      ),
    );
    this.tree = new TreePane((span) => this.#light(span, this.tree));
    this.grammar = new GrammarPane(
      (span) => this.#light(span, this.grammar),
      (token) => this.source.markNext(token),
    );
    this.passes = new PassesPane((span) => this.#light(span, this.passes));
    this.code = new CodePane((span) => this.#light(span, this.code));
    this.machine = new MachinePane((span) => this.#light(span, this.machine));
    // Pointing never scrolls the source. A click or an arrow key does.
    for (const pane of [byId("code-pane"), byId("inspector")]) {
      pane.addEventListener("mouseup", ({ target }) =>
        this.#revealLit(
          /** @type {Element} */ (target).closest(".row, .card, #drawing g") !== null,
        ),
      );
      pane.addEventListener("keydown", ({ key, target }) =>
        this.#revealLit(/** @type {Element} */ (target).matches(".rows") && MOVING_KEYS.test(key)),
      );
    }
  }

  /**
   * @param {Language} language
   * @param {Translation[]} variants without -O, and with it if the language has that
   * @param {number} chosen
   * @param {boolean} isNew whether this is another program, rather than an edit
   */
  show(language, variants, chosen, isNew) {
    const translation = (this.#translation = variants[chosen]);
    const rows = translation.tokens.map(({ start, end, line, kind }) => {
      return { start, end, cells: [String(line), kind, translation.text.slice(start, end)] };
    });
    this.source.colour(translation.tokens);
    this.tokens.show({ headings: ["line", "kind", "text"], rows }, isNew);
    this.#isOutOfDate = !translation.isCorrect && !isNew && this.#hasGoodViews;
    for (const id of ["symbols-view", "passes-view", "listings"]) {
      byId(id).inert = this.#isOutOfDate;
    }
    if (!this.#isOutOfDate) {
      this.#hasGoodViews = translation.isCorrect;
      this.symbols.show(translation.symbols, isNew);
      this.passes.show(translation, isNew);
      this.code.show(variants, chosen, isNew);
    }
    byId("tree-view").inert = !translation.tree && !isNew && this.tree.hasTree;
    if (!byId("tree-view").inert) {
      this.tree.show(translation, isNew);
    }
    this.grammar.show(translation, isNew);
    this.#placeBreakpoints();
    this.#showMessages(translation.messages);
    this.#result = null;
    if (language.kind === "formatter") {
      this.formatted.text = new TextDecoder().decode(translation.analysis.objectCode());
      this.#result = new Translation(language, "", this.formatted.text, false);
      this.formatted.colour(this.#result.tokens);
    }
    this.machine.isOptimised = chosen > 0;
    this.#light(null, null);
    if (isNew) {
      this.#choose(null);
    } else {
      this.#followCursor(this.source.cursor);
    }
  }

  /**
   * @param {number[]} lines
   * @param {number[]} addresses
   */
  setBreakpoints(lines, addresses) {
    this.source.breakpoints = lines;
    this.code.breakpoints = new Set(addresses);
    this.#placeBreakpoints();
  }

  /** A breakpoint moves on to the first line with code, since that is where the run stops. */
  #placeBreakpoints() {
    const translation = this.#translation;
    const wanted = this.source.breakpoints;
    if (translation?.isCorrect && wanted.length > 0) {
      const placed = wanted.map((line) => translation.lineFor(line));
      this.source.breakpoints = placed;
      if (placed.includes(0)) {
        notify(`Line ${wanted[placed.indexOf(0)]} cannot have a breakpoint: no code follows.`);
      }
    }
  }

  /** @param {number} offset */
  #followCursor(offset) {
    const translation = this.#translation;
    if (translation?.tree) {
      this.tree.goTo(translation.constructAt(offset) ?? translation.constructAt(offset - 1));
    }
    if (translation) {
      this.grammar.goTo(offset);
      this.#choose(this.source.selectedLines);
    }
  }

  /** @param {Span | null} lines */
  #choose(lines) {
    this.#chosen = this.#isOutOfDate ? null : lines;
    this.code.choose(this.#chosen);
    this.passes.choose(this.#chosen);
  }

  /** @param {boolean} isWanted */
  #revealLit(isWanted) {
    if (isWanted && this.#lit) {
      this.source.reveal(this.#lit);
    }
  }

  /**
   * @param {Run} run
   * @param {State} state
   */
  showPause(run, state) {
    const span = nextSpan(state);
    if (state !== this.#pause?.state) {
      this.#choose(null);
    }
    this.#pause = { run, state };
    this.#light(null, null);
    this.#showMessages([
      ...(state.fault ? [state.fault] : []),
      ...(this.#translation?.messages ?? []),
    ]);
    this.source.follow(span);
    this.tree.follow(span);
    this.code.follow(state.halted ? null : state);
    this.machine.show(run, state);
  }

  /** A pane that was out of sight could not scroll to where the program is. */
  refresh() {
    this.source.refresh();
    this.formatted.refresh();
    this.grammar.refresh();
    this.passes.refresh();
    this.#light(null, null);
    this.tree.restore();
    if (this.#pause) {
      this.showPause(this.#pause.run, this.#pause.state);
    }
    this.code.choose(this.#chosen);
  }

  /** @param {string} reason */
  clearPause(reason) {
    this.machine.clear(reason);
    if (this.#pause) {
      this.#pause = null;
      this.#showMessages(this.#translation?.messages ?? []);
      this.source.follow(null);
      this.tree.follow(null);
      this.code.follow(null);
    }
  }

  /** @param {Message[]} messages */
  #showMessages(messages) {
    this.source.underline(messages);
    showMessages(messages, (span) => this.source.select(span));
  }

  /**
   * @param {Span | null} pointed
   * @param {unknown} origin the pane under the pointer, which must not scroll
   * @param {Span | null} name what may be a name there
   */
  #light(pointed, origin, name = pointed) {
    const span = pointed && pointed.start >= 0 && this.#translation ? pointed : null;
    const declared = declarationOf(span && name, this.#translation?.declarations ?? []);
    const ifCurrent = (/** @type {Span | null} */ some) => (this.#isOutOfDate ? null : some);
    this.source.light(span);
    this.tokens.light(span, origin !== this.tokens);
    this.tree.light(this.#translation?.tree ? span : null, origin !== this.tree);
    for (const pane of [this.code, this.passes]) {
      pane.light(ifCurrent(span), pane !== origin);
    }
    this.symbols.light(
      ifCurrent(declared ? this.#entryOf(declared) : span),
      origin !== this.symbols,
      declared !== null,
    );
    this.formatted.light(counterpart(span, this.#translation, this.#result));
    this.source.markName(declared);
    describeName(declared);
    if (this.#lit && !span && origin) {
      this.#restore(origin);
    }
    this.#lit = span;
  }

  /** @param {Declaration} declared a function with a prototype is listed where it is defined */
  #entryOf(declared) {
    const rows = this.#translation?.symbols?.rows ?? [];
    const starts = new Set(rows.map(({ start }) => start));
    const isListed = rows.some((row) => isWithin(declared, row));
    return isListed ? declared : (declared.uses.find(({ start }) => starts.has(start)) ?? declared);
  }

  /** @param {unknown} origin the pointer has left this, so the others scroll back */
  #restore(origin) {
    const state = this.#pause?.state;
    if (state && origin !== this.code) {
      this.code.follow(state.halted ? null : state);
    }
    if (this.#chosen && origin !== this.code) {
      this.code.choose(this.#chosen);
    }
    if (origin !== this.passes) {
      this.passes.restore();
    }
    if (origin !== this.tree) {
      this.tree.restore();
    }
  }
}

/** @param {State} state */
function nextSpan(state) {
  return state.halted || state.start < 0 ? null : state;
}

/**
 * Formatting keeps every token, so the nth of one text is the nth of the other.
 * @param {Span | null} span
 * @param {Translation | null} from
 * @param {Translation | null} to
 */
function counterpart(span, from, to) {
  return to?.tokens[from?.tokens.findIndex((token) => isWithin(token, span)) ?? -1] ?? null;
}
