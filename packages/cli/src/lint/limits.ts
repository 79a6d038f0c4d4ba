import ts from "typescript";

const LARGEST_FILE_MEGABYTES = 16;
const DEEPEST_NESTING = 5000;

export const TOO_DEEP = `Not checked: its syntax nests more than ${DEEPEST_NESTING} levels deep.`;

export function sizeRefusal(bytes: number): string | undefined {
  if (bytes <= LARGEST_FILE_MEGABYTES * 2 ** 20) return undefined;
  return `Not checked: the file is larger than ${LARGEST_FILE_MEGABYTES} MB.`;
}

export function nestsTooDeep(node: ts.Node, depth = 0): boolean {
  return depth > DEEPEST_NESTING || (ts.forEachChild(node, (child) => nestsTooDeep(child, depth + 1)) ?? false);
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes("call stack");
}
