import ts from "typescript";
import { isAccess, isThis, lastNameOf, textOfName, wrapped } from "../../syntax/expressions.ts";
import { containerOf, hasModifier, isDerived, isExported, isPrivate } from "../../syntax/functions.ts";
import { literalTextOf } from "../../syntax/literals.ts";
import { mentionsOfName, mentionsWithin } from "../../syntax/mentions.ts";
import { mentionsInProject, namesakesOf } from "../../syntax/project-mentions.ts";
import { perDeclaration } from "../../syntax/references.ts";
import { isChecked } from "../../syntax/tests.ts";
import { descendantsOf, perNode } from "../../syntax/walk.ts";
import { writerOf, writesIn } from "../../syntax/writes.ts";

/** `Object.assign(instance, data)` or `instance[key] = …`, also through a variable. */
function isFilledByKey(instance: ts.Expression): boolean {
  const fills = (mention: ts.Expression): boolean => {
    const outer = wrapped(mention);
    const { parent } = outer;
    if (ts.isElementAccessExpression(parent)) return parent.expression === outer && writerOf(parent) !== undefined;
    return ts.isCallExpression(parent) && lastNameOf(parent.expression) === "assign" && parent.arguments[0] === outer;
  };
  const { parent } = wrapped(instance);
  const name = ts.isVariableDeclaration(parent) ? textOfName(parent.name) : undefined;
  return name ? mentionsWithin(containerOf(parent), name).some(fills) : fills(instance);
}

/** Whether fields may be set without being named: by a decorator, `this[key] = …`, or code that is given `this`, the prototype or a new instance to fill. */
export const mayBeFilledBlindly = perNode((owner: ts.ClassLikeDeclaration): boolean => {
  const { calls } = writesIn(owner);
  const handsOnClass = (name: ts.Expression): boolean => {
    const isPrototype = isAccess(name.parent) && lastNameOf(name.parent) === "prototype";
    const outer = wrapped(isPrototype ? name.parent : name);
    const { parent } = outer;
    if (ts.isElementAccessExpression(parent)) return writerOf(parent) !== undefined;
    if (ts.isNewExpression(parent)) return isFilledByKey(parent);
    // `hydrate(User, row)` makes an instance of the class from data.
    return (
      ts.isCallExpression(parent) && (isPrototype || (parent.arguments[0] === outer && parent.arguments.length > 1))
    );
  };
  const isOwnInstance = (node: ts.Node): node is ts.Expression =>
    node.kind === ts.SyntaxKind.ThisKeyword || (ts.isNewExpression(node) && isThis(node.expression));
  return (
    mentionsOfName(owner.getSourceFile(), owner.name?.text ?? "").some(handsOnClass) ||
    descendantsOf(owner, ts.isDecorator).length > 0 ||
    descendantsOf(owner, isOwnInstance).some(isFilledByKey) ||
    calls.some((call) => call.arguments.some(isThis) && !/\.bind$/.test(call.expression.getText()))
  );
});

/** Some JSX compilers turn `ref={panel}` into an assignment. */
export function isSetByMarkup(declaration: ts.NamedDeclaration): boolean {
  const file = declaration.getSourceFile();
  const isRef = ({ parent }: ts.Expression): boolean =>
    ts.isJsxExpression(parent) && ts.isJsxAttribute(parent.parent) && textOfName(parent.parent.name) === "ref";
  return (
    file.languageVariant === ts.LanguageVariant.JSX &&
    mentionsOfName(file, textOfName(declaration.name) ?? "").some(isRef)
  );
}

/** `mixin(Chart, Zoomable)`: its methods run on the instances of another class, which has the fields. */
function isOnlyMixedIn(program: ts.Program, owner: ts.ClassLikeDeclaration): boolean {
  const users = mentionsInProject(program, owner).map(({ parent }) => parent);
  const isCall = (user: ts.Node): boolean =>
    ts.isCallExpression(user) || (ts.isArrayLiteralExpression(user) && ts.isCallExpression(user.parent));
  return users.some(isCall) && !users.some(ts.isNewExpression);
}

/** Whether nothing in the project can give a value to a variable or field that has no initialiser and no assignment. */
export function isNeverSet(program: ts.Program, declaration: ts.NamedDeclaration): boolean {
  const [name, file] = [textOfName(declaration.name), declaration.getSourceFile()];
  if (isSetByMarkup(declaration)) return false;
  if (!ts.isPropertyDeclaration(declaration)) return ts.isExternalModule(file);
  if (!name || declaration.questionToken || mayBeFilledBlindly(declaration.parent)) return false;
  const setsIt = (node: ts.Expression): boolean => writerOf(node) !== undefined && !ts.isIdentifier(node);
  if (mentionsOfName(file, name).some(setsIt)) return false;
  // An inherited method that is given the name may set the field.
  const passesName = ({ expression, arguments: args }: ts.CallExpression): boolean =>
    isAccess(expression) && isThis(expression.expression) && args.some((argument) => literalTextOf(argument) === name);
  if (isDerived(declaration.parent) && writesIn(declaration.parent).calls.some(passesName)) return false;
  if (isPrivate(declaration)) return !isOnlyMixedIn(program, declaration.parent);
  // A base class, a subclass or a framework can set a field that is not private.
  if (isDerived(declaration.parent) || hasModifier(declaration.parent, ts.ModifierFlags.Abstract)) return false;
  const isKey = (node: ts.Expression): boolean =>
    node !== declaration.name && (ts.isObjectLiteralElement(node.parent) || ts.isClassElement(node.parent));
  const isStatic = hasModifier(declaration, ts.ModifierFlags.Static);
  // A static field of an exported class is a setting for its users to fill in.
  const isOwn =
    hasModifier(declaration, ts.ModifierFlags.Readonly) ||
    declaration.type?.getText() === declaration.parent.name?.text;
  if (isStatic && !isOwn && isExported(declaration.parent)) return false;
  // So is a field that the class only holds for others, where the project makes no instance.
  const isOnlyHeld = (): boolean =>
    isExported(declaration.parent) &&
    !mentionsWithin(declaration.parent, name).some((use) => isAccess(use) && !isChecked(use)) &&
    !mentionsInProject(program, declaration.parent).some(({ parent }) => ts.isNewExpression(parent));
  const isPromised = isStatic || (declaration.exclamationToken !== undefined && !isOnlyHeld());
  const isCreated = mentionsOfName(file, declaration.parent.name?.text ?? "").some(({ parent }) =>
    ts.isNewExpression(parent),
  );
  return (isPromised || isCreated) && !namesakesOf(program, declaration).some((node) => setsIt(node) || isKey(node));
}

/** `Shape.prototype.size = 8`, directly or through a variable, gives every instance the field. */
export const isSetOnPrototype = perDeclaration((program, field): boolean => {
  const [name, file] = [textOfName(ts.getNameOfDeclaration(field)) ?? "", field.getSourceFile()];
  const setsIt = (node: ts.Expression): boolean =>
    isAccess(node) && writerOf(node) !== undefined && /proto/i.test(lastNameOf(node.expression) ?? "");
  return (isPrivate(field) ? mentionsOfName(file, name) : namesakesOf(program, field)).some(setsIt);
});
