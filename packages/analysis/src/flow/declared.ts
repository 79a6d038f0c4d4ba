import {
  declarationOf,
  declaredTypeOf,
  emptiesOf,
  isNeverNumeric,
  isOnlyEmpty,
  isPlatformDeclaration,
  isUntyped,
  literalValuesOf,
  platformNameOf,
  primitiveKindOf,
  roughTypeOf,
  signatureOf,
  typeOf,
  type Empty,
} from "@watertight/type-utils";
import ts from "typescript";
import { declaredRangeAt } from "../models/declared-ranges.ts";
import { receiverOf } from "../syntax/callees.ts";
import { inlined } from "../syntax/definitions.ts";
import { isAccess, lastNameOf, unwrap } from "../syntax/expressions.ts";
import { isInjected } from "../syntax/functions.ts";
import { isFirstLookInto } from "../syntax/items.ts";
import { propertyReadAt } from "../syntax/references.ts";
import { writesIn } from "../syntax/writes.ts";
import {
  EMPTIES,
  laundered,
  strongest,
  UNKNOWN_NULLNESS,
  without,
  type Absence,
  type Grade,
  type Nullness,
} from "../values/nullness.ts";
import {
  ANY_BIGINT,
  ANY_NUMBER,
  constantFacts,
  joinNumbers,
  NO_NUMBER,
  restrictTo,
  shownAs,
  unbounded,
  UNKNOWN_NUMBER,
  type NumberFacts,
} from "../values/number-facts.ts";
import { exactly, isBounded, isInfinite, overlap, SAFE_INTEGERS } from "../values/range.ts";
import { UNKNOWN_SHAPE } from "../values/shape.ts";
import { Value } from "../values/value.ts";
import type { Context } from "./flow.ts";

function numberOfType(type: ts.Type, node: ts.Node): NumberFacts {
  const kind = primitiveKindOf(type);
  if (kind !== "number" && kind !== "bigint") return UNKNOWN_NUMBER;
  const values = literalValuesOf(type);
  if (!values) return kind === "number" ? ANY_NUMBER : ANY_BIGINT;
  const facts = values.reduce(
    (all, value) => (typeof value === "string" ? all : joinNumbers(all, constantFacts(value, node))),
    NO_NUMBER,
  );
  const witnesses = facts.witnesses.map((witness) => ({
    ...witness,
    origin: { node, says: "the type of $ has that member" },
  }));
  // An enum of flags also holds their combinations.
  return type.flags & ts.TypeFlags.EnumLike && values.length > 1
    ? unbounded({ ...facts, witnesses })
    : { ...facts, witnesses };
}

/** What the type of an expression or a declared name, and any range declared for it, say of its number. */
export function declaredNumber({ program }: Context, node: ts.Node): NumberFacts {
  if (isNeverNumeric(program, node)) return UNKNOWN_NUMBER;
  const facts = numberOfType(roughTypeOf(program, node), node);
  const declared = declaredRangeAt(program, node);
  if (!declared || facts.witnesses.length) return facts;
  const kind = facts.kind === "bigint" ? "bigint" : "number";
  const range =
    kind === "bigint" || !isBounded(declared.range)
      ? declared.range
      : overlap(declared.range, { ...SAFE_INTEGERS, integer: false });
  const origin = { node, says: `$ is declared as ${declared.label}` };
  const ends = isBounded(range) ? [range] : [range.min, range.max].filter((end) => !isInfinite(end)).map(exactly);
  return {
    kind,
    range,
    witnesses: ends.flatMap((end) => shownAs(end, declared.isWidth ? "width" : "code", origin).witnesses),
  };
}

/** Adds what is declared to what the flow of values shows. */
export function withDeclaredNumber(facts: NumberFacts, declared: () => NumberFacts): NumberFacts {
  if (facts.kind === "none" || (facts.kind !== "unknown" && facts.witnesses.length && isBounded(facts.range)))
    return facts;
  const { kind, range, witnesses } = declared();
  if (kind === "unknown") return facts;
  const restricted = restrictTo(facts, range);
  return {
    ...restricted,
    kind,
    witnesses: isBounded(facts.range) ? restricted.witnesses : [...restricted.witnesses, ...witnesses],
  };
}

function declarationBehind(program: ts.Program, node: ts.Node): ts.Declaration | undefined {
  if (ts.isObjectBindingPattern(node)) return propertyReadAt(program, node);
  if (ts.isCallExpression(node)) return signatureOf(program, node);
  if (ts.isAwaitExpression(node)) return declarationBehind(program, unwrap(node.expression));
  return declarationOf(program, ts.isElementAccessExpression(node) ? node.expression : node);
}

/** The `[key, value]` of a loop or a callback over `Object.entries`. */
function isEntryPattern(program: ts.Program, { parent: holder }: ts.ArrayBindingPattern): boolean {
  const { parent: owner } = holder.parent;
  const list = ts.isForOfStatement(owner) ? owner.expression : ts.isCallExpression(owner) && receiverOf(owner);
  const listsEntries = ({ expression }: ts.CallExpression): boolean =>
    platformNameOf(program, expression) === "ObjectConstructor.entries";
  return !!list && writesIn(inlined(list)).calls.some(listsEntries);
}

/** Behind the name of a type, only a record's null counts. An undefined is mostly there for the keys that it lacks. */
function isStatedOfEntries(
  program: ts.Program,
  { expression: table }: ts.ElementAccessExpression,
  declaration: ts.Declaration,
  empty: Empty,
): boolean {
  const { type } = declaration as Partial<ts.PropertySignature>;
  if (!type) return false;
  if (/\b(null|undefined)\b.*[\]>]/s.test(type.getText())) return true;
  const entry = empty === "null" ? typeOf(program, table).getStringIndexType() : undefined;
  return entry !== undefined && emptiesOf(entry).includes(empty);
}

/** `T`, for `Required<T>` and the like, which pass an undefined through. */
function withoutModifiers(type: ts.TypeNode): ts.TypeNode {
  const isModified = ts.isTypeReferenceNode(type) && /^(Required|Partial|Readonly)$/.test(type.typeName.getText());
  const [inner] = (isModified ? type.typeArguments : undefined) ?? [];
  return inner ? withoutModifiers(inner) : type;
}

/** Whether a person wrote the null into the type. An inferred one is judged by its values, the platform's by its table. */
function isStated(program: ts.Program, node: ts.Node, empty: Empty): boolean {
  const declaration = declarationBehind(program, node);
  if (!declaration || isPlatformDeclaration(program, declaration)) return false;
  if (ts.isElementAccessExpression(node)) return isStatedOfEntries(program, node, declaration, empty);
  if (ts.isBindingElement(declaration)) {
    // The undefined of a record's values is there for the keys that it lacks, and its entries have none of those.
    if (ts.isArrayBindingPattern(declaration.parent) && isEntryPattern(program, declaration.parent))
      return empty === "null";
    const property = propertyReadAt(program, declaration.name);
    return !property || !(isPlatformDeclaration(program, property) || ts.isObjectLiteralElement(property));
  }
  if (ts.isParameter(declaration) && (declaration.dotDotDotToken ?? isInjected(declaration))) return false;
  const { type = ts.getJSDocType(declaration), questionToken } = declaration as Partial<ts.PropertySignature>;
  // A type parameter only passes on what the caller's arguments allow.
  const isGeneric =
    type !== undefined &&
    ts.isFunctionLike(declaration) &&
    declaration.typeParameters !== undefined &&
    !emptiesOf(typeOf(program, type)).length;
  // `Props["style"]` names a type, and its undefined comes along unasked.
  const isBorrowed = type !== undefined && ts.isIndexedAccessTypeNode(withoutModifiers(type)) && !questionToken;
  return (type ?? questionToken) !== undefined && !isGeneric && !isBorrowed;
}

export function absenceInType(node: ts.Node, empty: Empty, grade: Grade): Absence {
  return { empty, grade, cause: "type", origin: { node, says: `the type of $ includes ${empty}` } };
}

/** The absences that the type of the node names. `source` is what it has that type from. */
function declaredAbsences({ program }: Context, node: ts.Node, source: ts.Node): Absence[] {
  const type = roughTypeOf(program, node);
  // A chain's type has undefined wherever the chain can stop, which is not this link's own.
  const own = ts.isPropertyAccessChain(node) ? declaredTypeOf(program, node) : undefined;
  const isOwn = (empty: Empty): boolean =>
    empty === "null" || !ts.isOptionalChain(node) || (own !== undefined && emptiesOf(own).includes(empty));
  const gradeOf = (empty: Empty): Grade =>
    !isOnlyEmpty(type) && isStated(program, source, empty) ? "declared" : "possible";
  return emptiesOf(type)
    .filter(isOwn)
    .map((empty) => absenceInType(node, empty, gradeOf(empty)));
}

/** Adds the declared absences that the flow of values has not ruled out. */
export function withDeclaredAbsences(context: Context, nullness: Nullness, node: ts.Node, source = node): Nullness {
  const isOpen = (empty: Absence["empty"]): boolean =>
    nullness.may[empty] &&
    !nullness.absences.some(
      (absence) => absence.empty === empty && absence.cause !== "initial" && absence.cause !== "reset",
    );
  if (!EMPTIES.some(isOpen)) return nullness;
  const added = declaredAbsences(context, node, source).filter(({ empty }) => isOpen(empty));
  return { may: nullness.may, absences: strongest([...nullness.absences, ...added]) };
}

/** A value that comes from outside the function, with what its declaration adds. */
export function withDeclared(context: Context, value: Value, node: ts.Node, source = node): Value {
  return value.with({
    number: () => withDeclaredNumber(value.number, () => declaredNumber(context, node)),
    nullness: context.checksNull ? undefined : () => withDeclaredAbsences(context, value.nullness, node, source),
  });
}

const KEEPS_CONTENT = /^(slice|toReversed|finally)$/;

/** The `items` of `[...items]`, `items.slice()` and `items.finally(…)`. */
function withoutCopying(holder: ts.Expression): ts.Expression {
  const node = unwrap(holder);
  const [only, another] = ts.isArrayLiteralExpression(node) ? node.elements : [];
  if (only && !another && ts.isSpreadElement(only)) return withoutCopying(only.expression);
  const name = ts.isCallExpression(node) ? (lastNameOf(node.expression) ?? "") : "";
  const isWhole =
    ts.isCallExpression(node) && KEEPS_CONTENT.test(name) && (name === "finally" || !node.arguments.length);
  const original = isWhole ? receiverOf(node) : undefined;
  return original ? withoutCopying(original) : holder;
}

/** What a name takes out of a list or a promise. With no type of its own, it has the one that is written for its holder. */
export function withDeclaredContent(context: Context, value: Value, name: ts.Node, holder: ts.Expression): Value {
  const hasOwnType = (name.parent as Partial<ts.ParameterDeclaration>).type !== undefined;
  // An earlier look at the items may have checked or replaced them.
  const isOpen = !context.checksNull && !hasOwnType;
  const original = isOpen ? withoutCopying(holder) : holder;
  const isInherited = isOpen && isFirstLookInto(unwrap(original));
  const source = ts.isCallExpression(inlined(original)) ? inlined(original) : unwrap(original);
  return withDeclared(context, value, name, isInherited ? source : name);
}

export function declaredValue(context: Context, node: ts.Node): Value {
  return new Value({
    number: () => declaredNumber(context, node),
    nullness: context.checksNull ? UNKNOWN_NULLNESS : () => withDeclaredAbsences(context, UNKNOWN_NULLNESS, node),
    shape: UNKNOWN_SHAPE,
  });
}

/** Trusts the compiler where it has narrowed the reference: it knows type guards and discriminants that we do not. */
export function asNarrowed({ program }: Context, value: Value, reference: ts.Expression): Value {
  return value.with({
    number: () => {
      const facts = value.number;
      if (facts.kind !== "unknown" || isNeverNumeric(program, reference)) return facts;
      const { kind } = numberOfType(roughTypeOf(program, reference), reference);
      return kind === "unknown" ? facts : { ...facts, kind };
    },
    nullness: () => {
      const { nullness } = value;
      const doubtful = nullness.absences.filter(({ isStale }) => !isStale);
      if (!doubtful.length || (isAccess(reference) && !ts.isPropertyAccessExpression(reference))) return nullness;
      const [declared, narrowed] = [declaredTypeOf(program, reference), typeOf(program, reference)];
      if (isUntyped(narrowed)) return laundered(nullness);
      if (!declared) return nullness;
      const isRuledOut = ({ empty, assertion, isLaundered }: Absence): boolean =>
        !assertion && !isLaundered && emptiesOf(declared).includes(empty) && !emptiesOf(narrowed).includes(empty);
      const left = without(
        nullness,
        doubtful.filter(isRuledOut).map(({ empty }) => empty),
      );
      return left.absences.length < nullness.absences.length
        ? { ...left, may: { ...left.may, present: true } }
        : nullness;
    },
  });
}
