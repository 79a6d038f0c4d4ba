import { awaitedTypeOf, declarationOf, holdsAny, isAny, platformTypeNameOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { isAccess } from "../../../syntax/expressions.ts";
import { enclosingFunctionOf, isFunctionNode } from "../../../syntax/functions.ts";
import { referencesTo } from "../../../syntax/references.ts";
import { isSlot } from "../syntax/declarations.ts";
import {
  branchAround,
  isAssignedTo,
  isCast,
  isCondition,
  isPlainAssignment,
  parenthesized,
} from "../syntax/expressions.ts";
import { intoDeclaration, intoLoop, intoTarget } from "./bindings.ts";
import { intoDestination } from "./destinations.ts";
import { intoArgument } from "./into-argument.ts";
import { intoResult } from "./into-result.ts";
import { amongOthers, awaitedOf, containing, contentOf, iteratedOf, type Known } from "./known.ts";
import { throughCall, throughMember } from "./members.ts";
import { intoOperator } from "./operators.ts";
import { isUse, misuse, use, type Carrier, type Outcome, type Use } from "./use.ts";

const MOST_STEPS = 400;

/** What is done, in this file, with a value that lost its type, for as long as it is or holds `any`. */
export function followUses(program: ts.Program, starts: readonly Outcome[]): Use[] {
  const pending = [...starts];
  const seen = new Set<ts.Node>();
  const uses: Use[] = [];
  for (const next of pending) {
    if (isUse(next)) {
      uses.push(next);
    } else if (seen.size < MOST_STEPS && !seen.has(next.node)) {
      seen.add(next.node);
      const actual = typeOf(program, next.node);
      if (!holdsAny(program, actual) && !isIndexedAsAny(program, next)) continue;
      for (const outcome of stepFrom(program, next, actual).slice(0, MOST_STEPS)) pending.push(outcome);
    }
  }
  return uses.sort((a, b) => a.node.pos - b.node.pos);
}

/** Without `noImplicitAny`, an object that holds no `any` still gives one for a computed key. */
function isIndexedAsAny(program: ts.Program, { node, known }: Carrier): boolean {
  const { parent } = node;
  const isIndexed = known.kind === "container" && ts.isElementAccessExpression(parent) && parent.expression === node;
  return isIndexed && isAny(typeOf(program, parent));
}

function stepFrom(program: ts.Program, carrier: Carrier, actual: ts.Type): Outcome[] {
  const node = parenthesized(carrier.node);
  const { parent } = node;
  const { known } = carrier;
  const onTo = (next: ts.Expression, nextKnown: Known = known): Carrier => ({
    ...carrier,
    node: next,
    known: nextKnown,
  });
  const relied = isAny(actual) ? [use("reliance", carrier, parent)] : [];

  if (isCast(parent) || isAssignedTo(node)) return [];
  if (ts.isAssertionExpression(parent)) return [onTo(parent)];
  if (isCondition(node))
    return [
      isPromisedAnswer(program, carrier)
        ? misuse(carrier, node, "tests a promise, and not its answer")
        : use("test", carrier),
    ];
  if (isAccess(parent)) {
    if (isCast(parenthesized(parent).parent)) return [use("handover", carrier)];
    return parent.expression === node ? throughMember(program, carrier, actual, parent) : [use("handover", carrier)];
  }
  if (ts.isCallOrNewExpression(parent)) {
    if (parent.expression === node) return throughCall(program, carrier, parent);
    return intoArgument(program, carrier, node, parent);
  }
  if (isPlainAssignment(parent)) {
    return [...intoTarget(program, carrier, parent), onTo(parent)];
  }
  const branch = branchAround(node);
  if (branch) return throughBranch(carrier, node, branch);
  if (ts.isAwaitExpression(parent)) {
    const isUnwrapped = known.kind === "container" && awaitedTypeOf(program, actual) !== actual;
    return [onTo(parent, isUnwrapped ? known.content : awaitedOf(program, known))];
  }
  if (isSlot(parent) && !ts.isPropertyAssignment(parent)) return intoDeclaration(program, carrier, parent);
  if (ts.isForOfStatement(parent)) return [...relied, ...intoLoop(program, carrier, actual, parent)];
  if (ts.isReturnStatement(parent) || ts.isYieldExpression(parent) || isFunctionNode(parent)) {
    const fn = enclosingFunctionOf(node);
    const isDelegated = ts.isYieldExpression(parent) && parent.asteriskToken !== undefined;
    return fn ? intoResult(program, isDelegated ? onTo(node, contentOf(program, known)) : carrier, fn) : [];
  }
  if (ts.isExportAssignment(parent) || ts.isExportSpecifier(parent)) return [use("export", carrier)];
  const literal = intoLiteral(program, known, actual, parent);
  if (literal) return [onTo(...literal)];
  if (ts.isJsxExpression(parent)) return intoDestination(program, carrier);
  return isAny(actual) ? intoOperator(program, carrier, node) : [];
}

/** A promise of anything else, or one that is used again, may be tested to see if the work has begun. */
function isPromisedAnswer(program: ts.Program, { known, node }: Carrier): boolean {
  const givesAnswer = (type: ts.Type): boolean =>
    platformTypeNameOf(program, type) === "Promise" &&
    !type.isUnion() &&
    (awaitedTypeOf(program, type).flags & ts.TypeFlags.Boolean) !== 0;
  if (known.kind !== "types" || !known.types.length || !known.types.every(givesAnswer)) return false;
  const holder = declarationOf(program, node);
  return holder !== undefined && referencesTo(program, holder).every(isCondition);
}

function throughBranch(carrier: Carrier, operand: ts.Expression, branch: ts.Expression): Outcome[] {
  if (!ts.isBinaryExpression(branch) || branch.left !== operand) return [{ ...carrier, node: branch }];
  const goesOn = branch.operatorToken.kind !== ts.SyntaxKind.AmpersandAmpersandToken;
  return goesOn ? [use("test", carrier), { ...carrier, node: branch }] : [use("test", carrier)];
}

/** The array or object literal that takes the value in, and what is then known of that. */
function intoLiteral(
  program: ts.Program,
  known: Known,
  actual: ts.Type,
  entry: ts.Node,
): [ts.Expression, Known] | undefined {
  if (ts.isPropertyAssignment(entry) || ts.isShorthandPropertyAssignment(entry)) {
    if (ts.isComputedPropertyName(entry.name)) return undefined;
    return [entry.parent, { kind: "holder", name: entry.name.text, content: known }];
  }
  if (ts.isSpreadAssignment(entry)) return [entry.parent, amongOthers(known)];
  const [array, element] = ts.isSpreadElement(entry)
    ? [entry.parent, iteratedOf(program, known, actual)]
    : [entry, known];
  if (!ts.isArrayLiteralExpression(array)) return undefined;
  return [array, containing(array.elements.length > 1 ? amongOthers(element) : element)];
}
