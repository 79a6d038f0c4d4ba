import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { Finding, Span } from "@watertight/analysis";
import type ts from "typescript";

/** Skips what a message quotes, which may well hold the same words. */
const LINE_REFERENCE = /`[^`]*`|\bline (\d+)/g;

/**
 * For a `.vue` file the compiler sees only the script blocks, joined and reordered. This moves findings to where ESLint
 * has the same code, by way of the top-level statements, which both know.
 */
export function placeInHostFile(
  findings: readonly Finding[],
  file: ts.SourceFile,
  sourceCode: Readonly<TSESLint.SourceCode>,
  compilerNodeOf: (node: TSESTree.Node) => ts.Node | undefined,
): readonly Finding[] {
  if (findings.length === 0 || file.text === sourceCode.text) return findings;
  const statements = sourceCode.ast.body.flatMap((statement) => {
    const node = compilerNodeOf(statement);
    return node ? { start: node.getStart(), end: node.end, shift: statement.range[0] - node.getStart() } : [];
  });

  /** Nothing for code that the parser made up. */
  function move<Placed extends Span>(span: Placed): Placed[] {
    const text = file.text.slice(span.start, span.end);
    const distance = ({ start, end }: Span) => Math.max(start - span.start, span.start - end, 0);
    const nearest = statements
      .toSorted((a, b) => distance(a) - distance(b))
      .find(({ shift }) => sourceCode.text.startsWith(text, span.start + shift));
    return nearest ? [{ ...span, start: span.start + nearest.shift, end: span.end + nearest.shift }] : [];
  }

  function renumber(reference: string, line: string | undefined): string {
    const start = file.getLineStarts()[Number(line) - 1];
    if (start === undefined) return reference;
    const [moved] = move({ start, end: file.getLineEndOfPosition(start) });
    return moved ? `line ${sourceCode.getLocFromIndex(moved.end).line}` : reference;
  }

  return findings.flatMap(move).map((finding) => ({
    ...finding,
    message: finding.message.replace(LINE_REFERENCE, renumber),
    suggestions: finding.suggestions.flatMap((suggestion) => {
      const edits = suggestion.edits.flatMap(move);
      return edits.length === suggestion.edits.length ? { ...suggestion, edits } : [];
    }),
  }));
}
