import { InputError } from "../../../spec/model/input-error.js";
import { quoted } from "../../text/complaints.js";

type Mark = "point" | "comma";

/** Three digits after a lone mark may be decimals or thousands. */
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;
const WRITTEN: Record<Mark, RegExp> = {
  point: /^(\d*|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?(e[+-]?\d+)?$/i,
  comma: /^(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?(e[+-]?\d+)?$/i,
};

const bareNumber = (text: string): string =>
  text.replace(/^\+|^(US)?\$\s*|^USD\s*|\s?(\$|USD)$/gi, "").replace(/(?<=\d)[ \u00a0\u202f'’](?=\d{3}(?!\d))/g, "");

const withPoint = (text: string, mark: Mark): string =>
  mark === "point" ? text.replaceAll(",", "") : text.replaceAll(".", "").replace(",", ".");

/** The decimal mark of a number that can be read in only one way. */
export function markShownBy(text: string): Mark | undefined {
  const bare = bareNumber(text);
  const point = WRITTEN.point.test(bare);
  if (point === WRITTEN.comma.test(bare)) return undefined;
  return point ? "point" : "comma";
}

/** Rewrites numbers as people type them into the protocol's form. What it cannot read it leaves for the schema. */
export class Numbers {
  /** The decimal mark that the file's other prices use, or null where there is cause for doubt. */
  usual: Mark | null = "point";

  constructor(private readonly chosen?: Mark) {}

  price(text: string): string {
    if (this.chosen !== "comma" && /^\d+\.\d\d$/.test(text)) return text;
    const agrees = this.usual !== null && text.includes(this.usual === "point" ? "." : ",");
    return this.plain(text, agrees ? this.usual : null);
  }

  whole(text: string): number | string {
    if (/^-?\d{1,15}$/.test(text)) return Number(text);
    const digits = /^(\d{1,15})(\.0*)?$/.exec(this.plain(text, null));
    return digits ? Number(digits[1]) : text;
  }

  private plain(text: string, likely: Mark | null): string {
    const bare = bareNumber(text);
    const mark = this.chosen ?? markShownBy(bare) ?? likely;
    if (mark) return WRITTEN[mark].test(bare) ? withPoint(bare, mark) : text;
    if (!AMBIGUOUS.test(bare)) return bare;
    const readings = (["point", "comma"] as const).map(
      (each) => `--decimal ${each} for ${Number(withPoint(bare, each))}`,
    );
    throw new InputError(
      `${quoted(text)} is ambiguous, as its mark may separate thousands or decimals: pass ${readings.join(", or ")}`,
    );
  }
}
