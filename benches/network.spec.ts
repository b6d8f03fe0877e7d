// The Network page's share of the benchmark. run.py reads the timings back.

import { readFileSync, writeFileSync } from "node:fs";
import { type App, expect, middleOf, test } from "../tests/browser/app";
import { watchTasks } from "./long-tasks";

const data = `${process.env.THROUGHLINE_DATA}/data`;

/** Opens the page, and returns the milliseconds until it has a picture and until that has settled. */
async function firstPicture(app: App) {
  await app.settled();
  return app.link("Network").evaluate(async (link: HTMLElement) => {
    const until = async (isSo: () => unknown) => {
      while (!isSo()) await new Promise(requestAnimationFrame);
      return performance.now() - start;
    };
    const start = performance.now();
    link.click();
    return [await until(() => Number(document.querySelector(".layers .front")?.getAttribute("width")) > 1), await until(() => document.querySelector("main[aria-busy=false]"))];
  });
}

/** Drags the window to another place at every animation frame, and returns how many of those were drawn in a second. */
async function framesPerSecond(app: App) {
  await app.page.mouse.move(...(await middleOf(app.card("Time").locator(".shown"))));
  await app.page.mouse.down();
  const rate = await app.evolution.evaluate(async (bar) => {
    let drawn = 0;
    new MutationObserver(() => drawn++).observe(document.querySelector(".layers canvas")!, { attributeFilter: ["class"] });
    const [{ x, y, width }, start] = [bar.getBoundingClientRect(), performance.now()];
    for (let step = 0; performance.now() - start < 4000; step++) {
      bar.dispatchEvent(new PointerEvent("pointermove", { bubbles: true, buttons: 1, clientX: x + width * (0.1 + 0.05 * (step % 17)), clientY: y }));
      await new Promise(requestAnimationFrame);
    }
    return (1000 * drawn) / (performance.now() - start);
  });
  await app.page.mouse.up();
  return rate;
}

/** The most memory that any of the browser's renderers has had. The page and its workers share one. */
async function peakMegabytes(app: App) {
  const { processInfo } = await (await app.page.context().browser()!.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const peak = (id: number) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))![1]) / 1024;
  return Math.max(...processInfo.filter(({ type }) => type === "renderer").map(({ id }) => peak(id)));
}

const NETWORKS: Record<string, (app: App) => Promise<unknown>> = {
  primaryschool: (app) => app.sample("Primary school"),
  statisticians: (app) => app.upload(`${data}/statisticians.csv.gz`),
  mathoverflow: (app) => app.upload(`${data}/sx-mathoverflow.txt.gz`),
};

for (const [name, open] of Object.entries(NETWORKS)) {
  test(`the Network page draws ${name}`, async ({ app, page }) => {
    await open(app);
    await app.settled();
    const tasks = await watchTasks(page);
    const [first, settled] = await firstPicture(app);
    const rate = await framesPerSecond(app);
    await app.set("Window", 100_000);
    await app.card("Vertices").locator("tbody button").first().click();
    await expect(app.card("Selection").getByRole("table")).toBeVisible();
    await app.button("Zoom in on the network").click();
    await app.settled();
    const longest = Math.max(0, ...(await tasks.jsonValue()));
    const result = { name, first, settled, rate, longest, megabytes: await peakMegabytes(app) };
    writeFileSync(`${process.env.THROUGHLINE_BENCH_FOLDER}/network-${name}.json`, JSON.stringify(result));
  });
}
