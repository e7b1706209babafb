import { RoundLotMarket } from "../../common/sliding/cancels.js";
import type { Venue } from "../../common/venue.js";

export class Pearl extends RoundLotMarket implements Venue {
  refusal(): undefined {
    return undefined;
  }
}
