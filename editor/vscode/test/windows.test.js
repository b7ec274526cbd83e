const assert = require("node:assert/strict");
const { test } = require("node:test");
const { findBatchFile } = require("../src/windows.js");

const folder = "C:\\Program Files (x86)\\translab\\bin";
const batchFile = `${folder}\\translab.cmd`;

/** @param {string} file */
function exists(file) {
  return [batchFile, `${folder}\\translab`, "translab.cmd"].includes(file);
}

test("finds the batch file on the PATH, and not in the open folder", () => {
  for (const command of ["translab", "translab.cmd"]) {
    assert.equal(findBatchFile(command, `;.;C:\\Windows;"${folder}\\"`, exists), batchFile);
  }
  assert.equal(findBatchFile("translab", ".;C:\\Windows", exists), undefined);
});

test("finds the batch file beside the script for a POSIX shell", () => {
  for (const suffix of ["", ".cmd", ".CMD"]) {
    assert.equal(findBatchFile(`${folder}\\translab${suffix}`, "", exists), batchFile);
  }
});
