// The button of each pane that fills the window with it, and restores it.
import { byId, element } from "./dom.js";

const PANES = ["source-pane", "code-pane", "inspector", "output-pane"].map((id) => byId(id));

/** @type {() => void} */
let onChange = () => {};

/** @param {() => void} listener panes may have to draw themselves again */
export function setUpFilling(listener) {
  for (const pane of PANES) {
    const button = element("button", "fill");
    button.onclick = () => fill(pane.matches(".filling") ? null : pane);
    pane.querySelector(".bar")?.append(button);
  }
  fill(null);
  onChange = listener;
  document.addEventListener("keydown", ({ key, target }) => {
    const isTaken =
      /** @type {Element} */ (target).closest(".editor") ||
      document.querySelector("dialog[open], :popover-open");
    if (key === "Escape" && !isTaken) {
      restorePanes();
    }
  });
}

export function restorePanes() {
  if (document.querySelector(".filling")) {
    fill(null);
  }
}

/** @param {HTMLElement | null} chosen */
function fill(chosen) {
  for (const pane of PANES) {
    const button = /** @type {HTMLElement} */ (pane.querySelector(".fill"));
    pane.classList.toggle("filling", pane === chosen);
    button.textContent = pane === chosen ? "Restore" : "⤢";
    button.title = button.ariaLabel =
      pane === chosen ? "Restore the other panes (Esc)" : "Fill the window with this pane";
  }
  onChange();
}
