// The buttons that run and step. A move goes in short slices, so the page can always stop it.
import { byId, count, notify } from "./dom.js";

/** @import { Translation } from "./translation.js" */
/** @import { Move, Run, State, Stop } from "./translators.js" */

const SLICE_MILLISECONDS = 25;
const BUDGET = 20_000;

/** @type {Record<string, string>} */
const SHORTCUTS = {
  "Ctrl+Enter": "run",
  F7: "back",
  F8: "step",
  F10: "over",
  "Shift+F7": "back-instruction",
  "Shift+F8": "step-instruction",
  "Shift+F10": "out",
};

/**
 * @typedef {object} Bench
 * @property {() => Translation} translation that of the text as it is now
 * @property {() => { lines: number[], addresses: Set<number> }} breakpoints
 * @property {(run: Run, state: State) => void} pause
 * @property {(excuse: string) => void} clear there is no state to show
 */

export class Runner {
  /** @type {Run | null} */
  #run = null;
  /** The timer of the next slice, or 0 if nothing is running. */
  #timer = 0;
  #hasEnded = false;
  #bench;

  /** @param {Bench} bench */
  constructor(bench) {
    this.#bench = bench;
    /** @type {Record<string, () => void>} */
    const actions = {
      run: () => (this.#timer ? this.#pause("UNFINISHED") : this.#go()),
      reset: () => this.reset(true),
      step: () => this.#step("LINE"),
      over: () => this.#step("OVER"),
      out: () => this.#step("OUT"),
      "step-instruction": () => this.#step("INSTRUCTION"),
      back: () => this.#back(true),
      "back-instruction": () => this.#back(false),
    };
    for (const [id, action] of Object.entries(actions)) {
      byId(id).onclick = () => byId(id).ariaDisabled !== "true" && this.#guard(action);
    }
    document.addEventListener("keydown", (event) => {
      const control = event.ctrlKey || event.metaKey ? "Ctrl+" : "";
      const id = SHORTCUTS[control + (event.shiftKey ? "Shift+" : "") + event.key];
      if (id && byId(id).checkVisibility()) {
        event.preventDefault();
        byId(id).click();
      }
    });
  }

  /** @param {boolean} clearOutput otherwise it stays, greyed, to compare with the next run's */
  reset(clearOutput) {
    clearTimeout(this.#timer);
    [this.#run, this.#timer, this.#hasEnded] = [null, 0, false];
    this.#bench.clear("Step, or run to a breakpoint, to see the machine.");
    if (clearOutput) {
      showOutput("", false);
    }
    byId("output").classList.add("stale");
    this.#report("");
  }

  #go() {
    const { analysis, isCorrect } = this.#bench.translation();
    if (!isCorrect) {
      this.#report("Mend the errors first.");
    } else if (document.body.dataset.kind === "interpreter") {
      showOutput(analysis.output(), false);
      this.#report("Finished.");
    } else if (this.#run && !this.#hasEnded) {
      this.#move(this.#run, "CONTINUE");
    } else {
      const run = this.#start();
      return run.isAtBreakpoint() ? this.#pause("BREAKPOINT") : this.#move(run, "CONTINUE");
    }
  }

  /**
   * The first step only shows where the program starts.
   * @param {Move} move
   */
  #step(move) {
    if (!this.#bench.translation().isCorrect) {
      this.#report("Mend the errors first.");
    } else if (this.#run) {
      this.#move(this.#run, move);
    } else {
      const run = this.#start();
      const seeksLine = move !== "INSTRUCTION" && run.state().line === 0;
      return seeksLine ? this.#move(run, "LINE") : this.#pause("ARRIVED");
    }
  }

  /** @param {boolean} wholeLine */
  #back(wholeLine) {
    this.#run?.back(wholeLine);
    this.#pause("ARRIVED");
  }

  #start() {
    this.reset(true);
    const input = /** @type {HTMLTextAreaElement} */ (byId("input")).value;
    this.#run = this.#bench.translation().analysis.start(input);
    this.#setBreakpoints(this.#run);
    return this.#run;
  }

  /** @param {Run} run */
  #setBreakpoints(run) {
    const { lines, addresses } = this.#bench.breakpoints();
    run.clearBreakpoints();
    lines.forEach((line) => run.breakAtLine(line));
    addresses.forEach((address) => run.breakAtAddress(address));
  }

  /**
   * @param {Run} run
   * @param {Move} move
   */
  #move(run, move) {
    run.begin(move);
    this.#slice(run);
  }

  /** @param {Run} run */
  #slice(run) {
    const deadline = performance.now() + SLICE_MILLISECONDS;
    this.#setBreakpoints(run);
    let stop = run.proceed(BUDGET);
    while (stop === "UNFINISHED" && performance.now() < deadline) {
      stop = run.proceed(BUDGET);
    }
    if (stop !== "UNFINISHED") {
      return this.#pause(stop);
    }
    this.#timer = setTimeout(() => this.#guard(() => this.#slice(run)));
    this.#bench.clear("Running. Stop the program to see the machine.");
    showOutput(run.output(), run.isOutputCut());
    this.#report(`Running: ${count(run.steps(), "instruction")}`);
  }

  /** @param {Stop} stop */
  #pause(stop) {
    const run = /** @type {Run} */ (this.#run);
    const state = run.state();
    clearTimeout(this.#timer);
    [this.#timer, this.#hasEnded] = [0, state.halted || state.fault !== null];
    showOutput(run.output(), run.isOutputCut());
    this.#bench.pause(run, state);
    const verb = {
      ARRIVED: "Paused",
      BREAKPOINT: "Breakpoint",
      UNFINISHED: "Stopped",
      HALTED: "Halted",
      FAULT: "Failed",
    }[stop];
    const place = state.line > 0 && !state.halted ? ` on line ${state.line}` : "";
    this.#report(`${verb}${place} after ${count(state.steps, "instruction")}`);
  }

  /**
   * Buttons are never disabled outright, which would throw away the keyboard's focus.
   * @param {string} status
   */
  #report(status) {
    const isPaused = this.#run !== null && !this.#timer;
    const canAdvance = !this.#timer && !this.#hasEnded;
    const canGoBack = isPaused && (this.#hasEnded || this.#run?.steps() !== 0);
    const enabled = {
      reset: this.#run !== null,
      step: canAdvance,
      over: canAdvance,
      out: canAdvance && isPaused,
      "step-instruction": canAdvance,
      back: canGoBack,
      "back-instruction": canGoBack,
    };
    Object.entries(enabled).forEach(([id, on]) => (byId(id).ariaDisabled = String(!on)));
    byId("run").textContent = this.#timer ? "Stop" : isPaused && canAdvance ? "Continue" : "Run";
    byId("status").ariaBusy = String(this.#timer !== 0);
    byId("status").textContent = status;
  }

  /** @param {() => void} action */
  #guard(action) {
    try {
      action();
    } catch (failure) {
      this.reset(false);
      notify(`The run had to be abandoned: ${failure}`);
    }
  }
}

/**
 * @param {string} text
 * @param {boolean} isCut
 */
function showOutput(text, isCut) {
  const output = byId("output");
  output.classList.remove("stale");
  byId("output-note").textContent = isCut ? "only the end is shown" : "";
  if (output.textContent !== text) {
    output.textContent = text;
    output.scrollTop = output.scrollHeight;
  }
}
