import { addedNullErrorsOf, type NullError } from "@watertight/type-utils";
import ts from "typescript";
import { isAssignment } from "../../syntax/expressions.ts";
import { containerOf } from "../../syntax/functions.ts";
import { spellingOf } from "../../syntax/spelling.ts";
import { isInside } from "../../syntax/walk.ts";
import type { Hazard } from "../hazard.ts";
import { widenDeclaration } from "./repairs/widening.ts";

/** "Object is possibly null", "Cannot invoke an object which is possibly null", and "used before being assigned". */
const DEREFERENCE_CODES = new Set([2454, 2488, 2531, 2532, 2533, 2721, 2722, 2723, 18047, 18048, 18049, 18050]);

/** The outermost node that the error spans or, failing that, the innermost one around it. */
function nodeAt(file: ts.SourceFile, { start, end }: NullError): ts.Node {
  let node: ts.Node = file;
  for (
    let inner: ts.Node | undefined = file;
    inner;
    inner = inner.forEachChild((child) => (child.getStart() <= start && end <= child.end ? child : undefined))
  ) {
    node = inner;
    if (node.getStart() === start && node.end === end && ts.isExpression(node)) break;
  }
  return node;
}

/** The compiler points at the target of an assignment and at the `return` keyword. This is the value that it objects to. */
function valueAt(node: ts.Node, isDereference: boolean): ts.Node {
  const { parent } = node;
  if (ts.isReturnStatement(node)) return node.expression ?? node;
  if (isDereference || ts.isSourceFile(node)) return node;
  if (isAssignment(parent) && parent.left === node) return parent.right;
  const { name, initializer } = parent as Partial<ts.VariableDeclaration>;
  return name === node && initializer ? initializer : node;
}

/**
 * Under `strict`, in a project without `strictNullChecks`: all that the option would say about null and undefined, less
 * what the analysis proves and what another report covers.
 */
export function migrationHazards(
  program: ts.Program,
  file: ts.SourceFile,
  provedPresent: ReadonlyMap<ts.Node, boolean>,
  reported: readonly Hazard[],
): Hazard[] {
  const covered = new Map<ts.Node, Set<string>>();
  const isNew = (node: ts.Node): boolean => {
    const seen = covered.get(containerOf(node)) ?? new Set();
    covered.set(containerOf(node), seen);
    return seen.size < seen.add(spellingOf(node)).size;
  };
  const nullReports = reported.filter(({ rule }) => rule.startsWith("no-null"));
  for (const { node } of nullReports) isNew(node);
  return addedNullErrorsOf(program, file).flatMap((error): Hazard[] => {
    const isDereference = DEREFERENCE_CODES.has(error.code);
    const node = nodeAt(file, error);
    const value = valueAt(node, isDereference);
    // An elaboration is about a part of the value, such as a property, which its being there does not prove.
    const isAboutValue = error.lines.length <= 2 && !/property|parameters/i.test(error.lines[1] ?? "");
    // Of a nested pattern whose value is missing, the compiler names each part.
    const pattern = ts.isSourceFile(node) || !ts.isBindingElement(node.parent) ? undefined : node.parent.parent;
    const isCovered = nullReports.some(
      (hazard) =>
        isInside(hazard.node, value) || hazard.defect === value || hazard.site === value || hazard.site === pattern,
    );
    if (
      ts.isSourceFile(node) ||
      isCovered ||
      (isAboutValue && provedPresent.get(value)) ||
      (isDereference && !isNew(value))
    )
      return [];
    const reason = error.lines.findLast((line) => /\b(null|undefined)\b|assigned/.test(line)) ?? "";
    return [
      {
        rule: isDereference ? "no-null-dereference" : "no-null-to-non-nullable",
        certainty: "possible",
        site: node,
        node: ts.isReturnStatement(node) ? value : node,
        message: () => `\`strictNullChecks\` would reject this: ${reason.replaceAll("'", "`")}`,
        suggestions: () => widenDeclaration(program, value),
      },
    ];
  });
}
