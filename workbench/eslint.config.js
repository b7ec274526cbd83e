import js from "@eslint/js";
import globals from "globals";

const message = "Users' text must stay text: make elements with dom.js.";

export default [
  { ignores: ["target"] },
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, CodeMirror: "readonly" } },
    rules: {
      eqeqeq: "error",
      curly: "error",
      "prefer-const": "error",
      "no-eval": "error",
      "no-restricted-properties": [
        "error",
        { property: "innerHTML", message },
        { property: "outerHTML", message },
        { property: "insertAdjacentHTML", message },
      ],
    },
  },
];
