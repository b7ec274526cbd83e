// Starts the page's module. A browser loads none from a file: address, so there they come as text in
// offline.js, and each is given a blob: address.
const MAIN = document.documentElement.dataset.main ?? "main.js";
const IMPORTED = /^((?:import .*|\}) from )"\.\/(.*)";$/gm;

/** @param {Record<string, string>} texts by file name; the modules import each other in no cycle */
function startFromTexts(texts) {
  /** @type {Record<string, string>} */
  const addresses = {};
  /** @type {(name: string) => string} */
  const addressOf = (name) => {
    if (!addresses[name]) {
      const text = texts[name].replace(IMPORTED, (_, head, used) => `${head}"${addressOf(used)}";`);
      addresses[name] = URL.createObjectURL(new Blob([text], { type: "text/javascript" }));
    }
    return addresses[name];
  };
  addScript({ type: "module", src: addressOf(MAIN) });
}

/** @param {Partial<HTMLScriptElement>} properties */
function addScript(properties) {
  document.head.append(Object.assign(document.createElement("script"), properties));
}

if (location.protocol === "file:") {
  const onload = () => startFromTexts(Reflect.get(globalThis, "moduleTexts"));
  addScript({ src: "js/offline.js", onload });
} else {
  addScript({ type: "module", src: `js/${MAIN}` });
}
