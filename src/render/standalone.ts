import { Markup, markup } from "./markup.js";
import { PALETTE } from "./palette.js";

export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly body: Markup;
}

const MARGIN = 14;

/** An SVG file. It brings its own background, so it is legible on a page of any colour. */
export function standaloneSvg(drawing: Drawing, kind: "picture" | "chart", style: string, title: string): string {
  const [width, height] = [drawing.width + 2 * MARGIN, drawing.height + 2 * MARGIN];
  return markup`<svg xmlns="http://www.w3.org/2000/svg" class="${kind}" role="img" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
    <title>${title}</title>
    <style>${new Markup(PALETTE + style)}.background { fill: var(--card); }</style>
    <rect class="background" width="${width}" height="${height}" rx="8"/>
    <g transform="translate(${MARGIN} ${MARGIN})">${drawing.body}</g>
    </svg>
  `.source;
}
