/**
 * What a terminal or a CI log would act on rather than show: control characters, the marks that reorder text, and the
 * bracket of `##[`, which opens a command to a CI runner anywhere in a line.
 */
const ACTIVE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]|(?<=##(?:vso)?)\[/gu;

function escape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Text from a source file or its name, as one line that can only be read. */
export function printable(text: string): string {
  return text.replace(ACTIVE, escape);
}

/** The escapes are JSON's own, so parsing gives back the very same strings. */
export function printableJson(value: unknown, indent?: number): string {
  return `${JSON.stringify(value, undefined, indent).split("\n").map(printable).join("\n")}\n`;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
