import { readFileSync } from "node:fs";
import { type App, commandLine, expect, middleOf, PHONE, test } from "./app";

const SCHOOL = ["public/samples/primary-school.tsv.gz", "--snapshot=1h", "--skip-empty"];
const picture = (app: App) => app.page.getByRole("img", { name: "The whole network" });
const bitmap = (app: App) => app.page.locator(".layers .front").evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
const column = (app: App, card: string, place: number) => app.card(card).locator(`tbody tr > :nth-child(${place})`);
/** The marks of the community are the only vertices that have elements. */
const queryMarks = (app: App) => picture(app).locator(".mark");

async function search(app: App, text: string) {
  const box = app.page.getByRole("combobox", { name: "Find a vertex or a group" });
  await box.fill(text);
  await box.press("Enter");
  await app.settled();
}

async function drawOnTop(app: App, name: string) {
  await app.page.getByRole("radio", { name }).check();
  await app.settled();
}

test("three clicks say which pupils link 1B and 2B, and when", async ({ app, page, visit }) => {
  await app.sample("Primary school");
  await app.go("Network");
  await page.getByRole("button", { name: /^1B and 2B:/ }).click();
  await expect(app.card("Selection").getByRole("heading")).toHaveText("Who links 1B and 2B");
  await expect(app.card("Selection")).toContainText(/They meet in \d+ of 20 hours, most /);
  expect(new Set(await column(app, "Selection", 2).allTextContents())).toEqual(new Set(["1B", "2B"]));
  await expect(app.card("Time").locator(".focus")).toHaveAttribute("d", /^M/);

  await app.settled();
  await expect(page).toHaveURL(/between=1B&between=2B/);
  const reader = await visit(page.url());
  await reader.page.setViewportSize(page.viewportSize()!);
  await expect(reader.card("Selection")).toHaveText((await app.card("Selection").textContent())!);
  await reader.settled();
  expect(await bitmap(reader)).toBe(await bitmap(app));

  const linkers = (await column(app, "Selection", 1).allTextContents()).slice(0, 6);
  await app.button("Ask about the first 6").click();
  await expect(app.chips).toHaveText(linkers);
});

test("the window is the Community page's, moves by drag, key and Play, and everyone keeps their place", async ({ app, page }) => {
  await app.go("Network");
  await expect(app.headline).toContainText("Scenes 4–9:");
  await drawOnTop(app, "Community");
  await expect(app.card("Network")).toContainText("Romeo connects four of your five.");
  const [place, before] = [await queryMarks(app).first().getAttribute("d"), await bitmap(app)];

  const [[x, y], bar] = [await middleOf(app.card("Time").locator(".shown")), (await app.evolution.boundingBox())!];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + (3 * bar.width) / 24, y, { steps: 3 });
  await page.mouse.up();
  await expect(app.headline).toContainText("Scenes 7–12:");
  await app.settled();
  expect(await bitmap(app)).not.toBe(before);
  await expect(queryMarks(app).first()).toHaveAttribute("d", place!);

  await app.evolution.press("End");
  await app.evolution.press("ArrowLeft");
  await app.button("Play").click();
  await expect(app.headline).toContainText("Scenes 19–24:");
  await app.go("Community");
  await expect(app.headline).toContainText("Scenes 19–24:");
});

test("a click, a search and a lasso select, and the selection becomes a path's ends or the query", async ({ app, page }) => {
  await app.go("Network");
  await drawOnTop(app, "Community");
  await page.mouse.click(...(await middleOf(picture(app).locator(".mark.connector"))));
  await expect(app.card("Selection").getByRole("heading")).toHaveText("Romeo, of Montague");
  await expect(column(app, "Selection", 1)).toContainText(["Juliet"]);
  await search(app, "Hamlet");
  await expect(page.getByText('No vertex matches "Hamlet".')).toBeVisible();
  await search(app, "paris");
  await app.button("Path between them").click();
  await expect(app.headline).toContainText("From Romeo to Paris");

  await app.go("Network");
  await drawOnTop(app, "Path");
  await expect(picture(app).locator(".way path")).toHaveCount(1);
  await app.button("Lasso").click();
  const { x, y, width, height } = (await picture(app).boundingBox())!;
  await page.mouse.move(x + 2, y + 2);
  await page.mouse.down();
  for (const [across, down] of [[width, 2], [width, height], [2, height]]) await page.mouse.move(x + across, y + down);
  await page.mouse.up();
  await app.button("Ask about these 20").click();
  await expect(app.link("Community")).toHaveAttribute("aria-current", "page");
  await expect.poll(() => page.url().match(/[?&]q=/g)?.length).toBe(20);
});

test("a spread reaches whom the command line reaches, under the rules in force", async ({ app, page }) => {
  await app.sample("Primary school");
  await app.go("Network");
  await search(app, "1702");
  await app.button("Spread from it now").click();
  await page.getByRole("switch", { name: "One hop per hour" }).check();
  for (const last of [4, 5]) {
    const rows = commandLine<{ distance: number | null }>("distances", ...SCHOOL, "--from=1702", "--one-hop", "--first=4", `--last=${last}`);
    await expect(app.headline).toContainText(`1702 has reached ${rows.filter(({ distance }) => distance !== null).length} of 241 others.`);
    await app.button("Next window").click();
  }
});

test("the table sorts, works out the reach on request, and exports what the command line prints", async ({ app, page }, info) => {
  await app.sample("Primary school");
  await app.go("Network");
  await page.getByRole("switch", { name: "Reach and closeness" }).check();
  await app.button("Closeness").click();
  const expected = commandLine<{ vertex: string; closeness: number }>("activity", ...SCHOOL, "--reach");
  const closest = [...expected].sort((one, other) => other.closeness - one.closeness).map(({ vertex }) => vertex);
  await expect(column(app, "Vertices", 1)).toHaveText(closest.slice(0, 20));
  await app.card("Vertices").getByRole("button", { name: "Next" }).click();
  await expect(column(app, "Vertices", 1)).toHaveText(closest.slice(20, 40));

  expect(JSON.parse(readFileSync(await app.exported("The table of vertices as JSON"), "utf8"))).toEqual(expected);
  expect(await app.copied("Export", "Command")).toMatch(/^throughline activity .* --reach /);
  const [download] = await Promise.all([page.waitForEvent("download"), app.button("Save as CSV").click()]);
  await download.saveAs(info.outputPath("table.csv"));
  const lines = readFileSync(info.outputPath("table.csv"), "utf8").trim().split("\n");
  expect([lines[0], lines.length]).toEqual(["vertex,label,group,partners,contacts,first_seen,last_seen,reaches,closeness", 243]);
});

test("a network that is too large says what is left out, and its reach can be cancelled", async ({ app, page }) => {
  const rows = Array.from({ length: 100_000 }, (_, row) => `v${row % 21_000},v${(row * row + 1) % 20_011},${row % 30}`);
  await app.uploadText("large.csv", `source,target,time\n${rows.join("\n")}`);
  await app.link("Network").click();
  await expect(app.card("Network")).toContainText("Left out, but counted: 1,000 vertices and");
  await page.getByRole("switch", { name: "Reach and closeness" }).check();
  await expect(page.getByRole("progressbar", { name: "Searching from every vertex" })).toBeVisible();
  await app.button("Cancel").click();
  await expect(page.getByRole("switch", { name: "Reach and closeness" })).toBeFocused();
  await expect(page.getByRole("progressbar")).toBeHidden();
});

test("a worker that dies is replaced, and the same picture can be clicked", async ({ app, page }) => {
  await app.go("Network");
  await drawOnTop(app, "Community");
  const romeo = await middleOf(picture(app).locator(".mark.connector"));
  await drawOnTop(app, "Selection");
  const before = await bitmap(app);
  await page.workers().at(-1)!.evaluate(() => void setTimeout(() => { throw new Error("on purpose"); }));
  await expect(page.getByText("It was restarted, and your work was kept")).toBeVisible();
  await app.button("Dismiss").click();
  await app.settled();
  await expect.poll(() => bitmap(app)).toBe(before);
  await page.mouse.click(...romeo);
  await expect(app.card("Selection").getByRole("heading")).toHaveText("Romeo, of Montague");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a tap picks a vertex, and a swipe moves the window", async ({ app, page }) => {
    await app.go("Network");
    await page.getByRole("radio", { name: "Community" }).tap();
    await picture(app).locator(".mark.connector").scrollIntoViewIfNeeded();
    await app.settled();
    await page.touchscreen.tap(...(await middleOf(picture(app).locator(".mark.connector"))));
    await expect(app.card("Selection").getByRole("heading")).toHaveText("Romeo, of Montague");
    await app.evolution.scrollIntoViewIfNeeded();
    const [x, y] = await middleOf(app.card("Time").locator(".shown"));
    await app.swipe([x, y], [380, y]);
    await expect(app.headline).toContainText("Scenes 19–24:");
  });
});

// Released links must go on meaning this. Never edit the fixture.
test("a kept link with a packed project opens on its selection and its spread", async ({ visit }) => {
  const app = await visit(`./${readFileSync("tests/kept/1-network/spread.link", "utf8").trim()}`);
  await expect(app.headline).toHaveText("Time 1–1.1: Zoë has reached 2 of 3 others.");
  await expect(app.card("Selection").getByRole("heading")).toHaveText("Zoë and Bo");
  await expect(app.card("Selection").getByRole("row").last()).toHaveText("Cyguests012.5");
});

test("other data opens with the whole network in view", async ({ app }) => {
  await app.go("Network");
  await app.button("Zoom in on the network").click();
  await expect(app.button("Zoom out of the network")).toBeEnabled();
  await app.sample("Hospital ward");
  await expect(app.button("Zoom out of the network")).toBeDisabled();
});
