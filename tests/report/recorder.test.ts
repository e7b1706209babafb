import { describe, expect, it, vi } from "vitest";
import { Engine } from "../../src/engine/engine.js";
import { Recorder, storiesOf } from "../../src/render/page.js";
import { buy, IEX_EXAMPLE, row, sell, sequenceOf } from "./examples.js";

const bids = (count: number) =>
  sequenceOf(
    "price-time",
    Array.from({ length: count }, (_, index) => buy(`b${index + 1}`, 10, "10.00")),
  );
const at = (...numbers: number[]) => numbers.map((number) => ({ at: number - 1, message: `at ${number}` }));
const extents = (stories) => stories.map(({ frames }) => [frames[0].number, frames.at(-1).number]);

describe("the recorder", () => {
  it("shows a short sequence whole, with its clauses and books", () => {
    const [story, ...others] = storiesOf(IEX_EXAMPLE);
    expect(others).toEqual([]);
    expect(story.frames.map((frame) => frame.event)).toEqual(IEX_EXAMPLE.events);
    const last = story.frames.at(-1).expected;
    expect(last.clauses).toEqual(expect.arrayContaining(["iex.reprice", "iex.cancel"]));
    expect(last.book.bids.rows.map(({ id }) => id)).toEqual(["A", "B"]);
  });

  it("shows a window around each finding of a long stream, and joins those that touch", () => {
    const stories = storiesOf(bids(1000), { findings: at(2, 300, 310, 1000) });
    expect(extents(stories)).toEqual([
      [1, 5],
      [288, 313],
      [988, 1000],
    ]);
    expect(stories[1].opening.book.bids.total).toBe(287);
    expect(stories[1].frames.filter((frame) => frame.findings.length).map((frame) => frame.number)).toEqual([300, 310]);
  });

  it("shows the end of a long stream that has no finding", () => {
    expect(extents(storiesOf(bids(101)))).toEqual([[72, 101]]);
    expect(extents(storiesOf(bids(100)))).toEqual([[1, 100]]);
  });

  it("looks at the book only for the events that it shows", () => {
    const looks = vi.spyOn(Engine.prototype, "book");
    storiesOf(bids(5000), { findings: at(4000) });
    expect(looks).toHaveBeenCalledTimes(1 + 16);
    looks.mockRestore();
  });

  it("keeps the top of a deep book, and the place where two books part", () => {
    const sequence = bids(500);
    const rows = sequence.events.map((_, index) => row(`b${index + 1}`, index === 249 ? 9 : 10, "10.00"));
    const answers = sequence.events.map((_, index) => ({
      reports: [],
      book: index === 499 ? { bids: rows, asks: [] } : undefined,
    }));
    const { expected, actual } = storiesOf(sequence, { beside: "it", answers, findings: at(500) })[0].frames.at(-1);
    expect(expected.book.bids.rows.length).toBeLessThan(30);
    expect(expected.book.bids.rows).toContainEqual({ ...row("b250", 10, "10.00"), place: 250 });
    expect(actual.book.bids.rows).toContainEqual({ ...row("b250", 9, "10.00"), place: 250 });
    expect(actual.book.bids.rows[0].place).toBe(1);
  });

  it("bounds the reports of one event, and keeps the last", () => {
    const { start, events } = bids(250);
    const sweep = sequenceOf("price-time", [sell("s", 2501, "10.00", { tif: "ioc" })]).events;
    const { expected } = storiesOf({ start, events: [...events, ...sweep] })[0].frames.at(-1);
    expect([expected.reports.length, expected.reportsLeftOut]).toEqual([200, 51]);
    expect(expected.reports.at(-1)).toMatchObject({ type: "cancelled", id: "s", qty: 1 });
  });

  it("plays a second rulebook beside the first", () => {
    const beside = { ...IEX_EXAMPLE.start, rulebook: "iex@2022-10" };
    const { expected, actual } = storiesOf(IEX_EXAMPLE, { beside })[0].frames[1];
    expect([expected.reports[0].type, actual.reports[0].type]).toEqual(["resting", "rejected"]);
  });

  it("opens with a snapshot, and expects nothing once a log has departed", () => {
    const { start, events } = sequenceOf("price-time", [sell("s", 4, "10.00"), sell("t", 4, "10.00")]);
    const recorder = new Recorder(start, { beside: "the log" });
    recorder.restore({ bids: [row("old", 10, "10.00")], asks: [] });
    recorder.add(events[0], { line: 3, reports: [] });
    recorder.stopExpecting();
    recorder.add(events[1], { line: 4, reports: [] });
    const [first, second] = recorder.stories()[0].frames;
    expect(first.expected.reports).toMatchObject([{ type: "trade", buy: "old", sell: "s", qty: 4 }]);
    expect(second).toMatchObject({ line: 4, expected: undefined, actual: { reports: [] } });
  });
});
