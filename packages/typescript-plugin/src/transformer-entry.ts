import type ts from "typescript";
import { lent } from "./lent-compiler.ts";
import type * as Transformer from "./transformer.ts";

export default function transformer(
  program: ts.Program,
  config: object,
  extras?: Transformer.Build & { ts: typeof ts },
): ts.TransformerFactory<ts.SourceFile> {
  if (!extras) throw new Error("Watertight's transformer reports through ts-patch: build with `tspc`.");
  lent.compiler = extras.ts;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- it must load after the line above
  const { createTransformer } = require("./transformer.ts") as typeof Transformer;
  return createTransformer(program, config, extras);
}
