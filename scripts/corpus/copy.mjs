import ts from "typescript";

/**
 * A bound program with some texts or options changed. It shares the other files, so they are not parsed again.
 * @param {ts.Program} program
 * @param {Map<string, string>} texts By file name.
 * @param {ts.CompilerOptions} [overrides]
 */
export function copyOf(program, texts, overrides) {
  const options = { ...program.getCompilerOptions(), ...overrides };
  const copy = ts.createProgram(program.getRootFileNames(), options, {
    ...ts.createCompilerHost(options),
    getSourceFile(name, format) {
      const text = texts.get(name);
      if (text !== undefined) return ts.createSourceFile(name, text, format);
      // A package installed twice is loaded once, and the stand-in for its twin cannot be handed back.
      const file = program.getSourceFile(name);
      return file && !("redirectInfo" in file) ? file : ts.createSourceFile(name, ts.sys.readFile(name) ?? "", format);
    },
  });
  copy.getTypeChecker();
  return copy;
}
