// Whether the code has itself put there what it looks for in a store or on a page.
import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import { callOf, receiverOf, type CallNode } from "../syntax/callees.ts";
import { sourceBehind, standInsOf } from "../syntax/definitions.ts";
import { isAssignment, isBinary, lastNameOf, textOfName, wrapped } from "../syntax/expressions.ts";
import { containerOf, outermostFunctionOf } from "../syntax/functions.ts";
import { listBehind } from "../syntax/items.ts";
import { literalOf, literalTextOf } from "../syntax/literals.ts";
import { mentionsOfName } from "../syntax/mentions.ts";
import { startsWithThis } from "../syntax/originals.ts";
import { isSameCode } from "../syntax/spelling.ts";
import { isChecked } from "../syntax/tests.ts";
import { descendantsOf, perNode } from "../syntax/walk.ts";
import { writesIn } from "../syntax/writes.ts";

/** The key is one of those that the store itself lists, as `Object.keys(store)` and `store.key(i)` do. */
function isListedBy(program: ts.Program, store: ts.Expression, key: ts.Expression): boolean {
  const variable = ts.isIdentifier(key) ? declarationOf(program, key) : undefined;
  const loop = variable && ts.isVariableDeclaration(variable) ? variable.parent.parent : undefined;
  if (loop && ts.isForInStatement(loop)) return isSameCode(loop.expression, store);
  const list = listBehind(program, key) ?? key;
  const origin = sourceBehind(list);
  const only = ts.isArrayLiteralExpression(origin) && origin.elements.length === 1 ? origin.elements[0] : undefined;
  const listing = only && ts.isSpreadElement(only) ? only.expression : origin;
  return (
    ts.isCallExpression(listing) &&
    /^(keys?|ownKeys|get(Attribute|OwnProperty)Names|getOwnPropertySymbols)$/.test(
      lastNameOf(listing.expression) ?? "",
    ) &&
    [receiverOf(listing), listing.arguments[0]].some((each) => each && isSameCode(each, store))
  );
}

/** Whether the function has just put that key into that store, or has it from there. */
export function hasKnownKey(lookup: CallNode, program: ts.Program): boolean {
  const [store, key] = [receiverOf(lookup), lookup.arguments?.[0]];
  if (!store || !key) return false;
  const setsIt = (call: ts.CallExpression): boolean => {
    const [owner, name] = [receiverOf(call), call.arguments[0]];
    const isSetter = /^(set|setItem|append)$/.test(lastNameOf(call.expression) ?? "") && call.end <= lookup.pos;
    return isSetter && !!owner && !!name && isSameCode(owner, store) && isSameCode(name, key);
  };
  return writesIn(containerOf(lookup)).calls.some(setsIt) || isListedBy(program, store, key) || isMadeWith(store, key);
}

/** `new Headers({ accept })` has that key. */
function isMadeWith(store: ts.Expression, key: ts.Expression): boolean {
  const made = sourceBehind(store);
  const [entries] = ts.isNewExpression(made) ? (made.arguments ?? []) : [];
  const names = entries && ts.isObjectLiteralExpression(entries) ? entries.properties.map(({ name }) => name) : [];
  const text = literalTextOf(key);
  return text !== undefined && names.some((name) => textOfName(name) === text);
}

/** `Object.getOwnPropertyDescriptor` of a key that the object has listed, or of a prototype's member by its name. */
export function isOwnProperty({ arguments: args }: CallNode, program: ts.Program): boolean {
  const [owner, key] = args ?? [];
  if (!owner || !key) return false;
  return literalOf(key) ? lastNameOf(owner) === "prototype" : isListedBy(program, owner, key);
}

/** The text in `element.id = "…"` or `element.setAttribute("class", "…")`. */
function namesElement({ parent }: ts.Node): boolean {
  if (ts.isCallExpression(parent))
    return (
      lastNameOf(parent.expression) === "setAttribute" && /^(id|class)$/.test(literalTextOf(parent.arguments[0]) ?? "")
    );
  return (
    isBinary(parent, "=") &&
    ts.isPropertyAccessExpression(parent.left) &&
    /^(id|className)$/.test(parent.left.name.text)
  );
}

const markupOf = perNode((file: ts.SourceFile): string =>
  descendantsOf(file, (node) => ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node))
    .filter(
      (node) =>
        /<\w/.test(node.getText()) || [node, ...(ts.isStringLiteral(node) ? standInsOf(node) : [])].some(namesElement),
    )
    .map((node) => node.getText())
    .join(),
);

/** Whether the module holds markup with the tag, class or id that the selector ends in. */
function isInOwnMarkup(selector: ts.Expression | undefined): boolean {
  // A place among siblings asks for nothing more. An attribute's value must be in the markup as a class must.
  const text = literalTextOf(selector)?.replace(/:(first|last)-(child|of-type)$|["']?\]$/, "") ?? "";
  const name = /[\w-]+$/.exec(text)?.[0];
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
  const [root, tag] = [receiverOf(lookup), literalTextOf(lookup.arguments?.[0])];
  if (!root || !tag || lastNameOf(lookup.expression) !== "querySelector") return false;
  const makesIt = (call: ts.CallExpression): boolean =>
    lastNameOf(call.expression) === "createElement" &&
    call.end <= lookup.pos &&
    literalTextOf(call.arguments[0]) === tag;
  if (/^(html|:root|head|body)$/.test(tag)) return true;
  return lastNameOf(root) !== "document" && writesIn(containerOf(lookup)).calls.some(makesIt);
}

const LEAST_TRUSTED_ELEMENTS = 3;

/** `.row.selected` and `input:checked` go by a state, which no page promises. */
function namesFixedPart(selector: ts.Expression): boolean {
  return /^[#.]?[\w-]+( [#.]?[\w-]+)*$/.test(literalTextOf(selector) ?? "");
}

/** A module that takes several elements by written selectors, and checks none of those, goes with one page. */
const trustsItsPage = perNode((file: ts.SourceFile): boolean => {
  const lookups = ["querySelector", "getElementById"]
    .flatMap((name) => mentionsOfName(file, name))
    .flatMap((method) => callOf(method) ?? []);
  const holderOf = ({ parent }: ts.Expression): string | undefined =>
    ts.isVariableDeclaration(parent)
      ? textOfName(parent.name)
      : isAssignment(parent)
        ? lastNameOf(parent.left)
        : undefined;
  const isDoubted = (lookup: ts.Expression): boolean =>
    isChecked(lookup) || mentionsOfName(file, holderOf(wrapped(lookup)) ?? "").some(isChecked);
  const selectors = lookups
    .filter((lookup) => !isMadeTag(lookup) && !isDoubted(lookup))
    .flatMap(({ arguments: [selector] }) => literalTextOf(selector) ?? []);
  return new Set(selectors).size >= LEAST_TRUSTED_ELEMENTS && !mentionsOfName(file, "parseFromString").length;
});

/** `button.closest(".card")`, for a button that was found by `".card .close"`. */
function isSelectedAncestor(lookup: CallNode): boolean {
  const ancestor = lastNameOf(lookup.expression) === "closest" ? literalTextOf(lookup.arguments?.[0]) : undefined;
  const leadsDown = (part: ts.Expression): boolean => !!literalTextOf(part)?.startsWith(`${ancestor ?? ""} `);
  return !!ancestor && descendantsOf(outermostFunctionOf(lookup), ts.isExpression).some(leadsDown);
}

/** A component knows what is in its own markup. */
export function isOwnElement(lookup: CallNode): boolean {
  const isUnderThis = startsWithThis(lookup);
  return (
    (isUnderThis && buildsMarkup(lookup.getSourceFile())) ||
    isInOwnMarkup(lookup.arguments?.[0]) ||
    isMadeTag(lookup) ||
    isSelectedAncestor(lookup) ||
    (lookup.arguments?.every(namesFixedPart) === true && trustsItsPage(lookup.getSourceFile()))
  );
}

const attributesSelectedIn = perNode((file: ts.SourceFile): readonly string[] =>
  descendantsOf(file, ts.isStringLiteralLike).flatMap(({ text }) => text.match(/(?<=\[)[\w-]+(?=[~|^$*]?=|\])/g) ?? []),
);

/** A module that sets an attribute, or selects by it, reads it from those elements. */
export function isOwnAttribute(lookup: CallNode, program: ts.Program): boolean {
  const [name] = lookup.arguments ?? [];
  if (!name) return false;
  const [file, text] = [lookup.getSourceFile(), literalTextOf(name)];
  const setsIt = (method: ts.Expression): boolean => {
    const [other] = callOf(method)?.arguments ?? [];
    return other !== undefined && isSameCode(name, other);
  };
  return (
    mentionsOfName(file, "setAttribute").some(setsIt) ||
    (text === undefined ? hasKnownKey(lookup, program) : attributesSelectedIn(file).includes(text))
  );
}
