import type { Locator } from "@playwright/test";
import { expect, test } from "./app";

/** Its middle, from the corner of its picture. */
function place(mark: Locator): Promise<number[]> {
  return mark.evaluate((shape: SVGGraphicsElement) => {
    const { x, y, width, height } = shape.getBBox();
    return [x + width / 2, y + height / 2].map(Math.round);
  });
}

const apart = async (a: Locator, b: Locator) => {
  const [[ax, ay], [bx, by]] = [await place(a), await place(b)];
  return Math.hypot(ax - bx, ay - by);
};

test("the graph names groups and contact times, and the table has the same", async ({ app, page }) => {
  await expect(app.graph.locator(".notes text")).toHaveText(["5, 7", "4, 9", "8", "5"]);
  await expect(app.graph.getByText("4, 9", { exact: true })).toBeVisible();
  const colour = (halo: Locator) => halo.evaluate((element) => getComputedStyle(element).fill);
  const legend = app.card("Community").locator(".group", { hasText: "Capulet" }).locator("i");
  expect(await colour(app.graph.locator('[data-name="Tybalt"] .halo'))).toBe(await colour(legend));
  expect(await colour(app.graph.locator('[data-name="Romeo"] .halo'))).not.toBe(await colour(legend));
  await app.button("Table").click();
  await expect(page.getByRole("row", { name: /^Tybalt Capulet query Romeo \(5\)/ })).toBeVisible();
});

test("vertices hold still as the window moves, also where they were dragged", async ({ app, page }) => {
  const [juliet, before] = [await place(app.mark("Juliet")), await place(app.mark("Tybalt"))];
  const box = (await app.graph.boundingBox())!;
  await app.mark("Tybalt").hover();
  await page.mouse.down();
  await page.mouse.move(box.x + 200, box.y + 150, { steps: 4 });
  await page.mouse.up();
  await expect(app.card("Picked vertex")).toBeHidden();
  const dragged = await place(app.mark("Tybalt"));
  expect(Math.hypot(dragged[0] - 200, dragged[1] - 150)).toBeLessThan(2);

  for (const window of ["5–10", "6–11", "7–12"]) {
    await app.button("Next window").click();
    await expect(app.headline).toContainText(window);
    expect([await place(app.mark("Juliet")), await place(app.mark("Tybalt"))]).toEqual([juliet, dragged]);
  }
  await app.button("3–8 Romeo first connects the query").click();
  await app.button("Next window").click();
  await expect(app.headline).toContainText("4–9");
  await app.button("Tidy").click();
  await expect.poll(() => place(app.mark("Tybalt"))).toEqual(before);
});

test("the graph zooms and pans, by pointer and by key", async ({ app, page }) => {
  const [romeo, juliet] = [app.mark("Romeo"), app.mark("Juliet")];
  const [start, distance] = [await place(romeo), await apart(romeo, juliet)];
  await app.button("Zoom in on the graph").click();
  await expect.poll(() => apart(romeo, juliet)).toBeGreaterThan(1.45 * distance);

  const [box, [x, y]] = [(await app.graph.boundingBox())!, await place(romeo)];
  await page.mouse.move(box.x + 5, box.y + 5);
  await page.mouse.down();
  await page.mouse.move(box.x + 65, box.y + 35, { steps: 3 });
  await page.mouse.up();
  await expect.poll(() => place(romeo)).toEqual([x + 60, y + 30]);
  await app.graph.press("ArrowRight");
  await expect.poll(() => place(romeo)).toEqual([x + 20, y + 30]);
  await app.graph.press("0");
  await expect.poll(() => place(romeo)).toEqual(start);

  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await expect.poll(() => apart(romeo, juliet)).toBeGreaterThan(1.2 * distance);
});

test("the nearest non-members can be shown as context", async ({ app, page }) => {
  await expect(app.mark("Nurse")).toHaveCount(0);
  await page.getByLabel("Nearest non-members").check();
  await expect(app.graph.locator('[data-name="Nurse"] title')).toHaveText("Nurse: not a member, Capulet");
});

test("the matrix points out that the two ways differ", async ({ app }) => {
  await expect(app.button("Mercutio to Tybalt: 1.5")).toBeVisible();
  await expect(app.button("Tybalt to Mercutio: 3")).toBeVisible();
  await expect(app.card("Distances")).toContainText("The two ways differ: Juliet to Friar Laurence costs 1.5, but there is no way back.");
});
