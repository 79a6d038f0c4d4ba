import * as analysis from "@watertight/analysis";
import { bindFiles } from "@watertight/type-utils";
import type ts from "typescript";
import type * as Api from "../public.d.cts";

export const findingsOf: typeof Api.findingsOf = (program, file, preset = "recommended") => {
  assertPartOf(program, file);
  if (!Object.hasOwn(analysis.PRESETS, preset)) throw new TypeError('The preset must be "recommended" or "strict".');
  return analysis.findingsOf(program, file, analysis.presetSettings(preset));
};

export const rangeOf: typeof Api.rangeOf = (program, expression) => {
  assertPartOf(program, expression);
  const { min, max, integer, nan } = analysis.rangeOf(program, expression);
  return { min, max, integer, nan };
};

export const nullnessOf: typeof Api.nullnessOf = (program, expression) => {
  assertPartOf(program, expression);
  return analysis.nullnessOf(program, expression);
};

export const anyOriginOf: typeof Api.anyOriginOf = (program, expression) => {
  assertPartOf(program, expression);
  return analysis.anyOriginOf(program, expression);
};

/** An ESTree node, or one from an older program, is an easy mistake that would otherwise get a wrong answer. */
function assertPartOf(program: ts.Program, node: ts.Node): void {
  bindFiles(program);
  const file = "getSourceFile" in Object(node) && node.getSourceFile();
  if (!file || program.getSourceFile(file.fileName) !== file) {
    throw new TypeError("Expected a TypeScript node of this program. In a rule, get it from `esTreeNodeToTSNodeMap`.");
  }
}
