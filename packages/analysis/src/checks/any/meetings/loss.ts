import {
  generalTypeOf,
  holdsAny,
  isAny,
  isInformative,
  knowledgeOf,
  knownMembersOf,
  propertyTypesOf,
  typeLostTo,
} from "@watertight/type-utils";
import ts from "typescript";
import { containerOf, type Known, oneOf } from "../uses/known.ts";
import { carrierAt, type Outcome } from "../uses/use.ts";
import type { Meeting, Part } from "./meeting.ts";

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
}

export function lossIn(program: ts.Program, meeting: Meeting): Loss | undefined {
  const culprits = meeting.parts.filter(({ type, property }) => isAny(type) && property === undefined);
  if (culprits.length === 0 && !meeting.seed) return meeting.isMerge ? undefined : lossOfContents(program, meeting);
  const typed = meeting.parts.filter(({ type }) => knowledgeOf(program, type) !== "nothing");
  const informative = typed.filter(({ type, isFalsy }) => !isFalsy && isInformative(program, type));
  const [first, ...rest] = informative.length > 0 ? informative : typed;
  return first && { meeting, culprits, victims: [first, ...rest] };
}

/** `Promise<User>` beside `Promise<any>`: the container survives, and what it holds does not. */
function lossOfContents(program: ts.Program, meeting: Meeting): Loss | undefined {
  const holders = [...new Set(meeting.parts.map(({ type }) => type))].filter((type) => holdsAny(program, type));
  for (const holder of holders.slice(0, MOST_HOLDERS)) {
    const [first, ...rest] = meeting.parts.filter(({ type }) => type !== holder && typeLostTo(program, type, holder));
    if (!first) continue;
    const culprits = meeting.parts.filter(({ type }) => type === holder);
    return { meeting, culprits, victims: [first, ...rest], inner: typeLostTo(program, first.type, holder) };
  }
  return undefined;
}

/** The victims' types as an annotation would give them: `number`, not `3`. */
export function lostTypesOf(program: ts.Program, victims: readonly Part[]): ts.Type[] {
  return victims.map(({ type, node, isFalsy }) => (isFalsy ? type : generalTypeOf(program, type, node)));
}

/** Where the absorbed value goes first. */
export function outflowOf(program: ts.Program, loss: Loss): Outcome[] {
  const { meeting, victims } = loss;
  const types = victims.map(({ type }) => type).filter((type) => isInformative(program, type));
  const known = meeting.isMerge ? mergedObjectOf(program, loss) : oneOf(types);
  if (meeting.outflow) return meeting.outflow(known, victims[0]);
  return ts.isExpression(meeting.node)
    ? [carrierAt(meeting.node, meeting.containers.reduce<Known>(containerOf, known))]
    : [];
}

function mergedObjectOf(program: ts.Program, loss: Loss): Known {
  const members = loss.meeting.parts.flatMap(({ type, property }): [string, ts.Type][] =>
    property === undefined
      ? knownMembersOf(type).flatMap((each) => propertyTypesOf(program, each))
      : [[property, type]],
  );
  const open = !hasDefaults(loss) || loss.victims.some(({ type, property }) => !property && type.getStringIndexType());
  return { kind: "object", members: new Map(members.map(([name, type]) => [name, oneOf([type])])), open };
}

/** In `{ ...defaults, ...parsed }` the typed part describes the whole. In `{ ...parsed, id }` it is only an extra. */
export function hasDefaults({ victims, culprits }: Loss): boolean {
  return victims.some(
    ({ node, property }) => property === undefined || culprits.every((culprit) => node.pos < culprit.node.pos),
  );
}
