import ts from "typescript";
import { functionNamedBy } from "../syntax/callees.ts";
import { shapedValue, SOMETHING, type Operand, type Value } from "../values/value.ts";
import { approachTo } from "./approach.ts";
import { invoke } from "./calls/inlining.ts";
import { evaluate, operandOf } from "./expressions.ts";
import type { Flow } from "./flow.ts";

/** A function component is called with its props, though not before the function that renders it has gone on. */
function render(flow: Flow, node: ts.JsxOpeningLikeElement, props: ReadonlyMap<string, Operand>): void {
  const { tagName } = node;
  const isComponent =
    ts.isPropertyAccessExpression(tagName) || (ts.isIdentifier(tagName) && /^[^a-z]/.test(tagName.text));
  const callee = isComponent && flow.observer && props.size ? functionNamedBy(flow.program, tagName) : undefined;
  if (!callee || ts.isConstructorDeclaration(callee)) return;
  const properties = new Map([...props].map(([name, { value }]) => [name, value]));
  const args = [{ node: node.attributes, value: shapedValue({ kind: "object", properties }) }];
  const site = { node, callee, args: [...props.values()] };
  if (approachTo(flow, site, undefined, false) !== "observe") return;
  const before = flow.state.fork();
  invoke(flow, { callee, site, args, isOpenEnded: true, isObserved: true, splitsResult: false });
  flow.state = before;
}

export function jsxElement(flow: Flow, node: ts.JsxElement | ts.JsxSelfClosingElement | ts.JsxFragment): Value {
  const opening = ts.isJsxElement(node) ? node.openingElement : ts.isJsxFragment(node) ? undefined : node;
  const props = new Map<string, Operand>();
  for (const attribute of opening?.attributes.properties ?? []) {
    if (ts.isJsxSpreadAttribute(attribute)) {
      evaluate(flow, attribute.expression);
      props.clear();
      continue;
    }
    const source = attribute.initializer;
    const expression = source && ts.isJsxExpression(source) ? source.expression : source;
    const operand = expression && operandOf(flow, expression);
    if (!operand) continue;
    flow.observe({ kind: "handover", role: "attribute", node: attribute, operand });
    props.set(attribute.name.getText(), operand);
  }
  for (const child of ts.isJsxSelfClosingElement(node) ? [] : node.children) {
    const expression = ts.isJsxExpression(child) ? child.expression : ts.isJsxText(child) ? undefined : child;
    if (expression) evaluate(flow, expression);
  }
  if (opening) render(flow, opening, props);
  return SOMETHING;
}
