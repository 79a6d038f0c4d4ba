import type { TSESLint } from "@typescript-eslint/utils";
import { type Certainty, type Finding, type RuleName, RULES, type Suggestion } from "@watertight/analysis";
import { joinLintPass } from "./lint-pass.ts";

type MessageId = "finding" | "suggestion" | "fault";
type Rule = TSESLint.RuleModule<MessageId, [{ certainty?: Certainty }?], object>;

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
      messages: {
        finding: "{{message}}",
        suggestion: "{{message}}",
        fault: "Watertight could not check this file: {{cause}}",
      },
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
          try {
            for (const finding of takeFindings()) context.report(reportOf(finding, sourceCode));
          } catch (error) {
            // Throwing would end the whole run, and cost the user every other file and rule.
            context.report({ loc: { line: 1, column: 0 }, messageId: "fault", data: { cause: describeFault(error) } });
          }
        },
      };
    },
  };
}

function reportOf(finding: Finding, sourceCode: Readonly<TSESLint.SourceCode>): TSESLint.ReportDescriptor<MessageId> {
  const safe = finding.suggestions.find((suggestion) => suggestion.safe);
  return {
    loc: { start: sourceCode.getLocFromIndex(finding.start), end: sourceCode.getLocFromIndex(finding.end) },
    messageId: "finding",
    data: { message: finding.message },
    fix: safe && fixOf(safe),
    suggest: finding.suggestions.map((suggestion) => ({
      messageId: "suggestion",
      data: { message: suggestion.message },
      fix: fixOf(suggestion),
    })),
  };
}

/** The error and the place where it was thrown, on one line. */
function describeFault(error: unknown): string {
  const trace = error instanceof Error ? error.stack : undefined;
  return (trace ?? String(error)).split(/\n\s*/, 2).join(" ");
}
