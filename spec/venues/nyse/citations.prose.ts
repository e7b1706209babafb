import { defined, filed, firstOfEach, type Rule, reading, specified } from "../../common/citing.prose.js";
import { BASIC_CLAUSES, common, PROTECTION_CLAUSES, readings } from "../../common/clauses.prose.js";
import type { Clause } from "../../model/clause.js";
import type { RulebookInfo } from "../../model/rulebook.js";
import { nyse } from "./clauses.prose.js";

export interface Exchange {
  readonly name: string;
  readonly title: string;
  readonly rule: string;
  readonly filing: string;
  /** Whether the text that we have of its filing reaches the Reserve rules. */
  readonly wholeFiling: boolean;
}

export const AMERICAN: Exchange = {
  name: "nyse-american",
  title: "NYSE American",
  rule: "NYSE American Rule 7.31E",
  filing: "SR-NYSEAMER-2023-56",
  wholeFiling: true,
};

export const NATIONAL: Exchange = {
  name: "nyse-national",
  title: "NYSE National",
  rule: "NYSE National Rule 7.31",
  filing: "SEC Release 34-98893",
  wholeFiling: false,
};

const PILLAR = "Pillar Gateway FIX Specification 5.15";
const NATIONAL_RULES = "An undated copy of NYSE National's rulebook";

function clausesOf(exchange: Exchange, aloReserve: boolean): Clause[] {
  const stated = (rule: Rule, paragraph: string): Clause => filed(rule, exchange.rule + paragraph, exchange.filing);
  const read = (rule: Rule, paragraph: string): Clause => reading(rule, exchange.rule + paragraph);
  const late = exchange.wholeFiling ? stated : read;
  const pillar = (rule: Rule, section: string): Clause => specified(rule, `Pillar order entry, §${section}`, PILLAR);
  // The one rulebook that we have a copy of is National's.
  const entry = (rule: Rule): Clause =>
    exchange.wholeFiling ? read(rule, "(a)(1)") : specified(rule, `${exchange.rule}(a)(1)`, NATIONAL_RULES);
  return firstOfEach([
    ...(aloReserve
      ? [late(nyse.aloReserve, "(d)(1)(C)"), read(nyse.aloReserveLocks, "(d)(1)")]
      : [late(nyse.noAloReserve, "(d)(1)(C)")]),
    stated(nyse.aloTakes, "(e)(2)(A)"),
    stated(nyse.aloStepsBack, "(e)(2)(B)(i)"),
    stated(nyse.aloAtPbo, "(e)(2)(B)(ii)"),
    read(nyse.aloLowerWins, "(e)(2)(B)"),
    stated(nyse.aloLocks, "(e)(2)(C)"),
    stated(nyse.aloWithinLimit, "(e)(2)(D)"),
    late(nyse.aloRepriced, "(e)(2)(E)"),
    read(nyse.aloNotPushedBack, "(e)(2)(E)"),
    read(nyse.aloLockedBehind, "(e)(2)(E)"),
    read(nyse.aloTerms, "(e)(2)"),
    read(common.cancelIfRepriced, "(e)(2)"),
    late(nyse.reserve, "(d)(1)"),
    read(nyse.wholeDisplay, "(d)(1)"),
    exchange.wholeFiling ? stated(nyse.reserveLots, "(d)(1)(A)") : pillar(nyse.reserveLots, "14"),
    late(nyse.replenish, "(d)(1)(A)"),
    read(nyse.childEnters, "(d)(1)(B)"),
    read(nyse.replenishOrder, "(d)(1)(B)"),
    late(nyse.rejoin, "(d)(1)(B)"),
    late(nyse.reserveTerms, "(d)(1)(C)"),
    late(nyse.reduceReserveFirst, "(d)(1)(E)"),
    late(nyse.crossedReplenish, "(d)(1)(F)"),
    read(nyse.nonRoutable, "(e)(1)"),
    read(nyse.follow, "(e)(1)"),
    read(nyse.workAtDisplay, "(e)(1)"),
    read(nyse.nonDisplayed, "(d)(2)(A)"),
    entry(nyse.marketTerms),
    entry(nyse.marketQuote),
    read(nyse.marketQuoteLots, "(a)(1)"),
    pillar(nyse.noFok, "8.1"),
    pillar(common.reduce, "8.3"),
    pillar(common.replace, "8.3"),
    specified(common.offTick, "Pillar order entry", PILLAR),
    ...PROTECTION_CLAUSES,
    ...BASIC_CLAUSES.filter(({ id }) => !id.startsWith(common.fok.id)),
    defined(common.ioc),
    ...readings("Common order handling", common.market, common.hidden, common.iso, common.isoTerms),
  ]);
}

export function describeNyse(exchange: Exchange, aloReserve: boolean): Omit<RulebookInfo, "features" | "defaults"> {
  const before = `${exchange.name}@2023-09`;
  return {
    id: aloReserve ? `${exchange.name}@2023-10` : before,
    name: exchange.name,
    family: "nyse",
    title: `${exchange.title} ALO and Reserve orders, ${aloReserve ? "with" : "before"} ALO Reserve`,
    ...(aloReserve && { change: { filing: exchange.filing, from: before } }),
    clauses: clausesOf(exchange, aloReserve),
  };
}
