import { otherValues } from "../../src/compare/experiments/other-values.js";
import { encodeParams } from "../../src/protocol/encode.js";
import { findRulebook, RULEBOOKS } from "../../src/registry.js";
import { method, sound } from "../zoo/slips.js";

const files = import.meta.glob(["./*.ts", "!./views.ts", "!./*.test.ts"], { eager: true });

const LATEST = [...new Set(RULEBOOKS.map(({ name }) => name))].map(findRulebook);

/** Keeps the first view of each name, since sister venues share their readings. */
const onceEach = (views) => views.filter(({ name }, at) => views.findIndex((other) => other.name === name) === at);

/** One book with whole sizes, and all else that the rulebook has. */
const featuresOf = (id) => findRulebook(id).features.filter((name) => name !== "symbols");

/** An engine with parameters that it does not name. */
export const withConventions =
  (params, slip = sound) =>
  (id) => {
    const engine = slip(id);
    return {
      features: featuresOf(id),
      ...engine,
      start: (start) => engine.start({ ...start, params: { ...params, ...start.params } }),
    };
  };

/** The default buffers are whole ticks, with which either way of stepping comes to the same. */
const WHERE_IT_SHOWS = { stepsFromWidenedPrice: { drillBuffer: "0.07" } };

/** Every other value of every parameter that varies a reading. */
export const OTHER_VALUES = onceEach(
  LATEST.flatMap((rulebook) =>
    otherValues(rulebook, {})
      .filter(({ isConvention }) => isConvention)
      .map(({ params, clause }) => ({
        rulebook: rulebook.id,
        clause,
        params: WHERE_IT_SHOWS[Object.keys(params)[0]],
        name: `${rulebook.family}: ${JSON.stringify(encodeParams(params))}`,
        slip: withConventions(encodeParams(params)),
      })),
  ),
);

const sources = import.meta.glob("../../spec/**/*.ts", { eager: true, query: "?raw", import: "default" });
const followed = Object.entries(sources).flatMap(([path, source]) =>
  [...source.matchAll(/\.follows\(\w+\.(\w+)\)/g)].map(
    ([, name]) => `${path.match(/venues\/([^/]+)/)?.[1] ?? "common"}.${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`,
  ),
);

/** Every reading that a venue asks `follows` about, left out. */
export const LEFT_OUT = onceEach(
  LATEST.flatMap(({ id: rulebook, clauses }) =>
    clauses
      .filter(({ id, mark, unsettled }) => mark === "reading" && !unsettled && followed.includes(id))
      .map(({ id }) => ({
        rulebook,
        clause: id,
        name: `${id} is left out`,
        slip: withConventions(
          {},
          method("context.follows", (right) => (rule) => rule.id !== id && right(rule)),
        ),
      })),
  ),
);

const WRITTEN = Object.values(files).flatMap(({ OTHER_VIEWS = [] }) => OTHER_VIEWS);

export const VIEWS = [...OTHER_VALUES, ...LEFT_OUT, ...WRITTEN];
