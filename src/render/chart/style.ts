export const CHART_STYLE = `
.chart text { font-family: Arial, Helvetica, sans-serif; fill: var(--ink); }
.chart path, .chart polygon { fill: none; }
.chart .cluster path { fill: var(--ink); fill-opacity: .025; stroke: var(--quote); }
.chart .cluster text { font-weight: bold; fill: var(--muted); }
.chart .state path { fill: var(--card); stroke: var(--ink); }
.chart .final path { stroke-width: 2.2; }
.chart .any path { fill: var(--card); stroke: var(--muted); stroke-dasharray: 1 2; }
.chart .any text { fill: var(--muted); }
.chart .start { fill: var(--ink); }
.chart .edge { stroke: var(--muted); }
.chart .edge polygon { fill: var(--muted); }
.chart .edge text { fill: var(--muted); stroke: var(--card); stroke-width: 2.5px; stroke-linejoin: round; paint-order: stroke; }
.chart .lit path { fill: var(--accent); stroke: var(--accent); stroke-width: 3; }
.chart .lit text { fill: var(--card); }
`;
