import { declarationOf, isPlatformDeclaration, perProgram, signatureOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { quote } from "../../../reporting/wording.ts";
import { textOfName } from "../../../syntax/expressions.ts";
import { perNode, walk } from "../../../syntax/walk.ts";
import { annotationOf } from "../syntax/declarations.ts";
import { isDeadEnd } from "../syntax/expressions.ts";
import { bareNameOf, membersOfTypeNode, mentions, promisedTypeOf, typeParametersOf } from "../syntax/written-types.ts";
import { awaitedPartOf, type Meeting, partOf, PROMISE } from "./meeting.ts";

/** A declaration whose type is a union with a type parameter in it: `body: T | Failure`, `load<T>(): T | Failure`. */
interface OpenUnion {
  readonly others: readonly ts.TypeNode[];
  readonly isPromised: boolean;
}

const namesIn = perNode((file: ts.SourceFile): readonly string[] => {
  const names: string[] = [];
  walk(file, (node) => {
    const name = openUnionOf(node) && textOfName(ts.getNameOfDeclaration(node as ts.Declaration));
    if (name) names.push(name);
    return ts.isFunctionLike(node) || ts.isExpression(node) ? "skip" : undefined;
  });
  return names;
});

/** Knowing the few names that are declared so spares asking the checker about every other access and call. */
const namesOf = perProgram(
  (program) =>
    new Set(program.getSourceFiles().flatMap((file) => (isPlatformDeclaration(program, file) ? [] : namesIn(file)))),
);

function openUnionOf(declaration: ts.Node): OpenUnion | undefined {
  const isMember = ts.isClassElement(declaration) || ts.isTypeElement(declaration);
  const written = isMember || ts.isFunctionDeclaration(declaration) ? annotationOf(declaration) : undefined;
  const type = written && (promisedTypeOf(written) ?? written);
  if (!type || !ts.isUnionTypeNode(type)) return undefined;
  const owner = ts.isTypeLiteralNode(declaration.parent) ? declaration.parent.parent : declaration.parent;
  const parameters = [declaration, owner].flatMap(typeParametersOf);
  const members = membersOfTypeNode(type);
  const isOpen = members.some((member) => parameters.some(({ name }) => name.text === bareNameOf(member)));
  const others = members.filter((member) => parameters.every((parameter) => !mentions(member, parameter)));
  const saysSomething = (member: ts.TypeNode) =>
    !/^(?:null|undefined|void)$/.test(member.getText(declaration.getSourceFile()));
  return isOpen && others.some(saysSomething) ? { others, isPromised: type !== written } : undefined;
}

/** A read or a call of such a declaration, where the type parameter turns out to be `any`. */
export function genericMemberMeeting(
  program: ts.Program,
  node: ts.PropertyAccessExpression | ts.CallExpression,
): Meeting | undefined {
  const named = ts.isCallExpression(node) ? node.expression : node;
  const name = ts.isPropertyAccessExpression(named) ? named.name : named;
  if (!ts.isMemberName(name) || !namesOf(program).has(name.text) || isDeadEnd(node)) return undefined;
  const declaration = ts.isCallExpression(node) ? signatureOf(program, node) : declarationOf(program, node);
  const union = declaration && openUnionOf(declaration);
  if (!union) return undefined;
  const whole = union.isPromised ? awaitedPartOf(program, partOf(program, node)) : partOf(program, node);
  const others = union.others.map((member) => ({ node, type: typeOf(program, member) }));
  const subject = quote(annotationOf(declaration) ?? node);
  return { node, subject, parts: [whole, ...others], containers: union.isPromised ? [PROMISE] : [], isDeclared: true };
}
