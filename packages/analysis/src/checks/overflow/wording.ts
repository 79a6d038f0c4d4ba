import ts from "typescript";
import { reasonsOf } from "../../reporting/history.ts";
import { placeOf, quote } from "../../reporting/wording.ts";
import { hasPlainCallers } from "../../syntax/entry-points.ts";
import { lastNameOf } from "../../syntax/expressions.ts";
import { isInside } from "../../syntax/walk.ts";
import { constantIn, type Basis, type NumberFacts, type Witness } from "../../values/number-facts.ts";
import { historyOf, sourceOf } from "../../values/origin.ts";
import { bitLength, constantOf, isInfinite, type Bound } from "../../values/range.ts";
import type { Operand } from "../../values/value.ts";
import { mayGetAnyData, type Hazard, type Inquiry } from "../hazard.ts";

const LONGEST_NUMBER = 30;

export function numeral(bound: Bound): string {
  const text = String(
    typeof bound === "number" && Math.abs(bound) > 1000 && !isInfinite(bound) ? Math.trunc(bound) : bound,
  );
  return typeof bound === "bigint" && text.length > LONGEST_NUMBER
    ? `about ${bound < 0 ? "-" : ""}2^${bitLength(bound)}`
    : text;
}

/** "is 256", "can be 256" or "can reach 256". */
export function amount(facts: NumberFacts, witness: Witness, value: Bound): string {
  if (witness.basis === "growth" || witness.basis === "count") return "grows without limit";
  if (witness.basis === "unit") return `is ${numeral(value)} for a factor of just 1`;
  return `${constantIn(facts) !== undefined ? "is" : constantOf(witness.range) !== undefined ? "can be" : "can reach"} ${numeral(value)}`;
}

/** A sentence on where the value came from, unless that is plain from the reported code. */
function provenance({ file, calls }: Inquiry, site: ts.Node, witness: Witness | undefined): string {
  if (!witness) return "";
  const [reason] = reasonsOf(witness.origin, file);
  if (reason) return ` ${reason.charAt(0).toUpperCase()}${reason.slice(1)}.`;
  const isElsewhere = (node: ts.Node): boolean =>
    !isInside(node, site) && !calls.some(({ callee }) => isInside(node, callee));
  const node = historyOf(witness.origin)
    .map((step) => step.node)
    .findLast(isElsewhere);
  return node ? ` It comes from ${quote(node)} (${placeOf(node, file)}).` : "";
}

interface NumberHazard extends Pick<Hazard, "rule" | "certainty" | "suggestions"> {
  readonly site: ts.Node;
  /** The code that the message starts with, if it is not the site. */
  readonly subject?: ts.Node;
  readonly witness?: Witness;
  /** A name, a declared range, a mask or a guard that is off by one says outright how large the value is meant to get. */
  readonly isStated?: boolean;
  /** The rest of the sentence. */
  readonly predicate: () => string;
}

/** It takes a long loop or an unusual character, which the known callers may never bring. */
function restsOnInput({ basis, origin }: Witness): boolean {
  const { node } = sourceOf(origin);
  return (
    basis === "growth" ||
    basis === "text" ||
    (ts.isCallExpression(node) && lastNameOf(node.expression) === "codePointAt")
  );
}

const ROOM: ReadonlySet<Basis> = new Set(["width", "guard", "text"]);

/** Deep in a program, its formats and its callers keep a value well inside the room that a field or a guard leaves it. */
function isOnlyRoom(inquiry: Inquiry, { site, witness, isStated = false }: NumberHazard): boolean {
  const isRoom = witness !== undefined && ROOM.has(witness.basis);
  const [call] = inquiry.calls;
  return (
    isRoom &&
    (!isStated || call !== undefined) &&
    !mayGetAnyData(inquiry, site) &&
    !hasPlainCallers(inquiry.program, call?.node ?? site)
  );
}

/** The caller has picked the value, and may pick another. */
function passesConstant({ calls: [call] }: Inquiry, { basis }: Witness): boolean {
  const isWritten = ({ node, value }: Operand): boolean =>
    constantIn(value.number) !== undefined && !ts.findAncestor(node, (outer) => ts.isIterationStatement(outer, false));
  return basis === "sentinel" || (call?.args.some(isWritten) ?? false);
}

/** Reports at the operation or, when it is in a callee, at the call whose arguments make it go wrong. */
export function numberHazard(inquiry: Inquiry, hazard: NumberHazard): Hazard {
  const { rule, site, subject = site, witness, predicate, suggestions } = hazard;
  const call = inquiry.calls[0]?.node;
  const certainty = hazard.certainty === "evident" && isOnlyRoom(inquiry, hazard) ? "possible" : hazard.certainty;
  const message = (): string => {
    if (!call) return `${quote(subject)} ${predicate()}.${provenance(inquiry, site, witness)}`;
    return `With ${quote(call)}, ${quote(subject)} (${placeOf(subject, inquiry.file)}) ${predicate()}.${provenance(inquiry, call, witness)}`;
  };
  const isOrdinary = rule !== "no-out-of-range" && witness !== undefined && !passesConstant(inquiry, witness);
  const messageInCallee =
    call && isOrdinary
      ? (): string =>
          `With ${quote(call)} (${placeOf(call, inquiry.file)}), ${quote(subject)} ${predicate()}.${provenance(inquiry, call, witness)}`
      : undefined;
  return {
    rule,
    certainty,
    site,
    node: call ?? site,
    origin: witness?.origin,
    restsOnCallers: certainty === "possible" || (witness !== undefined && restsOnInput(witness)),
    message,
    messageInCallee,
    suggestions,
  };
}
