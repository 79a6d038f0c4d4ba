import type ts from "typescript";
import { historyOf, type Origin } from "../values/origin.ts";
import { placeOf, quote } from "./wording.ts";

export function clauseOf({ node, says }: Origin): string | undefined {
  return says?.replace(/(?<=^| )\$(?= |$)/, () => quote(node));
}

/** The steps of a history that have something to say, each with its place: at most its first and its last. */
export function reasonsOf(origin: Origin, file: ts.SourceFile): string[] {
  const told = historyOf(origin).filter(({ says }) => says !== undefined);
  return [...new Set([told[0], told.at(-1)])].flatMap((step) =>
    step ? [`${clauseOf(step) ?? ""} (${placeOf(step.node, file)})`] : [],
  );
}
