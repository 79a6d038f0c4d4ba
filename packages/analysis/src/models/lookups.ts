import { emptiesOf, type Empty, isUntyped, platformNameOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { lastNameOf } from "../syntax/expressions.ts";
import { join } from "../values/join.ts";
import { type Absence, isEvident } from "../values/nullness.ts";
import { emptyValue, SOMETHING, Value } from "../values/value.ts";
import { each, type Model, type Models } from "./model.ts";

export function lookupAbsence(empty: Empty, node: ts.Node, says: string): Absence {
  return { empty, grade: "declared", cause: "lookup", origin: { node, says } };
}

function orElse(empty: Empty, says: string): Model {
  return ({ node }) => join(SOMETHING, emptyValue(lookupAbsence(empty, node, says)));
}

/** The declared type says `string`, but undefined, a function and a symbol have no JSON. */
const stringify: Model = ({ node, program, args: [value] }) => {
  const [argument] = node.arguments ?? [];
  if (!value || !argument) return undefined;
  const type = typeOf(program, argument);
  const cause = value.nullness.absences.find((absence) => absence.empty === "undefined" && isEvident(absence));
  const isDeclared = value.nullness.may.undefined && emptiesOf(type).includes("undefined");
  const isEvidently = cause !== undefined || isDeclared || type.getCallSignatures().length > 0;
  if (!isEvidently && !(value.nullness.may.undefined && (isUntyped(type) || type.flags & ts.TypeFlags.TypeParameter)))
    return SOMETHING;
  const origin = { node, says: "$ gives undefined for undefined or a function", from: cause?.origin };
  return new Value({
    nullness: {
      may: { null: false, undefined: true, present: true },
      absences: [{ empty: "undefined", grade: isEvidently ? "shown" : "possible", cause: "hidden", origin }],
    },
  });
};

/** Searches that come back empty in ordinary use. A null that the platform merely declares, as `parentNode` does, is no evidence. */
export const LOOKUP_MODELS: Models = {
  "Storage.getItem": orElse("null", "$ finds no key"),
  ...each("", "URLSearchParams.get FormData.get", orElse("null", "$ finds no such parameter")),
  "Headers.get": orElse("null", "$ finds no such header"),
  "Element.getAttribute": orElse("null", "$ finds no such attribute"),
  ...each(
    "",
    "ParentNode.querySelector Element.closest NonElementParentNode.getElementById Document.getElementById",
    orElse("null", "$ finds no element"),
  ),
  ...each("", "prompt Window.prompt", orElse("null", "$ is cancelled")),
  "Ref.deref": orElse("undefined", "the target of $ is collected"),
  "ObjectConstructor.getOwnPropertyDescriptor": orElse("undefined", "$ finds no such property"),
  "JSON.stringify": stringify,
};

/** Platform functions that do no harm with null, though their types leave it out. */
export const TOLERATES_NULL: ReadonlySet<string> = new Set([
  ...["clearTimeout", "clearInterval", "clearImmediate", "cancelAnimationFrame", "cancelIdleCallback"],
  ...[
    "isNaN",
    "isFinite",
    "assign",
    "create",
    "setPrototypeOf",
    "hasOwnProperty",
    "call",
    "apply",
    "bind",
    "includes",
    "indexOf",
    "has",
  ],
]);

export function isEnvironment(program: ts.Program, node: ts.Expression): boolean {
  return lastNameOf(node) === "env" && platformNameOf(program, node) === "Process.env";
}
