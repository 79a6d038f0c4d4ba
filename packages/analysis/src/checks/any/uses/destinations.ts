import {
  areAlike,
  areUnrelated,
  awaitedTypeOf,
  describeTypes,
  expectedTypeOf,
  generalTypeOf,
  isInformative,
  knownMembersOf,
  memberTypeOf,
} from "@watertight/type-utils";
import type ts from "typescript";
import { quote } from "../../../reporting/wording.ts";
import { parenthesized } from "../syntax/expressions.ts";
import { contentTypeOf, type Known } from "./known.ts";
import { use, type Carrier, type Use } from "./use.ts";

interface Misfit {
  readonly actual: ts.Type;
  readonly expected: ts.Type;
  readonly suitsOthers: boolean;
}

/** A typed place ends the journey. It checks nothing, though, so what was lost must suit it. */
export function intoDestination(
  program: ts.Program,
  carrier: Carrier,
  expected = expectedTypeOf(program, parenthesized(carrier.node)),
): Use[] {
  if (!expected || !isInformative(program, expected)) return [];
  const misfit = misfitOf(program, carrier.known, expected);
  if (!misfit) return carrier.isStored ? [use("handover", carrier)] : [];
  if (areAlike(program, misfit.actual, misfit.expected)) return [{ ...use("handover", carrier), isExcused: true }];
  const general = generalTypeOf(program, misfit.actual);
  const given = areUnrelated(program, general, misfit.expected) ? general : misfit.actual;
  const complaint = `passes ${quote(describeTypes(program, [given]))} off as ${quote(describeTypes(program, [misfit.expected]))}`;
  return [{ ...use("misuse", carrier), complaint, expected: misfit.expected, suitsOthers: misfit.suitsOthers }];
}

function misfitOf(program: ts.Program, known: Known, expected: ts.Type): Misfit | undefined {
  if (known.kind === "types") {
    const misfits = known.types.filter((type) => areUnrelated(program, type, expected));
    return misfits[0] && { actual: misfits[0], expected, suitsOthers: misfits.length < known.types.length };
  }
  const [only, ...others] = knownMembersOf(known.kind === "container" ? expected : awaitedTypeOf(program, expected));
  if (!only || others.length > 0) return undefined;
  const within = (content: Known, type: ts.Type | undefined) => type && misfitOf(program, content, type);
  if (known.kind === "container") return within(known.content, contentTypeOf(program, only));
  const members = known.kind === "holder" ? [[known.name, known.content] as const] : [...known.members];
  return members.map(([name, member]) => within(member, memberTypeOf(program, only, name))).find((misfit) => misfit);
}
