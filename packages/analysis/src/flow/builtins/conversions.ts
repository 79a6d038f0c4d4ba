import { platformTypeNameOf, typeOf } from "@watertight/type-utils";
import type ts from "typescript";
import { anyTime } from "../../models/clock.ts";
import { bigIntOf, numberOf, textOf } from "../../models/conversions.ts";
import { PRESENT } from "../../values/nullness.ts";
import { constantIn } from "../../values/number-facts.ts";
import { TIME } from "../../values/shape.ts";
import { type Operand, Value } from "../../values/value.ts";
import type { Flow } from "../flow.ts";
import { compute } from "../operators.ts";
import type { Behaviour } from "./index.ts";

/** `radix` is given for `parseInt`. */
export function toNumber(flow: Flow, node: ts.Expression, operand: Operand, radix?: number): Value {
  flow.observe({ kind: "conversion", to: "number", node, operand, radix });
  const { value } = operand;
  const isSomeDate = (): boolean =>
    radix === undefined &&
    !value.shape.properties?.has(TIME) &&
    platformTypeNameOf(flow.program, typeOf(flow.program, operand.node)) === "Date";
  const number = () => (isSomeDate() ? anyTime(node).number : numberOf(value, node, radix));
  return new Value({ number, nullness: PRESENT }, value);
}

function radixOf(operand: Operand | undefined): number {
  const radix = operand ? Number(constantIn(operand.value.number) ?? 36) : 10;
  return radix >= 2 && radix <= 36 ? Math.trunc(radix) : 10;
}

const hasHexPrefix = ({ value }: Operand): boolean => /^\s*[+-]?0x/i.test(String(value.shape.constant));

const parseAny: Behaviour = (flow, { node, args: [operand] }) => operand && { value: toNumber(flow, node, operand) };

const parseInteger: Behaviour = (flow, { node, args: [operand, radix] }) =>
  operand && { value: toNumber(flow, node, operand, !radix && hasHexPrefix(operand) ? 16 : radixOf(radix)) };

function toText(flow: Flow, node: ts.Expression, operand: Operand | undefined, radix: number): ReturnType<Behaviour> {
  if (!operand) return undefined;
  flow.observe({ kind: "conversion", to: "string", node, operand, radix });
  return { value: textOf(operand.value, radix) };
}

const printReceiver: Behaviour = (flow, { node, receiver, args: [radix] }) =>
  toText(flow, node, receiver, radixOf(radix));

export const CONVERSION_BEHAVIOURS: Record<string, Behaviour> = {
  "Math.pow": (flow, { node, args: [base, exponent] }) =>
    base && exponent && { value: compute(flow, node, "**", base, exponent) },
  Number: parseAny,
  parseFloat: parseAny,
  "NumberConstructor.parseFloat": parseAny,
  parseInt: parseInteger,
  "NumberConstructor.parseInt": parseInteger,
  String: (flow, { node, args: [operand] }) => toText(flow, node, operand, 10),
  "Number.toString": printReceiver,
  "BigInt.toString": printReceiver,
  BigInt: (flow, { node, args: [operand] }) => {
    if (!operand) return undefined;
    flow.observe({ kind: "conversion", to: "bigint", node, operand });
    const { value } = operand;
    return { value: new Value({ number: () => bigIntOf(value, node), nullness: PRESENT }, value) };
  },
};
