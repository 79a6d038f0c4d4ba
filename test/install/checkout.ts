import { cpSync, existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../fixture-runner/load.ts";
import { succeed } from "../support/run.ts";

/** A repository that holds what a commit of the working tree would, and nothing that is built or installed. */
export async function copyCheckout(folder: string): Promise<string> {
  const listed = await succeed(ROOT, "git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const path of listed.split("\0")) {
    if (path && existsSync(join(ROOT, path))) cpSync(join(ROOT, path), join(folder, path));
  }
  await succeed(folder, "git", ["init", "--quiet"]);
  await succeed(folder, "git", ["add", "--all"]);
  const settings = ["-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgSign=false"];
  await succeed(folder, "git", [...settings, "commit", "--quiet", "--no-verify", "--message", "Snapshot"]);
  return folder;
}

/** Packs a copy, since packing builds again, and other tests are running what is built here. */
export async function packTarball(folder: string): Promise<string> {
  await copyCheckout(folder);
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), "junction");
  return join(folder, (await succeed(folder, "npm", ["pack", "--silent"])).trim());
}

export async function npmInstall(folder: string, ...packages: string[]): Promise<void> {
  await succeed(folder, "npm", ["install", "--save-dev", "--no-audit", "--no-fund", "--prefer-offline", ...packages]);
}
