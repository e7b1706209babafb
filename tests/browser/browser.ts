import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";

function findChromium(): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!found) throw new Error("Install Chromium, or set CHROMIUM to its path.");
  return found;
}

/** Opens pages that the command line wrote. Any console message or request for another file fails the test. */
export function useBrowser() {
  const folder = mkdtempSync(join(tmpdir(), "venuespec-pages-"));
  const complaints: string[] = [];
  const pages = new Map<string, string>();
  let browser: Browser;
  let files = 0;

  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findChromium() });
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(complaints.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  return {
    folder,
    complaints,
    save(text: string): string {
      const path = join(folder, `${++files}.jsonl`);
      writeFileSync(path, text);
      return path;
    },
    pageOf(status: number, command: string, ...rest: string[]): string {
      const key = JSON.stringify([command, rest]);
      const path = pages.get(key) ?? join(folder, `${++files}.html`);
      if (pages.has(key)) return pathToFileURL(path).href;
      const result = spawnSync(process.execPath, ["dist/cli.js", command, "--html", path, ...rest], {
        encoding: "utf8",
      });
      expect(result.status, result.stdout + result.stderr).toBe(status);
      pages.set(key, path);
      return pathToFileURL(path).href;
    },
    async open(url: string, options: BrowserContextOptions = {}): Promise<Page> {
      const page = await (await browser.newContext(options)).newPage();
      page.on("console", (message) => complaints.push(message.text()));
      page.on("pageerror", (error) => complaints.push(error.message));
      page.on("request", (request) => request.url() !== url && complaints.push(`request for ${request.url()}`));
      await page.goto(url);
      return page;
    },
  };
}

/** Words in a visible picture that cover one another or leave its frame, and a page that scrolls sideways. */
export const layoutFaults = (page: Page): Promise<string[]> =>
  page.evaluate(() => {
    const faults = document.documentElement.scrollWidth > window.innerWidth ? ["the page scrolls sideways"] : [];
    for (const picture of document.querySelectorAll("svg.picture")) {
      const frame = picture.getBoundingClientRect();
      const words = [...picture.querySelectorAll("text")].map((text) => ({
        text: text.textContent,
        box: text.getBoundingClientRect(),
      }));
      words.forEach(({ text, box }, index) => {
        if (box.left < frame.left - 1 || box.right > frame.right + 1 || box.bottom > frame.bottom + 1)
          faults.push(`${text} is clipped`);
        for (const other of words.slice(0, index)) {
          const across = Math.min(box.right, other.box.right) - Math.max(box.left, other.box.left);
          const down = Math.min(box.bottom, other.box.bottom) - Math.max(box.top, other.box.top);
          if (across > 1 && down > 2) faults.push(`${text} covers ${other.text}`);
        }
      });
    }
    return faults;
  });
