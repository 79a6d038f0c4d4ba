import { bindFiles, perProgram } from "@watertight/type-utils";
import type ts from "typescript";
import { CHECKS } from "./checks/index.ts";
import type { Finding } from "./finding.ts";
import { RULE_NAMES, type RuleSettings } from "./rules.ts";
import { applyIgnoreComments } from "./suppression/ignore-comments.ts";

const cacheOf = perProgram(() => new Map<string, readonly Finding[]>());

/** The findings of the given rules in one file that no ignore comment silences, in source order. */
export function findingsOf(
  program: ts.Program,
  file: ts.SourceFile,
  settings: RuleSettings,
  throwIfCancelled: () => void = () => undefined,
): Finding[] {
  bindFiles(program);
  const cache = cacheOf(program);
  const findings = RULE_NAMES.flatMap((rule) => {
    const certainty = settings[rule];
    if (!certainty) return [];
    throwIfCancelled();
    const key = `${rule} ${certainty} ${file.fileName}`;
    const found = cache.get(key) ?? CHECKS[rule]({ program, file, certainty, throwIfCancelled });
    cache.set(key, found);
    return found.filter((finding) => certainty === "possible" || finding.certainty === "evident");
  });
  return applyIgnoreComments(file, findings, settings).sort((a, b) => a.start - b.start);
}
