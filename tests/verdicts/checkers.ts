import { onTestFinished } from "vitest";
import { Checker } from "../../src/runner/check/checker.js";
import { Examiner } from "../../src/runner/check/examiner.js";
import { termsOf } from "../../src/runner/check/terms.js";
import { InProcessConnection } from "../../src/transports/in-process.js";
import { Link } from "../../src/transports/link.js";
import { engineOf } from "../oracle/engines.js";
import { idsIn, startOf } from "./runs.js";
import { read } from "./words.js";

export const FEATURES = ["market", "ioc", "fok", "gtc", "cancel", "replace", "reuseId"];

/** Waits are 80 s, or 2 s when brief, so that a test can tell which was asked for. None of these engines makes one wait. */
export const linkTo = (engine, start = startOf()) =>
  new Link(() => new InProcessConnection(engineOf({ features: FEATURES, ...engine }), start.rulebook), start, 80_000);

/** A checker of the reference with some fault. It notes each trial that it makes. */
export function checkerOf(engine = {}, start = startOf()) {
  const checker = new Checker(linkTo(engine, start), termsOf(start, { features: FEATURES, ...engine }));
  const trial = checker.trial.bind(checker);
  return Object.assign(checker, {
    trials: [],
    trial(script, options) {
      checker.trials.push({ script, ids: idsIn(script), ...options });
      return trial(script, options);
    },
    scriptOf: (log) => checker.examiner.admit({ start, events: read(log) }),
  });
}

/** The first failure in these events, with no trial noted. */
export async function failureOf(checker, log) {
  const failed = await checker.failureIn(checker.scriptOf(log));
  Object.assign(checker, { trials: [], work: 0 });
  return failed;
}

const { scriptOfRun } = Examiner.prototype;

/** For one test, these logs stand in for the generated runs. `logOf` is given the run and the reference's start. */
export function runsAre(logOf) {
  onTestFinished(() => {
    Examiner.prototype.scriptOfRun = scriptOfRun;
  });
  Examiner.prototype.scriptOfRun = function (_, run) {
    const start = startOf(this.scope.params, this.scope.rulebook.id);
    return this.admit({ start, events: read(logOf(run, start)) });
  };
}

/** An engine that does something else at the events that the test picks out. */
export const when = (picks, fault, hello) => ({
  ...hello,
  wrap: (answer, reference) => (event) => (picks(event, reference) ? fault(event, answer) : answer(event)),
});
export const isCancel = ({ type }) => type === "cancel";
export const errs = () => ({ error: "no" });
export const ignores = () => [];
export const saysHeld = ({ id }) => [{ type: "held", id }];
export function dies() {
  throw new Error("no");
}
