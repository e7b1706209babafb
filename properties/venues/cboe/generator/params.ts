import type { Tier } from "../../../../spec/model/settings.js";
import { cents, HOUR, MINUTE, SECOND } from "../../../arbitraries/units.js";
import type { VenueGenerator } from "../../../arbitraries/venue-generator.js";

const flat = (amount: number): Tier[] => [{ amount: cents(amount) }];

const tiered = (upTo: number, amount: number, percent: string): Tier[] => [
  { upTo: cents(upTo), amount: cents(amount) },
  { percent },
];

export const PARAM_VALUES: VenueGenerator["paramValues"] = {
  drillBuffer: [flat(1), flat(2), flat(5), flat(7), flat(90), tiered(500, 10, "4"), tiered(100, 3, "2.5")],
  fatFingerBuffer: [flat(5), flat(33), flat(1000), tiered(300, 50, "10"), tiered(1000, 200, "7.5")],
  fatFingerBufferOutsideRth: [flat(10), flat(33), flat(2000), tiered(300, 100, "20")],
  bulkPercent: [1, 10, 50],
  bulkMin: [cents(1), cents(20), cents(100_000)],
  bulkMax: [cents(10), cents(33), cents(500)],
  drillPeriodMs: [1, 10, 500, 3000],
  drillMaxPeriods: [1, 2, 3, 4],
  drillMaxPrice: [cents(400), cents(2000), cents(15_000)],
  widthPercent: [10, 50, 200],
  widthMin: [cents(10), cents(100), cents(300)],
  widthMax: [cents(500), cents(750), cents(5000)],
  closeAt: [3 * MINUTE + 2 * SECOND, 10 * MINUTE, 13 * HOUR],
};
