import { isAbsolute, relative, sep } from "node:path";

/** With forward slashes, so that output and baselines read the same on every system. */
export function relativePath(path: string, from: string = process.cwd()): string {
  return relative(from, path).split(sep).join("/") || ".";
}

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** What paths for a code host are relative to. GitHub looks from the checkout's root, wherever the step runs. */
export function checkoutRoot(): string {
  const workspace = process.env.GITHUB_WORKSPACE;
  return workspace && isWithin(workspace, process.cwd()) ? workspace : process.cwd();
}
