import ts from "typescript";

const DEFAULTS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.Preserve,
  resolveJsonModule: true,
  types: ["node"],
};

/**
 * The options for a file that no tsconfig includes: those of the nearest one, over defaults that read any modern code.
 * Without one `strict` is off, since no compiler run reports what `strict` would catch.
 */
export function fallbackOptions(nearestConfig: string | undefined): ts.CompilerOptions {
  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic: () => undefined };
  const nearest = nearestConfig ? ts.getParsedCommandLineOfConfigFile(nearestConfig, {}, host)?.options : undefined;
  return { ...DEFAULTS, ...(nearest ?? { strict: false }), allowJs: true };
}
