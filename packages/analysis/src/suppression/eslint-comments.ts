import type ts from "typescript";
import type { Finding } from "../finding.ts";
import { RULE_PREFIX, ruleId, ruleNamed } from "../rule-id.ts";
import type { RuleSettings } from "../rules.ts";
import { type Comment, commentsOf, lineOf, splitReason } from "./comments.ts";
import { unknownRuleFindings } from "./unknown-rule.ts";

const DIRECTIVE = /^eslint-(enable|disable(?:-line|-next-line)?)(?:\s|$)/;

interface Directive {
  readonly comment: Comment;
  /** `undefined` for `eslint-disable` and `eslint-enable`, which hold from the comment on. */
  readonly line: number | undefined;
  readonly disables: boolean;
  /** None means every rule. */
  readonly names: readonly string[];
  readonly reason: string;
}

interface DividedFindings {
  readonly reported: Finding[];
  readonly disabled: { readonly finding: Finding; readonly reason: string }[];
}

/** Does what ESLint does with its `eslint-disable` comments, for the hosts that run without it. */
export function applyEslintComments(file: ts.SourceFile, findings: Finding[], settings: RuleSettings): DividedFindings {
  const mayMatter = file.text.includes("eslint-") && (findings.length > 0 || file.text.includes(RULE_PREFIX));
  const directives = mayMatter ? commentsOf(file).flatMap((comment) => parseDirective(file, comment) ?? []) : [];
  const reported = directives.flatMap(({ comment, names }) =>
    names
      .filter((name) => name.startsWith(RULE_PREFIX) && !ruleNamed(name))
      .flatMap((name) => unknownRuleFindings(comment, name, settings)),
  );
  const disabled: DividedFindings["disabled"] = [];
  for (const finding of findings) {
    const directive = directiveThatDisables(finding, lineOf(file, finding.start), directives);
    if (directive) disabled.push({ finding, reason: directive.reason });
    else reported.push(finding);
  }
  return { reported: reported.sort((a, b) => a.start - b.start), disabled };
}

function parseDirective(file: ts.SourceFile, comment: Comment): Directive | undefined {
  const { directive, reason } = splitReason(comment.body);
  const [label, kind] = DIRECTIVE.exec(directive) ?? [];
  if (label === undefined) return undefined;
  const names = directive
    .slice(label.length)
    .split(",")
    .flatMap((name) => name.trim().replace(/^(["'])(.*)\1$/s, "$2") || []);
  const parsed = { comment, disables: kind !== "enable", names, reason };
  const lastLine = lineOf(file, comment.end);
  if (kind === "disable-next-line") return { ...parsed, line: lastLine + 1 };
  if (kind === "disable-line")
    return lineOf(file, comment.start) === lastLine ? { ...parsed, line: lastLine } : undefined;
  return comment.isBlock ? { ...parsed, line: undefined } : undefined;
}

function directiveThatDisables(finding: Finding, line: number, directives: Directive[]): Directive | undefined {
  const covers = ({ names }: Directive) => names.length === 0 || names.includes(ruleId(finding.rule));
  const inForce = directives.findLast(
    (directive) => directive.line === undefined && directive.comment.start <= finding.start && covers(directive),
  );
  return inForce?.disables ? inForce : directives.find((directive) => directive.line === line && covers(directive));
}
