// `const { edges } = this` gives a place a second name, and what holds under the one holds under the other.
import { platformNameOf } from "@watertight/type-utils";
import ts from "typescript";
import { isAccess, linksAfter, rootOf, unwrap } from "../syntax/expressions.ts";
import { steadyOriginalOf } from "../syntax/originals.ts";
import { propertyReadAt } from "../syntax/references.ts";
import { bindingOf } from "../syntax/scopes.ts";
import { isChecked } from "../syntax/tests.ts";
import { perNode } from "../syntax/walk.ts";
import { Flow } from "./flow.ts";
import { refOf } from "./places.ts";
import { Ref } from "./ref.ts";

/** It only serves to reach what is in the object. */
const isShortCut = perNode((name: ts.Identifier): boolean => {
  const { declaration, uses = [] } = bindingOf(name) ?? {};
  const isOwner = (use: ts.Expression): boolean => linksAfter(use).length > 0;
  const isTyped = !!declaration && ts.isVariableDeclaration(declaration) && !!declaration.type;
  return !isTyped && uses.some(isOwner) && !uses.some(isChecked) && !!steadyOriginalOf(name);
});

/** A getter, or the platform, can give another value each time. What hangs on a global, such as `process.env`, stays. */
function isPlainData(program: ts.Program, source: ts.Expression, read: ts.Node): boolean {
  const property = propertyReadAt(program, read);
  if (!property || ts.isAccessor(property)) return false;
  const root = rootOf(source);
  const isGlobal = ts.isIdentifier(root) && !!platformNameOf(program, root);
  const inner = read === source && isAccess(source) ? unwrap(source.expression) : source;
  return (
    (isGlobal || !property.getSourceFile().isDeclarationFile) &&
    (!isAccess(inner) || isPlainData(program, inner, inner))
  );
}

/** The place that `const { edges } = this` gives a second name to. */
export function steadyPlaceBehind(flow: Flow, name: ts.Identifier): Ref | undefined {
  const { parent: declaration } = name;
  const mayBeCopy =
    ts.isBindingElement(declaration) ||
    (ts.isVariableDeclaration(declaration) && !!declaration.initializer && isAccess(declaration.initializer));
  const { source, key } = (mayBeCopy && isShortCut(name) && steadyOriginalOf(name)) || {};
  const owner =
    source && isPlainData(flow.program, source, key === undefined ? source : name) ? refOf(flow, source) : undefined;
  return key === undefined ? owner : owner?.child(key, name);
}
