import { expect, test } from "./app";

test("the series are read out for the window on show, and listed for all", async ({ app, page }) => {
  const card = app.card("Evolution");
  await expect(card).toContainText("Scenes 4–9: |Q| 5 · |S| 6 · 6 contacts · inefficiency 9.44");
  for (const name of ["query |Q|", "members |S|", "contacts", "inefficiency", "all contacts"]) {
    await expect(card.getByText(name, { exact: true })).toBeVisible();
  }
  await app.button("List").click();
  await expect(page.getByRole("row", { name: "Scenes 4–9 5 6 6 9.44 Romeo Paris" })).toBeVisible();
  await app.button("Later").click();
  await app.button("Scenes 19–24").click();
  await expect(app.headline).toContainText("Scenes 19–24");
});

test("rows that meet are kept together", async ({ app }) => {
  await app.uploadText("two.csv", "a,b,1\nx,y,1\nb,c,2\ny,z,2");
  await app.ask("a", "x", "b", "y", "c", "z");
  await app.set("Window", 1);
  await expect(app.evolution.locator("text")).toHaveText(["a", "b", "c", "x", "y", "z"]);
});

test("dragging across the chart scrubs through the windows", async ({ app, page }) => {
  const tick = async (text: string) => (await app.card("Evolution").getByText(text, { exact: true }).first().boundingBox())!;
  const [from, to, rows] = [await tick("2"), await tick("12"), (await app.evolution.boundingBox())!];
  await page.mouse.move(from.x + from.width / 2, rows.y + 20);
  await page.mouse.down();
  await page.mouse.move(to.x + to.width / 2, rows.y + 20, { steps: 5 });
  await expect(app.headline).toContainText("Scenes 12–17");
});

test("5,000 dated windows with 200 members can be zoomed, moved through and scrolled", async ({ app, page }) => {
  const day = (index: number) => new Date(Date.UTC(2000, 0, 1 + index)).toISOString().slice(0, 10);
  const rows = Array.from({ length: 5000 }, (_, index) => ["a", "b", "c"].map((name) => `${name},hub${Math.floor(index / 25.4)},${day(index)}`));
  await app.uploadText("long.csv", rows.flat().join("\n"));
  await app.ask("a", "b", "c");
  await page.getByLabel("Snapshot width").fill("1d");
  await page.getByLabel("Snapshot width").press("Enter");
  await app.set("Window", 1);
  await expect(app.evolution).toHaveAttribute("aria-valuemax", "5000");
  await app.settled();
  const card = app.card("Evolution");
  await expect(card).toContainText("Scroll for all 200 members.");
  const activity = card.getByRole("img", { name: /whole network/ });
  await expect(activity.getByText(/^\d+ [A-Z]\w\w 20\d\d$/).first()).toBeVisible();

  await app.evolution.press("Home");
  for (let step = 0; step < 5; step++) await app.button("Zoom in on the evolution").click();
  await expect(card).toContainText("Windows 1 to 21 of 5,000.");
  await expect(card).not.toContainText("Runs of windows are bars");
  const box = (await activity.boundingBox())!;
  await activity.click({ position: { x: box.width - 20, y: 15 } });
  await expect(app.headline).toHaveText("8 Sep 2013: hub196 connects your three.");
  await expect(card).toContainText("Windows 4,980 to 5,000 of 5,000.");

  await app.mark("hub196").click();
  await expect(app.evolution.locator(".picked text")).toHaveText("hub196");
  await app.evolution.press("-");
  await expect(card).toContainText("Windows 4,938 to 5,000 of 5,000.");
});
