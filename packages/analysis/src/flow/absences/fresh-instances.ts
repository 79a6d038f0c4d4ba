// `new Client().send(…)`: the first call on a new instance finds the fields that only a later step fills still empty.
import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import { conditionsAround } from "../../syntax/conditions.ts";
import { sourceBehind } from "../../syntax/definitions.ts";
import { isAccess, literalEmptyOf, textOfName } from "../../syntax/expressions.ts";
import {
  containerOf,
  hasModifier,
  isAmbient,
  isClosureField,
  isDerived,
  isFunctionNode,
  ownNodesOf,
} from "../../syntax/functions.ts";
import { mentionsWithin } from "../../syntax/mentions.ts";
import { firstValueOf, perDeclaration, referencesTo, writesTo } from "../../syntax/references.ts";
import { isInside, perNode } from "../../syntax/walk.ts";
import { NOT_SET_YET, type Absence } from "../../values/nullness.ts";
import { withProperty, type Shape } from "../../values/shape.ts";
import { emptyValue, UNKNOWN, Value, type Operand } from "../../values/value.ts";
import { isDelayed } from "../effects.ts";
import { Flow } from "../flow.ts";
import { isSetOnPrototype, mayBeFilledBlindly } from "./never-set.ts";

/** The `new` that made the object, if nothing has named the object or paused since. */
function creationOf(program: ts.Program, owner: ts.Expression): ts.NewExpression | undefined {
  const source = sourceBehind(owner);
  if (!ts.isNewExpression(source)) return undefined;
  if (isInside(source, owner)) return source;
  const [variable, scope] = [declarationOf(program, owner), containerOf(owner)];
  if (!variable || !isFunctionNode(scope) || containerOf(variable) !== scope) return undefined;
  const [first, ...later] = referencesTo(program, variable);
  const loop = ts.findAncestor(owner, (node) => ts.isIterationStatement(node, false));
  const isHoisted = (use: ts.Node): boolean => containerOf(use) !== scope && ts.isFunctionDeclaration(containerOf(use));
  const isBetween = ({ pos, end }: ts.Node): boolean => pos >= source.end && end <= owner.pos;
  const isFirst =
    first === owner &&
    (!loop || isInside(variable, loop)) &&
    !later.some((use) => isHoisted(use) || isInside(use, owner.parent.parent));
  return isFirst && !ownNodesOf(scope, ts.isAwaitExpression).some(isBetween) ? source : undefined;
}

/** It comes after an `await`, or in a callback that waits for other code to have its turn. */
function isAfterPause(program: ts.Program, write: ts.Node): boolean {
  const fn = containerOf(write);
  const [pause] = isFunctionNode(fn) ? ownNodesOf(fn, ts.isAwaitExpression) : [];
  const hasPaused = pause !== undefined && pause.end <= write.parent.end && !conditionsAround(pause, fn).length;
  return hasPaused || isDelayed(program, fn);
}

/** The names of the members that making an instance may run, at any depth. */
const namesUsedAtStart = perNode((owner: ts.ClassLikeDeclaration): ReadonlySet<string | undefined> => {
  const reached = new Set(
    owner.members.filter(
      (each) => ts.isConstructorDeclaration(each) || (ts.isPropertyDeclaration(each) && !isClosureField(each)),
    ),
  );
  for (const member of reached)
    for (const other of owner.members)
      if (mentionsWithin(member, textOfName(other.name) ?? "").some(isAccess)) reached.add(other);
  return new Set([...reached].map(({ name }) => textOfName(name)));
});

function valueAtFirst(program: ts.Program, field: ts.PropertyDeclaration): Value | undefined {
  const [{ name, parent: owner }, start] = [field, firstValueOf(program, field)];
  const empty = start ? literalEmptyOf(start) : "undefined";
  if (!empty || hasModifier(field, ts.ModifierFlags.Static | ts.ModifierFlags.Ambient)) return undefined;
  const isToCome = (write: ts.Expression): boolean => {
    const member = owner.members.find((each) => isInside(write, each));
    return (member?.name && !namesUsedAtStart(owner).has(textOfName(member.name))) || isAfterPause(program, write);
  };
  const writes = writesTo(program, field).filter(({ parent }) => parent !== start?.parent);
  if (!writes.length || !writes.every(isToCome) || isSetOnPrototype(program, field)) return undefined;
  return emptyValue({
    empty,
    grade: "shown",
    cause: "unset",
    isStale: true,
    origin: { node: name, says: NOT_SET_YET },
  });
}

const emptyFieldsOf = perDeclaration((program, owner): ReadonlyMap<string, Value> => {
  const isPlain = ts.isClassLike(owner) && !isDerived(owner) && !isAmbient(owner) && !mayBeFilledBlindly(owner);
  const fields = isPlain ? owner.members.filter(ts.isPropertyDeclaration) : [];
  return new Map(
    fields.flatMap((field) => {
      const [name, value] = [textOfName(field.name), valueAtFirst(program, field)];
      return name && value ? [[name, value] as const] : [];
    }),
  );
});

/** The receiver of a method, with its empty fields if this is the first call on it. */
export function asFreshInstance(flow: Flow, receiver: Operand): Operand {
  const { program, state } = flow;
  const creation = flow.observer && !flow.calls.length ? creationOf(program, receiver.node) : undefined;
  const owner = creation && declarationOf(program, creation.expression);
  const fields = owner ? [...emptyFieldsOf(program, owner)] : [];
  if (!fields.length) return receiver;
  const { ref, value, node } = receiver;
  if (ref) for (const [name, field] of fields) state.write(ref.child(name, node), field, UNKNOWN);
  const shape = (): Shape => fields.reduce((whole, [name, field]) => withProperty(whole, name, field), value.shape);
  return { ref, node, value: value.with({ shape }) };
}

/** `const log = new Log(); log.stream.write(…)` reads the field itself. */
export function absenceOnNewInstance(program: ts.Program, read: ts.PropertyAccessExpression): Absence | undefined {
  const creation = ts.isIdentifier(read.expression) ? creationOf(program, read.expression) : undefined;
  const owner = creation && declarationOf(program, creation.expression);
  return owner && emptyFieldsOf(program, owner).get(read.name.text)?.nullness.absences[0];
}
