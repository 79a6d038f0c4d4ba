import type ts from "typescript";
import type { EvidenceStep } from "../../finding.ts";
import { evidenceAt, placeOf, quote } from "../../reporting/wording.ts";
import type { Use, UseKind } from "./uses/use.ts";

/** Strongest first. */
const HARMFUL: readonly UseKind[] = ["misuse", "reliance", "export", "handover"];

/** The use that best shows that the lost type is missed. Undefined when nothing needs it. */
export function decisiveUseOf(uses: readonly Use[]): Use | undefined {
  const inspections = uses.filter(({ kind }) => kind === "inspection");
  const isTested = uses.some(({ kind }) => kind === "test");
  // Code that tests a value's type at run time expects more than the lost type, and takes care of it.
  const isExcused = ({ kind, carrier }: Use) =>
    inspections.some((inspection) => kind !== "misuse" || !inspection.carrier.isProperty || carrier.isProperty);
  const weighed = uses
    .map((use): Use => (use.isPartial && isTested ? { ...use, kind: "reliance" } : use))
    .map((use): Use => (HARMFUL.includes(use.kind) && isExcused(use) ? { ...use, kind: "handover" } : use));
  return HARMFUL.map((kind) => weighed.find((use) => use.kind === kind)).find((use) => use !== undefined);
}

export function useEvidence({ kind, node, complaint }: Use): EvidenceStep {
  if (kind === "export") return evidenceAt(node, `${quote(node)} takes the \`any\` to other files.`);
  return evidenceAt(node, `${quote(node)} ${kind === "misuse" && complaint ? complaint : "is not checked"}.`);
}

/** The sentence that names a mistake which `any` hid, with a leading space. Empty for any other use. */
export function misuseSentence({ kind, node, complaint }: Use, file: ts.SourceFile): string {
  return kind === "misuse" && complaint ? ` ${quote(node)} (${placeOf(node, file)}) ${complaint}.` : "";
}
