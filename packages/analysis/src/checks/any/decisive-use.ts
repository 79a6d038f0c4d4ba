import type ts from "typescript";
import type { EvidenceStep } from "../../finding.ts";
import { evidenceAt, placeOf, quote } from "../../reporting/wording.ts";
import { isAccess, isBinary, lastNameOf } from "../../syntax/expressions.ts";
import type { Carrier, Use, UseKind } from "./uses/use.ts";

/** Strongest first. */
const HARMFUL: readonly UseKind[] = ["misuse", "reliance", "export", "handover"];

/** What is left after `result instanceof Error` is taken for the lost type. */
function isAskedIfError({ node: { parent }, isProperty }: Carrier): boolean {
  return !isProperty && isBinary(parent, "instanceof") && lastNameOf(parent.right) === "Error";
}

function readsError(node: ts.Node): boolean {
  return isAccess(node) && /^(message|name|stack|cause|code)$/.test(lastNameOf(node) ?? "");
}

/** The use that best shows that the lost type is missed. Undefined when nothing needs it. */
export function decisiveUseOf(uses: readonly Use[]): Use | undefined {
  const inspected = uses.filter(({ kind }) => kind === "inspection").map(({ carrier }) => carrier);
  // Code that tests the value's type at run time expects more than the lost type, and takes care of it.
  if (inspected.some((carrier) => !carrier.isProperty && !isAskedIfError(carrier))) return undefined;
  const isTested = uses.some(({ kind }) => kind === "test");
  const weightOf = ({ kind, carrier, isPartial }: Use): UseKind => {
    const weight = isPartial && isTested ? "reliance" : kind;
    // Testing the types of its properties, or for an error, excuses less: not a member that the lost type lacks.
    const isInspected = inspected.length > 0 && HARMFUL.includes(weight) && (weight !== "misuse" || carrier.isProperty);
    return isInspected ? "handover" : weight;
  };
  const isOutgrown = uses.some(({ isExcused, isPartial }) => isExcused ?? (isPartial && isTested));
  const weighed = uses.map((use): Use => ({ ...use, kind: weightOf(use), isExcused: isOutgrown }));
  if (inspected.some(isAskedIfError)) return weighed.find(({ kind, node }) => kind === "misuse" && !readsError(node));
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
