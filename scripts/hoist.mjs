// The compiler's namespace and its enums are too large for the engine to treat their members as constants, and looking
// one up for every test of a node's kind takes about a twelfth of the analysis. So a bundle reads each member once.

/** The statement in which a stand-in for `typescript` copies the compiler. */
const COPY = /^\s*(?:var )?(\w+_default) = \{ \.\.\.[\w.]+ \};$/m;

/** @param {string} bundle */
export function hoistCompilerMembers(bundle) {
  const [statement, compiler] = COPY.exec(bundle) ?? [];
  if (!statement || !compiler) return bundle;
  /** @type {Map<string, string>} */
  const members = new Map();
  const member = new RegExp(String.raw`\b${compiler}\.((?:SyntaxKind|\w+Flags)\.\w+|is[A-Z]\w*|forEachChild)\b`, "g");
  const body = bundle.replace(member, (access, /** @type {string} */ path) => {
    const name = `ts$${path.replace(".", "$")}`;
    members.set(name, access);
    return name;
  });
  if (members.size === 0) return bundle;
  const reads = [...members].map(([name, access]) => `\n${name} = ${access};`).join("");
  return `${body.replace(statement, () => statement + reads)}var ${[...members.keys()].join(", ")};\n`;
}
