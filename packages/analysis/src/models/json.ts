import { emptiesOf, isUntyped, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { inlined } from "../syntax/definitions.ts";
import { fallbackIn } from "../syntax/facts.ts";
import { literalOf } from "../syntax/literals.ts";
import { join } from "../values/join.ts";
import { isEvident, type Absence } from "../values/nullness.ts";
import { emptyValue, shapedValue, SOMETHING, UNKNOWN, Value } from "../values/value.ts";
import { emptyFallback } from "./lookups.ts";
import type { Model, Models } from "./model.ts";

/** The declared type says `string`, but undefined, a function and a symbol have no JSON. */
const stringify: Model = ({ node, program, args: [value] }) => {
  const [argument, replacer] = node.arguments ?? [];
  // A replacer has the last word on what has no JSON.
  if (!value || !argument || (replacer && typeOf(program, replacer).getNonNullableType().getCallSignatures().length))
    return undefined;
  const type = typeOf(program, argument);
  // A function that converts data mostly gives nothing only for kinds of value that it is never given.
  const isMissingResult = ({ cause, resultOf }: Absence): boolean => cause === "written" && resultOf !== undefined;
  const cause = value.nullness.absences.find(
    (absence) => absence.empty === "undefined" && isEvident(absence) && !isMissingResult(absence),
  );
  const isDeclared = value.nullness.may.undefined && emptiesOf(type).includes("undefined");
  const isEvidently = cause !== undefined || isDeclared || type.getCallSignatures().length > 0;
  if (!isEvidently && !(value.nullness.may.undefined && (isUntyped(type) || type.flags & ts.TypeFlags.TypeParameter)))
    return SOMETHING;
  const origin = {
    node,
    says: "$ gives undefined for undefined or a function",
    from: cause?.origin ?? (isDeclared ? { node: argument } : undefined),
  };
  // An argument that is only declared optional is missing just for some data.
  const isOptional = isDeclared && value.nullness.may.present && (cause?.cause ?? "type") === "type";
  const grade = isEvidently ? "shown" : "possible";
  return new Value({
    nullness: {
      may: { null: false, undefined: true, present: true },
      absences: [{ empty: "undefined", grade, cause: isOptional ? "type" : "hidden", origin }],
    },
  });
};

/** `JSON.parse(saved ?? "null")` gives null for a missing text, and `any` hides it. */
const parse: Model = ({ node }) => {
  const text = node.arguments?.[0];
  const fallback = literalOf(text && fallbackIn(inlined(text))?.fallback);
  if (!fallback || !ts.isStringLiteralLike(fallback)) return undefined;
  if (fallback.text === "{}" || fallback.text === "[]")
    return shapedValue({ properties: new Map(), emptyAt: emptyFallback(fallback) });
  if (fallback.text !== "null") return undefined;
  const origin = { node, says: "$ gives null for a missing text" };
  return join(UNKNOWN, emptyValue({ empty: "null", grade: "shown", cause: "hidden", isLaundered: true, origin }));
};

export const JSON_MODELS: Models = { "JSON.stringify": stringify, "JSON.parse": parse };
