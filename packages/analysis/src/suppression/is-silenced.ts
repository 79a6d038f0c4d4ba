import type ts from "typescript";
import type { Finding } from "../finding.ts";
import { applyEslintComments } from "./eslint-comments.ts";
import { applyIgnoreComments } from "./ignore-comments.ts";

/** Whether a comment of either kind silences the finding. */
export function isSilenced(file: ts.SourceFile, finding: Finding): boolean {
  return (
    !applyIgnoreComments(file, [finding], {}).includes(finding) ||
    applyEslintComments(file, [finding], {}).disabled.length > 0
  );
}
