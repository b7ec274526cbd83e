// The only ways in which this page makes elements. Strings always become text, never markup.

/**
 * @template {HTMLElement} [T=HTMLElement]
 * @param {string} id
 * @returns {T}
 */
export function byId(id) {
  return /** @type {T} */ (document.getElementById(id));
}

/**
 * @param {string} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Node | string)} children
 */
export function svgElement(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    made.setAttribute(name, String(value));
  }
  made.append(...children);
  return made;
}

/**
 * Scrolls as little as it can to show some elements of one pane. The first has priority.
 * @param {Element[]} parts
 */
export function reveal(parts) {
  for (const part of [parts.at(-1), parts[0]]) {
    part?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }
}

/**
 * The names whose conditions hold, as a class attribute.
 * @param {Record<string, unknown>} conditions
 */
export function classes(conditions) {
  return Object.keys(conditions)
    .filter((name) => conditions[name])
    .join(" ");
}

/**
 * @param {number} number
 * @param {string} noun
 */
export function count(number, noun) {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}

/**
 * Tells the user of something that has just happened. Their next edit, run or choice removes it.
 * @param {string} text or nothing to take the last notice away
 */
export function notify(text) {
  const shown = text || (byId("notice").dataset.lasting ?? "");
  byId("notice").hidden = shown === "";
  byId("notice-text").textContent = shown;
}

/** @param {string} text a notice that stays for as long as it is true, or nothing when it is not */
export function notifyLastingly(text) {
  if (text !== (byId("notice").dataset.lasting ?? "")) {
    byId("notice").dataset.lasting = text;
    notify("");
  }
}

/**
 * @param {string} name
 * @param {BlobPart} contents
 */
export function download(name, contents) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
