import type ts from "typescript";
import type { Context } from "../flow/flow.ts";
import type { CallSite, Observation, Observer } from "../flow/observation.ts";
import type { RuleName } from "../rules.ts";
import { isExpectedToFail, isInTest, isTestFile } from "../syntax/test-code.ts";
import type { Hazard, Inquiry, Judge } from "./hazard.ts";
import { judgeAssertion } from "./null/assertions.ts";
import { judgeHandover } from "./null/handovers.ts";
import { judgeUse } from "./null/uses.ts";
import { judgeConversion } from "./overflow/conversions.ts";
import { judgeDeclaredRange } from "./overflow/declared-ranges.ts";
import { judgePrecision } from "./overflow/precision.ts";
import { judgeSign } from "./overflow/sign.ts";
import { judgeStore } from "./overflow/stores.ts";
import { judgeTruncation } from "./overflow/truncation.ts";

const JUDGES: Record<Observation["kind"], readonly Judge[]> = {
  arithmetic: [judgePrecision, judgeSign],
  bitwise: [judgeTruncation],
  comparison: [judgeSign],
  conversion: [judgeSign, judgeConversion],
  store: [judgeSign, judgeStore],
  handover: [judgeSign, judgeDeclaredRange, judgeHandover],
  use: [judgeUse],
  value: [judgePrecision, judgeAssertion],
  asserted: [],
  entry: [],
};

export interface Sighting {
  readonly hazard: Hazard;
  /** The calls that lead to it from the function under analysis. */
  readonly calls: readonly CallSite[];
}

/** A test's own arithmetic can go wrong and still pass, as when both sides of a comparison are rounded. */
const UNSEEN_IN_TESTS: ReadonlySet<RuleName> = new Set([
  "no-integer-overflow",
  "no-int32-truncation",
  "no-lossy-conversion",
]);

/** A test runs on fixed data, and hands its subject bad values on purpose. What goes wrong there is meant, or fails at once. */
function asInTests({ program, calls }: Inquiry, hazard: Hazard): Hazard | undefined {
  if (isExpectedToFail(hazard.node)) return undefined;
  const isUnseen = !calls.length && UNSEEN_IN_TESTS.has(hazard.rule);
  return !isUnseen && isInTest(program, hazard.node) ? { ...hazard, certainty: "possible" } : hazard;
}

/** An observer that has the checks judge what it is told, and collects their hazards. */
export function watching(
  context: Context,
  file: ts.SourceFile,
  wantsPossible: boolean,
  sightings: Sighting[],
): Observer {
  // Nearly all in a test is only possible, and not worth judging unless that is wanted.
  const isMuted = !wantsPossible && isTestFile(context.program, file);
  return (observation, { calls, run }) => {
    const inquiry = { context, program: context.program, file, calls, undecided: run.undecided, wantsPossible };
    for (const judge of JUDGES[observation.kind]) {
      if (isMuted && (calls.length || judge === judgeUse || judge === judgeHandover)) continue;
      const found = judge(observation, inquiry);
      const hazard = found && asInTests(inquiry, found);
      if (hazard && (wantsPossible || hazard.certainty === "evident")) sightings.push({ hazard, calls });
    }
  };
}
