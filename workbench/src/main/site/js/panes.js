// All the views of one translation. A span of source is what they have in common: whichever pane
// is pointed at names one, and every pane lights what it has of it.
import { CodePane } from "./code.js";
import { byId } from "./dom.js";
import { Editor } from "./editor.js";
import { MachinePane } from "./machine.js";
import { showMessages } from "./messages.js";
import { TablePane } from "./table.js";
import { Translation, isWithin } from "./translation.js";
import { TreePane } from "./tree.js";

/** @import { Language, Message, Run, Span, State } from "./translators.js" */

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

  /** @param {() => void} onEdit */
  constructor(onEdit) {
    this.source = new Editor(byId("source"), "Source", {
      point: (offset) => this.#light(this.#translation?.constructAt(offset) ?? null, this.source),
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
    this.symbols = new TablePane(byId("symbols-view"), "Symbols", (span) =>
      this.#light(span, this.symbols),
    );
    this.tree = new TreePane((span) => this.#light(span, this.tree));
    this.code = new CodePane((span) => this.#light(span, this.code));
    this.machine = new MachinePane((span) => this.#light(span, this.machine));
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
    for (const id of ["symbols-view", "tree-view", "listings"]) {
      byId(id).inert = this.#isOutOfDate;
    }
    if (!this.#isOutOfDate) {
      this.#hasGoodViews = translation.isCorrect;
      this.symbols.show(translation.symbols, isNew);
      this.tree.show(translation.tree, isNew);
      this.code.show(variants, chosen, isNew);
    }
    this.#showMessages(translation.messages);
    this.#result = null;
    if (language.kind === "formatter") {
      this.formatted.text = new TextDecoder().decode(translation.analysis.objectCode());
      this.#result = new Translation(language, "", this.formatted.text, false);
      this.formatted.colour(this.#result.tokens);
    }
    this.#light(null, null);
  }

  /**
   * @param {Run} run
   * @param {State} state
   */
  showPause(run, state) {
    const span = state.halted || state.start < 0 ? null : state;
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
    if (this.#pause) {
      this.showPause(this.#pause.run, this.#pause.state);
    }
  }

  /** @param {string} excuse */
  clearPause(excuse) {
    this.machine.clear(excuse);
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
   */
  #light(pointed, origin) {
    const span = pointed && pointed.start >= 0 && this.#translation ? pointed : null;
    for (const pane of [this.source, this.tokens]) {
      pane.light(span, pane !== origin);
    }
    for (const pane of [this.symbols, this.tree, this.code]) {
      pane.light(this.#isOutOfDate ? null : span, pane !== origin);
    }
    this.formatted.light(counterpart(span, this.#translation, this.#result), false);
  }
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
