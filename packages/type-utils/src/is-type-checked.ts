import ts from "typescript";

/** Whether the compiler reports type errors in the file. The last of its opening directives wins over the options. */
export function isTypeChecked(program: ts.Program, { text, flags }: ts.SourceFile): boolean {
  const directives = (ts.getLeadingCommentRanges(text, 0) ?? []).flatMap(
    ({ pos, end }) => /^\/\/\/?\s*@ts-(no)?check\b/i.exec(text.slice(pos, end))?.[0] ?? [],
  );
  const last = directives.at(-1);
  if (last) return !/nocheck/i.test(last);
  return !(flags & ts.NodeFlags.JavaScriptFile) || program.getCompilerOptions().checkJs === true;
}
