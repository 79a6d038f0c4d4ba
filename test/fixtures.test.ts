import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { type Fixture, loadProjects } from "./fixture-runner/load.ts";
import { type Outcome, runProject } from "./fixture-runner/run.ts";

for (const project of loadProjects()) {
  describe(project.name, () => {
    let outcomes: Map<Fixture, Outcome> | undefined;

    for (const fixture of project.fixtures) {
      test(fixture.name, async () => {
        outcomes ??= runProject(project);
        const outcome = outcomes.get(fixture);
        expect(outcome?.problems).toEqual([]);
        const snapshotPath = join(project.directory, "__snapshots__", `${fixture.name}.txt`);
        if (outcome?.snapshot || existsSync(snapshotPath))
          await expect(outcome?.snapshot).toMatchFileSnapshot(snapshotPath);
      });
    }
  });
}
