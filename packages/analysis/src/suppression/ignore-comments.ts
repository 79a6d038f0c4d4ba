import type ts from "typescript";
import type { Finding } from "../finding.ts";
import { ruleNamed } from "../rule-id.ts";
import type { RuleSettings } from "../rules.ts";
import { commentsOf, lineOf, splitReason, type Comment } from "./comments.ts";
import { unknownRuleFindings } from "./unknown-rule.ts";

const DIRECTIVE = "watertight-ignore";

/** The names that an ignore comment lists, where none means every rule. Any other comment gives `undefined`. */
export function parseIgnoreComment(body: string): string[] | undefined {
  const { directive } = splitReason(body.replace(/^\*/, ""));
  const list = directive.slice(DIRECTIVE.length).replace(/^:/, " ").trimEnd();
  if (!directive.startsWith(DIRECTIVE) || /^\S/.test(list)) return undefined;
  return list === "" ? [] : list.split(",").flatMap((name) => name.trim() || []);
}

/** Drops the findings that `// watertight-ignore` silences, and adds one for each unknown rule that it names. */
export function applyIgnoreComments(file: ts.SourceFile, findings: Finding[], settings: RuleSettings): Finding[] {
  if (!file.text.includes(DIRECTIVE)) return findings;
  const comments = commentsOf(file);
  const commentLines = new Set(
    comments.filter((comment) => standsAlone(file, comment)).map((comment) => lineOf(file, comment.start)),
  );
  const silenced = new Set<string>();
  const mistakes: Finding[] = [];

  for (const comment of comments) {
    const names = parseIgnoreComment(comment.body);
    if (!names) continue;
    let line = lineOf(file, comment.start);
    if (!followsCode(file, comment)) {
      // Another tool's comment may have to stand on the line before the code too.
      line = lineOf(file, comment.end) + 1;
      while (commentLines.has(line)) line++;
    }
    if (names.length === 0) silenced.add(`${line}`);
    for (const name of names) {
      const rule = ruleNamed(name);
      if (rule) silenced.add(`${line} ${rule}`);
      else mistakes.push(...unknownRuleFindings(comment, name, settings));
    }
  }

  const kept = findings.filter(({ start, rule }) => {
    const line = lineOf(file, start);
    return !silenced.has(`${line}`) && !silenced.has(`${line} ${rule}`);
  });
  return [...kept, ...mistakes];
}

function textBefore(file: ts.SourceFile, { start }: Comment): string {
  return file.text.slice(start - file.getLineAndCharacterOfPosition(start).character, start).trim();
}

function textAfter(file: ts.SourceFile, { end }: Comment): string {
  return file.text.slice(end, file.getLineEndOfPosition(end)).trim();
}

function followsCode(file: ts.SourceFile, comment: Comment): boolean {
  const before = textBefore(file, comment);
  const isJsxComment = before === "{" && file.text.slice(comment.end).trimStart().startsWith("}");
  return before !== "" && !isJsxComment;
}

function standsAlone(file: ts.SourceFile, comment: Comment): boolean {
  const isOnOneLine = lineOf(file, comment.start) === lineOf(file, comment.end);
  const closing = textBefore(file, comment) === "{" ? "}" : "";
  return isOnOneLine && !followsCode(file, comment) && textAfter(file, comment) === closing;
}
