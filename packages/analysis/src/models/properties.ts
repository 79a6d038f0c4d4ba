import { primitiveKindOf, typeOf } from "@watertight/type-utils";
import type ts from "typescript";
import { constantFacts, limitedTo, shownAs } from "../values/number-facts.ts";
import { between, MAX_SAFE, unsigned } from "../values/range.ts";
import { numberValue, SOMETHING, UNKNOWN } from "../values/value.ts";
import { arrayValue } from "./arrays.ts";
import { epochTime } from "./clock.ts";
import { EMPTY_PROPERTIES } from "./empty-properties.ts";
import { currentTarget, relatedTarget } from "./events.ts";
import type { PropertyModel } from "./model.ts";
import { LENGTHS } from "./strings.ts";

const constant =
  (value: number): PropertyModel =>
  (node) =>
    numberValue(constantFacts(value, node));

const kindAt = (node: ts.Node, program: ts.Program): "number" | "bigint" =>
  primitiveKindOf(typeOf(program, node)) === "bigint" ? "bigint" : "number";

const milliseconds: PropertyModel = (node, program) =>
  numberValue(epochTime(node, "milliseconds", kindAt(node, program)));

/** Files and memory of many gigabytes are ordinary. A terabyte stands for them. */
const byteSize: PropertyModel = (node, program) =>
  numberValue({
    ...shownAs(
      between(0n, 2n ** 40n),
      "code",
      { node, says: "$ is a size in bytes, which can pass 4 GiB" },
      kindAt(node, program),
    ),
    range: between(0n, MAX_SAFE),
  });

const ranging =
  (least: bigint, most: bigint, limit = most): PropertyModel =>
  (node) =>
    numberValue({
      ...shownAs(between(least, most), "code", { node, says: `$ can be as high as ${most}` }),
      range: between(0n, limit),
    });

/** As a number it is already rounded, by the platform. */
const fileId: PropertyModel = (node, program) =>
  kindAt(node, program) === "bigint"
    ? numberValue(shownAs(unsigned(64), "width", { node, says: "$ has 64 bits on some file systems" }, "bigint"))
    : UNKNOWN;

/** The program and its script, and then only what the user has typed. */
const commandLine: PropertyModel = (node) =>
  arrayValue(SOMETHING, numberValue(limitedTo(between(2n, LENGTHS.max))), {
    node,
    says: "$ holds only what the user passes",
  });

const FILE_TIMES = ["atime", "mtime", "ctime", "birthtime"];

/** What platform constants and properties hold, by platform name. */
export const PLATFORM_PROPERTIES: ReadonlyMap<string, PropertyModel> = new Map([
  ["Infinity", constant(Infinity)],
  ["NaN", constant(NaN)],
  ...(
    [
      "MAX_SAFE_INTEGER",
      "MIN_SAFE_INTEGER",
      "MAX_VALUE",
      "MIN_VALUE",
      "EPSILON",
      "POSITIVE_INFINITY",
      "NEGATIVE_INFINITY",
    ] as const
  ).map((name) => [`NumberConstructor.${name}`, constant(Number[name])] as const),
  ...(["PI", "E", "LN2", "LN10", "SQRT2"] as const).map((name) => [`Math.${name}`, constant(Math[name])] as const),
  ...FILE_TIMES.map((time) => [`StatsBase.${time}Ms`, milliseconds] as const),
  ...FILE_TIMES.map(
    (time) =>
      [`BigIntStats.${time}Ns`, (node: ts.Node) => numberValue(epochTime(node, "nanoseconds", "bigint"))] as const,
  ),
  ["Performance.timeOrigin", milliseconds],
  ["File.lastModified", milliseconds],
  ["StatsBase.size", byteSize],
  ["StatsBase.ino", fileId],
  ...["Blob.size", "ProgressEvent.loaded", "ProgressEvent.total", "StorageEstimate.quota"].map(
    (name) => [name, byteSize] as const,
  ),
  ["MemoryUsage.rss", byteSize],
  ["Response.status", ranging(200n, 599n, 999n)],
  ["AddressInfo.port", ranging(1n, 65535n)],
  // Linux counts this far.
  ["Process.pid", ranging(1n, 2n ** 22n, 2n ** 32n - 1n)],
  ["Process.argv", commandLine],
  ...Object.entries(EMPTY_PROPERTIES),
  ["Event.currentTarget", currentTarget],
  ["FocusEvent.relatedTarget", relatedTarget],
  ["MouseEvent.relatedTarget", relatedTarget],
  ...["Map", "Set", "ReadonlyMap", "ReadonlySet"].map(
    (owner) => [`${owner}.size`, () => numberValue(limitedTo(LENGTHS))] as const,
  ),
]);
