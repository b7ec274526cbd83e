// The Grammar tab: the parse of the program step by step, beside the rule that is being used.
import { ActionsView } from "./actions.js";
import { grammars } from "./content.js";
import { Derivation } from "./derivation.js";
import { byId, count, element } from "./dom.js";
import { tokensOf } from "./matching.js";
import { Outline } from "./outline.js";
import { RuleView } from "./rule.js";
import { Stepper } from "./stepper.js";

/** @import { Grammar } from "./content.js" */
/** @import { Frame, Pending, Step } from "./derivation.js" */
/** @import { Translation } from "./translation.js" */
/** @import { Span } from "./translators.js" */

const MOST_TOKENS = 20_000;
const TOKENS_SHOWN = 8;
const PENDING_SHOWN = 12;

export class GrammarPane {
  #view = byId("grammar-view");
  #stepper = new Stepper(byId("parse-stepper"), "Step of the parse", (i) => this.#showStep(i));
  #rule = new RuleView((at) => this.#goToNextUse(at));
  #actions = new ActionsView();
  #language = "";
  /** @type {Grammar | null} */
  #grammar = null;
  /** @type {{ translation: Translation, isNew: boolean } | null} until the tab is in sight */
  #waiting = null;
  /** @type {Derivation | null} */
  #derivation = null;
  #outline;
  #onNext;

  /**
   * @param {(span: Span | null) => void} onPoint
   * @param {(token: Span | null) => void} onNext the next token has changed
   */
  constructor(onPoint, onNext) {
    this.#onNext = onNext;
    byId("next-action").onclick = () => {
      const next = this.#derivation?.steps.findIndex((s) => s.actions > (this.#step?.actions ?? 0));
      this.#stepper.goTo(next === undefined || next < 0 ? this.#stepper.index : next);
    };
    this.#outline = new Outline(byId("derivation"), "Parse tree", {
      point: (node) => onPoint(this.#derivation?.nodes[node] ?? null),
      choose: () => this.#outline.reveal(-1),
      marks: (node) => ({ current: node === this.#step?.frame.node }),
    });
  }

  get #step() {
    return this.#derivation?.steps[this.#stepper.index];
  }

  /**
   * @param {Translation} translation
   * @param {boolean} isNew whether it is of another program, rather than an edit
   */
  show(translation, isNew) {
    this.#waiting = { translation, isNew: isNew || Boolean(this.#waiting?.isNew) };
    this.refresh();
  }

  refresh() {
    if (!this.#view.checkVisibility()) {
      this.#onNext(null);
      return;
    }
    const waiting = this.#waiting;
    this.#waiting = null;
    if (waiting) {
      this.#derive(waiting.translation);
    }
    this.#stepper.goTo(waiting?.isNew ? this.#firstOwnStep() : this.#stepper.index);
  }

  /** The declarations of an included header come before it. */
  #firstOwnStep() {
    const { steps = [], tokens = [] } = this.#derivation ?? {};
    return steps.findIndex(({ read }) => tokens[read]?.start >= 0);
  }

  /** @param {number} offset of the cursor: go to where the parser reads the token there */
  goTo(offset) {
    if (this.#derivation && this.#view.checkVisibility()) {
      const { tokens, steps } = this.#derivation;
      const token = tokens.findIndex(({ end }) => end > offset);
      this.#stepper.goTo(token < 0 ? steps.length : steps.findIndex(({ read }) => read > token));
    }
  }

  /** @param {Translation} translation */
  #derive(translation) {
    if (this.#language !== translation.language.id || !this.#grammar) {
      this.#language = translation.language.id;
      this.#rule.grammar = this.#grammar = JSON.parse(grammars[this.#language]);
    }
    const grammar = /** @type {Grammar} */ (this.#grammar);
    this.#derivation = grammar.file === "Withheld.jj" ? null : derive(grammar, translation);
    this.#view.classList.toggle("rules-only", !this.#derivation);
    byId("parse-note").textContent =
      translation.tokens.length > MOST_TOKENS
        ? `The parse cannot be stepped: the program has more than ${count(MOST_TOKENS, "token")}.`
        : this.#derivation
          ? ""
          : "The parse of this program cannot be stepped.";
    byId("actions").hidden = !this.#derivation?.actions.length;
    this.#stepper.length = this.#derivation?.steps.length ?? 1;
    this.#outline.show(this.#derivation?.nodes ?? [], true);
  }

  /** @param {number} at the place of a terminal in the grammar */
  #goToNextUse(at) {
    const uses = (this.#derivation?.steps ?? []).flatMap(({ expansion }, index) =>
      expansion?.type === "terminal" && expansion.at === at ? [index] : [],
    );
    if (uses.length > 0) {
      this.#stepper.goTo(uses.find((index) => index > this.#stepper.index) ?? uses[0]);
    }
  }

  /** @param {number} index */
  #showStep(index) {
    const derivation = this.#derivation;
    const step = derivation?.steps[index];
    const next = step ? derivation?.nextToken(step.read) : null;
    this.#onNext(next ?? null);
    if (derivation && step) {
      byId("next-token").textContent = next?.text.trim() || derivation.nameOf(next ?? null);
      byId("reason").textContent = step.reason;
      byId("rule-stack").replaceChildren(...this.#stack(step.frame));
      byId("rule-stack").scrollTop = byId("rule-stack").scrollHeight;
      byId("sentential-form").replaceChildren(...sententialForm(derivation, step));
      this.#rule.show(step.frame.rule.name, step.expansion, next?.kind);
      const isAction = step.actions > (derivation.steps[index - 1]?.actions ?? 0);
      this.#actions.show(derivation.actions.slice(0, step.actions), isAction);
      this.#outline.showFirst(step.nodes, step.frame.node);
      this.#outline.reveal(step.nodes - 1);
    }
  }

  /** @param {Frame} innermost */
  #stack(innermost) {
    const items = [];
    for (let /** @type {Frame | null} */ frame = innermost; frame; frame = frame.caller) {
      const { name } = frame.rule;
      const button = element("button", "", name);
      button.onclick = () => this.#rule.show(name);
      items.push(element("li", "", button));
    }
    return items.reverse();
  }
}

/**
 * @param {Grammar} grammar
 * @param {Translation} translation
 * @returns {Derivation | null} null if there is no parse, or it is too long or deep to follow
 */
function derive(grammar, translation) {
  if (translation.tokens.length > MOST_TOKENS) {
    return null;
  }
  try {
    const [longest] = translation.analysis
      .parse()
      .filter((call) => grammar.rules.some(({ name }) => name === call.rule))
      .map((call) => ({ call, length: tokensOf(call).filter(({ start }) => start >= 0).length }))
      .sort((a, b) => b.length - a.length);
    const refused = (/** @type {Span | undefined} */ last) => refusedToken(translation, last);
    return longest
      ? new Derivation(grammar, longest.call, translation.analysis.actions(), refused)
      : null;
  } catch (failure) {
    console.warn("The parse cannot be followed:", failure);
    return null;
  }
}

/**
 * @param {Translation} translation
 * @param {Span | undefined} last the last token that the parser read
 */
function refusedToken({ isCorrect, tokens, text }, last) {
  const token = tokens.find(({ start }) => start >= (last?.end ?? 0));
  const { start, end } = token ?? { start: text.length, end: text.length };
  return isCorrect ? null : { start, end, kind: token ? -1 : 0, text: text.slice(start, end) };
}

/**
 * The leftmost derivation so far: the tokens that have been read, then what is still expected.
 * @param {Derivation} derivation
 * @param {Step} step
 */
function sententialForm({ tokens }, { read, pending }) {
  const done = tokens.slice(Math.max(0, read - TOKENS_SHOWN), read).map(({ text }) => text.trim());
  const expected = [];
  /** @type {Pending} */
  let rest = pending;
  for (; rest && expected.length < PENDING_SHOWN; rest = rest.rest) {
    const { type, parts, text } = rest.expansion;
    const isChoice = type === "choice" || (parts.length === 1 && parts[0].type === "choice");
    expected.push(isChoice && type !== "repetition" ? `( ${text} )` : text);
  }
  return [
    element("span", "faint", (read > TOKENS_SHOWN ? "… " : "") + done.join(" ")),
    element("b", "", " • "),
    expected.filter((text) => text !== "ε").join(" ") + (rest ? " …" : ""),
  ];
}
