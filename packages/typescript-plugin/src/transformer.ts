import { ruleId } from "@watertight/analysis";
import ts from "typescript";
import { diagnosticOf, settingsDiagnostics, shownFindings, SOURCE } from "./diagnostics.ts";
import { type PluginSettings, readSettings } from "./settings.ts";

/** The part of ts-patch's `TransformerExtras` that we use. */
export interface Build {
  readonly diagnostics: readonly ts.Diagnostic[];
  readonly addDiagnostic: (diagnostic: ts.Diagnostic) => unknown;
  readonly removeDiagnostic: (index: number) => void;
}

const warnedAbout = new WeakSet<ts.SourceFile>();

/**
 * Reports on each file as it is emitted, and changes nothing. An incremental build emits one file at a time and
 * remembers what was reported as that file's, so what we said of the file before must be taken back first.
 */
export function createTransformer(
  program: ts.Program,
  config: object,
  build: Build,
): ts.TransformerFactory<ts.SourceFile> {
  for (let index = build.diagnostics.length - 1; index >= 0; index--) {
    if (build.diagnostics[index]?.source === SOURCE) build.removeDiagnostic(index);
  }
  const settings = readSettings(config);
  for (const diagnostic of settingsDiagnostics(settings)) build.addDiagnostic(diagnostic);

  const { noEmit, emitDeclarationOnly } = program.getCompilerOptions();
  // These builds pass no file to a transformer.
  if (noEmit || emitDeclarationOnly) {
    const ownFiles = program.getSourceFiles().filter((file) => !program.isSourceFileFromExternalLibrary(file));
    for (const file of ownFiles) report(program, file, settings, build);
  }
  return () => (emitted) => {
    // An earlier transformer may have replaced the file with a copy that the checker does not know.
    const file = program.getSourceFile(emitted.fileName);
    if (file) report(program, file, settings, build);
    return emitted;
  };
}

function report(program: ts.Program, file: ts.SourceFile, settings: PluginSettings, build: Build): void {
  for (const finding of shownFindings(program, file, settings)) {
    // A build prints only the code, so the message names the rule.
    const named = { ...finding, message: `${finding.message} (${ruleId(finding.rule)})` };
    const diagnostic = diagnosticOf(program, file, named, settings);
    // Any diagnostic fails a build, whatever its category, so a warning is only printed.
    if (diagnostic.category === ts.DiagnosticCategory.Error) build.addDiagnostic(diagnostic);
    else if (!warnedAbout.has(file)) ts.sys.write(ts.formatDiagnostic(diagnostic, ts.createCompilerHost({})));
  }
  warnedAbout.add(file);
}
