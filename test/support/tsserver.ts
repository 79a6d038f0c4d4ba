import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type ts from "typescript";
import { onTestFinished } from "vitest";
import { ROOT } from "../fixture-runner/load.ts";

export type Diagnostic = ts.server.protocol.Diagnostic;

/** A real tsserver process, spoken to as an editor does. It ends with the test. */
export class Editor {
  readonly #folder: string;
  readonly #server;
  readonly #lines: AsyncIterator<string, undefined>;
  #sequence = 0;

  /** @param compiler The folder of the `typescript` package to run. */
  constructor(folder: string, compiler = join(ROOT, "node_modules/typescript")) {
    this.#folder = folder;
    const args = [
      join(compiler, "lib/tsserver.js"),
      "--disableAutomaticTypingAcquisition",
      ...["--logVerbosity", "terse", "--logFile", join(folder, "tsserver.log")],
      // A project's own compiler finds the plugins beside it.
      ...(compiler.startsWith(folder) ? [] : ["--pluginProbeLocations", folder]),
    ];
    const server = (this.#server = spawn(process.execPath, args, { stdio: ["pipe", "pipe", "inherit"] }));
    this.#lines = createInterface(server.stdout)[Symbol.asyncIterator]();
    const closed = once(server, "close");
    onTestFinished(async () => {
      server.kill();
      await closed;
    });
  }

  async request<Body>(command: string, args?: object): Promise<Body> {
    const seq = ++this.#sequence;
    this.#server.stdin.write(`${JSON.stringify({ seq, type: "request", command, arguments: args })}\n`);
    for (;;) {
      const { done, value } = await this.#lines.next();
      if (done) throw new Error(`tsserver ended during ${command}`);
      const response = value.startsWith("{") ? (JSON.parse(value) as ts.server.protocol.Response) : undefined;
      if (response?.request_seq !== seq) continue;
      if (!response.success) throw new Error(response.message);
      return response.body as Body;
    }
  }

  /** Opens a file, or replaces the unsaved text of one that is open. */
  async open(name: string, fileContent?: string): Promise<void> {
    await this.request("updateOpen", { openFiles: [{ file: join(this.#folder, name), fileContent }] });
  }

  diagnostics(name: string): Promise<Diagnostic[]> {
    return this.request("semanticDiagnosticsSync", { file: join(this.#folder, name) });
  }

  async findings(name: string): Promise<Diagnostic[]> {
    return (await this.diagnostics(name)).filter(({ source }) => source === "watertight");
  }

  quickFixes(name: string, { start, end, code }: Diagnostic): Promise<ts.server.protocol.CodeFixAction[]> {
    const range = { startLine: start.line, startOffset: start.offset, endLine: end.line, endOffset: end.offset };
    return this.request("getCodeFixes", { file: join(this.#folder, name), ...range, errorCodes: [code] });
  }

  async edit(changedFiles: ts.server.protocol.FileCodeEdits[]): Promise<void> {
    await this.request("updateOpen", { changedFiles });
  }

  log(): string {
    return readFileSync(join(this.#folder, "tsserver.log"), "utf8");
  }
}
