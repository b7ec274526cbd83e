const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { contributes } = require("../package.json");

test("each language id is the name of a command", () => {
  const commands = fs.readdirSync(path.join(__dirname, "../../../bin"));
  const others = contributes.languages.filter(({ id }) => !commands.includes(id));
  assert.deepEqual(others, []);
});

test("each language has a grammar", () => {
  assert.deepEqual(
    contributes.grammars.map(({ language }) => language).sort(),
    contributes.languages.map(({ id }) => id).sort(),
  );
});

test("no suffix is taken from another language", () => {
  const suffixes = contributes.languages.flatMap((language) => language.extensions ?? []);
  assert.deepEqual(suffixes.sort(), [".mlx", ".mvm", ".tri", ".tvi"]);
});
