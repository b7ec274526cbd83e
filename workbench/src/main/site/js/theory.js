// The page for automata and parsing tables. All that the user has chosen is in the page's address.
import { byId, element } from "./dom.js";
import { recall } from "./shelf.js";
import { Stepper } from "./stepper.js";
import { GraphView } from "./theory-graph.js";
import { showTable } from "./theory-table.js";
import { lesson } from "./translators.js";

/** @typedef {import("./translators.js").Construction} Construction */

const SUMS = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id";
/** For each notation: what it is, an example, and a text for the example. */
const NOTATIONS = {
  regex: ["An expression, with | * + ? ( ) [a-z] ε", "(a|b)*abb", "aabb"],
  tokens: [
    "On each line, a name and an expression",
    "IF if\nNAME [a-z]+\nNUMBER [0-9]+\nskip [ ]+",
    "if iffy 42",
  ],
  grammar: ["Rules such as A -> b C | ε", SUMS, "id + id * id"],
};

const kind = /** @type {HTMLSelectElement} */ (byId("kind"));
const source = /** @type {HTMLTextAreaElement} */ (byId("source"));
const text = /** @type {HTMLInputElement} */ (byId("text"));
const graph = new GraphView(byId("graph"));
const stepper = new Stepper(byId("steps"), "Step", showStep);
/** What was typed in each notation, for when the user comes back to it. */
const typed = new Map();
/** @type {Construction[]} */
let parts = [];
/** @type {Construction | undefined} */
let part;
let word = "";
let timer = 0;

function notation() {
  return kind.value === "regex" || kind.value === "tokens" ? kind.value : "grammar";
}

/** @param {number} [step] the last, if none is given */
function update(step = Infinity) {
  clearTimeout(timer);
  typed.set(notation(), [source.value, text.value]);
  byId("notation").textContent = NOTATIONS[notation()][0];
  const result = lesson(kind.value, source.value, text.value);
  byId("verdict").textContent = result.verdict;
  byId("messages").textContent = result.messages.join("\n\n");
  parts = result.parts;
  choose(
    parts.find((some) => some.word === word) ??
      parts.find((some) => some.nodes.length > 0) ??
      parts[0],
    step,
  );
}

/**
 * @param {Construction | undefined} chosen
 * @param {number} step
 */
function choose(chosen, step) {
  part = chosen;
  word = chosen?.word ?? word;
  byId("parts").replaceChildren(...parts.map(tab));
  graph.draw(part);
  const length = part?.steps.length ?? 1;
  stepper.length = length;
  stepper.goTo(Math.min(step, length - 1));
}

/** @param {Construction} some */
function tab(some) {
  const button = element("button", "", some.title);
  button.dataset.word = some.word;
  button.ariaPressed = String(some === part);
  button.onclick = () => {
    choose(some, some.word === "trace" ? 0 : Infinity);
    /** @type {HTMLElement} */ (byId("parts").children[parts.indexOf(some)]).focus();
  };
  return button;
}

/** @param {number} step */
function showStep(step) {
  byId("reason").textContent = part?.steps[step].text ?? "";
  byId("share").textContent = "Copy link";
  graph.show(step);
  showTable(byId("table"), part, step);
  clearTimeout(timer);
  timer = setTimeout(keepInAddress, 300);
}

/** The address ends in digits, so that a full stop after it does no harm. */
function keepInAddress() {
  const state = { kind: kind.value, source: source.value, text: text.value, part: word };
  history.replaceState(null, "", `#${new URLSearchParams(state)}&step=${stepper.index}`);
}

function openAddress() {
  const state = new URLSearchParams(location.hash.slice(1));
  kind.value = state.get("kind") ?? "regex";
  kind.value ||= "regex";
  source.value = state.get("source") ?? NOTATIONS[notation()][1];
  text.value = state.get("text") ?? NOTATIONS[notation()][2];
  word = state.get("part") ?? "";
  const step = parseInt(state.get("step") ?? "");
  update(step >= 0 ? step : Infinity);
}

kind.onchange = () => {
  [source.value, text.value] = typed.get(notation()) ?? NOTATIONS[notation()].slice(1);
  update();
};
source.oninput = text.oninput = () => {
  clearTimeout(timer);
  timer = setTimeout(update, 250);
};
byId("share").onclick = async () => {
  update(stepper.index);
  keepInAddress();
  try {
    await navigator.clipboard.writeText(location.href);
    byId("share").textContent = "Copied";
  } catch {
    byId("share").textContent = "Copy the page's address";
  }
};
onhashchange = openAddress;
onresize = () => choose(part, stepper.index);
document.documentElement.dataset.theme = recall("theme") ?? "";
openAddress();
