// The value is right, and the typed array that it goes into is too narrow.
import { declarationOf, platformNameOf, primitiveKindOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import type { Suggestion } from "../../../finding.ts";
import { typedArrayDestination, type Destination } from "../../../models/destinations.ts";
import { replace, suggest } from "../../../reporting/edits.ts";
import { quote } from "../../../reporting/wording.ts";
import { callOf, receiverOf } from "../../../syntax/callees.ts";
import { usesAround } from "../../../syntax/entry-points.ts";
import { isAssignment, isBinary, lastNameOf, unwrap } from "../../../syntax/expressions.ts";
import { containerOf, isFunctionNode, isVisibleOutside, returnedExpressionsOf } from "../../../syntax/functions.ts";
import { isDestructured, referencesTo, writesTo } from "../../../syntax/references.ts";
import { descendantsOf } from "../../../syntax/walk.ts";
import type { Witness } from "../../../values/number-facts.ts";
import { isWithin } from "../../../values/range.ts";
import type { Operand } from "../../../values/value.ts";

const NARROWEST_FIRST = ["Uint16Array", "Int16Array", "Uint32Array", "Int32Array"];

/** These neither show the bytes nor give another array of the same type. */
const IGNORES_WIDTH =
  /^(length|at|join|forEach|reduce|some|every|find|findIndex|indexOf|includes|keys|values|entries)$/;
const CHANGES_IN_PLACE = /^(fill|sort|reverse|copyWithin)$/;

function arrayHolderOf(
  program: ts.Program,
  site: ts.Node,
): ts.VariableDeclaration | ts.PropertyDeclaration | undefined {
  const target = isAssignment(site) && ts.isElementAccessExpression(site.left) ? site.left.expression : undefined;
  const array = ts.isCallExpression(site) ? receiverOf(site) : target;
  const holder = array && (ts.isNewExpression(array) ? site.parent : declarationOf(program, array));
  return holder && (ts.isVariableDeclaration(holder) || ts.isPropertyDeclaration(holder)) ? holder : undefined;
}

/** Whether the code only reads and writes numbers, with any width. */
function ignoresWidth(program: ts.Program, use: ts.Expression): boolean {
  const { parent } = use;
  if (ts.isPropertyAccessExpression(parent)) {
    const isUnused = ts.isExpressionStatement(callOf(parent)?.parent ?? parent);
    return IGNORES_WIDTH.test(parent.name.text) || (CHANGES_IN_PLACE.test(parent.name.text) && isUnused);
  }
  if (ts.isCallExpression(parent)) return platformNameOf(program, parent.expression) === "ArrayConstructor.from";
  if (!ts.isElementAccessExpression(parent)) return ts.isForOfStatement(parent) || ts.isSpreadElement(parent);
  const { parent: user } = parent;
  const isStore = isAssignment(user) && user.left === parent;
  // Code that works on the bits of an item counts on their number, and code that stores a quotient on its rounding.
  const dropsFraction = isStore && [user, unwrap(user.right)].some((node) => isBinary(node, "/"));
  return !dropsFraction && !isBinary(user, "&", "|", "^", "<<", ">>", ">>>");
}

/** The function, if it returns nothing but the array and no code of the project depends on that. */
function soleReturnerOf(program: ts.Program, uses: readonly ts.Expression[]): ts.SignatureDeclaration | undefined {
  const [first] = uses;
  const fn = first && containerOf(first);
  if (!fn || !isFunctionNode(fn) || !ts.isFunctionDeclaration(fn) || usesAround(program, first)?.length !== 0)
    return undefined;
  const results = returnedExpressionsOf(fn);
  return results.length === uses.length && results.every((result) => uses.includes(result)) ? fn : undefined;
}

export function widenArray(
  program: ts.Program,
  site: ts.Node,
  { value }: Operand,
  { range: room }: Destination,
  { basis }: Witness,
): Suggestion | undefined {
  const holder = arrayHolderOf(program, site);
  if (holder?.getSourceFile() !== site.getSourceFile() || isVisibleOutside(holder)) return undefined;
  const [setUp, another] = holder.initializer ? [] : writesTo(program, holder);
  const start =
    holder.initializer ??
    (setUp && !another && isBinary(setUp.parent, "=") && ts.isExpressionStatement(setUp.parent.parent)
      ? setUp.parent.right
      : undefined);
  const isFilled = start && ts.isCallExpression(start) && lastNameOf(start.expression) === "fill";
  const creation = isFilled ? receiverOf(start) : start;
  if (!creation || !ts.isNewExpression(creation)) return undefined;
  const [name, size] = [platformNameOf(program, creation.expression), creation.arguments?.[0]];
  // Given a buffer, it would be a view of bytes that others see too.
  if (
    !typedArrayDestination(name) ||
    name?.startsWith("Big") ||
    !size ||
    primitiveKindOf(typeOf(program, size)) !== "number"
  )
    return undefined;
  const others = referencesTo(program, holder).filter((use) => use !== setUp && !ignoresWidth(program, use));
  // What is computed from samples or pixels must go back in their format.
  const returner = basis === "width" ? undefined : soleReturnerOf(program, others);
  if ((others.length && !returner) || isDestructured(holder)) return undefined;
  const { range: needed } = value.number;
  const holdsAll = (array: string): boolean => {
    const range = typedArrayDestination(array)?.range;
    return range !== undefined && needed.integer && isWithin(needed, range) && isWithin(room, range);
  };
  const wider = NARROWEST_FIRST.find(holdsAll) ?? "Float64Array";
  const written = [holder.type, returner?.type].flatMap((type) => (type ? [type] : []));
  const namesIn = (type: ts.Node): ts.Node[] =>
    descendantsOf(type, ts.isIdentifier).filter(({ text }) => text === name);
  if (written.some((type) => !namesIn(type).length)) return undefined;
  const places = [creation.expression, ...written.flatMap(namesIn)];
  return suggest(`Use ${quote(wider)} for ${quote(holder.name)}`, ...places.map((place) => replace(place, wider)));
}
