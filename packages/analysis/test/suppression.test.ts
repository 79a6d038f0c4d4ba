import fc from "fast-check";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import type { Finding } from "../src/finding.ts";
import { presetSettings, RULE_NAMES, type RuleSettings } from "../src/rules.ts";
import { commentsOf } from "../src/suppression/comments.ts";
import { applyEslintComments } from "../src/suppression/eslint-comments.ts";
import { applyIgnoreComments, parseIgnoreComment } from "../src/suppression/ignore-comments.ts";

const ALL = presetSettings("recommended");
const SEEDED = { seed: 1, numRuns: 1000 };

const parse = (text: string) => ts.createSourceFile("a.tsx", text, ts.ScriptTarget.Latest, true);

/** A `no-out-of-range` finding on each `BAD`. */
function findingsIn(text: string): Finding[] {
  const shared = {
    rule: "no-out-of-range",
    certainty: "evident",
    message: "bad",
    evidence: [],
    suggestions: [],
  } as const;
  return [...text.matchAll(/BAD/g)].map(({ index }) => ({ ...shared, start: index, end: index + 3 }));
}

function left(text: string, settings: RuleSettings = ALL): Finding[] {
  return applyIgnoreComments(parse(text), findingsIn(text), settings);
}

describe("watertight-ignore", () => {
  test.each([
    "// watertight-ignore\nBAD;",
    "//watertight-ignore -- a reason, with commas\r\nBAD;",
    "BAD; // watertight-ignore",
    "// watertight-ignore no-any-narrowing, watertight/no-out-of-range --\nBAD;",
    "/* watertight-ignore\n -- a long reason */\nBAD;",
    "// watertight-ignore\n// @ts-expect-error\nBAD;",
    "<p>\n  {/* watertight-ignore */}\n  {BAD}\n</p>;",
    "<p>\n  {/* watertight-ignore */}\n  {/* why */}\n  {BAD}\n</p>;",
    "/** watertight-ignore */\nBAD;",
    "// watertight-ignore: no-out-of-range\nBAD;",
    "`${\n// watertight-ignore\nBAD}`;",
    "f(\n  // watertight-ignore\n  BAD,\n);",
  ])("silences %j", (text) => {
    expect(left(text)).toEqual([]);
  });

  test.each([
    "// watertight-ignore\n\nBAD;",
    "// watertight-ignore\nf(\n  BAD);",
    "f(); // watertight-ignore\nBAD;",
    "// watertight-ignore no-any-narrowing\nBAD;",
    "// watertight-ignored\nBAD;",
    "// watertight-ignore\n/* why */ f();\nBAD;",
    "// see watertight-ignore\nBAD;",
    'BAD + "// watertight-ignore ";',
    "`\n// watertight-ignore\n${BAD}`;",
    "<p>\n// watertight-ignore\n{BAD}</p>;",
    "BAD + /[// watertight-ignore -- ]/;",
  ])("leaves %j", (text) => {
    expect(left(text)).toEqual(findingsIn(text));
  });

  test("reports an unknown rule under the one it resembles, and silences nothing for it", () => {
    const [kept, mistake] = left("// watertight-ignore no-null-derefrence\nBAD;");
    expect(kept?.message).toBe("bad");
    expect(mistake).toMatchObject({ rule: "no-null-dereference", start: 0, end: 39 });
    expect(mistake?.message).toMatch(
      /^`no-null-derefrence` is not a Watertight rule.*Did you mean `no-null-dereference`\?$/,
    );
  });

  test("reports a reason without its dashes, under a rule that is on", () => {
    const findings = left("// watertight-ignore it is fine", { "no-any-narrowing": "evident" });
    expect(findings).toMatchObject([{ rule: "no-any-narrowing" }]);
    expect(findings[0]?.message).toContain("put ` -- ` before a reason");
  });
});

test("an ESLint comment that names an unknown rule of ours is reported, and another plugin's is not", () => {
  const file = parse("// eslint-disable-next-line other/no-thing, watertight/no-thing\n");
  const { reported } = applyEslintComments(file, [], ALL);
  expect(reported.map(({ message }) => message)).toEqual([expect.stringContaining("`watertight/no-thing` is not")]);
});

describe("for any input", () => {
  const pieces = fc.constantFrom(
    ...["//", "/*", "*/", "watertight-ignore", "eslint-disable", "-next-line", "eslint-enable", "watertight/", "BAD"],
    ...[" ", " -- ", ",", "\n", "\r", "\u2028", '"', "`", "${", "{", "}", "<p>", "</p>", "/", "\\", "😀", "__proto__"],
    ...RULE_NAMES,
  );

  test("the parser gives back the names that were written", () => {
    const space = fc.stringMatching(/^[ \t]{1,3}$/);
    fc.assert(
      fc.property(fc.subarray([...RULE_NAMES]), space, fc.option(fc.string()), (names, gap, reason) => {
        const body = `${gap}watertight-ignore${gap}${names.join(`,${gap}`)}${reason === null ? "" : ` -- ${reason}`}`;
        expect(parseIgnoreComment(body)).toEqual(names);
      }),
      SEEDED,
    );
  });

  test("a finding is lost only to a comment, and each new one lies on a comment", () => {
    fc.assert(
      fc.property(fc.array(pieces, { maxLength: 40, size: "max" }), (parts) => {
        const text = parts.join("");
        const [file, findings] = [parse(text), findingsIn(text)];
        const comments = commentsOf(file);
        const { reported } = applyEslintComments(file, applyIgnoreComments(file, findings, ALL), ALL);
        for (const { start, end } of reported.filter((finding) => !findings.includes(finding))) {
          expect(comments).toContainEqual(expect.objectContaining({ start, end }));
        }
        if (comments.some(({ body }) => /^\s*(?:watertight-ignore|eslint-disable)/.test(body))) return;
        expect(reported).toEqual(expect.arrayContaining(findings));
      }),
      SEEDED,
    );
  });
});
