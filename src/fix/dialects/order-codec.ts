import type { Dialect } from "../../../spec/model/dialect.js";
import type { OrderEvent } from "../../../spec/model/events.js";
import { type Feature, featuresOf } from "../../../spec/model/features.js";
import { InputError } from "../../../spec/model/input-error.js";
import type { RulebookInfo } from "../../../spec/model/rulebook.js";
import type { Side } from "../../../spec/model/side.js";
import { field, type Message } from "../message.js";
import { Tag, tagName } from "../tags.js";
import { readAmount } from "../values.js";
import { instructionsOf, readKey, readTags } from "./dialect.js";
import { isPlaceholder, readNumber, readValue, type Terms, type Value, writeValue } from "./instruction-values.js";

/** One entry of a dialect. It carries the field's value, or else stands for the one `value`. */
interface Spelling {
  readonly name: string;
  readonly value: Value | undefined;
  readonly tags: readonly (readonly [number, string])[];
  /** The tag that carries the value, or else the last. */
  readonly last: readonly [number, string];
}

const SIDES: Readonly<Record<string, Side>> = { 1: "buy", 2: "sell", 3: "buy", 4: "sell", 5: "sell", 6: "sell" };
const [MARKET, LIMIT, STOP, STOP_LIMIT] = ["1", "2", "3", "4"];

export const sideOf = (message: Message): Side | undefined => {
  const code = message.get(Tag.Side) ?? "";
  return Object.hasOwn(SIDES, code) ? SIDES[code] : undefined;
};

const typed = (text: string): Value => (/^(true|false|-?\d+)$/.test(text) ? JSON.parse(text) : text);

function spellingOf(key: string, text: string): Spelling {
  const [name, value] = readKey(key);
  const tags = readTags(text);
  const carrier = tags.find(([, each]) => isPlaceholder(each));
  const last = carrier ?? (tags.at(-1) as [number, string]);
  return { name, tags, last, value: carrier ? undefined : typed(value ?? "true") };
}

/** Whether a field has no effect here. An account or a short sale is only a label where the rulebook has no rule for it. */
function isIdle(name: string, type: string | undefined, terms: Terms, features: readonly Feature[]): boolean {
  if (name === "stopPrice") return type === MARKET || type === LIMIT;
  if (name === "expireAt") return terms.tif !== "gtd";
  if (name === "short") return !features.includes("short");
  return name === "account" && !features.includes("selfTrade") && !features.includes("antiInternalization");
}

function has(message: Message, [tag, value]: readonly [number, string]): boolean {
  const given = message.get(tag);
  return given === value || (tag === Tag.ExecInst && !!given?.split(" ").includes(value));
}

/** Writes and reads an order's terms, in the protocol's form, as the fields of a dialect. */
export class OrderCodec {
  private readonly byKey = new Map<string, Spelling>();
  /** Those with more tags come later, and so win. An expiry comes after the time in force. */
  private readonly spellings: readonly Spelling[];
  private readonly names: ReadonlySet<string>;
  private readonly parameters: readonly Spelling[];
  private readonly everyOrder: Spelling["tags"];

  constructor(readonly dialect: Dialect) {
    for (const [key, text] of Object.entries(instructionsOf(dialect))) {
      if (text !== null) this.byKey.set(key, spellingOf(key, text));
    }
    const turnOf = ({ name, tags }: Spelling): number => (name === "expireAt" ? Number.MAX_VALUE : tags.length);
    this.spellings = [...this.byKey.values()].sort((a, b) => turnOf(a) - turnOf(b));
    this.names = new Set(this.spellings.map(({ name }) => name));
    this.parameters = Object.entries(dialect.parameters ?? {}).map(([key, text]) => spellingOf(key, text));
    this.everyOrder = dialect.everyOrder ? readTags(dialect.everyOrder) : [];
  }

  /** The rulebook's features for which this dialect has no tags. */
  lacks(rulebook: RulebookInfo): Feature[] {
    const withdrawn = Object.keys(instructionsOf(this.dialect)).filter((key) => !this.byKey.has(key));
    const features = withdrawn.flatMap((key) => {
      const [name, value = "1"] = readKey(key);
      const using = name === "expireAt" ? { tif: "gtd" } : { [name]: typed(value) };
      return featuresOf({ type: "order", price: 1, ...using } as OrderEvent, rulebook);
    });
    const own = Object.keys(rulebook.instructions ?? {}).filter((name) => !this.names.has(name));
    return [...features, ...(own as Feature[])];
  }

  /** Side, OrderQty, OrdType, Price and the instructions. `params` are those that differ from the venue's defaults. */
  write(terms: Terms, origin: number, params: Readonly<Record<string, unknown>> = {}): string {
    const { side, qty, price, stopPrice, tif } = terms;
    const type = stopPrice === undefined ? (price ? LIMIT : MARKET) : price ? STOP_LIMIT : STOP;
    const tags = new Map<number, string>().set(Tag.Side, side === "buy" ? "1" : "2").set(Tag.OrderQty, String(qty));
    tags.set(Tag.OrdType, type).set(Tag.Price, price ?? "");
    const add = (pairs: Spelling["tags"], name = ""): void => {
      for (const [tag, written] of pairs) {
        const value = name && isPlaceholder(written) ? writeValue(name, written, terms, origin) : written;
        tags.set(tag, tag === Tag.ExecInst && tags.has(tag) ? `${tags.get(tag)} ${value}` : value);
      }
    };
    add(this.everyOrder);
    for (const { name, value, tags } of this.parameters) if (params[name] === value) add(tags);
    if (tif === undefined) add(this.byKey.get("tif=day")?.tags ?? []);
    for (const name in terms) {
      if (!this.names.has(name) || (terms[name] ?? false) === false) continue;
      add((this.byKey.get(`${name}=${terms[name]}`) ?? this.byKey.get(name))?.tags ?? [], name);
    }
    let text = "";
    for (const [tag, value] of tags) text += field(tag, value);
    return text;
  }

  /** Throws an InputError for what has no meaning here. */
  read(message: Message, origin: number, { features }: Pick<RulebookInfo, "features">): Terms {
    const side = sideOf(message);
    if (!side) throw unsupported(message, Tag.Side);
    const type = message.get(Tag.OrdType);
    const terms: Terms = { side, qty: readNumber("qty", message, Tag.OrderQty) };
    const hasPrice = !!readAmount(message.get(Tag.Price)) && type !== MARKET && type !== STOP;
    if (hasPrice || type === LIMIT || type === STOP_LIMIT) terms.price = String(readNumber("", message, Tag.Price));
    for (const { name, value, tags, last } of this.spellings) {
      if (message.get(last[0]) === undefined || isIdle(name, type, terms, features)) continue;
      const holds = value !== undefined && tags.every((pair) => has(message, pair));
      const read = holds
        ? value
        : value === undefined
          ? readValue(name, last[1], message, last[0], terms, origin)
          : undefined;
      if (read !== undefined) terms[name] = read;
    }
    const isStop = type === STOP || type === STOP_LIMIT;
    if (isStop && terms.stopPrice === undefined) throw new InputError("a stop order needs a stop price");
    if (!isStop && type !== MARKET && type !== LIMIT && !this.explains(message, Tag.OrdType, terms))
      throw unsupported(message, Tag.OrdType);
    if (terms.tif === undefined && (message.get(Tag.TimeInForce) ?? "0") !== "0")
      throw unsupported(message, Tag.TimeInForce);
    return terms;
  }

  /** An order may ask for a parameter's value, but a book has only one. Says so if they differ. */
  conflict(message: Message, defaults: object, params: object): string | undefined {
    for (const { name, value, tags } of this.parameters) {
      const set = Reflect.get(params, name) ?? Reflect.get(defaults, name) ?? value;
      if (set !== value && tags.every((pair) => has(message, pair))) {
        return `the order asks for ${name}=${value}, and this book has ${set}`;
      }
    }
    return undefined;
  }

  /** Whether an order may trade beyond its Price (44). */
  hasDiscretion(message: Message): boolean {
    return !!readAmount(message.get(this.byKey.get("discretion")?.last[0] ?? 0));
  }

  private explains(message: Message, tag: number, terms: Terms): boolean {
    const gives = (pair: readonly [number, string]): boolean => pair[0] === tag && has(message, pair);
    return this.spellings.some(({ name, value, tags }) => terms[name] === value && tags.some(gives));
  }
}

const unsupported = (message: Message, tag: number): InputError =>
  new InputError(
    message.get(tag) ? `${tagName(tag)} ${message.get(tag)} is not supported` : `${tagName(tag)} is missing`,
  );
