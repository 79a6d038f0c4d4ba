// A child's stream is null unless it is piped, and most of the declared types leave that out.
import ts from "typescript";
import type { CallNode } from "../syntax/callees.ts";
import { sourceBehind } from "../syntax/definitions.ts";
import { textOfName } from "../syntax/expressions.ts";
import { UNPIPED } from "../values/nullness.ts";
import { emptyValue, shapedValue, UNKNOWN, type Value } from "../values/value.ts";
import { each, type Model, type Models, type PlatformCall } from "./model.ts";

const STREAMS = ["stdin", "stdout", "stderr"];

/** The setting for one stream, if the call has it written out. */
function writtenMode(call: CallNode, index: number): ts.Node | undefined {
  const given = call.arguments?.at(-1);
  const options = given && sourceBehind(given);
  const properties: readonly ts.Node[] = options && ts.isObjectLiteralExpression(options) ? options.properties : [];
  const stdio = properties
    .filter(ts.isPropertyAssignment)
    .find(({ name }) => textOfName(name) === "stdio")?.initializer;
  const mode = stdio && ts.isArrayLiteralExpression(stdio) ? stdio.elements[index] : stdio;
  return mode && ts.isStringLiteralLike(mode) ? mode : undefined;
}

/** The null that stands for a stream which the `stdio` option sends elsewhere. */
function unpipedStream({ node, args }: PlatformCall, index: number): Value | undefined {
  const stdio = args.at(-1)?.shape.properties?.get("stdio") ?? UNKNOWN;
  const { constant: mode } = (stdio.shape.properties?.get(String(index)) ?? stdio).shape;
  if (mode !== "inherit" && mode !== "ignore") return undefined;
  const written = writtenMode(node, index);
  const origin = written ? { node: written, says: UNPIPED } : { node, says: `$ runs with \`stdio\` set to "${mode}"` };
  return emptyValue({ empty: "null", grade: "shown", cause: "hidden", harmsOnlyByThrowing: true, origin });
}

const withStreams: Model = (call) => {
  const streams = STREAMS.flatMap((name, index) => {
    const stream = unpipedStream(call, index);
    return stream ? [[name, stream] as const] : [];
  });
  return streams.length ? shapedValue({ kind: "object", properties: new Map(streams) }) : undefined;
};

export const CHILD_PROCESS_MODELS: Models = {
  ...each("child_process", "execSync execFileSync", (call) => unpipedStream(call, 1)),
  ...each("child_process", "spawn spawnSync fork", withStreams),
};
