import { spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { flowFile, logFile, SCRATCH } from "./files.js";
import { bestOfEach, CLI, inPackage, inSeconds, node, type Result } from "./measure.js";

// Each of these times whole processes.

const against = (one: number, other: number): string => `${inSeconds(one)} against ${inSeconds(other)}`;

export function serve(): Result[] {
  const input = flowFile(400_000, 10_000);
  const [ours, theirs] = bestOfEach(
    3,
    () => node([CLI, "serve"], { input }).seconds,
    () => node([inPackage("examples/nodejs-order-book.js")], { input }).seconds,
  );
  const what = "`serve`: speed against nodejs-order-book behind the protocol";
  return [{ what, figure: theirs / ours, from: against(ours, theirs) }];
}

export function depth(): Result[] {
  const timer = (path: string) => () => node([CLI, "run", path, "--json"]).seconds;
  const [deep, shallow] = bestOfEach(3, timer(flowFile(1_000_000, 100_000)), timer(flowFile(1_000_000, 1000)));
  const what = "`run`: cost at a depth of 100,000 against 1,000";
  return [{ what, figure: deep / shallow, from: against(deep, shallow) }];
}

export function length(): Result[] {
  return Object.entries({ run: flowFile, audit: logFile }).flatMap(([command, write]) => {
    const measure = (events: number): ReturnType<typeof node> => {
      const path = write(events, 1000);
      const measured = node([CLI, command, path, "--json"], { watchMemory: true });
      rmSync(path);
      return measured;
    };
    const [long, short] = [measure(3_000_000), measure(300_000)];
    return [
      {
        what: `\`${command}\`: time for 3 million events against 300,000`,
        figure: long.seconds / short.seconds,
        from: against(long.seconds, short.seconds),
      },
      {
        what: `\`${command}\`: peak resident MB on 3 million events`,
        figure: long.megabytes,
        from: `${short.megabytes.toFixed(0)} MB on 300,000`,
      },
    ];
  });
}

async function roundTripsPerSecond(): Promise<number> {
  const trips = 50_000;
  const echo = spawn(process.execPath, ["-e", "process.stdin.on('data', (bytes) => process.stdout.write(bytes))"]);
  const trip = async (): Promise<unknown> => {
    echo.stdin.write('{"type":"clock","t":0}\n');
    return once(echo.stdout, "data");
  };
  await trip();
  const begun = performance.now();
  for (let count = 0; count < trips; count++) await trip();
  const seconds = (performance.now() - begun) / 1000;
  echo.stdin.end();
  return trips / seconds;
}

export async function check(): Promise<Result[]> {
  const pipe = await roundTripsPerSecond();
  const args = [CLI, "check", "--rulebook", "iex", "--runs", "5000", "--json", "--", process.execPath, CLI, "serve"];
  const { seconds, output } = node(args, { keepOutput: true });
  const rate = (JSON.parse(output) as { events: number }).events / seconds;
  const from = `${Math.round(rate).toLocaleString("en")} against ${Math.round(pipe).toLocaleString("en")} a second`;
  return [{ what: "`check`: events against a bare pipe's round trips", figure: rate / pipe, from }];
}

export function failures(): Result[] {
  const known = ["--known-failures", join(SCRATCH, "known.json")];
  const timed = (engine: string, flags: string[]): number => {
    const command = [process.execPath, inPackage("dist/bench/faulty-engine.js"), engine];
    return node([
      CLI,
      "check",
      "--rulebook",
      "price-time",
      "--runs",
      "1500",
      "--out",
      SCRATCH,
      ...flags,
      "--",
      ...command,
    ]).seconds;
  };
  const pass = timed("sound", []);
  const times = {
    "`--keep-going`": timed("faulty", [...known, "--update-known-failures"]),
    "known failures": timed("faulty", known),
  };
  return Object.entries(times).map(([what, seconds]) => ({
    what: `\`check\` with ${what}: time against a pass`,
    figure: seconds / pass,
    from: against(seconds, pass),
  }));
}

export function workers(): Result[] {
  const rulebooks = ["price-time", "iex", "edgx-options", "nyse-american"].flatMap((id) => ["--rulebook", id]);
  const timer = (count: string) => () =>
    node([CLI, "verify", ...rulebooks, "--runs", "4000", "--workers", count]).seconds;
  const [two, one] = bestOfEach(1, timer("2"), timer("1"));
  return [
    {
      what: "`verify`: speed on two workers against one",
      figure: one / two,
      from: against(two, one),
    },
  ];
}

export function help(): Result[] {
  const [ours, bare] = bestOfEach(
    10,
    () => node([CLI, "--help"]).seconds,
    () => node(["-e", "0"]).seconds,
  );
  return [
    {
      what: "`--help`: time against `node -e 0`",
      figure: ours / bare,
      from: against(ours, bare),
    },
  ];
}
