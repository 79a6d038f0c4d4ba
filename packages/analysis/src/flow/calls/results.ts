import {
  admits,
  declarationOf,
  isUntyped,
  overloadsOf,
  platformNameOf,
  primitiveKindOf,
  signatureOf,
  typeOf,
} from "@watertight/type-utils";
import ts from "typescript";
import { PLATFORM_RESULTS } from "../../models/index.ts";
import { callOf, type CallNode } from "../../syntax/callees.ts";
import {
  isAsserted,
  isBinary,
  isWrapper,
  lastNameOf,
  ORDERING,
  textOfName,
  unwrap,
  wrapped,
} from "../../syntax/expressions.ts";
import { containerOf, isFunctionLiteral, isOverloaded, type FunctionNode } from "../../syntax/functions.ts";
import { literalNumberOf, literalOf } from "../../syntax/literals.ts";
import { mentionsWithin } from "../../syntax/mentions.ts";
import { operationOn } from "../../syntax/operations.ts";
import { firstValueOf } from "../../syntax/references.ts";
import { isSameCode } from "../../syntax/spelling.ts";
import { isInside } from "../../syntax/walk.ts";
import { afterOwnersTest, inDoubt, mapAbsences, type Absence, type Nullness } from "../../values/nullness.ts";
import { clockIn, shownAs, unbounded, unwitnessed, type NumberFacts } from "../../values/number-facts.ts";
import { sourceOf } from "../../values/origin.ts";
import { between, MAX_SAFE } from "../../values/range.ts";
import { withProperty, type Shape } from "../../values/shape.ts";
import { numberValue, UNKNOWN, Value, type Operand } from "../../values/value.ts";
import { withoutNullEvidence } from "../../values/weakening.ts";
import { withDeclared } from "../declared.ts";
import { resolutionOf } from "../expressions.ts";
import type { Context, Flow } from "../flow.ts";
import { promiseOf } from "../functions.ts";
import { refOf } from "../places.ts";
import type { Call } from "./evaluate-call.ts";
import { usualResultOf } from "./summaries.ts";

/** `if (view.getUint16(at) > 255) throw …` limits the same reading when it is made again. */
export function unlessComparedBefore(node: CallNode, value: Value): Value {
  const comparesTwin = (name: ts.Expression): boolean => {
    const twin = name.end <= node.pos ? callOf(name) : undefined;
    const test = twin && isSameCode(twin, node) ? operationOn(twin, ...ORDERING) : undefined;
    return !!test && (literalNumberOf(test.other) ?? Infinity) > 1;
  };
  const isLimited = (): boolean =>
    value.number.witnesses.some(({ basis }) => basis === "width" || basis === "text") &&
    mentionsWithin(containerOf(node), lastNameOf(node.expression) ?? "").some(comparesTwin);
  return value.with({ number: () => (isLimited() ? unwitnessed(value.number) : value.number) });
}

/** `if (node.getParent()) node.getParent().name` trusts the second call to agree with the first. */
export function asRepeated(flow: Flow, node: CallNode, value: Value): Value {
  const ref = ts.isCallExpression(node) ? refOf(flow, node) : undefined;
  const earlier = ref && flow.state.get(ref);
  if (!earlier) return value;
  const isLookup = lastNameOf(node.expression) === "get";
  return value.with({
    nullness: () => {
      const { absences } = earlier.nullness;
      if (!absences.length || (isLookup && absences.some(({ cause }) => cause !== "lookup"))) return earlier.nullness;
      return isLookup ? value.nullness : inDoubt(value.nullness);
    },
  });
}

/** A field that the constructor sets on only some of its ways is most likely one that this instance has or never needs. */
export function constructed(instance: Value): Value {
  const settled = (field: Value): Value =>
    field.with({
      nullness: () => {
        const { nullness } = field;
        return nullness.may.present && nullness.absences.some(({ cause }) => cause === "unset")
          ? inDoubt(nullness)
          : nullness;
      },
    });
  const fields = (): Map<string, Value> =>
    new Map([...(instance.shape.properties ?? [])].map(([name, field]) => [name, settled(field)]));
  return instance.with({ shape: () => ({ ...instance.shape, properties: fields() }) });
}

/** `n * factorial(n - 1)` is an accumulator that is multiplied on every pass, like one in a loop. */
export function recursiveProduct({ owner, calls }: Flow, { node, args }: Call, fn: FunctionNode): Value | undefined {
  const isUnbounded = ({ value }: Operand): boolean =>
    value.number.kind === "number" && value.number.range.max === Infinity;
  if (owner !== fn || calls.length > 1 || !isBinary(wrapped(node).parent, "*") || !args.some(isUnbounded))
    return undefined;
  const origin = { node, says: "$ multiplies on every call, and nothing limits the calls" };
  return numberValue(unbounded(shownAs(between(0n, MAX_SAFE), "growth", origin)));
}

/** What the result lacks for some caller, it may have for one that passes a property of that name. */
function withGivenKeysDoubted(shape: Shape, call: CallNode): Shape {
  const keys = [...(call.arguments ?? [])]
    .filter(ts.isObjectLiteralExpression)
    .flatMap(({ properties }) => properties.flatMap(({ name }) => textOfName(name) ?? []));
  return keys.reduce((result, key) => {
    const value = result.properties?.get(key);
    return value ? withProperty(result, key, withoutNullEvidence(value)) : result;
  }, shape);
}

/** The body of an overloaded function serves all its forms, and a null in it may belong to another than the one called. */
export function summarisedResult(context: Context, fn: FunctionNode, call: CallNode): Value {
  const { program } = context;
  const result = usualResultOf(context, fn, call);
  const givesEmpty = ({ type }: ts.SignatureDeclaration, { empty }: Absence): boolean =>
    type !== undefined && admits(typeOf(program, type), empty);
  const nullness = (): Nullness => {
    const { absences } = result.nullness;
    if (!absences.length) return result.nullness;
    const forms = overloadsOf(program, call);
    const called = forms.length > 1 || isOverloaded(fn) ? signatureOf(program, call) : undefined;
    const unstated = called?.type ? absences.filter((absence) => !givesEmpty(called, absence)) : [];
    if (unstated.some((absence) => forms.some((form) => givesEmpty(form, absence)))) return inDoubt(result.nullness);
    // A search that can miss does so in every form, unless the form is there for a key that is written out.
    if (call.arguments?.some(literalOf)) return result.nullness;
    return mapAbsences(result.nullness, (absence) =>
      absence.cause === "lookup" && unstated.includes(absence) && isInside(sourceOf(absence.origin).node, fn)
        ? { ...absence, isLaundered: true }
        : absence,
    );
  };
  return result.with({
    nullness,
    shape: () => withGivenKeysDoubted(result.shape, call),
  });
}

/** `now = () => Date.now()` as a parameter: a function that can be swapped mostly is not, and else for one like it. */
export function withDefaultResult(context: Context, call: CallNode, result: Value): Value {
  const { program } = context;
  const number = (): NumberFacts => {
    const slot = call.arguments?.length === 0 ? declarationOf(program, call.expression) : undefined;
    const given = slot && ts.isPropertyDeclaration(slot) && !slot.initializer ? firstValueOf(program, slot) : undefined;
    const parameter = given ? declarationOf(program, given) : slot;
    const usual =
      parameter && ts.isParameter(parameter) && parameter.initializer ? unwrap(parameter.initializer) : undefined;
    if (!usual) return result.number;
    const model = PLATFORM_RESULTS.get(platformNameOf(program, usual) ?? "");
    const value = isFunctionLiteral(usual)
      ? usualResultOf(context, usual, call)
      : model?.({ node: call, program, receiver: UNKNOWN, length: UNKNOWN, args: [], isOpenEnded: false });
    return { ...result.number, witnesses: value ? clockIn(value.number) : [] };
  };
  return result.with({ number: () => (result.number.witnesses.length ? result.number : number()) });
}

/** Around most calls the author knows something that makes a `!` right. Around one on unchecked input there is nothing to know. */
function takesRawInput({ context, program, run }: Flow, { receiver, args }: Call, use: ts.Node): boolean {
  const isRaw = ({ ref, node }: Operand): boolean =>
    ref !== undefined &&
    (ref.parent ? platformNameOf(program, node) !== undefined : ts.isParameter(ref.node)) &&
    !run.tested.has(ref) &&
    primitiveKindOf(typeOf(program, node)) === "string";
  return context.checksNull && isWrapper(use.parent) && !receiver && args.length > 0 && args.every(isRaw);
}

/** A strict compiler sees a null result for itself, unless an assertion hid it. `use` is the call, or its `await`. */
function asSeenByCaller(flow: Flow, result: Value, call: Call, use: ts.Expression): Value {
  const { context } = flow;
  const isVouchedFor = (context.checksNull || isAsserted(use)) && !takesRawInput(flow, call, use);
  return result.with({
    nullness: () =>
      mapAbsences(result.nullness, (absence) => {
        const isLaundered = absence.isLaundered ?? isUntyped(typeOf(context.program, use));
        const isStated =
          isVouchedFor &&
          result.nullness.may.present &&
          absence.grade === "shown" &&
          !absence.assertion &&
          (absence.cause === "written" || absence.cause === "test");
        const isHandedBack = call.args.some(({ node }) => isInside(sourceOf(absence.origin).node, node));
        const resultOf =
          ts.isCallExpression(call.node) && result.nullness.may.present && !isHandedBack ? call.node : undefined;
        // A wrapper in another module knows what it asks for, and its callers cannot.
        const isRemote =
          resultOf !== undefined &&
          absence.resultOf !== undefined &&
          absence.resultOf.getSourceFile() !== resultOf.getSourceFile();
        const grade = isRemote && absence.cause === "written" ? "possible" : isStated ? "declared" : absence.grade;
        return { ...absence, grade, isStale: false, isLaundered, resultOf };
      }),
  });
}

export function asResult(flow: Flow, result: Value, call: Call): Value {
  const { parent } = call.node;
  const settled = ts.isAwaitExpression(parent)
    ? promiseOf(asSeenByCaller(flow, resolutionOf(result), call, parent))
    : withDeclared(flow.context, asSeenByCaller(flow, result, call, call.node), call.node);
  return unlessVetted(flow, settled, call);
}

/** After `if (list.some(…))` or `if (store.has(key))`, a lookup in the same place may be sure to succeed. */
export function unlessVetted({ run }: Flow, result: Value, { receiver, args }: Call): Value {
  const isVetted = [receiver, ...args].some((operand) => operand?.ref !== undefined && run.vetted.has(operand.ref));
  return isVetted ? result.with({ nullness: () => afterOwnersTest(result.nullness) }) : result;
}
