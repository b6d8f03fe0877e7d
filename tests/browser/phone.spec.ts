import type { Locator, Page } from "@playwright/test";
import { expect, middleOf, OPENING_ANSWER, PHONE, test } from "./app";

test.use(PHONE);

const scrolled = (page: Page) => page.evaluate(() => scrollY);

/** What stays in place while the page scrolls under it. */
const floating = (page: Page) => page.evaluate(() =>
  [...document.querySelectorAll("aside *, main > *, .answer > *")]
    .filter((element) => element.checkVisibility() && ["fixed", "sticky"].includes(getComputedStyle(element).position))
    .map((element) => element.className),
);

async function gapBetween(above: Locator, below: Locator) {
  const [upper, lower] = [(await above.boundingBox())!, (await below.boundingBox())!];
  return Math.round(lower.y - upper.y - upper.height);
}

test("a tap on a match adds it, and the box is ready for the next name", async ({ app, page }) => {
  await expect(app.matches.first()).toBeHidden();
  await app.search.tap();
  await page.keyboard.type("Nurs");
  await expect(app.matches).toHaveText(["Nurse"]);
  await app.matches.tap();
  await expect(app.chips.last()).toHaveText("Nurse");
  await expect(app.search).toBeFocused();
  await expect(app.search).toHaveValue("");
});

test("the matches stay when the keyboard is put away, and a tap below them hits its mark", async ({ app }) => {
  await app.search.fill("Lady");
  await expect(app.matches).toHaveCount(2);
  await app.button("Table").tap();
  await expect(app.button("Table")).toHaveAttribute("aria-pressed", "true");
  await app.matches.getByText("Lady Capulet").tap();
  await expect(app.chips.last()).toHaveText("Lady Capulet");
});

test("a whole query is built from suggestions alone", async ({ app }) => {
  await app.button("Clear").tap();
  for (const name of ["Romeo", "Juliet", "Nurse"]) await app.matches.getByText(name, { exact: true }).tap();
  await expect(app.chips).toHaveText(["Romeo", "Juliet", "Nurse"]);
});

test("a path's end is chosen by a tap", async ({ app, page }) => {
  await app.go("Paths");
  await app.end("To").tap();
  await app.end("To").fill("Nurs");
  await page.getByRole("option", { name: "Nurse" }).tap();
  await expect(app.headline).toContainText("Nurse");
});

test("the settings fold away, and every card can be scrolled clear of them", async ({ app, page }) => {
  await expect(page.getByRole("slider", { name: "Window", exact: true })).toBeHidden();
  await expect(app.headline).toHaveText(OPENING_ANSWER);
  await app.button("Settings").tap();
  await expect.poll(() => gapBetween(app.headline, page.locator("#settings"))).toBeGreaterThan(200);
  await expect(app.headline).toBeInViewport({ ratio: 1 });
  await app.set("Window", 7);
  await expect(app.headline).toContainText("Scenes 4–10");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  expect(await gapBetween(page.locator("footer"), page.locator("#settings"))).toBeGreaterThanOrEqual(0);
  await app.button("Close the settings").tap();
  await expect(page.locator("#settings")).toBeHidden();
  await expect(app.button("Settings")).toBeFocused();
  await expect(page.locator("footer")).toBeInViewport();
});

test("nothing floats over the cards", async ({ app, page }) => {
  await app.mark("Romeo").tap();
  await expect(app.card("Picked vertex")).toBeVisible();
  for (const name of ["Community", "Paths", "Experiments"] as const) {
    await app.go(name);
    await expect(app.button("Settings")).toBeVisible();
    expect(await floating(page), name).toEqual([]);
  }
});

test("the picked vertex's bar comes into view below the card that was tapped", async ({ app }) => {
  const bar = app.card("Picked vertex");
  for (const [card, name, target] of [
    ["Community", "Romeo", app.mark("Romeo")],
    ["Evolution", "Tybalt", app.evolution.getByText("Tybalt").last()],
    ["Distances", "Juliet", app.card("Distances").getByRole("button", { name: "Juliet", exact: true })],
  ] as const) {
    await target.tap();
    await expect(bar).toContainText(name);
    await expect(bar).toBeInViewport({ ratio: 1 });
    await expect.poll(() => gapBetween(app.card(card), bar), card).toBe(12);
  }
  await app.button("Unpick").tap();
  await expect(bar).toBeHidden();
});

test("a finger drags a vertex up and down, and scrolls the page by the background", async ({ app, page }) => {
  await app.graph.scrollIntoViewIfNeeded();
  const [before, box] = [await scrolled(page), (await app.graph.boundingBox())!];
  for (const y of [box.y + 40, box.y + box.height - 40]) {
    const [x, from] = await middleOf(app.mark("Romeo"));
    await app.swipe([x, from], [x, y]);
    await expect.poll(async () => Math.abs((await middleOf(app.mark("Romeo")))[1] - y)).toBeLessThan(2);
    expect(await scrolled(page)).toBe(before);
  }
  await expect(app.card("Picked vertex")).toBeHidden();

  await app.swipe([box.x + 3, box.y + 200], [box.x + 3, box.y + 40]);
  await expect.poll(() => scrolled(page)).toBeGreaterThan(before + 100);
});

test("a tap that wavers still picks a vertex", async ({ app }) => {
  await app.graph.scrollIntoViewIfNeeded();
  const [x, y] = await middleOf(app.mark("Romeo"));
  await app.swipe([x, y], [x + 4, y + 4]);
  await expect(app.card("Picked vertex")).toContainText("Romeo");
});

test("no field is so small that an iPhone would zoom in on it", async ({ app, page }) => {
  await app.button("Settings").tap();
  await app.chooseText("calls.csv", "from,to,date\na,b,2020-01-13");
  await expect(app.button("Open")).toBeEnabled();
  const fields = page.locator("input[type=text], input[type=number], select, textarea");
  expect(new Set(await fields.evaluateAll((all) => all.map((field) => getComputedStyle(field).fontSize)))).toEqual(new Set(["16px"]));
});
