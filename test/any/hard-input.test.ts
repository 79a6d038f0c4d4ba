import { describe, expect, test } from "vitest";
import { ANY_UNION } from "../support/project.ts";
import { analyse } from "./project.ts";

const times = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index));
const PARSED = 'const parsed = JSON.parse("{}"); declare const key: number;';

const HARD = {
  "a 1,000-term sum": `export const sum = ${times(1000, () => "parsed.a").join(" + ")} || 1;`,
  "400 alternatives": `export const first = ${times(400, (i) => `parsed.a${i}`).join(" ?? ")} ?? 1;`,
  "1,500 chained conditionals": `export const name = ${times(1500, (i) => `key === ${i} ? ${i} : `).join("")}parsed;`,
  "1,500 returns": `export function pick() { ${times(1500, (i) => `if (key === ${i}) return ${i};`).join("\n")} return parsed; }`,
  "1,500 guards": `export function count(list: readonly string[]) { ${times(1500, () => "if (Array.isArray(list)) list.length;").join("\n")} }`,
  "a 100,000-element table": `export const table = [${times(100_000, String).join(",")}, parsed];`,
  "a chain of 1,000 variables": `const v0 = parsed; ${times(1000, (i) => `const v${i + 1} = v${i} ?? 1;`).join("\n")} v1000.size;`,
  "a type that expands for ever": `interface Deep<T> { next: Deep<Deep<T>>; inner: { again: Deep<T[]> } }
    declare const a: Deep<string> | undefined, b: Deep<any>; export const both = (a ?? b).next.next;`,
  "circular declarations": `type A = B | string; type B = A | number; let x = y ?? 1, y = x ?? 1;
    function ping() { if (key) return 1; return pong(); } function pong() { if (key) return 2; return ping(); }`,
};

describe("the rest of the file is still reported beside", () => {
  test.each(Object.entries(HARD))("%s", (_, source) => {
    const findings = analyse({ "main.ts": `${ANY_UNION}${PARSED}\n${source}` }).findingsIn("main.ts");
    expect(findings[0]?.message).toContain("`JSON.parse(saved)` is `any`");
  });
});

test("code that is cut off anywhere gives findings within the file", () => {
  const source = `import { gone } from "./gone";
    type Reply<T = any> = T | { code: 1 }; class Store { items = []; #last; add(item: Date) { this.items.push(item); } }
    export async function* load(reply: Reply, list: string | readonly Date[], { size = 1 } = gone) {
      let kept; try { kept = JSON.parse("") ?? { ...gone, size }; } catch { kept = new Array(2).fill(size); }
      if (Array.isArray(list) || typeof reply === "function") yield* list.map((day) => day.year);
      yield await Promise.race([kept ||= [1], list.reduce((all, day) => all.set(day, 1), new Map())]);
    }`;
  const cuts = times(Math.ceil(source.length / 3), (index) => source.slice(0, index * 3));
  const { findingsIn } = analyse(Object.fromEntries(cuts.map((text, index) => [`cut${index}.ts`, text])), {
    strict: false,
    moduleDetection: "force",
  });
  const outside = cuts.flatMap((text, index) =>
    findingsIn(`cut${index}.ts`).filter(({ start, end }) => start > end || end > text.length),
  );
  expect(outside).toEqual([]);
});

test("findings do not depend on which file was checked first", () => {
  const files = {
    "other.ts":
      'export const last = (text: string) => { const pick: "z" | "a" = JSON.parse(text) ?? "z"; return pick; };',
    "main.ts": `declare const mode: "a" | "z"; export function pick(text: string) { return (JSON.parse(text) ?? mode).size; }`,
  };
  const warmed = analyse(files);
  warmed.findingsIn("other.ts");
  const [cold, warm] = [analyse(files), warmed].map(({ findingsIn }) =>
    findingsIn("main.ts").map(({ message }) => message),
  );
  expect(cold).toEqual([expect.stringContaining('`"a" | "z"` is no longer checked')]);
  expect(warm).toEqual(cold);
});

test("an added import keeps the file's line endings and extensions", () => {
  const { findingsIn } = analyse({
    "model/size.ts": "export interface Size { width: number }",
    "app/defaults.ts": 'import type { Size } from "../model/size.js"; export const SIZE: Size = { width: 1 };',
    "app/main.ts": 'import { SIZE } from "./defaults.js";\r\nexport const size = JSON.parse("") ?? SIZE;\r\n',
  });
  const edits = findingsIn("app/main.ts")[0]?.suggestions[0]?.edits.map(({ text }) => text);
  expect(edits).toEqual(['\r\nimport type { Size } from "../model/size.js";', ": Size"]);
});

test("a cancelled check stops, and the next one is whole", () => {
  const { findingsIn } = analyse({ "main.ts": ANY_UNION });
  const cancel = () => {
    throw new Error("cancelled");
  };
  expect(() => findingsIn("main.ts", cancel)).toThrow("cancelled");
  expect(findingsIn("main.ts")).toHaveLength(1);
});
