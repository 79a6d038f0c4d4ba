import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { declarationOf } from "../../packages/type-utils/src/index.ts";
import { createProject } from "../support/project.ts";

const SOURCE = `export interface Circle { area: number; radius: number }
export interface Square { area: string; side: number }
export const areaOf = (shape: Circle | Square) => shape.area;
`;

const accessIn = (node: ts.Node): ts.Node | undefined =>
  ts.isPropertyAccessExpression(node) ? node : node.forEachChild(accessIn);

/** The declaration behind `shape.area`, once the checker has been asked about one of the two shapes. */
function declarationAfterAsking(shape: number) {
  const path = join(createProject({ "shapes.ts": SOURCE }), "shapes.ts");
  const program = ts.createProgram([path], { strict: true, types: [], lib: ["lib.es5.d.ts"] });
  const file = program.getSourceFile(path);
  const [asked, access] = [file?.statements[shape], file && accessIn(file)];
  if (!asked || !access) throw new Error("The source was not read");
  program.getTypeChecker().getTypeAtLocation(asked);
  return declarationOf(program, access)?.getText();
}

test("a member of a union has one declaration, whatever was asked before", () => {
  expect([0, 1].map(declarationAfterAsking)).toEqual(["area: number;", "area: number;"]);
});
