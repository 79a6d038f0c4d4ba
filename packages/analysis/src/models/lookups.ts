import { emptiesOf, isUntyped, platformNameOf, typeOf, type Empty } from "@watertight/type-utils";
import ts from "typescript";
import { callOf, receiverOf, type CallNode } from "../syntax/callees.ts";
import { forksBefore } from "../syntax/conditions.ts";
import { isBinary, lastNameOf, startsWithThis, textOfName, unwrap } from "../syntax/expressions.ts";
import { containerOf, outermostFunctionOf } from "../syntax/functions.ts";
import { listBehind, sourceOfVariable } from "../syntax/items.ts";
import { mentionsOfName } from "../syntax/references.ts";
import { descendantsOf, isSameCode, perNode } from "../syntax/walk.ts";
import { writesIn } from "../syntax/writes.ts";
import { join } from "../values/join.ts";
import { isEvident, type Absence } from "../values/nullness.ts";
import type { Shape } from "../values/shape.ts";
import { emptyValue, shapedValue, SOMETHING, UNKNOWN, Value } from "../values/value.ts";
import { each, type Model, type Models } from "./model.ts";

export function lookupAbsence(empty: Empty, node: ts.Node, says: string): Absence {
  return { empty, grade: "declared", cause: "lookup", origin: { node, says } };
}

/** The same for a search of what the outside world gives. */
export function inputAbsence(empty: Empty, node: ts.Node, says: string): Absence {
  return { ...lookupAbsence(empty, node, says), isInput: true };
}

/** A store that an object keeps, read by a key that is worked out, holds what that object put there. */
function storageAbsence(empty: Empty, node: ts.Node, says: string): Absence {
  const key = ts.isCallExpression(node) && startsWithThis(node) ? node.arguments[0] : undefined;
  return (key && !ts.isStringLiteralLike(key) ? lookupAbsence : inputAbsence)(empty, node, says);
}

/** `isOwn` tells that the code itself put there what it looks for, so that a miss is only possible. */
function orElse(
  absenceAt: typeof lookupAbsence,
  empty: Empty,
  says: string,
  isOwn?: (lookup: CallNode, program: ts.Program) => boolean,
): Model {
  return ({ node, program }) => {
    const absence = absenceAt(empty, node, says);
    return join(SOMETHING, emptyValue(isOwn?.(node, program) ? { ...absence, grade: "possible" } : absence));
  };
}

/** The key is one of those that the store itself lists, as `Object.keys(store)` and `store.key(i)` do. */
function isListedBy(program: ts.Program, store: ts.Expression, key: ts.Expression): boolean {
  const origin = listBehind(program, key) ?? sourceOfVariable(program, key) ?? unwrap(key);
  const [only, another] = ts.isArrayLiteralExpression(origin) ? origin.elements : [origin];
  const listing = only && !another && ts.isSpreadElement(only) ? only.expression : origin;
  return (
    ts.isCallExpression(listing) &&
    /^(keys?|getAttributeNames)$/.test(lastNameOf(listing.expression) ?? "") &&
    [receiverOf(listing), listing.arguments[0]].some((each) => each && isSameCode(each, store))
  );
}

/** Whether the function has just put that key into that store, or has it from there. */
function hasKnownKey(lookup: CallNode, program: ts.Program): boolean {
  const [store, key] = [receiverOf(lookup), lookup.arguments?.[0]];
  if (!store || !key) return false;
  const setsIt = (call: ts.CallExpression): boolean => {
    const [owner, name] = [receiverOf(call), call.arguments[0]];
    const isSetter = /^(set|setItem|append)$/.test(lastNameOf(call.expression) ?? "") && call.end <= lookup.pos;
    return isSetter && !!owner && !!name && isSameCode(owner, store) && isSameCode(name, key);
  };
  return writesIn(containerOf(lookup)).calls.some(setsIt) || isListedBy(program, store, key);
}

/** The text in `element.id = "…"` or `element.className = "…"`. */
function namesElement({ parent }: ts.Node): boolean {
  return (
    isBinary(parent, "=") &&
    ts.isPropertyAccessExpression(parent.left) &&
    /^(id|className)$/.test(parent.left.name.text)
  );
}

const markupOf = perNode((file: ts.SourceFile): string =>
  descendantsOf(file, (node) => ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node))
    .filter((node) => /<\w/.test(node.getText()) || namesElement(node))
    .map((node) => node.getText())
    .join(),
);

/** Whether the module holds markup with the tag, class or id that the selector ends in. */
function isInOwnMarkup(selector: ts.Expression | undefined): boolean {
  const name = selector && ts.isStringLiteralLike(selector) ? /[\w-]+$/.exec(selector.text)?.[0] : undefined;
  return (
    selector !== undefined &&
    name !== undefined &&
    new RegExp(`[<"' ]${name}[>"' ]`).test(markupOf(selector.getSourceFile()))
  );
}

const buildsMarkup = perNode(
  (file: ts.SourceFile): boolean =>
    markupOf(file) !== "" || /\b(createElement|innerHTML|render|template)\b/i.test(file.text),
);

/** The parser makes three elements for every page, and the function may have made others. */
function isMadeTag(lookup: CallNode): boolean {
  const [root, tag] = [receiverOf(lookup), textOfName(lookup.arguments?.[0])];
  if (!root || !tag || lastNameOf(lookup.expression) !== "querySelector") return false;
  const makesIt = (call: ts.CallExpression): boolean =>
    lastNameOf(call.expression) === "createElement" && call.end <= lookup.pos && textOfName(call.arguments[0]) === tag;
  return lastNameOf(root) === "document"
    ? /^(html|head|body)$/.test(tag)
    : writesIn(containerOf(lookup)).calls.some(makesIt);
}

/** A component knows what is in its own markup. */
function isOwnElement(lookup: CallNode): boolean {
  const isUnderThis = startsWithThis(lookup);
  return (
    (isUnderThis && buildsMarkup(lookup.getSourceFile())) || isInOwnMarkup(lookup.arguments?.[0]) || isMadeTag(lookup)
  );
}

const attributesSelectedIn = perNode((file: ts.SourceFile): readonly string[] =>
  descendantsOf(file, ts.isStringLiteralLike).flatMap(({ text }) => text.match(/(?<=\[)[\w-]+(?=[~|^$*]?=|\])/g) ?? []),
);

/** A module that sets an attribute, or selects by it, reads it from those elements. */
function isOwnAttribute(lookup: CallNode, program: ts.Program): boolean {
  const [name] = lookup.arguments ?? [];
  if (!name) return false;
  const file = lookup.getSourceFile();
  const setsIt = (method: ts.Expression): boolean => {
    const [other] = callOf(method)?.arguments ?? [];
    return other !== undefined && isSameCode(name, other);
  };
  return (
    mentionsOfName(file, "setAttribute").some(setsIt) ||
    (ts.isStringLiteralLike(name) ? attributesSelectedIn(file).includes(name.text) : hasKnownKey(lookup, program))
  );
}

/** The declared type says `string`, but undefined, a function and a symbol have no JSON. */
const stringify: Model = ({ node, program, args: [value] }) => {
  const [argument, replacer] = node.arguments ?? [];
  // A replacer has the last word on what has no JSON.
  if (!value || !argument || (replacer && typeOf(program, replacer).getNonNullableType().getCallSignatures().length))
    return undefined;
  const type = typeOf(program, argument);
  const cause = value.nullness.absences.find((absence) => absence.empty === "undefined" && isEvident(absence));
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
  const text = node.arguments?.[0] && unwrap(node.arguments[0]);
  const fallback = text && isBinary(text, "??", "||") ? text.right : undefined;
  if (!fallback || !ts.isStringLiteralLike(fallback)) return undefined;
  if (fallback.text === "{}" || fallback.text === "[]")
    return shapedValue({ properties: new Map(), emptyAt: fallback });
  if (fallback.text !== "null") return undefined;
  const origin = { node, says: "$ gives null for a missing text" };
  return join(UNKNOWN, emptyValue({ empty: "null", grade: "shown", cause: "hidden", isLaundered: true, origin }));
};

const statOrNothing: Model = ({ node, args: [, options] }) =>
  options?.shape.properties?.get("throwIfNoEntry")?.shape.constant === false
    ? join(SOMETHING, emptyValue(inputAbsence("undefined", node, "$ finds no file")))
    : undefined;

/** Searches that come back empty in ordinary use. A null that the platform merely declares, as `parentNode` does, is no evidence. */
export const LOOKUP_MODELS: Models = {
  "Storage.getItem": orElse(storageAbsence, "null", "$ finds no key", hasKnownKey),
  ...each(
    "",
    "URLSearchParams.get FormData.get",
    orElse(inputAbsence, "null", "$ finds no such parameter", hasKnownKey),
  ),
  "Headers.get": orElse(inputAbsence, "null", "$ finds no such header", hasKnownKey),
  "Element.getAttribute": orElse(lookupAbsence, "null", "$ finds no such attribute", isOwnAttribute),
  ...each(
    "",
    "ParentNode.querySelector Element.closest NonElementParentNode.getElementById Document.getElementById",
    orElse(lookupAbsence, "null", "$ finds no element", isOwnElement),
  ),
  ...each("", "prompt Window.prompt", orElse(inputAbsence, "null", "$ is cancelled")),
  ...each("", "open Window.open", orElse(inputAbsence, "null", "the browser blocks $")),
  "Ref.deref": orElse(lookupAbsence, "undefined", "the target of $ is collected"),
  "ObjectConstructor.getOwnPropertyDescriptor": orElse(lookupAbsence, "undefined", "$ finds no such property"),
  ...each("fs", "statSync lstatSync", statOrNothing),
  "JSON.stringify": stringify,
  "JSON.parse": parse,
};

/** Platform functions that do no harm with null, though their types leave it out. */
export const TOLERATES_NULL: ReadonlySet<string> = new Set([
  ...["clearTimeout", "clearInterval", "clearImmediate", "cancelAnimationFrame", "cancelIdleCallback", "clearWatch"],
  ...["isNaN", "isFinite", "assign", "create", "setPrototypeOf", "hasOwnProperty", "call", "apply", "bind"],
  ...["includes", "indexOf", "has", "delete", "removeEventListener", "pushState", "replaceState"],
  ...["padStart", "padEnd"],
]);

/** The same, for names that a project's own functions often have. */
export const ONLY_STORES_OR_COMPARES = /^(Readonly|Weak)?(Map\.get|Array\.concat)$/;

export const GIVES_NAN_FOR_EMPTY = /^((NumberConstructor\.)?parse(Int|Float)|DateConstructor\.parse)$/;

/** `for (const name of ["HOST"]) if (!process.env[name]) throw`, or the same in a helper. */
function isCheckedByName({ name }: ts.PropertyAccessExpression): boolean {
  const file = name.getSourceFile();
  const isReadByKey = ({ parent }: ts.Expression): boolean =>
    ts.isElementAccessExpression(parent) &&
    !ts.isStringLiteralLike(parent.argumentExpression) &&
    /\b(throw|exit)\b/.test(outermostFunctionOf(parent).getText());
  return (
    ['"', "'"].some((mark) => file.text.includes(mark + name.text + mark)) &&
    mentionsOfName(file, "env").some(isReadByKey)
  );
}

export function environmentVariable(read: ts.PropertyAccessExpression): Value {
  const absence = inputAbsence("undefined", read, "$ may not be set");
  return join(SOMETHING, emptyValue(isCheckedByName(read) ? { ...absence, grade: "possible" } : absence));
}

export function isEnvironment(program: ts.Program, node: ts.Expression): boolean {
  return lastNameOf(node) === "env" && platformNameOf(program, node) === "Process.env";
}

/** A header that a request need not have. */
export function headerValue(program: ts.Program, read: ts.Expression, owner: ts.Expression): Value | undefined {
  const isHeader = lastNameOf(owner) === "headers" && platformNameOf(program, owner) === "IncomingMessage.headers";
  if (!isHeader || (lastNameOf(read) ?? "host") === "host") return undefined;
  return join(SOMETHING, emptyValue(inputAbsence("undefined", read, "a request need not have $")));
}

/** What a part of a value is when that is only its empty fallback. Any branch in between may have ruled that out. */
export function absenceInFallback({ emptyAt }: Shape, read: ts.Node): Absence | undefined {
  if (!emptyAt || containerOf(emptyAt) !== containerOf(read) || forksBefore(read, emptyAt)) return undefined;
  const origin = { node: read, from: { node: emptyAt, says: "the fallback $ is empty" } };
  return { empty: "undefined", grade: "declared", cause: "lookup", isLaundered: true, origin };
}
