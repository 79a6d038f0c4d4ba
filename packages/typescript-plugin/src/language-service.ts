import ts from "typescript";
import { RULE_CODES } from "./codes.ts";
import { diagnosticOf, settingsDiagnostics, shownFindings } from "./diagnostics.ts";
import { announceFixableCodes, quickFixesOf } from "./quick-fixes.ts";
import { type PluginSettings, readSettings } from "./settings.ts";

const stateByProject = new WeakMap<ts.server.Project, { settings: PluginSettings }>();

export function decorateLanguageService(info: ts.server.PluginCreateInfo): ts.LanguageService {
  const { project, languageService: service, languageServiceHost: host } = info;
  const settings = readSettings(info.config as object);

  // When tsconfig.json changes, the server asks again, with the service that is already decorated.
  const earlier = stateByProject.get(project);
  if (earlier) {
    earlier.settings = settings;
    return service;
  }
  const state = { settings };
  stateByProject.set(project, state);
  announceFixableCodes();

  function throwIfCancelled(): void {
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- the server tells a cancellation by this class
    if (host.getCancellationToken?.().isCancellationRequested()) throw new ts.OperationCanceledException();
  }

  /** What we add to an answer of the compiler's. A fault of ours must not cost the user that answer. */
  function additions<T>(fileName: string, compute: (program: ts.Program, file: ts.SourceFile) => T[]): T[] {
    try {
      const program = service.getProgram();
      const file = program?.getSourceFile(fileName);
      return program && file ? compute(program, file) : [];
    } catch (error) {
      if (error instanceof ts.OperationCanceledException) throw error;
      const detail = error instanceof Error ? error.stack : String(error);
      project.projectService.logger.msg(`Watertight failed on ${fileName}: ${detail ?? ""}`, ts.server.Msg.Err);
      return [];
    }
  }

  return {
    ...service,
    getSemanticDiagnostics: (fileName) => [
      ...service.getSemanticDiagnostics(fileName),
      ...additions(fileName, (program, file) => [
        ...settingsDiagnostics(state.settings, file),
        ...shownFindings(program, file, state.settings, throwIfCancelled).map((finding) =>
          diagnosticOf(program, file, finding, state.settings),
        ),
      ]),
    ],
    getCodeFixesAtPosition: (fileName, start, end, codes, ...rest) => [
      ...service.getCodeFixesAtPosition(fileName, start, end, codes, ...rest),
      ...additions(fileName, (program, file) => {
        if (!Object.values(RULE_CODES).some((code) => codes.includes(code))) return [];
        const touched = shownFindings(program, file, state.settings, throwIfCancelled).filter(
          (finding) => codes.includes(RULE_CODES[finding.rule]) && finding.start <= end && start <= finding.end,
        );
        // Editors ask with a diagnostic's own span, which may hold other findings.
        const exact = touched.filter((finding) => finding.start === start && finding.end === end);
        return (exact.length > 0 ? exact : touched).flatMap((finding) => quickFixesOf(file, finding));
      }),
    ],
  };
}
