import { configsAbove, fallbackOptions } from "@watertight/compiler";
import ts from "typescript";
import { isWithin } from "../paths.ts";
import { UserError } from "../user-error.ts";
import { canLoad, filesReachedBy } from "./imported-files.ts";
import type { Job, Project } from "./job.ts";
import { Projects } from "./projects.ts";
import { scopeOf, SOURCE_FILE, type Scope } from "./scope.ts";

const DECLARATIONS = /\.d\.[cm]?ts$/;

/** Gives every file to one project, however many include it and by however many links it is reached. */
class Owners {
  readonly #byRealPath = new Map<string, { path: string; project: Project }>();

  has = (path: string): boolean => this.#byRealPath.has(realPathOf(path));

  /** Whether its project takes in the folder that it is in, and not just this one file from there. */
  isTakenWithFolder = (path: string): boolean => {
    const project = this.#byRealPath.get(realPathOf(path))?.project;
    if (!project) return false;
    const isSearchedFor = (file: string): boolean => project.searched.some((folder) => isWithin(folder, file));
    const listsOnlyEntries = !project.rootNames.some((file) => !DECLARATIONS.test(file) && isSearchedFor(file));
    return listsOnlyEntries || (isSearchedFor(path) && project.rootNames.includes(path));
  };

  /** The first project to offer wins, unless a later one has its tsconfig nearer above the file. */
  offer(path: string, project: Project): void {
    const realPath = realPathOf(path);
    const nearness = ({ folder }: Project) => (isWithin(folder, realPath) ? folder.length : 0);
    const owner = this.#byRealPath.get(realPath);
    const isBetter =
      !owner || nearness(project) > nearness(owner.project) || (project === owner.project && path === realPath);
    if (isBetter) this.#byRealPath.set(realPath, { path, project });
  }

  jobs(): Job[] {
    const filesByProject = new Map<Project, string[]>();
    for (const { path, project } of [...this.#byRealPath.values()].sort((a, b) => (a.path < b.path ? -1 : 1))) {
      const files = filesByProject.get(project) ?? [];
      filesByProject.set(project, files);
      files.push(path);
    }
    return [...filesByProject].map(([project, files]) => ({ project, files }));
  }
}

const realPathOf = (path: string) => ts.sys.realpath?.(path) ?? path;

/** Works out which files the paths stand for, and in which project each is linted, without building a program. */
export function planJobs(paths: readonly string[], ignore: readonly string[]): Job[] {
  const tsconfigs = new Projects();
  const scopes = paths.map((path) => scopeOf(path, ignore));
  const owners = new Owners();

  for (const scope of scopes) {
    for (const project of tsconfigs.reachedFrom(scope.configs)) {
      for (const path of project.rootNames)
        if (SOURCE_FILE.test(path) && scope.wants(path)) owners.offer(path, project);
    }
  }
  // Declarations that no tsconfig lists are mostly build output, and not worth a scan of every import.
  const leftOver = scopes
    .flatMap(({ sources }) => sources)
    .filter((path) => !DECLARATIONS.test(path) && !owners.has(path));
  for (const project of tsconfigs.reachedFrom(scopes.flatMap(({ configs }) => configs))) {
    const candidates = leftOver.filter((path) => canLoad(project, path));
    if (candidates.length === 0) continue;
    const reached = filesReachedBy(project);
    for (const path of candidates) if (reached.has(path)) owners.offer(path, project);
  }
  offerStrays(scopes, owners);

  const jobs = owners.jobs();
  // A path whose sources are all left out would pass unseen beside one that has files.
  const isLeftOut = ({ sources, configs }: Scope): boolean => {
    const projects = tsconfigs.reachedFrom(configs);
    const couldBeLinted = (path: string): boolean =>
      !DECLARATIONS.test(path) && projects.some((project) => canLoad(project, path));
    return (
      projects.every(({ rootNames }) => !rootNames.length) && sources.some(couldBeLinted) && !sources.some(owners.has)
    );
  };
  const empty = paths.filter((_, index) => jobs.length === 0 || (scopes[index] && isLeftOut(scopes[index])));
  if (empty.length > 0) {
    const places = empty.map((path) => `"${path}"`).join(", ");
    const reason = ignore.length > 0 ? " that --ignore does not cover" : "";
    throw new UserError(
      `No files to lint: ${places} has no TypeScript or JavaScript${reason}, or its tsconfig includes none.`,
    );
  }
  return jobs;
}

/** Files that no tsconfig includes make up one project for each nearest tsconfig, and one where there is none. */
function offerStrays(scopes: readonly Scope[], owners: Owners): void {
  const byNearestConfig = new Map<string | undefined, Project & { rootNames: string[] }>();
  for (const { folder, strays } of scopes) {
    const [nearest] = configsAbove(folder);
    for (const path of strays(owners.isTakenWithFolder).filter((stray) => !owners.has(stray))) {
      const project = byNearestConfig.get(nearest) ?? {
        folder,
        rootNames: [],
        searched: [],
        options: fallbackOptions(nearest),
        references: [],
      };
      byNearestConfig.set(nearest, project);
      project.rootNames.push(path);
      owners.offer(path, project);
    }
  }
}
