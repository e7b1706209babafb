import type { Command } from "commander";
import { collect } from "./params.js";

/** The venues are loaded before the command's own modules, so that it meets them as it meets ours. */
export function addVenueOption(command: Command): void {
  command
    .option("--venue <file>", "load a venue of your own: a module that exports defineVenue(…); repeatable", collect)
    .hook("preAction", async () => {
      const { venue } = command.opts<{ venue?: string[] }>();
      if (venue) await (await import("../readers/venue-files.js")).loadVenues(venue);
    });
}
