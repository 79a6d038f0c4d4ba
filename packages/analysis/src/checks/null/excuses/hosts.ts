// A framework or a library fills in what a type leaves optional, and calls the project's code in an order of its own.
import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import { platformCalleeOf } from "../../../flow/builtins/index.ts";
import { EARLY_HOOK, MOUNTING_HOOK, RENDERED_HOOK } from "../../../models/vocabulary.ts";
import { functionNamedBy, receiverOf } from "../../../syntax/callees.ts";
import { conditionsAround } from "../../../syntax/conditions.ts";
import { isThis, lastNameOf } from "../../../syntax/expressions.ts";
import {
  containerOf,
  isFunctionLiteral,
  isFunctionNode,
  nameOfFunction,
  outermostFunctionOf,
  runsAtStart,
} from "../../../syntax/functions.ts";
import { literalOf } from "../../../syntax/literals.ts";
import { startsWithThis } from "../../../syntax/originals.ts";
import { referencesTo, referentOf } from "../../../syntax/references.ts";
import { fillingsOf } from "./custom.ts";

function hookNameAround(node: ts.Node): string {
  const fn = outermostFunctionOf(node);
  return (isFunctionNode(fn) ? nameOfFunction(fn) : undefined) ?? "";
}

function isFilledByFirstHook(program: ts.Program, place: ts.Declaration): boolean {
  return fillingsOf(program, place).some(
    ({ left }) => MOUNTING_HOOK.test(hookNameAround(left)) && !conditionsAround(left, containerOf(left)).length,
  );
}

function isDecorated(declaration: ts.Node): boolean {
  const decorators = (ts.canHaveDecorators(declaration) ? ts.getDecorators(declaration) : undefined) ?? [];
  return decorators.length > 0 && !decorators.some((decorator) => /Optional/.test(decorator.expression.getText()));
}

/** `@inject("store") class Page` and `connect(…)(Page)` give a component props that its parents need not pass. */
function isGivenByWrapper(program: ts.Program, read: ts.Node): boolean {
  const owner = ts.findAncestor(read, ts.isClassLike);
  const { expression: holder = read } = read as Partial<ts.PropertyAccessExpression>;
  const whole = ts.isBindingElement(read.parent)
    ? ts.walkUpBindingElementsAndPatterns(read.parent).initializer
    : holder;
  const isWrapped = ({ parent }: ts.Node): boolean => ts.isCallExpression(parent) && parent.arguments.length === 1;
  if (!owner || !whole || !ts.isExpression(whole) || lastNameOf(whole) !== "props" || !startsWithThis(whole))
    return false;
  return isDecorated(owner) || referencesTo(program, owner).some(isWrapped);
}

/** `get("/me", signedIn, (request) => request.user.id)`: what a library hands over is as the calls before have arranged it. */
function isHandedInByHost(program: ts.Program, read: ts.Node): boolean {
  const parameter = ts.isPropertyAccessExpression(read) ? declarationOf(program, read.expression) : undefined;
  if (!parameter || !ts.isParameter(parameter)) return false;
  const { parent: fn } = parameter;
  const { parent: call } = fn;
  if (!isFunctionLiteral(fn) || !ts.isCallExpression(call)) return isDecorated(fn);
  const isBehindOthers = call.arguments.some((argument) => argument.end <= fn.pos && !literalOf(argument));
  const isConfigured = ts.isCallExpression(receiverOf(call) ?? fn) && ts.isExpressionStatement(call.parent);
  return (
    (isBehindOthers || isConfigured) &&
    !functionNamedBy(program, call.expression) &&
    platformCalleeOf(program, call) === undefined
  );
}

/** `read` is where a value that is only declared optional is read, and `use` where it is needed. */
export function isFilledByHost(program: ts.Program, read: ts.Node, use: ts.Node): boolean {
  const hook = hookNameAround(use);
  const place = ts.isIdentifier(read) || ts.isPropertyAccessExpression(read) ? referentOf(program, read) : undefined;
  const isShared =
    place && (ts.isPropertyDeclaration(place) || (ts.isVariableDeclaration(place) && runsAtStart(place)));
  // By then a renderer has set the references to its elements.
  const member = ts.isCallExpression(read) ? read.expression : read;
  if (RENDERED_HOOK.test(hook) && ts.isPropertyAccessExpression(member) && isThis(member.expression)) return true;
  if (isShared && !EARLY_HOOK.test(hook) && (isDecorated(place) || isFilledByFirstHook(program, place))) return true;
  return isGivenByWrapper(program, read) || isHandedInByHost(program, read);
}
