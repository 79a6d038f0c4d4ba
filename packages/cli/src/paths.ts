import { relative, resolve, sep } from "node:path";

/** With forward slashes, so that output and baselines read the same on every system. */
export function relativePath(path: string, from: string = process.cwd()): string {
  return relative(from, path).split(sep).join("/") || ".";
}

/** Both paths must be resolved. */
export function isWithin(folder: string, path: string): boolean {
  return path.startsWith(folder) && (path === folder || folder.endsWith(sep) || path[folder.length] === sep);
}

/** What paths for a code host are relative to. GitHub looks from the checkout's root, wherever the step runs. */
export function checkoutRoot(): string {
  const workspace = resolve(process.env.GITHUB_WORKSPACE ?? ".");
  return isWithin(workspace, process.cwd()) ? workspace : process.cwd();
}
