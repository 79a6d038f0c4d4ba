import { platformNameOf, primitiveKindOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import type { Suggestion, TextEdit } from "../../../finding.ts";
import { FRACTION_WORDS } from "../../../models/vocabulary.ts";
import { asArgument, replaceWithOperation, withoutParentheses } from "../../../reporting/code.ts";
import { insertAt, isJavaScript, replace, suggest } from "../../../reporting/edits.ts";
import { callOf } from "../../../syntax/callees.ts";
import { calleeTextOf, isReturned, methodOf, variableSetBy } from "../../../syntax/consumers.ts";
import { sourceOfVariable } from "../../../syntax/definitions.ts";
import {
  integerWrittenAs,
  isAssignment,
  isBinary,
  isUpdate,
  operatorOf,
  ORDERING,
  otherOperand,
  unwrap,
  wordsOf,
} from "../../../syntax/expressions.ts";
import {
  containerOf,
  holderOf,
  isAsync,
  isFunctionNode,
  isVisibleOutside,
  returnedExpressionsOf,
  type FunctionNode,
} from "../../../syntax/functions.ts";
import { literalNumberOf } from "../../../syntax/literals.ts";
import { namesakesOf } from "../../../syntax/project-mentions.ts";
import { referencesTo, referentOf } from "../../../syntax/references.ts";
import { descendantsOf } from "../../../syntax/walk.ts";
import { writerOf } from "../../../syntax/writes.ts";
import type { Inquiry } from "../../hazard.ts";

export function hasBigInt(program: ts.Program): boolean {
  const { target = ts.ScriptTarget.ES2020 } = program.getCompilerOptions();
  return (
    target >= ts.ScriptTarget.ES2020 &&
    program.getSourceFiles().some(({ fileName }) => fileName.endsWith("lib.es2020.bigint.d.ts"))
  );
}

const GIVES_FRACTION = /^(Performance\.(now|timeOrigin)|StatsBase\.\w+Ms|Math\.(random|sqrt|log\d*|exp|sin|cos|PI))$/;

const MOST_VARIABLES = 3;

/** `BigInt` throws on a number that is not whole. */
export function hasFractionIn(program: ts.Program, formula: ts.Node, room = MOST_VARIABLES): boolean {
  if (ts.isCallExpression(formula) && /^Math\.(floor|ceil|round|trunc)$/.test(formula.expression.getText()))
    return false;
  if (ts.isNumericLiteral(formula)) return !Number.isInteger(Number(formula.text));
  if (isBinary(formula, "/")) return true;
  if (ts.isPropertyAccessExpression(formula) && GIVES_FRACTION.test(platformNameOf(program, formula) ?? ""))
    return true;
  if (!ts.isIdentifier(formula)) return !!formula.forEachChild((part) => hasFractionIn(program, part, room));
  const source = room ? sourceOfVariable(formula) : undefined;
  return source ? hasFractionIn(program, source, room - 1) : FRACTION_WORDS.test(wordsOf(formula.text));
}

/** `parseInt` takes a text that starts with `0x` or goes on with a hyphen, and `BigInt` refuses it after a prefix. */
function mayHaveOtherSigns(text: ts.Expression): boolean {
  const code = containerOf(text).getText();
  return /["'`^]0x|randomUUID/.test(code) && !/\.replace(All)?\(|\.(slice|substring)\(2\)/.test(code);
}

const MOST_EXPRESSIONS = 60;

/**
 * Makes a bigint of one expression, and then of all that its value flows into, until each use takes a bigint as it
 * took a number. It gives up at any use that it cannot see to the end, so the result compiles.
 */
class Widening {
  private readonly widened = new Set<ts.Node>();
  /** Expressions that must be bigints. Those that do not become one by flow are converted. */
  private readonly needed = new Set<ts.Expression>();
  private readonly edits: TextEdit[] = [];

  constructor(private readonly program: ts.Program) {}

  from(source: ts.Expression): TextEdit[] | undefined {
    const isConverted =
      this.convertSource(source) && this.widen(source) && [...this.needed].every((node) => this.convert(node));
    return isConverted ? this.edits : undefined;
  }

  private convertSource(source: ts.Expression): boolean {
    if (ts.isNumericLiteral(source)) return this.convertLiteral(source);
    if (ts.isBinaryExpression(source) || isUpdate(source)) return true;
    const [operand, second] = ts.isCallExpression(source)
      ? source.arguments
      : ts.isPrefixUnaryExpression(source)
        ? [source.operand]
        : [];
    const callee = ts.isCallExpression(source) ? source.expression.getText() : "+";
    if (!operand) return false;
    if (callee === "Math.pow" && second) {
      const side = (node: ts.Expression): string =>
        ts.isNumericLiteral(node) ? `${node.text}n` : `BigInt(${asArgument(node)})`;
      const power = `${side(operand)} ** ${side(second)}`;
      return this.edit(
        replace(source, ts.isExpression(source.parent) && !ts.isCallExpression(source.parent) ? `(${power})` : power),
      );
    }
    const [kind, radix] = [primitiveKindOf(typeOf(this.program, operand)), second ? literalNumberOf(second) : 10];
    if (kind === "bigint")
      return this.edit(
        ts.isLeftHandSideExpression(operand)
          ? replace(source, operand.getText())
          : replaceWithOperation(source, operand.getText()),
      );
    const prefix = radix === 10 ? "" : radix === 16 ? "0x" : radix === 8 ? "0o" : radix === 2 ? "0b" : undefined;
    return (
      kind === "string" &&
      prefix !== undefined &&
      !(prefix && mayHaveOtherSigns(operand)) &&
      this.edit(replace(source, `BigInt(${prefix ? `\`${prefix}\${${asArgument(operand)}}\`` : asArgument(operand)})`))
    );
  }

  private edit(...edits: TextEdit[]): true {
    this.edits.push(...edits);
    return true;
  }

  private convertLiteral(literal: ts.NumericLiteral): boolean {
    const value = integerWrittenAs(literal);
    return (
      value !== undefined &&
      this.edit(replace(literal, `${/^\d[\d_]*e/i.test(literal.getText()) ? value : literal.getText()}n`))
    );
  }

  private convert(expression: ts.Expression): boolean {
    const node = withoutParentheses(expression);
    if (this.widened.has(node)) return true;
    if (ts.isNumericLiteral(node)) return this.convertLiteral(node);
    if (isBinary(node, "+", "-", "*", "**") && !isAssignment(node))
      return this.convert(node.left) && this.convert(node.right);
    const isRounded = ts.isCallExpression(node) && /^Math\.(floor|ceil|round|trunc)$/.test(node.expression.getText());
    const isWhole =
      isRounded || !(hasFractionIn(this.program, node) || descendantsOf(node, (part) => this.widened.has(part)).length);
    return (
      isWhole &&
      primitiveKindOf(typeOf(this.program, node)) === "number" &&
      this.edit(replace(expression, `BigInt(${asArgument(expression)})`))
    );
  }

  /** The expression is a bigint now. */
  private widen(node: ts.Expression): boolean {
    if (this.widened.has(node)) return true;
    if (this.widened.add(node).size > MOST_EXPRESSIONS) return false;
    if (ts.isBinaryExpression(node)) this.needed.add(node.left).add(node.right);
    let outer = node;
    while (ts.isParenthesizedExpression(outer.parent)) outer = outer.parent;
    const { parent } = outer;
    const consumer = { node: outer, parent };
    const variable = variableSetBy(this.program, consumer);
    if (variable)
      return (
        this.widenVariable(variable) &&
        (ts.isVariableDeclaration(parent) ||
          ts.isExpressionStatement(isAssignment(parent) ? parent.parent : parent) ||
          ts.isForStatement(parent))
      );
    if (isAssignment(node) || isUpdate(node)) return false;
    const fn = isReturned(consumer) ? containerOf(outer) : undefined;
    if (fn) return isFunctionNode(fn) && this.widenResult(fn);
    if (isBinary(parent, "+") && primitiveKindOf(typeOf(this.program, otherOperand(parent, outer))) === "string")
      return true;
    if (isBinary(parent, "+", "-", "*") || isUpdate(parent)) return this.widen(parent);
    if (isBinary(parent, "%") && parent.left === outer && !isAssignment(parent)) {
      this.needed.add(parent.right);
      return this.edit(insertAt(parent.getStart(), "Number("), insertAt(parent.end, ")"));
    }
    const callee = calleeTextOf(consumer);
    if (callee === "BigInt" && ts.isCallExpression(parent) && !ts.isExpression(parent.parent)) {
      return this.edit(
        { start: parent.getStart(), end: outer.getStart(), text: "" },
        { start: outer.end, end: parent.end, text: "" },
      );
    }
    return (
      callee === "BigInt" ||
      callee === "String" ||
      methodOf(consumer) === "toString" ||
      ts.isTemplateSpan(parent) ||
      isBinary(parent, ...ORDERING)
    );
  }

  private retype(declaration: ts.NamedDeclaration, type: ts.TypeNode | undefined): boolean {
    const file = declaration.getSourceFile();
    const isUsedElsewhere =
      isVisibleOutside(declaration) &&
      namesakesOf(this.program, declaration).some(
        (mention) => mention.getSourceFile() !== file && referentOf(this.program, mention) === declaration,
      );
    if (isUsedElsewhere || (isJavaScript(file) && ts.getJSDocTags(declaration).length)) return false;
    return !type || (type.kind === ts.SyntaxKind.NumberKeyword && this.edit(replace(type, "bigint")));
  }

  private widenVariable(variable: ts.VariableDeclaration | ts.ParameterDeclaration): boolean {
    if (this.widened.has(variable)) return true;
    this.widened.add(variable);
    if (ts.isParameter(variable) || !variable.initializer || !this.retype(variable, variable.type)) return false;
    this.needed.add(variable.initializer);
    return referencesTo(this.program, variable).every((reference) => {
      const writer = writerOf(reference);
      if (!writer || !isAssignment(writer) || operatorOf(writer) !== "=") return this.widen(reference);
      this.needed.add(writer.right);
      return unwrap(writer.left) === reference;
    });
  }

  private widenResult(fn: FunctionNode): boolean {
    if (this.widened.has(fn)) return true;
    this.widened.add(fn);
    const holder = holderOf(fn);
    const isPlain = ts.isFunctionDeclaration(holder) || (ts.isVariableDeclaration(holder) && !holder.type);
    if (!isPlain || isAsync(fn) || !this.retype(holder, fn.type)) return false;
    for (const result of returnedExpressionsOf(fn)) this.needed.add(result);
    return referencesTo(this.program, holder)
      .map(callOf)
      .every((call) => call !== undefined && this.widen(call));
  }
}

export function computeWithBigInt({ program }: Inquiry, source: ts.Expression): Suggestion | undefined {
  const edits = hasBigInt(program) ? new Widening(program).from(source) : undefined;
  const ordered = edits?.toSorted((a, b) => a.start - b.start || a.end - b.end);
  return ordered && suggest("Compute with bigints, which keep every digit", ...ordered);
}
