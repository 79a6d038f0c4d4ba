// A signature invites callers to leave a parameter out, and the body needs it. Either of the two can give way.
import { presentMembersOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import type { Suggestion } from "../../../finding.ts";
import { insertAt, replace, suggest } from "../../../reporting/edits.ts";
import { quote } from "../../../reporting/wording.ts";
import { usesAround } from "../../../syntax/entry-points.ts";
import { isAccess, isBinary, linksAfter, wrapped } from "../../../syntax/expressions.ts";
import { containerOf, isFunctionNode, outermostFunctionOf } from "../../../syntax/functions.ts";
import { referencesTo } from "../../../syntax/references.ts";
import { isChecked } from "../../../syntax/tests.ts";
import type { Absence } from "../../../values/nullness.ts";
import { sourceOf } from "../../../values/origin.ts";
import { defaultFor } from "./defaults.ts";

/** Whether `{}` has the type, and the function can do without each of its properties. */
function takesEmptyObject(program: ts.Program, parameter: ts.ParameterDeclaration, type: ts.Type): boolean {
  const [only, another] = presentMembersOf(type);
  const properties = only && !another && only.flags & ts.TypeFlags.Object ? only.getProperties() : [];
  const needsProperty = (use: ts.Expression): boolean => {
    const [read, next] = linksAfter(wrapped(use));
    const { parent } = wrapped(use);
    const pattern =
      ts.isVariableDeclaration(parent) && ts.isObjectBindingPattern(parent.name) ? parent.name : undefined;
    const isNeeded = (part: ts.BindingElement): boolean =>
      !part.initializer &&
      referencesTo(program, part)
        .slice(0, 1)
        .some((name) => isAccess(name.parent) && !isChecked(name));
    if (pattern) return pattern.elements.some(isNeeded);
    return read !== undefined && isAccess(read) && next !== undefined && !next.questionDotToken;
  };
  return (
    properties.length > 0 &&
    properties.every(({ flags }) => flags & ts.SymbolFlags.Optional) &&
    !referencesTo(program, parameter).some(needsProperty)
  );
}

/** A step or a divisor cannot be 0, and an empty list has no item to read. */
function needsSubstance(use: ts.Expression): boolean {
  const outer = wrapped(use);
  const { parent } = outer;
  if (ts.isElementAccessExpression(parent))
    return parent.expression === outer && ts.isNumericLiteral(parent.argumentExpression);
  const isStep = ts.isForStatement(parent.parent) && parent.parent.incrementor === parent;
  return isStep || (isBinary(parent, "/", "%") && parent.right === outer);
}

function giveDefault(program: ts.Program, parameter: ts.ParameterDeclaration, mark: ts.Node): Suggestion | undefined {
  const type = parameter.type && typeOf(program, parameter.type);
  const value = type && (takesEmptyObject(program, parameter, type) ? "{}" : defaultFor(program, type));
  return value && !referencesTo(program, parameter).some(needsSubstance)
    ? suggest(
        `Let ${quote(parameter.name)} default to ${quote(value)}`,
        replace(mark, ""),
        insertAt(parameter.end, ` = ${value}`),
      )
    : undefined;
}

function makeRequired(program: ts.Program, parameter: ts.ParameterDeclaration, mark: ts.Node): Suggestion | undefined {
  const { parent: fn } = parameter;
  const index = fn.parameters.indexOf(parameter);
  const passesIt = (use: ts.Expression): boolean => {
    const { parent: call } = wrapped(use);
    return ts.isCallOrNewExpression(call) && (call.arguments?.length ?? 0) > index;
  };
  const canBeRequired =
    outermostFunctionOf(fn) === fn &&
    !fn.parameters.slice(0, index).some(({ questionToken }) => questionToken) &&
    !referencesTo(program, parameter).some(isChecked) &&
    usesAround(program, parameter)?.every(passesIt);
  return canBeRequired ? suggest(`Make ${quote(parameter.name)} required`, replace(mark, "")) : undefined;
}

export function repairsOfParameter(program: ts.Program, use: ts.Node, { origin, empty }: Absence): Suggestion[] {
  const { parent: parameter } = sourceOf(origin).node;
  if (empty !== "undefined" || !ts.isParameter(parameter) || !parameter.questionToken) return [];
  if (!isFunctionNode(containerOf(parameter)) || parameter.getSourceFile() !== use.getSourceFile()) return [];
  const { questionToken: mark } = parameter;
  return [giveDefault(program, parameter, mark), makeRequired(program, parameter, mark)].filter(
    (each) => each !== undefined,
  );
}
