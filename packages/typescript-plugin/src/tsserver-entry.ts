import type ts from "typescript";
import type * as LanguageService from "./language-service.ts";
import { lent } from "./lent-compiler.ts";

export default function init({ typescript }: { typescript: typeof ts }): ts.server.PluginModule {
  lent.compiler = typescript;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- it must load after the line above
  const { decorateLanguageService } = require("./language-service.ts") as typeof LanguageService;
  return { create: decorateLanguageService };
}
