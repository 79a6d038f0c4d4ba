import type { TSESLint } from "@typescript-eslint/utils";
import { type Certainty, type RuleName, RULES, type Suggestion } from "@watertight/analysis";
import { joinLintPass } from "./lint-pass.ts";

type Rule = TSESLint.RuleModule<"finding" | "suggestion", [{ certainty?: Certainty }?], object>;

const fixOf = (suggestion: Suggestion) => (fixer: TSESLint.RuleFixer) =>
  suggestion.edits.map(({ start, end, text }) => fixer.replaceTextRange([start, end], text));

export function createRule(name: RuleName): Rule {
  const docs = { description: RULES[name].description, recommended: true, requiresTypeChecking: true };
  return {
    meta: {
      type: "problem",
      docs,
      hasSuggestions: true,
      fixable: "code",
      messages: { finding: "{{message}}", suggestion: "{{message}}" },
      schema: [
        {
          type: "object",
          properties: {
            certainty: {
              description: "`evident` reports what the code shows; `possible` adds what nothing rules out.",
              type: "string",
              enum: ["evident", "possible"],
            },
          },
          additionalProperties: false,
        },
      ],
      defaultOptions: [{ certainty: "evident" }],
    },
    create(context) {
      const { sourceCode } = context;
      const takeFindings = joinLintPass(sourceCode, name, context.options[0]?.certainty ?? "evident");
      return {
        Program() {
          for (const finding of takeFindings()) {
            const safe = finding.suggestions.find((suggestion) => suggestion.safe);
            context.report({
              loc: { start: sourceCode.getLocFromIndex(finding.start), end: sourceCode.getLocFromIndex(finding.end) },
              messageId: "finding",
              data: { message: finding.message },
              fix: safe && fixOf(safe),
              suggest: finding.suggestions.map((suggestion) => ({
                messageId: "suggestion",
                data: { message: suggestion.message },
                fix: fixOf(suggestion),
              })),
            });
          }
        },
      };
    },
  };
}
