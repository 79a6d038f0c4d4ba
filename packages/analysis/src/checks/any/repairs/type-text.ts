import { arrayOf, propertyKeyOf } from "@watertight/type-utils";
import type ts from "typescript";
import type { Loss } from "../meetings/loss.ts";
import { ARRAY, type Container, type Part } from "../meetings/meeting.ts";

/** `Map<string, Card[]>` from `Card` and the containers around it. */
export function inContainers(
  content: string,
  containers: readonly Container[],
  spellKey: (key: ts.Type) => string,
): string {
  return containers.reduceRight((inner, container) => {
    if (container === ARRAY) return arrayOf(inner);
    const { name, key } = container;
    return key ? `${name}<${key === "string" ? key : spellKey(key)}, ${inner}>` : `${name}<${inner}>`;
  }, content);
}

/** The text of the lost type: the union of the victims, or for a merge their intersection. */
export function joinVictims({ meeting, victims }: Loss, spell: (parts: readonly Part[]) => string): string {
  if (!meeting.isMerge) return spell(victims);
  const isCovered = ({ type }: Part): boolean => victims.some((other) => other.type === type && !other.isOptional);
  const wholes = victims
    .filter(({ property }) => property === undefined)
    .map((part) => (isCovered(part) ? spell([part]) : `Partial<${spell([part])}>`));
  const properties = new Map(
    victims.flatMap((part) => (part.property === undefined ? [] : [[part.property, part] as const])),
  );
  const members = [...properties].map(([name, part]) => `${propertyKeyOf(name)}: ${spell([part])}`);
  const texts = [...new Set(wholes), ...(members.length > 0 ? [`{ ${members.join("; ")} }`] : [])];
  return texts
    .map((text) => (texts.length > 1 && !text.startsWith("{") && text.includes(" | ") ? `(${text})` : text))
    .join(" & ");
}
