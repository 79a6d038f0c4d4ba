import { existsSync } from "node:fs";
import { resolve } from "node:path";
import picomatch from "picomatch";
import { relativePath } from "../paths.ts";
import { UserError } from "../user-error.ts";

/**
 * Whether `--ignore` covers a file or folder. A pattern starts at the current folder or at `base`, the folder being
 * linted. As in .gitignore, one without a slash matches at any depth, and a folder's match covers what it holds.
 */
export function createIgnore(patterns: readonly string[], base: string): (path: string) => boolean {
  if (patterns.length === 0) return () => false;
  const globs = patterns.flatMap((pattern) => {
    if (pattern.startsWith("!")) throw new UserError(`--ignore takes no negated pattern, such as "${pattern}".`);
    const glob = withLiteralStart(pattern.replace(/(?<=.)\/$/, ""), base);
    const placed = glob.includes("/") ? glob : `**/${glob}`;
    return [placed, `${placed}/**`];
  });
  const anchored = globs.filter((glob) => !glob.startsWith("**"));
  const matches = picomatch(globs, { dot: true });
  const matchesAbsolute = picomatch(anchored, { dot: true });
  return (path) => matches(relativePath(path)) || matches(relativePath(path, base)) || matchesAbsolute(path);
}

/** `app/[id]` and `app/(group)` are names, and not glob syntax, where there are such folders. */
function withLiteralStart(glob: string, base: string): string {
  const names = glob.split("/");
  const exists = (index: number): boolean =>
    [".", base].some((folder) => existsSync(resolve(folder, names.slice(0, index + 1).join("/"))));
  return names.map((name, index) => (exists(index) ? name.replace(/[()[\]{}+@!|]/g, "\\$&") : name)).join("/");
}
