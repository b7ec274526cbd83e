// How source is drawn. Its colours come from the language's own scanner, so the two always agree.

/** @import { Token } from "./translators.js" */

/** @param {string} kind */
function styleOf(kind) {
  if (/keyword|directive|opcode|mnemonic/.test(kind)) {
    return "reserved";
  }
  if (/comment/.test(kind)) {
    return "remark";
  }
  return /literal|integer|number|numeral|real|string|char|constant/.test(kind) ? "literal" : null;
}

/**
 * A mode that looks tokens up instead of scanning. What lies between them can only be a comment.
 * @param {string} text
 * @param {Token[]} tokens
 * @returns {CodeMirror.Mode<unknown>}
 */
function modeFor(text, tokens) {
  /** @type {(string | null)[]} */
  const styles = new Array(text.length).fill("remark");
  tokens.forEach(({ kind, start, end }) => styles.fill(styleOf(kind), start, end));
  const lineStarts = [0, ...Array.from(text.matchAll(/\n/g), (match) => match.index + 1)];
  return {
    token(stream) {
      const { line } = /** @type {{ lineOracle?: any }} */ (stream).lineOracle;
      const style = styles[lineStarts[line] + stream.pos];
      do {
        stream.next();
      } while (!stream.eol() && styles[lineStarts[line] + stream.pos] === style);
      return style ?? null;
    },
  };
}

/**
 * Makes the rest of a line that wraps start further in than the line itself.
 * @param {CodeMirror.Editor} view
 * @param {CodeMirror.LineHandle} line
 * @param {HTMLElement} drawn
 */
export function hang(view, { text }, drawn) {
  const columns = text.includes("\t") ? 0 : Math.min(20, text.search(/\S|$/) + 3);
  const indent = columns * view.defaultCharWidth();
  Object.assign(drawn.style, { textIndent: `${-indent}px`, paddingLeft: `${indent + 4}px` });
}

CodeMirror.defineMode("scanned", (_, { text, tokens }) => modeFor(text, tokens));
