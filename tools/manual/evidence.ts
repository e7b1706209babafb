import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { playScenario } from "../play-scenario.js";

export interface PlayedScenario {
  /** From the top of the repository, with forward slashes. */
  readonly path: string;
  readonly name: string;
  readonly reached: ReadonlySet<string>;
  /** The clauses that it names, and so is about. */
  readonly named: ReadonlySet<string>;
}

/** Plays each of a family's scenarios, so that the manual says what they really reach. */
export function scenariosOf(root: string, family: string): PlayedScenario[] {
  const folder = `spec/${family === "common" ? family : `venues/${family}`}/scenarios`;
  return readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".yaml"))
    .sort()
    .map((file) => {
      const path = `${folder}/${file}`;
      const text = readFileSync(join(root, path), "utf8");
      const named = new Set(text.match(/[a-z-]+\.[a-z-]+/g));
      return { path, name: file.replace(/\.yaml$/, ""), reached: playScenario(text, path).clauses, named };
    });
}
