// The workbench: a program is opened or edited, translated, shown in the panes, and perhaps run.
import { setUpAppearance } from "./appearance.js";
import { examples } from "./content.js";
import { arrangeDividers, setUpDividers } from "./dividers.js";
import { byId, download } from "./dom.js";
import { restorePanes, setUpFilling } from "./filling.js";
import { Menu } from "./menu.js";
import { Panes } from "./panes.js";
import { Runner } from "./runner.js";
import { offerTabs, selectTab, setUpTabs } from "./tabs.js";
import { Translation } from "./translation.js";
import { languages } from "./translators.js";

/** A translation that takes longer than this waits for a pause in the typing. */
const TOLERABLE_MILLISECONDS = 250;
const TYPING_PAUSE_MILLISECONDS = 400;

/** @type {HTMLTextAreaElement} */
const input = byId("input");
/** @type {Translation} */
let translation;
let pendingTranslation = 0;
let translationTime = 0;
let hasShownMachine = false;

const menu = new Menu(languages(), examples, {
  open,
  position: () => ({
    breakpoints: panes.source.breakpoints,
    addresses: [...panes.code.breakpoints],
    step: runner.step,
  }),
  goTo({ breakpoints, addresses, step }) {
    if (hasMachine()) {
      panes.setBreakpoints(breakpoints, addresses);
      return step !== undefined && runner.goTo(step);
    }
  },
});
const panes = new Panes(edit);
const runner = new Runner({
  translation: current,
  breakpoints: () => ({ lines: panes.source.breakpoints, addresses: panes.code.breakpoints }),
  pause(run, state) {
    if (!hasShownMachine && !state.halted) {
      hasShownMachine = true;
      selectTab("machine");
      panes.grammar.refresh();
    }
    panes.showPause(run, state);
  },
  clear: (reason) => panes.clearPause(reason),
});

function hasMachine() {
  return menu.language.kind === "compiler" || menu.language.kind === "optimiser";
}

function open() {
  const { language, program } = menu;
  if (document.body.dataset.kind !== language.kind) {
    restorePanes(); // this language may not have the pane that fills the window
  }
  document.body.dataset.kind = language.kind;
  byId("input-pane").hidden = !language.hasInput;
  document.title = `${program.name} · translab`;
  byId("code-title").textContent = language.codeTitle;
  byId("source-title").textContent = language.kind === "formatter" ? "Before" : "Source";
  offerTabs({
    tree: language.hasTree,
    tokens: true,
    symbols: language.hasSymbols,
    grammar: true,
    passes: language.hasPasses,
    machine: hasMachine(),
  });
  arrangeDividers();
  hasShownMachine = false;
  panes.source.wraps = language.kind !== "formatter";
  panes.source.takesBreakpoints = hasMachine();
  panes.source.text = program.text;
  input.value = program.input;
  runner.reset(true);
  translate(true);
}

function edit() {
  menu.update({ text: panes.source.text });
  runner.reset(false);
  clearTimeout(pendingTranslation);
  byId("bench").ariaBusy = "true";
  const delay = translationTime < TOLERABLE_MILLISECONDS ? 0 : TYPING_PAUSE_MILLISECONDS;
  pendingTranslation = setTimeout(() => translate(false), delay);
}

/** @param {boolean} isNew whether this is another program, rather than an edit */
function translate(isNew) {
  const start = performance.now();
  const { language, program } = menu;
  const options = language.kind === "optimiser" ? [false, true] : [false];
  const variants = options.map(
    (o) => new Translation(language, program.name, panes.source.text, o),
  );
  const chosen = Math.max(0, options.indexOf(program.optimise));
  clearTimeout(pendingTranslation);
  pendingTranslation = 0;
  byId("bench").ariaBusy = "false";
  translation = variants[chosen];
  panes.show(language, variants, chosen, isNew);
  byId("download-code").hidden = !translation.isCorrect;
  translationTime = isNew ? 0 : performance.now() - start;
}

function current() {
  if (pendingTranslation) {
    translate(false);
  }
  return translation;
}

input.oninput = () => {
  menu.update({ input: input.value });
  runner.reset(false);
};
for (const id of ["use-plain", "use-optimised"]) {
  byId(id).onchange = () => {
    menu.update({ optimise: id === "use-optimised" });
    runner.reset(false);
    translate(false);
  };
}
byId("download-code").onclick = () => {
  const { analysis } = current();
  download(analysis.objectName(), analysis.objectCode());
};
byId("help").onclick = () => /** @type {HTMLDialogElement} */ (byId("manual")).showModal();
byId("dismiss").onclick = () => (byId("notice").hidden = true);

setUpTabs(() => panes.refresh());
setUpDividers();
setUpFilling(() => panes.refresh());
setUpAppearance(() => {
  restorePanes();
  arrangeDividers();
  panes.refresh();
});
byId("loading").remove();
await menu.start();
performance.mark("ready");
