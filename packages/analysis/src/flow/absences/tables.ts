// A written table that is read by a key which any caller may choose, so that each of its rows can be the one.
import {
  admits,
  declarationOf,
  isUntyped,
  literalValuesOf,
  platformNameOf,
  presentMembersOf,
  typeOf,
} from "@watertight/type-utils";
import ts from "typescript";
import { COUNT_MEMBER } from "../../models/vocabulary.ts";
import { quote } from "../../reporting/wording.ts";
import { allCallsOf, functionNamedBy } from "../../syntax/callees.ts";
import { forksBefore, isAlwaysReached } from "../../syntax/conditions.ts";
import { sourceBehind, sourceOfVariable } from "../../syntax/definitions.ts";
import { isAccess, isAsserted, isBinary, ORDERING, rootOf, unwrap } from "../../syntax/expressions.ts";
import { comparisonsIn, factsOf } from "../../syntax/facts.ts";
import { containerOf, isVisibleOutside, outermostFunctionOf, returnedExpressionsOf } from "../../syntax/functions.ts";
import { literalTextOf } from "../../syntax/literals.ts";
import { referencesTo } from "../../syntax/references.ts";
import { repeatsOf } from "../../syntax/spelling.ts";
import { isTested } from "../../syntax/tests.ts";
import { descendantsOf } from "../../syntax/walk.ts";
import { joinAll } from "../../values/join.ts";
import type { Absence } from "../../values/nullness.ts";
import { NO_SHAPE, type Shape } from "../../values/shape.ts";
import { UNKNOWN, type Operand, type Value } from "../../values/value.ts";
import { keysOf } from "../elements.ts";
import type { Context } from "../flow.ts";

const MOST_CHOICES = 12;

/** Any other key may well have come from the table itself. */
function comesFromAnyCaller(program: ts.Program, { node, ref }: Operand): boolean {
  const [source, fn] = [ref?.root.node, outermostFunctionOf(node)];
  return (
    source !== undefined &&
    !ts.isSourceFile(fn) &&
    source.parent === fn &&
    ts.isParameter(source) &&
    !allCallsOf(program, fn)
  );
}

/** The keys that `kindOf(file)` is written to return, for an argument that any caller may choose. */
function keysReturned(context: Context, key: Operand): string[] {
  const { program } = context;
  const [call, fn] = [sourceBehind(key.node), outermostFunctionOf(key.node)];
  const callee = ts.isCallExpression(call) ? functionNamedBy(program, call.expression) : undefined;
  if (!callee || ts.isSourceFile(fn) || forksBefore(key.node) || allCallsOf(program, fn)) return [];
  const results = returnedExpressionsOf(callee).flatMap((result) => literalValuesOf(typeOf(program, result)) ?? []);
  const isOpen =
    ts.isCallExpression(call) &&
    call.arguments.length >= callee.parameters.length &&
    call.arguments.every((argument) => isAccess(argument) || ts.isIdentifier(argument));
  return isOpen ? (keysOf(context, key) ?? []).filter((name) => results.map(String).includes(name)) : [];
}

/** The keys that the known callers of a helper pick from, as in `iconOf(hasFailed ? "error" : "ok")`. */
function keysPassed(program: ts.Program, { node, ref }: Operand): string[] {
  const fn = outermostFunctionOf(node);
  if (ts.isSourceFile(fn) || ref?.parent) return [];
  const position = fn.parameters.findIndex((each) => each === ref?.node);
  if (position < 0 || !isAlwaysReached(node) || repeatsOf(unwrap(node), fn).length > 2) return [];
  const given = (allCallsOf(program, fn) ?? []).flatMap((call) => call.arguments[position] ?? []);
  const choices = given.filter(ts.isConditionalExpression);
  return choices
    .flatMap(({ whenTrue, whenFalse }) => [whenTrue, whenFalse])
    .filter(ts.isStringLiteralLike)
    .map(({ text }) => text);
}

/** The keys of `const tier = points > 99 ? "gold" : "plain"`, where the callers choose and nothing else has a say. */
function keysChosen(program: ts.Program, { node }: Operand): string[] {
  const [choice, fn] = [sourceBehind(node), containerOf(node)];
  if (!ts.isConditionalExpression(choice) || containerOf(choice) !== fn || repeatsOf(unwrap(node), fn).length > 2)
    return [];
  const arms: ts.Expression[] = [choice];
  for (const arm of arms) if (ts.isConditionalExpression(arm)) arms.push(unwrap(arm.whenTrue), unwrap(arm.whenFalse));
  // The last arm of a chain of `===` is often only there to end it.
  const isOpen = ({ condition }: ts.ConditionalExpression): boolean =>
    factsOf(condition, true).every((fact) =>
      comparisonsIn(fact, ...ORDERING).some(({ subject }) => declarationOf(program, rootOf(subject))?.parent === fn),
    );
  const hasSay = (other: ts.Node): boolean =>
    ts.isIfStatement(other) ||
    isBinary(other, "&&") ||
    (ts.isConditionalExpression(other) && !arms.includes(other)) ||
    (ts.isCallExpression(other) && other.end <= choice.pos);
  const isUpToCallers = fn === outermostFunctionOf(node) && arms.filter(ts.isConditionalExpression).every(isOpen);
  return isUpToCallers && !descendantsOf(fn, hasSay).length
    ? arms.filter(ts.isStringLiteralLike).map(({ text }) => text)
    : [];
}

/** The type of a written table promises every key of a union, and the table lacks one. */
export function gapInTable(context: Context, node: ts.Node, owner: Operand, index: Operand): Absence | undefined {
  const { kind, complete, properties } = owner.value.shape;
  if (kind !== "object" || !complete || !properties?.size) return undefined;
  const keys = comesFromAnyCaller(context.program, index)
    ? (keysOf(context, index) ?? [])
    : [...keysReturned(context, index), ...keysPassed(context.program, index), ...keysChosen(context.program, index)];
  const missing = keys.length > 1 ? keys.find((key) => !properties.has(key)) : undefined;
  if (missing === undefined) return undefined;
  // A table with no type promises no key, so any branch on the way may be there for the one that it lacks.
  const type = typeOf(context.program, node);
  if (admits(type, "undefined") && !isAsserted(node) && !(isUntyped(type) && isAlwaysReached(node))) return undefined;
  const member = presentMembersOf(typeOf(context.program, index.node))[keysOf(context, index)?.indexOf(missing) ?? -1];
  // An enum's last member often only counts the others, and a test by a call may refuse the key.
  const isRefused = (use: ts.Node): boolean =>
    use.end <= node.pos && ts.isCallExpression(use.parent) && isTested(use as ts.Expression);
  if (COUNT_MEMBER.test(member?.getSymbol()?.name ?? "")) return undefined;
  if (repeatsOf(unwrap(index.node), outermostFunctionOf(node)).some(isRefused)) return undefined;
  const from = {
    node: complete.node,
    says: `the table has no entry for ${quote(member?.getSymbol()?.name ?? missing)}`,
  };
  return { empty: "undefined", grade: "shown", cause: "lookup", isLaundered: true, origin: { node, from } };
}

/** Any other use of the key, but in a text, may go with the row that it picks. */
export function picksAnyRow(program: ts.Program, key: Operand): boolean {
  if (!comesFromAnyCaller(program, key)) return false;
  const uses = repeatsOf(unwrap(key.node), outermostFunctionOf(key.node));
  return uses.filter(({ parent }) => !ts.isTemplateSpan(parent) && !ts.isParameter(parent)).length === 1;
}

/** Any one of the rows, with the nulls and the functions of them all. Like its table, a row is taken to stay as it is. */
export function anyRowOf(rows: readonly Value[]): Value {
  const joined = joinAll(rows);
  const shape = (): Shape => {
    const shapes = rows.map((row) => row.shape).filter((each) => each !== NO_SHAPE);
    if (shapes.length < 2) return joined.shape;
    const choices = shapes.flatMap(({ callable }) => callable ?? []);
    if (choices.length === shapes.length && choices.length <= MOST_CHOICES) return { kind: "object", choices };
    const { kind, properties } = joined.shape;
    if (kind !== "object" || !properties) return joined.shape;
    const columnOf = (name: string): Value => anyRowOf(shapes.map((each) => each.properties?.get(name) ?? UNKNOWN));
    const columns = new Map([...properties.keys()].map((name) => [name, columnOf(name)]));
    return { ...joined.shape, properties: columns, isFrozen: true };
  };
  return joined.with({ shape });
}

/** The same for a map that is written out, and that its module only reads. */
export function gapInMap(program: ts.Program, node: ts.Node, map: Operand, key: Operand): Absence | undefined {
  const [holder, making] = [declarationOf(program, map.node), sourceOfVariable(map.node)];
  const [pairs] =
    making && ts.isNewExpression(making) && platformNameOf(program, making.expression) === "Map"
      ? (making.arguments ?? [])
      : [];
  if (!holder || !pairs || !ts.isArrayLiteralExpression(pairs) || isVisibleOutside(holder)) return undefined;
  const names = pairs.elements.map((pair) => (ts.isArrayLiteralExpression(pair) ? pair.elements[0] : undefined));
  if (!names.length || !names.every((name) => name !== undefined && ts.isStringLiteralLike(name))) return undefined;
  const written = literalTextOf(key.node);
  const wanted = written === undefined ? keysChosen(program, key) : [written];
  const missing = wanted.find((text) => !names.some((name) => name.text === text));
  const onlyGets = ({ parent }: ts.Node): boolean =>
    ts.isPropertyAccessExpression(parent) && parent.name.text === "get";
  if (missing === undefined || !referencesTo(program, holder).every(onlyGets)) return undefined;
  const from = { node: pairs, says: `the table has no entry for ${quote(missing)}` };
  return { empty: "undefined", grade: "shown", cause: "lookup", origin: { node, from } };
}
