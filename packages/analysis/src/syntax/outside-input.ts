// An application uses all its own functions, so its entry points are its handlers: of events, requests and commands.
import { primitiveKindOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { REGISTERING_CALL } from "../models/vocabulary.ts";
import { callOf, receiverOf } from "./callees.ts";
import { forksOnWayTo, MOST_FORKS } from "./conditions.ts";
import { isAccess, isBinary, isPlainName, lastNameOf } from "./expressions.ts";
import { holderOf, isFunctionLiteral, isFunctionNode } from "./functions.ts";
import { literalTextOf } from "./literals.ts";
import { mentionsInProject } from "./project-mentions.ts";
import { bindingOf } from "./scopes.ts";
import { descendantsOf, isInside } from "./walk.ts";
import { writesIn } from "./writes.ts";

const MOST_CALLS = 3;
const MOST_USES = 8;
const MOST_COPIES = 2;

/** A function that is entered under a written name, as in `on("click", …)` and `get("/users", …)`, or set as `onclick`. */
function isHandler(fn: ts.Node): boolean {
  if (!isFunctionLiteral(fn)) return false;
  const { parent } = fn;
  if (isBinary(parent, "=")) return isAccess(parent.left) && /^on[a-z]+$/.test(lastNameOf(parent.left) ?? "");
  if (!ts.isCallExpression(parent) || parent.arguments.at(-1) !== fn || !isAccess(parent.expression)) return false;
  const hasName = parent.arguments.some((argument) => literalTextOf(argument) !== undefined);
  return hasName && REGISTERING_CALL.test(lastNameOf(parent.expression) ?? "");
}

/** The parameters that a value is read from. An object that a call gives is the program's own, whatever picked it. */
function parametersBehind(program: ts.Program, value: ts.Expression, room = MOST_COPIES): ts.ParameterDeclaration[] {
  return descendantsOf(value, isPlainName).flatMap((name) => {
    const named = bindingOf(name)?.declaration;
    const declaration = named && ts.isBindingElement(named) ? ts.walkUpBindingElementsAndPatterns(named) : named;
    if (!declaration || isInside(declaration, value)) return [];
    if (ts.isParameter(declaration)) return [declaration];
    const source = room && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
    const isPart = source && (!writesIn(source).calls.length || primitiveKindOf(typeOf(program, name)) === "string");
    return isPart ? parametersBehind(program, source, room - 1) : [];
  });
}

function isFed(program: ts.Program, value: ts.Expression, place: ts.Node, forks: number, calls: number): boolean {
  return parametersBehind(program, value).some((parameter) => {
    const { parent: fn } = parameter;
    const left = forks - forksOnWayTo(place).filter((fork) => isInside(fork, fn)).length;
    if (left < 0 || isHandler(fn)) return left >= 0 && parameter === fn.parameters[0];
    const uses = calls && isFunctionNode(fn) ? mentionsInProject(program, holderOf(fn)) : [];
    return uses.slice(0, MOST_USES).some((use) => {
      const argument = callOf(use)?.arguments[fn.parameters.indexOf(parameter)];
      return !!argument && isFed(program, argument, argument, left, calls - 1);
    });
  });
}

/** Whether what a search looks for, or looks in, comes from the first argument of a handler, past few branches. */
export function isFedFromOutside(program: ts.Program, search: ts.Node, use: ts.Node): boolean {
  if (!ts.isCallExpression(search)) return false;
  const receiver = receiverOf(search);
  const inputs = [...search.arguments, ...(receiver ? [receiver] : [])];
  return inputs.some((input) => isFed(program, input, use, MOST_FORKS, MOST_CALLS));
}
