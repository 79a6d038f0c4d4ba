// Random functions that give a value a good or a bad content, guard it in everyday ways, and then use it.
import fc from "fast-check";

/** What is a good and a bad value, how code tests for it, and the use that throws on a bad one. */
export interface Theme {
  readonly type: string;
  readonly good: string;
  readonly bad: string;
  readonly isBad: (subject: string) => string[];
  readonly mend: (subject: string) => string[];
  readonly use: (subject: string) => string;
}

export const NULLS: Theme = {
  type: "string",
  good: '"text"',
  bad: "null",
  isBad: (subject) => [`!${subject}`, `${subject} === null`, `typeof ${subject} !== "string"`, `!${subject}?.length`],
  mend: (subject) => [`${subject} ??= "text";`, `${subject} = ${subject} || "text";`],
  use: (subject) => `log(${subject}.length);`,
};

export const BYTES: Theme = {
  type: "number",
  good: "7",
  bad: "300",
  isBad: (subject) => [`${subject} > 255`, `${subject} >= 256`, `${subject} >> 8 !== 0`, `${subject} === 300`],
  mend: (subject) => [`${subject} &= 255;`, `${subject} = Math.min(${subject}, 255);`],
  use: (subject) => `out.writeUInt8(${subject});`,
};

export const PARAMETERS = "a: boolean, b: boolean, mode: string, list: number[], out: Buffer";

/** Enough to take every way through a program. */
export const INPUTS = [false, true].flatMap((a) =>
  [false, true].flatMap((b) =>
    ["fast", "slow", ""].flatMap((mode) =>
      [[], [0], [1], [0, 1], [1, 0], [0, 0], [1, 1]].map((list) => ({ a, b, mode, list })),
    ),
  ),
);

export function preludeOf({ type, isBad }: Theme): string {
  return `function isBad(value: ${type}) { return ${isBad("value")[0] ?? ""}; }
function check(value: ${type}) { if (isBad(value)) throw "refused"; }`;
}

const INPUT_TESTS = ["a", "b", 'mode === "fast"', 'mode === "slow"', "list.length > 0", "list.includes(1)"];
const FLAG_TESTS = ["flag", "state.failed", "count > 0", "errors.length > 0", 'kind === "odd"'];
const FLAG_WRITES = ["flag = true;", "state.failed = true;", "count++;", 'errors.push("bad");', 'kind = "odd";'];

export function bodiesOf({ type, good, bad, isBad, mend, use }: Theme): fc.Arbitrary<string> {
  const one = (...choices: string[]) => fc.constantFrom(...choices);
  const start = `let flag = false, count = 0, kind = "plain"; const errors: string[] = [], state = { failed: false };`;
  const body = (subject: string, declaration: (value: string) => string) => {
    const plain = fc.oneof(one(...INPUT_TESTS), one(...FLAG_TESTS), one(...isBad(subject), `isBad(${subject})`));
    const signed = fc.oneof(
      plain,
      plain.map((test) => `!(${test})`),
    );
    const test = fc.oneof(
      { weight: 4, arbitrary: signed },
      fc.tuple(signed, one("&&", "||"), signed).map((parts) => parts.join(" ")),
    );
    const value = fc.oneof(
      one(good, bad),
      test.map((condition) => `${condition} ? ${good} : ${bad}`),
    );
    const action = fc.oneof(
      value.map((text) => `${subject} = ${text};`),
      one(...FLAG_WRITES),
      one("return;", "log(1);", "return;", `check(${subject});`, ...mend(subject)),
      test.map((condition) => `flag = ${condition};`),
    );
    const block = fc.array(action, { minLength: 1, maxLength: 2 }).map((actions) => `{ ${actions.join(" ")} }`);
    const statement = fc.oneof(
      action.filter((text) => text !== "return;"),
      { weight: 5, arbitrary: fc.tuple(test, block).map(([condition, then]) => `if (${condition}) ${then}`) },
      fc.tuple(test, block, block).map(([condition, then, other]) => `if (${condition}) ${then} else ${other}`),
      block.map((then) => `for (const item of list) if (item === 1) ${then}`),
      fc.tuple(block, block).map(([fast, other]) => `switch (mode) { case "fast": ${fast} break; default: ${other} }`),
    );
    const first = fc.oneof(
      one(good, bad),
      one(...INPUT_TESTS).map((condition) => `${condition} ? ${good} : ${bad}`),
    );
    const guard = fc.oneof(
      one(""),
      signed.map((condition) => `if (${condition}) `),
    );
    return fc
      .tuple(first, fc.array(statement, { minLength: 1, maxLength: 3 }), guard)
      .map(([text, middle, last]) => `${start} ${declaration(text)}\n${middle.join(" ")} ${last}${use(subject)}`);
  };
  return fc.oneof(
    body("value", (text) => `let value: ${type} = ${text};`),
    body("box.value", (text) => `const box: { value: ${type} } = { value: ${text} };`),
  );
}
