// A field under a second name: `const { size } = this` or `const size = this.size`.
import ts from "typescript";
import { constantNamedBy, standInsOf } from "./definitions.ts";
import { isAccess, isThis, textOfName, unwrap } from "./expressions.ts";
import { mentionsOfName } from "./mentions.ts";
import { originalBehind } from "./originals.ts";
import { perDeclaration, propertyReadAt, referencesTo, referentOf } from "./references.ts";
import { bindingOf } from "./scopes.ts";

/** The parts of patterns in its own file that take this field: `const { size } = this`. */
export function patternsTaking(program: ts.Program, field: ts.Declaration): ts.BindingElement[] {
  const name = ts.isPropertyDeclaration(field) ? textOfName(field.name) : undefined;
  const elements = mentionsOfName(field.getSourceFile(), name ?? "").map(({ parent }) => parent);
  return [...new Set(elements.filter(ts.isBindingElement))].filter(
    (each) => propertyReadAt(program, each.name) === field,
  );
}

/** The references to a variable or a field, with the uses of each local copy in place of the reference that it copies. */
export const usesThroughCopies = perDeclaration((program, holder): readonly ts.Expression[] => {
  const usesOfCopy = ({ name }: ts.BindingElement): readonly ts.Expression[] => bindingOf(name)?.uses ?? [];
  const own = referencesTo(program, holder).flatMap((use) =>
    isAccess(use) && standInsOf(use).length ? standInsOf(use) : use,
  );
  return [
    ...own,
    ...patternsTaking(program, holder)
      .filter(({ name }) => constantNamedBy(name))
      .flatMap(usesOfCopy),
  ];
});

/** Where the field that an expression gives is read: there, or where the local that it names is copied from it. */
export function fieldReadBehind(
  program: ts.Program,
  node: ts.Expression,
): { read: ts.Node; field: ts.Declaration } | undefined {
  const inner = unwrap(node);
  const { source = inner, key } = (ts.isIdentifier(inner) && originalBehind(inner)) || {};
  const read = key === undefined ? source : constantNamedBy(inner)?.name;
  const isOfThis =
    key === undefined ? ts.isPropertyAccessExpression(source) && isThis(source.expression) : isThis(source);
  const field = read && isOfThis ? propertyReadAt(program, read) : undefined;
  return read && field && { read, field };
}

/** The variable or the field that an expression names, also through a local copy of a field. */
export function holderBehind(program: ts.Program, node: ts.Expression): ts.Declaration | undefined {
  return fieldReadBehind(program, node)?.field ?? referentOf(program, unwrap(node));
}
