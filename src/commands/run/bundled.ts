import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const SCENARIO = /^(?:\.\/)?(?:spec\/(?:venues\/)?)?(\w[\w-]*)\/(?:scenarios\/)?(?:[\w-]+\/)?(\w[\w.@-]*?)(?:\.yaml)?$/;

function packageRoot(folder = dirname(fileURLToPath(import.meta.url))): string {
  return existsSync(join(folder, "package.json")) || dirname(folder) === folder ? folder : packageRoot(dirname(folder));
}

/** A path that names no file may name one of the package's scenarios, in full or as VENUE/NAME. */
export function orBundled(path: string): string {
  const [, venue, name] = SCENARIO.exec(path.replaceAll("\\", "/")) ?? [];
  if (venue === undefined || existsSync(path)) return path;
  const folder = join(packageRoot(), "spec", venue === "common" ? "" : "venues", venue, "scenarios");
  const files = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: "utf8" }) : [];
  const bundled = files.find((file) => basename(file) === `${name}.yaml`);
  return bundled === undefined ? path : join(folder, bundled);
}
