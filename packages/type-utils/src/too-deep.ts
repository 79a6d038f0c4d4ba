import ts from "typescript";

/** The checker recurses about twice for each branch that it looks back over, and gives up at a depth of 2,000. */
const MOST_BRANCHES = 800;
const BRANCH_TEXT = /\b(?:if|for|while|switch)\b|&&|\|\||\?/g;

const BRANCHING = new Set([
  ts.SyntaxKind.IfStatement,
  ts.SyntaxKind.ConditionalExpression,
  ts.SyntaxKind.AmpersandAmpersandToken,
  ts.SyntaxKind.BarBarToken,
  ts.SyntaxKind.QuestionQuestionToken,
  ts.SyntaxKind.QuestionDotToken,
  ts.SyntaxKind.ForStatement,
  ts.SyntaxKind.ForOfStatement,
  ts.SyntaxKind.WhileStatement,
  ts.SyntaxKind.SwitchStatement,
]);

const tailsByFile = new WeakMap<ts.SourceFile, readonly ts.TextRange[]>();

/** In each function or case, what comes after its last affordable branch. */
function tailsOf(file: ts.SourceFile): readonly ts.TextRange[] {
  const tails: ts.TextRange[] = [];
  const counts = new Map<ts.Node, number>();
  const pending: [ts.Node, ts.Node][] =
    (file.text.match(BRANCH_TEXT)?.length ?? 0) < MOST_BRANCHES ? [] : [[file, file]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, around] = next;
    const count = BRANCHING.has(node.kind) ? (counts.get(around) ?? 0) + 1 : 0;
    if (count) counts.set(around, count);
    if (count === MOST_BRANCHES) tails.push({ pos: node.pos, end: around.end });
    const owner = ts.isFunctionLike(node) || ts.isCaseClause(node) ? node : around;
    const children: [ts.Node, ts.Node][] = [];
    node.forEachChild((child) => void children.push([child, owner]));
    for (const child of children.reverse()) pending.push(child);
  }
  return tails;
}

/**
 * Whether asking for the node's type would exceed the checker's own limit on control flow. After that it narrows
 * nothing more, anywhere, for every tool that shares the program.
 */
export function isTooDeepToAsk(node: ts.Node): boolean {
  const file = node.getSourceFile();
  let tails = tailsByFile.get(file);
  if (!tails) tailsByFile.set(file, (tails = tailsOf(file)));
  return tails.some(({ pos, end }) => node.pos >= pos && node.end <= end);
}
