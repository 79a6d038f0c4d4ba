// A server uses all its own functions, so its entry points are its routes. No rule of the program limits what a request holds.
import { primitiveKindOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { callOf, receiverOf } from "./callees.ts";
import { forksOnWayTo, MOST_FORKS } from "./conditions.ts";
import { isAccess, isPlainName, lastNameOf, unwrap } from "./expressions.ts";
import { containerOf, holderOf, isFunctionLiteral, isFunctionNode } from "./functions.ts";
import { pathFromItem } from "./items.ts";
import { literalTextOf } from "./literals.ts";
import { mentionsInProject } from "./project-mentions.ts";
import { bindingOf } from "./scopes.ts";
import { repeatsOf } from "./spelling.ts";
import { descendantsOf, isInside } from "./walk.ts";
import { writesIn } from "./writes.ts";

const MOST_CALLS = 3;
const MOST_USES = 8;
const MOST_COPIES = 2;

/** The parts of a request that its sender chooses. Others, such as its `user`, are the program's own. */
const SENT_PART = /^(params|query|searchParams|body|headers)$/;

/** `get("/users", handler)`. A function before the handler may have refused the request. */
function isRouteHandler(fn: ts.Node): boolean {
  const { parent: call } = fn;
  if (!isFunctionLiteral(fn) || !ts.isCallExpression(call) || call.arguments.at(-1) !== fn) return false;
  const texts = call.arguments.slice(0, -1).map(literalTextOf);
  return texts.every((text) => text !== undefined) && !!texts.at(-1)?.startsWith("/");
}

interface Reading {
  readonly parameter: ts.ParameterDeclaration;
  /** The name of the property that is read first. */
  readonly part?: string;
}

/** The parameters that a value is read from. An object that a call gives is the program's own, whatever picked it. */
function readingsBehind(program: ts.Program, value: ts.Expression, room = MOST_COPIES): Reading[] {
  return descendantsOf(value, isPlainName).flatMap((name): Reading[] => {
    const named = bindingOf(name)?.declaration;
    const declaration = named && ts.isBindingElement(named) ? ts.walkUpBindingElementsAndPatterns(named) : named;
    if (!declaration || isInside(declaration, value)) return [];
    if (ts.isParameter(declaration)) {
      const [part] = pathFromItem(program, isAccess(name.parent) ? name.parent : name)
        .split(".")
        .slice(1);
      return [{ parameter: declaration, part }];
    }
    const source = room && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
    const isPart = source && (!writesIn(source).calls.length || primitiveKindOf(typeOf(program, name)) === "string");
    return isPart ? readingsBehind(program, source, room - 1) : [];
  });
}

/** An earlier call or test that is given the same value may have refused it, or made its entry. */
function isLookedAtFirst(value: ts.Expression): boolean {
  const looksAt = (twin: ts.Node): boolean =>
    twin.end <= value.pos && ts.isCallExpression(twin.parent) && twin.parent.expression !== twin;
  return repeatsOf(unwrap(value), containerOf(value)).some(looksAt);
}

function isSent(program: ts.Program, value: ts.Expression, place: ts.Node, forks: number, calls: number): boolean {
  const isOpen = ({ parameter, part }: Reading): boolean => {
    const { parent: fn } = parameter;
    const left = forks - forksOnWayTo(place).filter((fork) => isInside(fork, fn)).length;
    if (left < 0) return false;
    if (isRouteHandler(fn)) return parameter === fn.parameters[0] && (part === undefined || SENT_PART.test(part));
    const uses = calls && isFunctionNode(fn) ? mentionsInProject(program, holderOf(fn)) : [];
    return uses.slice(0, MOST_USES).some((use) => {
      const argument = callOf(use)?.arguments[fn.parameters.indexOf(parameter)];
      return !!argument && isSent(program, argument, argument, left, calls - 1);
    });
  };
  return !isLookedAtFirst(value) && readingsBehind(program, value).some(isOpen);
}

/** Whether what a search looks for, or the text that it matches, comes from a request, past few branches. */
export function isFedByRequest(program: ts.Program, search: ts.Node, use: ts.Node): boolean {
  if (!ts.isCallExpression(search)) return false;
  const text = lastNameOf(search.expression) === "match" ? receiverOf(search) : undefined;
  return (text ? [text] : search.arguments).some((input) => isSent(program, input, use, MOST_FORKS, MOST_CALLS));
}
