// The expressions whose values go into a property or a collection.
import { declarationOf, expectedTypeOf, hasProperty, parametersOf } from "@watertight/type-utils";
import ts from "typescript";
import { ADDING_METHODS } from "../models/mutators.ts";
import { callOf, functionNamedBy } from "./callees.ts";
import { isAccess, isAssignment, textOfName, unwrap, wrapped } from "./expressions.ts";
import { usesThroughCopies } from "./field-copies.ts";
import { isFunctionNode, nameOfFunction, type FunctionNode } from "./functions.ts";
import { referencesTo, referentOf, writesTo } from "./references.ts";

/** Where to look for a name. */
export type Search = (name: string) => readonly ts.Expression[];

/** The right side of a plain or a logical assignment, and else the whole of one that computes. */
function assignedTo(target: ts.Expression): ts.Expression | undefined {
  const { parent } = wrapped(target);
  if (!isAssignment(parent) || parent.left !== wrapped(target)) return undefined;
  return /^(\?\?|\|\||&&)?=$/.test(parent.operatorToken.getText()) ? parent.right : parent;
}

/** What is given under this name, in a literal or by an assignment. */
export function givenAs(mention: ts.Expression): ts.Expression | undefined {
  const { parent } = mention;
  if (ts.isPropertyAssignment(parent) && parent.name === mention) return parent.initializer;
  if (ts.isShorthandPropertyAssignment(parent) && parent.name === mention) return mention;
  return isAccess(mention) ? assignedTo(mention) : undefined;
}

/** Whether a mention that `givenAs` accepts is of this property. A literal in a plain variable goes by where that is used. */
export function givesProperty(program: ts.Program, mention: ts.Expression, property: ts.Declaration): boolean {
  if (isAccess(mention)) return referentOf(program, mention) === property;
  const { parent: literal } = mention.parent;
  if (mention.parent === property || !ts.isObjectLiteralExpression(literal)) return mention.parent === property;
  const { parent: holder } = literal;
  const places = ts.isVariableDeclaration(holder) && !holder.type ? referencesTo(program, holder) : [literal];
  return places.some((place) => {
    const type = expectedTypeOf(program, place);
    return type !== undefined && hasProperty(type, textOfName(mention) ?? "", property);
  });
}

/** An item that goes into a collection, and the key that it goes under. */
export interface Put {
  readonly item: ts.Expression;
  readonly key?: ts.Expression;
}

function putsAt(collection: ts.Expression): Put[] {
  const { parent: access } = wrapped(collection);
  if (!isAccess(access) || access.expression !== wrapped(collection)) return [];
  if (ts.isElementAccessExpression(access)) {
    const item = assignedTo(access);
    return item ? [{ item, key: access.argumentExpression }] : [];
  }
  const args = callOf(access)?.arguments ?? [];
  const [key, item] = args;
  if (access.name.text === "set") return item ? [{ item, key }] : [];
  return ADDING_METHODS.has(access.name.text) ? args.map((each) => ({ item: each })) : [];
}

/** All that its own file puts into the list, set, map or record that a variable or a field holds. */
export function putsInto(program: ts.Program, holder: ts.Declaration): Put[] {
  return usesThroughCopies(program, holder).flatMap(putsAt);
}

/** The name that its calls end in. */
export function calleeNameOf(fn: FunctionNode): string | undefined {
  return ts.isConstructorDeclaration(fn) ? fn.parent.name?.text : nameOfFunction(fn);
}

/** The arguments that are passed for a parameter. */
export function argumentsFor(program: ts.Program, parameter: ts.ParameterDeclaration, search: Search): ts.Expression[] {
  const { parent: fn } = parameter;
  if (!isFunctionNode(fn)) return [];
  const index = parametersOf(fn).indexOf(parameter);
  return search(calleeNameOf(fn) ?? "").flatMap((callee) => {
    const { parent: call } = callee;
    const isCalled = ts.isCallOrNewExpression(call) && call.expression === callee;
    const argument = isCalled ? call.arguments?.[index] : undefined;
    return argument && functionNamedBy(program, callee) === fn ? argument : [];
  });
}

/** The expression or, if it only hands on a parameter, what the callers pass for that. */
export function withArguments(program: ts.Program, given: ts.Expression, search: Search): ts.Expression[] {
  const source = ts.isIdentifier(unwrap(given)) ? declarationOf(program, unwrap(given)) : undefined;
  const isHandedOn = source !== undefined && ts.isParameter(source) && !writesTo(program, source).length;
  const passed = isHandedOn ? argumentsFor(program, source, search) : [];
  return passed.length ? passed : [given];
}
