import { existsSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { commandLine, expect, OPENING_ANSWER, test } from "./app";

test("an uploaded file gives the members that the command line prints", async ({ app, page }, info) => {
  let seed = 7;
  const random = (below: number) => (seed = (seed * 48271) % 2147483647) % below;
  const rows = Array.from({ length: 260 }, () => `${random(1200)}\tp${random(24)}\tp${random(24)}`);
  const file = info.outputPath("contacts.tsv.gz");
  writeFileSync(file, gzipSync(rows.join("\n")));
  const query = ["p1", "p2", "p3", "p4", "p5"];
  const flags = [...query.map((name) => `-q${name}`), "--snapshot=100", "--window=3", "--lambda-in=2", "--lambda-out=3"];
  const answers = commandLine("track", file, ...flags);
  expect(answers.some((answer) => answer.members.some((name) => !query.includes(name)))).toBe(true);

  await app.upload(file);
  await expect(app.matches).toHaveCount(10);
  await app.ask(...query);
  await page.getByLabel("Snapshot width").fill("100");
  await page.getByLabel("Snapshot width").press("Enter");
  await app.set("Window", 3);
  await page.getByRole("switch", { name: "Adapt the query" }).check();
  await app.expectAnswers(answers);
});

test("a file can be dropped anywhere", async ({ app, page }) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["Ada,Bo,1\nBo,Cy,2"], "dropped.csv"));
    return transfer;
  });
  await app.headline.dispatchEvent("dragenter", { dataTransfer });
  await expect(page.getByText("Drop to open")).toBeVisible();
  await app.headline.dispatchEvent("drop", { dataTransfer });
  await app.accept();
  await expect(app.card("Data")).toContainText("2 edges among 3 vertices");
  await expect(page.getByText("Drop to open")).toBeHidden();
});

test("a bad row is shown with its line", async ({ app, page }) => {
  await app.uploadText("slip.csv", "from,to,time\na,b,1\nb,c,noon\nc,a,2\n");
  await expect(page.getByText("Left out: 1 of 3 rows")).toBeVisible();
  await expect(page.getByText('slip.csv: line 3: the time "noon"')).toBeVisible();
});

test("skipping empty snapshots and direction change the distances, and keep the query", async ({ app, page }) => {
  await app.uploadText("chain.csv", "a,b,1\nb,c,3\n");
  await app.ask("a", "b", "c");
  await expect(app.button("a to c: 2")).toBeVisible();
  await page.getByLabel("Skip empty snapshots").check();
  await expect(app.button("a to c: 1.5")).toBeVisible();
  await expect(app.button("b to a: 0.5")).toBeVisible();
  await page.getByLabel("Contacts are directed").check();
  await expect(app.button("b to a: no path")).toBeVisible();
});

test("a width that cannot be used is explained", async ({ app, page }) => {
  const width = page.getByLabel("Snapshot width");
  await width.fill("soon");
  await width.press("Enter");
  await expect(page.getByRole("alert")).toContainText('"soon" is not a snapshot width');
  await width.fill("0.000001");
  await width.press("Enter");
  await expect(page.getByRole("alert")).toContainText("the limit is 1,000,000");
  await expect(width).toHaveValue("1");
  await expect(app.headline).toHaveText(OPENING_ANSWER);
});

test("names stay text", async ({ app, page }) => {
  const [markup, chinese] = ["<img src=x onerror=alert(1)>", "李白"];
  await app.uploadText("<b>names.csv", `${markup},${chinese},1\n`);
  await expect(page.getByLabel("Data set")).toContainText("<b>names.csv");
  await app.ask(markup, chinese);
  for (const view of ["Time-expanded", "Table", "Graph"]) {
    await app.button(view).click();
    await expect(app.card("Community")).toContainText(markup);
    await expect(page.locator("img")).toHaveCount(0);
  }
});

for (const [file, answer, credit] of [
  ["six-vertices.csv", /^Moments 0–2: .* connect/, "Figure 1"],
  ["primary-school.tsv.gz", /^1 Oct 2009 12:00–15:00: 1890 connects your six/, "SocioPatterns"],
  ["hospital-ward.tsv.gz", /Dec 2010 .* connect/, "SocioPatterns"],
] as const) {
  test(`the sample ${file} opens on a query with a connector, and is credited`, async ({ app, page }) => {
    test.skip(!existsSync(`public/samples/${file}`), "this sample has been removed");
    await page.getByLabel("Data set").selectOption(file);
    await expect(app.headline).toHaveText(answer);
    await expect(app.card("Data")).toContainText(credit);
  });
}

test("a sample that the host has removed is a message, not a fault", async ({ app, page }) => {
  await page.route("**/hospital-ward.tsv.gz", (route) => route.fulfill({ status: 404 }));
  await page.getByLabel("Data set").selectOption("Hospital ward");
  await expect(page.getByRole("alert")).toContainText("does not include the sample Hospital ward");
  await expect(app.headline).toHaveText(OPENING_ANSWER);
});

test("a number that is being typed outlasts the data being cut again", async ({ app, page }) => {
  const box = page.getByRole("spinbutton", { name: "Window" });
  await app.settled();
  await box.fill("4");
  await page.getByLabel("Contacts are directed").dispatchEvent("click");
  await expect(app.graph.locator("xpath=ancestor-or-self::*[contains(@class, 'directed')]")).toBeVisible();
  expect(await box.inputValue()).toBe("4");
});
