import type { Price } from "../../../spec/model/price.js";
import type { Side } from "../../../spec/model/side.js";
import { idsIn } from "../../protocol/given.js";
import type { Story } from "../story.js";
import type { Moment } from "./moments.js";
import type { Position, Stroke } from "./standing.js";

const MAX_ORDERS = 14;

export type Ending = "filled" | "cancelled" | "rejected";

/** One line of the picture: a quote, a band, or one life of an order. */
export interface Track {
  readonly name: string;
  /** Only for an order: its side, and its number among the orders drawn. */
  readonly order?: { readonly side: Side | undefined; readonly index: number };
  /** The index of the moment at which it begins. */
  readonly from: number;
  /** Where it stands at that moment and at each later one. */
  readonly positions: (readonly Position[])[];
  /** How it ends, at the moment after its last position. One that never rested ends where it begins. */
  ending?: Ending | undefined;
  readonly neverRested?: boolean;
}

function tracksOf(name: string, series: readonly (readonly Position[])[], order?: Track["order"]): Track[] {
  const tracks: Track[] = [];
  series.forEach((positions, from) => {
    if (positions.length === 0) return;
    if (!series[from - 1]?.length) tracks.push({ name, order, from, positions: [] });
    tracks.at(-1)?.positions.push(positions);
  });
  return tracks;
}

function marketTracks(moments: readonly Moment[]): Track[] {
  const line = (name: string, stroke: Stroke, priceAt: (moment: Moment) => Price | null | undefined): Track[] =>
    tracksOf(
      name,
      moments.map(priceAt).map((price) => (price ? [{ price, stroke }] : [])),
    );
  const away = ({ updates }: Moment) => updates.find((event) => event.type === "away");
  const bands = ({ updates }: Moment) => updates.find((event) => event.type === "bands");
  return [
    ...line("upper band", "band", (moment) => bands(moment)?.upper),
    ...line("away offer", "quote", (moment) => away(moment)?.ask),
    ...line("away bid", "quote", (moment) => away(moment)?.bid),
    ...line("lower band", "band", (moment) => bands(moment)?.lower),
  ];
}

/** The last thing that the reports say of an order which is no longer live. */
export function endingOf(id: string, reports: Moment["reports"]): Ending | undefined {
  const last = reports.findLast((report) => idsIn(report).includes(id))?.type;
  return last === "trade" ? "filled" : last === "cancelled" || last === "rejected" ? last : undefined;
}

function orderTracks(id: string, index: number, moments: readonly Moment[]): Track[] {
  const sideAt = (moment: Moment | undefined) => moment?.orders?.find(({ terms }) => terms.id === id)?.terms.side;
  const series = moments.map((moment) => moment.standings.get(id)?.positions ?? []);
  const rested = tracksOf(id, series).map((track): Track => {
    const end = moments[track.from + track.positions.length];
    const side = moments.slice(track.from).map(sideAt).find(Boolean);
    const ending = end && !end.standings.has(id) ? endingOf(id, end.reports) : undefined;
    return { ...track, order: { side, index }, ending };
  });
  const neverRested = moments.flatMap(({ event, standings, reports, orders }, from): Track[] => {
    if (event?.type !== "order" || event.id !== id || standings.has(id)) return [];
    const traded = reports.findLast((report) => report.type === "trade" && idsIn(report).includes(id));
    const price = event.price ?? (traded?.type === "trade" ? traded.price : undefined);
    if (price === undefined) return [];
    // Without the reference's word, a trade does not show that the order is done.
    const [order, ending] = [{ side: event.side, index }, orders && endingOf(id, reports)];
    return [{ name: id, order, from, positions: [[{ price, stroke: "displayed" }]], ending, neverRested: true }];
  });
  return [...rested, ...neverRested];
}

/** The orders that a story names, those of its findings first. */
function ordersIn(story: Story): string[] {
  const frames = story.frames.toSorted((a, b) => b.findings.length - a.findings.length);
  const items = frames.flatMap(({ event, expected, actual }) => [
    event,
    ...(expected?.reports ?? []),
    ...(actual?.reports ?? []),
  ]);
  return [...new Set(items.flatMap(idsIn))];
}

export function tracksIn(story: Story, moments: readonly Moment[]): { tracks: Track[]; ordersLeftOut: number } {
  const orders = ordersIn(story);
  return {
    tracks: [
      ...marketTracks(moments),
      ...orders.slice(0, MAX_ORDERS).flatMap((id, index) => orderTracks(id, index, moments)),
    ],
    ordersLeftOut: Math.max(0, orders.length - MAX_ORDERS),
  };
}
