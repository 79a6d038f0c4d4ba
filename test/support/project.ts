import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { ROOT } from "../fixture-runner/load.ts";

/** By path. An object is written as JSON. */
export type Files = Record<string, string | Buffer | object>;

/** Gets one `no-implicit-any-union` report, on its second line. */
export const ANY_UNION = `export function width(saved: string) {
  const box = saved ? JSON.parse(saved) : { width: 1 };
  return box.width + 1;
}
`;

/** Gets one `no-int32-truncation` report, whose repair is safe. */
export const CLOCK = "export const now = () => (Date.now() / 1000) | 0;\n";
export const CLOCK_FIXED = "export const now = () => Math.trunc(Date.now() / 1000);\n";

/** In a project with `strict` off, gets an overflow report on line 2, a null one on 4 and an any one on 6. */
export const THREE_BUGS = `const square = (x: number) => x * x;
export const big = square(2147483647);
const shout = (word: string) => word.toUpperCase();
export const none = () => shout(null);
${ANY_UNION}`;

export const CLEAN = "export const answer = 42;\n";

/** Without the DOM's or Node's declarations, which take most of the time that a small program needs. */
export function tsconfig(compilerOptions: object = {}, rest: object = {}): object {
  const small = { strict: true, target: "es2022", lib: ["es2022"], module: "preserve", types: [], skipLibCheck: true };
  return { compilerOptions: { ...small, ...compilerOptions }, ...rest };
}

export function writeFiles(folder: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content));
  }
}

/** A folder outside the checkout, which is removed when the test ends. */
export function createProject(files: Files): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "watertight-")));
  onTestFinished(() => {
    rmSync(folder, { recursive: true, force: true });
  });
  writeFiles(folder, files);
  return folder;
}

/** A project in which the built package and the given ones of our own dependencies resolve, with no install. */
export function createLinkedProject(files: Files, packages: string[] = []): string {
  const folder = createProject(files);
  const links = packages.map((name) => ({ name, target: join(ROOT, "node_modules", name) }));
  for (const { name, target } of [{ name: "eslint-plugin-watertight", target: ROOT }, ...links]) {
    const path = join(folder, "node_modules", name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(target, path, "junction");
  }
  return folder;
}

/** `main.ts` gets one `no-out-of-range` report, for a constant in `config.ts`. */
export const TIMER = {
  "tsconfig.json": tsconfig({ lib: ["es2022", "dom"] }),
  "config.ts": "export const DELAY = 30 * 86_400_000;\n",
  "main.ts": 'import { DELAY } from "./config";\nsetTimeout(() => undefined, DELAY);\n',
};

export const ESLINT_CONFIG = {
  "eslint.config.mjs": `import watertight from "eslint-plugin-watertight";
export default [watertight.configs.typed, watertight.configs.recommended];
`,
};

/** The tsconfig of a project with the compiler plugin. */
export function withPlugin(settings: object = {}, compilerOptions: object = {}): object {
  return tsconfig({ ...compilerOptions, plugins: [{ name: "eslint-plugin-watertight/typescript", ...settings }] });
}
