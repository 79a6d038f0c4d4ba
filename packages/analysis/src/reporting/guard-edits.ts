import ts from "typescript";
import type { TextEdit } from "../finding.ts";
import { isAccess, isBinary, LOGICAL, unwrap } from "../syntax/expressions.ts";
import { mentionsOfName } from "../syntax/references.ts";
import { writesIn } from "../syntax/writes.ts";
import { asArgument } from "./code.ts";
import { indentationOf, insertAt, newlineOf, replace } from "./edits.ts";

/** The statement that a guard can stand before: the value is read whenever it runs, and nothing in it changes the value first. */
export function guardedStatementOf(node: ts.Expression): ts.Statement | undefined {
  for (let child: ts.Node = node; ; child = child.parent) {
    const { parent } = child;
    const isConditional =
      (ts.isConditionalExpression(parent) && parent.condition !== child) ||
      (isBinary(parent, ...LOGICAL) && parent.right === child) ||
      ts.isOptionalChain(parent);
    if (
      isConditional ||
      ts.isFunctionLike(parent) ||
      ts.isClassLike(parent) ||
      (ts.isIterationStatement(parent, false) && !ts.isForOfStatement(parent))
    )
      return undefined;
    if (ts.isVariableDeclarationList(parent) && parent.declarations[0] !== child) return undefined;
    if (ts.isStatement(parent))
      return ts.isBlock(parent.parent) || ts.isSourceFile(parent.parent) || ts.isCaseOrDefaultClause(parent.parent)
        ? parent
        : undefined;
  }
}

/** A guard can read it once more, with no effect, and what it learns holds for the next read. */
export function isPath(node: ts.Expression): boolean {
  const { targets, calls } = writesIn(node);
  return (ts.isIdentifier(node) || isAccess(node)) && !targets.length && !calls.length && !ts.isOptionalChain(node);
}

export function before(statement: ts.Statement, ...lines: string[]): TextEdit {
  return insertAt(
    statement.getStart(),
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

/** Gives the expression a name before its statement and checks it there, so that it is still worked out only once. */
export function checkUnderName(
  statement: ts.Statement,
  node: ts.Expression,
  names: readonly string[],
  checkOf: (name: string) => string,
): TextEdit[] | undefined {
  const subject = unwrap(node);
  const { calls, targets } = writesIn(statement);
  const comesFirst = [...calls, ...targets].every((effect) => effect.end > subject.pos);
  const name = freeNameIn(node.getSourceFile(), ...names);
  if (!comesFirst || !name) return undefined;
  const [lead, rest] = [
    before(statement, `const ${name} = ${asArgument(subject)};`, checkOf(name)),
    replace(node, name),
  ];
  return lead.start === rest.start ? [{ ...rest, text: lead.text + rest.text }] : [lead, rest];
}
