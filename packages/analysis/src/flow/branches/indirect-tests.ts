// A test of one value that speaks of others: of what it was made from, or of what was checked to make it.
import { parameterFor } from "@watertight/type-utils";
import ts from "typescript";
import { functionNamedBy } from "../../syntax/callees.ts";
import { pathsCheckedFrom } from "../../syntax/checked-paths.ts";
import { isBinary, lastNameOf, textOfName, unwrap } from "../../syntax/expressions.ts";
import { writtenItemsBehind } from "../../syntax/items.ts";
import { isWrittenOut } from "../../syntax/literals.ts";
import { sourceOf } from "../../values/origin.ts";
import type { Operand } from "../../values/value.ts";
import type { Flow } from "../flow.ts";
import { refOf, variableRef } from "../places.ts";
import type { Ref } from "../ref.ts";
import { doubtWhatDecided, measuredBy } from "./derived-places.ts";
import { doubtMentions, doubtNullAt } from "./doubts.ts";

/** `this.owner`, for `const { owner } = this`, and `rows[i]` for `const row = rows[i]`. */
function placeCopiedTo(flow: Flow, declaration: ts.Node): Ref | undefined {
  const item = ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
  if (item && ts.isElementAccessExpression(item)) return refOf(flow, item);
  const holder =
    ts.isBindingElement(declaration) && ts.isObjectBindingPattern(declaration.parent)
      ? declaration.parent.parent
      : undefined;
  if (!holder || !ts.isVariableDeclaration(holder) || !holder.initializer || !ts.isBindingElement(declaration))
    return undefined;
  const name = textOfName(declaration.propertyName ?? declaration.name);
  return name === undefined ? undefined : refOf(flow, holder.initializer)?.child(name, declaration);
}

/** `list.length`, for `const count = list.length` and for `const [first] = list`. */
function countBehind(flow: Flow, declaration: ts.Node): Ref | undefined {
  const isItem = ts.isBindingElement(declaration) && ts.isArrayBindingPattern(declaration.parent);
  const holder = isItem ? declaration.parent.parent : declaration;
  const source = ts.isVariableDeclaration(holder) ? holder.initializer : undefined;
  if (!source) return undefined;
  if (isItem) return refOf(flow, source)?.child("length", source);
  return lastNameOf(source) === "length" ? refOf(flow, source) : undefined;
}

/** In `for (const key of ["host", "port"])`, a test of `config[key]` is one of each of those properties. */
function doubtListedKeys({ program, run }: Flow, { node, parent, key }: Ref): void {
  if (!parent || typeof key !== "object" || !ts.isElementAccessExpression(node)) return;
  const names = writtenItemsBehind(program, node.argumentExpression).filter(ts.isStringLiteralLike);
  for (const name of names) run.vetted.add(parent.child(name.text, name));
}

/** A test of what `problemWith(options)` or `sizeOf(list)` gives speaks of whatever that function checks. */
function doubtWhatIsChecked(flow: Flow, source: ts.Node): void {
  const call = ts.isAwaitExpression(source) ? unwrap(source.expression) : source;
  const callee = ts.isCallExpression(call) ? functionNamedBy(flow.program, call.expression) : undefined;
  if (!callee || !ts.isCallExpression(call)) return;
  for (const argument of call.arguments) {
    const [parameter, owner] = [parameterFor(callee, argument), refOf(flow, argument)];
    for (const path of parameter && owner ? pathsCheckedFrom(flow.program, parameter) : []) {
      const place = path.reduce((ref, link) => ref?.child(link.name.text, link), owner);
      if (place?.parent) flow.run.vetted.add(place);
      doubtNullAt(flow, place);
    }
  }
}

/** What gave the place its value, or gave the object that it is a part of: `check(user)`, for `verdict.isValid`. */
function wholeOf({ node, parent }: Ref): ts.Node {
  if (parent) return ts.isCallExpression(node) ? node : wholeOf(parent);
  const declaration = ts.isBindingElement(node) && node.pos >= 0 ? ts.walkUpBindingElementsAndPatterns(node) : node;
  return ts.isVariableDeclaration(declaration) && declaration.initializer ? unwrap(declaration.initializer) : node;
}

const MOST_SIBLINGS = 64;

/** `const rows = answer.rows, error = answer.error`: a test of one part of a result speaks for the others, as in a pattern. */
function doubtOtherParts(flow: Flow, tested: Ref): void {
  const wholeBehind = ({ node, parent }: Ref): Ref | undefined => {
    const source = !parent && ts.isVariableDeclaration(node) ? node.initializer : undefined;
    return source && ts.isPropertyAccessExpression(source) ? refOf(flow, source.expression) : parent;
  };
  const whole = tested.parent ? undefined : wholeBehind(tested);
  const source = whole && wholeOf(whole);
  if (
    !source ||
    whole.parent ||
    flow.state.entries.size > MOST_SIBLINGS ||
    !(ts.isCallExpression(source) || ts.isAwaitExpression(source))
  )
    return;
  for (const other of [...flow.state.entries.keys()])
    if (other !== tested && wholeBehind(other) === whole) doubtNullAt(flow, other);
}

/** Gives up the evidence that a test of these places may rule out in others. */
export function doubtSources(flow: Flow, tested: readonly Ref[]): void {
  for (const place of tested) {
    const subject = place.key === "length" && place.parent ? place.parent : place;
    const { node, parent } = subject;
    doubtOtherGroups(flow, place);
    doubtOtherParts(flow, place);
    doubtListedKeys(flow, place);
    const original = parent ? undefined : placeCopiedTo(flow, node);
    if (original) flow.run.vetted.add(original);
    const count = parent ? undefined : countBehind(flow, node);
    if (count) flow.run.tested.add(count);
    // No table has an entry for null.
    if (typeof place.key === "object" && ts.isElementAccessExpression(place.node)) doubtNullAt(flow, place.key);
    doubtWhatIsChecked(flow, wholeOf(place));
    doubtWhatDecided(flow, subject);
  }
}

function termsOf(node: ts.Expression): ts.Expression[] {
  const inner = unwrap(node);
  return isBinary(inner, "+", "-") ? [...termsOf(inner.left), ...termsOf(inner.right)] : [inner];
}

/** `kindOf(value) === "object"`, `Number(value) > 0` and `asLeaf(value) !== undefined` may rule out that `value` is null. */
export function doubtClassified(flow: Flow, subject: Operand, other: Operand): void {
  const call = unwrap(subject.node);
  for (const term of termsOf(call)) doubtWhatIsChecked(flow, term);
  if (!ts.isCallExpression(call) || !isWrittenOut(other.node)) return;
  for (const argument of call.arguments) doubtNullAt(flow, refOf(flow, argument));
  if (functionNamedBy(flow.program, call.expression))
    for (const part of measuredBy(flow, call)) doubtMentions(flow, part, "numbers");
}

/** Of the optional groups that a pattern takes from one match, a test of one often speaks for the others. */
export function doubtOtherGroups(flow: Flow, tested: Ref | undefined): void {
  const isOptionalGroup = (ref: Ref): boolean =>
    flow.state
      .get(ref)
      ?.nullness.absences.some(({ origin }) => ts.isRegularExpressionLiteral(sourceOf(origin).node)) === true;
  if (!tested || tested.parent || !ts.isBindingElement(tested.node) || !isOptionalGroup(tested)) return;
  for (const element of tested.node.parent.elements) {
    const other = element !== tested.node && ts.isBindingElement(element) ? variableRef(flow, element) : undefined;
    if (other && isOptionalGroup(other)) doubtNullAt(flow, other);
  }
}

/** Prepares for a test of these places: evidence that it may rule out in a way that is not followed is given up. */
export function beforeTest(flow: Flow, tested: readonly Ref[]): void {
  flow.state.untie(tested);
  doubtSources(flow, tested);
}
