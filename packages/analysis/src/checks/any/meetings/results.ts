import ts from "typescript";
import { quote } from "../../../reporting/wording.ts";
import {
  isAsync,
  nameOfFunction,
  returnedExpressionsOf,
  yieldedExpressionsOf,
  type FunctionNode,
} from "../../../syntax/functions.ts";
import { annotationOf } from "../syntax/declarations.ts";
import { intoResult } from "../uses/into-result.ts";
import { carrierAt } from "../uses/use.ts";
import { armsOf, partsOfArms } from "./branches.ts";
import { mayBringAny } from "./may-bring-any.ts";
import { awaitedPartOf, elementPartsOf, MOST_PARTS, PROMISE, type Meeting } from "./meeting.ts";

/** The several `return`s, or `yield`s, of a function whose type is inferred. */
export function resultMeeting(program: ts.Program, fn: FunctionNode): Meeting | undefined {
  if (annotationOf(fn) || !ts.isBlock(fn.body) || ts.isConstructorDeclaration(fn)) return undefined;
  const results = fn.asteriskToken ? yieldedExpressionsOf(fn) : returnedExpressionsOf(fn);
  const arms = results.length > 1 ? results.flatMap(armsOf) : [];
  if (
    arms.length > MOST_PARTS ||
    !mayBringAny(
      program,
      arms.map((arm) => arm.node),
    )
  )
    return undefined;

  const parts = results.flatMap((result) => {
    const isDelegated = ts.isYieldExpression(result.parent) && result.parent.asteriskToken;
    return isDelegated ? elementPartsOf(program, result) : partsOfArms(program, armsOf(result));
  });
  const name = nameOfFunction(fn);
  const generator = { name: isAsync(fn) ? "AsyncGenerator" : "Generator" };
  return {
    node: fn,
    subject: `the result of ${name ? quote(name) : "the function"}`,
    parts: isAsync(fn) ? parts.map((part) => awaitedPartOf(program, part)) : parts,
    containers: fn.asteriskToken ? [generator] : isAsync(fn) ? [PROMISE] : [],
    outflow: (known, firstTyped) => intoResult(program, carrierAt(firstTyped.node, known), fn),
  };
}
