import ts from "typescript";
import { entryOf, listOfKeys } from "../../models/arrays.ts";
import { operationsIn } from "../../syntax/bit-idioms.ts";
import { receiverOf } from "../../syntax/callees.ts";
import { EQUALITY, isBinary, lastNameOf, ORDERING } from "../../syntax/expressions.ts";
import { listCountedBy } from "../../syntax/items.ts";
import { chainOf, updateBy } from "../../syntax/operations.ts";
import { bindingOf } from "../../syntax/scopes.ts";
import { repeatsOf } from "../../syntax/spelling.ts";
import { descendantsOf, isInside } from "../../syntax/walk.ts";
import { writerOf, writesIn } from "../../syntax/writes.ts";
import { constantIn } from "../../values/number-facts.ts";
import { shapedValue, UNKNOWN, type Value } from "../../values/value.ts";
import { passesFirstLink } from "../absences/walks.ts";
import { afterIndexedWrites, afterItemWrites } from "../aliases.ts";
import { assign, bind, targetOf } from "../assignments.ts";
import { branch } from "../branches/conditions.ts";
import { doubtPacked } from "../branches/doubts.ts";
import { platformCalleeOf } from "../builtins/index.ts";
import { declareAll } from "../declarations.ts";
import { withDeclaredContent } from "../declared.ts";
import { evaluate, operandOf, resolutionOf } from "../expressions.ts";
import type { Flow } from "../flow.ts";
import { withHolesFilled } from "../literals.ts";
import { mentionsOf, refOf } from "../places.ts";
import { Ref } from "../ref.ts";
import { State } from "../state.ts";
import { execute } from "../statements.ts";
import { asPresent, useOf } from "../uses.ts";
import { countdownIn, counted, countsIn, limitOf, skipsOnlyBelowZero, type Count } from "./counters.ts";
import { forgetLastItem, holdsAnyItems, itemLoop } from "./iteration.ts";
import { runLoop } from "./passes.ts";
import { carriedBy, strideOf, type Carried } from "./variables.ts";

/** A loop that sleeps on each pass, and looks at the clock to know when to stop, makes few passes. */
function waitsUntilDeadline(program: ts.Program, loop: ts.IterationStatement): boolean {
  const readsClock = (call: ts.CallExpression): boolean =>
    /\.(now|getTime)$/.test(platformCalleeOf(program, call) ?? "");
  return (
    descendantsOf(loop, ts.isAwaitExpression).length > 0 &&
    operationsIn(loop).some((test) => isBinary(test, ...ORDERING) && writesIn(test).calls.some(readsClock))
  );
}

/** A pass that asks where it is, as in `at === 0`, is not like any other. */
function onlyPicksItem({ counter: { node }, limitNode }: Count): boolean {
  const isPlain = (use: ts.Expression): boolean =>
    ts.isElementAccessExpression(use.parent) || !!writerOf(use) || isInside(use, limitNode.parent);
  return bindingOf(node)?.uses.every(isPlain) ?? false;
}

function conditionLoop(flow: Flow, node: ts.ForStatement | ts.WhileStatement | ts.DoStatement): void {
  const [condition, step] = ts.isForStatement(node) ? [node.condition, node.incrementor] : [node.expression];
  const parts = [condition, node.statement, step].filter((part) => part !== undefined);
  const carried = carriedBy(flow, parts);
  const counts = condition && !ts.isDoStatement(node) ? countsIn(flow, condition, carried, parts) : [];
  const [limit] = counts.flatMap((count) => limitOf(flow, node, count) ?? []).sort((a, b) => a.passes - b.passes);
  const tests = condition && !ts.isDoStatement(node) ? chainOf(condition, "&&") : [];
  const tested = condition ? mentionsOf(flow, condition).map(({ ref }) => ref) : [];
  // `if (--triesLeft === 0) break` limits the passes from inside.
  const isCompared = (variable: Carried): boolean =>
    operationsIn(node.statement).some(
      (test) =>
        isBinary(test, ...EQUALITY, ...ORDERING) && mentionsOf(flow, test).some(({ ref }) => ref === variable.ref),
    );
  const countsTries = (variable: Carried): boolean =>
    strideOf(variable) !== undefined && constantIn(variable.entry.number) !== undefined && isCompared(variable);
  // `waited += delay`, with a limit on `waited`, limits the delay too.
  const limitsSumOf = (ref: Ref, total: Carried): boolean => {
    const sum = updateBy(writerOf(total.node as ts.Expression), "+");
    const adds = sum && mentionsOf(flow, sum.other).some((each) => each.ref === ref);
    return adds === true && (tested.includes(total.ref) || isCompared(total));
  };
  const isWaitedFor = (delay: ts.Node): boolean =>
    descendantsOf(node, ts.isAwaitExpression).some((wait) => repeatsOf(delay, wait).length > 0);
  const list = counts.length && counts.every(onlyPicksItem) ? listCountedBy(node) : undefined;
  const isOpen = !!list && holdsAnyItems(flow, { node: list, ref: refOf(flow, list) });
  runLoop(flow, {
    node,
    parts,
    carried,
    deciders: tested.filter((ref) => !carried.some((variable) => variable.ref === ref)),
    ...(limit ?? tests.map((test) => countdownIn(test, carried)).find(Boolean)),
    // A loop that uses up the digits of one number makes no more passes than that number has digits.
    bounds: ({ ref, node: name }) =>
      tested.includes(ref) ||
      waitsUntilDeadline(flow.program, node) ||
      carried.some((other) => (other.divides && tested.includes(other.ref)) || limitsSumOf(ref, other)) ||
      // A back-off that counts its tries makes few, however many its caller allows.
      (counts.length ? !limit && isWaitedFor(name) : carried.some(countsTries)),
    test: (pass) => {
      if (!condition || ts.isDoStatement(node)) return { whenTrue: flow.state, whenFalse: State.unreachable() };
      const { isSpeculative } = flow.state;
      const split = branch(flow, condition, "loop");
      // A walk from a first link makes a pass, unless something shows that the link can be missing.
      const isWalk = split.whenFalse.isSpeculative && !isSpeculative && tested.every((ref) => !ref.parent);
      if (pass === 0 && (isWalk || counts.some(skipsOnlyBelowZero) || passesFirstLink(flow.program, node, condition)))
        split.whenFalse.doubtNulls();
      for (const count of pass === undefined && counts.length === 1 && chainOf(condition, "&&").length === 1
        ? counts
        : []) {
        const value = split.whenTrue.get(count.counter.ref);
        if (value)
          split.whenTrue.refine(
            count.counter.ref,
            value.with({ number: () => counted(value.number, count, condition) }),
            value,
          );
      }
      return split;
    },
    body: () => {
      if (isOpen) forgetLastItem(flow, node, refOf(flow, list));
      execute(flow, node.statement);
    },
    step: () => {
      if (step) evaluate(flow, step);
      if (!ts.isDoStatement(node)) return undefined;
      const { whenTrue, whenFalse } = branch(flow, node.expression, "loop");
      flow.state = whenTrue;
      return whenFalse;
    },
  });
}

/** The `list` of `list.entries()`, where that is an array. */
function listWithIndexesIn({ program }: Flow, items: ts.Expression): ts.Expression | undefined {
  const isEntries =
    ts.isCallExpression(items) && !ts.isOptionalChain(items) && lastNameOf(items.expression) === "entries";
  return isEntries && platformCalleeOf(program, items)?.endsWith("Array.entries") ? receiverOf(items) : undefined;
}

function itemsLoop(flow: Flow, node: ts.ForOfStatement | ts.ForInStatement): void {
  const list = ts.isForOfStatement(node) ? listWithIndexesIn(flow, node.expression) : undefined;
  const operand = operandOf(flow, list ?? node.expression);
  const source = ts.isForOfStatement(node)
    ? useOf(flow, operand, list ? "read" : "iterate", list?.parent ?? node.expression)
    : operand;
  const { initializer, statement } = node;
  const name = ts.isVariableDeclarationList(initializer) ? initializer.declarations[0]?.name : undefined;
  if (source.ref) flow.run.filled.add(source.ref);
  const take = (item: Value, index: Value): void => {
    // `for…in` makes no pass over null.
    if (ts.isForInStatement(node) && source.ref)
      flow.state.refine(source.ref, asPresent(flow.state.get(source.ref) ?? source.value), source.value);
    const given = ts.isForInStatement(node)
      ? shapedValue({ kind: "string", keyOf: source.ref })
      : list
        ? entryOf(withHolesFilled(item), index)
        : withHolesFilled(item);
    const value = ts.isForOfStatement(node) && node.awaitModifier ? resolutionOf(given) : given;

    if (name)
      bind(flow, name, {
        node: name as ts.Expression,
        value: withDeclaredContent(flow.context, value, name, source.node),
      });
    else if (ts.isExpression(initializer))
      assign(flow, targetOf(flow, initializer), { node: initializer, value }, initializer);
    execute(flow, statement);
  };
  const parts = [initializer, statement];
  const items = ts.isForOfStatement(node) ? source : { node: source.node, value: listOfKeys(source.value, UNKNOWN) };
  runLoop(flow, itemLoop(flow, { node, parts, carried: carriedBy(flow, parts) }, items, take));
  afterItemWrites(flow, source, name, statement);
  doubtPacked(flow, node, [node.expression]);
}

export function executeLoop(flow: Flow, node: ts.IterationStatement): void {
  if (ts.isForOfStatement(node) || ts.isForInStatement(node)) {
    itemsLoop(flow, node);
    return;
  }
  const initializer = ts.isForStatement(node) ? node.initializer : undefined;
  if (initializer && ts.isVariableDeclarationList(initializer)) declareAll(flow, initializer);
  else if (initializer) evaluate(flow, initializer);
  conditionLoop(flow, node as ts.ForStatement | ts.WhileStatement | ts.DoStatement);
  afterIndexedWrites(flow, node);
}
