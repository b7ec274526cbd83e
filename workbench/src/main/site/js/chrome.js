// The page's furniture: tabs, theme, help.
import { byId, notify } from "./dom.js";
import { recall, remember } from "./shelf.js";

const tabs = [...byId("tabs").querySelectorAll("button")];

/** @param {string} name */
export function selectTab(name) {
  for (const tab of tabs) {
    const isSelected = tab.id === `${name}-tab`;
    Object.assign(tab, { ariaSelected: String(isSelected), tabIndex: isSelected ? 0 : -1 });
    byId(tab.id.replace("-tab", "-view")).hidden = !isSelected;
  }
}

/** @param {Record<string, boolean>} offered by name, the best to start with first */
export function offerTabs(offered) {
  Object.entries(offered).forEach(([name, on]) => (byId(`${name}-tab`).hidden = !on));
  const names = Object.keys(offered).filter((name) => offered[name]);
  const chosen = recall("tab") ?? "";
  selectTab(names.includes(chosen) && chosen !== "machine" ? chosen : names[0]);
}

/** @param {HTMLElement} tab */
function choose(tab) {
  const name = tab.id.replace("-tab", "");
  selectTab(name);
  remember("tab", name);
  tab.focus();
}

/** @param {string} theme */
function setTheme(theme) {
  document.documentElement.dataset.theme = theme;
  byId("theme").textContent = theme === "dark" ? "Light" : "Dark";
}

/** @param {() => void} onTab */
export function furnish(onTab) {
  for (const tab of tabs) {
    tab.onclick = () => {
      choose(tab);
      onTab();
    };
    tab.onkeydown = ({ key }) => {
      const shown = tabs.filter(({ hidden }) => !hidden);
      const way = { ArrowLeft: -1, ArrowRight: 1 }[key];
      return way && shown.at((shown.indexOf(tab) + way) % shown.length)?.click();
    };
  }
  setTheme(
    recall("theme") ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light"),
  );
  byId("theme").onclick = () => {
    const theme = document.documentElement.dataset.theme === "dark" ? "light" : "dark";
    setTheme(theme);
    remember("theme", theme);
  };
  byId("widen").onclick = () => {
    byId("widen").ariaPressed = String(byId("bench").classList.toggle("wide"));
  };
  byId("help").onclick = () => /** @type {HTMLDialogElement} */ (byId("manual")).showModal();
  byId("dismiss").onclick = () => notify("");
}
