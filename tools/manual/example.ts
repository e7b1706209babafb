import { join } from "node:path";
import { readSequences } from "../../src/readers/sequences.js";
import { drawPicture } from "../../src/render/picture/picture.js";
import { PICTURE_STYLE } from "../../src/render/picture/style.js";
import { storiesOf } from "../../src/render/recorder.js";
import { standaloneSvg } from "../../src/render/standalone.js";

const SCENARIO = "spec/venues/iex/scenarios/filing-example.yaml";
const WIDTH = 720;

export async function iexExampleAsSvg(root: string): Promise<string> {
  const [story] = (await readSequences(join(root, SCENARIO), {})).flatMap((sequence) => storiesOf(sequence));
  const picture = story && drawPicture(story, "expected", WIDTH);
  if (!picture) throw new Error(`${SCENARIO} has nothing to draw`);
  return standaloneSvg(picture, "picture", PICTURE_STYLE, "Price against time in the worked example of SR-IEX-2022-10");
}
