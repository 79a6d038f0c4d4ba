import type * as Parser from "@typescript-eslint/parser";
import type { TSESLint } from "@typescript-eslint/utils";
import { configsAbove, createLintHost, fallbackOptions } from "@watertight/compiler";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import ts from "typescript";

const OUTSIDE_EVERY_PROJECT = /was not found by the project service\. /;

export function typedConfig(): TSESLint.FlatConfig.Config {
  const parser = createRequire(import.meta.filename)("@typescript-eslint/parser") as typeof Parser;

  // `eslint .` lints eslint.config.js and its like too, which few tsconfigs include. They get a program of their own.
  function parseForESLint(code: string, options: Parser.ParserOptions): ReturnType<typeof parser.parseForESLint> {
    try {
      return parser.parseForESLint(code, options);
    } catch (error) {
      if (!options.filePath || !(error instanceof Error && OUTSIDE_EVERY_PROJECT.test(error.message))) throw error;
      const programs = [programOfOneFile(resolve(options.filePath), code)];
      return parser.parseForESLint(code, { ...options, projectService: false, programs });
    }
  }

  return {
    name: "watertight/typed",
    files: ["**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"],
    languageOptions: { parser: { meta: parser.meta, parseForESLint }, parserOptions: { projectService: true } },
  };
}

function programOfOneFile(path: string, code: string): ts.Program {
  const options = fallbackOptions(configsAbove(dirname(path))[0]);
  const disk = createLintHost(options, dirname(path));
  return ts.createProgram([path], options, {
    ...disk,
    getSourceFile: (fileName, format) =>
      resolve(fileName) === path ? ts.createSourceFile(fileName, code, format) : disk.getSourceFile(fileName, format),
  });
}
