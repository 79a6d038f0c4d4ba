// What shows that a map has a key, apart from a `has` or a `set` on the way.
import { declarationOf, literalValuesOf, platformNameOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { mayRead } from "../../syntax/behaviour.ts";
import { callOf, functionNamedBy, receiverOf } from "../../syntax/callees.ts";
import { conditionsAround } from "../../syntax/conditions.ts";
import { meaningOf, sourceBehind, sourceOfVariable } from "../../syntax/definitions.ts";
import { lastNameOf, rootOf } from "../../syntax/expressions.ts";
import { factsAt } from "../../syntax/facts.ts";
import { holderBehind } from "../../syntax/field-copies.ts";
import {
  containerOf,
  isFunctionLiteral,
  returnedExpressionsOf,
  runsAtOnce,
  runsAtStart,
} from "../../syntax/functions.ts";
import { isPass, listBehind, listOfPass, makersOf, pathFromItem, writtenItemsBehind } from "../../syntax/items.ts";
import { mentionsOfName, mentionsWithin } from "../../syntax/mentions.ts";
import { splitOffset } from "../../syntax/operations.ts";
import { firstValueOf } from "../../syntax/references.ts";
import { resultsOf } from "../../syntax/results.ts";
import { isSameCode, repeatsOf } from "../../syntax/spelling.ts";
import { descendantsOf, isInside } from "../../syntax/walk.ts";
import { writesIn } from "../../syntax/writes.ts";
import type { Operand } from "../../values/value.ts";
import { keysOf } from "../elements.ts";
import type { Flow } from "../flow.ts";

/** The list and the key that `new Map(list.map((item) => [key, …]))` or `Map.groupBy(list, (item) => key)` is made from. */
function makingOf(program: ts.Program, map: ts.Expression): { list?: ts.Expression; key?: ts.Expression } {
  const made = sourceOfVariable(map);
  const isGrouped = made && ts.isCallExpression(made) && platformNameOf(program, made.expression)?.endsWith(".groupBy");
  if (isGrouped)
    return { list: made.arguments[0], key: made.arguments.filter(isFunctionLiteral).flatMap(returnedExpressionsOf)[0] };
  const [pairs] = made && ts.isNewExpression(made) ? (made.arguments ?? []) : [];
  const [maker] = pairs && ts.isCallExpression(pairs) ? pairs.arguments : [];
  const [pair] = maker && isFunctionLiteral(maker) ? resultsOf(maker) : [];
  const [key] = pair && ts.isArrayLiteralExpression(pair) ? pair.elements : [];
  return { key, list: key && listBehind(program, key) };
}

/** Whether the key comes from the map, from the list that the map is made of, or is one of those written into it. */
export function isListed({ context, program }: Flow, map: Operand, key: Operand): boolean {
  const { properties } = map.value.shape;
  if (map.ref && key.value.shape.keyOf === map.ref) return true;
  if (properties) return keysOf(context, key)?.every((name) => properties.has(`(${name})`)) ?? false;
  const [made, list] = [makingOf(program, map.node), listBehind(program, key.node)];
  return made.key && made.list && list
    ? isSameCode(made.list, list) && pathFromItem(program, made.key) === pathFromItem(program, key.node)
    : false;
}

/** `this.addVertex(from)`: the function has handed the key to another that sets entries of the map. */
function mayBeEntered(program: ts.Program, map: Operand, key: Operand): boolean {
  return writesIn(containerOf(key.node)).calls.some((call) => {
    const isGivenKey = call.end <= key.node.pos && call.arguments.some((argument) => isSameCode(argument, key.node));
    const callee = isGivenKey ? functionNamedBy(program, call.expression) : undefined;
    const isDone = callee !== undefined && (runsAtOnce(callee) || ts.isAwaitExpression(call.parent));
    return (
      isDone &&
      ["set", lastNameOf(meaningOf(map.node)) ?? lastNameOf(map.node) ?? ""].every((name) =>
        mayRead(program, callee, name),
      )
    );
  });
}

/** `const route = find(method); route.handlers.get(method)`: the map's owner was picked for having the key. */
function isOwnerFoundByKey(program: ts.Program, map: Operand, key: Operand): boolean {
  const owner = rootOf(map.node);
  const search = owner !== map.node && ts.isIdentifier(owner) ? sourceOfVariable(owner) : undefined;
  if (!search || !ts.isCallExpression(search) || !search.arguments.some((given) => isSameCode(given, key.node)))
    return false;
  return functionNamedBy(program, search.expression) !== undefined;
}

/** `best.get(step - 1)`, in a loop that enters each `step`. */
function isBesideEnteredKey(_: ts.Program, map: Operand, { node: key }: Operand): boolean {
  const [{ base, offset }, loop] = [splitOffset(key), ts.findAncestor(key, isPass)];
  const entersIt = (call: ts.CallExpression): boolean =>
    lastNameOf(call.expression) === "set" &&
    isSameCode(receiverOf(call) ?? call, map.node) &&
    isSameCode(call.arguments[0] ?? call, base);
  return offset !== 0 && loop !== undefined && writesIn(loop).calls.some(entersIt);
}

/** The map is worked out from all of a list, and the key is one of the parts of that list's items which went into it. */
function isMadeFromSameList(program: ts.Program, map: Operand, key: Operand): boolean {
  const [made, list] = [sourceOfVariable(map.node), listBehind(program, key.node)];
  if (!made || !list || containerOf(made) === made.getSourceFile()) return false;
  const makers = makersOf(program, made);
  const isNamed = (name = ""): boolean => makers.some((maker) => mentionsWithin(maker, name).length > 0);
  const part = pathFromItem(program, key.node).split(".").at(-1);
  const [listName] = descendantsOf(rootOfCalls(list), ts.isIdentifier).slice(-1);
  const mayLeaveOut =
    ["filter", "slice"].some(isNamed) || makers.some((maker) => descendantsOf(maker, isChoice).length);
  return !mayLeaveOut && isNamed(listName?.text) && (!part || isNamed(part));
}

const isChoice = (node: ts.Node): boolean => ts.isIfStatement(node) || ts.isConditionalExpression(node);

/** `headers.get(last)`, in a loop that enters each new `last`. */
function isEnteredOnEarlierPass(program: ts.Program, map: Operand, { node: key }: Operand): boolean {
  const loop = ts.findAncestor(key, (node) => ts.isIterationStatement(node, false));
  const variable = loop && ts.isIdentifier(key) ? declarationOf(program, key) : undefined;
  const entersIt = (call: ts.CallExpression): boolean =>
    lastNameOf(call.expression) === "set" &&
    isSameCode(receiverOf(call) ?? call, map.node) &&
    isSameCode(call.arguments[0] ?? call, key);
  if (
    !loop ||
    !variable ||
    isInside(variable, loop) ||
    !factsAt(key, loop).some(({ test }) => repeatsOf(key, test).length)
  )
    return false;
  return writesIn(loop).calls.some(entersIt);
}

/** `const { byId, order } = index(posts)`: the key is from a list that was made along with the map. */
function isKeptBeside(program: ts.Program, map: Operand, key: Operand): boolean {
  const list = listBehind(program, key.node);
  const [own, other] = [map.node, list && rootOfCalls(list)].map((name) => name && declarationOf(program, name));
  return (
    own !== undefined &&
    ts.isBindingElement(own) &&
    ts.isVariableDeclaration(own.parent.parent) &&
    own.parent === other?.parent
  );
}

function rootOfCalls(node: ts.Expression): ts.Expression {
  const owner = ts.isCallExpression(node) ? receiverOf(node) : undefined;
  return owner ? rootOfCalls(owner) : node;
}

function listsKeysOf(program: ts.Program, map: Operand, value: ts.Expression): boolean {
  const listsKeys = (call: ts.CallExpression): boolean =>
    lastNameOf(call.expression) === "keys" && isSameCode(receiverOf(call) ?? call, map.node);
  return makersOf(program, value).some((maker) => writesIn(maker).calls.some(listsKeys));
}

/** `map.keys().next().value` or `Math.max(...map.keys())`. */
function isPickedFrom(program: ts.Program, map: Operand, key: Operand): boolean {
  return listsKeysOf(program, map, key.node);
}

/** In a loop over the keys of two maps, a key that a test has not found in the one is in the other. */
function isOfTheOtherMap(program: ts.Program, map: Operand, { node: key }: Operand): boolean {
  const list = listBehind(program, key);
  const isChosen = (): boolean => factsAt(key).length + conditionsAround(key, containerOf(key)).length > 0;
  return !!list && listsKeysOf(program, map, list) && isChosen();
}

/** The key is one of a few, and the map is made from a list of them or is given each of them at the start. */
function hasEveryKey({ context, program }: Flow, map: Operand, key: Operand): boolean {
  const keys = keysOf(context, key);
  if (!keys) return false;
  const holder = holderBehind(program, map.node);
  const made = holder && firstValueOf(program, holder);
  const [pairs] = made && ts.isNewExpression(made) ? (made.arguments ?? []) : [];
  if (keys.length > 1 && pairs && ts.isCallExpression(pairs)) return true;
  const isAtStart = (node: ts.Node): boolean => runsAtStart(listOfPass(containerOf(node)) ?? node);
  const entries = mentionsOfName(map.node.getSourceFile(), "set")
    .flatMap((method) => callOf(method) ?? [])
    .filter((call) => isAtStart(call) && isSameCode(receiverOf(call) ?? call, map.node))
    .flatMap(({ arguments: [first] }) => first ?? []);
  const entered = entries.flatMap((entry) => {
    const written = writtenItemsBehind(program, entry);
    return (written.length ? written : [entry]).flatMap(
      (item) => literalValuesOf(typeOf(program, item))?.map(String) ?? [],
    );
  });
  return keys.every((name) => entered.includes(name));
}

export function mayHaveKey(flow: Flow, map: Operand, key: Operand): boolean {
  const signs = [
    isPickedFrom,
    isOfTheOtherMap,
    isKeptBeside,
    isMadeFromSameList,
    isEnteredOnEarlierPass,
    mayBeEntered,
    isOwnerFoundByKey,
    isBesideEnteredKey,
  ];
  return signs.some((holds) => holds(flow.program, map, key)) || hasEveryKey(flow, map, key);
}

/** `has(name.toLowerCase())` and then `get(name)`: the question that was asked of another form of the key. */
export function questionOfOtherForm(map: Operand, { node: key }: Operand): ts.Node | undefined {
  const isFormOf = (form: ts.Expression, text: ts.Expression): boolean =>
    ts.isCallExpression(form) &&
    /^(to(Locale)?(Lower|Upper)Case|trim)$/.test(lastNameOf(form.expression) ?? "") &&
    isSameCode(rootOfCalls(form), text);
  const questions = writesIn(containerOf(key)).calls.filter(
    (call) =>
      call.end <= key.pos &&
      /^(has|set)$/.test(lastNameOf(call.expression) ?? "") &&
      isSameCode(receiverOf(call) ?? call, map.node),
  );
  const isOfOtherForm = ({ arguments: [asked] }: ts.CallExpression): boolean =>
    !!asked && (isFormOf(sourceBehind(asked), key) || isFormOf(sourceBehind(key), asked));
  const isAssigned = writesIn(containerOf(key)).targets.some((target) => isSameCode(target, key));
  return !isAssigned && questions.every(isOfOtherForm)
    ? questions.find((call) => lastNameOf(call.expression) === "has")
    : undefined;
}
