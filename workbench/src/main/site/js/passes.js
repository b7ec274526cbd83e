// The Passes tab: for one routine, what each pass changed, its flow graph, registers and assembly.
import { difference } from "./difference.js";
import { byId, classes, count, element, reveal } from "./dom.js";
import { FlowView } from "./flow.js";
import { InterferenceView, NO_ATTEMPT } from "./interference.js";
import { Rows } from "./rows.js";
import { isWithin, smallestAround, startsWithin } from "./translation.js";

/** @import { MarkedLine } from "./difference.js" */
/** @import { Translation } from "./translation.js" */
/** @import { Allocation, Routine, Span } from "./translators.js" */

const TOPICS = {
  changes: "Changes",
  flow: "Flow graph",
  registers: "Registers",
  assembly: "x86-64",
};
const SIGNS = { removed: "−", added: "+", same: " " };

export class PassesPane {
  #view = byId("passes-view");
  /** @type {HTMLSelectElement} */
  #routineMenu = byId("routine-menu");
  /** @type {HTMLSelectElement} */
  #topicMenu = byId("topic-menu");
  /** @type {HTMLSelectElement} */
  #stageMenu = byId("stage-menu");
  /** @type {HTMLSelectElement} */
  #kMenu = byId("k-menu");
  /** @type {Translation | null} */
  #translation = null;
  /** @type {Routine | null} it is worked out when the tab is in sight */
  #routine = null;
  /** @type {Span[]} the source of each routine */
  #extents = [];
  /** @type {Allocation | null} it is worked out when its topic is chosen */
  #allocation = null;
  /** @type {Span | null} the lines of the source that the user has chosen */
  #chosen = null;
  /** Whether they were chosen while the tab was out of sight. */
  #isBehind = false;
  /** @type {MarkedLine[]} */
  #lines = [];
  /** @type {Span | null} */
  #lit = null;
  #interference;
  #flow;
  #rows;

  /** @param {(span: Span | null) => void} onPoint */
  constructor(onPoint) {
    this.#flow = new FlowView(onPoint);
    this.#interference = new InterferenceView(onPoint);
    this.#rows = new Rows(byId("pass-lines"), "Code", {
      draw: (index) => this.#draw(this.#lines[index]),
      point: (index) => onPoint(this.#lines[index] ?? null),
    });
    this.#routineMenu.onchange = () => this.#showRoutine(true);
    this.#topicMenu.onchange = () => this.#showTopic(true);
    this.#kMenu.onchange = () => this.#showTopic(true);
    this.#stageMenu.onchange = () => this.#showStage(true);
  }

  /**
   * @param {Translation} translation
   * @param {boolean} isNew whether it is of another program, rather than an edit
   */
  show(translation, isNew) {
    [this.#translation, this.#routine, this.#chosen] = [translation, null, null];
    if (isNew) {
      this.#stageMenu.replaceChildren();
    }
    this.refresh();
  }

  refresh() {
    const translation = this.#translation;
    if (translation?.language.hasPasses && !this.#routine && this.#view.checkVisibility()) {
      const routines = translation.isCorrect ? translation.analysis.routines() : [];
      const names = routines.map(({ name }) => name);
      this.#extents = routines;
      const reason = translation.isCorrect ? "There is no function." : "Correct the errors first.";
      this.#view.dataset.empty = names.length > 0 ? "" : reason;
      if (names.length > 0) {
        fill(
          this.#routineMenu,
          names.map((name) => new Option(name, name)),
        );
        this.#showRoutine(false);
      }
    }
    if (this.#isBehind) {
      this.choose(this.#chosen);
    }
  }

  /**
   * @param {Span | null} span
   * @param {boolean} scroll
   */
  light(span, scroll) {
    const hasOwn = this.#lines.some((line) => isWithin(line, span));
    this.#lit = hasOwn ? span : smallestAround(span, this.#lines);
    this.#rows.reveal(scroll ? this.#lines.findIndex((line) => isWithin(line, this.#lit)) : -1);
    this.#flow.light(span);
    this.#interference.ranges.light(span);
  }

  /** @param {Span | null} lines of the source: go to their routine, and show all their code */
  choose(lines) {
    this.#chosen = lines;
    this.#isBehind = !this.#routine || !this.#view.checkVisibility();
    if (!this.#isBehind) {
      const has = (/** @type {Span} */ { start, end }) =>
        lines !== null && start >= 0 && start <= lines.end && lines.start < end;
      const index = this.#extents.findIndex(has);
      if (index >= 0 && !has(this.#extents[this.#routineMenu.selectedIndex])) {
        this.#routineMenu.selectedIndex = index;
        this.#showRoutine(true);
      }
      this.restore();
    }
  }

  /** Scrolls back to the code of the chosen lines. */
  restore() {
    const isChosen = (/** @type {Span} */ line) => startsWithin(line, this.#chosen);
    this.#rows.reveal(this.#lines.findIndex(isChosen), this.#lines.findLastIndex(isChosen));
    reveal(this.#flow.choose(this.#chosen));
    reveal(this.#interference.ranges.choose(this.#chosen));
  }

  get #topic() {
    return /** @type {keyof typeof TOPICS} */ (this.#topicMenu.value);
  }

  /** @param {boolean} isNew */
  #showRoutine(isNew) {
    const { analysis, language } = /** @type {Translation} */ (this.#translation);
    const routine = (this.#routine = analysis.routine(this.#routineMenu.selectedIndex));
    const offered = Object.entries(TOPICS).filter(([topic]) =>
      topic === "registers" ? language.hasRegisters : Reflect.get(routine, topic).length,
    );
    fill(
      this.#topicMenu,
      offered.map(([topic, title]) => new Option(title, topic)),
    );
    this.#showTopic(isNew);
  }

  /** @param {boolean} isNew */
  #showTopic(isNew) {
    const stages = this.#stages();
    const number = (/** @type {number} */ i) => (this.#topic === "changes" && i ? `${i}. ` : "");
    if (isNew) {
      this.#stageMenu.replaceChildren();
    }
    fill(
      this.#stageMenu,
      stages.map(({ name }, i) => new Option(number(i) + name, String(i))),
    );
    byId("k-choice").hidden = this.#topic !== "registers";
    byId("flow").hidden = this.#topic !== "flow";
    byId("colouring").hidden = this.#topic !== "registers";
    byId("pass-code").hidden = this.#topic === "flow" || this.#topic === "registers";
    this.#showStage(isNew);
  }

  /** @returns {{ name: string }[]} */
  #stages() {
    if (this.#topic !== "registers") {
      return /** @type {Routine} */ (this.#routine)[this.#topic];
    }
    const { analysis } = /** @type {Translation} */ (this.#translation);
    const k = Number(this.#kMenu.value);
    this.#allocation = analysis.allocation(this.#routineMenu.selectedIndex, k);
    byId("colouring-failure").textContent = this.#allocation.failure;
    return this.#allocation.attempts;
  }

  /** @param {boolean} isNew */
  #showStage(isNew) {
    const { changes, flow, assembly } = /** @type {Routine} */ (this.#routine);
    const stage = this.#stageMenu.selectedIndex;
    if (this.#topic === "flow") {
      this.#flow.show(flow[stage]);
    } else if (this.#topic === "registers") {
      this.#interference.show(this.#allocation?.attempts[stage] ?? NO_ATTEMPT);
    } else if (this.#topic === "assembly") {
      this.#showLines(assembly[stage].lines, "Without the code that makes the frame.", isNew);
    } else if (stage === 0) {
      const note =
        changes.length > 1 ? "Choose a pass to see what it changed." : "No pass changed it.";
      this.#showLines(changes[0].lines, note, isNew);
    } else {
      const lines = difference(changes[stage - 1].lines, changes[stage].lines);
      this.#showLines(lines, summary(lines), isNew);
    }
    if (this.#topic !== "changes") {
      this.restore();
    }
  }

  /**
   * @param {MarkedLine[]} lines
   * @param {string} note
   * @param {boolean} isNew
   */
  #showLines(lines, note, isNew) {
    this.#lines = lines;
    byId("pass-note").textContent = note;
    this.#rows.resize(lines.length, isNew);
    this.#rows.reveal(isNew ? lines.findIndex(({ change }) => change) : -1);
  }

  /** @param {MarkedLine} line */
  #draw(line) {
    return element(
      "div",
      classes({
        [line.change ?? "same"]: true,
        lit: isWithin(line, this.#lit),
        "of-line": startsWithin(line, this.#chosen),
      }),
      element("span", "sign", SIGNS[line.change ?? "same"]),
      element("span", "", line.text),
    );
  }
}

/**
 * Keeps the choice if it is still there. A menu without a choice to make is hidden.
 * @param {HTMLSelectElement} menu
 * @param {HTMLOptionElement[]} options
 */
function fill(menu, options) {
  const chosen = options.findIndex(({ value }) => value === menu.value);
  menu.replaceChildren(...options);
  menu.selectedIndex = Math.max(0, chosen);
  menu.hidden = options.length < 2;
}

/** @param {MarkedLine[]} lines */
function summary(lines) {
  const [removed, added] = ["removed", "added"].map(
    (kind) => lines.filter(({ change }) => change === kind).length,
  );
  return `${count(removed, "line")} removed, ${added} added.`;
}
