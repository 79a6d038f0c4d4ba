// A framework or a library fills in what a type leaves optional, and calls the project's code in an order of its own.
import { declarationOf, isUntyped, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { platformCalleeOf } from "../../../flow/builtins/index.ts";
import { EARLY_HOOK, GATE_WORDS, INJECTING_WORDS, MOUNTING_HOOK, RENDERED_HOOK } from "../../../models/vocabulary.ts";
import { functionNamedBy, receiverOf } from "../../../syntax/callees.ts";
import { conditionsAround } from "../../../syntax/conditions.ts";
import { isAssignment, lastNameOf, literalEmptyOf } from "../../../syntax/expressions.ts";
import {
  containerOf,
  decoratorsOf,
  decoratorWordsOf,
  isFunctionLiteral,
  memberNameAround,
  outermostFunctionOf,
  runsAtStart,
} from "../../../syntax/functions.ts";
import { literalTextOf } from "../../../syntax/literals.ts";
import { startsWithThis } from "../../../syntax/originals.ts";
import { fillingsOf, referencesTo, referentOf, writesTo } from "../../../syntax/references.ts";
import { isInTeardown } from "./prepared-state.ts";

const hookAround = (node: ts.Node): string => memberNameAround(node)[0] ?? "";

/** Whether a hook that sets the component up fills the place, and is sure to run before the use. */
export function isFilledByEarlierHook(program: ts.Program, place: ts.Declaration, use: ts.Node): boolean {
  const hook = hookAround(use);
  const comesFirst = (filler: string): boolean =>
    MOUNTING_HOOK.test(filler) &&
    !(RENDERED_HOOK.test(filler) && MOUNTING_HOOK.test(hook) && !RENDERED_HOOK.test(hook));
  const fillsAtOnce = (write: ts.Node): boolean =>
    containerOf(write) === outermostFunctionOf(write) && comesFirst(hookAround(write));
  return !EARLY_HOOK.test(hook) && fillingsOf(program, place).some(fillsAtOnce);
}

function staysFilledByHook(program: ts.Program, place: ts.Declaration, use: ts.Node): boolean {
  const isSure = (write: ts.Node): boolean =>
    !MOUNTING_HOOK.test(hookAround(write)) || !conditionsAround(write, containerOf(write)).length;
  const empties = ({ parent: write }: ts.Node): boolean =>
    isAssignment(write) && !!literalEmptyOf(write.right) && !isInTeardown(write) && !runsAtStart(write);
  return (
    isFilledByEarlierHook(program, place, use) &&
    fillingsOf(program, place).every(isSure) &&
    !writesTo(program, place).some(empties)
  );
}

/** By its first hook after rendering, a component has been handed the elements that it refers to. */
function isRenderedReference(program: ts.Program, read: ts.Node, place: ts.Declaration | undefined): boolean {
  if (!ts.isExpression(read) || !startsWithThis(read)) return false;
  const isHandedOver = ({ right }: ts.BinaryExpression): boolean =>
    isFunctionLiteral(containerOf(right)) && ts.isIdentifier(right);
  const isElement = !!typeOf(program, read).getNonNullableType().getProperty("nodeType");
  return isElement || (!!place && ts.isPropertyDeclaration(place) && fillingsOf(program, place).every(isHandedOver));
}

/** `@inject("store") class Page` and `connect(…)(Page)` give a component props that its parents need not pass. */
function isGivenByWrapper(program: ts.Program, read: ts.Node): boolean {
  const owner = ts.findAncestor(read, ts.isClassLike);
  const { expression: holder = read } = read as Partial<ts.PropertyAccessExpression>;
  const whole = ts.isBindingElement(read.parent)
    ? ts.walkUpBindingElementsAndPatterns(read.parent).initializer
    : holder;
  const givesProps = (wrapper: ts.Expression): boolean =>
    ts.isCallExpression(wrapper) ? wrapper.arguments.length > 0 : /^(with|inject)/.test(lastNameOf(wrapper) ?? "");
  const isWrapped = ({ parent }: ts.Node): boolean => ts.isCallExpression(parent) && givesProps(parent.expression);
  if (!owner || !whole || !ts.isExpression(whole) || lastNameOf(whole) !== "props" || !startsWithThis(whole))
    return false;
  return decoratorsOf(owner).some(givesProps) || referencesTo(program, owner).some(isWrapped);
}

/** `get("/me", signedIn, (request) => request.user.id)`: what a library hands over is as the calls before have arranged it. */
function isHandedInByHost(program: ts.Program, read: ts.Node): boolean {
  const parameter = ts.isPropertyAccessExpression(read) ? declarationOf(program, read.expression) : undefined;
  if (!parameter || !ts.isParameter(parameter)) return false;
  const { parent: fn } = parameter;
  const { parent: call } = fn;
  if (!isFunctionLiteral(fn) || !ts.isCallExpression(call))
    return GATE_WORDS.test(`${decoratorWordsOf(fn)} ${decoratorWordsOf(call)}`);
  const mayBeMiddleware = (argument: ts.Expression, index: number): boolean => {
    const type = typeOf(program, argument);
    return argument.end <= fn.pos && (type.getCallSignatures().length > 0 || (index > 0 && isUntyped(type)));
  };
  const isBehindOthers = call.arguments.some(mayBeMiddleware);
  // `command("copy").requiredOption("--to <path>").action(…)`.
  const link = receiverOf(call);
  const isConfigured =
    !!link &&
    ts.isCallExpression(link) &&
    link.arguments.some((each) => literalTextOf(each)) &&
    !!receiverOf(link) &&
    ts.isExpressionStatement(call.parent);
  return (
    (isBehindOthers || isConfigured) &&
    !functionNamedBy(program, call.expression) &&
    platformCalleeOf(program, call) === undefined
  );
}

/** `read` is where a value that is only declared optional is read, and `use` where it is needed. */
export function isFilledByHost(program: ts.Program, read: ts.Node, use: ts.Node): boolean {
  const place = ts.isIdentifier(read) || ts.isPropertyAccessExpression(read) ? referentOf(program, read) : undefined;
  if (RENDERED_HOOK.test(hookAround(use)) && isRenderedReference(program, read, place)) return true;
  if (place && (ts.isPropertyDeclaration(place) || (ts.isVariableDeclaration(place) && runsAtStart(place)))) {
    const marks = EARLY_HOOK.test(hookAround(use)) ? "" : decoratorWordsOf(place);
    if ((INJECTING_WORDS.test(marks) && !marks.includes("optional")) || staysFilledByHook(program, place, use))
      return true;
  }
  return isGivenByWrapper(program, read) || isHandedInByHost(program, read);
}
