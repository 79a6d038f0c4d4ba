import type ts from "typescript";
import { constantFacts, limitedTo, type NumberFacts, shownAs } from "../values/number-facts.ts";
import { between, type Bound } from "../values/range.ts";
import { TIME } from "../values/shape.ts";
import { numberValue, shapedValue, type Value } from "../values/value.ts";
import { each, knownNumber, type Model, type Models } from "./model.ts";

/** Now is any time from 2020 to 2100. The clock itself is never read, so results do not change from day to day. */
export const EPOCH_MILLISECONDS = { min: 1_577_836_800_000n, max: 4_102_444_800_000n };

/** ECMAScript limits a time value to 100,000,000 days either side of the epoch. */
const TIME_VALUES = between(-8_640_000_000_000_000n, 8_640_000_000_000_000n, true, true);

const DAY_SECONDS = 24n * 60n * 60n;

/** How long a machine stays up, and how long a process or a page does. */
const MACHINE_SECONDS = 366n * DAY_SECONDS;
const PROCESS_SECONDS = 60n * DAY_SECONDS;

export function epochTime(
  node: ts.Node,
  unit: "milliseconds" | "nanoseconds",
  kind: "number" | "bigint" = "number",
): NumberFacts {
  const scale = unit === "nanoseconds" ? 1_000_000n : 1n;
  const range = between(EPOCH_MILLISECONDS.min * scale, EPOCH_MILLISECONDS.max * scale);
  return shownAs(range, "clock", { node, says: `$ counts ${unit} since 1970` }, kind);
}

/** Some date, which is likely to be near the present but need not be. */
export function anyTime(node: ts.Node): Value {
  return numberValue({ ...epochTime(node, "milliseconds"), range: TIME_VALUES });
}

function uptime(node: ts.Node, longest: bigint, unit: string, kind: "number" | "bigint", integer = true): NumberFacts {
  const shown = shownAs(
    between(0n, longest, integer),
    "clock",
    { node, says: `$ counts ${unit} and can run for months` },
    kind,
  );
  return { ...shown, range: between(0n, 1000n * longest, integer) };
}

function dateAt(time: Value): Value {
  return shapedValue({ kind: "object", properties: new Map([[TIME, time]]) });
}

/** Any other spelling depends on the engine or the time zone. */
const UTC_DATE = /^\d{4}-\d\d-\d\d(T[\d:.]+(Z|[+-]\d\d:\d\d))?$/;

function parsedTime(node: ts.Node, text: Value | undefined): Value {
  const { constant } = text?.shape ?? {};
  const time = typeof constant === "string" && UTC_DATE.test(constant) ? Date.parse(constant) : NaN;
  return Number.isNaN(time) ? anyTime(node) : numberValue(constantFacts(time, node));
}

const createDate: Model = ({ node, args: [first, second] }) => {
  if (!first) return dateAt(numberValue(epochTime(node, "milliseconds")));
  return dateAt(
    !second && first.number.kind === "number" && first.number.witnesses.length ? first : parsedTime(node, first),
  );
};

const utc: Model = ({ node, args }) => {
  const [year, ...rest] = args.map(knownNumber);
  const time = year !== undefined && rest.every((part) => part !== undefined) ? Date.UTC(year, ...rest) : NaN;
  return Number.isNaN(time) ? anyTime(node) : numberValue(constantFacts(time, node));
};

function field(min: Bound, max: Bound): Model {
  return ({ node }) =>
    numberValue({
      ...shownAs(between(min, max), "code", { node, says: `$ goes from ${min} to ${max}` }),
      range: between(min, max, true, true),
    });
}

const highResolution: Model = ({ node, args }) => {
  const seconds = args.length ? limitedTo(between(0n, Infinity)) : uptime(node, MACHINE_SECONDS, "seconds", "number");
  const nanoseconds = shownAs(between(0n, 999_999_999n), "code", { node, says: "$ has up to 999999999 nanoseconds" });
  const parts = [seconds, nanoseconds, constantFacts(2, node)].map(numberValue);
  return shapedValue({
    kind: "array",
    isFrozen: true,
    properties: new Map(parts.map((part, index) => [index < 2 ? String(index) : "length", part])),
  });
};

export const CLOCK_MODELS: Models = {
  Date: createDate,
  "DateConstructor.now": ({ node }) => numberValue(epochTime(node, "milliseconds")),
  "DateConstructor.parse": ({ node, args: [text] }) => parsedTime(node, text),
  "DateConstructor.UTC": utc,
  ...each("Date", "getTime valueOf", ({ node, receiver }) => receiver.shape.properties?.get(TIME) ?? anyTime(node)),
  ...each("Date", "getFullYear getUTCFullYear", ({ node }) =>
    numberValue({
      ...shownAs(between(2020n, 2100n), "code", { node, says: "$ is a year" }),
      range: between(-271_821n, 275_760n, true, true),
    }),
  ),
  ...each("Date", "getMonth getUTCMonth", field(0n, 11n)),
  ...each("Date", "getDate getUTCDate", field(1n, 31n)),
  "Date.getTimezoneOffset": field(-840n, 720n),
  ...each("Date", "getDay getUTCDay", field(0n, 6n)),
  ...each("Date", "getHours getUTCHours", field(0n, 23n)),
  ...each("Date", "getMinutes getUTCMinutes getSeconds getUTCSeconds", field(0n, 59n)),
  ...each("Date", "getMilliseconds getUTCMilliseconds", field(0n, 999n)),
  "Performance.now": ({ node }) => numberValue(uptime(node, PROCESS_SECONDS * 1000n, "milliseconds", "number", false)),
  "Process.hrtime": highResolution,
  "HRTime.bigint": ({ node }) => numberValue(uptime(node, MACHINE_SECONDS * 1_000_000_000n, "nanoseconds", "bigint")),
};
