import type { TSESLint } from "@typescript-eslint/utils";
import { type Certainty, findingsOf, type RuleName, RULES, type Suggestion } from "@watertight/analysis";

type Rule = TSESLint.RuleModule<"finding" | "suggestion", [{ certainty?: Certainty }?], object>;

export function createRule(name: RuleName): Rule {
  return {
    meta: {
      type: "problem",
      docs: { description: RULES[name].description },
      hasSuggestions: true,
      fixable: "code",
      messages: { finding: "{{message}}", suggestion: "{{message}}" },
      schema: [
        {
          type: "object",
          properties: { certainty: { type: "string", enum: ["evident", "possible"] } },
          additionalProperties: false,
        },
      ],
    },
    create(context) {
      const { sourceCode } = context;
      const { program, esTreeNodeToTSNodeMap } = sourceCode.parserServices ?? {};
      if (!program || !esTreeNodeToTSNodeMap) {
        throw new Error(
          "Watertight needs type information: add `watertight.configs.typed` to your ESLint config, or set `parserOptions.projectService` for @typescript-eslint/parser.",
        );
      }
      const fixOf = (suggestion: Suggestion) => (fixer: TSESLint.RuleFixer) =>
        suggestion.edits.map(({ start, end, text }) => fixer.replaceTextRange([start, end], text));
      return {
        Program(node) {
          const settings = { [name]: context.options[0]?.certainty ?? "evident" };
          for (const finding of findingsOf(program, esTreeNodeToTSNodeMap.get(node), settings)) {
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
