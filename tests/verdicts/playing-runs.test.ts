import { expect, test } from "vitest";
import { queueOf } from "../../src/runner/campaign/run-queue.js";
import { playRuns } from "../../src/runner/check/play-runs.js";
import { emptyTally } from "../../src/runner/tally.js";
import { dies, errs, linkTo, saysHeld, when } from "./checkers.js";
import { played } from "./runs.js";

// Later runs are sent while the engine answers earlier ones. Each failure must still be laid to its own run.

/** Run 2 is "cancel r2; clock". The engine is at fault in the runs named, and each cancel that it is sent is noted. */
async function playing(faults, { goesOn = true, runs = 4, ...player } = {}) {
  const [sent, failures, waits, tally] = [[], [], [], emptyTally()];
  const picks = ({ id }) => id && sent.push(id) && faults[id];
  const link = linkTo(when(picks, (event, answer) => faults[event.id](event, answer)));
  const open = link.open.bind(link);
  link.open = async () => {
    const connection = await open();
    connection.send = (requests, listen, waitMs) => {
      waits.push(waitMs);
      return Object.getPrototypeOf(connection).send.call(connection, requests, listen, waitMs);
    };
    return connection;
  };
  link.requireSilence = async () => sent.push("silence");
  const examiner = { scriptOfRun: (seed, run) => played(`cancel r${seed + run}; clock`) };
  await playRuns({ link, examiner, ...player }, 0, queueOf(runs), tally, async ({ run, failure }, drained) => {
    failures.push(`${run} ${failure.kind}`);
    await drained;
    return goesOn;
  });
  return { sent: sent.join(" "), failures, waits: [...new Set(waits)], counts: [tally.runs, tally.events] };
}

const once = (fault) => {
  let count = 0;
  return (event, answer) => (count++ === 0 ? fault(event) : answer(event));
};

test.each([
  ["every run passes", {}, "r0 r1 r2 r3 silence", [], [4, 8]],
  [
    "a difference and an error are played once",
    { r0: saysHeld, r1: errs },
    "r0 r1 r2 r3 silence",
    ["0 difference", "1 error"],
    [4, 6],
  ],
  [
    "a death is played again alone, and the rest in a new life",
    { r1: dies },
    "r0 r1 r1 r2 r3 silence",
    ["1 died"],
    [4, 7],
  ],
  ["a death in the last run is not", { r3: dies }, "r0 r1 r2 r3 silence", ["3 died"], [4, 7]],
  [
    "a death that does not repeat stays with the first run",
    { r1: once(dies) },
    "r0 r1 r1 r2 r3 silence",
    ["1 died"],
    [4, 7],
  ],
  [
    "or goes to a later run that fails alone",
    { r0: once(dies), r1: dies },
    "r0 r0 r1 r2 r3 silence",
    ["1 died"],
    [4, 7],
  ],
])("%s", async (_, faults, sent, failures, counts) => {
  expect(await playing(faults)).toEqual({ sent, failures, counts, waits: [80_000] });
});

test("the search ends where it is told to", async () => {
  const { sent, failures, counts } = await playing({ r0: errs, r1: errs }, { goesOn: false });
  expect([sent, failures, counts]).toEqual(["r0 r1", ["0 error"], [1, 1]]);
});

test("each run is steered just before it is sent, and waits as long as it is told to", async () => {
  const steer = (_, run) => played(`cancel s${run}`);
  expect(await playing({ s1: dies }, { steer, waitMs: () => 5 })).toMatchObject({
    sent: "s0 s1 s1 s2 s3 silence",
    waits: [5],
  });
});

test("a hang is looked for again with the brief wait", async () => {
  const hangs = () => new Promise(() => {});
  expect(await playing({ r0: once(hangs), r1: errs }, { waitMs: () => 1 })).toMatchObject({
    failures: ["1 error"],
    waits: [1, 2000],
  });
});
