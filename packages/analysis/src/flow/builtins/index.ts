import { declarationOf, platformNameOf, platformNameOfDeclaration } from "@watertight/type-utils";
import ts from "typescript";
import { countedItems } from "../../models/arrays.ts";
import { countedBytes, INTEGER_TYPES } from "../../models/binary.ts";
import { typedArrayDestination } from "../../models/destinations.ts";
import { DELAYING_CALLS, PLATFORM_RESULTS } from "../../models/index.ts";
import type { Model } from "../../models/model.ts";
import type { CallNode } from "../../syntax/callees.ts";
import { isAssignment, lastNameOf, unwrap } from "../../syntax/expressions.ts";
import { readingsOf } from "../../syntax/operations.ts";
import { originalOf } from "../../syntax/second-names.ts";
import { isSameCode } from "../../syntax/spelling.ts";
import { deferred, shapedValue, UNKNOWN, type Value } from "../../values/value.ts";
import { doubtMentions } from "../branches/doubts.ts";
import { assumeAnything, runCallbacks, type Call } from "../calls/evaluate-call.ts";
import { takeFirst } from "../calls/generators.ts";
import type { Outcome } from "../calls/inlining.ts";
import { unlessVetted } from "../calls/results.ts";
import { declaredValue, withDeclared } from "../declared.ts";
import { evaluate } from "../expressions.ts";
import type { Flow } from "../flow.ts";
import { lengthOf } from "../reads.ts";
import { ARRAY_BEHAVIOURS } from "./arrays.ts";
import { CALLBACK_BEHAVIOURS, mapInto } from "./callbacks.ts";
import { COLLECTION_BEHAVIOURS } from "./collections.ts";
import { CONVERSION_BEHAVIOURS } from "./conversions.ts";
import { DATE_BEHAVIOURS } from "./dates.ts";
import { GUARD_BEHAVIOURS } from "./guards.ts";
import { HANDLER_BEHAVIOURS } from "./handlers.ts";
import { NODE_BEHAVIOURS } from "./nodes.ts";
import { SEARCH_BEHAVIOURS } from "./searches.ts";
import { observeStores } from "./stores.ts";

/** A platform function that narrows, changes the state or calls back. Returning nothing leaves the call to the tables. */
export type Behaviour = (flow: Flow, call: Call) => Outcome | undefined;

function typedMappers(): Record<string, Behaviour> {
  const mappers: Record<string, Behaviour> = {};
  for (const array of [...INTEGER_TYPES.map(({ name }) => `${name}Array`), "Float32Array"]) {
    const destination = typedArrayDestination(array);
    if (!destination) continue;
    mappers[`${array}.map`] = mapInto(destination, false);
    mappers[`${array}Constructor.from`] = mapInto(destination, true);
  }
  return mappers;
}

let behaviours: ReadonlyMap<string, Behaviour> | undefined;

/** The interpreter's modules import each other, so their tables are put together on first use. */
function behaviourOf(name: string): Behaviour | undefined {
  behaviours ??= new Map(
    Object.entries({
      ...ARRAY_BEHAVIOURS,
      ...CALLBACK_BEHAVIOURS,
      ...SEARCH_BEHAVIOURS,
      ...COLLECTION_BEHAVIOURS,
      ...CONVERSION_BEHAVIOURS,
      ...DATE_BEHAVIOURS,
      ...GUARD_BEHAVIOURS,
      ...HANDLER_BEHAVIOURS,
      ...NODE_BEHAVIOURS,
      "Generator.next": takeFirst,
      ...typedMappers(),
    }),
  );
  return behaviours.get(name);
}

export const TYPED_ARRAY = /^(?:Big)?(?:Int|Uint|Float)\d+(?:Clamped)?Array(?=\.)/;

/** The platform's name for what is called, with the read-only interfaces under the name of the plain ones. */
export function platformCalleeOf(program: ts.Program, node: CallNode): string | undefined {
  const callee = unwrap(node.expression);
  if (!ts.isIdentifier(callee) && !ts.isPropertyAccessExpression(callee)) return undefined;
  return (platformNameOf(program, callee) ?? nameBehindAlias(program, callee))?.replace(/^Readonly|^Weak/, "");
}

/** `const sleep = promisify(setTimeout)`. */
function isPromisedTimer(program: ts.Program, alias: ts.Declaration): boolean {
  const call = ts.isVariableDeclaration(alias) ? alias.initializer : undefined;
  const [given] =
    call && ts.isCallExpression(call) && lastNameOf(call.expression) === "promisify" ? call.arguments : [];
  return !!given && /^(timers\.)?setTimeout$/.test(platformNameOf(program, given) ?? "");
}

/** `const { min } = Math` and `const now = Date.now`. Only a function that needs no `this` can be taken so. */
function nameBehindAlias(program: ts.Program, callee: ts.Expression): string | undefined {
  const alias = declarationOf(program, callee);
  if (alias && isPromisedTimer(program, alias)) return "timers/promises.setTimeout";
  const original = alias && originalOf(program, alias);
  const name = original && platformNameOfDeclaration(program, original);
  return /^(Math|JSON|(Date|Number|Object|Array|String)Constructor)\./.test(name ?? "") ? name : undefined;
}

const CUT = /^(String|Array|Buffer|TypedArray)\.(slice|substring|subarray)$/;

/** `slice(at, at + 4)` takes four items wherever it starts. These are its arguments as `substr` takes them. */
function asCountedCut(flow: Flow, { args: [start, end] }: Call, name: string): Value[] | undefined {
  const sums = end && CUT.test(name) ? readingsOf(end.node, "+") : [];
  const sum = sums.find(({ node, subject }) => start && !isAssignment(node) && isSameCode(subject, start.node));
  const isPlain = sum && [sum.subject, sum.other].every((side) => ts.isIdentifier(side) || ts.isNumericLiteral(side));
  return start && isPlain ? [start.value, flow.rehearse(() => evaluate(flow, sum.other))] : undefined;
}

function countedCutOf(name: string): Model | undefined {
  if (name.startsWith("String")) return PLATFORM_RESULTS.get("String.substr");
  return name.startsWith("Array") ? countedItems : countedBytes;
}

export function callPlatform(flow: Flow, call: Call, name: string): Outcome {
  const { context } = flow;
  const { node, receiver, args, isTest } = call;
  if (flow.observer) observeStores(flow, call, name);
  const isCallback = /\.(forEach|reduce|some|every)$/.test(name);
  const outcome = behaviourOf(isCallback ? name.replace(TYPED_ARRAY, "Array") : name)?.(flow, call);
  if (outcome) return { ...outcome, value: withDeclared(context, outcome.value, node) };

  runCallbacks(flow, call, DELAYING_CALLS.has(name));
  const general = name.replace(TYPED_ARRAY, "TypedArray");
  const counted = asCountedCut(flow, call, general);
  const model = counted ? countedCutOf(general) : PLATFORM_RESULTS.get(general);
  const length = receiver && model ? lengthOf(flow, receiver) : UNKNOWN;
  const fallback = (): Value =>
    ts.isNewExpression(node) ? shapedValue({ kind: "object" }) : declaredValue(context, node);
  const result =
    model &&
    deferred(
      () => {
        const value = model({
          node,
          program: context.program,
          receiver: receiver?.value ?? UNKNOWN,
          length,
          args: counted ?? args.map((argument) => argument.value),
          isOpenEnded: call.isOpenEnded,
        });
        return value ? withDeclared(context, value, node) : fallback();
      },
      length,
      args[0]?.value,
    );
  const value = unlessVetted(flow, result ?? fallback(), call);
  if (!model && !name.startsWith("String.") && !name.startsWith("Console.")) assumeAnything(flow, call);
  else if (isTest && !model) doubtMentions(flow, node, "all");
  return { value };
}
