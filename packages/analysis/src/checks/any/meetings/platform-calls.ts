import {
  declarationOf,
  elementTypesOf,
  holdsAny,
  isAny,
  isArray,
  isTuple,
  platformNameOf,
  primitiveKindOf,
  typeArgumentsOf,
  typeOf,
} from "@watertight/type-utils";
import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { quote } from "../../../reporting/wording.ts";
import { receiverOf } from "../../../syntax/callees.ts";
import { isEmptyArray, lastNameOf } from "../../../syntax/expressions.ts";
import { isFunctionNode, returnedExpressionsOf } from "../../../syntax/functions.ts";
import { referencesTo } from "../../../syntax/references.ts";
import { isSlot } from "../syntax/declarations.ts";
import { isNullishLiteral, unparenthesized } from "../syntax/expressions.ts";
import { writeThrough } from "../syntax/writes.ts";
import { armsOf } from "./branches.ts";
import { entriesOfTable, mergedPartsOf } from "./literals.ts";
import {
  ARRAY,
  awaitedPartOf,
  elementPartsOf,
  entryPartsOf,
  MOST_PARTS,
  partOf,
  PROMISE,
  type Meeting,
  type Part,
} from "./meeting.ts";
import { partsBesideSpread, storedContentsOf } from "./stored-contents.ts";

type Model = (
  program: ts.Program,
  call: ts.CallExpression,
  receiver: ts.Expression,
) => Omit<Meeting, "node" | "subject"> | undefined;

/** `concat` takes the items of a list, and any other value as it is. */
function flattened(program: ts.Program, part: Part): Part[] {
  const members = unionConstituents(part.type);
  const isList = (member: ts.Type): boolean =>
    isArray(program, member) || (isTuple(program, member) && new Set(typeArgumentsOf(program, member)).size === 1);
  if (!members.some(isList)) return [part];
  return members.flatMap((member): Part[] =>
    isList(member)
      ? elementTypesOf(program, member).map((type) => ({ ...part, type, container: ARRAY }))
      : [{ ...part, type: member }],
  );
}

const concat: Model = (program, call, receiver) => ({
  parts: [receiver, ...call.arguments]
    .flatMap((each) => entryPartsOf(program, each))
    .flatMap((part) => flattened(program, part)),
  containers: [ARRAY],
  seed: isEmptyArray(receiver) ? receiver : undefined,
});

/** `new Array(size).fill(0)` only makes room, if each place is then given a row or an object. */
function isOverwritten(program: ts.Program, filled: ts.CallExpression, value: ts.Expression): boolean {
  const { parent: holder } = filled;
  if (!isSlot(holder) || primitiveKindOf(typeOf(program, value)) === "other") return false;
  const writes = referencesTo(program, holder).flatMap((each) => writeThrough(each) ?? []);
  const isObject = (item: ts.Expression): boolean => (typeOf(program, item).flags & ts.TypeFlags.Object) !== 0;
  return writes.some(({ path, values }) => path.length === 1 && !path[0]?.method && values.some(isObject));
}

const fill: Model = (program, call, receiver) => {
  const [value] = call.arguments;
  if (!value || isOverwritten(program, call, value)) return undefined;
  const maker = unparenthesized(receiver);
  const generic =
    ts.isCallOrNewExpression(maker) && platformNameOf(program, maker.expression) === "Array" ? maker : undefined;
  return { parts: [...elementPartsOf(program, receiver), partOf(program, value)], containers: [ARRAY], generic };
};

/** What `list.concat(items)` or `[...list, item]` puts after the items that the list has. */
function addedBy(program: ts.Program, result: ts.Expression, list: ts.Declaration): Part[] {
  const isList = (node: ts.Expression | undefined): boolean => !!node && declarationOf(program, node) === list;
  if (ts.isCallExpression(result) && lastNameOf(result.expression) === "concat" && isList(receiverOf(result)))
    return result.arguments.flatMap((each) => entryPartsOf(program, each)).flatMap((part) => flattened(program, part));
  return ts.isArrayLiteralExpression(result) ? partsBesideSpread(program, result, isList) : [];
}

const reduce: Model = (program, call, receiver) => {
  const [callback, seed] = call.arguments;
  if (!callback || !seed) return undefined;
  const elements = elementPartsOf(program, receiver);
  const start = partOf(program, seed);
  // Over `any[]` the first overload always fits, and it gives the accumulator the type of the elements.
  if (elements.some(({ type }) => isAny(type))) return { parts: [...elements, start], containers: [], generic: call };

  const accumulator = isFunctionNode(callback) && !callback.parameters[0]?.type ? callback.parameters[0] : undefined;
  const writes = accumulator ? referencesTo(program, accumulator).flatMap((each) => writeThrough(each) ?? []) : [];
  const contents = storedContentsOf(program, seed, writes);
  if (contents) return { ...contents, seed };
  const results = accumulator && isFunctionNode(callback) ? returnedExpressionsOf(callback) : [];
  const gathered =
    isEmptyArray(seed) && accumulator
      ? results.flatMap(armsOf).flatMap(({ node }) => addedBy(program, node, accumulator))
      : [];
  if (gathered.length) return { parts: gathered, containers: [ARRAY], seed };
  return { parts: [start, ...results.map((result) => partOf(program, result))], containers: [], generic: call };
};

const assign: Model = (program, call) => ({
  parts: call.arguments.flatMap((source) => mergedPartsOf(program, source)),
  containers: [],
  isMerge: true,
});

const values: Model = (program, { arguments: [table] }) =>
  table && { parts: entriesOfTable(program, table), containers: [ARRAY] };

const race: Model = (program, { arguments: [list] }) => {
  const entries = list && ts.isArrayLiteralExpression(list) && list.elements.length <= MOST_PARTS ? list.elements : [];
  const parts = entries.flatMap((entry) => entryPartsOf(program, entry));
  return { parts: parts.map((part) => awaitedPartOf(program, part)), containers: [PROMISE] };
};

/** `promise.catch(recover)` gives either value, and so does `promise.then(use, recover)`. */
const recover: Model = (program, call, receiver) => {
  const results = call.arguments.flatMap((handler) => (isFunctionNode(handler) ? returnedExpressionsOf(handler) : []));
  const sources = call.arguments.length === 1 ? [receiver, ...results] : results;
  const parts: Part[] = sources.map((node) => awaitedPartOf(program, partOf(program, node)));
  // Without `strictNullChecks`, a handler that gives only null is taken to give `any`.
  const seed =
    call.arguments.length === 1 && results.every(isNullishLiteral) && !parts.some(({ type }) => isAny(type))
      ? results[0]
      : undefined;
  return { parts, containers: [PROMISE], seed, generic: seed && call };
};

/** Platform functions that merge their inputs into one type. */
const MODELS = new Map<string, Model>([
  ["Array.concat", concat],
  ["ReadonlyArray.concat", concat],
  ["Array.fill", fill],
  ["Array.reduce", reduce],
  ["Array.reduceRight", reduce],
  ["ReadonlyArray.reduce", reduce],
  ["ReadonlyArray.reduceRight", reduce],
  ["ObjectConstructor.assign", assign],
  ["ObjectConstructor.values", values],
  ["PromiseConstructor.race", race],
  ["PromiseConstructor.any", race],
  ["Promise.catch", recover],
  [
    "Promise.then",
    (program, call, receiver) => (call.arguments.length > 1 ? recover(program, call, receiver) : undefined),
  ],
]);

const MODELLED_METHODS = new Set([...MODELS.keys()].map((name) => name.slice(name.indexOf(".") + 1)));

export function platformCallMeeting(program: ts.Program, call: ts.CallExpression): Meeting | undefined {
  const callee = call.expression;
  if (!ts.isPropertyAccessExpression(callee) || !MODELLED_METHODS.has(callee.name.text)) return undefined;
  const model = MODELS.get(platformNameOf(program, callee) ?? "");
  const meeting =
    model && holdsAny(program, typeOf(program, call)) ? model(program, call, callee.expression) : undefined;
  const name = ts.isIdentifier(callee.expression) ? callee : callee.name;
  return meeting && { ...meeting, node: call, subject: `the result of ${quote(name)}` };
}
