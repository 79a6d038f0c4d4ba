import { declarationOf, describeTypes, isAny, typeArgumentsOf, piecesOf } from "@watertight/type-utils";
import ts from "typescript";
import { quote } from "../../../reporting/wording.ts";
import { isGeneric } from "../syntax/written-types.ts";
import { annotationOf } from "../syntax/declarations.ts";
import { type Access, isAssignedTo } from "../syntax/expressions.ts";
import { contentOf, memberOf, UNSPECIFIC } from "./known.ts";
import { type Carrier, type Outcome, use } from "./use.ts";

/** Reads a member, by access or by destructuring. A carrier in the result still has the object's node. */
export function readMember(
  program: ts.Program,
  carrier: Carrier,
  actual: ts.Type,
  name: string | undefined,
  read: Access | ts.BindingElement,
): Outcome[] {
  const { known } = carrier;
  const member = memberOf(program, known, name);
  if (!isAny(actual)) {
    if (member !== "missing" && member !== UNSPECIFIC) return [{ ...carrier, known: member }];
    const isContent = known.kind !== "object" && holdsContent(program, actual, name, read);
    return isContent ? [{ ...carrier, known: contentOf(program, known) }] : [];
  }
  const property = { ...carrier, known: member === "missing" ? UNSPECIFIC : member, isProperty: true };
  const isAdded = !ts.isBindingElement(read) && isAssignedTo(read);
  if (member !== "missing" || isAdded) return [use("reliance", carrier, read), property];
  const owner = known.kind === "types" ? quote(describeTypes(program, known.types)) : "the typed part";
  return [{ ...use("misuse", carrier, read), complaint: `reads a member that ${owner} does not have` }, property];
}

/** Whether the member is an element, or a property whose type is the container's type argument. */
function holdsContent(program: ts.Program, actual: ts.Type, name: string | undefined, read: ts.Node): boolean {
  if (name === undefined || /^\d+$/.test(name)) return true;
  if (!piecesOf(actual).some((piece) => typeArgumentsOf(program, piece).length === 1)) return false;
  const declaration = ts.isBindingElement(read)
    ? actual.getProperty(name)?.valueDeclaration
    : declarationOf(program, read);
  const annotation = declaration && !ts.isFunctionLike(declaration) ? annotationOf(declaration) : undefined;
  return annotation !== undefined && isGeneric(program, annotation);
}
