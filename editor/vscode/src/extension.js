// Starts `translab lsp` and `translab dap`. All the work is done there.

const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");
const { contributes } = require("../package.json");
const { findBatchFile } = require("./windows.js");

/** @type {LanguageClient | undefined} */
let client;

/** @returns {string} */
function command() {
  const name = vscode.workspace.getConfiguration("translab").get("command", "translab");
  return process.platform === "win32"
    ? (findBatchFile(name, process.env.PATH ?? "") ?? name)
    : name;
}

/**
 * Only a shell can run a batch file. For the debug adapter, VS Code sees to that itself.
 * @returns {import("vscode-languageclient/node").Executable}
 */
function server() {
  const file = command();
  return file.endsWith(".cmd")
    ? { command: `"${file}"`, args: ["lsp"], options: { shell: true } }
    : { command: file, args: ["lsp"] };
}

/**
 * Without a launch.json, F5 gives an empty configuration, which means the file being edited.
 * @param {vscode.DebugConfiguration} configuration
 * @returns {vscode.DebugConfiguration}
 */
function withDefaults(configuration) {
  return configuration.type
    ? configuration
    : { ...contributes.debuggers[0].initialConfigurations[0], ...configuration };
}

/**
 * If the user has chosen a language for the file, the debugger uses the same.
 * @param {vscode.DebugConfiguration} configuration
 * @returns {vscode.DebugConfiguration}
 */
function withLanguage(configuration) {
  const language = vscode.workspace.textDocuments.find(
    (document) => document.uri.fsPath === configuration.program,
  )?.languageId;
  return language && contributes.debuggers[0].languages.includes(language)
    ? { language, ...configuration }
    : configuration;
}

/** @param {vscode.ExtensionContext} context */
function activate(context) {
  context.subscriptions.push(
    vscode.debug.registerDebugConfigurationProvider("translab", {
      resolveDebugConfiguration: (_folder, configuration) => withDefaults(configuration),
      resolveDebugConfigurationWithSubstitutedVariables: (_folder, configuration) =>
        withLanguage(configuration),
    }),
    vscode.debug.registerDebugAdapterDescriptorFactory("translab", {
      createDebugAdapterDescriptor: (session) =>
        new vscode.DebugAdapterExecutable(command(), ["dap"], {
          cwd: session.workspaceFolder?.uri.fsPath,
        }),
    }),
  );
  client = new LanguageClient("translab", server(), {
    documentSelector: contributes.languages.map(({ id }) => ({ language: id })),
  });
  client.start().catch(() => {
    vscode.window.showErrorMessage(
      "translab did not start. Give the full path of bin/translab in the setting translab.command.",
    );
  });
}

function deactivate() {
  return client?.isRunning() ? client.stop() : undefined;
}

module.exports = { activate, deactivate };
