import { spellTypes, type TypeImport } from "@watertight/type-utils";
import ts from "typescript";
import type { Suggestion, TextEdit } from "../../../finding.ts";
import { insertAt, isJavaScript, newlineOf, suggest } from "../../../reporting/edits.ts";

/** Writes types at one place, and adds to a suggestion the imports that they need. */
export class TypeWriter {
  private readonly imports: TypeImport[] = [];
  private isComplete = true;

  constructor(
    private readonly program: ts.Program,
    private readonly location: ts.Node,
  ) {}

  /** The union of the types. If it cannot be written here, there will be no suggestion. */
  readonly spell = (...types: ts.Type[]): string => {
    const spelling = spellTypes(this.program, types, this.location);
    this.isComplete &&= spelling !== undefined;
    this.imports.push(...(spelling?.imports ?? []));
    return spelling?.text ?? "";
  };

  suggest(message: string, edits: readonly TextEdit[] | undefined): Suggestion[] {
    const file = this.location.getSourceFile();
    if (!this.isComplete || !edits?.length || (isJavaScript(file) && this.imports.length > 0)) return [];
    return [suggest(message, ...importEdits(file, this.imports), ...edits)];
  }
}

function importEdits(file: ts.SourceFile, imports: readonly TypeImport[]): TextEdit[] {
  if (imports.length === 0) return [];
  const last = file.statements.findLast(ts.isImportDeclaration);
  const mark = last?.moduleSpecifier.getText().startsWith("'") ? "'" : '"';
  const end = !last || last.getText().endsWith(";") ? ";" : "";
  const lines = [...new Set(imports.map(({ from }) => from))].map((from) => {
    const names = new Set(imports.filter((each) => each.from === from).map(({ name }) => name));
    return `import type { ${[...names].sort().join(", ")} } from ${mark}${from}${mark}${end}`;
  });
  const newline = newlineOf(file);
  // After an import, so that a comment at the top of the file stays there.
  if (last)
    return [
      insertAt(
        ts.getTrailingCommentRanges(file.text, last.end)?.at(-1)?.end ?? last.end,
        newline + lines.join(newline),
      ),
    ];
  const first = file.statements.find((each) => !ts.isExpressionStatement(each) || !ts.isStringLiteral(each.expression));
  return [insertAt(first?.getStart(file, true) ?? 0, lines.join(newline) + newline + newline)];
}
