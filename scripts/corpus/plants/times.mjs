// Turns `Math.floor(time)` into `time | 0`.
import ts from "typescript";
import { highBitsMatter } from "./high-bits.mjs";
import { replace } from "./kind.mjs";
import { nodesIn, nodesUnder, operatorOf } from "./syntax.mjs";

const CLOCK = /\bDate\.(now|parse|UTC)\(|\.getTime\(\)|\+\s*new Date\b/;
const TIME_WORD = /^(time|timestamp|now|epoch|ms|millis|milliseconds|seconds|nanos|duration|pts|dts)$/i;

/**
 * The expression, and the initial values of the variables in it.
 * @param {ts.TypeChecker} checker
 * @param {ts.Expression} node
 */
function sourcesOf(checker, node) {
  const values = nodesUnder(node, ts.isIdentifier).flatMap((name) => {
    const declaration = checker.getSymbolAtLocation(name)?.valueDeclaration;
    return (declaration && ts.isVariableDeclaration(declaration) && declaration.initializer) || [];
  });
  return [node, ...values.filter((value) => !ts.isFunctionLike(value))];
}

/**
 * Only a reading of the clock is sure to pass 2^31, so the forms are counted apart.
 * @param {ts.TypeChecker} checker
 * @param {ts.Expression} node
 */
function formOf(checker, node) {
  const sources = sourcesOf(checker, node);
  if (sources.some((source) => CLOCK.test(source.getText()))) {
    const operators = sources.flatMap((source) => nodesUnder(source, ts.isBinaryExpression)).map(operatorOf);
    return operators.includes("-") || operators.includes("%") ? "duration" : "clock";
  }
  const words = nodesUnder(node, ts.isIdentifier).flatMap(({ text }) => text.split(/_|(?<=[a-z])(?=[A-Z])/));
  return words.some((word) => TIME_WORD.test(word)) ? "named as a time" : undefined;
}

/** @type {import("./kind.mjs").Kind} */
export const flooredTime = {
  name: "time",
  concern: "overflow",
  sitesIn(program) {
    const checker = program.getTypeChecker();
    return nodesIn(program, ts.isCallExpression).flatMap((node) => {
      const [time] = node.arguments;
      const form = time && node.expression.getText() === "Math.floor" && formOf(checker, time);
      if (!form || !highBitsMatter(checker, node)) return [];
      return [{ node, form, edits: [replace(node, `((${time.getText()}) | 0)`)] }];
    });
  },
};
