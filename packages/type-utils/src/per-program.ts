import type ts from "typescript";

/** Makes one value for each program, on first use, and lets it go with the program. */
export function perProgram<T extends object>(create: (program: ts.Program) => T): (program: ts.Program) => T {
  const values = new WeakMap<ts.Program, T>();
  return (program) => {
    let value = values.get(program);
    if (!value) values.set(program, (value = create(program)));
    return value;
  };
}
