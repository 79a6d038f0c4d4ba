/** Methods that change the array, map or set that they are called on. Matched by name, since a false match only loses facts. */
export const MUTATING_METHODS: ReadonlySet<string> = new Set(
  "push pop shift unshift splice sort reverse fill copyWithin set add delete clear".split(" "),
);

/** Those of them that put something in. */
export const ADDING_METHODS: ReadonlySet<string> = new Set(["push", "unshift", "set", "add"]);
