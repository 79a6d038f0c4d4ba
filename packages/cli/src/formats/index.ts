import type { FileResult } from "../results.ts";
import { formatGithub } from "./github.ts";
import { formatJson } from "./json.ts";
import { formatPretty } from "./pretty.ts";
import { formatSarif } from "./sarif.ts";

export type FormatName = "pretty" | "json" | "sarif" | "github";

export const FORMATS: Record<FormatName, (results: readonly FileResult[], color: boolean) => string> = {
  pretty: formatPretty,
  json: formatJson,
  sarif: formatSarif,
  github: formatGithub,
};
