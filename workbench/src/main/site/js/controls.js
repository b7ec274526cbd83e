// The buttons, keys and slider that run a program. runner.js says what they do.
import { byId } from "./dom.js";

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

/** @type {HTMLInputElement} */
const slider = byId("timeline");

/**
 * @param {Record<string, () => void>} actions by the id of their button
 * @param {(step: number) => void} onSlide
 */
export function setUpControls(actions, onSlide) {
  for (const [id, action] of Object.entries(actions)) {
    byId(id).onclick = () => byId(id).ariaDisabled !== "true" && action();
  }
  slider.oninput = () => onSlide(slider.valueAsNumber);
  document.addEventListener("keydown", (event) => {
    const control = event.ctrlKey || event.metaKey ? "Ctrl+" : "";
    const id = SHORTCUTS[control + (event.shiftKey ? "Shift+" : "") + event.key];
    if (id && byId(id).checkVisibility() && !document.querySelector("dialog[open]")) {
      event.preventDefault();
      byId(id).click();
    }
  });
}

/** The move that Play repeats, and the milliseconds between two of them. */
export function playSpeed() {
  const [move, perSecond] = /** @type {HTMLSelectElement} */ (byId("speed")).value.split(" ");
  return { byLine: move === "line", delay: 1000 / Number(perSecond) };
}

/**
 * Buttons are never disabled outright, which would throw away the keyboard's focus.
 * @param {string} status
 * @param {object} run
 * @param {boolean} run.exists
 * @param {boolean} run.isRunning
 * @param {boolean} run.isPlaying
 * @param {boolean} run.hasEnded
 * @param {number} run.step
 * @param {number} run.length as far as it is known
 */
export function showControls(status, { exists, isRunning, isPlaying, hasEnded, step, length }) {
  const isPaused = exists && !isRunning;
  const canAdvance = !isRunning && !hasEnded;
  const canGoBack = isPaused && (hasEnded || step > 0);
  const enabled = {
    reset: exists,
    step: canAdvance,
    over: canAdvance,
    out: canAdvance && isPaused,
    "step-instruction": canAdvance,
    back: canGoBack,
    "back-instruction": canGoBack,
  };
  Object.entries(enabled).forEach(([id, on]) => (byId(id).ariaDisabled = String(!on)));
  byId("run").textContent = isRunning ? "Stop" : isPaused && canAdvance ? "Continue" : "Run";
  byId("play").textContent = isPlaying ? "Pause" : "Play";
  byId("status").ariaBusy = String(isRunning || isPlaying);
  byId("status").textContent = status;
  Object.assign(slider, { hidden: !exists, max: String(length), value: String(step) });
}
