import { ruleId } from "@watertight/analysis";
import ts from "typescript";
import { diagnosticOf, settingsDiagnostics, shownFindings } from "./diagnostics.ts";
import { readSettings } from "./settings.ts";

/** The part of ts-patch's `TransformerExtras` that we use. */
export interface Build {
  readonly addDiagnostic: (diagnostic: ts.Diagnostic) => unknown;
}

const checked = new WeakSet<ts.Program>();

/** Reports on the whole program, once, so that builds which emit few files or none are covered. Changes nothing. */
export function createTransformer(
  program: ts.Program,
  config: object,
  build: Build,
): ts.TransformerFactory<ts.SourceFile> {
  if (!checked.has(program)) {
    checked.add(program);
    report(program, config, build);
  }
  return () => (file) => file;
}

function report(program: ts.Program, config: object, build: Build): void {
  const settings = readSettings(config);
  const files = program.getSourceFiles().filter((file) => !program.isSourceFileFromExternalLibrary(file));
  const diagnostics = files.flatMap((file) =>
    shownFindings(program, file, settings).map((finding) => {
      // A build prints no source beside the code, so the message names the rule.
      const named = { ...finding, message: `${finding.message} (${ruleId(finding.rule)})` };
      return diagnosticOf(program, file, named, settings);
    }),
  );
  for (const diagnostic of [...settingsDiagnostics(settings), ...diagnostics]) {
    // Any diagnostic fails a build, whatever its category.
    if (diagnostic.category === ts.DiagnosticCategory.Error) build.addDiagnostic(diagnostic);
    else ts.sys.write(ts.formatDiagnostic(diagnostic, ts.createCompilerHost({})));
  }
}
