import { createHash } from "node:crypto";
import { basename } from "node:path";
import { scopeOf } from "./syntax.mjs";

/** @import ts from "typescript" */
/** @import { Kind, Site } from "./kind.mjs" */

/** @typedef {Site & { kind: Kind, scope: ts.Node }} Plant */

/**
 * By a hash of each place, so that a site keeps its rank when others come and go.
 * @param {Site[]} sites
 * @param {string} seed
 */
function shuffle(sites, seed) {
  const ranked = sites.map((site) => {
    const place = `${seed} ${basename(site.node.getSourceFile().fileName)} ${site.node.pos}`;
    return { site, rank: createHash("sha256").update(place).digest().readUInt32BE() };
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ site }) => site);
}

/**
 * @param {ts.Node} a
 * @param {ts.Node} b
 */
function overlap(a, b) {
  return a.pos < b.end && b.pos < a.end && a.getSourceFile() === b.getSourceFile();
}

/**
 * As many plants as fit in one copy, at most one to a function, so that each report has one cause.
 * @param {ts.Program} program
 * @param {Kind[]} kinds
 * @param {string} seed
 */
export function choosePlants(program, kinds, seed) {
  /** @type {Plant[]} */
  const plants = [];
  for (const kind of kinds) {
    for (const site of shuffle(kind.sitesIn(program), seed)) {
      const scope = scopeOf(site.node);
      const isTaken = plants.some(
        (other) => overlap(other.scope, scope) || (site.subject !== undefined && other.subject === site.subject),
      );
      if (!isTaken) plants.push({ ...site, kind, scope });
    }
  }
  return plants;
}
