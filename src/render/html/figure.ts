import { counted } from "../../text/limits.js";
import { type Markup, markup } from "../markup.js";
import type { Whose } from "../picture/moments.js";
import { drawPicture, type Picture } from "../picture/picture.js";
import type { Story } from "../story.js";

const WIDE = 1040;
const MEDIUM = 640;
const NARROW = 330;

/** A picture that fits is scaled to its box. A long one keeps its size, and scrolls. */
const renderPicture = ({ width, height, body }: Picture, size: string, wanted: number): Markup =>
  markup`<div class="scroll ${size}" tabindex="0"><svg class="picture ${width <= wanted * 1.15 && "fits"}" role="img"
    aria-label="Price against time. The list of events below tells the same story."
    width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">${body}</svg></div>`;

/** Drawn for three widths, so that its words stay readable with no script to redraw it. */
export function renderFigure(story: Story, whose: Whose, caption: string): Markup | undefined {
  const [wide, medium, narrow] = [WIDE, MEDIUM, NARROW].map((width) => drawPicture(story, whose, width));
  if (!wide || !medium || !narrow) return undefined;
  return markup`<figure>
    <figcaption><strong>${caption}</strong> <span class="aside">Neither axis is to scale.
      ${wide.ordersLeftOut > 0 && `The picture leaves out ${counted(wide.ordersLeftOut, "order")}.`}</span></figcaption>
    ${renderPicture(wide, "wide", WIDE)}${renderPicture(medium, "medium", MEDIUM)}${renderPicture(narrow, "narrow", NARROW)}
  </figure>`;
}
