// On Windows, the command translab is the batch file translab.cmd.

const fs = require("node:fs");
const path = require("node:path").win32;

/**
 * The full path of a command's batch file. Node does not look for one, and a shell would look in
 * the open folder first.
 * @param {string} command a name or a full path, with or without ".cmd"
 * @param {string} searchPath the value of PATH
 * @param {(file: string) => boolean} exists
 * @returns {string | undefined}
 */
function findBatchFile(command, searchPath, exists = fs.existsSync) {
  const name = command.replace(/(\.cmd)?$/i, ".cmd");
  const folders = searchPath.replaceAll('"', "").split(";");
  const files = path.isAbsolute(name) ? [name] : folders.map((folder) => path.join(folder, name));
  return files.find((file) => path.isAbsolute(file) && exists(file));
}

module.exports = { findBatchFile };
