import {
  declarationOf,
  emptiesOf,
  isPlatformDeclaration,
  platformNameOfDeclaration,
  primitiveKindsOf,
  typeOf,
} from "@watertight/type-utils";
import ts from "typescript";
import { PLATFORM_PROPERTIES } from "../../models/properties.ts";
import { mayBeOverridden } from "../../syntax/callees.ts";
import { inlined, meaningOf } from "../../syntax/definitions.ts";
import { isBinary, isThis, lastNameOf, literalEmptyOf, textOfName } from "../../syntax/expressions.ts";
import {
  constructorOf,
  containerOf,
  decoratorsOf,
  hasModifier,
  isAmbient,
  isFunctionNode,
  isInjected,
  isPrivate,
  memberAround,
  type FunctionNode,
} from "../../syntax/functions.ts";
import { isWrittenOut, literalNumberOf, literalOf } from "../../syntax/literals.ts";
import { nextWriteAfter } from "../../syntax/next-write.ts";
import { startsWithThis } from "../../syntax/originals.ts";
import { mentionsInProject } from "../../syntax/project-mentions.ts";
import { firstValueOf, referencesTo, writesTo, type Holder } from "../../syntax/references.ts";
import { outlineOf } from "../../syntax/results.ts";
import { valueExportedAs } from "../../syntax/second-names.ts";
import { isSameCode } from "../../syntax/spelling.ts";
import { isChecked } from "../../syntax/tests.ts";
import { perNode } from "../../syntax/walk.ts";
import { writerOf, writesIn } from "../../syntax/writes.ts";
import { joinAll } from "../../values/join.ts";
import { mapAbsences, UNKNOWN_NULLNESS, type Absence } from "../../values/nullness.ts";
import { constantIn, unbounded, UNKNOWN_NUMBER, unwitnessed, type NumberFacts } from "../../values/number-facts.ts";
import { UNKNOWN_SHAPE } from "../../values/shape.ts";
import { emptyValue, shapedValue, shownEmpty, SOMETHING, UNKNOWN, Value } from "../../values/value.ts";
import { exposed, withoutNullEvidence } from "../../values/weakening.ts";
import { isNeverSet } from "../absences/never-set.ts";
import { platformCalleeOf } from "../builtins/index.ts";
import { usualResultOf, valueInIsolation, writtenAt } from "../calls/summaries.ts";
import { perContext, type Context } from "../flow.ts";
import { countingFrom, isSerialNumber } from "../loops/serial-numbers.ts";
import { withContents } from "./contents.ts";
import { timesOfProperty, withTimes } from "./kept-times.ts";
import { constantValue } from "./stored-objects.ts";

const MOST_WRITES = 12;

/** What a variable, field or constant holds, as seen from a function that did not write it. */
const storedValue = perContext((context, declaration: ts.Declaration): Value => {
  const value = heldBy(context, declaration);
  const isOwnProperty = isProperty(declaration) && !declaration.getSourceFile().isDeclarationFile;
  return isOwnProperty ? withTimes(value, () => timesOfProperty(context, declaration)) : value;
}, UNKNOWN);

function heldBy(context: Context, declaration: ts.Declaration): Value {
  const { program } = context;
  if (isPlatformDeclaration(program, declaration)) return UNKNOWN;
  if (ts.isEnumMember(declaration))
    return declaration.initializer ? valueInIsolation(context, declaration.initializer) : SOMETHING;
  if (declaration.getSourceFile().isDeclarationFile || mayBeOverridden(program, declaration)) return UNKNOWN;
  if (ts.isExportAssignment(declaration)) return exposed(valueInIsolation(context, declaration.expression));
  const exported = valueExportedAs(program, declaration);
  // A null there only keeps the place, for another module to fill.
  if (exported && !literalEmptyOf(exported)) return exposed(valueInIsolation(context, exported));
  if (ts.isGetAccessor(declaration) && isFunctionNode(declaration)) return gotFrom(context, declaration);
  if (ts.isSetAccessor(declaration) && declaration.body) return readOfSetter(declaration);
  if (ts.isFunctionDeclaration(declaration) || ts.isClassDeclaration(declaration))
    return shapedValue({ kind: "object" });
  if (
    ts.isVariableDeclaration(declaration) ||
    ts.isBindingElement(declaration) ||
    ts.isPropertyDeclaration(declaration) ||
    ts.isParameter(declaration)
  ) {
    return isAmbient(declaration) || hasModifier(declaration, ts.ModifierFlags.Abstract)
      ? UNKNOWN
      : storageValue(context, declaration);
  }
  return UNKNOWN;
}

/** A getter mostly shows a field, whose null is a matter of order. One that it spells out is a result like any other. */
function gotFrom(context: Context, getter: FunctionNode): Value {
  const value = usualResultOf(context, getter, getter);
  return outlineOf(getter).spellsEmpty ? value : withoutNullEvidence(value);
}

/** A class that sets a property and does not get it hides the getter of its base too. */
function readOfSetter({ parent, name }: ts.SetAccessorDeclaration): Value {
  const getsIt = (member: ts.ClassElement): boolean =>
    ts.isGetAccessor(member) && textOfName(member.name) === textOfName(name);
  const isOnlySet = ts.isClassLike(parent) && textOfName(name) !== undefined && !parent.members.some(getsIt);
  return isOnlySet ? shownEmpty("undefined", "hidden", { node: name, says: "$ has a setter and no getter" }) : UNKNOWN;
}

/** The value of a read that neither the state nor the owner's shape explains. */
export function valueBehind(context: Context, declaration: ts.Declaration | undefined, node: ts.Expression): Value {
  if (!declaration) return UNKNOWN;
  const platformName = platformNameOfDeclaration(context.program, declaration);
  return platformName === undefined
    ? storedValue(context, declaration)
    : (PLATFORM_PROPERTIES.get(platformName)?.(node, context.program) ?? UNKNOWN);
}

function isProperty(declaration: ts.Declaration): boolean {
  return ts.isPropertySignature(declaration) || ts.isObjectLiteralElement(declaration) || isField(declaration);
}

function isField(declaration: ts.Declaration): boolean {
  return ts.isPropertyDeclaration(declaration) || ts.isParameterPropertyDeclaration(declaration, declaration.parent);
}

function initialValue(context: Context, declaration: Holder): Value | undefined {
  const { name, initializer } = declaration;
  const isLoopVariable = ts.isVariableDeclaration(declaration) && !ts.isVariableStatement(declaration.parent.parent);
  if (
    !initializer &&
    !isLoopVariable &&
    (ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration))
  )
    return undefined;
  const standsAlone =
    ts.isPropertyDeclaration(declaration) ||
    (ts.isVariableDeclaration(declaration) && ts.isSourceFile(containerOf(declaration)));
  return standsAlone && initializer && !isLoopVariable
    ? valueInIsolation(context, initializer)
    : writtenAt(context, name);
}

/** `if (this.at === 0) this.at = size; this.at--`: the function sets it again before any other can look. */
function isPassing(target: ts.Expression): boolean {
  const next = nextWriteAfter(target.parent, target);
  const isBetween = ({ pos, end }: ts.Node): boolean => pos >= target.parent.end && end <= (next?.pos ?? 0);
  return next !== undefined && !writesIn(containerOf(target)).calls.some(isBetween);
}

/** `this.time = Date.now() - this.time`: what it holds before that is only the start of a measurement. */
function takesItselfAway(target: ts.Expression): boolean {
  const { parent: writer } = target;
  const difference = isBinary(writer, "=") ? meaningOf(writer.right) : undefined;
  return difference !== undefined && isBinary(difference, "-") && isSameCode(difference.right, target);
}

/** Running the writing function is dear, so it is done only for a number, and for the shape of a field that is set once. */
function valueWrittenTo(context: Context, target: ts.Expression, isOnlyWrite: boolean): Value {
  const writer = writerOf(target);
  const source = writer && isBinary(writer, "=") && writer.left === target ? inlined(writer.right) : undefined;
  const isNumeric = (): boolean =>
    primitiveKindsOf(typeOf(context.program, target)).some((kind) => kind === "number" || kind === "bigint");
  const standsAlone =
    source !== undefined &&
    (literalEmptyOf(source) !== undefined ||
      (ts.isCallExpression(source) && platformCalleeOf(context.program, source) !== undefined));
  const isPlain =
    isOnlyWrite &&
    source !== undefined &&
    (ts.isObjectLiteralExpression(source) || ts.isArrayLiteralExpression(source) || ts.isNewExpression(source));
  const number = (): NumberFacts => {
    if (source && (literalEmptyOf(source) ?? literalNumberOf(source)) !== undefined)
      return valueInIsolation(context, source).number;
    return isNumeric() ? writtenAt(context, target).number : UNKNOWN_NUMBER;
  };
  return new Value({
    number: () => {
      const facts = number();
      return facts.witnesses.length && isPassing(target) ? { ...facts, witnesses: [] } : facts;
    },
    nullness: () => (standsAlone ? valueInIsolation(context, source).nullness : UNKNOWN_NULLNESS),
    shape: () => (isPlain ? writtenAt(context, target).shape : UNKNOWN_SHAPE),
  });
}

function runsInConstructor(write: ts.Node): boolean {
  const method = memberAround(write);
  if (!method || ts.isConstructorDeclaration(method)) return !!method;
  const setUp = constructorOf(method.parent);
  const callsIt = ({ expression }: ts.CallExpression): boolean =>
    startsWithThis(expression) && lastNameOf(expression) === textOfName(method.name);
  return setUp !== undefined && writesIn(setUp).calls.some(callsIt);
}

/** `Object.assign(this, options)` and `this[key] = value` may replace any field. */
const isMergedInto = perNode((owner: ts.Node): boolean => {
  if (!ts.isClassLike(owner)) return false;
  const { calls, targets } = writesIn(owner);
  const merges = ({ expression, arguments: [target] }: ts.CallExpression): boolean =>
    target !== undefined && isThis(target) && lastNameOf(expression) === "assign";
  const setsAny = (target: ts.Expression): boolean =>
    ts.isElementAccessExpression(target) && isThis(target.expression) && !literalOf(target.argumentExpression);
  return calls.some(merges) || targets.some(setsAny);
});

/** `constructor(rows?: Row[]) { this.rows = rows }` says of the field what a parameter property would. */
function optionalArgumentIn({ program, checksNull }: Context, write: ts.Expression): Absence | undefined {
  const { parent: assignment } = write;
  const source = !checksNull && isBinary(assignment, "=") ? declarationOf(program, assignment.right) : undefined;
  if (
    !source ||
    !ts.isParameter(source) ||
    !ts.isConstructorDeclaration(source.parent) ||
    source.initializer ||
    isInjected(source)
  )
    return undefined;
  const [empty] = source.questionToken
    ? (["undefined"] as const)
    : source.type
      ? emptiesOf(typeOf(program, source.name))
      : [];
  const isTakenAsIs = assignment.parent.parent === source.parent.body && referencesTo(program, source).length === 1;
  // With several such parameters the class has forms.
  const { parent: owner, parameters } = source.parent;
  const hasForms =
    parameters.some((other) => other !== source && other.questionToken) || source.type?.getText() === owner.name?.text;
  if (!empty || !isTakenAsIs || hasForms) return undefined;
  const isPassed = ({ parent }: ts.Node): boolean =>
    !ts.isNewExpression(parent) || (parent.arguments?.length ?? 0) > parameters.indexOf(source);
  const makings = mentionsInProject(program, owner).filter(
    ({ parent }) => ts.isNewExpression(parent) || ts.isExpressionWithTypeArguments(parent),
  );
  if (makings.length > 0 && makings.every(isPassed)) return undefined;
  const origin = { node: write, says: `$ is set from a parameter that can be ${empty}` };
  return { empty, grade: "declared", cause: "type", origin };
}

/** `this.socket = null` or `this.count = 0` in the constructor starts a field off as an initialiser would. */
function writtenStartOf(program: ts.Program, field: Holder): ts.Expression | undefined {
  const start = field.initializer || writesTo(program, field).length < 2 ? undefined : firstValueOf(program, field);
  return start && isWrittenOut(start) ? start : undefined;
}

/** A default such as 0, -1 or `Infinity` only keeps the place. */
function defaultIn(facts: NumberFacts): NumberFacts {
  const isMeant = Number(constantIn(facts)) > 255 && facts.witnesses.every(({ basis }) => basis === "code");
  return isMeant ? unbounded(facts) : UNKNOWN_NUMBER;
}

function storageValue(context: Context, declaration: Holder): Value {
  const { program } = context;
  const start = writtenStartOf(program, declaration);
  const writes = writesTo(program, declaration).filter(({ parent }) => parent !== start?.parent);
  const initial = start ? valueInIsolation(context, start) : initialValue(context, declaration);
  const isOpen =
    isField(declaration) && !isPrivate(declaration) && !hasModifier(declaration, ts.ModifierFlags.Readonly);
  if (decoratorsOf(declaration).length || writes.length > MOST_WRITES) return UNKNOWN;
  // Whoever gives no other number gets the default.
  if (isMergedInto(declaration.parent))
    return initial && !writes.length ? UNKNOWN.with({ number: () => defaultIn(initial.number) }) : UNKNOWN;
  if (!initial && !writes.length) return isNeverSet(program, declaration) ? unset(declaration, "shown") : UNKNOWN;
  const staysEmpty = (): boolean =>
    declaration.initializer !== undefined &&
    literalEmptyOf(declaration.initializer) !== undefined &&
    isNeverSet(program, declaration);
  if (initial && !writes.length && (!isOpen || staysEmpty()))
    return withContents(context, declaration, constantValue(context, declaration, initial));

  const isSetUp = initial !== undefined || writes.some(runsInConstructor);
  const isNeverChecked = (): boolean => !referencesTo(program, declaration).some(isChecked);
  const values = [
    ...(initial ? [tagged(initial, "initial", isNeverChecked)] : isSetUp ? [] : [unset(declaration, "possible")]),
    ...writes.map((write) => tagged(valueWrittenTo(context, write, writes.length === 1), "reset", isNeverChecked)),
  ];
  const [only, another] = writes;
  const given = only && !another && !initial && isNeverChecked() ? optionalArgumentIn(context, only) : undefined;
  const all = exposed(joinAll(given ? [...values, emptyValue(given)] : values));
  const joined = writes.some(takesItselfAway) ? all.with({ number: () => unwitnessed(all.number) }) : all;
  const counted =
    initial && isSerialNumber(declaration, writes) && isNeverChecked()
      ? countingFrom(initial.number, declaration)
      : undefined;
  const open = joined.with({
    number: () => counted ?? unbounded(joined.number),
    nullness: () => ({ ...joined.nullness, may: UNKNOWN_NULLNESS.may }),
    shape: () => {
      const { kind, properties, element } = joined.shape;
      return kind === "string" ? UNKNOWN_SHAPE : { properties, element };
    },
  });
  return withContents(context, declaration, isOpen || counted ? open : joined);
}

function unset(declaration: Holder, grade: Absence["grade"]): Value {
  const says = grade === "shown" ? "$ is never given a value" : "$ starts without a value";
  return emptyValue({
    empty: "undefined",
    grade,
    cause: grade === "shown" ? "unset" : "initial",
    origin: { node: declaration.name, says },
  });
}

/** Which write came last is not known, so a null that one of them writes is no evidence. A lookup that nothing checks is. */
function tagged(value: Value, cause: "initial" | "reset", isNeverChecked: () => boolean): Value {
  const tag = (absence: Absence): Absence =>
    absence.cause === "lookup" && isNeverChecked() ? absence : { ...absence, grade: "possible", cause };
  return value.with({ nullness: () => mapAbsences(value.nullness, tag) });
}
