import {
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
import { withWrappers } from "../syntax/expressions.ts";
import { contentTypeOf, type Known } from "./known.ts";
import { type Carrier, type Use, use } from "./use.ts";

interface Misfit {
  readonly actual: ts.Type;
  readonly expected: ts.Type;
}

/** A typed place ends the journey. It checks nothing, though, so what was lost must suit it. */
export function intoDestination(
  program: ts.Program,
  carrier: Carrier,
  expected = expectedTypeOf(program, withWrappers(carrier.node)),
): Use[] {
  if (!expected || !isInformative(program, expected)) return [];
  const misfit = misfitOf(program, carrier.known, expected);
  if (!misfit) return carrier.isStored ? [use("handover", carrier)] : [];
  const general = generalTypeOf(program, misfit.actual);
  const given = areUnrelated(program, general, misfit.expected) ? general : misfit.actual;
  const complaint = `passes ${quote(describeTypes(program, [given]))} off as ${quote(describeTypes(program, [misfit.expected]))}`;
  return [{ ...use("misuse", carrier), complaint, expected: misfit.expected }];
}

function misfitOf(program: ts.Program, known: Known, expected: ts.Type): Misfit | undefined {
  if (known.kind === "types") {
    const actual = known.types.find((type) => areUnrelated(program, type, expected));
    return actual && { actual, expected };
  }
  const [only, ...others] = knownMembersOf(known.kind === "object" ? awaitedTypeOf(program, expected) : expected);
  if (!only || others.length > 0) return undefined;
  const inner: [Known, ts.Type | undefined][] =
    known.kind === "container"
      ? [[known.content, contentTypeOf(program, only)]]
      : [...known.members].map(([name, member]) => [member, memberTypeOf(program, only, name)]);
  return inner.map(([member, type]) => type && misfitOf(program, member, type)).find((misfit) => misfit !== undefined);
}
