// The user's programs, in the browser's storage. One is replaced only by the tab that last saw it.
import { notifyLastingly } from "./dom.js";
import { deserialise, serialise } from "./format.js";

/** @import { Program } from "./format.js" */

const PROGRAM = "translab.program:";

/** What the storage would not take. It lasts as long as the page. @type {Map<string, string>} */
const unsaved = new Map();

window.addEventListener("beforeunload", (event) => {
  if (hasUnsavedProgram()) {
    event.preventDefault();
  }
});

function hasUnsavedProgram() {
  return [...unsaved.keys()].some((key) => key.startsWith(PROGRAM));
}

function reportUnsaved() {
  const warning = "This browser is not saving your work. Download it before you leave.";
  notifyLastingly(hasUnsavedProgram() ? warning : "");
}

/**
 * @template T
 * @param {() => T} use which throws if storage is full or forbidden
 */
function attempt(use) {
  try {
    return use();
  } catch {
    return null;
  }
}

/** @param {string} key */
function read(key) {
  return unsaved.get(key) ?? attempt(() => localStorage.getItem(key));
}

/**
 * @param {string} key
 * @param {string} value
 */
function write(key, value) {
  unsaved.set(key, value);
  attempt(() => localStorage.setItem(key, value));
  return attempt(() => localStorage.getItem(key)) === value && unsaved.delete(key);
}

/** @param {{ language: string, name: string }} program */
function keyOf({ language, name }) {
  return `${PROGRAM}${language}/${name}`;
}

/**
 * What this release cannot read is left where it is.
 * @param {string} language
 */
export function programs(language) {
  const keys = new Set([...(attempt(() => Object.keys(localStorage)) ?? []), ...unsaved.keys()]);
  return [...keys]
    .filter((key) => key.startsWith(keyOf({ language, name: "" })))
    .sort()
    .flatMap((key) => attempt(() => deserialise(read(key) ?? "")) ?? []);
}

/**
 * Saves a program, under a new name if its own is taken by anything but the version it replaces.
 * @param {Program} program
 * @param {Program | null} replaced
 * @returns {Program} as it was saved
 */
export function save(program, replaced) {
  const [, stem, suffix = ""] = program.name.match(/^(.*?)(\.[^.]*)?$/s) ?? [];
  let saved = program;
  for (let copy = 2; !isFreeFor(saved, replaced); copy++) {
    saved = { ...program, name: `${stem}-${copy}${suffix}` };
  }
  write(keyOf(saved), serialise(saved));
  reportUnsaved();
  return saved;
}

/**
 * @param {Program} program
 * @param {Program | null} replaced
 */
function isFreeFor(program, replaced) {
  const there = read(keyOf(program));
  return there === null || [program, replaced].some((p) => p && serialise(p) === there);
}

/**
 * @param {Program} program
 * @returns {boolean} false if another tab has changed it: it then stays
 */
export function remove(program) {
  const there = read(keyOf(program));
  if (there !== null && attempt(() => serialise(deserialise(there))) !== serialise(program)) {
    return false;
  }
  unsaved.delete(keyOf(program));
  attempt(() => localStorage.removeItem(keyOf(program)));
  reportUnsaved();
  return true;
}

/**
 * Removes a program only if its copy is safely stored, and no other tab has changed it.
 * @param {Program} program
 * @param {Program} copy
 */
export function removeIfCopied(program, copy) {
  if (!unsaved.has(keyOf(copy))) {
    remove(program);
  }
}

/**
 * A small preference. A tab recalls its own, and a new tab the latest of any.
 * @param {string} name
 */
export function recall(name) {
  return attempt(() => sessionStorage.getItem(`translab.${name}`)) ?? read(`translab.${name}`);
}

/**
 * @param {string} name
 * @param {string} value
 */
export function remember(name, value) {
  attempt(() => sessionStorage.setItem(`translab.${name}`, value));
  write(`translab.${name}`, value);
}

/**
 * An example, with the input that it was last given in this tab.
 * @param {Program} example
 */
export function withItsInput(example) {
  const input = attempt(() => sessionStorage.getItem(`input of ${keyOf(example)}`));
  return { ...example, input: input ?? example.input };
}

/** @param {Program} example */
export function keepInput(example) {
  attempt(() => sessionStorage.setItem(`input of ${keyOf(example)}`, example.input));
}
