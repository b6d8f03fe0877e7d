import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { type App, commandLine, expect, test } from "./app";

const SCHOOL = ["public/samples/primary-school.tsv.gz", "--snapshot", "1h", "--skip-empty", "--window", "3"];

const choose = (app: App, study: string) => app.page.getByRole("radio", { name: study }).check();
const exported = async (app: App) => JSON.parse(readFileSync(await app.exported("Means and bands of every window as JSON"), "utf8"));
const withCores = (page: Page, cores: number) => page.evaluate((value) => void Object.defineProperty(navigator, "hardwareConcurrency", { value, configurable: true }), cores);

test("each study gives the command line's numbers to the last digit, on any number of workers", async ({ app, page }) => {
  await app.sample("Primary school");
  await withCores(page, 3);
  await app.go("Experiments");
  await expect.poll(() => page.workers().length).toBe(4);
  expect(await exported(app)).toEqual(commandLine("study", "alpha", ...SCHOOL, "--threads", "1"));
  await expect(app.headline).toContainText("At α = 0.1 and 0.9 the answers are");

  await app.set("Random queries", 8);
  await app.set("Seed", 5);
  await choose(app, "Solvers compared");
  await app.set("Vertices in each", 6);
  await app.settled();
  expect(await exported(app)).toEqual(commandLine("study", "solvers", ...SCHOOL, "--runs", "8", "--seed", "5", "--size", "6"));

  await choose(app, "Sizes");
  await page.getByRole("switch", { name: "A mix of my own" }).check();
  await page.getByLabel("N, M, K").fill("4,2,2");
  await page.getByLabel("N, M, K").press("Enter");
  await app.settled();
  const sizes = commandLine("study", "sizes", ...SCHOOL, "--runs", "8", "--seed", "5", "--mix", "4,2,2");
  expect(await exported(app)).toEqual(sizes);
  await expect(app.card("Window by window").getByRole("img")).toHaveCount(4);

  const [project, command] = [await app.exported("Save the project file"), await app.copied("Export", "Command")];
  expect(commandLine(...command.replace("primary-school.throughline", project).split(" ").slice(1))).toEqual(sizes);
  expect(commandLine("study", "sizes", project)).toEqual(sizes);
});

test("a study is drawn as it arrives, can be cancelled, and can be run again", async ({ app, page }) => {
  await app.sample("Primary school");
  await app.go("Experiments");
  await app.set("Random queries", 10_000);
  await choose(app, "Sizes");
  await expect(app.headline).toContainText("A query of 6 ends");
  const caption = page.getByText(/random queries, with 95%/);
  await expect(caption).not.toHaveText(await caption.innerText());

  await app.button("Cancel").click();
  await expect(page.getByText(/Stopped after [\d,]+ of 60,000 queries/)).toBeVisible();
  await expect.poll(() => page.workers().length).toBe(1);
  await expect(app.card("Window by window").getByRole("img")).toHaveCount(8);
  await app.button("Run again").click();
  await expect(page.getByRole("progressbar")).toBeVisible();
  await app.go("Community");
  await expect.poll(() => page.workers().length).toBe(1);
});

test("a study's link gives the same findings, and its charts export", async ({ app, visit }) => {
  await app.go("Experiments");
  await app.set("The other α", 1);
  await app.set("Seed", 9);
  await app.settled();
  const [reader, summary] = [await visit(await app.copied("Share", "Link")), "All windows together"];
  await expect(reader.headline).toContainText("At α = 0.1 and 1 ");
  await expect(reader.card(summary)).toHaveText((await app.card(summary).textContent())!);
  const svg = readFileSync(await app.exported("The study's charts as SVG"), "utf8");
  for (const words of ["added vertices", "confidence bands", "seed 9"]) expect(svg).toContain(words);
});

test("without groups, the page says how to add them, and then runs", async ({ app, page }) => {
  const names = ["a", "b"].flatMap((group) => [1, 2, 3, 4].map((member) => group + member));
  await app.uploadText("ring.csv", `source,target,time\n${names.map((name, index) => `${name},${names[(index + 1) % 8]},${index % 4}`).join("\n")}`);
  await app.go("Experiments");
  await choose(app, "Sizes");
  await app.set("Vertices in each", 4);
  await expect(app.headline).toHaveText("This needs groups, and the data has none.");
  const list = `id,group\n${names.map((name) => `${name},${name[0]}`).join("\n")}`;
  await page.getByLabel("Add a list of vertices").setInputFiles({ name: "groups.csv", mimeType: "text/plain", buffer: Buffer.from(list) });
  await app.button("Open").click();
  await expect(app.headline).toContainText("A query of 4 ends");
  await app.set("Vertices in each", 5);
  await expect(page.getByRole("alert")).toContainText("2 groups, of at most 4 vertices");
});
