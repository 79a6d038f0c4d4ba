// The code means to set the value up, and that does not take effect in time.
import { declarationOf, platformNameOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import type { Suggestion } from "../../../finding.ts";
import { ADDING_METHODS } from "../../../models/mutators.ts";
import { asArgument } from "../../../reporting/code.ts";
import { insertAt, replace, suggest } from "../../../reporting/edits.ts";
import { after } from "../../../reporting/guard-edits.ts";
import { quote } from "../../../reporting/wording.ts";
import { callOf } from "../../../syntax/callees.ts";
import {
  isAccess,
  isAssignment,
  isBinary,
  isEmptyArray,
  lastNameOf,
  rootOf,
  textOfName,
} from "../../../syntax/expressions.ts";
import { containerOf, isAsync, isFunctionNode, ownNodesOf, returnedExpressionsOf } from "../../../syntax/functions.ts";
import { mayBeMutated, referencesTo, writesTo } from "../../../syntax/references.ts";
import { descendantsOf } from "../../../syntax/walk.ts";
import { writerOf } from "../../../syntax/writes.ts";
import { NO_TOTAL, NOT_AWAITED, type Absence } from "../../../values/nullness.ts";
import { sourceOf } from "../../../values/origin.ts";
import type { Inquiry } from "../../hazard.ts";
import { emptyCollectionFor } from "./defaults.ts";

/** `void store.open(); store.read()`, in a function that can wait. */
function awaitSetUp({ program, calls }: Inquiry, use: ts.Node, { origin }: Absence): Suggestion | undefined {
  if (sourceOf(origin).says !== NOT_AWAITED) return undefined;
  const instance = declarationOf(program, rootOf(calls[0]?.node ?? use));
  const [first] = instance ? referencesTo(program, instance) : [];
  const call = first && isAccess(first.parent) ? callOf(first.parent) : undefined;
  const started = call && ts.isVoidExpression(call.parent) ? call.parent : call;
  if (!call || !started || !ts.isExpressionStatement(started.parent)) return undefined;
  const fn = containerOf(call);
  return isFunctionNode(fn) && isAsync(fn)
    ? suggest(`Await ${quote(call)}`, replace(started, `await ${call.getText()}`))
    : undefined;
}

/** `const pool = open()` in a function, where the module's `let pool` was meant. */
function assignOuter({ program, file }: Inquiry, { cause, origin }: Absence): Suggestion | undefined {
  const { node: name } = sourceOf(origin);
  const { parent: outer } = name;
  if (cause !== "unset" || name.getSourceFile() !== file || !ts.isIdentifier(name)) return undefined;
  if (!ts.isVariableDeclaration(outer) || !outer.type || outer.initializer || writesTo(program, outer).length)
    return undefined;
  const shadows = (node: ts.Node): node is ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement =>
    (ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node)) &&
    node !== outer &&
    textOfName(node.name) === name.text;
  const [inner, another] = descendantsOf(containerOf(outer), shadows);
  if (!inner?.initializer || another || !ts.isVariableDeclaration(inner)) return undefined;
  const { parent: statement } = inner.parent;
  if (!ts.isVariableStatement(statement) || statement.modifiers) return undefined;
  const [list, declared] = [statement.declarationList, typeOf(program, outer.type)];
  // The compiler narrows a constant in closures too, and a variable of the module not.
  const isSame = typeOf(program, inner.name) === declared && !declared.isUnion() && list.declarations.length === 1;
  const edit = { start: list.getStart(), end: (inner.type ?? inner.name).end, text: name.text };
  return isSame && !(list.flags & ts.NodeFlags.Using)
    ? suggest(`Assign the outer ${quote(name)}, and declare no second one`, edit)
    : undefined;
}

/** `const rows: Cell[][] = new Array(height)`. */
function fillHoles({ program, file }: Inquiry, { origin }: Absence): Suggestion | undefined {
  const { node: holes } = sourceOf(origin);
  if (holes.getSourceFile() !== file || !ts.isCallOrNewExpression(holes)) return undefined;
  if (platformNameOf(program, holes.expression) !== "Array") return undefined;
  const [{ parent }, size] = [holes, holes.arguments?.[0]];
  const holder = isBinary(parent, "=") ? declarationOf(program, parent.left) : parent;
  const isTyped = holder && (ts.isVariableDeclaration(holder) || ts.isPropertyDeclaration(holder));
  if (!size || !isTyped || !holder.type) return undefined;
  // A list that is pushed to was not meant to have a length yet.
  const members = referencesTo(program, holder)
    .map((use) => use.parent)
    .filter(isAccess);
  const isAddedTo = ({ parent }: ts.Node): boolean => isAccess(parent) && ADDING_METHODS.has(lastNameOf(parent) ?? "");
  const pushes = members.filter((member) => lastNameOf(member) === "push").flatMap((method) => callOf(method) ?? []);
  const startsRows = pushes.some(
    (push) => push.arguments.some(isEmptyArray) && push.end <= (members.find(isAddedTo)?.pos ?? 0),
  );
  if (pushes.length && (startsRows || !members.some(isAddedTo)))
    return members.some(writerOf) ? undefined : suggest("Start with an empty list", replace(holes, "[]"));
  const item = typeOf(program, holder.type).getNumberIndexType();
  const isRow = item && !(item.flags & ts.TypeFlags.TypeParameter) && !item.getNumberIndexType()?.getProperty("push");
  // An empty row has nothing to count up from.
  const isCountedUp = ({ parent: cell }: ts.Node): boolean => {
    const writer = ts.isElementAccessExpression(cell) ? writerOf(cell) : undefined;
    return !!writer && !isBinary(writer, "=");
  };
  const empty = isRow && !members.some(isCountedUp) ? emptyCollectionFor(program, item) : undefined;
  return empty
    ? suggest(
        `Start each item as ${quote(empty)}`,
        replace(holes, `Array.from({ length: ${asArgument(size)} }, () => ${empty})`),
      )
    : undefined;
}

function makesNewTotal(result: ts.Expression, total: string): boolean {
  const isSum = isBinary(result, "+", "-", "*") && !isAssignment(result) && textOfName(result.left) === total;
  return isSum || (ts.isCallExpression(result) && result.expression.getText() === `${total}.concat`);
}

function returnTotal({ program, file }: Inquiry, { origin }: Absence): Suggestion | undefined {
  const { node: end, says } = sourceOf(origin);
  const reducer = says === NO_TOTAL && end.getSourceFile() === file ? containerOf(end) : undefined;
  if (!reducer || !isFunctionNode(reducer) || !ts.isBlock(reducer.body)) return undefined;
  const [[parameter], last] = [reducer.parameters, reducer.body.statements.at(-1)];
  const total = textOfName(parameter?.name);
  if (!parameter || !total || !last) return undefined;
  const bare = ownNodesOf(reducer, ts.isReturnStatement).filter(({ expression }) => !expression);
  const edits = bare.map((exit) => replace(exit, `return ${total};`));
  // `{ total + item; }` lacks the `return` of that sum, and handing the total on would only hide it.
  if (ts.isExpressionStatement(last) && makesNewTotal(last.expression, total))
    return suggest("Return the new total", ...edits, insertAt(last.getStart(), "return "));
  const isKeptUp = mayBeMutated(program, parameter) || writesTo(program, parameter).length > 0;
  if (!isKeptUp && !returnedExpressionsOf(reducer).length) return undefined;
  if (!ts.isReturnStatement(last)) edits.push(after(last, `return ${total};`));
  return edits.length ? suggest(`Return ${quote(total)} on every way`, ...edits) : undefined;
}

export function repairOfSetUp(inquiry: Inquiry, use: ts.Node, absence: Absence): Suggestion | undefined {
  return (
    awaitSetUp(inquiry, use, absence) ??
    assignOuter(inquiry, absence) ??
    fillHoles(inquiry, absence) ??
    returnTotal(inquiry, absence)
  );
}
