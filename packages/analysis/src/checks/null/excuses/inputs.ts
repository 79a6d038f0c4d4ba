// Whether the outside world has any say in a search or a call.
import { declarationOf, isOfLanguage, platformNameOf } from "@watertight/type-utils";
import ts from "typescript";
import { mayRead } from "../../../syntax/behaviour.ts";
import { functionNamedBy } from "../../../syntax/callees.ts";
import { sourceBehind, sourceOfVariable } from "../../../syntax/definitions.ts";
import { isBinary, isPlainName, lastNameOf, rootOf, unwrap } from "../../../syntax/expressions.ts";
import { isAmbient, outermostFunctionOf, type FunctionNode } from "../../../syntax/functions.ts";
import { listBehind } from "../../../syntax/items.ts";
import { startsWithThis } from "../../../syntax/originals.ts";
import { mayBeMutated, writesTo } from "../../../syntax/references.ts";
import { descendantsOf, isInside } from "../../../syntax/walk.ts";
import type { Absence } from "../../../values/nullness.ts";
import { sourceOf } from "../../../values/origin.ts";

const MOST_COPIES = 3;

/** Whether the code reads a parameter of its function, `this`, or a variable that is set from such things. */
function readsInput(program: ts.Program, code: ts.Node, room = MOST_COPIES): boolean {
  const isInput = (node: ts.Node): boolean => {
    if (!ts.isIdentifier(node)) return node.kind === ts.SyntaxKind.ThisKeyword;
    const named = isPlainName(node) ? declarationOf(program, node) : undefined;
    if (!named || isInside(named, code) || isOfLanguage(named)) return false;
    const declaration = ts.isBindingElement(named) ? ts.walkUpBindingElementsAndPatterns(named) : named;
    if (!ts.isVariableDeclaration(declaration)) return ts.isParameter(declaration);
    const { initializer } = declaration;
    if (!initializer || !room || writesTo(program, named).length) return true;
    return ts.isSourceFile(outermostFunctionOf(declaration))
      ? !ts.isSourceFile(outermostFunctionOf(code)) && mayBeMutated(program, named)
      : readsInput(program, initializer, room - 1);
  };
  return descendantsOf(code, isInput).length > 0;
}

/** An object keeps its keys in step with its maps, and a weak map holds notes on objects that the program has met. */
function isOwnKey(program: ts.Program, { expression, arguments: [key] }: ts.CallExpression): boolean {
  const name = platformNameOf(program, expression) ?? "";
  if (!key || !name.endsWith("Map.get")) return false;
  const source = listBehind(program, key) ?? sourceBehind(key);
  const isHandedIn = ts.isIdentifier(source) && declarationOf(program, source)?.parent === outermostFunctionOf(key);
  return name.startsWith("Weak")
    ? !isHandedIn
    : (ts.isNewExpression(source) && !descendantsOf(source, isPlainName).some((each) => isArgument(program, each))) ||
        startsWithThis(source) ||
        isOfOwnState(program, key);
}

/** All that the value is made of, or assigned, comes from the object's own fields. */
function isOfOwnState(program: ts.Program, value: ts.Expression, room = MOST_COPIES): boolean {
  const root = rootOf(unwrap(value));
  if (!ts.isIdentifier(root) || startsWithThis(root))
    return startsWithThis(value) && !descendantsOf(value, isPlainName).some((name) => isArgument(program, name));
  const variable = declarationOf(program, root);
  if (!variable || !room || ts.isSourceFile(outermostFunctionOf(variable))) return false;
  const assigned = writesTo(program, variable).map(({ parent }) => (isBinary(parent, "=") ? parent.right : undefined));
  const start = listBehind(program, root) ?? sourceOfVariable(root);
  const sources = start ? [start, ...assigned] : ts.isVariableDeclaration(variable) ? assigned : [];
  return sources.length > 0 && sources.every((source) => source && isOfOwnState(program, source, room - 1));
}

function isArgument(program: ts.Program, name: ts.Identifier): boolean {
  const declaration = declarationOf(program, name);
  return !!declaration && ts.findAncestor(declaration, ts.isParameter)?.parent === outermostFunctionOf(name);
}

/** `for (const text of validIn(all)) parse(text).major`: the function that has picked the items has tried them. */
function getsPickedItem(program: ts.Program, { expression: callee, arguments: args }: ts.CallExpression): boolean {
  const isPicked = (argument: ts.Expression): boolean => {
    const list = listBehind(program, argument);
    const maker = list && sourceBehind(list);
    const picker = maker && ts.isCallExpression(maker) ? functionNamedBy(program, maker.expression) : undefined;
    return picker !== undefined && mayRead(program, picker, lastNameOf(callee) ?? "");
  };
  return args.some(isPicked);
}

/** Whether all that the function names is its own, the language's, or a function of the project that is as closed. */
function isPure(program: ts.Program, fn: FunctionNode, room = MOST_COPIES): boolean {
  const isKey = (name: ts.Node): boolean => ts.isPropertyAssignment(name.parent) && name.parent.name === name;
  const isClosed = (name: ts.Identifier): boolean => {
    const declaration = declarationOf(program, name);
    if (!declaration || ts.findAncestor(declaration, ts.isImportDeclaration)) return name.text === "undefined";
    const callee = isInside(declaration, fn) ? undefined : functionNamedBy(program, name);
    if (callee) return room > 0 && isPure(program, callee, room - 1);
    return isOfLanguage(declaration) || !(declaration.getSourceFile().isDeclarationFile || isAmbient(declaration));
  };
  return !readsInput(program, fn) && descendantsOf(fn.body, isPlainName).every((name) => isKey(name) || isClosed(name));
}

/** A literal, a constant that holds one, or a choice between such. */
function isWritten(program: ts.Program, node: ts.Expression, room = MOST_COPIES): boolean {
  const value = unwrap(node);
  if (ts.isConditionalExpression(value))
    return [value.whenTrue, value.whenFalse].every((arm) => isWritten(program, arm, room));
  const constant = room ? declarationOf(program, value) : undefined;
  if (!constant || !ts.isVariableDeclaration(constant)) return ts.isLiteralExpression(value);
  return (
    !!constant.initializer && !writesTo(program, constant).length && isWritten(program, constant.initializer, room - 1)
  );
}

/** `parseColour("#fff")` comes out the same on every run, and `themes.get(name) ?? themes.get("plain")` counts on it. */
function isFixedCall(program: ts.Program, call: ts.CallExpression): boolean {
  if (!call.arguments.length || !call.arguments.every((argument) => isWritten(program, argument))) return false;
  const callee = functionNamedBy(program, call.expression);
  if (callee) return isPure(program, callee);
  const isFallback = isBinary(call.parent, "||", "??") && call.parent.right === call;
  return isFallback && platformNameOf(program, call.expression)?.endsWith("Map.get") === true;
}

/**
 * A search of the program's own data for a key of its own comes out the same on every run. And when another module
 * only declares that a call may give null, that is mostly for a state of its object, unless a caller picks the key.
 */
export function takesNoInput(program: ts.Program, { cause, origin, resultOf }: Absence): boolean {
  const { node: source } = sourceOf(origin);
  const call = resultOf ?? source;
  if (!ts.isCallExpression(call)) return false;
  if (isFixedCall(program, call) || (resultOf && getsPickedItem(program, call))) return true;
  if (cause === "lookup") {
    if (!ts.isCallExpression(source)) return false;
    const isSearch = /(Array\.find|RegExp\.exec|String\.match)/.test(platformNameOf(program, source.expression) ?? "");
    return isSearch ? !readsInput(program, call) : isOwnKey(program, source);
  }
  const isRemote = declarationOf(program, call.expression)?.getSourceFile() !== call.getSourceFile();
  const isGiven = (argument: ts.Expression): boolean =>
    !startsWithThis(argument) && readsInput(program, rootOf(argument));
  return cause === "type" && isRemote && !call.arguments.some(isGiven);
}
