import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { RULEBOOKS } from "../../src/registry.js";
import { manualFiles } from "../../tools/manual/files.js";

const files = await manualFiles(".");

describe("the generated manual", () => {
  it("is up to date: if not, run `npm run docs`", () => {
    const onDisk = (path) => existsSync(path) && readFileSync(path, "utf8");
    expect([...files].filter(([path, text]) => onDisk(path) !== text).map(([path]) => path)).toEqual([]);
  });

  it("has each clause on its venue's page, and each reading on the page of readings", () => {
    const [unsettled, settled] = files.get("docs/reference/readings.md").split("## Readings that");
    for (const { family, clauses } of RULEBOOKS) {
      for (const clause of clauses) {
        expect(files.get(`docs/reference/${family}.md`)).toContain(`\`${clause.id}\`<br>${clause.statement}`);
        if (clause.mark === "reading") expect(clause.unsettled ? unsettled : settled).toContain(`\`${clause.id}\``);
      }
    }
    expect(unsettled + settled).not.toContain("`iex.reprice`");
  });

  it("links only to files that exist", () => {
    const links = [...files].flatMap(([path, text]) =>
      [...text.matchAll(/\]\(([^)#]+)/g)].map(([, link]) => join(dirname(path), link)),
    );
    expect(links.length).toBeGreaterThan(RULEBOOKS.length);
    expect(links.filter((link) => !existsSync(link))).toEqual([]);
  });
});
