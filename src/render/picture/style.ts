export const PICTURE_STYLE = `
.picture text { font: 11px Arial, Helvetica, sans-serif; fill: var(--muted); }
.picture .price, .picture .number, .picture .trade-text { fill: var(--ink); }
.picture .number, .picture .trade-text, .picture .departure-text { font-weight: bold; }
.picture .halo { paint-order: stroke; stroke: var(--card); stroke-width: 3px; stroke-linejoin: round; }
.picture .stripe { fill: var(--ink); opacity: .04; }
.picture .axis { stroke: var(--line); }
.picture .strip { fill: transparent; cursor: pointer; }
.picture .strip.finding { stroke: var(--alarm); stroke-dasharray: 4 3; }
.picture .strip.current { fill: var(--accent); fill-opacity: .1; }
.picture .ink { pointer-events: none; }
.picture .ink :is(.tag, .trade, .departure) { pointer-events: auto; }
.picture .c0 { color: var(--c0); } .picture .c1 { color: var(--c1); } .picture .c2 { color: var(--c2); }
.picture .c3 { color: var(--c3); } .picture .c4 { color: var(--c4); } .picture .c5 { color: var(--c5); }
.picture .outside { color: var(--quote); }
.picture .legend { color: var(--ink); }
.picture .displayed, .picture .hidden, .picture .held, .picture .quote, .picture .band, .picture .move, .picture .ended {
  fill: none; stroke: currentColor; stroke-width: 2.5; }
.picture .hidden { stroke-dasharray: 6 3; }
.picture .held { stroke-dasharray: .1 5; stroke-linecap: round; }
.picture .quote { stroke-width: 4; }
.picture .band { stroke-width: 2; stroke-dasharray: 12 3 2 3; }
.picture .move { stroke-width: 1.2; }
.picture .ended { stroke-width: 2; stroke-linecap: round; }
.picture .filled, .picture .tag { fill: currentColor; }
.picture .tag-text { fill: var(--card); font-weight: bold; }
.picture .trade { fill: var(--ink); }
.picture .sale { fill: var(--card); stroke: var(--muted); stroke-width: 1.5; }
.picture .departure, .picture .departure-text { fill: var(--alarm); }
.picture .signal { fill: var(--signal); opacity: .22; }
.picture .signal-text { fill: var(--ink); font-style: italic; }
.picture .timer, .picture .clock > * { fill: none; stroke: var(--muted); stroke-width: 1.2; }
`;
