import { knowledgeOf, perProgram } from "@watertight/type-utils";
import ts from "typescript";
import type { Certainty } from "../../../rules.ts";
import { decisiveUseOf } from "../decisive-use.ts";
import type { Origin } from "../origin/origin.ts";
import { traceAny } from "../origin/trace.ts";
import { followUses } from "../uses/follow.ts";
import type { Use } from "../uses/use.ts";
import { hasDefaults, type Loss, lossIn, outflowOf } from "./loss.ts";
import { meetingAt } from "./meeting-at.ts";

/** A loss that matters, and the evidence for it. */
export interface Verdict {
  readonly loss: Loss;
  readonly origin: Origin;
  readonly use: Use;
  readonly certainty: Certainty;
}

const verdictsOf = perProgram(() => new Map<Loss["meeting"]["node"], Verdict | undefined>());

/** Judges one node by itself, whatever is reported around it. */
export function verdictAt(program: ts.Program, node: ts.Node): Verdict | undefined {
  const meeting = meetingAt(program, node);
  const loss = meeting && lossIn(program, meeting);
  if (!loss) return undefined;
  const verdicts = verdictsOf(program);
  if (!verdicts.has(meeting.node)) verdicts.set(meeting.node, judge(program, loss));
  return verdicts.get(meeting.node);
}

function judge(program: ts.Program, loss: Loss): Verdict | undefined {
  const uses = followUses(program, outflowOf(program, loss));
  const use = decisiveUseOf(uses);
  if (!use) return undefined;
  // All that `text && parsed` loses is the early exit, which is harmless unless it is mistaken for the result.
  const isOnlyFalsy = loss.victims.every(({ isFalsy }) => isFalsy);
  const isGuarded = () => uses.some(({ kind, carrier }) => kind === "test" && !carrier.isProperty);
  if (isOnlyFalsy && (use.kind === "handover" || isGuarded())) return undefined;

  const { culprits, meeting } = loss;
  const origins = (culprits.length > 0 ? culprits.map(({ node }) => node) : [seedOf(loss)]).map((node) =>
    traceAny(program, node),
  );
  const origin = origins.find(isHidden) ?? origins[0];
  if (!origin || origins.some(({ kind }) => kind === "unresolved")) return undefined;
  const isWeak = isOnlyFalsy || (meeting.isMerge === true && !hasDefaults(loss));
  return { loss, origin, use, certainty: isEvident(program, loss, origin, use, isWeak) ? "evident" : "possible" };
}

function seedOf({ meeting: { seed, node } }: Loss): ts.Node {
  return seed && seed !== ts.getNameOfDeclaration(node) ? seed : node;
}

/** Nothing that the author wrote says `any`, so they are unlikely to know of it. */
function isHidden({ kind }: Origin): boolean {
  return kind === "library" || kind === "untyped-import" || kind === "widening" || kind === "narrowing";
}

function isEvident(program: ts.Program, loss: Loss, origin: Origin, use: Use, isWeak: boolean): boolean {
  if (origin.kind === "cast" || use.kind === "handover") return false;
  if (use.kind === "misuse") return true;
  const knowledge = knowledgeOf(program, ...(loss.inner ? [loss.inner] : loss.victims.map(({ type }) => type)));
  if (isWeak || knowledge === "hollow") return false;
  return isHidden(origin) || (knowledge === "structured" && use.kind === "reliance");
}
