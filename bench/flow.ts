import { Random } from "../properties/arbitraries/random.js";

export type FlowEvent =
  | { type: "order"; t: number; id: string; side: "buy" | "sell"; qty: number; price: string }
  | { type: "cancel"; t: number; id: string };

export const START = { type: "start", rulebook: "price-time" } as const;

/** How far behind the middle a passive order rests, in cents: mostly close, with a long tail. */
const distance = (random: Random): number =>
  1 + Math.min(500, Math.floor(-12 * Math.log(random.between(1, 1e9) / 1e9)));

/**
 * A seeded price-time flow: limit orders round a wandering price, one in ten of them marketable. Once `depth` orders
 * have been sent, each new one is followed by the cancel of a random earlier one, filled or not.
 */
export function* flow(events: number, depth: number): Generator<FlowEvent> {
  const random = new Random(1);
  const sent: string[] = [];
  let middle = 10_000;
  for (let count = 0; count < events; count++) {
    const t = count * 1000;
    if (sent.length > depth) {
      const index = random.between(0, sent.length - 1);
      const id = sent[index] as string;
      sent[index] = sent.at(-1) as string;
      sent.pop();
      yield { type: "cancel", t, id };
      continue;
    }
    if (random.chance(0.01)) middle = Math.max(1000, middle + random.pick([-1, 1]));
    const side = random.pick(["buy", "sell"] as const);
    const aggression = random.chance(0.1) ? random.between(1, 3) : -distance(random);
    const cents = side === "buy" ? middle + aggression : middle - aggression;
    const price = `${Math.floor(cents / 100)}.${String(cents % 100).padStart(2, "0")}`;
    sent.push(`o${count}`);
    yield { type: "order", t, id: `o${count}`, side, qty: random.between(1, 10) * 100, price };
  }
}
