// A field or a module's variable may be declared as nullable, and yet be seen to by the code that runs before a use.
import ts from "typescript";
import { TEARDOWN_HOOK } from "../../../models/vocabulary.ts";
import { mayThrow } from "../../../syntax/behaviour.ts";
import { callOf } from "../../../syntax/callees.ts";
import { usesAround } from "../../../syntax/entry-points.ts";
import { isAssignment, lastNameOf, literalEmptyOf, textOfName, unwrap } from "../../../syntax/expressions.ts";
import {
  containerOf,
  hasModifier,
  holderOf,
  isFunctionNode,
  memberNameAround,
  outermostFunctionOf,
  runsAtStart,
} from "../../../syntax/functions.ts";
import { literalOf } from "../../../syntax/literals.ts";
import { mentionsOfName, mentionsWithin } from "../../../syntax/mentions.ts";
import { perDeclaration, referencesTo, referentOf } from "../../../syntax/references.ts";
import { isMadeOnTheSpot } from "../../../syntax/results.ts";
import { isChecked, isTested } from "../../../syntax/tests.ts";
import { isInside } from "../../../syntax/walk.ts";
import { writerOf, writesIn } from "../../../syntax/writes.ts";

const MOST_RELAYS = 2;

/** The names by which other code has to do with a place. */
interface Keepers {
  /** Of what gives it a value, or throws without one. Any mention counts. */
  readonly ensuring: ReadonlySet<string>;
  /** Of what looks at it, and of the flags that are set along with it. A mention counts if its result does. */
  readonly telling: ReadonlySet<string>;
}

function fills(mention: ts.Expression): boolean {
  const writer = writerOf(mention);
  return writer !== undefined && isAssignment(writer) && !literalEmptyOf(writer.right);
}

function withRelays(file: ts.SourceFile, names: readonly string[], room = MOST_RELAYS): string[] {
  const relays = names.flatMap((name) => mentionsOfName(file, name)).flatMap(memberNameAround);
  return room ? withRelays(file, [...new Set([...names, ...relays])], room - 1) : [...names];
}

const mentionsOfPlace = perDeclaration((program, place) =>
  mentionsOfName(place.getSourceFile(), textOfName(ts.getNameOfDeclaration(place)) ?? "").filter(
    (mention) => referentOf(program, mention) === place,
  ),
);

function isLookedAt(mention: ts.Expression): boolean {
  const { parent } = mention;
  return (
    isChecked(mention) ||
    (ts.isCallExpression(parent) && /^(isArray|Boolean)$/.test(lastNameOf(parent.expression) ?? ""))
  );
}

const keepersOf = perDeclaration((program, place): Keepers => {
  const mentions = mentionsOfPlace(program, place);
  const refuses = (mention: ts.Expression): boolean => {
    const fn = outermostFunctionOf(mention);
    return isChecked(mention) && !ts.isSourceFile(fn) && mayThrow(fn);
  };
  const flags = mentions
    .filter((mention) => writerOf(mention) && !runsAtStart(mention))
    .flatMap((write) => writesIn(containerOf(write)).targets)
    .filter((target) => !mentions.includes(target))
    .flatMap((target) => lastNameOf(target) ?? []);
  const ensuring = mentions.filter((mention) => fills(mention) || refuses(mention)).flatMap(memberNameAround);
  return {
    ensuring: new Set(withRelays(place.getSourceFile(), ensuring)),
    telling: new Set([...flags, ...mentions.filter(isLookedAt).flatMap(memberNameAround)]),
  };
});

function isAskedAbout(mention: ts.Expression): boolean {
  const result = callOf(mention) ?? mention;
  return isTested(result) || (ts.isPropertyAccessExpression(result.parent) && isTested(result.parent));
}

/** `isFollowed`: the interpreter has seen what the function itself does with the place, and knows better. */
function isPreparedAt(program: ts.Program, place: ts.Declaration, use: ts.Node, isFollowed: boolean): boolean {
  const scope = outermostFunctionOf(use);
  // In `report.begin().add(row)`, the use of `add` starts at its name.
  const start = ts.isPropertyAccessExpression(use) && callOf(use) ? use.name.pos : use.pos;
  const isEarlier = (mention: ts.Node): boolean =>
    mention.end <= start && outermostFunctionOf(mention) === scope && !isInside(use, mention);
  const earlier = (names: ReadonlySet<string>): ts.Expression[] =>
    [...names].flatMap((name) => mentionsWithin(scope, name)).filter(isEarlier);
  const { ensuring, telling } = keepersOf(program, place);
  const seesToIt = (mention: ts.Expression): boolean =>
    isFollowed ? fills(mention) && containerOf(mention) !== containerOf(use) : fills(mention) || isChecked(mention);
  return (
    earlier(ensuring).some((mention) => !ts.isDeclarationStatement(mention.parent)) ||
    earlier(telling).some(isAskedAbout) ||
    mentionsOfPlace(program, place).filter(isEarlier).some(seesToIt)
  );
}

export function isInTeardown(node: ts.Node): boolean {
  return memberNameAround(node).some((name) => TEARDOWN_HOOK.test(name));
}

/** The code that sets up the module or the instance has it filled, and nothing empties it while it is in use. */
function isFilledForGood(program: ts.Program, place: ts.Declaration): boolean {
  const mentions = mentionsOfPlace(program, place);
  const fillings = mentions.filter(fills);
  if (mentions.some((mention) => writerOf(mention) && !fills(mention) && !isInTeardown(mention))) return false;
  const { initializer } = place as Partial<ts.PropertyDeclaration>;
  if (initializer && isMadeOnTheSpot(literalOf(initializer) ?? unwrap(initializer))) return true;
  const isRunAtStart = (name: string): boolean =>
    mentionsOfName(place.getSourceFile(), name).some((mention) => callOf(mention) && runsAtStart(mention));
  const isInFactory = (write: ts.Expression): boolean =>
    ts.isPropertyAccessExpression(write) && ts.isIdentifier(write.expression) && isInside(write, place.parent);
  const isInSetUp = (write: ts.Expression): boolean =>
    ts.isSourceFile(containerOf(write)) ||
    (ts.isNewExpression(containerOf(write).parent) && runsAtStart(containerOf(write)));
  return (
    fillings.some((write) => isInSetUp(write) || (isInFactory(write) && !isStatic(place))) ||
    fillings.flatMap(memberNameAround).some(isRunAtStart)
  );
}

/** `pending = next; setTimeout(fire)`: whatever runs the inner function has just filled the variable. */
function isFilledBeforeEachRun(program: ts.Program, place: ts.Declaration, fn: ts.Node): boolean {
  const runs = isFunctionNode(fn) && outermostFunctionOf(fn) !== fn ? referencesTo(program, holderOf(fn)) : [];
  const fillings = mentionsOfPlace(program, place).filter(fills);
  const isAfterFilling = (run: ts.Node): boolean =>
    fillings.some((write) => write.end <= run.pos && containerOf(write) === containerOf(run));
  return runs.length > 0 && runs.every(isAfterFilling);
}

/** `removeEventListener("move", this.onMove)` does not run the listener. */
function isTakenOff({ parent }: ts.Node): boolean {
  return ts.isCallExpression(parent) && /^(off|remove(Event)?Listener)$/.test(lastNameOf(parent.expression) ?? "");
}

function isStatic(place: ts.Declaration): boolean {
  return hasModifier(place, ts.ModifierFlags.Static);
}

/** `read` is where the place is read, and `use` where its value is needed: there, or after a call that returns it. */
export function isPrepared(program: ts.Program, read: ts.Node, use: ts.Node): boolean {
  const place = ts.isIdentifier(read) || ts.isPropertyAccessExpression(read) ? referentOf(program, read) : undefined;
  const isShared = place !== undefined && ts.isVariableDeclaration(place) && containerOf(place) !== containerOf(read);
  if (!place || !(isShared || ts.isPropertyDeclaration(place))) return false;
  const calls = usesAround(program, use)?.filter((each) => !isTakenOff(each)) ?? [];
  return (
    isPreparedAt(program, place, use, containerOf(read) === containerOf(use)) ||
    (calls.length > 0 && calls.every((call) => isPreparedAt(program, place, call, false))) ||
    isFilledBeforeEachRun(program, place, containerOf(use)) ||
    isFilledForGood(program, place)
  );
}
