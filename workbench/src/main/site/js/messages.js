// The list of errors and warnings under the source.
import { byId, count, element } from "./dom.js";

/** @import { Message, Span } from "./translators.js" */

/**
 * @param {Message[]} messages
 * @param {(span: Span) => void} onChoose
 */
export function showMessages(messages, onChoose) {
  const items = messages.map((message) => {
    const place = message.line > 0 ? ` on line ${message.line}` : "";
    const button = element(
      "button",
      message.severity === "warning" ? "warning" : "error",
      element("b", "", `${message.severity}${place}: `),
      message.text,
      ...message.asides.map((aside) => element("small", "", aside)),
    );
    button.onclick = () => message.start >= 0 && onChoose(message);
    return element("li", "", button);
  });
  byId("messages").replaceChildren(...items);
  const errors = messages.filter(({ severity }) => severity !== "warning").length;
  const warnings = messages.length - errors;
  byId("verdict").textContent =
    (errors > 0 ? count(errors, "error") : "no errors") +
    (warnings > 0 ? `, ${count(warnings, "warning")}` : "");
}
