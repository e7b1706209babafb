import { common } from "../../../spec/common/clauses.prose.js";
import { priceTime } from "../../../spec/venues/price-time/clauses.prose.js";
import { declaring, onPriceTime } from "../fault.js";
import { plain } from "../plain-book.js";
import { hearing } from "../slips.js";

const withLongIds = (slip) => declaring({ limits: { maxIdLength: 64 } }, slip);

const hashBy = (first, step) => (id) => [...id].reduce((hash, letter) => step(hash, letter.charCodeAt(0)) | 0, first);
const times31 = hashBy(0, (hash, code) => Math.imul(hash, 31) + code);
const fnv1a = hashBy(0x811c9dc5, (hash, code) => Math.imul(hash ^ code, 0x01000193));
const asNumber = (read) => (id) => (/^\d+$/.test(id) ? read(id) : id);

/** A cancel takes the oldest order whose id has the same key. */
const cancelsBy = (keyOf) =>
  plain({
    cancel({ id }) {
      super.cancel([...this.known.values()].find((order) => keyOf(order.id) === keyOf(id)));
    },
  });

const refuses = (picks) =>
  plain({
    arrive(order) {
      if (!picks(order.id)) super.arrive(order);
    },
  });

const accountsBy = (keyOf) =>
  hearing(
    ({ account }) => account !== undefined,
    ({ account }) => ({ account: keyOf(account) }),
  );

export const IDS = [
  ...Object.entries({
    "Ids are compared without their case": cancelsBy((id) => id.toLowerCase()),
    "An id loses its leading zeros": cancelsBy(asNumber(BigInt)),
    "A numeric id is kept as a double": cancelsBy((id) => (/^[1-9]\d*$/.test(id) ? Number(id) : id)),
    "A numeric id is kept in 32 bits": cancelsBy((id) => (/^[1-9]\d*$/.test(id) ? BigInt(id) % 2n ** 32n : id)),
    "Only the last 8 characters of an id count": cancelsBy((id) => id.slice(-8)),
    "Ids with the same Java string hash are one": cancelsBy(times31),
    "Ids with the same FNV-1a hash are one": cancelsBy(fnv1a),
    "Only the first 36 characters of an id count": withLongIds(cancelsBy((id) => id.slice(0, 36))),
    "Spaces round an id are trimmed": withLongIds(cancelsBy((id) => id.trim())),
  }).map(([name, slip]) => onPriceTime(common.cancel, name, slip)),
  ...Object.entries({
    'The id "constructor" is taken to be in use': withLongIds(refuses((id) => id in {})),
    'The id "0" is taken to be no id': refuses((id) => id === "0"),
    "An id of the greatest length is refused": withLongIds(refuses((id) => id.length >= 64)),
    "An id with a backslash is refused": withLongIds(refuses((id) => id.includes("\\"))),
  }).map(([name, slip]) => onPriceTime([common.accept, common.rest], name, slip)),
  onPriceTime(
    [common.tradeMatch, common.replace],
    "A re-price passes over an order whose id shares its bucket of 1,024",
    plain({
      replace(order, qty, price) {
        this.bucket = fnv1a(order.id) & 1023;
        super.replace(order, qty, price);
        this.bucket = undefined;
      },
      reaches(taker, maker) {
        return super.reaches(taker, maker) && (this.bucket === undefined || this.bucket !== (fnv1a(maker.id) & 1023));
      },
    }),
  ),
  onPriceTime(
    priceTime.selfTrade,
    "Accounts are compared without their case",
    accountsBy((account) => account.toUpperCase()),
  ),
  onPriceTime(
    priceTime.selfTrade,
    "Only the first 16 characters of an account count",
    withLongIds(accountsBy((account) => account.slice(0, 16))),
  ),
];
