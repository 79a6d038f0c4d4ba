import {
  declarationOf,
  describeTypes,
  emptiesOf,
  generalTypeOf,
  hasNamedMembers,
  isAny,
  isAssignable,
  isOfLanguage,
  isPlatformDeclaration,
  knowledgeOf,
  piecesOf,
  platformNameOf,
  platformTypeNameOf,
  typeArgumentsOf,
  typeOf,
  type Empty,
} from "@watertight/type-utils";
import ts from "typescript";
import { quote } from "../../../reporting/wording.ts";
import { conditionsAround, forksBefore } from "../../../syntax/conditions.ts";
import { EQUALITY, isAccess, isThis, ORDERING } from "../../../syntax/expressions.ts";
import { factsAt, presenceIn, type Fact } from "../../../syntax/facts.ts";
import { containerOf } from "../../../syntax/functions.ts";
import { accessesOfName } from "../../../syntax/mentions.ts";
import { operationOn } from "../../../syntax/operations.ts";
import { mentionsAround } from "../../../syntax/project-mentions.ts";
import { writesTo } from "../../../syntax/references.ts";
import { isSameCode, repeatsOf } from "../../../syntax/spelling.ts";
import { isChecked, presenceTestOf } from "../../../syntax/tests.ts";
import { annotationOf } from "../syntax/declarations.ts";
import { directCallOf, isAssignedTo, type Access } from "../syntax/expressions.ts";
import { isGeneric } from "../syntax/written-types.ts";
import { alternativesWithout, contentOf, memberOf, oneOf, UNSPECIFIC, type Known } from "./known.ts";
import { isBeyondStub, isMisspelling, isPlaceholder } from "./stubs.ts";
import { misuse, use, type Carrier, type Outcome } from "./use.ts";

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
  if (known.kind === "container" && known.places?.[Number(name)] === false)
    return [{ ...use("handover", carrier, read), isExcused: true }];
  const member = memberOf(program, known, name);
  if (!isAny(actual)) {
    if (member !== "missing" && member !== UNSPECIFIC) return [{ ...carrier, known: member }];
    const isContent = known.kind !== "object" && holdsContent(program, actual, name, read);
    return isContent ? [{ ...carrier, known: contentOf(program, known) }] : [];
  }
  const property = { ...carrier, known: member === "missing" ? UNSPECIFIC : member, isProperty: true };
  // Assigning a new member, or naming one in brackets, is how authors step outside a type on purpose.
  const isDeliberate = ts.isElementAccessExpression(read) || isAssignedInFile(program, read, name);
  const lacking = (owner: Known): string => {
    if (owner.kind !== "types") return "reads a member that no typed part has";
    const types = owner.types.map((type) => generalTypeOf(program, type));
    return `reads a member that ${quote(describeTypes(program, types))} does not have`;
  };
  const isMisspelt = member === "missing" && isMisspelling(known, name);
  if (
    member === "missing" &&
    (isWrite(read) ||
      isBeyondStub(program, known, name, read) ||
      isOfSubtype(program, known, name, read) ||
      (!isMisspelt && isFeatureTest(program, known, read)))
  )
    return [{ ...use("handover", carrier, read), isExcused: true }, property];
  if (member === "missing" && !isDeliberate) {
    // A primitive is often the sentinel beside an object, which a test has told apart.
    const isSentinel = known.kind === "types" && knowledgeOf(program, ...known.types) === "primitive";
    const isPartial = isSentinel && !(isMisspelt && isCalled(read) && !(String(name) in Array.prototype));
    return [{ ...misuse(carrier, read, lacking(known)), isPartial, isMisspelt }, property];
  }
  if (member === "missing") return [{ ...use("reliance", carrier, read), isExcused: true }, property];
  if (isPlaceholder(program, member)) return [{ ...use("reliance", carrier, read), isExcused: true }, property];
  const [empty] = !carrier.isProperty && isPlainRead(program, read) ? emptiesIn(known) : [];
  if (empty)
    return [{ ...misuse(carrier, read, `reads from a value that can be ${empty}`), isPartial: true }, property];
  const odd = isDeliberate || name === undefined ? [] : alternativesWithout(program, known, name);
  return [
    odd.length > 0
      ? { ...misuse(carrier, read, lacking(oneOf(odd))), isPartial: true }
      : use("reliance", carrier, read),
    property,
  ];
}

/** A read through a variable, where nothing before the variable and no test around the read may have ruled out a null. */
function isPlainRead(program: ts.Program, read: ts.Node): boolean {
  if (!ts.isPropertyAccessExpression(read) || ts.isOptionalChain(read) || !ts.isIdentifier(read.expression))
    return false;
  const variable = declarationOf(program, read.expression);
  if (!variable || !ts.isVariableDeclaration(variable) || !variable.initializer) return false;
  return (
    !forksBefore(variable) &&
    !writesTo(program, variable).length &&
    !conditionsAround(read, containerOf(variable)).length
  );
}

function emptiesIn(known: Known): Empty[] {
  return known.kind === "types" ? known.types.flatMap(emptiesOf) : [];
}

const isWrite = (read: ts.Node): boolean => ts.isPropertyAccessExpression(read) && isAssignedTo(read);

const isCalled = (read: ts.Node): boolean => isAccess(read) && directCallOf(read) !== undefined;

/** What the host makes differs from one host to the next, and a test tells which members this one has. */
function isFeatureTest(program: ts.Program, known: Known, read: ts.Node): boolean {
  const isOfHost = (type: ts.Type): boolean => {
    const [declaration] = piecesOf(type).flatMap((piece) => piece.getSymbol()?.declarations ?? []);
    return (
      !!declaration &&
      isPlatformDeclaration(program, declaration) &&
      (!isOfLanguage(declaration) || platformTypeNameOf(program, type) === "Error")
    );
  };
  if (known.kind !== "types" || !known.types.length || !known.types.every(isOfHost) || !isAccess(read)) return false;
  const isAskedFor = (each: ts.Node): boolean =>
    ts.isExpression(each) &&
    isChecked(each) &&
    (!operationOn(each, ...EQUALITY, ...ORDERING) || presenceTestOf(each).test !== each);
  const lacksAnother = (fact: Fact): boolean => {
    const { subject, isThere } = presenceIn(fact) ?? {};
    return !!subject && !isThere && isAccess(subject) && isSameCode(subject.expression, read.expression);
  };
  return repeatsOf(read, containerOf(read)).some(isAskedFor) || factsAt(read).some(lacksAnother);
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

function isAssignedInFile(program: ts.Program, read: ts.Node, name = ""): boolean {
  // To set a field of one's own class, or a member of the platform's, says nothing of the members of other objects.
  const mayBeSameObject = (access: Access): boolean =>
    isThis(access.expression) ? isAccess(read) && isThis(read.expression) : !platformNameOf(program, access);
  return accessesOfName(read.getSourceFile(), name)
    .filter(isAccess)
    .some((access) => isAssignedTo(access) && mayBeSameObject(access));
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
