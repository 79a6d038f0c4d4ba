import { RULE_NAMES, ruleId, RULES } from "@watertight/analysis";
import { join, sep } from "node:path";
import { pathToFileURL } from "node:url";
import type * as Sarif from "sarif";
import { version } from "../../../../package.json";
import { checkoutRoot, isWithin, relativePath } from "../paths.ts";
import type { FileResult, Region, Report } from "../results.ts";
import { printableJson } from "./text.ts";

const ROOT = "%SRCROOT%";

export function formatSarif(results: readonly FileResult[]): string {
  const rules = RULE_NAMES.map((rule): Sarif.ReportingDescriptor => {
    const description = { text: RULES[rule].description };
    return {
      id: ruleId(rule),
      shortDescription: description,
      fullDescription: description,
      help: { text: `See docs/rules/${rule}.md in the eslint-plugin-watertight package.` },
      defaultConfiguration: { level: "error" },
      properties: { tags: [RULES[rule].concern] },
    };
  });
  const notifications = results.flatMap(({ path, failure }): Sarif.Notification[] => {
    if (!failure) return [];
    const location = locationOf(path, { startLine: failure.line, startColumn: failure.column });
    return [{ level: "error", message: messageOf(failure.message), locations: [location] }];
  });
  const log: Sarif.Log = {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "Watertight", version, rules } },
        invocations: [{ executionSuccessful: notifications.length === 0, toolExecutionNotifications: notifications }],
        originalUriBaseIds: { [ROOT]: { uri: pathToFileURL(join(checkoutRoot(), sep)).href } },
        columnKind: "utf16CodeUnits",
        results: results.flatMap(({ path, reports }) => reports.map((report) => resultOf(path, report))),
      },
    ],
  };
  return printableJson(log, 2);
}

function resultOf(path: string, report: Report): Sarif.Result {
  const location = locationOf(path, regionOf(report));
  const steps = report.evidence.map((step) => ({
    location: { ...locationOf(step.path, regionOf(step)), message: messageOf(step.message) },
  }));
  const last = { location: { ...location, message: messageOf(report.message) } };
  return {
    ruleId: ruleId(report.rule),
    ruleIndex: RULE_NAMES.indexOf(report.rule),
    level: "error",
    message: messageOf(report.message),
    locations: [location],
    codeFlows: steps.length > 0 ? [{ threadFlows: [{ locations: [...steps, last] }] }] : undefined,
    fixes: report.suggestions.map(({ message, edits, safe }) => ({
      description: messageOf(message),
      artifactChanges: [
        {
          artifactLocation: artifactOf(path),
          replacements: edits.map((edit) => ({ deletedRegion: regionOf(edit), insertedContent: { text: edit.text } })),
        },
      ],
      properties: { safe },
    })),
    properties: { certainty: report.certainty },
  };
}

/** In a SARIF message, `[text](target)` is a link. Quoted source, such as `handlers[kind](0)`, must not become one. */
function messageOf(text: string): Sarif.Message {
  return { text: text.includes("](") ? text.replace(/[[\]\\]/g, "\\$&") : text };
}

function regionOf({ line, column, endLine, endColumn }: Region): Sarif.Region {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

function locationOf(path: string, region: Sarif.Region): Sarif.Location {
  return { physicalLocation: { artifactLocation: artifactOf(path), region } };
}

function artifactOf(path: string): Sarif.ArtifactLocation {
  if (!isWithin(checkoutRoot(), path)) return { uri: pathToFileURL(path).href };
  return { uri: relativePath(path, checkoutRoot()).split("/").map(encodeURIComponent).join("/"), uriBaseId: ROOT };
}
