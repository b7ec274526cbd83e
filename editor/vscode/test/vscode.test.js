// Uses the packaged extension in VS Code, with the mouse and the keyboard. .ci/try-vscode runs this.

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { contributes } = require("../package.json");
const { openInVsCode } = require("./code-server.js");
const { program } = require("./editor.js");

/** @typedef {import("playwright-core").Page} Page */

/** @type {Record<string, string>} For each grammar, brackets that do not count. */
const quotedBrackets = {
  minitree: 'print("\\")]"); (* (* ) *) ] *)',
  mvmasm: 'STRING "\\")" ; )',
  minilax: "(* (* ) ] *)",
  "pascal-minus": "{ { ) } ] }",
  "pascal-syn": "write(')', ''']') { ) } (* ] *)",
  "pascal-tvi": "{ { ) ] }",
  tvi: '10: print ")" ; )',
  triangle: "put(')'); put('''); put('}'); put('!') ! ]",
  "mini-c": "int a = ')'; char *b = \"]\"; /* } */ // )",
};

/** @param {string} scratch */
function makeFolder(scratch) {
  const folder = path.join(scratch, "my labs");
  fs.mkdirSync(path.join(folder, ".vscode"), { recursive: true });
  fs.copyFileSync(program("sums.tri"), path.join(folder, "sums.tri"));
  fs.writeFileSync(path.join(folder, "slip.tri"), "let var total: Integer\nin totl := 1\n");
  for (const [language, text] of Object.entries(quotedBrackets)) {
    fs.writeFileSync(path.join(folder, `brackets-${language}`), `${text}\n)\n`);
  }
  const associations = contributes.languages.map(({ id }) => [`brackets-${id}`, id]);
  const settings = { "files.associations": Object.fromEntries(associations) };
  fs.writeFileSync(path.join(folder, ".vscode/settings.json"), JSON.stringify(settings));
  return folder;
}

/**
 * Clicks a file in the explorer, and gives its editor.
 * @param {Page} page
 * @param {string} name
 */
async function open(page, name) {
  await page.locator(".explorer-folders-view").getByText(name, { exact: true }).click();
  const editor = page.locator(`.monaco-editor[data-uri$="/${name}"]`);
  await editor.locator(".view-line").first().waitFor();
  return editor;
}

/** @param {Page} page */
async function fixesAnError(page) {
  const editor = await open(page, "slip.tri");
  await editor.locator(".squiggly-error").waitFor();
  await editor.getByText("totl").dblclick();
  await page.keyboard.type("total");
  await editor.locator(".squiggly-error").waitFor({ state: "detached" });
  await page.keyboard.press("Escape");
}

/**
 * The bracket in the second line is red in any case, which shows that the colouring is on.
 * @param {Page} page
 */
async function ignoresQuotedBrackets(page) {
  for (const language of Object.keys(quotedBrackets)) {
    const editor = await open(page, `brackets-${language}`);
    const red = page.locator(".unexpected-closing-bracket");
    const lines = editor.locator(".view-line", { has: red });
    await lines.filter({ hasText: /^\)$/ }).waitFor();
    await lines.filter({ hasNotText: /^\)$/ }).waitFor({ state: "detached" });
  }
}

/** @param {Page} page */
async function showsTheRoutineOfALine(page) {
  const editor = await open(page, "sums.tri");
  await editor.getByText("*").click();
  await page.locator(".breadcrumbs-control").getByText("square").waitFor();
}

/** @param {Page} page */
async function debugs(page) {
  const editor = await open(page, "sums.tri");
  await editor.locator(".view-line", { hasText: "putint" }).click();
  await page.keyboard.press("F9");
  await editor.locator(".codicon-debug-breakpoint").waitFor();
  await page.keyboard.press("F5");
  const variables = page.locator(".debug-variables");
  await variables.getByRole("treeitem", { name: "total, value 14" }).waitFor();
  await page.getByRole("button", { name: "Step Back" }).click();
  await variables.getByRole("treeitem", { name: "i, value 3" }).waitFor();
  await page.locator(".debug-call-stack").getByText("10:").waitFor();
}

test("the extension works in VS Code", async (t) => {
  const scratch = process.env.SCRATCH;
  assert.ok(scratch, "run this with .ci/try-vscode");
  const page = await openInVsCode(t, scratch, makeFolder(scratch));
  for (const step of [fixesAnError, ignoresQuotedBrackets, showsTheRoutineOfALine, debugs]) {
    await t.test(step.name, () => step(page));
  }
});
