import { isUntyped, platformNameOf, primitiveKindOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import type { CallNode } from "../syntax/callees.ts";
import { isAsserted, isBinary, isWrapper, lastNameOf, wrapped } from "../syntax/expressions.ts";
import type { FunctionNode } from "../syntax/functions.ts";
import { isInside } from "../syntax/walk.ts";
import { inDoubt, mapAbsences } from "../values/nullness.ts";
import { shownAs, unbounded } from "../values/number-facts.ts";
import { sourceOf } from "../values/origin.ts";
import { between, MAX_SAFE } from "../values/range.ts";
import { numberValue, Value, type Operand } from "../values/value.ts";
import { withoutNullEvidence } from "../values/weakening.ts";
import type { Call } from "./calls.ts";
import { withDeclared } from "./declared.ts";
import { Flow } from "./flow.ts";
import { refOf } from "./places.ts";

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

/** A strict compiler sees a null result for itself, unless an assertion hid it. */
export function asResult(flow: Flow, result: Value, call: Call): Value {
  const { context } = flow;
  // Around most calls the author knows something that makes a `!` right. Around one on unchecked input there is nothing to know.
  const isRaw = ({ ref, node }: Operand): boolean =>
    ref !== undefined &&
    (ref.parent ? platformNameOf(context.program, node) !== undefined : ts.isParameter(ref.node)) &&
    !flow.run.tested.has(ref) &&
    primitiveKindOf(typeOf(context.program, node)) === "string";
  const takesRawInput =
    context.checksNull &&
    isWrapper(call.node.parent) &&
    !call.receiver &&
    call.args.length > 0 &&
    call.args.every(isRaw);
  const settled = result.with({
    nullness: () =>
      mapAbsences(result.nullness, (absence) => {
        const isLaundered = absence.isLaundered ?? isUntyped(typeOf(context.program, call.node));
        const isStated =
          (context.checksNull || isAsserted(call.node)) &&
          !takesRawInput &&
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
  return unlessVetted(flow, withDeclared(context, settled, call.node), call);
}

/** After `if (list.some(…))` or `if (store.has(key))`, a lookup in the same place may be sure to succeed. */
export function unlessVetted({ run }: Flow, result: Value, { receiver, args }: Call): Value {
  const isVetted = [receiver, ...args].some((operand) => operand?.ref !== undefined && run.vetted.has(operand.ref));
  return isVetted ? withoutNullEvidence(result) : result;
}
