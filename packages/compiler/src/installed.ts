// The build puts this module in the place of `typescript`, for the bundles that run on the project's own compiler.
import ts from "typescript";

const [major = 0, minor = 0] = ts.version.split(".").map(Number);

if (major >= 7) {
  throw new Error(
    `Watertight needs the compiler API that TypeScript ${ts.version} no longer has. Install TypeScript 6 side by side, and \`tsc\` stays on 7: npm install --save-dev typescript@npm:@typescript/typescript6 @typescript/native@npm:typescript@7`,
  );
}
if (major < 5 || (major === 5 && minor < 5)) {
  throw new Error(`Watertight needs TypeScript 5.5 or later, and this project has ${ts.version}.`);
}

// The compiler exports getters, which cost a call on every `ts.isIdentifier`. A copy holds the values.
export default { ...ts };
