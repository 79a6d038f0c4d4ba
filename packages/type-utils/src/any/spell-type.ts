import { isIntersectionType, isObjectType, isUnionType, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { isAny } from "./any-types.ts";
import { typeArgumentsOf } from "./contents.ts";
import { isNullishType } from "./known-types.ts";
import { nameInScope, type TypeImport } from "./name-in-scope.ts";

/** Types as source text, and the imports that the text needs. */
export interface Spelling {
  readonly text: string;
  readonly imports: readonly TypeImport[];
}

const MOST_TYPES_SPELLED = 60;
const KEYWORD_OR_LITERAL =
  ts.TypeFlags.Unknown |
  ts.TypeFlags.Never |
  ts.TypeFlags.VoidLike |
  ts.TypeFlags.Null |
  ts.TypeFlags.NonPrimitive |
  ts.TypeFlags.ESSymbol |
  ts.TypeFlags.StringLike |
  ts.TypeFlags.NumberLike |
  ts.TypeFlags.BigIntLike |
  ts.TypeFlags.BooleanLike;

/** The union of the types as it must be written at `location`. Undefined when it cannot be written there. */
export function spellTypes(program: ts.Program, types: readonly ts.Type[], location: ts.Node): Spelling | undefined {
  const imports: TypeImport[] = [];
  const text = new Speller(program, (symbol) => {
    const name = nameInScope(program, symbol, location);
    if (name?.needs) imports.push(name.needs);
    return name?.text;
  }).union(types);
  return text === undefined ? undefined : { text, imports };
}

/** The union of the types for a message, in outline if it is too intricate to spell. */
export function describeTypes(program: ts.Program, types: readonly ts.Type[]): string {
  const nameOf = (symbol: ts.Symbol) => ts.getNameOfDeclaration(symbol.declarations?.[0])?.getText() ?? symbol.name;
  const outline = (type: ts.Type) => {
    const symbol = type.aliasSymbol ?? type.getSymbol();
    if (symbol && !symbol.name.startsWith("__")) return nameOf(symbol);
    const names = isObjectType(type) ? type.getProperties().map(nameOf) : [];
    return names.length > 0 ? `{ ${names.join(", ")} }` : program.getTypeChecker().typeToString(type);
  };
  const outlines = () =>
    new Set(types.flatMap((type) => (type.aliasSymbol ? type : unionConstituents(type))).map(outline));
  return new Speller(program, nameOf).union(types) ?? [...outlines()].sort().join(" | ");
}

/** `T[]`, with the parentheses that a union or a function needs. */
export function arrayOf(element: string): string {
  let outer = element;
  for (let last = ""; last !== outer;) [last, outer] = [outer, outer.replace(/<[^<>]*>|\{[^{}]*\}|\[[^[\]]*\]/g, "")];
  return outer.includes(" ") ? `(${element})[]` : `${element}[]`;
}

export function propertyKeyOf(name: string): string {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) ? name : JSON.stringify(name);
}

/** The compiler's printer orders a union by when it first met each member, so its text depends on file order. */
class Speller {
  private budget = MOST_TYPES_SPELLED;
  private readonly checker: ts.TypeChecker;

  constructor(
    private readonly program: ts.Program,
    private readonly nameOf: (symbol: ts.Symbol) => string | undefined,
  ) {
    this.checker = program.getTypeChecker();
  }

  union(types: readonly ts.Type[]): string | undefined {
    const members = types.flatMap((type) => (isUnionType(type) && !this.hasName(type) ? type.types : [type]));
    const known = this.all(members.filter((member) => !isNullishType(member)));
    const nullish = this.all(members.filter(isNullishType));
    if (!known || !nullish) return undefined;
    const texts = new Set([...known.sort(), ...nullish.sort()]);
    const isBoolean = texts.has("true") && texts.has("false");
    const merged = [
      ...new Set([...texts].map((text) => (isBoolean && /^(true|false)$/.test(text) ? "boolean" : text))),
    ];
    return merged.map((text) => (merged.length > 1 && /^\(.*=>/.test(text) ? `(${text})` : text)).join(" | ");
  }

  private hasName(type: ts.Type): boolean {
    const symbol = type.aliasSymbol ?? (type.flags & ts.TypeFlags.EnumLike ? type.getSymbol() : undefined);
    return symbol !== undefined && this.nameOf(symbol) !== undefined;
  }

  private all(types: readonly ts.Type[]): string[] | undefined {
    const texts = types.map((type) => this.spell(type));
    return texts.every((text) => text !== undefined) ? texts : undefined;
  }

  private named(symbol: ts.Symbol | undefined, typeArguments: readonly ts.Type[] = []): string | undefined {
    const name = symbol && this.nameOf(symbol);
    const inner = name === undefined ? undefined : this.all(typeArguments);
    return inner && (inner.length > 0 ? `${name ?? ""}<${inner.join(", ")}>` : name);
  }

  private spell(type: ts.Type): string | undefined {
    if (this.budget-- <= 0) return undefined;
    // An unresolved type keeps the name that it was written with, which means nothing elsewhere.
    if (isAny(type)) return "any";
    const alias = this.named(type.aliasSymbol, type.aliasTypeArguments);
    if (alias) return alias;
    if (type.flags & (ts.TypeFlags.EnumLike | ts.TypeFlags.TypeParameter)) return this.symbolic(type);
    if (isUnionType(type)) return this.union(type.types);
    if (isIntersectionType(type)) return this.all(type.types)?.join(" & ");
    if (type.flags & KEYWORD_OR_LITERAL) return this.checker.typeToString(type);
    return isObjectType(type) ? this.object(type) : undefined;
  }

  private symbolic(type: ts.Type): string | undefined {
    const isThis = type.isTypeParameter() && !(type.symbol.flags & ts.SymbolFlags.TypeParameter);
    return isThis ? "this" : this.named(type.getSymbol());
  }

  private object(type: ts.ObjectType): string | undefined {
    const inner = typeArgumentsOf(this.program, type);
    if (this.checker.isTupleType(type)) {
      const { combinedFlags, readonly } = (type as ts.TupleTypeReference).target;
      const elements = combinedFlags & ~ts.ElementFlags.Required ? undefined : this.all(inner);
      return elements && `${readonly ? "readonly " : ""}[${elements.join(", ")}]`;
    }
    if (this.checker.isArrayType(type)) {
      // `[]` is a list of `never`, which would take no item.
      const element = this.all(inner)?.[0]?.replace(/^never$/, "unknown");
      return element && (type.symbol.name === "Array" ? "" : "readonly ") + arrayOf(element);
    }
    if (type.objectFlags & (ts.ObjectFlags.ClassOrInterface | ts.ObjectFlags.Reference)) {
      return this.named(type.symbol, inner);
    }
    if (type.getConstructSignatures().length > 0) {
      const name = type.symbol.flags & ts.SymbolFlags.Class ? this.named(type.symbol) : undefined;
      return name && `typeof ${name}`;
    }
    const [signature, ...overloads] = type.getCallSignatures();
    if (!signature) return this.literal(type);
    return overloads.length > 0 || signature.typeParameters ? undefined : this.signature(signature);
  }

  private literal(type: ts.ObjectType): string | undefined {
    const properties = type.getProperties();
    const indexes = this.checker.getIndexInfosOfType(type);
    if (properties.some(({ name }) => name.startsWith("__@"))) return undefined;
    const keys = [
      ...properties.map(({ name, flags }) => propertyKeyOf(name) + (flags & ts.SymbolFlags.Optional ? "?" : "")),
      ...indexes.map(({ keyType }) => `[key: ${this.checker.typeToString(keyType)}]`),
    ];
    const values = this.all([
      ...properties.map((property) => this.checker.getTypeOfSymbol(property)),
      ...indexes.map((index) => index.type),
    ]);
    if (keys.length === 0) return "object";
    return values && `{ ${keys.map((key, index) => `${key}: ${values[index] ?? ""}`).join("; ")} }`;
  }

  private signature(signature: ts.Signature): string | undefined {
    const types = this.all(signature.parameters.map((parameter) => this.checker.getTypeOfSymbol(parameter)));
    const result = this.spell(signature.getReturnType());
    if (!types || !result) return undefined;
    const parameters = signature.parameters.map(({ name, valueDeclaration }, index) => {
      const declaration = valueDeclaration && ts.isParameter(valueDeclaration) ? valueDeclaration : undefined;
      const mark = declaration && this.checker.isOptionalParameter(declaration) ? "?" : "";
      return `${declaration?.dotDotDotToken ? "..." : ""}${name}${mark}: ${types[index] ?? ""}`;
    });
    return `(${parameters.join(", ")}) => ${result}`;
  }
}
