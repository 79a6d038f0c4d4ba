import {
  allowsImplicitAny,
  hasStrictNullChecks,
  holdsAny,
  isInformative,
  typeLostTo,
  typeOf,
} from "@watertight/type-utils";
import ts from "typescript";
import { quote } from "../../../reporting/wording.ts";
import { isEmptyArray, isEmptyObject } from "../../../syntax/expressions.ts";
import { referentOf } from "../../../syntax/references.ts";
import { isInside } from "../../../syntax/walk.ts";
import { annotationOf, type Slot } from "../syntax/declarations.ts";
import { isNullishLiteral, mayHoldAny, unparenthesized } from "../syntax/expressions.ts";
import { writesSeenBy } from "../syntax/last-writes.ts";
import { spellingsOf } from "../syntax/mentions.ts";
import { writeThrough, type Write } from "../syntax/writes.ts";
import { readsOf } from "../uses/bindings.ts";
import { carrierAt, isUse, type Outcome } from "../uses/use.ts";
import { armsOf, partsOfArms } from "./branches.ts";
import { knownIn, MOST_PARTS, partOf, type Meeting, type Part } from "./meeting.ts";
import { storedContentsOf } from "./stored-contents.ts";

/** A variable, parameter, field or property without an annotation, and everything that is stored in it. */
export function slotMeeting(program: ts.Program, slot: Slot): Meeting | undefined {
  if (!isCandidate(program, slot)) return undefined;
  const mentioned = spellingsOf(slot).flatMap((mention) => writeThrough(mention) ?? []);
  if (mentioned.length === 0) return undefined;
  // The type of a property is not yet widened, and that of `{}` does not show what indexing it gives.
  const isOpaque = ts.isPropertyAssignment(slot) || (slot.initializer && isEmptyObject(slot.initializer));
  if (!isOpaque && !holdsAny(program, typeOf(program, slot.name))) return undefined;
  const writes = mentioned.filter(({ reference }) => referentOf(program, reference) === slot);
  return assignedValues(program, slot, writes) ?? storedContents(program, slot, writes);
}

function assignedValues(program: ts.Program, slot: Slot, writes: readonly Write[]): Meeting | undefined {
  const initial = slot.initializer && unparenthesized(slot.initializer);
  const startsBlank = !initial || isBlank(initial);
  // On a value that came as `any`, `value ||= typed` is a branch, and `value = convert(value)` is no meeting at all.
  const values = writes
    .filter(({ path, isLogical }) => path.length === 0 && (startsBlank || !isLogical))
    .flatMap((write) => write.values)
    .filter((value) => startsBlank || !spellingsOf(slot).some((mention) => isInside(mention, value)));
  const arms = values.flatMap(armsOf);
  // A slot takes its type from its initial value, and no later value can take that away.
  const isHarmless = ({ type }: Part): boolean =>
    !startsBlank && typeLostTo(program, typeOf(program, initial), type) !== undefined;
  const assigned = (arms.length > MOST_PARTS ? [] : partsOfArms(program, arms)).filter((part) => !isHarmless(part));
  const typed = assigned.filter(({ type }) => isInformative(program, type));
  // Until the last conversion, a value that came as `any` may still be what it came as.
  const since = startsBlank ? typed[0] : typed.at(-1);
  if (!since) return undefined;
  const givesTyped = ({ reference }: Write): boolean => typed.some(({ node }) => isInside(node, reference.parent));
  const seesTyped = (outcome: Outcome): boolean =>
    isUse(outcome) || writesSeenBy(outcome.node, writes).some(givesTyped);
  return {
    node: slot,
    subject: quote(slot.name),
    parts: [...(initial ? [partOf(program, initial)] : []), ...assigned],
    containers: [],
    seed: startsBlank && !evolves(program, slot) ? (initial ?? slot.name) : undefined,
    outflow: (known) => readsOf(program, carrierAt(since.node, known), slot, since.node, true).filter(seesTyped),
  };
}

function storedContents(program: ts.Program, slot: Slot, writes: readonly Write[]): Meeting | undefined {
  const initial = slot.initializer && unparenthesized(slot.initializer);
  // A later `[]` takes the type that the slot already has.
  const assigned =
    initial && !isBlank(initial) ? [] : writes.flatMap(({ path, values }) => (path.length === 0 ? values : []));
  for (const seed of initial ? [initial, ...assigned] : assigned) {
    const contents = storedContentsOf(program, seed, writes);
    if (!contents) continue;
    return {
      ...contents,
      node: slot,
      subject: quote(slot.name),
      seed: evolves(program, slot) && isBlank(seed) ? undefined : seed,
      outflow: (known, { node }) =>
        readsOf(program, carrierAt(node, knownIn(contents.containers, known)), slot, node, true),
    };
  }
  return undefined;
}

function isCandidate(program: ts.Program, slot: Slot): boolean {
  if (!ts.isMemberName(slot.name) || ts.isCatchClause(slot.parent)) return false;
  const initial = slot.initializer && unparenthesized(slot.initializer);
  if (ts.isPropertyAssignment(slot)) {
    const widens = !hasStrictNullChecks(program);
    return initial !== undefined && widens && isBlank(initial);
  }
  if (annotationOf(slot)) return false;
  if (ts.isParameter(slot)) return initial !== undefined && isBlank(initial);
  if (!initial) return !ts.isForOfStatement(slot.parent.parent) && !ts.isForInStatement(slot.parent.parent);
  return isBlank(initial) || mayHoldAny(initial);
}

function isBlank(value: ts.Expression): boolean {
  return isNullishLiteral(value) || isEmptyArray(value);
}

/** With `noImplicitAny`, the compiler follows what is put in a local that starts blank. */
function evolves(program: ts.Program, slot: Slot): boolean {
  return (
    !allowsImplicitAny(program) && ts.isVariableDeclaration(slot) && (!slot.initializer || isBlank(slot.initializer))
  );
}
