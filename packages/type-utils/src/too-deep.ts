import ts from "typescript";

/** The checker recurses about twice for each branch that it looks back over, and gives up at a depth of 2,000. */
const MOST_BRANCHES = 800;
/** For each of those it looks a key's name up through all the branches around, so a chain of `else if` takes cubic time. */
const DEEPEST_BRANCH = 150;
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

/** In each function or case, what comes after its last affordable branch, and what is nested deeper than that. */
function tailsOf(file: ts.SourceFile): readonly ts.TextRange[] {
  if ((file.text.match(BRANCH_TEXT)?.length ?? 0) < DEEPEST_BRANCH) return [];
  const tails: ts.TextRange[] = [];
  const counts = new Map<ts.Node, number>();
  const pending = [{ node: file as ts.Node, around: file as ts.Node, depth: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, around } = next;
    const count = BRANCHING.has(node.kind) ? (counts.get(around) ?? 0) + 1 : 0;
    const depth = count ? next.depth + 1 : next.depth;
    if (count) counts.set(around, count);
    if (count === MOST_BRANCHES) tails.push({ pos: node.pos, end: around.end });
    if (count && depth === DEEPEST_BRANCH) tails.push(node);
    const owner = ts.isFunctionLike(node) || ts.isCaseClause(node) ? node : around;
    const children: ts.Node[] = [];
    node.forEachChild((child) => void children.push(child));
    for (const child of children.reverse()) pending.push({ node: child, around: owner, depth });
  }
  return tails;
}

/**
 * Whether asking for the node's type would take minutes, or exceed the checker's own limit on control flow. After that
 * it narrows nothing more, anywhere, for every tool that shares the program.
 */
export function isTooDeepToAsk(node: ts.Node): boolean {
  const file = node.getSourceFile();
  let tails = tailsByFile.get(file);
  if (!tails) tailsByFile.set(file, (tails = tailsOf(file)));
  return tails.some(({ pos, end }) => node.pos >= pos && node.end <= end);
}
