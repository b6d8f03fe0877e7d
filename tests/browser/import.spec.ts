import { appendFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { type App, expect, OPENING_ANSWER, test } from "./app";

const FORMS = "tests/forms";
const counts = (app: App) => app.dialog.locator(".counts");
const readings = (app: App) => app.dialog.locator("td.reading");
const role = (app: App, column: number) => app.dialog.getByLabel(`Role of column ${column}`);

async function setWidth(app: App, width: string) {
  await app.dialog.getByLabel("Snapshot width").fill(width);
  await app.dialog.getByLabel("Snapshot width").press("Enter");
}

async function expectPlayStillAnswers(app: App) {
  await expect(app.dialog).toBeHidden();
  await expect(app.headline).toHaveText(OPENING_ANSWER);
  await app.set("Window", 7);
  await expect(app.headline).toContainText("Scenes 4–10");
}

/** Rows among 50,000 vertices, over 1,000 steps. */
function writeRows(file: string, millions: number) {
  let seed = 1;
  const vertex = () => (seed = (seed * 48271) % 2147483647) % 50_000;
  writeFileSync(file, "source,target,time\n");
  for (let step = 0; step < 1000; step++) {
    appendFileSync(file, Array.from({ length: 1000 * millions }, () => `v${vertex()},v${vertex()},${step}\n`).join(""));
  }
}

test("every form opens in the browser with the same counts", async ({ app }) => {
  for (const folder of readdirSync(FORMS)) {
    for (const entry of readdirSync(`${FORMS}/${folder}`, { withFileTypes: true })) {
      const path = `${FORMS}/${folder}/${entry.name}`;
      await app.choose(entry.isDirectory() ? readdirSync(path).map((name) => `${path}/${name}`) : path);
      await setWidth(app, folder.replace("width-", ""));
      await expect(counts(app), path).toContainText("8 vertices · 14 edges · 4 snapshots");
      await app.button("Cancel").click();
    }
  }
});

test("the first rows are shown as they were read, and Enter opens them", async ({ app, page }) => {
  await app.chooseText("calls.csv", "Calls in May\nwhen;caller;callee\n13.05.2021 09:30;Ada;Bo\n14.05.2021 10:00;Bo;Bo\nnever;Bo;Cy\n15.05.2021 11:00;Bo;Ada");
  await expect(readings(app)).toHaveText(["13 May 2021 09:30", "a self-loop", 'the time "never" is not a date', "15 May 2021 11:00"]);
  await expect(app.dialog.locator("thead option:checked")).toHaveText(["Time", "Source", "Target"]);
  await expect(app.dialog).toContainText("4 rows: 2 kept, 1 self-loop, 1 rejected.");
  await expect(app.dialog).toContainText('calls.csv: line 5: the time "never"');
  await expect(app.button("Open")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page.getByLabel("Data set")).toContainText("calls.csv");
});

test("the histogram and the counts follow the width and the other switches", async ({ app }) => {
  await app.chooseText("steps.csv", "a,b,0\na,b,1\nb,c,1\nc,a,9");
  const bars = async () => (await app.dialog.locator("figure path").getAttribute("d"))!.split("M").length - 1;
  await expect(counts(app)).toHaveText("3 vertices · 4 edges · 10 snapshots");
  expect(await bars()).toBe(3);
  await setWidth(app, "2");
  await expect(counts(app)).toHaveText("3 vertices · 3 edges · 5 snapshots");
  expect(await bars()).toBe(2);
  await app.dialog.getByLabel("Skip empty snapshots").check();
  await app.dialog.getByLabel("Rows needed for an edge").fill("2");
  await app.dialog.getByLabel("Rows needed for an edge").press("Enter");
  await expect(counts(app)).toHaveText("2 vertices · 1 edge · 1 snapshot");
  await setWidth(app, "1");
  await expect(app.dialog.getByRole("alert")).toContainText("no pair has 2 rows in one snapshot");
  await expect(app.button("Open")).toBeDisabled();
  await setWidth(app, "2");
  await app.accept();
});

test("changing the width later does not need the file", async ({ app, page }, info) => {
  const file = info.outputPath("gone.csv");
  writeFileSync(file, "a,b,0\nb,c,9");
  await app.upload(file);
  rmSync(file);
  // The second change comes before the first is done.
  await page.getByLabel("Snapshot width").evaluate((box: HTMLInputElement) => {
    for (box.value of ["2", "5"]) box.dispatchEvent(new Event("change", { bubbles: true }));
  });
  await expect(app.card("Data")).toContainText("in 2 snapshots");
});

test("unclear columns are asked about, and any role can be changed", async ({ app }) => {
  await app.chooseText("unclear.csv", "a,b,5,2\nb,c,1,9\nc,a,3,4\n");
  await expect(app.dialog.getByRole("alert")).toContainText("either column 3 or column 4 could be the time");
  await expect(app.button("Open")).toBeDisabled();
  await role(app, 3).selectOption("Time");
  await expect(readings(app)).toHaveText(["5", "1", "3"]);
  await role(app, 4).selectOption("End time");
  await expect(readings(app)).toHaveText([/before it starts/, "1 until 9", "3 until 4"]);
  await role(app, 1).selectOption("Not used");
  await expect(app.dialog).toContainText("Pick a source and a target.");
  await expect(app.button("Open")).toBeDisabled();
  await role(app, 1).selectOption("Source");
  await role(app, 4).selectOption("Time");
  await app.accept();
  await expect(app.card("Data")).toContainText("in 8 snapshots (2–9)");
});

test("an unclear date order is asked about, and can be changed after opening", async ({ app }) => {
  await app.chooseText("dates.csv", "a,b,01/02/2020\nb,c,03/02/2020\n");
  await expect(app.dialog.getByRole("alert")).toContainText("could be day first or month first");
  await app.button("Day first").click();
  await expect(readings(app)).toHaveText(["1 Feb 2020", "3 Feb 2020"]);
  await app.accept();
  await app.button("Change how it is read").click();
  await app.dialog.getByLabel("Date order").selectOption("Month first");
  await expect(readings(app)).toHaveText(["2 Jan 2020", "2 Mar 2020"]);
});

test("the encoding, the delimiter, the header and the zone can be overridden", async ({ app }) => {
  await app.chooseText("old.csv", Buffer.from("Jos\x8e;b;1600000000\nb;c;1600000060", "latin1"));
  await expect(app.dialog).toContainText("it is not UTF-8");
  await app.dialog.getByLabel("Encoding").selectOption("macintosh");
  await expect(app.dialog.getByRole("cell", { name: "José" })).toBeVisible();
  await app.dialog.getByLabel("Time zone or offset").fill("+02:00");
  await app.dialog.getByLabel("Time zone or offset").press("Enter");
  await expect(readings(app).first()).toHaveText("13 Sep 2020 14:26:40");
  await app.dialog.getByLabel("Header").selectOption("Yes");
  await expect(readings(app)).toHaveCount(1);
  await app.dialog.getByLabel("Separated by").selectOption("Tabs");
  await expect(app.dialog.getByRole("alert")).toContainText("its rows have 1 column");
});

test("a second file gives labels and groups, which the page then shows", async ({ app, page }) => {
  await app.chooseText("edges.csv", "from,to,t\n1,2,0\n2,3,0");
  const people = { name: "people.csv", mimeType: "text/csv", buffer: Buffer.from("id,name,team,town\n1,Ada,red,Rome\n2,Bo,red,Oslo\n3,Cy,blue,Bern") };
  await app.dialog.getByLabel("Add a file").setInputFiles(people);
  await expect(counts(app)).toContainText("2 groups · 3 labels");
  await app.dialog.getByLabel("Table shown").selectOption("people.csv");
  await role(app, 4).selectOption("Group");
  await expect(counts(app)).toContainText("3 groups");
  await app.accept();
  await app.ask("Ada", "Bo");
  await app.button("Table").click();
  await expect(page.getByRole("table", { name: "Members", exact: true }).getByRole("row").nth(1)).toContainText(/Ada\s*Rome/);
});

test("text can be pasted anywhere, or typed in", async ({ app, page }) => {
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "Ada\tBo\t1\nBo\tCy\t2");
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await expect(counts(app)).toContainText("3 vertices");
  await page.keyboard.press("Escape");
  await app.button("Paste").click();
  await app.dialog.getByLabel("Edges").fill("x y\ny z\nz w");
  await app.button("Read").click();
  await expect(app.dialog).toContainText("the network is one snapshot");
  await app.accept();
  await app.ask("x", "y");
  await expect(app.headline).toContainText("All times:");
});

test("a file that does not open leaves the network as it was", async ({ app }) => {
  await app.chooseText("empty.csv", "");
  await expect(app.dialog.getByRole("alert")).toContainText("empty.csv: the file is empty");
  await app.button("Cancel").click();
  await expectPlayStillAnswers(app);
});

test("a reader that dies is reported, and leaves the network as it was", async ({ app, page }) => {
  await page.context().route("**/worker_loader.js", (route) => route.abort());
  await app.chooseText("fine.csv", "a,b,1");
  await expect(app.dialog.getByRole("alert")).toContainText("the worker that reads the data stopped");
  await app.button("Cancel").click();
  await expectPlayStillAnswers(app);
});

test("20 million rows show progress, can be cancelled, and open to be queried", async ({ app, page }, info) => {
  test.slow();
  const file = info.outputPath("large.csv");
  writeRows(file, 20);
  const [worker] = page.workers();
  await app.choose(file);
  await expect(app.dialog.getByRole("progressbar", { name: "Reading" })).toHaveAttribute("value", /^0\.\d*[1-9]/);
  await app.button("Cancel").click();
  await expectPlayStillAnswers(app);
  await expect.poll(() => page.workers()).toEqual([worker]);

  await app.choose(file);
  await expect(app.dialog).toContainText("20,000,000 rows", { timeout: 400_000 });
  await app.accept();
  await app.ask("v1", "v2", "v3");
  await expect(app.headline).toContainText(/^Time \d/, { timeout: 400_000 });
  rmSync(file);
});
