import { Engine } from "../../src/engine/engine.js";
import { decodeParams, decodeRequest, encodeReport } from "../../src/protocol/wire.js";
import { findRulebook } from "../../src/registry.js";

// A slip makes an engine out of a rulebook's id. Those here start from the reference and get one thing wrong.

/** `spoil` is called at each start, with the venue and a function that plays an event. It may give another. */
export function spoilt(spoil, alter = (rulebook) => rulebook) {
  const slip = (id) => {
    const altered = alter(findRulebook(id));
    let opened;
    const rulebook = { ...altered, open: (context, settings) => (opened = altered.open(context, settings)) };
    return {
      start({ params }) {
        const reports = [];
        const step = params?.quantityStep;
        const engine = new Engine(rulebook, decodeParams(params), { report: (report) => reports.push(report) });
        const play = (...events) => {
          for (const event of events) engine.apply(event);
          return reports.splice(0);
        };
        const answer = spoil(opened, play) ?? play;
        return (event) => answer(decodeRequest(event, 0, step)).map((report) => encodeReport(report, step));
      },
    };
  };
  return Object.assign(slip, { spoil, alter });
}

export const sound = spoilt(() => {});

function member(owner, name) {
  if (!(name in owner)) throw new Error(`the zoo alters "${name}", which no longer exists`);
  return owner[name];
}

const chartPart = (kind) => (name, wrong) =>
  spoilt(
    () => {},
    (rulebook) => {
      const right = member(rulebook[kind], name);
      const altered = (slice, venue) => wrong(slice, venue, () => right(slice, venue));
      return { ...rulebook, [kind]: { ...rulebook[kind], [name]: altered } };
    },
  );

/** Each takes a name from the chart, and `(slice, venue, right) => …`. */
export const fact = chartPart("facts");
export const effect = chartPart("effects");

/** Replaces the method at a path such as "drills.next". `wrong` is given the right one. */
export function override(venue, path, wrong) {
  const names = path.split(".");
  const name = names.pop();
  const owner = names.reduce(member, venue);
  owner[name] = wrong(member(owner, name).bind(owner), venue);
}

export const method = (path, wrong) => spoilt((venue) => override(venue, path, wrong));

/** Merges changes into the venue's `settings`, `version` or `ticks`. */
export const configured = (part, change) =>
  spoilt((venue) => {
    venue[part] = { ...member(venue, part), ...change(venue[part]) };
  });

/** Accepts the orders that `picks` picks, though this clause refuses them. */
export const waiving = (rule, picks = (_terms, _venue) => true) =>
  method("refusal", (right, venue) => (terms) => {
    const refusal = right(terms);
    return refusal === rule && picks(terms, venue) ? undefined : refusal;
  });

/** Refuses the orders that `picks` picks, as well. */
export const refusing = (rule, picks) =>
  method("refusal", (right, venue) => (terms) => right(terms) ?? (picks(terms, venue) ? rule : undefined));

/** Lets an order take at the prices that `picks` picks, though this clause forbids it. */
export const passing = (rule, picks) =>
  method("barrier", (right, venue) => (order, price) => {
    const barrier = right(order, price);
    return barrier === rule && picks(order, price, venue) ? undefined : barrier;
  });

/** Mishears the events that `picks` picks. It is given the live order that the event names, if there is one. */
export const hearing = (picks, change) =>
  spoilt((venue, play) => (event) => {
    const due = play(clock(event));
    const order = event.id && venue.context.liveOrders.get(event.id);
    return [...due, ...play(picks(event, order, venue) ? { ...event, ...change(event, order, venue) } : event)];
  });

export const ignoring = (picks) => hearing(picks, clock);

/** Plays the events that `more` gives after each real one. */
export const adding = (more) =>
  spoilt((venue, play) => (event) => {
    const reports = play(event);
    return [...reports, ...play(...more(event, reports, venue))];
  });

/** Sets the order's timer of this name wrongly. */
export const timer = (name, wrong) =>
  method(
    "context.sendAt",
    (right, venue) => (order, event, at) =>
      right(order, event, event === name && at !== null ? wrong(at, order, venue) : at),
  );

export const clock = ({ t }) => ({ type: "clock", t });
