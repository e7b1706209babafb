import { createInterface } from "node:readline";
import { Session } from "../src/commands/serve/session.js";

// The reference behind the protocol. Given "faulty", it lets an IOC limit order rest, which most runs then show.

const isFaulty = process.argv[2] === "faulty";
let pending = "";
const session = new Session({
  write(text) {
    if (pending === "") setImmediate(flush);
    pending += text;
  },
});

function flush(): void {
  process.stdout.write(pending);
  pending = "";
}

createInterface({ input: process.stdin }).on("line", (line) => {
  session.answer(isFaulty && line.includes('"price"') ? line.replace('"tif":"ioc"', '"tif":"day"') : line);
});
