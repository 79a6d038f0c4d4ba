import {
  declaredUnionOf,
  generalTypeOf,
  holdsAny,
  isAny,
  isInformative,
  isPlatformDeclaration,
  knowledgeOf,
  knownMembersOf,
  platformNameOf,
  primitiveKindOf,
  propertyTypesOf,
  typeArgumentsOf,
  typeLostTo,
} from "@watertight/type-utils";
import ts from "typescript";
import { literalEmptyOf } from "../../../syntax/expressions.ts";
import { oneOf, type Known } from "../uses/known.ts";
import { carrierAt, type Outcome } from "../uses/use.ts";
import { awaitedPartOf, knownIn, type Meeting, type Part } from "./meeting.ts";

const MOST_HOLDERS = 8;

/** A meeting in which `any` absorbs a type. */
export interface Loss {
  readonly meeting: Meeting;
  /** The parts that bring `any`. None when the meeting's seed does. */
  readonly culprits: readonly Part[];
  /** The parts whose types are lost. */
  readonly victims: readonly [Part, ...Part[]];
  /** When the culprits only hold `any`: the part of the victims' type that it replaces. */
  readonly inner?: ts.Type;
  /** The culprits are promises of `any`, which absorb the victims once the result is awaited. */
  readonly isAwaited?: boolean;
}

export function lossIn(program: ts.Program, meeting: Meeting): Loss | undefined {
  const culprits = meeting.parts.filter(({ type, property }) => isAny(type) && property === undefined);
  if (culprits.length === 0 && !meeting.seed) {
    return meeting.isMerge ? undefined : (lossOfContents(program, meeting) ?? lossOnAwait(program, meeting));
  }
  const typed = meeting.parts.filter(({ type }) => knowledgeOf(program, type) !== "nothing");
  const informative = typed.filter(({ type, isFalsy }) => !isFalsy && isInformative(program, type));
  const [first, ...rest] = informative.length > 0 ? informative : typed;
  return first && { meeting, culprits, victims: [first, ...rest] };
}

/** `Promise<User>` beside `Promise<any>`: the container survives, and what it holds does not. */
function lossOfContents(program: ts.Program, meeting: Meeting): Loss | undefined {
  // A class is no container of what its instances hold.
  const isHolder = (type: ts.Type): boolean => holdsAny(program, type) && !type.getConstructSignatures().length;
  const holders = [...new Set(meeting.parts.map(({ type }) => type))].filter(isHolder);
  for (const holder of holders.slice(0, MOST_HOLDERS)) {
    const [first, ...rest] = meeting.parts.filter(({ type }) => type !== holder && typeLostTo(program, type, holder));
    if (!first) continue;
    const culprits = meeting.parts.filter(({ type }) => type === holder);
    return { meeting, culprits, victims: [first, ...rest], inner: typeLostTo(program, first.type, holder) };
  }
  return undefined;
}

/** `cached ?? response.json()` is a proper union until it is awaited. */
function lossOnAwait(program: ts.Program, meeting: Meeting): Loss | undefined {
  const mayBePromise = ({ type }: Part) => typeArgumentsOf(program, type).some(isAny);
  if (!meeting.parts.some(mayBePromise)) return undefined;
  const parts = meeting.parts.map((part) => awaitedPartOf(program, part));
  const loss = parts.some(({ type }) => isAny(type)) ? lossIn(program, { ...meeting, parts }) : undefined;
  return loss && { ...loss, isAwaited: true };
}

/** The victims' types as an annotation would give them: `number`, not `3`. */
export function lostTypesOf(program: ts.Program, victims: readonly Part[]): ts.Type[] {
  return victims.map(({ type, node, isFalsy }) => (isFalsy ? type : generalTypeOf(program, type, node)));
}

/** Where the absorbed value goes first. */
export function outflowOf(program: ts.Program, loss: Loss): Outcome[] {
  const { meeting, victims } = loss;
  // A literal keeps its own type, which may be all that its destination takes, unless it was declared as one of several.
  const types = victims
    .filter(({ type }) => isInformative(program, type))
    .map(({ type, node, isFalsy }) => (isFalsy ? undefined : declaredUnionOf(program, type, node)) ?? type);
  // The type argument of a declared union stands for members that we do not know.
  // In `["move", x, y]` each place has a type of its own.
  const isTupleLike = ts.isArrayLiteralExpression(meeting.node) && new Set(types.map(primitiveKindOf)).size > 1;
  const known = meeting.isMerge ? mergedObjectOf(program, loss) : oneOf(meeting.isDeclared || isTupleLike ? [] : types);
  if (meeting.outflow) return meeting.outflow(known, victims[0]);
  return ts.isExpression(meeting.node) ? [carrierAt(meeting.node, knownIn(meeting.containers, known))] : [];
}

/** `Object.create(null)` is `any`, and has no members to add. */
function isBareObject(program: ts.Program, node: ts.Expression): boolean {
  const isMade = ts.isCallExpression(node) && platformNameOf(program, node.expression) === "ObjectConstructor.create";
  return isMade && node.arguments.every((prototype) => literalEmptyOf(prototype));
}

function mergedObjectOf(program: ts.Program, loss: Loss): Known {
  const members = loss.meeting.parts.flatMap(({ type, property }): [string, ts.Type][] =>
    property === undefined
      ? knownMembersOf(type).flatMap((each) => propertyTypesOf(program, each))
      : [[property, type]],
  );
  const open =
    members.length === 0 ||
    !(hasDefaults(loss) || loss.culprits.every(({ node }) => isBareObject(program, node))) ||
    loss.victims.some(({ type, property }) => !property && type.getStringIndexType());
  const isStub = loss.victims.every(
    ({ node, property }) => property !== undefined || ts.isObjectLiteralExpression(node),
  );
  return { kind: "object", members: new Map(members.map(([name, type]) => [name, oneOf([type])])), open, isStub };
}

/**
 * In `{ ...defaults, ...parsed }` the typed part describes the whole, and so does a later part whose type has a name.
 * In `{ ...parsed, id }` it is only an extra.
 */
export function hasDefaults({ victims, culprits }: Loss): boolean {
  const isNamed = (type: ts.Type) =>
    (type.aliasSymbol ?? type.getSymbol())?.name.startsWith("__") === false && !type.aliasTypeArguments?.some(isAny);
  return victims.some(
    ({ node, type, property }) =>
      (property === undefined && isNamed(type)) || culprits.every((culprit) => node.pos < culprit.node.pos),
  );
}

/** What an iterator ends with is the platform's to declare, and whoever reads on takes the value for an item. */
export function isEndOfIterator(program: ts.Program, { meeting, culprits }: Loss): boolean {
  return (
    meeting.union !== undefined && culprits.every(({ source }) => source && isPlatformDeclaration(program, source))
  );
}
