import { expect, test } from "vitest";
import { causeOf } from "../../src/compare/cause.js";
import { queueOf } from "../../src/runner/campaign/run-queue.js";
import { search } from "../../src/runner/check/failures.js";
import { checkerOf, dies, errs, isCancel, runsAre, when } from "./checkers.js";
import { stopping } from "./runs.js";
import { times } from "./words.js";

// One worker's search: which runs it judges, what it reports, and what it says that it left out.

const IOC = "buy i 1 9 tif=ioc";
const isIoc = ({ tif }) => tif === "ioc";
const HANG = causeOf(stopping("cancel a", "hung"));
/** Stands in for an engine that does not answer within the wait. */
const HANGS = { hangs: true };

async function searched(engine, logs, job) {
  runsAre((run) => logs[run]);
  const { link, terms } = checkerOf(engine);
  const [waits, calls] = [new Set(), []];
  const open = link.open.bind(link);
  link.open = async () => {
    const connection = await open();
    const send = Object.getPrototypeOf(connection).send.bind(connection);
    connection.send = (requests, listen, waitMs) => {
      waits.add(waitMs);
      const hears = (reply) =>
        reply === HANGS ? Object.assign(connection, { stop: { kind: "hung", what: "hung" } }) && false : listen(reply);
      return send(requests, hears, waitMs);
    };
    return connection;
  };
  link.requireSilence = async () => calls.push("silence");
  const queue = queueOf(logs.length);
  const result = await search(link, { terms, seed: 1, known: [], waive: [], keepGoing: false, ...job }, queue);
  const found = result.cases.map(({ finding, cause }) => `${finding.run} ${cause.symptom} ${cause.needs}`);
  return { ...result, found, runs: result.tally.runs, waits: [...waits], calls };
}

test("a pass judges every run, with the whole timeout", async () => {
  const { departures, ...rest } = await searched({}, ["clock", IOC], { waive: ["w"] });
  expect(rest).toMatchObject({
    found: [],
    runs: 2,
    met: [],
    unexamined: 0,
    steered: 0,
    gaveUp: false,
    waits: [80_000],
  });
  expect(departures).toEqual({ w: 0 });
});

const BOTH = when((event) => isCancel(event) || isIoc(event), errs);

test.each([
  [{}, ["1 error cancel"], 2, []],
  [{ keepGoing: true }, ["1 error cancel", "3 error ioc"], 5, []],
  [{ known: [causeOf(stopping("cancel a", "error"))] }, ["3 error ioc"], 4, [2]],
])("a search ends at its first new failure, unless it keeps going (%#)", async (job, found, runs, met) => {
  const result = await searched(BOTH, ["clock", "cancel a", "cancel b", IOC, "clock"], job);
  expect([result.found, result.runs, result.met]).toEqual([found, runs, met]);
});

test("a surplus line is looked for before a failure is examined, when it is repeated, and when it is confirmed", async () => {
  expect((await searched(BOTH, ["cancel a"])).calls).toHaveLength(3);
});

test("runs are steered round a known hang, and then played whole until it has stopped in eight", async () => {
  const result = await searched(
    when(isCancel, () => HANGS),
    [...Array(10).fill("cancel a; clock"), "clock"],
    { known: [HANG] },
  );
  expect(result).toMatchObject({ found: [], runs: 11, met: [0], unexamined: 8, steered: 2, waits: [8000, 2000] });
});

test.each([
  [500, ["0 error cancel"]],
  [501, []],
])(
  "a steered run of %i events is played whole only if it is short, and may show another fault",
  async (length, found) => {
    const logs = [`cancel a; ${times(length - 1, () => "clock")}`, "cancel b; clock"];
    const result = await searched(
      when(({ id }) => id === "a", errs),
      logs,
      { known: [HANG] },
    );
    expect([result.found, result.steered]).toEqual([found, 1]);
  },
);

test.each([
  ["hangs only within the short wait", () => HANGS],
  ["is cut off in a reply", () => 5],
])("beside a known hang, an engine that %s is asked again in step", async (_, fault) => {
  let count = 0;
  const engine = when((event) => isIoc(event) && count++ === 0, fault);
  expect(await searched(engine, [IOC], { known: [HANG] })).toMatchObject({ found: [], runs: 1, unexamined: 0 });
});

test("a new hang or death is reported beside a known hang, and with none", async () => {
  for (const known of [[HANG], []]) {
    expect(
      (
        await searched(
          when(isIoc, () => HANGS),
          [IOC, "clock"],
          { known },
        )
      ).found,
    ).toEqual(["0 hung ioc"]);
    expect((await searched(when(isIoc, dies), [IOC], { known })).found).toEqual(["0 died ioc"]);
  }
});

test("a frequent death is steered round with the whole timeout", async () => {
  const known = [causeOf(stopping("cancel a", "died"))];
  const { found, waits, met, unexamined } = await searched(when(isCancel, dies), Array(9).fill("cancel a; clock"), {
    known,
  });
  expect([found, waits.includes(8000), met[0] + unexamined]).toEqual([[], false, 9]);
});
