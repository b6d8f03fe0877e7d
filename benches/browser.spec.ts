// The browser's share of the benchmark. run.py writes its plan, and reads the timings back.

import { readFileSync, writeFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { expect, test } from "../tests/browser/app";
import { bareWorker } from "../tests/browser/bare-worker";
import { watchTasks } from "./long-tasks";

interface Workload {
  file: string;
  width: string;
  repeats: number;
  cases: { query: string[]; alpha: number; first: number; last: number }[];
}

const folder = process.env.THROUGHLINE_BENCH_FOLDER;
test.skip(!folder, "run scripts/bench");
const plan = (): Workload[] => JSON.parse(readFileSync(`${folder}/plan.json`, "utf8"));

test("the worker tracks each case through every window", async ({ app }) => {
  const timings = [];
  for (const { file, width, repeats, cases } of plan()) {
    const track = await bareWorker(app.page, file, width);
    const quickest = cases.map(() => ({ own: Infinity, roundTrip: Infinity }));
    for (let repeat = 0; repeat < repeats; repeat++) {
      for (const [index, { query, alpha, first, last }] of cases.entries()) {
        const { own, roundTrip } = await track({ query, alpha, window: last - first + 1, budget: 1 });
        quickest[index] = { own: Math.min(quickest[index].own, own), roundTrip: Math.min(quickest[index].roundTrip, roundTrip) };
      }
    }
    timings.push(quickest);
  }
  writeFileSync(`${folder}/worker.json`, JSON.stringify(timings));
});

/** Milliseconds from moving a slider until the frame after every window is drawn. */
function moveSlider(page: Page, name: string, value: number): Promise<number> {
  return page.getByRole("slider", { name }).evaluate(async (slider: HTMLInputElement, value) => {
    const main = document.querySelector("main")!;
    const start = performance.now();
    await new Promise<void>((resolve) => {
      const observer = new MutationObserver(() => {
        if (main.ariaBusy !== "false") return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(resolve));
      });
      observer.observe(main, { attributeFilter: ["aria-busy"] });
      slider.value = String(value);
      slider.dispatchEvent(new Event("input", { bubbles: true }));
    });
    return performance.now() - start;
  }, value);
}

test("the page follows a slider", async ({ app, page }) => {
  // The longest wait between two ticks of a fast timer is the longest that the page could not have answered.
  const stalls = await page.evaluateHandle(() => {
    const stalls = { longest: 0 };
    let last = performance.now();
    setInterval(() => {
      stalls.longest = Math.max(stalls.longest, performance.now() - last);
      last = performance.now();
    }, 4);
    return stalls;
  });

  const [school, , dblp] = plan();
  const results = [];
  for (const [name, { file, cases }, size] of [["primaryschool", school, 6], ["primaryschool", school, 12], ["dblp", dblp, 12]] as const) {
    const { query, first, last } = cases.find(({ query }) => query.length === size)!;
    await stalls.evaluate((stalls) => (stalls.longest = 0));
    await app.upload(file);
    await page.getByLabel("Skip empty snapshots").check();
    await app.set("Window", last - first + 1);
    await app.ask(...query);
    await app.settled();
    const moves: number[] = [];
    for (let step = 0; step < 20; step++) moves.push(await moveSlider(page, "What makes a path short", (3 + 5 * step) / 100));
    const windows = await app.evolution.getAttribute("aria-valuemax");
    results.push({ name: `${name}, ${size} vertices, ${windows} windows`, moves, longestStall: await stalls.evaluate(({ longest }) => longest) });
  }

  await stalls.evaluate((stalls) => (stalls.longest = 0));
  await app.upload(`${process.env.THROUGHLINE_DATA}/data/statisticians.csv.gz`);
  await app.set("Window", 10);
  await app.ask("Robert Tibshirani");
  await app.settled();
  const moves: number[] = [];
  for (let step = 0; step < 20; step++) moves.push(await moveSlider(page, "Others in the circle", step % 2 ? 12 : 13));
  const name = `statisticians, the circle of one vertex, ${await app.evolution.getAttribute("aria-valuemax")} windows`;
  results.push({ name, moves, longestStall: await stalls.evaluate(({ longest }) => longest) });
  writeFileSync(`${folder}/page.json`, JSON.stringify(results));
});

test("the page stays responsive while a long network is tracked", async ({ app, page }) => {
  const tasks = await watchTasks(page);
  const results: { name: string; longest: number }[] = [];
  const phase = async (name: string, act: () => Promise<void>) => {
    await act();
    await app.settled();
    results.push({ name, longest: Math.max(0, ...(await tasks.evaluate((tasks) => tasks.splice(0)))) });
  };

  await phase("Opening it by day, and tracking the suggested query", async () => {
    await app.choose(`${process.env.THROUGHLINE_DATA}/data/sx-mathoverflow.txt.gz`);
    await app.dialog.getByRole("button", { name: "day", exact: true }).click();
    await app.accept();
  });
  await phase("Tracking 12 vertices that adapt", async () => {
    while ((await app.chips.count()) < 12) {
      const name = await app.matches.first().innerText();
      await app.matches.first().click();
      await expect(app.matches.filter({ hasText: new RegExp(`^${name}$`) })).toHaveCount(0);
    }
    await page.getByRole("switch", { name: "Adapt the query" }).check();
  });
  await phase("Zooming, and stepping through 30 windows", async () => {
    for (const key of ["+", "+", "+", ...Array<string>(30).fill("Shift+ArrowRight"), "-", "-", "-"]) await app.evolution.press(key);
  });
  const windows = await app.evolution.getAttribute("aria-valuemax");
  writeFileSync(`${folder}/tasks.json`, JSON.stringify({ windows: Number(windows), results }));
});

test("a million vertices are searched", async ({ app }) => {
  const rows = Array.from({ length: 500_000 }, (_, row) => `user${2 * row},user${2 * row + 1},${row % 20}`);
  await app.uploadText("million.csv", `source,target,time\n${rows.join("\n")}`);
  await app.settled();
  const keys: number[] = [];
  for (const text of ["u", "user7", "user76", "user765", "user7654", "765", "65", "5"]) {
    const milliseconds = await app.search.evaluate(async (box: HTMLInputElement, text) => {
      const start = performance.now();
      await new Promise((resolve) => {
        const observer = new MutationObserver(() => requestAnimationFrame(() => setTimeout(() => resolve(observer.disconnect()))));
        observer.observe(box.parentElement!, { subtree: true, characterData: true, childList: true });
        box.value = text;
        box.dispatchEvent(new Event("input", { bubbles: true }));
      });
      return performance.now() - start;
    }, text);
    keys.push(milliseconds);
  }
  writeFileSync(`${folder}/search.json`, JSON.stringify(keys));
});

test("a study runs on one worker and on two", async ({ app, page }) => {
  /** Milliseconds from following this address until the study is drawn. */
  const follow = (address: string) =>
    page.evaluate(async (address) => {
      const start = performance.now();
      location.hash = address;
      const isBusy = () => document.querySelector(".experiments main")?.ariaBusy;
      for (const wanted of ["true", "false"]) while (isBusy() !== wanted) await new Promise((resolve) => setTimeout(resolve, 5));
      return performance.now() - start;
    }, address);

  await app.sample("Primary school");
  const times = [1, 2].map((workers) => ({ workers, cold: Infinity, warm: Infinity }));
  for (const time of Array.from({ length: 5 }, () => times).flat()) {
    await page.evaluate((value) => void Object.defineProperty(navigator, "hardwareConcurrency", { value, configurable: true }), time.workers);
    const study = (seed: number) => `#/experiments?window=3&seed=${seed}&snapshot=1h&skip-empty=1&sample=primary-school&v=1`;
    time.cold = Math.min(time.cold, await follow(study(1)));
    await follow(study(2));
    time.warm = Math.min(time.warm, await follow(study(1)));
    await follow(study(2));
    await app.go("Community");
  }
  writeFileSync(`${folder}/study.json`, JSON.stringify(times));
});
