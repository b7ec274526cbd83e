// Running and stepping. A move goes in short slices, so the page can always stop it.
import { playSpeed, setUpControls, showControls } from "./controls.js";
import { byId, count, notify } from "./dom.js";
import { markOutputStale, showLatestOutput, showOutput } from "./output.js";

/** @import { Translation } from "./translation.js" */
/** @import { Move, Run, State, Stop } from "./translators.js" */

const SLICE_MILLISECONDS = 20;
/** The clock is read after so many instructions. One of them, such as a printf, can be slow. */
const BUDGET = 200;
/** A run is tried beforehand, within these limits, so that the slider covers all of a short one. */
const MEASURED = 200_000;
const MEASURING_MILLISECONDS = 100;

const VERBS = {
  ARRIVED: "Paused",
  BREAKPOINT: "Breakpoint",
  UNFINISHED: "Stopped",
  HALTED: "Halted",
  FAULT: "Failed",
};

/**
 * @typedef {object} Bench
 * @property {() => Translation} translation that of the text as it is now
 * @property {() => { lines: number[], addresses: Set<number> }} breakpoints
 * @property {(run: Run, state: State) => void} pause
 * @property {(reason: string) => void} clear there is no state to show
 */

export class Runner {
  /** @type {Run | null} */
  #run = null;
  /** The timer of the next slice, or of the next move that Play makes. */
  #timer = 0;
  #isRunning = false;
  #isPlaying = false;
  #hasEnded = false;
  #hasFailed = false;
  #length = 0;
  #bench;

  /** @param {Bench} bench */
  constructor(bench) {
    this.#bench = bench;
    const action = (/** @type {() => void} */ work) => () => this.#interrupt(work);
    const actions = {
      run: action(() => (this.#isRunning ? this.#pause("UNFINISHED") : this.#go())),
      play: () =>
        this.#interrupt(this.#isPlaying ? () => this.#pause("ARRIVED") : () => this.#play()),
      reset: action(() => this.reset(true)),
      step: action(() => this.#step("LINE")),
      over: action(() => this.#step("OVER")),
      out: action(() => this.#step("OUT")),
      "step-instruction": action(() => this.#step("INSTRUCTION")),
      back: action(() => this.#back(true)),
      "back-instruction": action(() => this.#back(false)),
    };
    setUpControls(actions, (step) => this.goTo(step));
  }

  /** How many instructions have been tried, or undefined if there is no run. */
  get step() {
    return this.#run ? this.#run.steps() + Number(this.#hasFailed) : undefined;
  }

  /** @param {boolean} clearOutput */
  reset(clearOutput) {
    clearTimeout(this.#timer);
    [this.#run, this.#length] = [null, 0];
    this.#isRunning = this.#isPlaying = this.#hasEnded = this.#hasFailed = false;
    this.#bench.clear("Step, or run to a breakpoint, to see the machine.");
    if (clearOutput) {
      showOutput("", false);
    }
    markOutputStale();
    this.#report("");
  }

  /** @param {number} step breakpoints on the way there are passed over */
  goTo(step) {
    this.#interrupt(() => {
      if (this.#canRun()) {
        const run = this.#run ?? this.#start();
        if (step <= run.steps()) {
          run.backTo(step);
        }
        this.#move(run, "CONTINUE", step);
      }
    });
  }

  #canRun() {
    const { isCorrect } = this.#bench.translation();
    if (!isCorrect) {
      this.#report("Correct the errors first.");
    }
    return isCorrect;
  }

  #go() {
    if (!this.#canRun()) {
      return;
    }
    const { analysis, language, messages } = this.#bench.translation();
    if (language.kind === "interpreter") {
      showOutput(analysis.output(), false);
      const fault = messages.find(({ severity }) => severity === "run-time error");
      this.#report(fault ? `Failed on line ${fault.line}.` : "Finished.");
    } else if (this.#run && !this.#hasEnded) {
      this.#move(this.#run, "CONTINUE");
    } else {
      const run = this.#start();
      return run.isAtBreakpoint() ? this.#pause("BREAKPOINT") : this.#move(run, "CONTINUE");
    }
  }

  #play() {
    if (this.#canRun()) {
      const run = this.#run && !this.#hasEnded ? this.#run : this.#start();
      this.#isPlaying = true;
      this.#move(run, playSpeed().byLine ? "LINE" : "INSTRUCTION");
    }
  }

  /**
   * The first step only shows where the program starts.
   * @param {Move} move
   */
  #step(move) {
    if (this.#run) {
      this.#move(this.#run, move);
    } else if (this.#canRun()) {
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
    notify("");
    this.reset(true);
    const { analysis } = this.#bench.translation();
    const input = /** @type {HTMLTextAreaElement} */ (byId("input")).value;
    this.#length = measure(analysis.start(input));
    this.#run = analysis.start(input);
    this.#setBreakpoints(this.#run);
    return this.#run;
  }

  /** @param {Run} run */
  #setBreakpoints(run) {
    const { lines, addresses } = this.#bench.breakpoints();
    lines.forEach((line) => run.breakAtLine(line));
    addresses.forEach((address) => run.breakAtAddress(address));
  }

  /**
   * @param {Run} run
   * @param {Move} move
   * @param {number} goal the step at which to stop
   */
  #move(run, move, goal = Infinity) {
    run.begin(move);
    this.#hasFailed = false;
    this.#slice(run, goal);
  }

  /**
   * @param {Run} run
   * @param {number} goal
   */
  #slice(run, goal) {
    const deadline = performance.now() + SLICE_MILLISECONDS;
    run.clearBreakpoints();
    if (goal === Infinity) {
      this.#setBreakpoints(run);
    }
    do {
      const stop = run.proceed(Math.min(BUDGET, goal - run.steps()));
      if (stop !== "UNFINISHED" || run.steps() >= goal) {
        return this.#pause(stop === "UNFINISHED" ? "ARRIVED" : stop);
      }
    } while (performance.now() < deadline);
    this.#isRunning = true;
    this.#later(() => this.#slice(run, goal), 0);
    this.#bench.clear("Running. Stop the program to see the machine.");
    showLatestOutput(run);
    this.#report(`Running: ${count(run.steps(), "instruction")}`);
  }

  /** @param {Stop} stop */
  #pause(stop) {
    const run = /** @type {Run} */ (this.#run);
    const state = run.state();
    this.#isRunning = false;
    this.#isPlaying &&= stop === "ARRIVED";
    this.#hasFailed = state.fault !== null;
    this.#hasEnded = state.halted || this.#hasFailed;
    showOutput(run.output(), run.isOutputCut());
    this.#bench.pause(run, state);
    const place = state.line > 0 && !state.halted ? ` on line ${state.line}` : "";
    const verb = this.#isPlaying ? "Playing" : VERBS[stop];
    const { hasExitStatus } = this.#bench.translation().language;
    const status = state.halted && hasExitStatus ? ` with status ${state.exitStatus}` : "";
    this.#report(`${verb}${status}${place} after ${count(state.steps, "instruction")}`);
    if (this.#isPlaying) {
      this.#later(() => this.#play(), playSpeed().delay);
    }
  }

  /** @param {string} status */
  #report(status) {
    const step = this.step ?? 0;
    this.#length = Math.max(this.#length, step);
    showControls(status, {
      exists: this.#run !== null,
      isRunning: this.#isRunning,
      isPlaying: this.#isPlaying,
      hasEnded: this.#hasEnded,
      step,
      length: this.#length,
    });
  }

  /** @param {() => void} work that the user asks for, in place of whatever is going on */
  #interrupt(work) {
    clearTimeout(this.#timer);
    this.#isPlaying = false;
    this.#guard(work);
  }

  /**
   * @param {() => void} work
   * @param {number} delay
   */
  #later(work, delay) {
    this.#timer = setTimeout(() => this.#guard(work), delay);
  }

  /** @param {() => void} work */
  #guard(work) {
    try {
      work();
    } catch (failure) {
      this.reset(false);
      notify(`The run had to be abandoned: ${failure}`);
    }
  }
}

/** @param {Run} trial gives how many instructions it tries, as far as there is time to find out */
function measure(trial) {
  const deadline = performance.now() + MEASURING_MILLISECONDS;
  let stop;
  do {
    stop = trial.proceed(BUDGET);
  } while (stop === "UNFINISHED" && trial.steps() < MEASURED && performance.now() < deadline);
  return trial.steps() + Number(stop === "FAULT");
}
