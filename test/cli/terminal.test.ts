import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { CLOCK, createProject, tsconfig } from "../support/project.ts";
import { CLI, run, watertight } from "../support/run.ts";

const ESCAPE = "\u001b[";
const PROJECT = { "tsconfig.json": tsconfig(), "a.ts": CLOCK };

/** Runs the command on streams that say they are a terminal, and that can be read apart. */
function onTerminal(env: NodeJS.ProcessEnv) {
  const terminal = `const readline = require("node:readline");
    for (const stream of [process.stdout, process.stderr]) {
      stream.isTTY = true;
      stream.cursorTo = (x) => readline.cursorTo(stream, x);
      stream.clearLine = (side) => readline.clearLine(stream, side);
    }`;
  const folder = createProject({ ...PROJECT, "terminal.cjs": terminal });
  return run(folder, process.execPath, ["--require", "./terminal.cjs", CLI], { TERM: "xterm", ...env });
}

test("a terminal gets colour, and progress on stderr that is cleared at the end", async () => {
  const { stdout, stderr } = await onTerminal({});
  expect(stdout).toContain(ESCAPE);
  expect(stderr).toContain("Checking 1 of 1 file");
  expect(stderr.endsWith(`${ESCAPE}1G${ESCAPE}0K`)).toBe(true);
});

test("NO_COLOR turns colour off", async () => {
  const { stdout } = await onTerminal({ NO_COLOR: "1" });
  expect(stdout).toContain("1 finding");
  expect(stdout).not.toContain(ESCAPE);
});

test("a pipe gets neither, even in CI, and --exit-zero changes only the exit code", async () => {
  const folder = createProject(PROJECT);
  const ran = await watertight(folder, [], { CI: "true" });
  expect(ran).toMatchObject({ status: 1, stderr: "" });
  expect(ran.stdout).not.toContain(ESCAPE);
  expect(await watertight(folder, ["--exit-zero"])).toEqual({ ...ran, status: 0 });
});

test("a closed pipe is no error, and the exit code still tells of the findings", async () => {
  const child = spawn(process.execPath, [CLI], { cwd: createProject(PROJECT) });
  child.stdout.destroy();
  const [stderr] = await Promise.all([text(child.stderr), once(child, "close")]);
  expect({ status: child.exitCode, stderr }).toEqual({ status: 1, stderr: "" });
});
