import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { type App, expect, OPENING_ANSWER, test } from "./app";
import { host } from "./host";
import { LONGEST_LINK_ANSWER, longestLink } from "./longest-link";

const STAR = "source,target,time\nZoë,hub,1\n李,hub,1\nc&d=e,hub,2\n";
const STAR_ANSWER = "Time 1–2: hub connects your three.";

async function openStar(app: App) {
  await app.uploadText("star.csv", STAR);
  await app.set("Window", 2);
  await app.ask("Zoë", "李", "c&d=e");
  await expect(app.headline).toHaveText(STAR_ANSWER);
}

test("a sample's link opens the same result and selection in a fresh profile", async ({ app, page, visit }) => {
  await app.sample("Hospital ward");
  await app.set("What makes a path short", 0.25);
  await app.evolution.press("ArrowRight");
  await app.settled();
  await app.mark("1332").click();
  await app.button("Table").click();
  const link = await app.copied("Share", "Link");
  await expect(page).toHaveURL(link);
  expect(link).toMatch(/\/dist\/#\/community\?.*sample=hospital-ward&v=1$/);

  const reader = await visit(link);
  await expect(reader.headline).toHaveText(await app.headline.innerText());
  for (const card of ["Community", "Why"]) await expect(reader.card(card)).toHaveText((await app.card(card).textContent())!);
});

test("the user's contacts enter a link only through Share, with a warning", async ({ app, page, visit }) => {
  await openStar(app);
  await app.button("Share").click();
  await expect(app.dialog).toContainText("This link contains your data");
  const link = await app.dialog.getByRole("textbox", { name: "Link" }).inputValue();
  expect(page.url()).not.toContain("contacts=");
  await expect((await visit(link)).headline).toHaveText(STAR_ANSWER);
});

test("a link to data that the reader lacks names the file, asks for it, and then restores the whole view", async ({ app, page, visit }) => {
  await openStar(app);
  await app.go("Network");
  await page.getByRole("radio", { name: "Community" }).check();
  await expect(page).toHaveURL(/overlay=community/);
  for (const [button, name] of [["Open the file", "renamed.csv"], ["Open data", "star.csv"]]) {
    const reader = await visit(page.url());
    await expect(reader.page.getByRole("alert")).toContainText("This link needs star.csv");
    await reader.page.getByLabel(button).setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(STAR) });
    await reader.button("Open").click();
    await expect(reader.headline).toHaveText("Time 1–2: 4 of 4 vertices meet, in 3 pairs.");
    await expect(reader.card("Network")).toContainText("hub connects your three.");
    await expect(reader.page.getByRole("alert")).toHaveCount(0);
  }
  const withProject = await visit(page.url());
  await app.go("Community");
  await withProject.choose(await app.exported("Save the project file"));
  await withProject.button("Open").click();
  await expect(withProject.card("Network")).toContainText("hub connects your three.");

  const declining = await visit(page.url());
  await declining.button("No, thanks").click();
  await expect(declining.headline).toHaveText(OPENING_ANSWER);
});

test("a long link comes with a warning, and the longest opens", async ({ app, visit }) => {
  await app.upload("public/samples/hospital-ward.tsv.gz");
  await app.settled();
  await app.button("Share").click();
  await expect(app.dialog).toContainText(/It is [\d,]+ characters long/);
  const reader = await visit(await app.dialog.getByRole("textbox", { name: "Link" }).inputValue());
  await expect(reader.headline).toHaveText(await app.headline.innerText());
  await expect(reader.card("Data")).toContainText((await app.card("Data").locator("p").first().innerText()).split(". ")[0]);
  await expect((await visit(`./${longestLink()}`)).headline).toHaveText(LONGEST_LINK_ANSWER);
});

test("a large network is offered as a project file, which opens on the same result", async ({ app, visit }) => {
  const unpackable = (index: number) => createHash("sha512").update(String(index)).digest("hex");
  await app.uploadText("hashes.csv", `source,target,time\n${Array.from({ length: 13_000 }, (_, row) => `${unpackable(row)},${unpackable(row >> 2)},${row % 9}`).join("\n")}`);
  await app.go("Paths");
  await app.set("What makes a path short", 0.8);
  await app.settled();
  await app.button("Share").click();
  await expect(app.dialog).toContainText("too large for a link");
  await expect(app.dialog.getByRole("textbox", { name: "Link without the data" })).toHaveValue(/file=hashes\.csv/);
  await app.button("Close").click();

  const [project, reader] = [await app.exported("Save the project file"), await visit("./")];
  await reader.upload(project);
  await expect(reader.headline).toHaveText(await app.headline.innerText());
  await expect(reader.link("Paths")).toHaveAttribute("aria-current", "page");
});

test("reload, Back and Forward work, and a slider's drag is one entry", async ({ app, page }) => {
  const entries = () => page.evaluate(() => history.length);
  await app.settled();
  const before = await entries();
  for (let step = 0; step < 30; step++) await page.getByRole("slider", { name: "What makes a path short" }).press("ArrowRight");
  await expect(page).toHaveURL(/alpha=0\.8&/);
  expect(await entries()).toBe(before + 1);
  await app.sample("Six vertices, three moments");
  await app.go("Paths");
  const path = await app.headline.innerText();

  await page.reload();
  await expect(app.headline).toHaveText(path);
  await page.goBack();
  await expect(app.headline).toContainText("Moments");
  await page.goBack();
  await expect(page.getByRole("spinbutton", { name: "What makes a path short" })).toHaveValue("0.8");
  await page.goBack();
  await expect(page.getByRole("spinbutton", { name: "What makes a path short" })).toHaveValue("0.5");
  await expect(app.headline).toHaveText(OPENING_ANSWER);
  await page.evaluate(() => history.go(3));
  await expect(app.headline).toHaveText(path);
});

test("data at a URL is fetched only once the reader agrees, and a host that forbids it is named", async ({ visit }) => {
  const files = new Map([["star.csv", Buffer.from(STAR)]]);
  const [open, closed] = [await host(files, { "access-control-allow-origin": "*" }), await host(files)];
  const link = (url: string) => `./#/community?${new URLSearchParams([["q", "Zoë"], ["q", "李"], ["q", "c&d=e"], ["window", "2"], ["url", `${url}star.csv`], ["v", "1"]])}`;

  const declining = await visit(link(open.url));
  await declining.button("No, thanks").click();
  await expect(declining.headline).toHaveText(OPENING_ANSWER);
  expect(open.asked).toEqual([]);

  const agreeing = await visit(link(open.url));
  await agreeing.button("Fetch it").click();
  await expect(agreeing.headline).toHaveText(STAR_ANSWER);

  const refused = await visit(link(closed.url));
  await refused.button("Fetch it").click();
  await expect(refused.page.getByRole("alert")).toContainText("does not let other sites read its files");
  [open, closed].forEach((server) => server.close());
});

test("a link to a file whose columns are doubted opens with the first guess, and says so", async ({ visit }) => {
  const server = await host(new Map([["letters.tsv", readFileSync("tests/shapes/places-beat-people.tsv")]]), { "access-control-allow-origin": "*" });
  const reader = await visit(`./#/community?${new URLSearchParams([["q", "Northby"], ["q", "Eastby"], ["url", `${server.url}letters.tsv`], ["v", "1"]])}`);
  await reader.button("Fetch it").click();
  await expect(reader.chips).toHaveText(["Northby", "Eastby"]);
  await expect(reader.page.getByText("The linked data may not be read as it is meant")).toBeVisible();
  server.close();
});

test("a damaged or newer link gets a message, and stays in the address bar", async ({ visit }) => {
  const good = readFileSync("tests/kept/1/network.link", "utf8").trim();
  for (const [fragment, message] of [
    [good.slice(0, -40), "its end is missing"],
    [good.replace(/.{30}&v=1/, "&v=1"), "The network in this link"],
    [good.replace("&v=1", "&v=2"), "newer Throughline"],
    ["#/community?sample=nothing&v=1", 'There is no sample "nothing"'],
  ]) {
    const { page } = await visit(`./${fragment}`);
    await expect(page.getByRole("alert")).toContainText(message);
    expect(new URL(page.url()).hash).toBe(fragment);
  }
});

test("one figure is embedded in another site, and is live there", async ({ app, visit }) => {
  await app.sample("Six vertices, three moments");
  await app.go("Paths");
  await app.button("Share").click();
  await app.page.getByText("Embed one figure").click();
  await app.dialog.getByLabel("Figure").selectOption("Cost for every α");
  const site = await host(new Map([["index.html", Buffer.from(await app.dialog.getByRole("textbox", { name: "HTML to embed" }).inputValue())]]));

  const frame = (await visit(site.url)).page.frameLocator("iframe");
  await expect(frame.getByRole("region")).toHaveAccessibleName("Cost for every α");
  await expect(frame.getByRole("banner")).toBeHidden();
  await frame.getByRole("slider").press("End");
  await expect(frame.getByRole("heading", { level: 1 })).toContainText("costs 2: two hops");
  site.close();
});
