import ts from "typescript";
import type { TextEdit } from "../finding.ts";
import { callOf } from "../syntax/callees.ts";
import { isAccess, isBinary, LOGICAL, unwrap } from "../syntax/expressions.ts";
import { mentionsOfName } from "../syntax/mentions.ts";
import { repeatsOf } from "../syntax/spelling.ts";
import { writerOf, writesIn } from "../syntax/writes.ts";
import { asArgument } from "./code.ts";
import { indentationOf, insertAt, isJavaScript, newlineOf, replace } from "./edits.ts";

/**
 * The statement, or the body of an arrow function, that a guard can stand before: the value is read whenever it runs,
 * and nothing in it changes the value first.
 */
export function guardedPartOf(node: ts.Expression): ts.Node | undefined {
  for (let child: ts.Node = node; ; child = child.parent) {
    const { parent } = child;
    if (ts.isArrowFunction(parent) && parent.body === child) return isChangedFirst(child, node) ? undefined : child;
    const isConditional =
      (ts.isConditionalExpression(parent) && parent.condition !== child) ||
      (isBinary(parent, ...LOGICAL) && parent.right === child) ||
      (ts.isBindingElement(parent) && parent.initializer === child) ||
      (ts.isCaseClause(parent) && parent.expression === child) ||
      ts.isOptionalChain(parent);
    if (
      isConditional ||
      ts.isFunctionLike(parent) ||
      ts.isClassLike(parent) ||
      (ts.isIterationStatement(parent, false) && !ts.isForOfStatement(parent))
    )
      return undefined;
    if (ts.isVariableDeclarationList(parent) && parent.declarations[0] !== child) return undefined;
    if (ts.isStatement(parent)) {
      const { parent: list } = parent;
      const hasRoom = ts.isBlock(list) || ts.isSourceFile(list) || ts.isCaseOrDefaultClause(list);
      return hasRoom && !isChangedFirst(parent, node) ? parent : undefined;
    }
  }
}

export function guardedStatementOf(node: ts.Expression): ts.Statement | undefined {
  const part = guardedPartOf(node);
  return part && ts.isStatement(part) ? part : undefined;
}

function isChangedFirst(statement: ts.Node, node: ts.Expression): boolean {
  const isDone = (target: ts.Expression): boolean => (writerOf(target) ?? statement).end <= node.pos;
  return writesIn(statement).targets.some((target) => isDone(target) && repeatsOf(target, node).length > 0);
}

/** A guard can read it once more, with no effect, and what it learns holds for the next read. */
export function isPath(node: ts.Expression): boolean {
  const { targets, calls } = writesIn(node);
  return (ts.isIdentifier(node) || isAccess(node)) && !targets.length && !calls.length && !ts.isOptionalChain(node);
}

/** A comment that speaks of the line below it, and must stay right above that line. */
const ATTACHED_COMMENT =
  /^\/\*\*|^\/[/*]\s*(@ts-(expect-error|ignore)|[\w-]+-(ignore|disable-next-line)\b|\w+ ignore\b)/;

function startWithComments(statement: ts.Statement): number {
  const { text } = statement.getSourceFile();
  let start = statement.getStart();
  for (const { pos, end } of (ts.getLeadingCommentRanges(text, statement.pos) ?? []).toReversed()) {
    if (!ATTACHED_COMMENT.test(text.slice(pos, end)) || /\n\s*\n/.test(text.slice(end, start))) break;
    start = pos;
  }
  return start;
}

export function before(statement: ts.Statement, ...lines: string[]): TextEdit {
  return insertAt(
    startWithComments(statement),
    lines.map((line) => `${line}${newlineOf(statement.getSourceFile())}${indentationOf(statement)}`).join(""),
  );
}

export function after(statement: ts.Statement, line: string): TextEdit {
  const file = statement.getSourceFile();
  const end = ts.getTrailingCommentRanges(file.text, statement.end)?.at(-1)?.end ?? statement.end;
  return insertAt(end, `${newlineOf(file)}${indentationOf(statement)}${line}`);
}

/** The first of the names that the file does not use. */
export function freeNameIn(file: ts.SourceFile, ...names: string[]): string | undefined {
  return names.find((name) => !mentionsOfName(file, name).some(ts.isIdentifier));
}

/** A name for the expression, if it can be worked out ahead of the code that it is in. */
export function nameAhead(code: ts.Node, subject: ts.Expression, names: readonly string[]): string | undefined {
  const { calls, targets } = writesIn(code);
  const own = writesIn(subject);
  const isReadBefore = (place: ts.Expression): boolean => repeatsOf(place, code).some(({ end }) => end <= subject.pos);
  const comesFirst =
    [...calls, ...targets].every((effect) => effect.end > subject.pos) &&
    ![...own.targets, ...own.containers].some(isReadBefore);
  // A method that is called under a name of its own has no `this`.
  return comesFirst && !(isAccess(subject) && callOf(subject)) ? freeNameIn(code.getSourceFile(), ...names) : undefined;
}

/** Gives the expression a name before its statement and checks it there, so that it is still worked out only once. */
export function checkUnderName(
  statement: ts.Statement,
  node: ts.Expression,
  names: readonly string[],
  checkOf: (name: string) => string,
): TextEdit[] | undefined {
  const subject = unwrap(node);
  const name = nameAhead(statement, subject, names);
  if (!name) return undefined;
  // In JavaScript, parentheses may be a cast.
  const [lead, rest] = [
    before(statement, `const ${name} = ${asArgument(subject)};`, checkOf(name)),
    replace(isJavaScript(node.getSourceFile()) ? subject : node, name),
  ];
  return lead.start === rest.start ? [{ ...rest, text: lead.text + rest.text }] : [lead, rest];
}
