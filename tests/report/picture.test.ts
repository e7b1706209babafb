import { describe, expect, it } from "vitest";
import { formatPrice, parsePrice } from "../../spec/model/price.js";
import { storiesOf } from "../../src/render/page.js";
import { momentsOf } from "../../src/render/picture/moments.js";
import { drawPicture } from "../../src/render/picture/picture.js";
import { pointsIn } from "../../src/render/picture/points.js";
import { signalsIn, timersIn } from "../../src/render/picture/spans.js";
import { tracksIn } from "../../src/render/picture/tracks.js";
import { away, buy, IEX_EXAMPLE, MS, row, STAIRCASE, sell, sequenceOf } from "./examples.js";

function read(sequence, options = {}) {
  const [story] = storiesOf(sequence, options);
  const moments = momentsOf(story, "expected");
  const { tracks } = tracksIn(story, moments);
  const path = (name) => {
    const track = tracks.find((candidate) => candidate.name === name);
    const stops = track.positions.map((here) =>
      here.map(({ price, stroke }) => `${formatPrice(price)} ${stroke}`).join(" + "),
    );
    return [...stops.filter((stop, index) => stop !== stops[index - 1]), ...(track.ending ? [track.ending] : [])];
  };
  return { story, moments, path };
}

describe("the picture", () => {
  it("tells the IEX example", () => {
    const { moments, path } = read(IEX_EXAMPLE);
    expect(path("A")).toEqual(["10.11 hidden", "10.09 hidden", "10.10 hidden"]);
    expect(path("B")).toEqual(["10.08 displayed"]);
    expect(path("C")).toEqual(["10.10 hidden", "10.09 hidden", "cancelled"]);
    expect(path("away bid")).toEqual(["10.10 quote", "10.09 quote", "10.10 quote"]);
    const times = ({ from, to }) => [moments[from].t, moments[to].t];
    expect(signalsIn(moments).map(times)).toEqual([[0, 2 * MS]]);
    expect(timersIn(moments).map((timer) => [timer.ids, times(timer)])).toEqual([
      [
        ["A", "C"],
        [0, 10 * MS],
      ],
    ]);
  });

  it("gives each drill-through step within one wait its own column", () => {
    const { moments, path } = read(STAIRCASE);
    expect(path("B")).toEqual(["1.10", "1.20", "1.30", "1.40", "1.45"].map((price) => `${price} displayed`));
    expect(moments.filter(({ timerFired }) => timerFired).map(({ t }) => t / MS)).toEqual([1000, 2000, 3000, 4000]);
  });

  it("draws a working price apart from a display price", () => {
    const { path } = read(sequenceOf("nyse-american@2023-10", [away("10.00", "10.05"), buy("A", 100, "10.07")]));
    expect(path("A")).toEqual(["10.05 hidden + 10.04 displayed"]);
  });

  it("draws a held stop at its stop price, and an order that never rests where it arrived", () => {
    const events = [buy("S", 5, undefined, { stopPrice: "11.00" }), sell("I", 5, "12.00", { tif: "ioc" })];
    const { path } = read(sequenceOf("price-time", events));
    expect([path("S"), path("I")]).toEqual([["11.00 held"], ["12.00 displayed", "cancelled"]]);
  });

  it("is no different in size for a microsecond than for six hours", () => {
    const size = (gap) => {
      const events = [buy("a", 1, "1.00"), buy("b", 1, "1.01", { t: 1000 }), sell("c", 2, "1.00", { t: 1000 + gap })];
      const { width, height } = drawPicture(read(sequenceOf("price-time", events)).story, "expected", 640);
      return [width, height];
    };
    expect(size(6 * 3600_000 * MS)).toEqual(size(1000));
  });

  it("stays small when one wait holds thousands of steps", () => {
    const events = [sell("offer", 1, "1.00"), buy("B", 5), { type: "clock", t: 3600_000 * MS }];
    expect(read(sequenceOf("edgx-options@2023-07", events)).moments.length).toBeLessThan(15);
  });

  it("marks what the engine did instead, only at a finding", () => {
    const sequence = sequenceOf("price-time", [buy("a", 5, "10.00")]);
    const answers = [{ reports: [], book: { bids: [row("a", 5, "9.99")], asks: [] } }];
    const points = (findings) => {
      const { story, moments } = read(sequence, { beside: "it", answers, findings });
      return pointsIn(story, moments);
    };
    expect(points([{ at: 0, message: "wrong" }])).toMatchObject([
      { kind: "departure", label: "a", price: parsePrice("9.99") },
    ]);
    expect(points([])).toEqual([]);
  });

  it("is left out when nothing has a price", () => {
    expect(drawPicture(read(sequenceOf("price-time", [{ type: "clock" }])).story, "expected", 640)).toBeUndefined();
  });
});
