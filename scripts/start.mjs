// Lints the demo, whose findings are the point, or whatever follows `npm start --`.
import { spawnSync } from "node:child_process";
import { resolve } from "node:path";

const given = process.argv.slice(2);
const [args, cwd] = given.length > 0 ? [given, process.env.INIT_CWD] : [["demo", "--exit-zero"], undefined];

process.exitCode =
  spawnSync(process.execPath, [resolve("dist/cli.cjs"), ...args], { cwd, stdio: "inherit" }).status ?? 2;
