import type { Viz } from "@viz-js/viz";
import type { AnyStateMachine } from "xstate";
import { Markup } from "../markup.js";
import { type Drawing, standaloneSvg } from "../standalone.js";
import { chartInDot } from "./dot.js";
import { CHART_STYLE } from "./style.js";

const PIXELS_PER_POINT = 1.15;

let graphviz: Promise<Viz> | undefined;
const drawn = new WeakMap<AnyStateMachine, Drawing>();

/** Each leaf state carries its path as `data-state`. Colours are left to the style sheet. */
export async function drawChart(chart: AnyStateMachine): Promise<Drawing> {
  graphviz ??= import("@viz-js/viz").then((library) => library.instance());
  const viz = await graphviz;
  const drawing = drawn.get(chart) ?? tidied(viz.renderString(chartInDot(chart), { format: "svg" }));
  drawn.set(chart, drawing);
  return drawing;
}

export const chartInSvg = async (chart: AnyStateMachine): Promise<string> =>
  standaloneSvg(await drawChart(chart), "chart", CHART_STYLE, "The lifecycle of an order");

function tidied(svg: string): Drawing {
  const [, width, height, inner] = /viewBox="[\d.]+ [\d.]+ ([\d.]+) ([\d.]+)"[^>]*>(.*)<\/svg>/s.exec(svg) ?? [];
  const body = (inner as string)
    .replace(/<!--.*?-->\n|<title>.*?<\/title>\n/gs, "")
    .replace(/<a xlink:title="([^"]*)">(.*?)<\/a>/gs, "<title>$1</title>$2")
    .replace(/<g id="([^"]*)" (class="node state)/g, '<g data-state="$1" $2')
    .replace(/ (id|fill|stroke|font-family|xml:space)="[^"]*"/g, "");
  const scaled = (points: string | undefined): number => Math.ceil(Number(points) * PIXELS_PER_POINT);
  return {
    width: scaled(width),
    height: scaled(height),
    body: new Markup(`<g transform="scale(${PIXELS_PER_POINT})">${body}</g>`),
  };
}
