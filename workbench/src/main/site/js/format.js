// A program as it is saved and as a link carries it. Later releases must read what this writes:
// see docs/workbench.md before changing it.

const VERSION = 1;
export const LARGEST_PROGRAM = 1 << 20;

/**
 * @typedef {object} Program
 * @property {string} language
 * @property {string} name a file name
 * @property {string} text
 * @property {string} input
 * @property {boolean} optimise
 */

/**
 * What a link carries besides its program.
 * @typedef {object} Position
 * @property {number[]} breakpoints lines
 * @property {number[]} addresses of the instructions that have breakpoints
 * @property {number} [step] how many instructions have run
 */

/**
 * @param {Program} program
 * @param {Position} [position]
 */
export function serialise({ language, name, text, input, optimise }, position) {
  return JSON.stringify({ version: VERSION, language, name, text, input, optimise, ...position });
}

/**
 * @param {string} json
 * @returns {Program}
 * @throws {Error} whose message finishes the sentence "The link cannot be opened: ..."
 */
export function deserialise(json) {
  const { version, language, name, text, input = "", optimise = false } = JSON.parse(json);
  if (version > VERSION) {
    throw new RangeError("it was made by a newer workbench");
  }
  if (version !== VERSION || [language, name, text, input].some((s) => typeof s !== "string")) {
    throw new TypeError("it holds no program");
  }
  return { language, name, text, input, optimise: optimise === true };
}

/**
 * The program matters most, so whatever is wrong here is only left out.
 * @param {string} json
 * @returns {Position}
 */
function positionIn(json) {
  const { breakpoints, addresses, step } = JSON.parse(json);
  const isCount = (/** @type {number} */ value) => Number.isSafeInteger(value) && value >= 0;
  const counts = (/** @type {unknown} */ list) => (Array.isArray(list) ? list.filter(isCount) : []);
  return {
    breakpoints: counts(breakpoints),
    addresses: counts(addresses),
    step: isCount(step) ? step : undefined,
  };
}

export const LINK_PREFIX = "#program=";

/**
 * @param {Program} program
 * @param {Position} position
 */
export async function toFragment(program, position) {
  const packed = new Blob([serialise(program, position)])
    .stream()
    .pipeThrough(new CompressionStream("gzip"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return LINK_PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/**
 * @param {string} fragment
 * @throws {Error} as {@link deserialise}
 */
export async function fromFragment(fragment) {
  try {
    // A link in a sentence often takes the punctuation after it along.
    const [letters] = fragment.slice(LINK_PREFIX.length).split(/[^\w+/=-]/);
    const base64 = letters.replaceAll("-", "+").replaceAll("_", "/");
    const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
    const json = await readSome(stream.pipeThrough(new TextDecoderStream()).getReader());
    return { program: deserialise(json), position: positionIn(json) };
  } catch (cause) {
    throw cause instanceof RangeError ? cause : new Error("it is damaged or cut short", { cause });
  }
}

/** @param {ReadableStreamDefaultReader<string>} reader */
async function readSome(reader) {
  let text = "";
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    text += part.value;
    if (text.length > 2 * LARGEST_PROGRAM) {
      throw new RangeError("its program is too large");
    }
  }
  return text;
}
