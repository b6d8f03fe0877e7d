import { type App, commandLine, expect, PHONE, test } from "./app";
import { expectedLines, expectLineHolds, finishedReading, typeSetting } from "./expected-lines";

const SHAPES = "tests/shapes";
const counts = (app: App) => app.dialog.locator(".counts");

test("every line of the shapes holds in the dialog", async ({ app }) => {
  test.slow();
  for (const line of expectedLines(SHAPES)) await expectLineHolds(app, SHAPES, line);
});

test("a Scopus export gives an author's circle with no setting touched", async ({ app }) => {
  await app.choose(`${SHAPES}/pages-as-time.csv`);
  await expect(app.dialog.getByRole("radio", { name: "A group that all meet" })).toBeChecked();
  await expect(app.dialog.locator("td.reading").first()).toHaveText("2 meet, 2021");
  await expect(app.dialog).toContainText("5 rows gave 9 contacts: 9 kept.");
  await app.accept();
  await app.search.fill("Ann Alder");
  await app.search.press("Enter");
  await expect(app.question("Who is around them")).toBeChecked();
  await expect(app.headline).toContainText(/Birch, Bo.* closest to Alder, Ann/);
});

test("what a row is can be changed back and forth", async ({ app }) => {
  await app.choose(`${SHAPES}/several-recipients.csv`);
  await expect(app.dialog.locator("thead option:checked")).toHaveText(["Source", "Targets", "More targets", "Time", "Not used"]);
  await expect(counts(app)).toContainText("6 vertices · 7 edges");
  await app.dialog.getByText("A pair", { exact: true }).click();
  await expect(counts(app)).toContainText("6 vertices · 4 edges");
  await app.dialog.getByText("One to many", { exact: true }).click();
  await expect(counts(app)).toContainText("6 vertices · 7 edges");
  await app.dialog.getByLabel("Role of column 3").selectOption("Not used");
  await expect(counts(app)).toContainText("6 vertices · 6 edges");
});

test("each offer takes one click, and can be taken back", async ({ app }) => {
  for (const [file, offer, after] of [
    ["attendance-long.csv", "Read rows as members", "5 vertices · 5 edges"],
    ["start-and-duration.csv", "Use the duration", "5 vertices · 10 edges"],
    ["zero-weight-rows.csv", "Leave them out", "3 vertices · 2 edges"],
    ["sentinel-ids.csv", "Ignore -1 and -2", "6 vertices · 3 edges"],
  ]) {
    await app.choose(`${SHAPES}/${file}`);
    await app.button(offer).click();
    await expect(counts(app)).toContainText(after);
    await expect(app.button(offer)).toBeHidden();
    await app.button("Cancel").click();
  }
  await app.chooseText("names.csv", "source,target,time\nAnn Lee,Bo,1\nann  lee,Cy,2\n");
  await app.button("Merge them").click();
  await expect(counts(app)).toContainText("3 vertices");
  await app.button("Remove: Similar names merged").click();
  await expect(counts(app)).toContainText("4 vertices");
});

test("a large group is counted, and let in by a click", async ({ app }) => {
  await app.chooseText("papers.csv", "authors,year\na;b;c;d,2020\na;e;f,2021\n");
  await typeSetting(app, "Largest group", "3");
  await expect(app.dialog).toContainText("Rows that gave none: 1 in too large a group.");
  await app.button("Allow groups of 4").click();
  await expect(counts(app)).toContainText("6 vertices · 9 edges");
});

test("a filter or a zone that cannot work says why, and can be removed", async ({ app }) => {
  await app.chooseText("calls.csv", "source,target,time\na,b,2021-07-01 00:30\nb,c,2021-07-02 00:30\n");
  await typeSetting(app, "Only rows where", "size>1");
  await expect(app.dialog.getByRole("alert")).toContainText('there is no column "size"');
  await app.button("Remove: Only size>1").click();
  await finishedReading(app);
  await typeSetting(app, "Time zone or offset", "Europe/Atlantis");
  await expect(app.dialog.getByRole("alert")).toContainText("is no known time zone");
  await typeSetting(app, "Time zone or offset", "Europe/Berlin");
  await expect(app.button("Open")).toBeEnabled();
});

test("a zone and groups survive a reload, a link, a project file and the command", async ({ app, page, visit }) => {
  const file = `${SHAPES}/meetings-across-summer-time.csv`;
  await app.choose(file);
  await typeSetting(app, "Time zone or offset", "Europe/Berlin");
  await typeSetting(app, "Snapshot width", "1d");
  await app.dialog.getByLabel(/directed/i).check();
  await app.accept();
  await app.ask("Ann", "Bo", "Di");
  await app.settled();
  const headline = (await app.headline.textContent())!;
  expect(headline).toContain("27 Mar 2021");
  expect(await app.copied("Export", "Command")).toContain("--time-zone=Europe/Berlin");
  expect(commandLine("info", await app.exported("Save the project file"))).toMatchObject([{ edges: 10, first_time: "2021-03-27T00:00:00+01:00", last_time: "2021-03-29T00:00:00+02:00" }]);
  await expect((await visit(await app.copied("Share", "Link"))).headline).toHaveText(headline);
  await page.reload();
  await expect(app.headline).toHaveText(headline);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a doubtful file shows its readings, and a tap picks one", async ({ app }) => {
    await app.choose(`${SHAPES}/places-beat-people.tsv`);
    const readings = app.dialog.getByRole("group", { name: "Ways to read it" }).getByRole("button");
    await expect(readings).toContainText(["Aubin – Berthe, 3 Mar 1651", "Southby – Northby, 3 Mar 1651"]);
    await expect(app.button("Open")).toBeDisabled();
    await readings.first().tap();
    await expect(counts(app)).toContainText("4 vertices · 4 edges");
    expect(await app.dialog.locator(".body").evaluate((body) => body.scrollWidth - body.clientWidth)).toBe(0);
  });
});
