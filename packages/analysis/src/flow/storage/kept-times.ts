// The clock, where one function puts it into a property or a collection and another takes it out. No other number is
// followed that way: how large it gets mostly goes by who put it there.
import { perProgram } from "@watertight/type-utils";
import ts from "typescript";
import { TIME_WORDS } from "../../models/vocabulary.ts";
import {
  isAccess,
  isBinary,
  lastNameOf,
  literalEmptyOf,
  LOGICAL,
  textOfName,
  unwrap,
  wordsOf,
} from "../../syntax/expressions.ts";
import { isFunctionNode, outermostFunctionOf } from "../../syntax/functions.ts";
import {
  argumentsFor,
  calleeNameOf,
  givenAs,
  givesProperty,
  putsInto,
  withArguments,
  type Search,
} from "../../syntax/givers.ts";
import { literalOf } from "../../syntax/literals.ts";
import { mentionsOfName, mentionsWithin } from "../../syntax/mentions.ts";
import { mentionsAround } from "../../syntax/project-mentions.ts";
import { perDeclaration, projectFilesOf } from "../../syntax/references.ts";
import { descendantsOf, nearestTo, perNode } from "../../syntax/walk.ts";
import { clockIn, constantIn, fewWitnesses, type NumberFacts, type Witness } from "../../values/number-facts.ts";
import { isBounded } from "../../values/range.ts";
import type { Value } from "../../values/value.ts";
import { perContext } from "../flow.ts";
import { valueAt } from "../value-at.ts";

const MOST_GIVERS = 16;
const MOST_NAMESAKES = 600;

/** Only code with such text in it is worth running to see whether it gives a time. */
const CLOCK_TEXT = /\bDate\b|time(Ms|Origin)\b|(?<!performance\.)(\bn|N)ow\w*\(|([tT]ime|[sS]tamp|[cC]lock)\(/;

const mayReadClock = perNode((code: ts.Node): boolean =>
  CLOCK_TEXT.test(code.getSourceFile().text.slice(code.pos, code.end)),
);

const clockFilesOf = perProgram((program) =>
  projectFilesOf(program)
    .filter(mayReadClock)
    .toSorted((a, b) => (a.fileName < b.fileName ? -1 : 1)),
);

export function mayBeTime(node: ts.Expression): boolean {
  if (ts.isLiteralExpression(node) || ts.isObjectLiteralExpression(node) || ts.isFunctionLike(node)) return false;
  const fn = outermostFunctionOf(node);
  return mayReadClock(ts.isSourceFile(fn) ? node : fn);
}

/** The names of the functions that some code near the clock calls with arguments. */
const calledNearClock = perProgram((program) => {
  const calls = clockFilesOf(program).flatMap((file) => descendantsOf(file, ts.isCallOrNewExpression));
  return new Set(calls.filter((call) => call.arguments?.some(mayBeTime)).map((call) => lastNameOf(call.expression)));
});

/** Goes by syntax alone, since to ask which property each namesake is takes a check of all their literals. */
function mayHandOnTime(program: ts.Program, given: ts.Expression): boolean {
  if (mayBeTime(given)) return true;
  const name = unwrap(given);
  const takesItNearClock = (fn: ts.Node): boolean =>
    isFunctionNode(fn) &&
    fn.parameters.some((parameter) => textOfName(parameter.name) === textOfName(name)) &&
    calledNearClock(program).has(calleeNameOf(fn));
  return ts.isIdentifier(name) && ts.findAncestor(given, takesItNearClock) !== undefined;
}

const foundNearClock = perProgram(() => new Map<string, readonly ts.Expression[]>());

/** A name that is all over those files is searched for in the declaration's own file alone. */
function searchNearClock(program: ts.Program, declaration: ts.Declaration): Search {
  const home = declaration.getSourceFile();
  return (name) => {
    const found =
      foundNearClock(program).get(name) ?? clockFilesOf(program).flatMap((file) => mentionsOfName(file, name));
    foundNearClock(program).set(name, found);
    const own = nearestTo(declaration, mentionsOfName(home, name));
    return found.length > MOST_NAMESAKES ? own : [...own, ...found.filter((each) => each.getSourceFile() !== home)];
  };
}

/** None if they are too many. The few files that read the clock are asked first, since this asks them all. */
function allGivers(
  program: ts.Program,
  declaration: ts.Declaration,
  giversIn: (search: Search) => ts.Expression[],
): ts.Expression[] {
  const home = declaration.getSourceFile();
  let namesakes = 0;
  const searchAll: Search = (name) => {
    const mentions = mentionsAround(program, home, name);
    namesakes = Math.max(namesakes, mentions.length);
    return namesakes > MOST_NAMESAKES ? [] : mentions;
  };
  const givers = giversIn(searchAll).filter((node) => !literalEmptyOf(node));
  return givers.length > MOST_GIVERS || namesakes > MOST_NAMESAKES ? [] : givers;
}

const giversOfProperty = perDeclaration((program, property): readonly ts.Expression[] => {
  const name = textOfName(ts.getNameOfDeclaration(property)) ?? "";
  const giversAmong = (mentions: readonly ts.Expression[], search: Search): ts.Expression[] => [
    ...(ts.isParameter(property) ? argumentsFor(program, property, search) : []),
    ...mentions.flatMap((mention) => {
      const given = givenAs(mention);
      return given && givesProperty(program, mention, property) ? withArguments(program, given, search) : [];
    }),
  ];
  const near = searchNearClock(program, property);
  const mayGiveTime = (mention: ts.Expression): boolean => {
    const given = givenAs(mention);
    return given !== undefined && mayHandOnTime(program, given);
  };
  if (!giversAmong(near(name).filter(mayGiveTime), near).some(mayBeTime)) return [];
  return allGivers(program, property, (search) => giversAmong(search(name), search));
});

/** A time since the start of the process takes weeks to get large, which is too little to go by from afar. */
function datesIn(facts: NumberFacts): readonly Witness[] {
  return clockIn(facts).filter(({ range }) => range.min > 0);
}

/** Only a property that is named as a time is taken to hold one where its giver shows nothing. */
export const timesOfProperty = perContext((context, property: ts.Declaration): readonly Witness[] => {
  const name = textOfName(ts.getNameOfDeclaration(property)) ?? "";
  const givers = giversOfProperty(context.program, property);
  const isComputedWith = ({ parent }: ts.Node): boolean =>
    ts.isBinaryExpression(parent) && !isBinary(parent, ...LOGICAL);
  if (givers.some((node) => mentionsWithin(node, name).filter(isAccess).some(isComputedWith))) return [];
  const isCopy = (node: ts.Expression): boolean => isAccess(node) && lastNameOf(node) === name;
  const mayBeTimeToo = (facts: NumberFacts): boolean =>
    constantIn(facts) === 0n || (TIME_WORDS.test(wordsOf(name)) && !facts.isDuration);
  const dates: Witness[] = [];
  // Each giver takes a run of its function, so those near the clock come first, and the first that fails ends it.
  const own = givers.filter((node) => !isCopy(unwrap(node)));
  for (const node of [...own.filter(mayBeTime), ...own.filter((each) => !mayBeTime(each))]) {
    if (!dates.length && !mayBeTime(node)) return [];
    const { number } = valueAt(context, node);
    if (!datesIn(number).length && !mayBeTimeToo(number)) return [];
    dates.push(...datesIn(number));
  }
  return fewWitnesses(dates);
}, []);

/** Under a key that is written out, each entry is a thing of its own. */
export const timesOfItems = perContext((context, holder: ts.Declaration): readonly Witness[] => {
  const { program } = context;
  const puts = putsInto(program, holder);
  if (!puts.length || puts.some(({ key }) => literalOf(key))) return [];
  const itemsIn = (search: Search): ts.Expression[] => puts.flatMap(({ item }) => withArguments(program, item, search));
  if (!itemsIn(searchNearClock(program, holder)).some(mayBeTime)) return [];
  const times = allGivers(program, holder, itemsIn).map((node) => datesIn(valueAt(context, node).number));
  return times.every(({ length }) => length) ? fewWitnesses(times.flat()) : [];
}, []);

export function withTimes(value: Value, timesOf: () => readonly Witness[]): Value {
  const number = (): NumberFacts => {
    const { kind, range, witnesses } = value.number;
    const times = kind === "none" || isBounded(range) || clockIn(value.number).length ? [] : timesOf();
    return times.length ? { ...value.number, witnesses: [...witnesses, ...times] } : value.number;
  };
  return value.with({ number });
}
