import { declarationOf, isUntyped, platformNameOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import type { Suggestion } from "../../../finding.ts";
import { asArgument, replaceWithOperation } from "../../../reporting/code.ts";
import { insertAt, replace, suggest } from "../../../reporting/edits.ts";
import { before, freeNameIn, isPath } from "../../../reporting/guard-edits.ts";
import { quote } from "../../../reporting/wording.ts";
import { isInElseOf } from "../../../syntax/conditions.ts";
import {
  EQUALITY,
  isAccess,
  isBinary,
  isEmptyObject,
  literalEmptyOf,
  operatorOf,
  textOfName,
  unwrap,
} from "../../../syntax/expressions.ts";
import { containerOf, isAsync, isFunctionNode } from "../../../syntax/functions.ts";
import { isSameCode, repeatsOf } from "../../../syntax/spelling.ts";
import { descendantsOf } from "../../../syntax/walk.ts";
import type { Absence } from "../../../values/nullness.ts";
import { historyOf, type Origin } from "../../../values/origin.ts";
import { holdersOf } from "../excuses/habits.ts";
import { bindMethod, shareThis } from "./binding.ts";
import { defaultFor, emptyCollectionFor } from "./defaults.ts";
import { INDEX_REPAIRS } from "./indexes.ts";
import { askFirst, guardFirst } from "./late-tests.ts";
import { PLATFORM_REPAIRS } from "./platform.ts";

export type Repair = (program: ts.Program, step: Origin, absence: Absence) => Suggestion | undefined;

const testBothEmpties: Repair = (_, { node }, { empty }) => {
  if (!isBinary(node, ...EQUALITY) || operatorOf(node)?.length !== 3) return undefined;
  const tested = literalEmptyOf(node.right) ?? literalEmptyOf(node.left);
  const subject = literalEmptyOf(node.right) ? node.left : node.right;
  const text = `${subject.getText()} ${operatorOf(node)?.slice(0, 2) ?? ""} null`;
  return tested && tested !== empty
    ? suggest(`Test for both null and undefined: ${quote(text)}`, replace(node, text))
    : undefined;
};

const excludeNull: Repair = (program, { node }, { empty }) => {
  if (empty !== "null" || !isBinary(node, "===", "==", "!==", "!=") || !ts.isTypeOfExpression(node.left))
    return undefined;
  const { expression: subject } = node.left;
  if (textOfName(node.right) !== "object" || !isPath(subject)) return undefined;
  // Without `strictNullChecks`, the compiler would no longer narrow a union in the other arm.
  const usesIt = (part: ts.Node): boolean => isInElseOf(node, part) && isSameCode(part, subject);
  if (!isUntyped(typeOf(program, subject)) && descendantsOf(node.parent, usesIt).length) return undefined;
  const isEqual = isBinary(node, "===", "==");
  const text = `${node.getText()} ${isEqual ? "&&" : "||"} ${subject.getText()} ${isEqual ? "!==" : "==="} null`;
  const fitsIn = isBinary(node.parent, isEqual ? "&&" : "||") || ts.isConditionalExpression(node.parent);
  return suggest("Test for null too", fitsIn ? replace(node, text) : replaceWithOperation(node, text));
};

/** The listener keeps the target under a name of its own while the event still has it. */
const keepTarget: Repair = (program, { node }, { cause }) => {
  if (cause !== "hidden" || !ts.isPropertyAccessExpression(node) || node.name.text !== "currentTarget")
    return undefined;
  const listener = declarationOf(program, node.expression)?.parent;
  const body = listener && isFunctionNode(listener) ? listener.body : undefined;
  const first = body && ts.isBlock(body) ? body.statements[0] : undefined;
  const name = freeNameIn(node.getSourceFile(), "currentTarget", "source");
  // Two edits at one place could be applied in either order, and a nested listener has an event of its own.
  const isLaterRead = (read: ts.Node): boolean =>
    read.getStart() !== first?.getStart() &&
    isAccess(read) &&
    declarationOf(program, read.expression)?.parent === listener;
  return first && name
    ? suggest(
        "Read it when the listener starts",
        before(first, `const ${name} = ${node.getText()};`),
        ...repeatsOf(node, first.parent)
          .filter(isLaterRead)
          .map((read) => replace(read, name)),
      )
    : undefined;
};

const returnDefault: Repair = (program, { node }) => {
  const fn = ts.isReturnStatement(node) && !node.expression ? containerOf(node) : undefined;
  const declared = fn && isFunctionNode(fn) ? fn.type : undefined;
  const type =
    declared && isAsync(fn as Parameters<typeof isAsync>[0]) && ts.isTypeReferenceNode(declared)
      ? declared.typeArguments?.[0]
      : declared;
  const value = type && defaultFor(program, typeOf(program, type));
  return value
    ? suggest(`Return ${quote(value)}`, insertAt(node.getStart() + "return".length, ` ${value}`))
    : undefined;
};

const initialiseField: Repair = (program, { node: { parent } }, { cause }) => {
  if (cause !== "unset" || !ts.isPropertyDeclaration(parent) || !parent.type || parent.initializer) return undefined;
  const type = typeOf(program, parent.type);
  const value = emptyCollectionFor(program, type) ?? defaultFor(program, type);
  const mark = parent.exclamationToken ? [replace(parent.exclamationToken, "")] : [];
  return value
    ? suggest(`Start ${quote(parent.name)} as ${quote(value)}`, ...mark, insertAt(parent.type.end, ` = ${value}`))
    : undefined;
};

const mapWithoutHoles: Repair = (_, { node }) => {
  const call = node.parent;
  if (!ts.isPropertyAccessExpression(node) || node.name.text !== "map" || !ts.isCallExpression(call)) return undefined;
  const [holes, [callback]] = [unwrap(node.expression), call.arguments];
  const size =
    (ts.isNewExpression(holes) || ts.isCallExpression(holes)) && holes.expression.getText() === "Array"
      ? holes.arguments?.[0]
      : undefined;
  // `Array.from` gives its callback no list, and has other type parameters.
  if (!size || !callback || call.typeArguments || (isFunctionNode(callback) && callback.parameters.length > 2))
    return undefined;
  const edit = {
    start: call.getStart(),
    end: callback.getStart(),
    text: `Array.from({ length: ${asArgument(size)} }, `,
  };
  return suggest("Use `Array.from`, which calls back for every index", edit);
};

const fillProperties: Repair = (program, { node }, { cause, origin }) => {
  const literal = ts.isAssertionExpression(node) ? unwrap(node) : undefined;
  if (cause !== "unset" || !literal || !isEmptyObject(literal) || !ts.isAssertionExpression(node)) return undefined;
  const starts = new Map(
    typeOf(program, node)
      .getProperties()
      .flatMap(({ name, valueDeclaration }) => {
        const value =
          valueDeclaration && /^[\w$]+$/.test(name) && defaultFor(program, typeOf(program, valueDeclaration));
        return value ? [[name, `${name}: ${value}`] as const] : [];
      }),
  );
  const isComplete = starts.size === typeOf(program, node).getProperties().length;
  const name = ts.isPropertyAccessExpression(origin.node) ? origin.node.name.text : "";
  return isComplete && starts.has(name)
    ? suggest("Give each property a first value", replace(literal, `{ ${[...starts.values()].join(", ")} }`))
    : undefined;
};

/** Code that only counts or visits the matches has nothing to do when there are none. */
const takeNoMatches: Repair = (program, { node }, { assertion }) => {
  if (assertion || !ts.isCallExpression(node) || platformNameOf(program, node.expression) !== "String.match")
    return undefined;
  const takesAll = ({ parent }: ts.Expression): boolean =>
    ts.isPropertyAccessExpression(parent)
      ? /^(length|map|forEach|filter|join|some|every)$/.test(parent.name.text)
      : ts.isForOfStatement(parent) ||
        ts.isSpreadElement(parent) ||
        (ts.isYieldExpression(parent) && parent.asteriskToken !== undefined) ||
        (ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name));
  return holdersOf(program, node).every(takesAll)
    ? suggest("Take no match as an empty list", replaceWithOperation(node, `${node.getText()} ?? []`))
    : undefined;
};

const REPAIRS = [
  fillProperties,
  testBothEmpties,
  excludeNull,
  bindMethod,
  shareThis,
  ...PLATFORM_REPAIRS,
  keepTarget,
  ...INDEX_REPAIRS,
  askFirst,
  guardFirst,
  returnDefault,
  initialiseField,
  mapWithoutHoles,
  takeNoMatches,
];

/** A repair of the slip that lets the null arise, when that slip is plain and in the reported file. */
export function repairAtOrigin(program: ts.Program, file: ts.SourceFile, absence: Absence): Suggestion | undefined {
  const steps = historyOf(absence.origin).filter(({ node }) => node.pos >= 0 && node.getSourceFile() === file);
  return steps.flatMap((step) => REPAIRS.flatMap((repair) => repair(program, step, absence) ?? []))[0];
}
