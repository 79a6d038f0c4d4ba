import type { ESLint } from "eslint";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join, relative } from "node:path";
import { text } from "node:stream/consumers";
import { ROOT } from "../fixture-runner/load.ts";

export const CLI = join(ROOT, "dist/cli.cjs");
const ESLINT = join(ROOT, "node_modules/eslint/bin/eslint.js");

interface Ran {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** The variables of whatever runs the tests would change colours and paths, and point npm at the checkout. */
const INHERITED = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(?:NO_COLOR|FORCE_COLOR|NODE_PATH|NODE_ENV|GITHUB_WORKSPACE|npm_config_local_prefix)$/.test(name),
  ),
);

export async function run(cwd: string, command: string, args: string[], env: NodeJS.ProcessEnv = {}): Promise<Ran> {
  const child = spawn(command, args, { cwd, env: { ...INHERITED, ...env }, stdio: ["ignore", "pipe", "pipe"] });
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  return { status: child.exitCode, stdout, stderr };
}

export async function succeed(cwd: string, command: string, args: string[]): Promise<string> {
  const { status, stdout, stderr } = await run(cwd, command, args);
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${stdout}${stderr}`);
  return stdout;
}

export function watertight(cwd: string, args: string[] = [], env: NodeJS.ProcessEnv = {}): Promise<Ran> {
  return run(cwd, process.execPath, [CLI, ...args], env);
}

export function eslint(cwd: string, args: string[] = [], env: NodeJS.ProcessEnv = {}): Promise<Ran> {
  return run(cwd, process.execPath, [ESLINT, ...args], env);
}

export function resultsOf({ stdout, stderr }: Ran): ESLint.LintResult[] {
  if (!stdout.startsWith("[")) throw new Error(`Expected JSON results, and got:\n${stdout}${stderr}`);
  return JSON.parse(stdout) as ESLint.LintResult[];
}

/** `path:line:column rule` for each message. */
export function placesOf(cwd: string, results: ESLint.LintResult[]): string[] {
  return results.flatMap(({ filePath, messages }) =>
    messages.map(({ line, column, ruleId, message }) => {
      return `${relative(cwd, filePath)}:${line}:${column} ${ruleId?.replace("watertight/", "") ?? message}`;
    }),
  );
}

export async function reportedBy(host: typeof watertight, cwd: string, args: string[] = []): Promise<string[]> {
  return placesOf(cwd, resultsOf(await host(cwd, [...args, "--format", "json"])));
}

export async function filesLinted(cwd: string, args: string[] = []): Promise<string[]> {
  const results = resultsOf(await watertight(cwd, [...args, "--format", "json"]));
  return results.map(({ filePath }) => relative(cwd, filePath));
}
