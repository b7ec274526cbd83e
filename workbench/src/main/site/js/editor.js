// A source text in CodeMirror, with its marks and breakpoints.
import { hang } from "./colouring.js";
import { element } from "./dom.js";

/** @import { Declaration, Message, Span, Token } from "./translators.js" */

/**
 * @typedef {object} Listener
 * @property {(offset: number) => void} point the pointer or the cursor is there; -1 for nowhere
 * @property {(offset: number) => void} [cursor] the cursor has moved there
 * @property {() => void} [breakpoint] one has been set or removed
 * @property {() => void} [edit] without this, the text cannot be changed
 */

const MOST_USES_MARKED = 500;

export class Editor {
  /** @type {Record<string, CodeMirror.TextMarker[]>} */
  #marks = {};
  /** @type {CodeMirror.LineHandle | null} */
  #currentLine = null;
  #pointedAt = -1;
  /** @type {CodeMirror.Editor} */
  #view;
  #listener;
  takesBreakpoints = false;

  /**
   * @param {HTMLElement} host
   * @param {string} label
   * @param {Listener} listener
   */
  constructor(host, label, listener) {
    this.#listener = listener;
    /** @type {CodeMirror.Editor} */
    const view = (this.#view = CodeMirror(host, {
      mode: "null",
      lineNumbers: true,
      gutters: ["breakpoints", "CodeMirror-linenumbers"],
      readOnly: !listener.edit,
      screenReaderLabel: label,
      tabSize: 8,
      cursorScrollMargin: 50,
      smartIndent: false,
      dragDrop: false,
      extraKeys: {
        F9: () => this.#toggleBreakpoint(view.getCursor().line),
        Esc: () => view.addKeyMap({ name: "leaving", Tab: false, "Shift-Tab": false }),
        Tab: listener.edit ? () => this.#indent() : false,
        "Shift-Tab": listener.edit ? "indentLess" : false,
      },
    }));
    /** @param {number} offset */
    const point = (offset) =>
      offset !== this.#pointedAt && listener.point((this.#pointedAt = offset));
    view.on("renderLine", hang);
    view.on("blur", () => view.removeKeyMap("leaving"));
    view.on("gutterClick", (_, line) => this.#toggleBreakpoint(line));
    view.on("change", (_, change) => change.origin !== "setValue" && listener.edit?.());
    const followCursor = () => {
      point(view.somethingSelected() ? -1 : this.cursor);
      listener.cursor?.(this.cursor);
    };
    view.on("cursorActivity", () => view.hasFocus() && followCursor());
    // A click moves the cursor before it gives the focus, and it may not move the cursor at all.
    view.getScrollerElement().addEventListener("mouseup", ({ clientX }) => {
      if (clientX > view.getGutterElement().getBoundingClientRect().right) {
        followCursor();
      }
    });
    host.addEventListener("mousemove", (event) => point(this.#offsetAt(event)));
    host.addEventListener("mouseleave", () => point(-1));
    new ResizeObserver(() => view.refresh()).observe(host);
  }

  /** Measures the type again. */
  refresh() {
    this.#view.refresh();
  }

  get cursor() {
    return this.#view.indexFromPos(this.#view.getCursor());
  }

  /** All of the lines that the cursor or the selection is on. */
  get selectedLines() {
    const [from, to] = [this.#view.getCursor("from"), this.#view.getCursor("to")];
    const last = to.ch === 0 && to.line > from.line ? to.line - 1 : to.line;
    return {
      start: this.#view.indexFromPos({ line: from.line, ch: 0 }),
      end: this.#view.indexFromPos({ line: last, ch: Infinity }),
    };
  }

  get text() {
    return this.#view.getValue();
  }

  set text(text) {
    this.#view.setValue(text);
    this.#view.clearHistory();
    this.#view.clearGutter("breakpoints");
  }

  /** @param {boolean} wraps */
  set wraps(wraps) {
    this.#view.setOption("lineWrapping", wraps);
  }

  /** Lines, counted from 1. */
  get breakpoints() {
    const lines = [];
    for (let line = 0; line < this.#view.lineCount(); line++) {
      if (this.#hasBreakpoint(line)) {
        lines.push(line + 1);
      }
    }
    return lines;
  }

  set breakpoints(lines) {
    this.#view.clearGutter("breakpoints");
    for (const line of lines.filter((line) => line >= 1 && line <= this.#view.lineCount())) {
      this.#view.setGutterMarker(line - 1, "breakpoints", element("div", "breakpoint", "●"));
    }
  }

  /** @param {Declaration | null} declared */
  markName(declared) {
    this.#mark("declaration", declared && declared.start >= 0 ? [declared] : []);
    this.#mark("use", declared?.uses.slice(0, MOST_USES_MARKED) ?? []);
  }

  /** @param {Span | null} token that the parser reads next */
  markNext(token) {
    this.#mark("next", token && token.start >= 0 ? [token] : []);
    if (token && token.start >= 0 && !this.#view.hasFocus()) {
      this.#view.scrollIntoView(this.#view.posFromIndex(token.start), 44);
    }
  }

  /** @param {Token[]} tokens */
  colour(tokens) {
    const mode = { name: "scanned", text: this.text, tokens };
    this.#view.setOption("mode", mode);
  }

  /** @param {Message[]} messages */
  underline(messages) {
    for (const kind of ["error", "warning"]) {
      const marked = messages.filter(
        ({ severity, start }) => severity.endsWith(kind) && start >= 0,
      );
      this.#mark(
        kind,
        marked.map((message) => this.#visible(message)),
      );
    }
  }

  /** @param {Span | null} span */
  light(span) {
    this.#mark("lit", span && !this.#view.somethingSelected() ? [span] : []); // it would hide that
  }

  /** @param {Span} span */
  reveal({ start }) {
    this.#view.scrollIntoView(this.#view.posFromIndex(start), 44);
  }

  /** @param {Span | null} span of the next instruction */
  follow(span) {
    const view = this.#view;
    if (this.#currentLine) {
      view.removeLineClass(this.#currentLine, "background", "current-line");
    }
    const start = span && view.posFromIndex(span.start);
    this.#currentLine = start && view.addLineClass(start.line, "background", "current-line");
    const lineEnd = start ? view.indexFromPos({ line: start.line, ch: Infinity }) : 0;
    this.#mark("current", span ? [{ start: span.start, end: Math.min(span.end, lineEnd) }] : []);
    if (start) {
      view.scrollIntoView({ line: start.line, ch: 0 }, 66);
    }
  }

  /** @param {Span} span */
  select({ start, end }) {
    this.#view.focus();
    this.#view.setSelection(this.#view.posFromIndex(start), this.#view.posFromIndex(end));
  }

  /** @param {Editor} other whose lines correspond to these */
  scrollWith(other) {
    const align = () => this.#view.scrollTo(null, other.#view.getScrollInfo().top);
    other.#view.on("scroll", align);
    this.#view.on("changes", align);
  }

  /**
   * Something missing has an empty span, so the last thing before the gap is marked instead.
   * @param {Span} span
   */
  #visible({ start, end }) {
    if (this.text.slice(start, end).trim() !== "") {
      return { start, end };
    }
    return { start: Math.max(0, this.text.slice(0, start).trimEnd().length - 1), end };
  }

  /**
   * @param {string} className
   * @param {Span[]} spans
   */
  #mark(className, spans) {
    const view = this.#view;
    view.operation(() => {
      this.#marks[className]?.forEach((mark) => mark.clear());
      this.#marks[className] = spans.map(({ start, end }) =>
        view.markText(view.posFromIndex(start), view.posFromIndex(end), { className }),
      );
    });
  }

  #indent() {
    this.#view.execCommand(this.#view.somethingSelected() ? "indentMore" : "insertSoftTab");
  }

  /** @param {MouseEvent} event */
  #offsetAt({ clientX, clientY }) {
    const place = this.#view.coordsChar({ left: clientX, top: clientY }, "window");
    const box = this.#view.charCoords(place, "window");
    const isOnText = Math.abs(clientX - box.left) < 10 && clientY <= box.bottom + 4;
    return isOnText ? this.#view.indexFromPos(place) - (clientX < box.left ? 1 : 0) : -1;
  }

  /** @param {number} line */
  #hasBreakpoint(line) {
    return Boolean(this.#view.lineInfo(line).gutterMarkers?.breakpoints);
  }

  /** @param {number} line */
  #toggleBreakpoint(line) {
    if (this.takesBreakpoints) {
      const others = this.breakpoints.filter((other) => other !== line + 1);
      this.breakpoints = this.#hasBreakpoint(line) ? others : [...others, line + 1];
      this.#listener.breakpoint?.();
    }
  }
}
