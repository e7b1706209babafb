const TEXT = `
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0; background: var(--paper); color: var(--ink); overflow-wrap: anywhere;
  font: 15px/1.5 system-ui, -apple-system, "Segoe UI", Arial, sans-serif; }
main, footer { max-width: 1132px; margin: 0 auto; padding: 20px 16px 0; }
h1 { font-size: 25px; line-height: 1.25; margin: 10px 0 14px; }
h2 { font-size: 20px; margin: 0 0 2px; }
h3 { font-size: 17px; margin: 0 0 10px; }
h4 { font-size: 14px; margin: 16px 0 6px; }
p { margin: 0 0 8px; }
a { color: var(--accent); }
code { font: 13px ui-monospace, Menlo, Consolas, monospace; }
pre { margin: 0; padding: 10px 12px; border-radius: 6px; background: var(--paper); white-space: pre-wrap; }
ul, ol.events { list-style: none; margin: 0; padding: 0; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
button { font: inherit; color: inherit; background: none; border: 1px solid var(--line); border-radius: 6px; cursor: pointer; }
button:hover { background: var(--paper); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
.aside, .eyebrow, .when, footer { color: var(--muted); font-size: 13px; }
.eyebrow { margin: 0; }
.card { background: var(--card); border: 1px solid var(--line); border-radius: 10px; padding: 24px 28px; margin-bottom: 20px; }
.columns { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(290px, 100%), 1fr)); gap: 0 20px; }
.mark { display: inline-block; padding: 0 8px; border: 1px solid var(--muted); border-radius: 10px; color: var(--muted); font-size: 12px; }
.mark.definition, .mark.filing { background: var(--muted); color: var(--card); }
.mark.reading, .mark.unsettled { border-style: dashed; font-style: italic; }
footer { padding-bottom: 28px; }
footer dl { margin: 0 0 10px; }
footer dl div { display: grid; grid-template-columns: 86px 1fr; margin-bottom: 4px; }
dd { margin: 0; }
`;

const VERDICT = `
.verdict { --tone: var(--muted); border-top: 5px solid var(--tone); }
.verdict.held { --tone: var(--accent); }
.verdict.broken, .verdict.differs { --tone: var(--alarm); }
.badge { display: inline-block; margin: 0; padding: 2px 12px; border-radius: 14px; background: var(--tone); color: var(--card); font-weight: 600; }
.clause-card { margin: 4px 0 12px; padding: 12px 16px 6px; border-radius: 8px; background: var(--paper); }
.citation { font-size: 16px; }
.finding-note { margin: 0 0 12px; padding: 8px 14px; border-left: 4px solid var(--alarm); border-radius: 0 6px 6px 0; background: var(--alarm-wash); }
.finding-note .message { margin: 0; }
.facts { display: flex; flex-wrap: wrap; gap: 8px 32px; margin: 14px 0 0; padding-top: 12px; border-top: 1px solid var(--line); }
.facts { font-size: 14px; }
.facts p { margin: 0; }
.facts details { flex-basis: 100%; }
.facts :is(.label, summary) { color: var(--muted); font-size: 13px; }
.facts .label { display: block; }
summary { cursor: pointer; }
.clause-id { display: inline-block; color: var(--muted); font-size: 12px; }
.contents { margin: 0; padding-left: 28px; }
.coverage h3 { margin: 22px 0 2px; }
.coverage :is(td, th) { padding: 8px 0; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; font-size: 14px; }
.coverage :is(td, th):last-child { width: 100px; padding-left: 16px; white-space: nowrap; }
.bar { fill: var(--accent); }
`;

const STORY = `
figure { margin: 16px 0; }
figcaption { margin-bottom: 6px; }
.scroll { overflow-x: auto; }
.scroll svg { display: block; }
.picture.fits { width: 100%; height: auto; }
.scroll .chart { max-width: max(100%, 700px); height: auto; }
.medium, .narrow { display: none; }
.stepper { display: grid; grid-template-columns: 270px minmax(0, 1fr); gap: 24px; align-items: start; padding-top: 18px; border-top: 1px solid var(--line); }
.controls { display: none; align-items: center; gap: 8px; margin-bottom: 10px; }
.controls button { padding: 6px 12px; white-space: nowrap; }
.controls .aside { line-height: 1.2; }
.scripted .controls { display: flex; }
.scripted nav { position: sticky; top: 0; padding-top: 4px; background: var(--card); }
.scripted .events { max-height: min(640px, 100vh - 70px); overflow-y: auto; }
.events button { display: flex; gap: 8px; align-items: baseline; width: 100%; padding: 5px 8px; border: 0; border-left: 3px solid transparent;
  border-radius: 0 6px 6px 0; text-align: left; font-size: 14px; line-height: 1.35; }
.events .current, .events .current:hover { background: var(--accent-wash); border-color: var(--accent); }
.events .number { min-width: 18px; flex: none; font-weight: 600; text-align: right; }
.events .words { flex: 1; }
.when { display: block; font-size: 12px; }
html:not(.scripted) .step + .step { margin-top: 18px; padding-top: 18px; border-top: 1px solid var(--line); }
.party { margin: 10px 0 8px; padding-bottom: 4px; border-bottom: 2px solid var(--line); }
.outcome { display: grid; grid-row: span 3; grid-template-rows: subgrid; align-items: start; max-width: 520px; font-size: 14px; }
.reports { margin-bottom: 8px; }
.scripted .reports { max-height: 260px; overflow-y: auto; }
.reports li { padding: 1px 0; }
.book :is(td, th) { padding: 2px 4px; text-align: right; white-space: nowrap; }
.book td:first-child { width: 22px; padding: 0; text-align: left; }
.book .id { text-align: left; white-space: normal; }
.book thead th { color: var(--muted); font-size: 12px; font-weight: normal; white-space: nowrap; }
.book tbody th { padding-left: 0; border-top: 1px solid var(--line); color: var(--muted); font-size: 12px; text-align: left; }
:is(tr, li).differs { background: var(--alarm-wash); font-weight: 600; }
.differs-sign { display: inline-block; flex: none; width: 18px; border-radius: 4px; background: var(--alarm); color: var(--card); font-weight: bold; line-height: 18px; text-align: center; }
.clauses li { margin-bottom: 5px; font-size: 13.5px; }
.lifecycle { margin-top: 18px; padding-top: 2px; border-top: 1px solid var(--line); }
.orders { display: none; flex-wrap: wrap; gap: 6px; margin-bottom: 10px; }
.scripted .orders { display: flex; }
.orders button { padding: 4px 10px; font-size: 14px; text-align: left; }
.orders [aria-pressed="true"] { border-color: var(--accent); background: var(--accent); color: var(--card); }
`;

const SMALL_SCREENS = `
@media (max-width: 980px) {
  .wide { display: none; } .medium { display: block; }
  .stepper { display: flex; flex-direction: column; align-items: stretch; gap: 16px; }
  nav { display: contents; }
  .scripted .controls { position: sticky; top: 0; z-index: 1; margin: 0 0 -12px; padding: 4px 0; background: var(--card); }
  .scripted .events { max-height: 200px; border: 1px solid var(--line); border-radius: 6px; }
}
@media (max-width: 600px) {
  .medium, .controls .aside { display: none; } .narrow { display: block; }
  .controls button { flex: 1; padding: 9px; }
  main, footer { padding: 10px 8px 0; }
  .card { padding: 16px 12px; margin-bottom: 10px; }
  h1 { font-size: 20px; }
}
@media print { .controls { display: none !important; } .scripted :is(.events, .reports) { max-height: none; } }
`;

export const PAGE_STYLE = TEXT + VERDICT + STORY + SMALL_SCREENS;
