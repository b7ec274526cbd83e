// The table of a construction, as far as it has come at one step.
import { classes, element } from "./dom.js";

/** Of a longer table, only the latest rows are shown. */
const MOST_ROWS = 300;

/**
 * @param {HTMLElement} host
 * @param {import("./translators.js").Construction | undefined} part
 * @param {number} step
 */
export function showTable(host, part, step) {
  /** @type {(tag: string, cells: string[], isNow: boolean) => HTMLElement} */
  const line = (tag, cells, isNow) =>
    element("tr", classes({ now: isNow }), ...cells.map((cell) => element(tag, "", cell)));
  const rows = (part?.rows ?? []).filter((row) => row.step <= step).slice(-MOST_ROWS);
  const lines = rows.map((row) => line("td", row.cells, row.step === step));
  host.replaceChildren(element("table", "", line("th", part?.headings ?? [], false), ...lines));
  host.scrollTop = host.scrollHeight;
}
