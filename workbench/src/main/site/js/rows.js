// A list that draws only the rows in sight, so that its length costs nothing.
import { element } from "./dom.js";

const ROW_HEIGHT = 22; // as in panes.css
const MARGIN_WIDTH = 48;
/** @type {Record<string, number>} */
const KEYS = { ArrowUp: -1, ArrowDown: 1, PageUp: -15, PageDown: 15, Home: -1e9, End: 1e9 };

/**
 * @typedef {object} Contents
 * @property {(index: number) => HTMLElement} draw
 * @property {(index: number) => void} [point] the pointer or the keyboard is on a row; -1 for none
 * @property {(index: number) => void} [toggle] a click in a row's margin, or F9
 */

export class Rows {
  #sheet = element("div", "");
  #length = 0;
  #active = -1;
  #host;
  #contents;

  /**
   * @param {HTMLElement} host it needs an id
   * @param {string} label
   * @param {Contents} contents
   */
  constructor(host, label, contents) {
    this.#host = host;
    this.#contents = contents;
    Object.assign(host, { role: "listbox", ariaLabel: label, tabIndex: 0 });
    host.classList.add("rows");
    host.append(this.#sheet);
    host.addEventListener("scroll", () => this.redraw());
    host.addEventListener("mousemove", (event) => this.#activate(this.#indexAt(event)));
    host.addEventListener("mouseleave", () => this.#activate(-1));
    host.addEventListener("mousedown", (event) => this.#press(event));
    host.addEventListener("keydown", (event) => this.#key(event));
    new ResizeObserver(() => this.redraw()).observe(host);
  }

  /** @param {number} length */
  resize(length, fromTheTop = false) {
    if (fromTheTop) {
      this.#host.scrollTo(0, 0);
    }
    this.#length = length;
    this.#active = Math.min(this.#active, length - 1);
    this.#sheet.style.height = `${length * ROW_HEIGHT}px`;
    this.#sheet.style.paddingTop = "0";
    this.redraw();
  }

  redraw() {
    const { scrollTop, clientHeight } = this.#host;
    const first = Math.floor(scrollTop / ROW_HEIGHT);
    const end = Math.min(this.#length, Math.ceil((scrollTop + clientHeight) / ROW_HEIGHT));
    const rows = [];
    for (let index = first; index < end; index++) {
      const row = this.#contents.draw(index);
      const ariaSelected = String(index === this.#active);
      Object.assign(row, { id: `${this.#host.id}-${index}`, role: "option", ariaSelected });
      row.classList.add("row");
      rows.push(row);
    }
    this.#sheet.style.paddingTop = `${first * ROW_HEIGHT}px`;
    this.#sheet.replaceChildren(...rows);
  }

  /**
   * Scrolls to some rows, unless they are in sight. The first has priority.
   * @param {number} first
   */
  reveal(first, last = first) {
    const { scrollTop, clientHeight } = this.#host;
    const [top, bottom] = [first * ROW_HEIGHT, (last + 1) * ROW_HEIGHT];
    if (first >= 0 && (top < scrollTop || bottom > scrollTop + clientHeight)) {
      this.#host.scrollTop = Math.min(top - ROW_HEIGHT, (top + bottom - clientHeight) / 2);
    }
    this.redraw();
  }

  /** @param {MouseEvent} event */
  #indexAt(event) {
    const y = event.clientY - this.#sheet.getBoundingClientRect().top;
    const index = Math.floor(y / ROW_HEIGHT);
    return index < this.#length ? index : -1;
  }

  /** @param {number} index */
  #activate(index) {
    if (index !== this.#active) {
      this.#active = index;
      this.#host.setAttribute("aria-activedescendant", `${this.#host.id}-${index}`);
      this.#contents.point?.(index);
      this.redraw();
    }
  }

  /** @param {MouseEvent} event */
  #press(event) {
    const index = this.#indexAt(event);
    if (index >= 0 && event.clientX - this.#sheet.getBoundingClientRect().left < MARGIN_WIDTH) {
      this.#contents.toggle?.(index);
    }
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    if (event.key in KEYS) {
      const inSight = Math.ceil(this.#host.scrollTop / ROW_HEIGHT);
      const wanted = this.#active < 0 ? inSight : this.#active + KEYS[event.key];
      this.#activate(Math.min(this.#length - 1, Math.max(0, wanted)));
      this.reveal(this.#active);
      event.preventDefault();
    } else if (event.key === "F9" && this.#active >= 0) {
      this.#contents.toggle?.(this.#active);
    }
  }
}
