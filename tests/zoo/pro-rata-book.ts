import { isHidden, plain, sizeOf } from "./plain-book.js";

/** A PlainBook that allocates pro-rata. `round` divides two big integers. */
export const proRataBook = (round) =>
  plain({
    match(taker) {
      for (let makers = this.makersFor(taker); taker.qty > 0 && makers[0]; makers = this.makersFor(taker)) {
        const rank = makers.filter(
          (maker) => maker.price === makers[0].price && isHidden(maker) === isHidden(makers[0]),
        );
        const [total, largestFirst] = [sizeOf(rank), rank.toSorted((one, other) => other.qty - one.qty)];
        const whole = Math.min(taker.qty, total);
        let left = whole;
        for (const maker of largestFirst) {
          maker.share = Math.min(left, Number(round(BigInt(whole) * BigInt(maker.qty), BigInt(total))));
          left -= maker.share;
        }
        const short = largestFirst.filter(
          ({ share, qty }) => BigInt(share) * BigInt(total) < BigInt(whole) * BigInt(qty),
        );
        for (const maker of short.slice(0, left)) maker.share++;
        for (const maker of rank) if (maker.share > 0) this.trade(taker, maker, maker.share);
      }
    },
  });
