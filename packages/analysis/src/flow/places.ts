import { declarationOf, parameterAt } from "@watertight/type-utils";
import ts from "typescript";
import { callOf } from "../syntax/callees.ts";
import { piecesOfCode } from "../syntax/definitions.ts";
import { isAccess, isAssignment, isBinary, isEmptyObject, textOfName, unwrap } from "../syntax/expressions.ts";
import { fallbackIn } from "../syntax/facts.ts";
import { containerOf, thisContainerOf } from "../syntax/functions.ts";
import { literalOf } from "../syntax/literals.ts";
import { splitOffset, splitWrittenOffset } from "../syntax/operations.ts";
import { writesTo } from "../syntax/references.ts";
import { bindingOf } from "../syntax/scopes.ts";
import { spellingOf } from "../syntax/spelling.ts";
import { isInside, perNode, walk } from "../syntax/walk.ts";
import { writesIn } from "../syntax/writes.ts";
import type { Operand } from "../values/value.ts";
import type { Flow } from "./flow.ts";
import type { CallSite } from "./observation.ts";
import { Ref } from "./ref.ts";

const LONGEST_PATH = 8;
const MOST_MENTIONS = 24;

function rootIn(flow: Flow, key: ts.Node, container: ts.Node): Ref {
  let home = flow;
  while (home.owner !== container && home.parent) home = home.parent;
  let ref = home.aliases.get(key)?.ref ?? home.variables.get(key);
  if (!ref) home.variables.set(key, (ref = new Ref(key)));
  return ref;
}

export function variableRef(flow: Flow, declaration: ts.Node): Ref {
  return rootIn(flow, declaration, containerOf(declaration));
}

/** `this` has a key of its own for each container, since the container itself may be a variable's declaration. */
export function thisKeyOf(container: ts.Node): ts.Node {
  let key = thisKeys.get(container);
  if (!key) thisKeys.set(container, (key = ts.factory.createThis()));
  return key;
}

const thisKeys = new WeakMap<ts.Node, ts.Node>();

export function thisRef(flow: Flow, container: ts.Node): Ref {
  return rootIn(flow, thisKeyOf(container), container);
}

export function isThisRef(ref: Ref): boolean {
  return !ref.parent && ref.node.kind === ts.SyntaxKind.ThisKeyword;
}

/** The `row + step` of `grid[row + step]`, which is another key once either of them is assigned. */
function sumOfVariables(flow: Flow, sum: ts.Expression): Ref | undefined {
  if (!isBinary(sum, "+") || !ts.isIdentifier(sum.left) || !ts.isIdentifier(sum.right)) return undefined;
  const [left, right] = [refOf(flow, sum.left), refOf(flow, sum.right)];
  return right && left?.child("+", sum).child(right, sum);
}

export function keyOf(flow: Flow, index: ts.Expression): string | Ref | undefined {
  // A name that has several uses is a key of its own, which holds after what it was worked out from has changed.
  const isKept = (bindingOf(unwrap(index))?.uses.length ?? 0) > 1;
  const { base, offset } = isKept ? splitWrittenOffset(index) : splitOffset(index);
  const literal = offset ? undefined : literalOf(base);
  if (literal && (ts.isStringLiteralLike(literal) || ts.isNumericLiteral(literal))) return literal.text;
  const ref = isAssignment(base) ? undefined : (refOf(flow, base) ?? sumOfVariables(flow, base));
  return ref && offset ? ref.child(`+ ${offset}`, index) : ref;
}

/** The result of calling a method with arguments that are spelled this way. Two such calls are trusted to agree. */
export function resultRef(flow: Flow, method: Ref, args: readonly ts.Expression[], node: ts.Node): Ref {
  const result = method.child(`(${args.map(spellingOf).join(", ")})`, node);
  // Below a module's variable, a function that is over may have spelled its own arguments alike.
  const isOver = ({ root: { node: input } }: Ref): boolean =>
    input.pos >= 0 && !flow.chain.some(({ owner }) => isInside(owner, containerOf(input)));
  if (!result.inputs || result.inputs.some(isOver)) {
    const inputs = args.flatMap((argument) => refOf(flow, splitWrittenOffset(argument).base, 2) ?? []);
    result.inputs = inputs.filter((input) => !input.restsOn(result));
  }
  return result;
}

/** `super.open()` runs on `this`, but `super.size` may be another getter than `this.size`. */
function isReceiverOfSuperMethod({ kind, parent }: ts.Node): boolean {
  return kind === ts.SyntaxKind.SuperKeyword && isAccess(parent) && callOf(parent) !== undefined;
}

/** `(owner || {}).name` is `owner?.name`. */
export function withoutEmptyFallback(owner: ts.Expression): ts.Expression {
  const choice = isAssignment(unwrap(owner)) ? undefined : fallbackIn(owner);
  return choice && isEmptyObject(choice.fallback) ? choice.value : owner;
}

/** The place that an expression reads or, for an assignment, has just written. */
export function refOf(flow: Flow, expression: ts.Expression, room = LONGEST_PATH): Ref | undefined {
  const node = unwrap(expression);
  if (node.kind === ts.SyntaxKind.ThisKeyword || isReceiverOfSuperMethod(node))
    return thisRef(flow, thisContainerOf(node));
  if (ts.isIdentifier(node)) {
    const declaration = declarationOf(flow.program, node);
    return declaration && variableRef(flow, declaration);
  }
  if (!room) return undefined;
  if (isAssignment(node)) return refOf(flow, node.left, room - 1);
  if (ts.isCallExpression(node)) {
    const isPlain =
      node.arguments.length <= 2 &&
      !node.arguments.some((argument) => ts.isFunctionLike(argument) || ts.isObjectLiteralExpression(argument));
    const method = isPlain ? refOf(flow, node.expression, room - 1) : undefined;
    return method && resultRef(flow, method, node.arguments, node);
  }
  if (!isAccess(node)) return undefined;
  const owner = refOf(flow, withoutEmptyFallback(node.expression), room - 1);
  const key =
    owner && (ts.isPropertyAccessExpression(node) ? textOfName(node.name) : keyOf(flow, node.argumentExpression));
  return key === undefined ? undefined : owner?.child(key, node);
}

const pathsIn = perNode((expression: ts.Node): readonly ts.Expression[] => {
  const paths: ts.Expression[] = [];
  const visit = (node: ts.Node): "skip" | undefined => {
    if (paths.length >= MOST_MENTIONS || ts.isTypeNode(node) || ts.isFunctionLike(node)) return "skip";
    if (!ts.isIdentifier(node) && !isAccess(node) && node.kind !== ts.SyntaxKind.ThisKeyword) return undefined;
    const { parent } = node;
    if ((ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent)) && parent.name === node)
      return "skip";
    if (ts.isCallExpression(parent) && parent.expression === node) return undefined;
    if (!literalOf(node as ts.Expression)) paths.push(node as ts.Expression);
    return ts.isPropertyAccessExpression(node) && !writesIn(node).calls.length ? "skip" : undefined;
  };
  for (const piece of piecesOfCode(expression)) walk(piece, visit);
  return paths;
});

/** The longest paths that an expression reads. */
export function mentionsOf(flow: Flow, expression: ts.Node): { ref: Ref; node: ts.Expression }[] {
  const mentions = [];
  for (const node of pathsIn(expression)) {
    const ref = refOf(flow, node);
    if (ref) mentions.push({ ref, node });
  }
  return mentions;
}

/** Whether the place is a variable that keeps its first value. */
export function isFixed(flow: Flow, ref: Ref): boolean {
  return !ref.parent && (isThisRef(ref) || !writesTo(flow.program, ref.node as ts.Declaration).length);
}

/** Whether the place also goes by another name, whose type may be wider than its own. */
export function isAliased(flow: Flow, place: Ref | undefined): boolean {
  return flow.chain.some(({ aliases }) => [...aliases.values()].some(({ ref }) => ref === place));
}

/** What the call gives for the parameter. */
export function argumentAt({ callee, args }: CallSite, parameter: ts.Node | undefined): Operand | undefined {
  return parameter && args.find((_, index) => parameterAt(callee, index) === parameter);
}

/** The argument that a name stands for: it is a parameter of the call that is being followed, and is never assigned. */
export function argumentNamedBy(
  { program, calls }: Pick<Flow, "program" | "calls">,
  name: ts.Expression,
): Operand | undefined {
  const site = calls.at(-1);
  const parameter = site && ts.isIdentifier(name) ? declarationOf(program, name) : undefined;
  const given = site && parameter && argumentAt(site, parameter);
  return given && !writesTo(program, parameter).length ? given : undefined;
}
