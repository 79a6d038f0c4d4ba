import { ANY_NUMBER, constantIn } from "../../values/number-facts.ts";
import { TIME, withProperty } from "../../values/shape.ts";
import { numberValue, shapedValue } from "../../values/value.ts";
import type { Behaviour } from "./index.ts";

const FIELDS = ["FullYear", "Month", "Date", "Hours", "Minutes", "Seconds", "Milliseconds"];

/** A date that was written out is some other one after this. The clock, moved by a few days, is still the clock. */
const setField: Behaviour = ({ state }, { receiver }) => {
  const time = receiver?.value.shape.properties?.get(TIME);
  if (!receiver?.ref || !time || constantIn(time.number) === undefined) return undefined;
  const value = numberValue(ANY_NUMBER);
  state.write(receiver.ref, shapedValue(withProperty(receiver.value.shape, TIME, value)), receiver.value);
  return { value };
};

export const DATE_BEHAVIOURS: Record<string, Behaviour> = Object.fromEntries(
  ["Time", ...FIELDS, ...FIELDS.map((field) => `UTC${field}`)].map((field) => [`Date.set${field}`, setField]),
);
