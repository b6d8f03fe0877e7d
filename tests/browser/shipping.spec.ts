import { gzipSync } from "node:zlib";
import { chromium, type Page } from "@playwright/test";
import { App, expect, OPENING_ANSWER, test } from "./app";
import { builtSite, host } from "./host";

const MOST_GZIPPED_BYTES = 1_300_000;
const STAR = "a,hub,1\nb,hub,1\nc,hub,1\n";

const codeFolder = (page: Page) => page.evaluate(() => document.documentElement.dataset.code!.split("/").at(-2)!);
const controlled = (page: Page) => expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");

test("the first page needs at most 1.3 MB gzipped, and no sample but its own", async ({ visit }) => {
  const files = builtSite();
  const site = await host(files);
  const app = await visit(site.url);
  await expect(app.headline).toHaveText(OPENING_ANSWER);
  await app.settled();
  const needed = [...new Set(site.asked)];
  const bytes = needed.reduce((sum, name) => sum + gzipSync(files.get(name)!).length, 0);
  console.log(`The first page is ${bytes} bytes gzipped.`);
  expect(app.page.workers()).toHaveLength(1);
  expect(needed.map((name) => name.replace(/.*\//, ""))).toEqual(expect.arrayContaining(["app.wasm", "app_loader.js"]));
  expect(bytes).toBeLessThanOrEqual(MOST_GZIPPED_BYTES);
  expect(needed.filter((name) => name.startsWith("samples/"))).toEqual(["samples/romeo-and-juliet.throughline"]);
  site.close();
});

test("a frame shows while the code loads, and a failed download is explained", async ({ page }) => {
  const held = new Promise<() => unknown>((resolve) => void page.route("**/app.wasm", (route) => resolve(() => route.abort())));
  await page.goto("./");
  await expect(page.getByRole("status")).toHaveText("Loading Throughline…");
  await expect(page.getByRole("banner")).toHaveText("Throughline");
  await (await held)();
  await expect(page.getByRole("status")).toContainText("Check your connection");
});

for (const [feature, remove] of Object.entries({
  "WebAssembly SIMD": () => (WebAssembly.validate = () => false),
  "web workers": () => Reflect.deleteProperty(window, "Worker"),
})) {
  test(`a browser without ${feature} is told so`, async ({ page }) => {
    await page.addInitScript(remove);
    await page.goto("./");
    await expect(page.getByRole("status")).toContainText(`This browser lacks ${feature},`);
  });
}

test("the security policy stops a script that is written into the page", async ({ page }) => {
  await page.goto("./");
  const violated = await page.evaluate(() => new Promise((resolve) => {
    addEventListener("securitypolicyviolation", (event) => resolve(event.violatedDirective));
    addEventListener("ran", () => resolve("nothing"));
    document.head.append(Object.assign(document.createElement("script"), { text: "dispatchEvent(new Event('ran'))" }));
  }));
  expect(violated).toContain("script-src");
});

test.describe("with its service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("after one visit it reloads and imports with the host gone", async ({ page }) => {
    const [site, app] = [await host(builtSite()), new App(page)];
    await page.goto(site.url);
    await controlled(page);
    site.close();
    await page.reload();
    await expect(app.headline).toHaveText(OPENING_ANSWER);
    await app.uploadText("star.csv", STAR);
    await app.ask("a", "b", "c");
    await expect(app.headline).toHaveText("Time 1: hub connects your three.");
    await app.sample("Hospital ward");
    await expect(page.getByRole("alert")).toContainText("Check your connection");
  });

  test("after an update an open tab keeps its own workers, and a reload brings the new ones", async ({ page, context }) => {
    const [files, app] = [builtSite(), new App(page)];
    const site = await host(files);
    await page.goto(site.url);
    await controlled(page);
    const old = await codeFolder(page);
    for (const [name, bytes] of [...files]) {
      files.delete(name);
      files.set(name.replace(old, "code-next"), ["index.html", "offline.js"].includes(name) ? Buffer.from(String(bytes).replaceAll(old, "code-next")) : bytes);
    }

    const newer = await context.newPage();
    const takenOver = page.evaluate(() => new Promise((resolve) => navigator.serviceWorker.addEventListener("controllerchange", () => resolve(true))));
    await newer.goto(site.url);
    await takenOver;
    await page.bringToFront();
    await app.uploadText("star.csv", STAR);
    await app.ask("a", "b", "c");
    await expect(app.headline).toHaveText("Time 1: hub connects your three.");
    expect(page.workers().map((worker) => worker.url())).toEqual([`${site.url}${old}/worker_loader.js`]);

    site.close();
    await page.reload();
    await expect(app.headline).toHaveText("Time 1: hub connects your three.");
    expect(await codeFolder(page)).toBe("code-next");
    expect(page.workers().map((worker) => worker.url())).toEqual([`${site.url}code-next/worker_loader.js`]);
  });
});

test("the browser would install it", async ({ baseURL, launchOptions }, info) => {
  // A private window never installs anything.
  const profile = await chromium.launchPersistentContext(info.outputPath("profile"), { ...launchOptions, serviceWorkers: "allow" });
  const page = await profile.newPage();
  await page.goto(baseURL!);
  await controlled(page);
  expect(await (await profile.newCDPSession(page)).send("Page.getInstallabilityErrors")).toEqual({ installabilityErrors: [] });
  await profile.close();
});
