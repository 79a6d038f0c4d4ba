import ts from "typescript";
import { anyTime, EPOCH_MILLISECONDS } from "../../models/clock.ts";
import { lastNameOf } from "../../syntax/expressions.ts";
import { ANY_NUMBER, constantIn, type NumberFacts } from "../../values/number-facts.ts";
import { TIME, withProperty } from "../../values/shape.ts";
import { numberValue, shapedValue } from "../../values/value.ts";
import { itemOf } from "../elements.ts";
import type { Behaviour } from "./index.ts";

const FIELDS = ["FullYear", "Month", "Date", "Hours", "Minutes", "Seconds", "Milliseconds"];

/** A date that was written out is some other one after this. The clock, moved by a few days, is still the clock. */
const setField: Behaviour = ({ state }, { node, receiver }) => {
  const time = receiver?.value.shape.properties?.get(TIME);
  if (!receiver || !time) return undefined;
  if (constantIn(time.number) === undefined) {
    const staysNow =
      time.number.range.min >= EPOCH_MILLISECONDS.min && !/(Time|Year)$/.test(lastNameOf(node.expression) ?? "");
    return staysNow && !ts.isExpressionStatement(node.parent) ? { value: anyTime(node) } : undefined;
  }
  if (!receiver.ref) return undefined;
  const value = numberValue(ANY_NUMBER);
  state.write(receiver.ref, shapedValue(withProperty(receiver.value.shape, TIME, value)), receiver.value);
  return { value };
};

/** The earliest or the latest of a list of times is a time. */
const extremeTime: Behaviour = (flow, { node, args, spread }) => {
  if (!spread || args.length || node.arguments?.length !== 1) return undefined;
  const times = (): NumberFacts => {
    const { witnesses } = itemOf(flow.context, spread, node).number;
    return witnesses.every(({ basis }) => basis === "clock") ? { ...ANY_NUMBER, witnesses } : ANY_NUMBER;
  };
  return { value: numberValue(times) };
};

export const DATE_BEHAVIOURS: Record<string, Behaviour> = {
  ...Object.fromEntries(
    ["Time", ...FIELDS, ...FIELDS.map((field) => `UTC${field}`)].map((field) => [`Date.set${field}`, setField]),
  ),
  "Math.min": extremeTime,
  "Math.max": extremeTime,
};
