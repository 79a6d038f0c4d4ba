import { visitRegExpAST, type AST } from "@eslint-community/regexpp";
import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import { allCallsOf, receiverOf } from "../syntax/callees.ts";
import { consumersOf } from "../syntax/consumers.ts";
import { isFunctionNode } from "../syntax/functions.ts";
import { literalNumberOf } from "../syntax/literals.ts";
import { isTested } from "../syntax/tests.ts";
import { join } from "../values/join.ts";
import { LISTS_MATCHES, mapAbsences, PAST_MATCH, type Absence } from "../values/nullness.ts";
import { constantFacts, limitedTo } from "../values/number-facts.ts";
import { between } from "../values/range.ts";
import { withProperty } from "../values/shape.ts";
import { emptyValue, numberValue, shapedValue, shownEmpty, SOMETHING, type Value } from "../values/value.ts";
import { arrayValue } from "./arrays.ts";
import { inputAbsence, lookupAbsence } from "./lookups.ts";
import type { Models, PlatformCall } from "./model.ts";
import { testJustBefore } from "./moved-patterns.ts";
import { takesAnyText } from "./pattern-cover.ts";
import { extentOf, isAnchored, parsePattern, shapeOf } from "./pattern-texts.ts";
import { LENGTHS } from "./strings.ts";
import { isSureToMatch } from "./sure-matches.ts";

function canBeSkipped(group: AST.CapturingGroup): boolean {
  for (let node: AST.Node = group.parent; node.parent; node = node.parent) {
    if ((node.type === "Quantifier" && node.min === 0) || ("alternatives" in node && node.alternatives.length > 1))
      return true;
  }
  return false;
}

function matchValue(literal: ts.RegularExpressionLiteral, { pattern }: AST.RegExpLiteral): Value {
  const properties = new Map([["0", shapedValue(shapeOf(pattern, literal))]]);
  const named = new Map<string, Value>();
  visitRegExpAST(pattern, {
    onCapturingGroupEnter(group) {
      const text = shapedValue(shapeOf(group, literal));
      const origin = { node: literal, says: `the group \`${group.raw}\` is optional` };
      const value = canBeSkipped(group) ? join(text, shownEmpty("undefined", "hidden", origin)) : text;
      properties.set(String(properties.size), value);
      if (group.name) named.set(group.name, value);
    },
  });
  properties.set("length", numberValue(constantFacts(properties.size, literal)));
  const groups = {
    kind: "object",
    properties: named,
    complete: { node: literal },
    isFrozen: true,
    isMatch: true,
  } as const;
  const unnamed = { node: literal, says: "$ has no named group" };
  properties.set("groups", named.size ? shapedValue(groups) : shownEmpty("undefined", "hidden", unnamed));
  return shapedValue({ kind: "array", properties, isFrozen: true, isMatch: true });
}

/** The match and its groups. Of several optional groups, the way to a use may well have picked the one that is there. */
export function replacerArgumentsOf(literal: ts.RegularExpressionLiteral): Value[] | undefined {
  const parsed = parsePattern(literal);
  const properties = parsed && matchValue(literal, parsed).shape.properties;
  const groups = [...(properties ?? [])].flatMap(([name, value]) => (/^\d+$/.test(name) ? value : []));
  const optional = groups.filter(({ nullness }) => nullness.may.undefined);
  if (optional.length < 2) return parsed && groups;
  return groups.map((group) =>
    group.with({ nullness: mapAbsences(group.nullness, (absence) => ({ ...absence, cause: "lookup" })) }),
  );
}

/** A parameter that callers out of sight fill in. */
function isGivenFromOutside(program: ts.Program, text: ts.Expression): boolean {
  const declaration = ts.isIdentifier(text) ? declarationOf(program, text) : undefined;
  const fn = declaration && ts.isParameter(declaration) ? declaration.parent : undefined;
  return fn !== undefined && isFunctionNode(fn) && !ts.isCallExpression(fn.parent) && !allCallsOf(program, fn);
}

/** A pattern such as `/.{2}/g` matches any text that is long enough. */
function isCutIntoChunks(pattern: AST.Pattern, text: Value | undefined): boolean {
  const length = /^\(?(\.+|(\.|\[\\s\\S\])\{[\d,]+\})\)?$/.test(pattern.raw)
    ? text?.shape.properties?.get("length")
    : undefined;
  return length !== undefined && length.number.range.min >= extentOf(pattern).min;
}

/** The numbers of the items that the code reads from the result, unless it does anything else with that but test it. */
function itemsReadFrom(program: ts.Program, call: ts.Expression): number[] {
  const uses = consumersOf(program, call).filter(({ node }) => !isTested(node));
  return uses.map(({ parent }) =>
    ts.isElementAccessExpression(parent) ? (literalNumberOf(parent.argumentExpression) ?? 0) : 0,
  );
}

/** With the `g` flag, `match` lists whole matches. Code that reads just the numbers of the groups has missed that. */
function listOfMatches(
  program: ts.Program,
  call: ts.Expression,
  literal: ts.RegularExpressionLiteral,
  parsed: AST.RegExpLiteral,
): Value {
  const item = shapedValue(shapeOf(parsed.pattern, literal));
  const origin = { node: literal, says: LISTS_MATCHES };
  const { shape: items } = arrayValue(item, numberValue(limitedTo(between(1n, LENGTHS.max))));
  const groups = matchValue(literal, parsed).shape.properties;
  // A pattern that names no group has none without the flag either.
  const named = groups?.get("groups");
  const unlisted = named && !named.nullness.may.present ? named : shownEmpty("undefined", "hidden", origin);
  const list = shapedValue(withProperty(items, "groups", unlisted));
  const isOneGroup = parsed.pattern.alternatives.every(({ elements }) => elements.length === 1);
  const read = isOneGroup ? [] : itemsReadFrom(program, call);
  if (!read.every((index) => index > 0 && groups?.has(String(index)))) return list;
  const missing = join(item, shownEmpty("undefined", "hidden", origin));
  return shapedValue(read.reduce((shape, index) => withProperty(shape, String(index), missing), list.shape));
}

function matchOf(
  { node, program }: PlatformCall,
  text: Value | undefined,
  literal: ts.RegularExpressionLiteral | undefined,
  listsAll: boolean,
): Value {
  const subject = listsAll ? receiverOf(node) : node.arguments?.[0];
  const parsed = literal && parsePattern(literal);
  // A text that the code has fetched or cut out mostly has the form that its source gives it. Any text can lack a word.
  const isOpen = (subject && isGivenFromOutside(program, subject)) || (listsAll && parsed?.flags.global !== false);
  const absence = (isOpen ? inputAbsence : lookupAbsence)("null", node, "$ finds no match");
  // A fixed pattern on a fixed text gives the same on every run. It is not tried, since that can take any time.
  const isFixed =
    parsed !== undefined &&
    (text?.shape.constant !== undefined ||
      takesAnyText(parsed.pattern) ||
      isCutIntoChunks(parsed.pattern, text) ||
      (subject && isSureToMatch(program, subject, parsed.pattern)));
  const test = parsed?.flags.global && !listsAll ? testJustBefore(node) : undefined;
  const passed: Absence | undefined = test && {
    empty: "null",
    grade: "shown",
    cause: "hidden",
    outlastsTests: true,
    origin: { node, from: { node: test, says: PAST_MATCH } },
  };
  const missing = emptyValue(passed ?? (isFixed ? { ...absence, grade: "possible" } : absence));
  if (!parsed)
    return join(
      shapedValue({
        kind: "array",
        properties: new Map([
          ["0", SOMETHING],
          ["length", numberValue(limitedTo(between(1n, LENGTHS.max)))],
        ]),
      }),
      missing,
    );
  const found =
    listsAll && parsed.flags.global ? listOfMatches(program, node, literal, parsed) : matchValue(literal, parsed);
  const alwaysMatches = extentOf(parsed.pattern).min === 0 && !parsed.pattern.alternatives.some(isAnchored);
  return alwaysMatches ? found : join(found, missing);
}

export const PATTERN_MODELS: Models = {
  "RegExp.exec": (call) => matchOf(call, call.args[0], call.receiver.shape.pattern, false),
  "String.match": (call) => matchOf(call, call.receiver, call.args[0]?.shape.pattern, true),
  "String.matchAll": ({ args: [pattern] }) => {
    const literal = pattern?.shape.pattern;
    const parsed = literal && parsePattern(literal);
    return parsed && arrayValue(matchValue(literal, parsed));
  },
};
