// A server uses all its own functions, so its entry points are its routes. No rule of the program limits what a request holds.
import ts from "typescript";
import { callOf, receiverOf } from "./callees.ts";
import { forksOnWayTo, MOST_FORKS } from "./conditions.ts";
import { isAccess, lastNameOf, textOfName, unwrap } from "./expressions.ts";
import { factsAt, fallbackIn } from "./facts.ts";
import { holderOf, isFunctionLiteral, isFunctionNode, type FunctionNode } from "./functions.ts";
import { literalTextOf } from "./literals.ts";
import { accessesOfName } from "./mentions.ts";
import { readingsOf } from "./operations.ts";
import { mentionsInProject } from "./project-mentions.ts";
import { resultsOf } from "./results.ts";
import { bindingOf } from "./scopes.ts";
import { isInside } from "./walk.ts";

const MOST_CALLS = 3;
const MOST_USES = 8;
const MOST_COPIES = 3;

/** The parts of a request that its sender chooses. Others, such as its `user`, are the program's own. */
const SENT_PART = /^(params|query|searchParams|body|headers)$/;
const ROUTING_METHOD = /^(get|post|put|patch|delete|all|add|route)$/;
const PLAIN_PATH = /^\/[^(]*$/;

/** `get("/users", handler)`. Middleware before the handler, or a pattern in the path, may have refused the request. */
function isRouteHandler(fn: ts.Node): boolean {
  const { parent: call } = fn;
  if (!isFunctionLiteral(fn) || !ts.isCallExpression(call) || call.arguments.at(-1) !== fn) return false;
  const texts = call.arguments.slice(0, -1).map(literalTextOf);
  const guardsPath = (use: ts.Expression): boolean => literalTextOf(callOf(use)?.arguments[0]) !== undefined;
  return (
    ROUTING_METHOD.test(lastNameOf(call.expression) ?? "") &&
    texts.every((text) => text !== undefined) &&
    PLAIN_PATH.test(texts.at(-1) ?? "") &&
    !accessesOfName(fn.getSourceFile(), "use").some(guardsPath)
  );
}

/** A value that is read from a parameter, with the names of the properties on the way. */
interface Reading {
  readonly parameter: ts.ParameterDeclaration;
  readonly path: readonly string[];
}

/** What only changes the form of a value, or picks a part of it by a written name. */
const PASSES_ON = /^(trim|toLowerCase|toUpperCase|toString|get)$/;

/** An earlier test or statement that mentions the name may have refused the value, or made its entry. */
function isLookedAtFirst(name: ts.Identifier): boolean {
  const looksAt = (use: ts.Node): boolean => {
    const statement = ts.findAncestor(use, ts.isStatement);
    const isAside =
      !!statement && (ts.isExpressionStatement(statement) || ts.isIfStatement(statement)) && !isInside(name, statement);
    return use.end <= name.pos && (isAside || factsAt(name).some(({ test }) => isInside(use, test)));
  };
  return bindingOf(name)?.uses.some(looksAt) ?? true;
}

function readingOf(value: ts.Expression, room = MOST_COPIES): Reading | undefined {
  const node = unwrap(fallbackIn(value)?.value ?? value);
  const further = (owner: ts.Expression | undefined, ...names: string[]): Reading | undefined => {
    const reading = owner && readingOf(owner, room);
    return reading && { ...reading, path: [...reading.path, ...names] };
  };
  if (isAccess(node)) return further(node.expression, lastNameOf(node) ?? "");
  if (ts.isCallExpression(node)) {
    const name = lastNameOf(node.expression) ?? "";
    return /^(Number|String|parseInt)$/.test(name)
      ? further(node.arguments[0])
      : further(PASSES_ON.test(name) ? receiverOf(node) : undefined);
  }
  const { declaration, isAssigned } = bindingOf(node) ?? {};
  if (!declaration || isAssigned || !room || !ts.isIdentifier(node) || isLookedAtFirst(node)) return undefined;
  const path: string[] = [];
  let holder = declaration;
  for (; ts.isBindingElement(holder); holder = holder.parent.parent)
    path.unshift(textOfName(holder.propertyName ?? holder.name) ?? "");
  if (ts.isParameter(holder)) return { parameter: holder, path };
  const source = ts.isVariableDeclaration(holder) && holder.initializer && readingOf(holder.initializer, room - 1);
  return source ? { ...source, path: [...source.path, ...path] } : undefined;
}

interface Way {
  /** What is read from the value further on. */
  readonly path: readonly string[];
  readonly forks: number;
  readonly calls: number;
}

function isSent(program: ts.Program, value: ts.Expression, place: ts.Node, way: Way): boolean {
  const reading = readingOf(value);
  if (!reading) return false;
  const { parameter } = reading;
  const { parent: fn } = parameter;
  const path = [...reading.path, ...way.path];
  const forks = way.forks + forksOnWayTo(place).filter((fork) => isInside(fork, fn)).length;
  if (forks > MOST_FORKS) return false;
  if (isRouteHandler(fn)) return parameter === fn.parameters[0] && SENT_PART.test(path[0] ?? "");
  const uses = way.calls < MOST_CALLS && isFunctionNode(fn) ? mentionsInProject(program, holderOf(fn)) : [];
  return uses.slice(0, MOST_USES).some((use) => {
    const argument = callOf(use)?.arguments[fn.parameters.indexOf(parameter)];
    return !!argument && isSent(program, argument, argument, { path, forks, calls: way.calls + 1 });
  });
}

/** Whether what a search looks for, or the text that it matches, comes from a request, past few branches. */
export function isFedByRequest(program: ts.Program, search: ts.Node, use: ts.Node): boolean {
  if (!ts.isCallExpression(search)) return false;
  const text = lastNameOf(search.expression) === "match" ? receiverOf(search) : undefined;
  const keys = search.arguments.flatMap((argument) =>
    isFunctionLiteral(argument) ? keysComparedIn(argument) : argument,
  );
  return (text ? [text] : keys).some((input) => isSent(program, input, use, { path: [], forks: 0, calls: 0 }));
}

/** The `id` of `(user) => user.id === id`. */
function keysComparedIn(predicate: FunctionNode): ts.Expression[] {
  return resultsOf(predicate).flatMap((result) => readingsOf(result, "===", "==").map(({ other }) => other));
}
