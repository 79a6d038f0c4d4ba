import type { TSESLint } from "@typescript-eslint/utils";
import { type Certainty, type Finding, findingsOf, type RuleName } from "@watertight/analysis";
import { placeInHostFile } from "./embedded-script.ts";

interface LintPass {
  readonly settings: Partial<Record<RuleName, Certainty>>;
  findings?: readonly Finding[];
}

const passes = new WeakMap<Readonly<TSESLint.SourceCode>, LintPass>();

/**
 * Turns a rule on for this file, and returns the way to its findings. ESLint creates all rules before it runs any, so
 * the analysis is asked once, with the same settings as in the other hosts.
 */
export function joinLintPass(
  sourceCode: Readonly<TSESLint.SourceCode>,
  rule: RuleName,
  certainty: Certainty,
): () => Finding[] {
  const { program, esTreeNodeToTSNodeMap } = sourceCode.parserServices ?? {};
  if (!program || !esTreeNodeToTSNodeMap) {
    throw new Error(
      "Watertight needs type information: add `watertight.configs.typed` to your ESLint config, or set `parserOptions.projectService` for @typescript-eslint/parser.",
    );
  }
  const pass = passes.get(sourceCode) ?? { settings: {} };
  passes.set(sourceCode, pass);
  pass.settings[rule] = certainty;

  return () => {
    passes.delete(sourceCode);
    if (!pass.findings) {
      // If the analysis throws, the rule that ran first tells of it, and the others have nothing to add.
      pass.findings = [];
      const file = esTreeNodeToTSNodeMap.get(sourceCode.ast);
      const findings = findingsOf(program, file, pass.settings);
      pass.findings = placeInHostFile(findings, file, sourceCode, (node) => esTreeNodeToTSNodeMap.get(node));
    }
    return pass.findings.filter((finding) => finding.rule === rule);
  };
}
