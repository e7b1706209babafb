import { spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { flowFile, logFile } from "./files.js";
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
  return [{ what, figure: theirs / ours, from: against(ours, theirs), target: { atLeast: 2.5 } }];
}

export function depth(): Result[] {
  const timer = (path: string) => () => node([CLI, "run", path, "--json"]).seconds;
  const [deep, shallow] = bestOfEach(3, timer(flowFile(1_000_000, 100_000)), timer(flowFile(1_000_000, 1000)));
  const what = "`run`: cost at a depth of 100,000 against 1,000";
  return [{ what, figure: deep / shallow, from: against(deep, shallow), target: { atMost: 1.5 } }];
}

export function length(): Result[] {
  return Object.entries({ run: flowFile, audit: logFile }).flatMap(([command, write]) => {
    const measure = (events: number): ReturnType<typeof node> => {
      const path = write(events, 1000);
      const measured = node([CLI, command, path, "--json"], { watchMemory: true });
      rmSync(path);
      return measured;
    };
    const [long, short] = [measure(10_000_000), measure(1_000_000)];
    return [
      {
        what: `\`${command}\`: time for 10 million events against 1 million`,
        figure: long.seconds / short.seconds,
        from: against(long.seconds, short.seconds),
        target: { atMost: 11 },
      },
      {
        what: `\`${command}\`: peak resident MB on 10 million events`,
        figure: long.megabytes,
        from: `${short.megabytes.toFixed(0)} MB on 1 million`,
        target: { atMost: 300 },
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
  return [
    { what: "`check`: events against a bare pipe's round trips", figure: rate / pipe, from, target: { atLeast: 1 } },
  ];
}

export function workers(): Result[] {
  const timer = (count: string) => () => node([CLI, "verify", "--runs", "4000", "--workers", count]).seconds;
  const [two, one] = bestOfEach(1, timer("2"), timer("1"));
  return [
    {
      what: "`verify`: speed on two workers against one",
      figure: one / two,
      from: against(two, one),
      target: { atLeast: 1.6 },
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
      target: { atMost: 3 },
    },
  ];
}
