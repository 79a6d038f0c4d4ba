import { expect, test } from "vitest";
import { analyse } from "./project.ts";

const rulesWith = (comment: string) =>
  analyse({ "main.ts": `type Loose = any;\n${comment}\nexport type Style = { colour: string } | Loose;` })
    .findingsIn("main.ts")
    .map(({ rule }) => rule);

test("a union that is waved through for typescript-eslint is not reported again", () => {
  expect(rulesWith("// eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents")).toEqual([]);
  expect(rulesWith("// eslint-disable-next-line no-undef")).toEqual(["no-implicit-any-union"]);
});
