// Imports run one way. docs/architecture.md draws this list: a part of src/ may import only those before it.
const LAYERS = [
  "collections\\.ts",
  "text/",
  "files/",
  "registry\\.ts",
  "engine/",
  "protocol/",
  "verdict/",
  "fix/",
  "readers/",
  "transports/",
  "compare/",
  "runner/",
  "render/",
  "commands/",
  "(cli|api)/",
  "index\\.ts",
];

const TESTS = "\\.test\\.ts$";
const forbid = (name, from, to) => ({ name, severity: "error", from: { pathNot: TESTS, ...from }, to });
const inSrc = (layers) => `^src/(${layers.join("|")})`;

module.exports = {
  forbidden: [
    forbid("spec-imports-only-itself", { path: "^spec/" }, { path: "^(properties|src|tools)/|fast-check" }),
    forbid("model-imports-no-rule", { path: "^spec/model/" }, { path: "^spec/(common|venues)/" }),
    forbid("properties-share-no-rule-code", { path: "^properties/" }, { path: "^(src|tools|spec/(common|venues))/" }),
    forbid(
      "only-the-registry-imports-a-venue",
      { path: "^(spec|properties|src)/", pathNot: [TESTS, "^\\w+/venues/", "^src/registry\\.ts"] },
      { path: "^\\w+/venues/" },
    ),
    forbid("no-venue-imports-another", { path: "^\\w+/venues/([^/]+)/" }, { path: "^\\w+/venues/(?!$1/)" }),
    forbid("no-command-imports-another", { path: "^src/commands/([^/.]+)" }, { path: "^src/commands/(?!$1[/.])" }),
    forbid("render-needs-only-a-verdict", { path: "^src/render/" }, { path: "^src/(runner|transports)/" }),
    forbid("tools-are-not-shipped", { path: "^src/" }, { path: "^(tools|bench|tests)/" }),
    forbid("every-folder-is-a-layer", { path: "^src/", pathNot: inSrc(LAYERS) }, {}),
    ...LAYERS.slice(0, -1).map((layer, at) =>
      forbid("imports-run-one-way", { path: inSrc([layer]) }, { path: inSrc(LAYERS.slice(at + 1)) }),
    ),
  ],
  options: { doNotFollow: { path: "node_modules" }, tsPreCompilationDeps: true },
};
