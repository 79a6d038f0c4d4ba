import type ts from "typescript";

/**
 * The compiler of the editor or the build. Its enum values may differ from those of the project's, so all code that
 * looks at its nodes must use this copy, and must not load before the entry has set it.
 */
export const lent: { compiler?: typeof ts } = {};
