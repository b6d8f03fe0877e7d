import { readFileSync, writeFileSync } from "node:fs";
import { type App, commandLine, expect, OPENING_ANSWER, test } from "./app";

const PLAY = readFileSync("public/samples/romeo-and-juliet.csv", "utf8");
const FIVE = ["Juliet", "Mercutio", "Tybalt", "Friar Laurence", "Paris"].flatMap((name) => ["-q", name]);

const add = (app: App, rows: string) =>
  app.page.getByLabel("Add more contacts").setInputFiles({ name: "more.csv", mimeType: "text/plain", buffer: Buffer.from(`source,target,time\n${rows}`) });

test("more contacts keep the question, and only new or changed windows are solved", async ({ app, page }, info) => {
  const more = ["Juliet,Nurse,25\nNurse,Paris,26\n", "Romeo,Paris,26\n"];
  for (const [index, counts] of ["Of 21 windows, 2 were new", "Of 21 windows, 1 was new"].entries()) {
    await app.settled();
    await add(app, more[index]);
    await app.button("Open").click();
    await expect(page.getByText(counts)).toBeVisible();
    await expect(app.headline).toHaveText(OPENING_ANSWER);
  }
  const whole = info.outputPath("whole.csv");
  writeFileSync(whole, PLAY + more.join(""));
  await app.expectAnswers(commandLine("track", whole, ...FIVE, "--window", "6", "--lambda-in", "2", "--lambda-out", "3"));

  await page.reload();
  await expect(app.card("Data")).toContainText("103 edges among 20 vertices, in 26 scenes");
});

test("a file with another kind of time is refused, and the network stays as it was", async ({ app }) => {
  await add(app, "Juliet,Nurse,2020-01-13\n");
  await expect(app.dialog.getByRole("alert")).toContainText("it has dates");
  await app.button("Cancel").click();
  await expect(app.card("Data")).toContainText("100 edges");
});

test("earlier contacts leave the same stretch of time on show", async ({ app, page }) => {
  await app.settled();
  await add(app, "Juliet,Nurse,0\n");
  await app.button("Open").click();
  await expect(page.getByText("Of 20 windows, 1 was new")).toBeVisible();
  await app.settled();
  await expect(app.headline).toHaveText(OPENING_ANSWER);
});

test("a project that is opened together with earlier contacts shows the time that it was saved at", async ({ app }) => {
  await app.settled();
  const project = await app.exported("Save the project file");
  await app.sample("Six vertices, three moments");
  await app.choose([
    { name: "play.throughline", mimeType: "application/octet-stream", buffer: readFileSync(project) },
    { name: "earlier.csv", mimeType: "text/plain", buffer: Buffer.from("source,target,time\nJuliet,Nurse,-1\n") },
  ]);
  await app.button("Open").click();
  await expect(app.card("Data")).toContainText("101 edges");
  await expect(app.headline).toHaveText(OPENING_ANSWER);
});
