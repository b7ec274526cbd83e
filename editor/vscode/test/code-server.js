// VS Code for the tests: code-server with the packaged extension, seen through headless Chromium.

const { execFileSync, spawn } = require("node:child_process");
const { randomUUID } = require("node:crypto");
const { once } = require("node:events");
const fs = require("node:fs");
const path = require("node:path");
const readline = require("node:readline");
const { chromium } = require("playwright-core");

const root = path.join(__dirname, "../../..");

const settings = {
  "translab.command": path.join(root, "bin/translab"),
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "chat.disableAIFeatures": true,
  "extensions.autoCheckUpdates": false,
  "git.enabled": false,
  "remote.autoForwardPorts": false,
};

/**
 * Starts code-server on a free port of the loopback address.
 * @param {string} scratch a folder that has code-server in "conda", and takes all its files
 * @param {string} password
 */
function startServer(scratch, password) {
  const node = path.join(scratch, "conda/bin/node");
  const args = [
    path.join(scratch, "conda/share/code-server/out/node/entry.js"),
    `--config=${path.join(scratch, "config.yaml")}`,
    `--user-data-dir=${path.join(scratch, "data")}`,
    `--extensions-dir=${path.join(scratch, "extensions")}`,
  ];
  // With no gallery, it asks no other host about extensions.
  const env = { ...process.env, PASSWORD: password, EXTENSIONS_GALLERY: "{}" };
  Object.assign(env, { XDG_DATA_HOME: scratch, XDG_CACHE_HOME: scratch });
  const vsix = path.join(root, "editor/target/translab.vsix");
  execFileSync(node, [...args, "--install-extension", vsix], { env });
  for (const scope of ["User", "Machine"]) {
    fs.mkdirSync(path.join(scratch, "data", scope), { recursive: true });
    fs.writeFileSync(path.join(scratch, "data", scope, "settings.json"), JSON.stringify(settings));
  }
  const off = ["telemetry", "update-check", "workspace-trust", "proxy"];
  args.push("--bind-addr=127.0.0.1:0", ...off.map((feature) => `--disable-${feature}`));
  return spawn(node, args, { env, detached: true, stdio: ["ignore", "pipe", "inherit"] });
}

/** @param {import("node:stream").Readable} log of code-server */
async function addressIn(log) {
  for await (const line of readline.createInterface(log)) {
    const address = line.match(/listening on (http:\S+)/)?.[1];
    if (address) {
      log.resume();
      return address;
    }
  }
  throw new Error("code-server did not start");
}

/**
 * Opens a folder in VS Code, which ends with the test.
 * @param {import("node:test").TestContext} context
 * @param {string} scratch
 * @param {string} folder
 */
async function openInVsCode(context, scratch, folder) {
  const password = randomUUID();
  const server = startServer(scratch, password);
  const ended = once(server, "exit");
  context.after(async () => {
    process.kill(-Number(server.pid), "SIGKILL"); // with its children
    await ended;
  });
  const address = await addressIn(server.stdout);
  const browser = await chromium.launch({
    executablePath: execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
    args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
  context.after(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, locale: "en-US" });
  page.setDefaultTimeout(60_000);
  await page.request.post(`${address}login`, { form: { password }, maxRedirects: 0 });
  await page.goto(`${address}?folder=${encodeURIComponent(folder)}`);
  return page;
}

module.exports = { openInVsCode };
