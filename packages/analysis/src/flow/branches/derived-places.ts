// A place whose value was worked out from others. A test of it may rule out some of their values.
import ts from "typescript";
import { functionNamedBy, receiverOf } from "../../syntax/callees.ts";
import { inlined, piecesOfCode, standInsOf } from "../../syntax/definitions.ts";
import {
  EQUALITY,
  isAssignment,
  isBinary,
  isPlainTest,
  lastNameOf,
  ORDERING,
  textOfName,
  unwrap,
} from "../../syntax/expressions.ts";
import { factsOf, fallbackIn, presenceIn } from "../../syntax/facts.ts";
import { isFunctionLiteral } from "../../syntax/functions.ts";
import { isWrittenOut, literalNumberOf } from "../../syntax/literals.ts";
import { mentionsWithin } from "../../syntax/mentions.ts";
import { operationOn } from "../../syntax/operations.ts";
import { resultsOf } from "../../syntax/results.ts";
import { isChecked } from "../../syntax/tests.ts";
import { descendantsOf, sizeOf } from "../../syntax/walk.ts";
import { doubtedThroughout, withoutNullEvidence } from "../../values/weakening.ts";
import { Flow } from "../flow.ts";
import { mentionsOf, refOf } from "../places.ts";
import { Ref } from "../ref.ts";
import { currentValueOf, doubtMentions, doubtNullAt } from "./doubts.ts";

const LARGEST_CLASSIFIER = 150;
const MOST_SOURCES = 32;

/** The parts of an expression whose being null picks another result. */
export function decidersOf(expression: ts.Expression): ts.Expression[] {
  const node = unwrap(expression);
  if (ts.isConditionalExpression(node)) return [node.condition];
  if (isBinary(node, "&&")) return [node.left];
  if (isBinary(node, "??")) return decidersOf(node.left);
  return ts.isOptionalChain(node) ? [node.expression, ...decidersOf(node.expression)] : [];
}

/** What a variable is declared with. Of several `var`s of its name, the one that ran last counts. */
function startOf({ run }: Flow, declaration: ts.VariableDeclaration): ts.Expression | undefined {
  const { initializer } = run.redeclared.get(declaration) ?? declaration;
  return initializer && unwrap(initializer);
}

function assignedTo({ owner }: Flow, { node, key, parent }: Ref): ts.Expression[] {
  const name = parent ? key : textOfName(ts.getNameOfDeclaration(node as ts.Declaration));
  const mentions = typeof name === "string" && !ts.isSourceFile(owner) ? mentionsWithin(owner, name) : [];
  const sources: ts.Expression[] = [];
  for (const { parent: writer, end } of mentions) {
    if (isAssignment(writer) && writer.left.end === end) sources.push(inlined(writer.right));
    if (sources.length === MOST_SOURCES) break;
  }
  return sources;
}

/** What the place starts as: by its own declaration, by that of its pattern, or in the literal that holds it. */
function firstSourceOf(flow: Flow, { node, key, parent }: Ref): ts.Expression | undefined {
  const own = ts.isBindingElement(node) && node.pos >= 0 ? ts.walkUpBindingElementsAndPatterns(node) : node;
  const holder = parent?.node ?? own;
  const start = ts.isVariableDeclaration(holder) ? startOf(flow, holder) : undefined;
  if (!parent) return start;
  const entries = start && ts.isObjectLiteralExpression(start) ? start.properties.filter(ts.isPropertyAssignment) : [];
  return entries.find(({ name }) => textOfName(name) === key)?.initializer;
}

/** `value`, in `typeof value`, `table[value]` and `kindOf(value)`. */
function inputsOf(source: ts.Expression): readonly ts.Expression[] {
  if (ts.isTypeOfExpression(source)) return [source.expression];
  if (ts.isElementAccessExpression(source)) return [source.argumentExpression];
  return ts.isCallExpression(source) ? source.arguments : [];
}

/** `size >>> 8`, `Math.max(x, y)`, `255 - level`: the result tells how large its operands are. */
function tellsSize(node: ts.Node): boolean {
  if (ts.isCallExpression(node)) return /^(max|clz32|log2|log10)$/.test(lastNameOf(node.expression) ?? "");
  if (isBinary(node, "-")) return literalNumberOf(node.left) !== undefined || lastNameOf(node.left) === "length";
  if (isBinary(node, "|")) return ts.isIdentifier(node.right);
  return isBinary(node, ...ORDERING) || (isBinary(node, ">>", ">>>") && literalNumberOf(node.right) !== 0);
}

/** The parts of the source that it sorts by size, itself or in a small function. */
export function measuredBy({ program }: Flow, source: ts.Expression): readonly ts.Node[] {
  const callee = ts.isCallExpression(source) ? functionNamedBy(program, source.expression) : undefined;
  if (sizeOf(callee ?? source) > LARGEST_CLASSIFIER) return [];
  if (!callee) return piecesOfCode(source).flatMap((piece) => descendantsOf(piece, tellsSize));
  return descendantsOf(callee, (node) => isBinary(node, ...ORDERING)).length ? inputsOf(source) : [];
}

function doubtNullsIn(flow: Flow, place: Ref, source: ts.Expression): void {
  const reads = mentionsOf(flow, source).flatMap(({ node }) => [node, ...decidersOf(node)]);
  for (const node of reads.filter(isChecked)) {
    const ref = refOf(flow, node);
    const value = ref && ref !== place ? currentValueOf(flow, ref, node) : undefined;
    if (ref && value) flow.state.refine(ref, withoutNullEvidence(value), value);
  }
}

/** `const tries = options?.tries ?? 3`, if no test asks whether it is that default. A default of 0 fails most tests. */
function isLimitWithDefault(start: ts.Expression): boolean {
  const asksForValue = (use: ts.Expression): boolean => {
    const test = operationOn(use, ...EQUALITY, ...ORDERING);
    return !!test && isWrittenOut(test.other);
  };
  const fallback = fallbackIn(start)?.fallback;
  return !!fallback && (literalNumberOf(fallback) ?? 0) > 0 && !standInsOf(start).some(asksForValue);
}

/** A test of a lookup or a conversion refuses a null key, and one of a search speaks for the items that were searched. */
export function doubtWhatIsSearched(flow: Flow, call: ts.Expression): void {
  if (!ts.isCallExpression(call)) return;
  for (const argument of call.arguments) doubtNullAt(flow, refOf(flow, argument));
  const list = /^(find|findLast|findIndex|filter)$/.test(lastNameOf(call.expression) ?? "")
    ? receiverOf(call)
    : undefined;
  const [predicate] = call.arguments.filter(isFunctionLiteral);
  const asksForMissing =
    !!predicate &&
    resultsOf(predicate).some((test) => factsOf(test, true).some((fact) => presenceIn(fact)?.isThere === false));
  // `Object.entries({ host, port }).filter(([, value]) => !value)` asks it of all that is packed for it.
  for (const { ref } of list && asksForMissing ? mentionsOf(flow, list) : []) {
    const value = flow.state.get(ref);
    if (value) flow.state.refine(ref, doubtedThroughout(value), value);
  }
}

export function doubtWhatDecided(flow: Flow, place: Ref): void {
  const [start, assigned] = [firstSourceOf(flow, place), assignedTo(flow, place)];
  const isVariable = !place.parent && ts.isVariableDeclaration(place.node);
  // A test that has a name is run again where the name is tested.
  if (isVariable && start && (isPlainTest(start) || isLimitWithDefault(start)) && !assigned.length) return;
  for (const source of start ? [start, ...assigned] : assigned) {
    doubtNullsIn(flow, place, source);
    const isOfOthers = (part: ts.Node): boolean => mentionsOf(flow, part).every(({ ref }) => ref !== place);
    for (const part of measuredBy(flow, source).filter(isOfOthers)) doubtMentions(flow, part, "numbers");
  }
  if (!isVariable || !start) return;
  doubtWhatIsSearched(flow, start);
  const deciding = decidersOf(start).flatMap((decider) => [
    decider,
    ...mentionsOf(flow, decider).map(({ node }) => node),
  ]);
  const inputs = inputsOf(start).flatMap((input) => [input, ...decidersOf(inlined(input))]);
  for (const node of [...inputs, ...deciding]) doubtNullAt(flow, refOf(flow, node));
}
