import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { ROOT } from "../corpus/packages.mjs";
import { installTools, PROBE } from "./tools.mjs";

/**
 * A real tsserver, with or without the plugin.
 * @param {boolean} hasPlugin
 */
export function startServer(hasPlugin) {
  const plugin = ["--globalPlugins", "eslint-plugin-watertight/typescript", "--pluginProbeLocations", installTools()];
  const program = [join(ROOT, "node_modules/typescript/lib/tsserver.js"), "--disableAutomaticTypingAcquisition"];
  const server = spawn(
    process.execPath,
    ["--expose-gc", "--require", PROBE, ...program, ...(hasPlugin ? plugin : [])],
    {
      stdio: ["pipe", "pipe", "inherit", "ipc"],
    },
  );
  if (!server.stdout) throw new Error("tsserver has no output.");
  const lines = createInterface(server.stdout)[Symbol.asyncIterator]();
  let sequence = 0;

  /**
   * @param {string} command
   * @param {object} args
   */
  async function request(command, args) {
    server.stdin?.write(`${JSON.stringify({ seq: ++sequence, type: "request", command, arguments: args })}\n`);
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      if (line.value.includes(`"request_seq":${sequence},"success":true`)) return line.value;
      if (line.value.includes(`"request_seq":${sequence},`)) throw new Error(line.value);
    }
    throw new Error(`tsserver ended during ${command}.`);
  }

  return {
    /**
     * Gives the file a new text and waits for its diagnostics, which it returns as the server sent them.
     * @param {string} file
     * @param {string} fileContent
     */
    async edit(file, fileContent) {
      await request("updateOpen", { openFiles: [{ file, fileContent }] });
      return request("semanticDiagnosticsSync", { file });
    },
    async heapUsed() {
      server.send("heap");
      return Number((await once(server, "message"))[0]);
    },
    stop: () => server.kill(),
  };
}
