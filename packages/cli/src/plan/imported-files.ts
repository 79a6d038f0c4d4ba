import { configsAbove } from "@watertight/compiler";
import { dirname, resolve } from "node:path";
import ts from "typescript";
import { isWithin } from "../paths.ts";
import type { Project } from "./job.ts";

const JAVASCRIPT = /\.[cm]?jsx?$/;

export function canLoad({ options }: Project, path: string): boolean {
  return (options.allowJs ?? options.checkJs ?? false) || !JAVASCRIPT.test(path);
}

/**
 * A workspace's package is found through a link in `node_modules`. Its TypeScript is the importer's to check if the
 * nearest tsconfig is above them both, since no other would.
 */
function isOwnCode(
  { folder }: Project,
  { isExternalLibraryImport, resolvedFileName: path }: ts.ResolvedModuleFull,
): boolean {
  if (!isExternalLibraryImport) return true;
  const [nearest] = path.includes("/node_modules/") || JAVASCRIPT.test(path) ? [] : configsAbove(dirname(path));
  return nearest !== undefined && isWithin(dirname(nearest), folder);
}

/**
 * The project's own files, with those that it only reaches by imports, as one that lists just its entry point does.
 * Scanning for them spares building every program before the work can be shared out.
 */
export function filesReachedBy(project: Project): Set<string> {
  const { folder, options, rootNames } = project;
  const cache = ts.createModuleResolutionCache(folder, (fileName) => fileName, options);
  const reached = new Set(rootNames);
  for (const path of reached) {
    const { importedFiles, referencedFiles } = ts.preProcessFile(
      ts.sys.readFile(path) ?? "",
      true,
      JAVASCRIPT.test(path),
    );
    for (const { fileName } of referencedFiles) reached.add(resolve(dirname(path), fileName));
    for (const { fileName } of importedFiles) {
      const { resolvedModule } = ts.resolveModuleName(fileName, path, options, ts.sys, cache);
      if (resolvedModule && isOwnCode(project, resolvedModule) && canLoad(project, resolvedModule.resolvedFileName)) {
        reached.add(resolve(resolvedModule.resolvedFileName));
      }
    }
  }
  return reached;
}
