import {
  declarationOf,
  elementTypesOf,
  isArray,
  isBareFunction,
  typeArgumentsOf,
  typeOf,
} from "@watertight/type-utils";
import ts from "typescript";
import type { Suggestion } from "../../../finding.ts";
import { isJavaScript, replace } from "../../../reporting/edits.ts";
import { quote } from "../../../reporting/wording.ts";
import { invocationOf, pairOf, type Narrowing } from "../narrowing/narrowings.ts";
import { annotationOf } from "../syntax/declarations.ts";
import { isAssignedTo, isCast } from "../syntax/expressions.ts";
import { wrappingArmOf } from "../syntax/one-or-many.ts";
import { membersOfTypeNode } from "../syntax/written-types.ts";
import { cast } from "./type-edits.ts";
import { TypeWriter } from "./type-writer.ts";

export function narrowingRepairs(program: ts.Program, narrowing: Narrowing): Suggestion[] {
  if (narrowing.lost.length === 0) return [];
  if (narrowing.guard.target === "container") return castContainer(program, narrowing);
  const signature = writeSignature(program, narrowing);
  return signature.length > 0 ? signature : castResults(program, narrowing);
}

function castContainer(program: ts.Program, { guard, narrowed, lost, references }: Narrowing): Suggestion[] {
  const writer = new TypeWriter(program, guard.node);
  const [only, ...others] = lost;
  const inner = pairOf(program, narrowed, lost) ?? (only && others.length === 0 ? typeArgumentsOf(program, only) : []);
  // A subclass has members that the declared type lacks, so it keeps its name and takes over the type arguments.
  const isSubclass =
    ts.isBinaryExpression(guard.node) &&
    !isArray(program, narrowed) &&
    inner.length === typeArgumentsOf(program, narrowed).length;
  // The guard has proved more than the declared type says.
  const isOnlyIterable =
    isArray(program, narrowed) &&
    lost.some((each) => !each.getProperty("map") && elementTypesOf(program, each).length > 0);
  const type = isSubclass
    ? `${guard.node.right.getText()}<${inner.map((each) => writer.spell(each)).join(", ")}>`
    : isOnlyIterable
      ? `Array<${writer.spell(...lost.flatMap((each) => elementTypesOf(program, each)))}>`
      : writer.spell(...lost);
  const reads = references.filter((node) => !isAssignedTo(node) && !isCast(node.parent));
  const choice = ts.findAncestor(guard.node.parent, (outer) => !ts.isPrefixUnaryExpression(outer));
  const wrapping = choice && wrappingArmOf(choice);
  return writer.suggest(
    `Assert that ${quote(guard.subject)} is ${quote(type)} after the guard`,
    [...reads, ...(wrapping ? [wrapping] : [])].flatMap((node) => cast(node, type)),
  );
}

/** Replaces `Function` in the subject's declared union, when it is only ever called without arguments. */
function writeSignature(program: ts.Program, { guard, lost, references }: Narrowing): Suggestion[] {
  const file = guard.node.getSourceFile();
  const declaration = declarationOf(program, guard.subject);
  const annotation =
    declaration?.getSourceFile() === file && !isJavaScript(file) ? annotationOf(declaration) : undefined;
  const bare =
    annotation && membersOfTypeNode(annotation).find((member) => isBareFunction(program, typeOf(program, member)));
  if (!bare || references.some((node) => invocationOf(node)?.arguments?.length)) return [];
  const writer = new TypeWriter(program, bare);
  const signature = `() => ${writer.spell(...lost)}`;
  return writer.suggest(`Replace \`Function\` with ${quote(signature)}`, [replace(bare, `(${signature})`)]);
}

function castResults(program: ts.Program, { guard, lost, references }: Narrowing): Suggestion[] {
  const writer = new TypeWriter(program, guard.node);
  const type = writer.spell(...lost);
  const calls = references.flatMap((node) => invocationOf(node) ?? []);
  return writer.suggest(
    `Assert that the call gives ${quote(type)}`,
    calls.flatMap((call) => cast(call, type)),
  );
}
