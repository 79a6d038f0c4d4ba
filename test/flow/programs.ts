import fc from "fast-check";

const EDGES = [
  0,
  1,
  2,
  3,
  7,
  8,
  31,
  32,
  33,
  255,
  256,
  1000,
  65535,
  2 ** 31 - 1,
  2 ** 31,
  2 ** 32,
  2 ** 53 - 1,
  2 ** 53,
  1e18,
  1e308,
];
const FRACTIONS = [0.5, 0.1, 1.5, 255.5, 1e-7];

/** Values that arithmetic treats specially, on both sides of zero. */
export const input = fc.oneof(
  fc.constantFrom(NaN, Infinity, -Infinity, -0),
  fc.constantFrom(...[...EDGES, ...FRACTIONS].flatMap((value) => [value, -value])),
  fc.integer({ min: -40, max: 300 }),
  fc.double(),
);

const literal = fc.oneof(
  fc.constantFrom(...EDGES, ...FRACTIONS).map(String),
  fc.integer({ min: -9, max: 12 }).map((value) => `(${value})`),
  fc.constantFrom("Infinity", "NaN", "(-0)", "(-2147483648)"),
);
const variable = fc.constantFrom("a", "b", "x", "y");
const OPERATORS = ["+", "-", "*", "/", "%", "**", "&", "|", "^", "<<", ">>", ">>>"];
const UNARY = [
  "-",
  "+",
  "~",
  "~~",
  ...["floor", "ceil", "round", "trunc", "abs", "sqrt", "log2", "sign", "clz32", "sin"].map((name) => `Math.${name}`),
];

const { expression, condition, statement } = fc.letrec<
  Record<"expression" | "condition" | "statement" | "block", string>
>((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3, depthIdentifier: "expression" },
    fc.oneof(variable, literal),
    {
      weight: 3,
      arbitrary: fc
        .tuple(tie("expression"), fc.constantFrom(...OPERATORS), tie("expression"))
        .map((parts) => `(${parts.join(" ")})`),
    },
    fc.tuple(fc.constantFrom(...UNARY), tie("expression")).map(([operator, operand]) => `(${operator}(${operand}))`),
    fc
      .tuple(fc.constantFrom("min", "max", "pow", "imul"), tie("expression"), tie("expression"))
      .map(([name, a, b]) => `Math.${name}(${a}, ${b})`),
    fc.tuple(tie("condition"), variable, literal).map(([test, a, b]) => `(${test} ? ${a} : ${b})`),
    fc.tuple(variable, fc.constantFrom("||", "&&"), literal).map((parts) => `(${parts.join(" ")})`),
    fc.tuple(fc.constantFrom("clamp", "half", "positive"), variable).map(([name, operand]) => `${name}(${operand})`),
  ),
  condition: fc.oneof(
    { maxDepth: 2, depthIdentifier: "condition" },
    {
      weight: 4,
      arbitrary: fc
        .tuple(
          fc.oneof(
            variable,
            variable.map((name) => `${name} + 1`),
          ),
          fc.constantFrom("<", "<=", ">", ">=", "===", "!=="),
          fc.oneof(literal, variable),
        )
        .map((parts) => parts.join(" ")),
    },
    variable,
    fc
      .tuple(
        fc.constantFrom("Number.isInteger", "Number.isSafeInteger", "Number.isFinite", "Number.isNaN", "isByte"),
        variable,
      )
      .map(([name, operand]) => `${name}(${operand})`),
    tie("condition").map((test) => `!(${test})`),
    fc.tuple(tie("condition"), fc.constantFrom("&&", "||"), tie("condition")).map((parts) => `(${parts.join(" ")})`),
  ),
  block: fc.array(tie("statement"), { minLength: 1, maxLength: 2 }).map((statements) => `{ ${statements.join(" ")} }`),
  statement: fc.oneof(
    { maxDepth: 2, depthIdentifier: "statement" },
    {
      weight: 3,
      arbitrary: fc
        .tuple(variable, fc.constantFrom("=", "=", "+=", "-=", "*=", "%=", "<<=", "&="), tie("expression"))
        .map((parts) => `${parts.join(" ")};`),
    },
    fc.tuple(variable, fc.constantFrom("++", "--")).map((parts) => `${parts.join("")};`),
    tie("condition").map((test) => `if (${test}) return;`),
    fc.tuple(tie("condition"), tie("block"), tie("block")).map(([test, yes, no]) => `if (${test}) ${yes} else ${no}`),
    fc
      .tuple(
        fc.constantFrom(0, 1, 3, 20, 100),
        fc.constantFrom("<", "<="),
        fc.constantFrom("i++", "i += 3"),
        tie("block"),
        fc.constantFrom("", "y = i;", "x += i;"),
        tie("condition"),
        fc.constantFrom("break;", "continue;", ";"),
      )
      .map(
        ([limit, order, step, body, use, test, jump]) =>
          `for (let i = 0; i ${order} ${limit}; ${step}) { ${use} if (${test}) ${jump} ${body} }`,
      ),
    fc.tuple(tie("condition"), tie("block")).map(([test, body]) => `while (${test} && hasFuel()) ${body}`),
    fc.tuple(tie("block"), tie("condition")).map(([body, test]) => `do ${body} while (${test} && hasFuel());`),
    fc
      .tuple(tie("block"), tie("condition"), tie("block"), tie("block"))
      .map(([first, test, second, rescue]) => `try { ${first} if (${test}) throw 0; ${second} } catch ${rescue}`),
    fc
      .tuple(variable, tie("block"), tie("block"))
      .map(([name, one, other]) => `switch (${name}) { case 1: ${one} case 2: ${other} break; }`),
    tie("block").map((body) => `[1, 2.5, 300].forEach((item) => { y = item; ${body} });`),
  ),
}));

/** Helpers that the generated code calls. Written so that the same text is TypeScript and JavaScript. */
export const PRELUDE = `
const clamp = (n = 0) => Math.max(0, Math.min(n, 255));
const half = (n = 0) => n / 2;
function positive(n = 0) { if (n > 0) return n; return 1; }
const isByte = (n = 0) => n >= 0 && n < 256;
`;

const probed = (code: string) => `probe(${code});`;

export const expressionBody = fc
  .tuple(condition, expression)
  .map(([guard, result]) => `if (!(${guard})) return; ${probed(result)}`);

export const functionBody = fc
  .tuple(fc.array(statement, { minLength: 1, maxLength: 4 }), expression)
  .map(([statements, result]) => `${statements.join(" ")} ${["a", "x", "y", result].map(probed).join(" ")}`);
