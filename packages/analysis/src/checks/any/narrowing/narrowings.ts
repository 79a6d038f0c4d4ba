import {
  constraintOf,
  isAny,
  isArray,
  isAssignable,
  isBareFunction,
  isInformative,
  isTuple,
  knowledgeOf,
  knownMembersOf,
  perProgram,
  piecesOf,
  primitiveKindOf,
  resultTypeOf,
  typeArgumentsOf,
  typeLostTo,
  typeOf,
} from "@watertight/type-utils";
import ts from "typescript";
import type { Certainty } from "../../../rules.ts";
import type { CallNode } from "../../../syntax/callees.ts";
import { enclosingFunctionOf } from "../../../syntax/functions.ts";
import { isInTest } from "../../../syntax/test-code.ts";
import { descendantsOf } from "../../../syntax/walk.ts";
import { decisiveUseOf } from "../decisive-use.ts";
import { branchAround, directCallOf, isPlainAssignment, parenthesized } from "../syntax/expressions.ts";
import { laterOccurrencesOf } from "../syntax/mentions.ts";
import { followUses } from "../uses/follow.ts";
import { containing, isMap, oneOf, UNSPECIFIC } from "../uses/known.ts";
import { carrierAt, type Carrier, type Use } from "../uses/use.ts";
import { guardAt, mayBeGuard, type Guard } from "./guards.ts";

/** A guard that brings in `any`, where that `any` is then used. */
export interface Narrowing {
  readonly guard: Guard;
  /** The type that the guard leaves. */
  readonly narrowed: ts.Type;
  /** The typed members that it stands in for. None when the subject was too vague to lose anything. */
  readonly lost: readonly ts.Type[];
  /** The occurrences of the subject that have the narrowed type. */
  readonly references: readonly ts.Expression[];
  readonly use: Use;
  readonly certainty: Certainty;
}

const cacheOf = perProgram(() => new Map<ts.SourceFile, readonly Narrowing[]>());

export function narrowingsIn(
  program: ts.Program,
  file: ts.SourceFile,
  throwIfCancelled?: () => void,
): readonly Narrowing[] {
  const cached = cacheOf(program).get(file);
  if (cached) return cached;
  const claimed = new Set<ts.Node>();
  const narrowings: Narrowing[] = [];
  // Last first, so that each reference belongs to the nearest guard before it.
  for (const node of descendantsOf(file, mayBeGuard).reverse()) {
    const guard = guardAt(program, node);
    if (!guard) continue;
    throwIfCancelled?.();
    const narrowing = narrowingBy(program, guard, claimed);
    if (narrowing) narrowings.push(narrowing);
  }
  cacheOf(program).set(file, narrowings);
  return narrowings;
}

function narrowingBy(program: ts.Program, guard: Guard, claimed: Set<ts.Node>): Narrowing | undefined {
  const before = knownMembersOf(typeOf(program, guard.subject)).flatMap((type) =>
    knownMembersOf(constraintOf(program, type)),
  );
  if (before.length === 0) return undefined;
  const isFunction = guard.target === "function";
  const untypedPieceOf = (node: ts.Node) =>
    piecesOf(typeOf(program, node)).find((piece) =>
      isFunction
        ? isBareFunction(program, piece)
        : !before.includes(piece) && typeArgumentsOf(program, piece).some(isAny),
    );
  const scope = enclosingFunctionOf(guard.node) ?? guard.node.getSourceFile();
  const references = laterOccurrencesOf(program, guard.subject, scope).filter(
    (node) => !claimed.has(node) && untypedPieceOf(node),
  );
  const narrowed = references[0] && untypedPieceOf(references[0]);
  if (!narrowed) return undefined;
  for (const reference of references) claimed.add(reference);

  // In `string | Function` the text is as often a name or a selector, and says nothing of what the function gives.
  const isTakenAsItIs = (): boolean =>
    laterOccurrencesOf(program, guard.subject, scope).some(
      (node) => !references.includes(node) && isResultOrStored(node),
    );
  const lost = isFunction
    ? alternativesToCall(program, before).filter(
        (type) => knowledgeOf(program, type) !== "primitive" || isTakenAsItIs(),
      )
    : before.filter((type) => isReplacedBy(program, type, narrowed));
  const pair = pairOf(program, narrowed, lost);
  const known = pair ? containing(oneOf(pair.slice(1))) : oneOf(lost);
  const starts = isFunction
    ? references.flatMap((node) => resultOfCall(node, lost) ?? [])
    : references.filter((node) => !isOnlyCounted(node)).map((node) => carrierAt(node, known));
  const use = decisiveUseOf(followUses(program, starts));
  if (!use || (lost.length === 0 && use.kind !== "reliance")) return undefined;
  const isMissed = (use.kind === "misuse" || use.kind === "reliance") && !isOwnSubclass(narrowed, before);
  return {
    guard,
    narrowed,
    lost,
    references,
    use,
    certainty: lost.length > 0 && isMissed && !isInTest(program, guard.node) ? "evident" : "possible",
  };
}

function isResultOrStored(node: ts.Expression): boolean {
  const { parent } = parenthesized(node);
  return branchAround(node) !== undefined || ts.isReturnStatement(parent) || isPlainAssignment(parent);
}

/** The key and the value, where a map was declared only as something that yields pairs. */
export function pairOf(
  program: ts.Program,
  narrowed: ts.Type,
  [only, another]: readonly ts.Type[],
): readonly ts.Type[] | undefined {
  const [item, more] = only && !another && isMap(program, narrowed) ? typeArgumentsOf(program, only) : [];
  return item && !more && isTuple(program, item) ? typeArgumentsOf(program, item) : undefined;
}

/** A subclass that puts limits on its type arguments may hold more than those of its base say. */
export function isOwnSubclass(narrowed: ts.Type, before: readonly ts.Type[]): boolean {
  const declaration = narrowed.getSymbol()?.valueDeclaration;
  if (!declaration || !ts.isClassLike(declaration) || declaration.getSourceFile().isDeclarationFile) return false;
  const narrowsArguments = declaration.typeParameters?.some(({ constraint }) => constraint) === true;
  return narrowsArguments && before.every((type) => type.getSymbol() !== narrowed.getSymbol());
}

/** The length of an `any[]` is a number all the same. */
function isOnlyCounted({ parent }: ts.Node): boolean {
  return ts.isPropertyAccessExpression(parent) && parent.name.text === "length";
}

/** Whether the narrowed container is this member, with `any` for what the member knew. */
function isReplacedBy(program: ts.Program, member: ts.Type, narrowed: ts.Type): boolean {
  const contents = [...typeArgumentsOf(program, member), member.getNumberIndexType() ?? []].flat();
  const isContainer =
    (member.flags & ts.TypeFlags.Object) !== 0 && contents.some((type) => isInformative(program, type));
  const losesNothing = (): boolean =>
    member.getSymbol() === narrowed.getSymbol() && !typeLostTo(program, member, narrowed);
  return (
    isContainer &&
    !losesNothing() &&
    (isAssignable(program, narrowed, member) ||
      isAssignable(program, member, narrowed) ||
      (isTuple(program, member) && isArray(program, narrowed)))
  );
}

/** In `Theme | Function`, the function stands for a way to get a `Theme`. */
function alternativesToCall(program: ts.Program, members: readonly ts.Type[]): ts.Type[] {
  if (members.length < 2) return [];
  const results = members.map((type) => resultTypeOf(type) ?? type).filter((type) => isInformative(program, type));
  // In `string | boolean | Function`, nothing says which of the two the function gives.
  return new Set(results.map(primitiveKindOf)).size > 1 ? [] : results;
}

/** The call of a function, directly or through `call` or `apply`. */
export function invocationOf(fn: ts.Expression): CallNode | undefined {
  const { parent } = fn;
  return directCallOf(
    ts.isPropertyAccessExpression(parent) && ["call", "apply"].includes(parent.name.text) ? parent : fn,
  );
}

function resultOfCall(fn: ts.Expression, alternatives: readonly ts.Type[]): Carrier | undefined {
  const call = invocationOf(fn);
  return (
    call && carrierAt(call, branchAround(call) || ts.isReturnStatement(call.parent) ? oneOf(alternatives) : UNSPECIFIC)
  );
}
