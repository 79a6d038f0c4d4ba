import { perProgram } from "@watertight/type-utils";
import ts from "typescript";
import type { Certainty } from "../../../rules.ts";
import { conditionsAround, isInElseOf } from "../../../syntax/conditions.ts";
import { sourceOfVariable } from "../../../syntax/definitions.ts";
import { isAccess, isBinary } from "../../../syntax/expressions.ts";
import { fallbackIn } from "../../../syntax/facts.ts";
import { outermostFunctionOf } from "../../../syntax/functions.ts";
import { isSameCode } from "../../../syntax/spelling.ts";
import { isInside } from "../../../syntax/walk.ts";
import { decisiveUseOf } from "../decisive-use.ts";
import { isHidden, type Origin } from "../origin/origin.ts";
import { traceAny } from "../origin/trace.ts";
import { wrappingArmOf } from "../syntax/one-or-many.ts";
import { followUses } from "../uses/follow.ts";
import type { Use } from "../uses/use.ts";
import { certaintyOf } from "./certainty.ts";
import { lossIn, outflowOf, type Loss } from "./loss.ts";
import type { Part } from "./meeting.ts";
import { meetingAt } from "./meeting-at.ts";

/** A loss that matters, and the evidence for it. */
export interface Verdict {
  readonly loss: Loss;
  readonly origin: Origin;
  readonly use: Use;
  readonly certainty: Certainty;
}

const verdictsOf = perProgram(() => new Map<ts.Node, Verdict | undefined>());

/** Judges one node by itself, whatever is reported around it. */
export function verdictAt(program: ts.Program, node: ts.Node): Verdict | undefined {
  const verdicts = verdictsOf(program);
  if (verdicts.has(node)) return verdicts.get(node);
  const meeting = meetingAt(program, node);
  const loss = meeting && lossIn(program, meeting);
  // Only losses are remembered: they are few, and the other nodes are cheap to dismiss again.
  if (loss) verdicts.set(node, judge(program, loss));
  return verdicts.get(node);
}

/** `body = isJson ? await reply.json() : await reply.text(); if (isJson) body.id`: the lost value does not get there. */
function isOnOtherArm({ meeting: { node }, victims }: Loss, use: ts.Node): boolean {
  if (!ts.isConditionalExpression(node)) return false;
  const excludesVictims = (test: ts.Expression): boolean =>
    isSameCode(test, node.condition) &&
    !isBinary(test.parent, "||", "??") &&
    victims.every((victim) => isInElseOf(node.condition, victim.node) !== isInElseOf(test, use));
  return conditionsAround(use, outermostFunctionOf(use)).some(excludesVictims);
}

/** `const group = (groups[key] = groups[key] || []); group.push(item)`: the use is meant for the fallback of the `any` part. */
function isOfCulprit({ culprits, victims }: Loss, use: ts.Node): boolean {
  const source = isAccess(use) ? sourceOfVariable(use.expression) : undefined;
  const isInSource = ({ node }: Part): boolean => !!source && isInside(node, source);
  const hasOwnFallback = ({ node }: Part): boolean => ts.isExpression(node) && !!fallbackIn(node);
  return culprits.filter(hasOwnFallback).some(isInSource) && !victims.some(isInSource);
}

function judge(program: ts.Program, loss: Loss): Verdict | undefined {
  const uses = followUses(program, outflowOf(program, loss)).map((each): Use =>
    each.kind === "misuse" && (isOnOtherArm(loss, each.node) || isOfCulprit(loss, each.node))
      ? { ...each, kind: "handover", isExcused: true }
      : each,
  );
  const use = decisiveUseOf(uses);
  if (!use) return undefined;
  // The annotation of `const all: readonly Route[] = …` puts right what the compiler has wrong.
  const isWrapped = loss.victims.every(({ node }) => node === wrappingArmOf(loss.meeting.node));
  if (isWrapped && use.expected && !use.carrier.isStored) return undefined;
  // All that `text && parsed` or `return false` loses is the early exit: harmless unless it is taken for the result.
  const isOnlyFalsy = loss.victims.every(
    ({ isFalsy, type }) => isFalsy === true || type.flags & ts.TypeFlags.BooleanLike,
  );
  const isGuarded = () => uses.some(({ kind, carrier }) => kind === "test" && !carrier.isProperty);
  if (isOnlyFalsy && (use.kind === "handover" || isGuarded())) return undefined;

  const { culprits } = loss;
  const origins = (culprits.length > 0 ? culprits.map(({ node, source }) => source ?? node) : [seedOf(loss)]).map(
    (node) => traceAny(program, node),
  );
  const origin = origins.find(isHidden) ?? origins[0];
  if (!origin || origins.some(({ kind }) => kind === "unresolved")) return undefined;
  return { loss, origin, use, certainty: certaintyOf(program, loss, origin, use) };
}

function seedOf({ meeting: { seed, node } }: Loss): ts.Node {
  return seed && seed !== ts.getNameOfDeclaration(node) ? seed : node;
}
