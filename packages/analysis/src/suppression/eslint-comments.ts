import type ts from "typescript";
import type { Finding } from "../finding.ts";
import { RULE_PREFIX, ruleId, ruleNamed } from "../rule-id.ts";
import type { RuleSettings } from "../rules.ts";
import { perNode } from "../syntax/walk.ts";
import { commentsOf, lineOf, splitReason, type Comment } from "./comments.ts";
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
  const directives = mayMatter ? directivesOf(file) : [];
  const reported = directives.flatMap(({ comment, names }) =>
    names
      .filter((name) => name.startsWith(RULE_PREFIX) && !ruleNamed(name))
      .flatMap((name) => unknownRuleFindings(comment, name, settings)),
  );
  const disabled: DividedFindings["disabled"] = [];
  for (const finding of findings) {
    const covers = (names: readonly string[]) => names.length === 0 || names.includes(ruleId(finding.rule));
    const directive = directiveThatDisables(file, finding.start, directives, covers);
    if (directive) disabled.push({ finding, reason: directive.reason });
    else reported.push(finding);
  }
  return { reported: reported.sort((a, b) => a.start - b.start), disabled };
}

/** Whether a comment turns another plugin's rule off at the node, by name. Its author has then seen what that rule says. */
export function isWaived(node: ts.Node, rule: string): boolean {
  const file = node.getSourceFile();
  const covers = (names: readonly string[]) => names.some((name) => name === rule || name.endsWith(`/${rule}`));
  return (
    file.text.includes(rule) && directiveThatDisables(file, node.getStart(), directivesOf(file), covers) !== undefined
  );
}

const directivesOf = perNode((file: ts.SourceFile) =>
  commentsOf(file).flatMap((comment) => parseDirective(file, comment) ?? []),
);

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

function directiveThatDisables(
  file: ts.SourceFile,
  position: number,
  directives: Directive[],
  covers: (names: readonly string[]) => boolean,
): Directive | undefined {
  const own = directives.filter(({ names }) => covers(names));
  const inForce = own.findLast(({ line, comment }) => line === undefined && comment.start <= position);
  return inForce?.disables ? inForce : own.find(({ line }) => line === lineOf(file, position));
}
