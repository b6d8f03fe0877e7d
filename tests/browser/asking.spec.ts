import { expect, middleOf, test, type App } from "./app";

const PEOPLE = ["Oswald T. Finch", "Marisol Egret", "Xiaoling Tan", "Peter Kühlmann", "Tam-Reed", "Wen Liu"];
// In each year from 1975 to 2015, everyone writes a paper with one hub.
const YEARS = Array.from({ length: 41 }, (_, index) => 1975 + index);
const PAPERS = ["author1,author2,year", ...YEARS.flatMap((year) => PEOPLE.map((name) => `${name},Hub,${year}`))].join("\n");

async function setWidth(app: App, width: string, snapshots: string) {
  await app.page.getByLabel("Snapshot width").fill(width);
  await app.page.getByLabel("Snapshot width").press("Enter");
  await expect(app.card("Data")).toContainText(`in ${snapshots} (`);
  await app.settled();
}

test("a name is found in another spelling, typed or pasted", async ({ app, page }) => {
  await app.uploadText("papers.csv", PAPERS);
  for (const [index, typed] of ["Oswald Finch", "Marisol Eggret", "Tan, Xiaoling", "kuhlmann", "Tam Reed"].entries()) {
    await app.search.fill(typed);
    await expect(app.matches).toHaveText([PEOPLE[index]]);
    await app.search.press("Enter");
    await expect(app.chips).toHaveText(PEOPLE.slice(0, index + 1));
  }
  await app.button("Clear").click();
  await app.pasteList("Tan, Xiaoling");
  await expect(app.chips).toHaveText(["Xiaoling Tan"]);
  await expect(page.getByText('Read "Tan, Xiaoling" as Xiaoling Tan.')).toBeVisible();
});

test("a pasted name that is not found is listed, and a click adds its nearest match", async ({ app, page }) => {
  await app.uploadText("papers.csv", PAPERS);
  await app.pasteList("Finch, Oswald\nWen Lin\nZzyzx");
  await expect(app.chips).toHaveText(["Oswald T. Finch"]);
  const unmatched = page.getByRole("list", { name: "Names not found" }).getByRole("listitem");
  await expect(unmatched).toHaveText(['No vertex matches "Wen Lin". Add Wen Liu', 'No vertex matches "Zzyzx".']);
  await app.button("Add Wen Liu").click();
  await expect(app.chips).toHaveText(["Oswald T. Finch", "Wen Liu"]);
  await expect(unmatched).toHaveText(['No vertex matches "Zzyzx".']);
});

test("a group is added by its name or from the legend, and is one chip", async ({ app, page }) => {
  const chips = page.getByRole("list", { name: "Query" }).getByRole("listitem");
  await expect(app.search).toHaveAttribute("placeholder", "Add a vertex or a group…");
  await app.button("Add the group Friars to the query").click();
  await expect(app.chips).toHaveText(["Juliet", "Mercutio", "Tybalt", "Friars", "Paris"]);
  await app.button("Clear").click();
  await app.search.fill("princes kin");
  await app.search.press("Enter");
  await app.search.fill("Capulet");
  await app.matches.filter({ hasText: "8 vertices" }).click();
  const both = ["Prince's kin 3 vertices×", "Capulet 8 vertices×"];
  await expect(chips).toHaveText(both);
  await expect(page).toHaveURL(/q=Tybalt/);
  await page.reload();
  await expect(chips).toHaveText(both);
  await app.button("Remove the group Capulet").click();
  await expect(chips).toHaveText(both.slice(0, 1));
  await app.mark("Paris").click();
  await app.button("Remove from the query").click();
  await expect(chips).toHaveCount(2);
});

test("years make decades, and the window comes back with its width", async ({ app, page }) => {
  await app.uploadText("papers.csv", PAPERS);
  await app.ask(...PEOPLE.slice(0, 3));
  await app.set("Window", 10);
  await app.settled();
  await app.evolution.press("Home");
  for (const key of ["Shift+ArrowRight", "ArrowRight", "ArrowRight", "ArrowRight"]) await app.evolution.press(key);
  await expect(app.headline).toHaveText("1988–1997: Hub connects your three.");
  await setWidth(app, "10y", "5 decades");
  await expect(app.headline).toHaveText("1970–2019: Hub connects your three.");
  await setWidth(app, "1", "41 years");
  await expect(app.headline).toHaveText("1988–1997: Hub connects your three.");

  await page.getByLabel("Snapshot width").fill("1mo");
  await page.getByLabel("Snapshot width").press("Enter");
  await expect(page.getByText("a snapshot width of 1mo does not suit times that count years")).toBeVisible();
});

test("a link that cuts years into days opens in years, and says so", async ({ app, page }) => {
  await app.uploadText("papers.csv", PAPERS);
  await expect(page).toHaveURL(/snapshot=1&.*work=/);
  await expect(app.kept).toHaveCount(1);
  const address = page.url().replace("snapshot=1&", "snapshot=1d&");
  await page.goto("about:blank");
  await page.goto(address);
  await expect(page.getByText("The default snapshot width is used")).toBeVisible();
  await expect(app.card("Data")).toContainText("in 41 years (1975–2015)");
});

test("a time is called as its column is", async ({ app }) => {
  await app.uploadText("books.csv", "Source,Target,book\na,hub,4\nb,hub,4\nc,hub,4\na,b,5");
  await expect(app.headline).toHaveText("Books 4–5: hub connects your three.");
  await app.set("Window", 1);
  await expect(app.headline).toHaveText("Book 4: hub connects your three.");
});

test("Paths opens on two of the query's vertices, until others are chosen", async ({ app }) => {
  const ends = async () => [await app.end("From").inputValue(), await app.end("To").inputValue()].sort();
  await app.button("Clear").click();
  await app.ask("Nurse", "Tybalt");
  await app.go("Paths");
  await expect.poll(ends).toEqual(["Nurse", "Tybalt"]);
  await app.setEnd("From", "Romeo");
  await app.setEnd("To", "Paris");
  await app.go("Community");
  await app.ask("Juliet");
  await app.go("Paths");
  await expect.poll(ends).toEqual(["Paris", "Romeo"]);
});

test("a year is at the same place on both of Evolution's axes", async ({ app }) => {
  await app.uploadText("papers.csv", PAPERS);
  await app.set("Window", 10);
  await expect(app.evolution).toHaveAttribute("aria-valuemax", "32");
  const years = app.card("Evolution").getByText("1995", { exact: true });
  await expect(years).toHaveCount(2);
  const [above, below] = [await middleOf(years.first()), await middleOf(years.last())];
  expect(above[0]).toBeCloseTo(below[0], 0);
});
