// Which program is open: the two menus, files and links. Editing an example makes it the user's.
import { byId, download, notify } from "./dom.js";
import { LARGEST_PROGRAM, LINK_PREFIX, fromFragment, toFragment } from "./format.js";
import * as shelf from "./shelf.js";
import { asSaved, guess } from "./translators.js";

/** @import { Position, Program } from "./format.js" */
/** @import { Language } from "./translators.js" */

const FIRST_LANGUAGE = "triangle";
const FIRST_CHOICE = "example/factorial.tri";

/**
 * @typedef {object} Listener
 * @property {() => void} open another program has been opened
 * @property {() => Position} position for a link to carry
 * @property {(position: Position) => void} goTo where a link says
 */

/**
 * A file as the command line takes it: UTF-8, or what a byte-order mark says. U+FFFF stands for
 * other bytes, as in Characters.java.
 * @param {File} file
 * @returns {Promise<string>}
 */
function textOf(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(asSaved(String(reader.result).replaceAll("\uFFFD", "\uFFFF")));
    reader.onerror = () => reject(reader.error);
    reader.readAsText(file);
  });
}

/** The history keeps a link, so that a reload goes to its step again, until the program changes. */
function forgetLink() {
  if (history.state) {
    history.replaceState(null, "");
  }
}

export class Menu {
  /** @type {Program} */
  program = { language: "", name: "", text: "", input: "", optimise: false };
  #isOwn = false;
  /** @type {HTMLSelectElement} */
  #languageMenu = byId("language");
  /** @type {HTMLSelectElement} */
  #programMenu = byId("program");
  /** @type {HTMLSelectElement} */
  #readAsMenu = byId("read-as");
  #languages;
  #examples;
  #listener;

  /**
   * @param {Language[]} languages
   * @param {Program[]} examples
   * @param {Listener} listener
   */
  constructor(languages, examples, listener) {
    this.#languages = languages;
    this.#examples = examples;
    this.#listener = listener;
    for (const menu of [this.#languageMenu, this.#readAsMenu]) {
      menu.append(...languages.map(({ id }) => new Option(id, id)));
    }
    this.#readAsMenu.onchange = () => this.#moveTo(this.#readAsMenu.value);
    this.#languageMenu.onchange = () => this.#choose(this.#languageMenu.value);
    this.#programMenu.onchange = () => this.#choose(this.language.id, this.#programMenu.value);
    /** @type {HTMLInputElement} */
    const picker = byId("file");
    picker.onchange = () => this.#openFile(picker.files?.[0]).finally(() => (picker.value = ""));
    byId("open").onclick = () => picker.click();
    byId("new").onclick = () => this.#adopt(this.#blank(this.language));
    byId("download").onclick = () => download(this.program.name, this.program.text);
    byId("share").onclick = () => this.#share();
    byId("delete").onclick = () => this.#delete();
    window.addEventListener("hashchange", () => this.#followLink(location.hash));
    window.addEventListener("dragover", (event) => event.preventDefault());
    window.addEventListener("drop", (event) => {
      if (event.dataTransfer?.files.length) {
        event.preventDefault();
        this.#openFile(event.dataTransfer.files[0]);
      }
    });
  }

  get language() {
    return this.#languageCalled(this.program.language) ?? this.#languages[0];
  }

  async start() {
    const link = history.state?.link;
    const last = this.#languageCalled(shelf.recall("language") ?? FIRST_LANGUAGE);
    this.#choose((last ?? this.#languages[0]).id);
    await this.#followLink(location.hash || (link ?? ""));
  }

  /** @param {Partial<Program>} change */
  update(change) {
    const changed = { ...this.program, ...change };
    forgetLink();
    notify("");
    if (this.#isOwn || changed.text !== this.program.text) {
      const saved = shelf.save(changed, this.#isOwn ? this.program : null);
      const isListed = this.#isOwn && saved.name === this.program.name;
      [this.program, this.#isOwn] = [saved, true];
      if (!isListed) {
        this.#list();
      }
    } else {
      this.program = changed;
      shelf.keepInput(changed);
    }
  }

  /** @param {string} id */
  #languageCalled(id) {
    return this.#languages.find((language) => language.id === id);
  }

  /** @param {Language} language */
  #blank({ id, suffix }) {
    return { language: id, name: `untitled${suffix}`, text: "", input: "", optimise: false };
  }

  /** @param {string} language */
  #choices(language) {
    const examples = this.#examples.filter((example) => example.language === language);
    return [
      ...examples.map((program) => ({ program, isOwn: false, key: `example/${program.name}` })),
      ...shelf
        .programs(language)
        .map((program) => ({ program, isOwn: true, key: `own/${program.name}` })),
    ];
  }

  /** @param {string} language */
  #choose(language, key = shelf.recall(`last:${language}`) ?? FIRST_CHOICE) {
    const choices = this.#choices(language);
    const { program, isOwn } = choices.find((choice) => choice.key === key) ?? choices[0];
    this.#open(isOwn ? program : shelf.withItsInput(program), isOwn);
  }

  /** @param {Program} program */
  #adopt(program) {
    this.#open(shelf.save(program, null), true);
  }

  /** @param {string} language which the user's own program is really written in */
  #moveTo(language) {
    const old = this.program;
    this.#adopt({ ...old, language });
    shelf.removeIfCopied(old, this.program);
  }

  /**
   * @param {Program} program
   * @param {boolean} isOwn
   */
  #open(program, isOwn) {
    notify("");
    forgetLink();
    [this.program, this.#isOwn] = [program, isOwn];
    this.#list();
    this.#listener.open();
  }

  #list() {
    const { language, name } = this.program;
    const groups = ["Examples", "Your programs"].map((label) =>
      Object.assign(document.createElement("optgroup"), { label }),
    );
    for (const { program, isOwn, key } of this.#choices(language)) {
      groups[Number(isOwn)].append(new Option(program.name + (isOwn ? " (yours)" : ""), key));
    }
    this.#programMenu.replaceChildren(...groups.filter((group) => group.hasChildNodes()));
    this.#programMenu.value = `${this.#isOwn ? "own" : "example"}/${name}`;
    this.#languageMenu.value = this.#readAsMenu.value = language;
    byId("delete").hidden = byId("read-as-label").hidden = !this.#isOwn;
    shelf.remember("language", language);
    shelf.remember(`last:${language}`, this.#programMenu.value);
  }

  /** @param {File | undefined} file */
  async #openFile(file) {
    if (!file) {
      return;
    }
    try {
      if (file.size > LARGEST_PROGRAM) {
        throw new Error("it is larger than 1 MiB; use the command-line tools");
      }
      const text = await textOf(file);
      if (text.includes("\0")) {
        throw new Error("it is not a text file");
      }
      const language = this.#guessLanguage(file.name, text);
      this.#adopt({ language, name: file.name, text, input: "", optimise: false });
    } catch (failure) {
      notify(`${file.name} cannot be opened: ${/** @type {Error} */ (failure).message}.`);
    }
  }

  /**
   * @param {string} name
   * @param {string} text
   */
  #guessLanguage(name, text) {
    try {
      return guess(name, text, this.language.id);
    } catch {
      return guess(name, "", this.language.id); // the text is too deep for the browser's stack
    }
  }

  /** @param {string} link the part of an address from its `#` on */
  async #followLink(link) {
    if (!link.startsWith(LINK_PREFIX)) {
      return;
    }
    try {
      const { program, position } = await fromFragment(link);
      if (!this.#languageCalled(program.language)) {
        throw new Error(`this workbench has no language called '${program.language}'`);
      }
      this.#adopt(program);
      this.#listener.goTo(position);
      history.replaceState({ link }, "", location.pathname + location.search);
    } catch (failure) {
      notify(`The link cannot be opened: ${/** @type {Error} */ (failure).message}.`);
    }
  }

  async #share() {
    const fragment = await toFragment(this.program, this.#listener.position());
    const link = new URL(fragment, location.href).href;
    try {
      await navigator.clipboard.writeText(link);
      notify("Copied a link that carries this program, its input, its breakpoints and the step.");
    } catch {
      prompt("Copy this link:", link); // only a secure page may use the clipboard
    }
  }

  #delete() {
    if (confirm(`Delete your program ${this.program.name}? This cannot be undone.`)) {
      const { name } = this.program;
      if (shelf.remove(this.program)) {
        this.#choose(this.language.id);
      } else {
        this.#choose(this.language.id, `own/${name}`);
        notify(`${name} was not deleted, because another tab has changed it.`);
      }
    }
  }
}
