import {
  generalTypeOf,
  holdsAny,
  isAny,
  isArray,
  isInformative,
  platformNameOfSymbol,
  typeOf,
} from "@watertight/type-utils";
import { isStrictCompilerOptionEnabled } from "ts-api-utils";
import ts from "typescript";
import { quote } from "../../../reporting/wording.ts";
import { annotationOf, type Slot } from "../syntax/declarations.ts";
import { isCall, isEmptyArray, isNullishLiteral, mayHoldAny, unwrap } from "../syntax/expressions.ts";
import { mentionsOf, refersTo } from "../syntax/references.ts";
import { descendantsOf } from "../syntax/walk.ts";
import { type Descent, type Write, writeThrough } from "../syntax/writes.ts";
import { readsOf } from "../uses/bindings.ts";
import { containerOf, contentTypeOf, type Known } from "../uses/known.ts";
import { carrierAt } from "../uses/use.ts";
import { armsOf, partsOfArms } from "./branches.ts";
import { ARRAY, type Container, entryPartsOf, type Meeting, MOST_PARTS, type Part } from "./meeting.ts";

const KEYED = ["Map", "WeakMap"];
const UNKEYED = ["Set", "WeakSet"];

/** A variable, field or property without an annotation, and everything that is stored in it. */
export function slotMeeting(program: ts.Program, slot: Slot): Meeting | undefined {
  if (!isCandidate(program, slot)) return undefined;
  const mentioned = mentionsOf(slot).flatMap((mention) => writeThrough(mention) ?? []);
  if (mentioned.length === 0 || !holdsAny(program, typeOf(program, slot.name))) return undefined;
  const writes = mentioned.filter(({ reference }) => refersTo(program, reference, slot));
  const initial = slot.initializer && unwrap(slot.initializer);
  const startsBlank = !initial || isBlank(initial);

  // `value ||= typed` on a value that came as `any` is a branch, and is reported there.
  const assigned = writes.filter(({ path, isLogical }) => path.length === 0 && (startsBlank || !isLogical));
  const values = assigned.flatMap((write) => write.values);
  const arms = values.flatMap(armsOf);
  if (arms.length > MOST_PARTS) return undefined;
  const own = partsOfArms(program, arms);
  const seed = startsBlank && !evolves(program, slot) ? (initial ?? slot.name) : undefined;
  if (own.some(({ type }) => isInformative(program, type))) {
    return meetingOf(program, slot, [...(initial ? entryPartsOf(program, initial) : []), ...own], [], seed);
  }

  const empty = [...(initial ? [initial] : []), ...values].find(makesEmptyContainer);
  const depth = Math.max(...writes.map(({ path }) => path.length));
  const deepest = writes.filter(({ path }) => depth > 0 && path.length === depth);
  const containers = empty && containersOf(program, deepest[0]);
  if (!containers) return undefined;
  const stored = deepest.flatMap((write) => write.values).flatMap((value) => entryPartsOf(program, value));
  return meetingOf(program, slot, stored, containers, evolves(program, slot) ? undefined : empty);
}

function meetingOf(
  program: ts.Program,
  slot: Slot,
  parts: Part[],
  containers: Container[],
  seed: ts.Node | undefined,
): Meeting {
  const outflow: Meeting["outflow"] = (known, firstTyped) => {
    const whole = containers.reduce<Known>(containerOf, known);
    return readsOf(program, carrierAt(firstTyped.node, whole), slot, firstTyped.node);
  };
  return { node: slot, subject: quote(slot.name), parts, containers, seed, outflow };
}

function isCandidate(program: ts.Program, slot: Slot): boolean {
  if (ts.isParameter(slot) || !ts.isMemberName(slot.name) || ts.isCatchClause(slot.parent)) return false;
  const initial = slot.initializer && unwrap(slot.initializer);
  if (ts.isPropertyAssignment(slot)) {
    const widens = !isStrictCompilerOptionEnabled(program.getCompilerOptions(), "strictNullChecks");
    return initial !== undefined && widens && isBlank(initial);
  }
  if (annotationOf(slot)) return false;
  if (!initial) return !ts.isForOfStatement(slot.parent.parent) && !ts.isForInStatement(slot.parent.parent);
  return isBlank(initial) || mayHoldAny(initial);
}

function isBlank(value: ts.Expression): boolean {
  return isNullishLiteral(value) || isEmptyArray(value);
}

/** With `noImplicitAny`, the compiler follows what is put in a local that starts blank. */
function evolves(program: ts.Program, slot: Slot): boolean {
  const startsBlank = !slot.initializer || isBlank(slot.initializer);
  return (
    startsBlank &&
    ts.isVariableDeclaration(slot) &&
    isStrictCompilerOptionEnabled(program.getCompilerOptions(), "noImplicitAny")
  );
}

/** `[]`, `new Map()`, `Array(size)`, or an expression that makes them, such as `names.map(() => [])`. */
function makesEmptyContainer(value: ts.Expression): boolean {
  return descendantsOf(value).some((node) => {
    if (!isCall(node)) return isEmptyArray(node) && !ts.isAssertionExpression(node.parent);
    const isArrayCall = ts.isIdentifier(node.expression) && node.expression.text === "Array";
    return !node.typeArguments && (isArrayCall || (ts.isNewExpression(node) && !node.arguments?.length));
  });
}

/** The containers that a write goes through, when the innermost holds `any`. */
function containersOf(program: ts.Program, write: Write | undefined): Container[] | undefined {
  const last = write?.path.at(-1);
  if (!write || !last) return undefined;
  const receiver = typeOf(program, last.receiver);
  if (!isAny(contentTypeOf(program, receiver) ?? receiver)) return undefined;
  const containers = write.path.map((descent) => containerAt(program, descent));
  return containers.every((container) => container !== undefined) ? containers : undefined;
}

function containerAt(program: ts.Program, { receiver, method, key }: Descent): Container | undefined {
  const type = typeOf(program, receiver);
  if (isArray(program, type) || (isAny(type) && method !== undefined && method !== "add" && !key)) return ARRAY;
  const name = platformNameOfSymbol(program, type.getSymbol()) ?? "";
  if (key && KEYED.includes(name)) return { name, key: generalTypeOf(program, typeOf(program, key)) };
  return UNKEYED.includes(name) ? { name } : undefined;
}
