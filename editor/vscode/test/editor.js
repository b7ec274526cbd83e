// The editor's side of a debugging session, for the tests.

const path = require("node:path");
const { DebugClient } = require("@vscode/debugadapter-testsupport");

const translab = process.env.TRANSLAB ?? path.join(__dirname, "../../../bin/translab");
const thread = { threadId: 1 };

/** @param {string} name */
function program(name) {
  return path.join(__dirname, "programs", name);
}

class Editor extends DebugClient {
  /** @type {Record<string, string>} What has been printed, by category. */
  printed = { stdout: "", stderr: "", console: "" };

  constructor() {
    super(translab, "dap", "translab");
    this.defaultTimeout = 60_000;
    this.on("output", ({ body }) => (this.printed[body.category] += body.output));
  }

  /**
   * Starts an adapter, which ends with the test.
   * @param {import("node:test").TestContext} context
   * @param {object} [settings] of the request "initialize"
   */
  static async open(context, settings) {
    const editor = new Editor();
    await editor.start();
    context.after(() => editor.stop());
    await Promise.all([
      editor.waitForEvent("initialized"),
      editor.initializeRequest({ adapterID: "translab", ...settings }),
    ]);
    return editor;
  }

  /**
   * @param {string} name
   * @param {object} [settings]
   */
  load(name, settings) {
    return this.send("launch", { program: program(name), ...settings });
  }

  /**
   * @param {string} name
   * @param {{line: number, condition?: string}[]} breakpoints
   */
  async breakAt(name, ...breakpoints) {
    const source = { path: program(name) };
    return (await this.setBreakpointsRequest({ source, breakpoints })).body.breakpoints;
  }

  /**
   * Sends a request, and gives the body of the event that must follow its response.
   * @param {string} event
   * @param {string} request
   * @param {object} [settings]
   */
  async until(event, request, settings) {
    const [{ body, seq }, response] = await Promise.all([
      this.waitForEvent(event),
      this.send(request, { ...thread, ...settings }),
    ]);
    if (seq < response.seq) {
      throw new Error(`'${event}' came before the response to '${request}'`);
    }
    return body;
  }

  /**
   * Gives the reason for the next stop and its line, as in "step 12".
   * @param {string} request
   * @param {object} [settings]
   */
  async move(request, settings) {
    const { reason } = await this.until("stopped", request, settings);
    return `${reason} ${(await this.frames())[0].line}`;
  }

  /**
   * The whole response, which `send` drops when it is an error.
   * @param {string} request
   * @returns {Promise<{success: boolean, body?: object}>}
   */
  responseTo(request) {
    return new Promise((resolve) => this["doSend"](request, {}, resolve));
  }

  async frames() {
    return (await this.stackTraceRequest(thread)).body.stackFrames;
  }

  /** @param {string} expression */
  async value(expression) {
    const frameId = (await this.frames())[0].id;
    return (await this.evaluateRequest({ expression, frameId })).body.result;
  }

  async scopes() {
    return (await this.scopesRequest({ frameId: (await this.frames())[0].id })).body.scopes;
  }

  /**
   * @param {{variablesReference: number}} parent
   * @param {object} [page]
   */
  async children({ variablesReference }, page) {
    return (await this.variablesRequest({ variablesReference, ...page })).body.variables;
  }
}

module.exports = { Editor, program };
