import { writeFileWhole } from "../../src/files/write-file.js";
import { manualFiles } from "./files.js";

// `npm run docs`, from the top of the repository.
for (const [path, text] of await manualFiles(".")) writeFileWhole(path, text);
