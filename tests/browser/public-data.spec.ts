import { commandLine, expect, test } from "./app";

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
