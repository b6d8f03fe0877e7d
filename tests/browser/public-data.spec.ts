import { commandLine, expect, test } from "./app";
import { expectedLines, expectLineHolds } from "./expected-lines";

const folder = process.env.THROUGHLINE_DATA;
test.skip(!folder, "THROUGHLINE_DATA is not set");

test("pupils of the primary school are followed hour by hour", async ({ app, page }) => {
  const file = `${folder}/data/primaryschool.csv.gz`;
  const pupils = ["1702", "1713", "1718", "1883", "1898"];
  await app.upload(file);
  await expect(app.matches).toHaveCount(10);
  await app.ask(...pupils);
  await app.button("hour").click();
  await expect(app.headline).toContainText("Day 1 08:00–11:00");
  await page.getByLabel("Skip empty snapshots").check();
  await app.expectAnswers(commandLine("track", file, "--snapshot=1h", "--skip-empty", "--window=3", ...pupils.map((name) => `-q${name}`)));
});

test("authors of dblp are followed year by year", async ({ app }) => {
  const file = `${folder}/data/dblp.tsv.gz`;
  await app.upload(file);
  await app.button("Clear").click();
  await expect(app.matches).toHaveCount(10);
  const busiest = (await app.matches.allTextContents()).slice(0, 6);
  await app.ask(...busiest);
  await app.set("Window", 3);
  await app.expectAnswers(commandLine("track", file, "--window=3", ...busiest.map((name) => `-q${name}`)));
});

test("one statistician gets his circle, and four get those who link them", async ({ app, page }) => {
  await app.upload(`${folder}/data/statisticians.csv.gz`);
  await app.ask("Robert Tibshirani");
  await app.set("Window", 10);
  await expect(app.evolution).toHaveAttribute("aria-valuemax", "32");
  for (const key of ["Home", "Shift+ArrowRight", "Shift+ArrowRight", "ArrowRight", "ArrowRight", "ArrowRight"]) await app.evolution.press(key);
  await expect(app.headline).toHaveText("1998–2007: Trevor Hastie, Bradley Efron and Keith Knight are closest to Robert Tibshirani.");
  await expect(page.getByText("Since the window before: Hui Zou came, and Virginia Tusher went.")).toBeVisible();

  await app.button("Remove Robert Tibshirani").click();
  await app.pasteList("Bradley Effron\nPeter Hall\nFan, Jianqing\nDonald Rubin");
  await app.set("Window", 41);
  await app.button("Find who links them").click();
  await expect(app.headline).toContainText("1975–2015: Iain Johnstone, James S. Marron and Thomas Diciccio connect three of your four.");
  await expect(page.getByText("✓ proved optimal")).toBeVisible();
});

test("every public file gives its known counts in the dialog", async ({ app }) => {
  test.slow();
  for (const line of expectedLines(`${folder}/data`)) await expectLineHolds(app, `${folder}/data`, line);
});

test("the five books of A Song of Ice and Fire fit in a link", async ({ app, visit }) => {
  await app.choose([1, 2, 3, 4, 5].map((book) => `${folder}/data/asoiaf-book${book}-edges.csv`));
  await app.accept();
  await app.settled();
  const link = await app.copied("Share", "Link");
  console.log(`The link has ${link.length} characters.`);
  expect(link.length).toBeLessThan(16_000);
  await expect((await visit(link)).headline).toHaveText(await app.headline.innerText());
});
