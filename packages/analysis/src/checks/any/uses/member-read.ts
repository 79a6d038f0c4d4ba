import {
  declarationOf,
  describeTypes,
  generalTypeOf,
  hasNamedMembers,
  isAny,
  isAssignable,
  knowledgeOf,
  piecesOf,
  typeArgumentsOf,
  typeOf,
} from "@watertight/type-utils";
import ts from "typescript";
import { quote } from "../../../reporting/wording.ts";
import { EQUALITY, isAccess, isBinary, isChecked, ORDERING } from "../../../syntax/expressions.ts";
import { mentionsAround } from "../../../syntax/project-mentions.ts";
import { mentionsOfName } from "../../../syntax/references.ts";
import { annotationOf } from "../syntax/declarations.ts";
import { isAssignedTo, type Access } from "../syntax/expressions.ts";
import { isGeneric } from "../syntax/written-types.ts";
import { alternativesWithout, contentOf, memberOf, UNSPECIFIC, type Known } from "./known.ts";
import { misuse, use, type Carrier, type Outcome } from "./use.ts";

/** Up to this length, any two names are nearly alike. */
const SHORT_NAME = 4;

/** Reads a member, by access or by destructuring. A carrier in the result still has the object's node. */
export function readMember(
  program: ts.Program,
  carrier: Carrier,
  actual: ts.Type,
  name: string | undefined,
  read: Access | ts.BindingElement,
): Outcome[] {
  const { known } = carrier;
  if (known.kind === "holder") return name === known.name ? [{ ...carrier, known: known.content }] : [];
  const member = memberOf(program, known, name);
  if (!isAny(actual)) {
    if (member !== "missing" && member !== UNSPECIFIC) return [{ ...carrier, known: member }];
    const isContent = known.kind !== "object" && holdsContent(program, actual, name, read);
    return isContent ? [{ ...carrier, known: contentOf(program, known) }] : [];
  }
  const property = { ...carrier, known: member === "missing" ? UNSPECIFIC : member, isProperty: true };
  // Assigning a new member, or naming one in brackets, is how authors step outside a type on purpose.
  const isDeliberate = ts.isElementAccessExpression(read) || isAssignedInFile(read, name);
  const lacking = (types: readonly ts.Type[]) =>
    `reads a member that ${quote(
      describeTypes(
        program,
        types.map((type) => generalTypeOf(program, type)),
      ),
    )} does not have`;
  if (
    member === "missing" &&
    (isWrite(read) || isOptionalExtra(program, known, name, read) || isOfSubtype(program, known, name, read))
  )
    return [{ ...use("handover", carrier, read), isExcused: true }, property];
  if (member === "missing" && !isDeliberate) {
    const complaint = known.kind === "types" ? lacking(known.types) : "reads a member that no typed part has";
    // A primitive is often the sentinel beside an object, which a test has told apart.
    const isPartial = known.kind === "types" && knowledgeOf(program, ...known.types) === "primitive";
    return [
      {
        ...misuse(carrier, read, complaint),
        isPartial,
        isMisspelt: (name?.length ?? 0) > SHORT_NAME && isNearlyMember(known, name),
      },
      property,
    ];
  }
  if (member === "missing") return [{ ...use("reliance", carrier, read), isExcused: true }, property];
  const odd = isDeliberate || name === undefined ? [] : alternativesWithout(program, known, name);
  return [
    odd.length > 0 ? { ...misuse(carrier, read, lacking(odd)), isPartial: true } : use("reliance", carrier, read),
    property,
  ];
}

const isWrite = (read: ts.Node): boolean => ts.isPropertyAccessExpression(read) && isAssignedTo(read);

/** Two names that differ by case, by the order of their letters or by one letter. */
function areAlike(a: string, b: string): boolean {
  const lettersOf = (name: string): string[] => name.toLowerCase().match(/[^_]/g) ?? [];
  const unmatched = lettersOf(a);
  let extra = 0;
  for (const letter of lettersOf(b)) {
    const at = unmatched.indexOf(letter);
    if (at < 0) extra++;
    else unmatched.splice(at, 1);
  }
  return extra <= 1 && unmatched.length <= 1;
}

function isNearlyMember(known: Known, name = ""): boolean {
  const members = known.kind === "types" ? known.types.flatMap((type) => type.getProperties()) : [];
  return members.some((member) => areAlike(member.name, name));
}

/**
 * `(ok ? await response.json() : { items: [] }).total ?? 0`: a stub does not describe the whole, and the read allows
 * for that. A misspelling of one of the stub's own members is still a mistake.
 */
function isOptionalExtra(program: ts.Program, known: Known, name = "", read: ts.Node): boolean {
  if (!ts.isPropertyAccessExpression(read) || !(read.questionDotToken ?? isChecked(read))) return false;
  if (isBinary(read.parent, ...EQUALITY, ...ORDERING) || known.kind !== "types") return false;
  const { types } = known;
  const isStub = (type: ts.Type): boolean =>
    !hasNamedMembers(program, type) || /^(__object|Error)$/.test(type.getSymbol()?.name ?? "");
  return types.every(isStub) && !isNearlyMember(known, name);
}

/** Some class of the project has the member and is of the lost type, so the `any` serves as a cast to it. */
function isOfSubtype(program: ts.Program, known: Known, name = "", read: ts.Node): boolean {
  const lost = known.kind === "types" ? known.types.filter((type) => hasNamedMembers(program, type)) : [];
  const isOfLostType = ({ parent: member }: ts.Expression): boolean => {
    const owner = ts.isClassElement(member) && ts.isClassDeclaration(member.parent) ? member.parent : undefined;
    const instance = owner?.heritageClauses && owner.name && typeOf(program, owner.name);
    return instance !== undefined && lost.some((type) => isAssignable(program, instance, type));
  };
  return lost.length > 0 && mentionsAround(program, read.getSourceFile(), name).some(isOfLostType);
}

function isAssignedInFile(read: ts.Node, name = ""): boolean {
  return mentionsOfName(read.getSourceFile(), name).some((mention) => isAccess(mention) && isAssignedTo(mention));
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
