import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const SCENARIO = /^(?:\.\/)?(?:spec\/(?:venues\/)?)?(\w[\w-]*)\/(?:scenarios\/)?(\w[\w.@-]*?)(?:\.yaml)?$/;

function packageRoot(folder = dirname(fileURLToPath(import.meta.url))): string {
  return existsSync(join(folder, "package.json")) || dirname(folder) === folder ? folder : packageRoot(dirname(folder));
}

/** A path that names no file may name one of the package's scenarios, in full or as VENUE/NAME. */
export function orBundled(path: string): string {
  const [, venue, name] = SCENARIO.exec(path.replaceAll("\\", "/")) ?? [];
  if (venue === undefined || existsSync(path)) return path;
  const bundled = join(packageRoot(), "spec", venue === "common" ? "" : "venues", venue, "scenarios", `${name}.yaml`);
  return existsSync(bundled) ? bundled : path;
}
