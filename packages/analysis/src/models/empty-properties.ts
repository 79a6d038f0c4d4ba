// Platform properties that are null or empty at a step of their ordinary use.
import { platformNameOf } from "@watertight/type-utils";
import ts from "typescript";
import { callOf, receiverOf } from "../syntax/callees.ts";
import { forksBefore, forksOnWayTo } from "../syntax/conditions.ts";
import { piecesOfCode, sourceBehind } from "../syntax/definitions.ts";
import { isAccess, isAssignment, isThis, lastNameOf } from "../syntax/expressions.ts";
import { containerOf, isFunctionNode, ownNodesOf } from "../syntax/functions.ts";
import { literalOf, literalTextOf } from "../syntax/literals.ts";
import { mentionsOfName, mentionsWithin } from "../syntax/mentions.ts";
import { isSameCode, repeatsOf } from "../syntax/spelling.ts";
import { join } from "../values/join.ts";
import { emptyValue, shownEmpty, SOMETHING, UNKNOWN } from "../values/value.ts";
import { arrayValue } from "./arrays.ts";
import { inputAbsence } from "./lookups.ts";
import type { PropertyModel } from "./model.ts";

const orNull =
  (says: string): PropertyModel =>
  (node) =>
    join(SOMETHING, emptyValue({ ...inputAbsence("null", node, says), harmsOnlyByThrowing: true }));

/** The event that a function is written as the listener of. */
function eventHeardBy({ parent }: ts.Node): string | undefined {
  if (isAssignment(parent)) return lastNameOf(parent.left)?.replace(/^on/, "");
  const isListener = ts.isCallExpression(parent) && lastNameOf(parent.expression) === "addEventListener";
  return isListener ? literalTextOf(parent.arguments[0]) : undefined;
}

const touches: PropertyModel = (node) =>
  /^touch(end|cancel)$/.test(eventHeardBy(containerOf(node)) ?? "") &&
  !mentionsWithin(containerOf(node), "length").length
    ? arrayValue(SOMETHING, undefined, { node, says: "$ leaves out the finger that was lifted" })
    : UNKNOWN;

/** `reader.readAsText(file); reader.result`. */
const resultOfReader: PropertyModel = (node, program) => {
  const fn = containerOf(node);
  if (!isAccess(node) || !isFunctionNode(fn)) return UNKNOWN;
  const start = ownNodesOf(fn, ts.isCallExpression).findLast(
    (call) => call.end <= node.pos && isSameCode(receiverOf(call) ?? call, node.expression),
  );
  if (!start || !platformNameOf(program, start.expression)?.startsWith("FileReader.readAs")) return UNKNOWN;
  const hasPaused = ownNodesOf(fn, ts.isAwaitExpression).some(({ pos }) => pos >= start.end && pos <= node.pos);
  return hasPaused || forksBefore(node, start)
    ? UNKNOWN
    : shownEmpty("null", "hidden", { node, from: { node: start, says: "$ has only begun to read" } });
};

const stateOfEntry: PropertyModel = (node, program) =>
  mentionsOfName(node.getSourceFile(), "replaceState").length
    ? UNKNOWN
    : orNull("the page's first entry has no state")(node, program);

/** A class that attaches a closed root to itself has only the result of that call. */
const shadowRoot: PropertyModel = (node) => {
  const owner = isAccess(node) && isThis(node.expression) ? ts.findAncestor(node, ts.isClassLike) : undefined;
  const [call, another] = owner ? mentionsWithin(owner, "attachShadow").flatMap((method) => callOf(method) ?? []) : [];
  const isClosed =
    call && !another && isThis(receiverOf(call) ?? call) && /mode: *["']closed["'] *[,}]/.test(call.getText());
  return isClosed ? shownEmpty("null", "hidden", { node, from: { node: call, says: "$ hides the root" } }) : UNKNOWN;
};

/** A worker that has just taken over or sent a message is there. */
const controller: PropertyModel = (node, program) =>
  ts.findAncestor(
    node,
    (outer) =>
      isFunctionNode(outer) &&
      /^(controllerchange|message)$/.test(eventHeardBy(outer) ?? "") &&
      mentionsWithin(outer.parent, "serviceWorker").some(({ end }) => end <= outer.pos),
  )
    ? UNKNOWN
    : orNull("no worker controls the page on its first load")(node, program);

/** An address that has been tested or is written out has the parts that its author needs. */
const partOfAddress =
  (part: string): PropertyModel =>
  (node, program) => {
    const made = isAccess(node) ? sourceBehind(node.expression) : undefined;
    const isWritten = made && ts.isCallExpression(made) && made.arguments.some(literalOf);
    const names = isAccess(node) && made ? [node.expression, ...(ts.isCallExpression(made) ? made.arguments : [])] : [];
    const asksAboutIt = (fork: ts.Node): boolean =>
      names.some((name) =>
        piecesOfCode(fork)
          .flatMap((piece) => repeatsOf(name, piece))
          .some(({ end }) => end <= node.pos),
      );
    return isWritten || forksOnWayTo(node).some(asksAboutIt)
      ? UNKNOWN
      : orNull(`an address need not have ${part}`)(node, program);
  };

export const EMPTY_PROPERTIES: Readonly<Record<string, PropertyModel>> = {
  "Element.shadowRoot": shadowRoot,
  "TouchEvent.touches": touches,
  "FileReader.result": resultOfReader,
  "RTCPeerConnectionIceEvent.candidate": orNull("the last event has no candidate"),
  "StorageEvent.newValue": orNull("a key that is removed has no new value"),
  "ServiceWorkerContainer.controller": controller,
  "UrlWithStringQuery.query": partOfAddress("a query"),
  "Url.search": partOfAddress("a query"),
  "Url.hash": partOfAddress("a fragment"),
  "Url.auth": partOfAddress("a user"),
  "PopStateEvent.state": stateOfEntry,
};
