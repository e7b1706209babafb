import { createHash } from "node:crypto";
import { describe, expect, it } from "vitest";
import { findRulebook } from "../../src/registry.js";
import { renderBook } from "../../src/render/html/book.js";
import { renderPage } from "../../src/render/html/document.js";
import { storiesOf } from "../../src/render/page.js";
import { buy, HOSTILE_IDS, IEX_EXAMPLE, row, sequenceOf } from "./examples.js";

const textOf = (html) =>
  html
    .replace(/<(style|script|title)>.*?<\/\1>/gs, "")
    .replace(/<[^>]*>/g, " ")
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replace(/\s+/g, " ");

const failing = (clause) =>
  renderPage({
    verdict: "broken",
    headline: "It broke",
    stories: storiesOf(IEX_EXAMPLE, { findings: [{ at: 7, message: "A stayed", clause }] }),
  });

describe("the page", () => {
  it("opens with the verdict, then the clause with its citation and mark", async () => {
    expect(textOf(await failing("iex.reprice"))).toMatch(
      /^ ✗ Failed It broke IEX Rule 11\.190\(b\)\(7\)\(E\)\(i\) filing .*SR-IEX-2022-10.* At event 8 A stayed/,
    );
  });

  it("says at once that a reading is not the exchange's rule", async () => {
    const [header] = (await failing("iex.no-quote")).split("</header>");
    expect(textOf(header)).toContain("It is not the exchange's rule");
  });

  it("allows only its own style and script", async () => {
    const html = await failing("iex.reprice");
    const hash = (tag) =>
      createHash("sha256")
        .update(new RegExp(`<${tag}>(.*?)</${tag}>`, "s").exec(html)[1])
        .digest("base64");
    expect(html).toContain(
      `default-src 'none'; style-src 'sha256-${hash("style")}'; script-src 'sha256-${hash("script")}';`,
    );
  });

  it("lets no user's text become markup", async () => {
    const pageWith = (text) => {
      const sequence = sequenceOf("price-time", [buy(text, 1, "1.00", { account: text })]);
      const answers = [
        { reports: [{ type: "rejected", id: text, reason: text }], book: { bids: [row(text, 1, "2.00")], asks: [] } },
      ];
      const stories = storiesOf(sequence, {
        title: text,
        replay: text,
        beside: text,
        answers,
        findings: [{ at: 0, message: text }],
      });
      return renderPage({
        verdict: "broken",
        headline: text,
        notes: [text],
        facts: { [text]: text },
        stories: [...stories, ...stories],
      });
    };
    const tags = (html) => new Set(html.match(/<\/?\w+|\s[\w-]+="/g));
    const harmless = tags(await pageWith("plain"));
    for (const id of HOSTILE_IDS) {
      const html = await pageWith(id);
      expect(tags(html)).toEqual(harmless);
      expect(html.match(/<script/g)).toHaveLength(1);
      expect(html.replace(/[\n\t]/g, "")).not.toMatch(/[\p{Cc}\p{Cf}]/u);
    }
  });

  it("counts the clauses that were exercised, and names the others", async () => {
    const rulebook = findRulebook("iex");
    const html = await renderPage({
      verdict: "held",
      headline: "Fine",
      stories: [],
      coverage: { rulebook, counts: { "iex.reprice": 1234 } },
    });
    const [exercised, missed] = textOf(html).split("Never reached");
    expect(exercised).toContain(`1 of the ${rulebook.clauses.length} clauses`);
    expect(exercised).toMatch(/\(E\)\(i\) filing .* 1,234/);
    expect(missed).toContain("(E)(ii)");
  });

  it("shows findings first, and says how many stories it leaves out", async () => {
    const sequence = sequenceOf("price-time", [buy("a", 1, "1.00")]);
    const quiet = Array.from({ length: 22 }, () => storiesOf(sequence)).flat();
    const loud = storiesOf(sequence, { title: "the last", findings: [{ at: 0, message: "wrong" }] });
    const text = textOf(await renderPage({ verdict: "broken", headline: "Many", stories: [...quiet, ...loud] }));
    expect(text).toMatch(/On this page the last: wrong .* leaves out 3 more parts/);
  });
});

describe("a book beside another", () => {
  const excerpt = (rows) => ({
    bids: { rows: rows.map(([id, qty], index) => ({ ...row(id, qty, "1.00"), place: index + 1 })), total: rows.length },
    asks: { rows: [], total: 0 },
  });
  const marked = (own, other) =>
    [...textOf(renderBook(excerpt(own), excerpt(other)).source).matchAll(/≠ (\w)/g)].map(([, id]) => id);
  const [a, b, c] = [
    ["a", 1],
    ["b", 1],
    ["c", 1],
  ];

  it.each([
    ["nothing if they agree", [a, b], [a, b], []],
    ["a row that the other lacks, and not those behind it", [a, b, c], [b, c], ["a"]],
    ["a wrong size", [a, b], [a, ["b", 2]], ["b"]],
    ["rows in the wrong order", [a, b, c], [b, a, c], ["a", "b"]],
    ["a row given twice", [a, a], [a], ["a"]],
  ])("marks %s", (_, own, other, ids) => expect(marked(own, other)).toEqual(ids));
});
