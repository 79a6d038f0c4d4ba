import { dirname, join } from "node:path";
import ts from "typescript";

/** The config that an editor would pick in this very folder. */
export function configIn(folder: string): string | undefined {
  return ["tsconfig.json", "jsconfig.json"].map((name) => join(folder, name)).find((path) => ts.sys.fileExists(path));
}

/** The configs in a folder and its ancestors, nearest first. */
export function configsAbove(folder: string): string[] {
  const config = configIn(folder);
  const further = dirname(folder) === folder ? [] : configsAbove(dirname(folder));
  return config ? [config, ...further] : further;
}
