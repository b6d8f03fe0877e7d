import { expect, PHONE, test } from "./app";

const NO_PATH = "No path leads from A to D.";

test.beforeEach(async ({ app }) => {
  await app.sample("A blank network");
  await expect(app.headline).toHaveText(NO_PATH);
});

test("contacts are dragged in, clicked away, undone and redone", async ({ app, page }) => {
  await app.dragContact("A", "B", "time 1");
  await app.dragContact("D", "B", "time 3");
  await expect(app.headline).toHaveText("From A to D costs 2: two hops, two snapshots of waiting.");

  const [[x, top], [, bottom]] = [await app.dot("A", "time 1"), await app.dot("B", "time 1")];
  await page.mouse.click(x, (top + bottom) / 2);
  await expect(app.headline).toHaveText(NO_PATH);
  await app.button("Undo").click();
  await expect(app.headline).toContainText("costs 2");
  await app.button("Redo").click();
  await expect(app.headline).toHaveText(NO_PATH);
});

test("a network is drawn by keyboard alone, however fast the keys come", async ({ app, page }) => {
  await page.getByRole("application").focus();
  const link = ["Enter", "ArrowDown", "Enter"];
  for (const key of ["ArrowDown", ...link, ...link, "ArrowRight", ...link]) await page.keyboard.press(key);
  await expect(app.headline).toHaveText("From A to D costs 2: three hops, one snapshot of waiting.");
  await expect(page.locator(".pen-status")).toHaveText("D (time 2) meets C.");
  await page.keyboard.press("Control+z");
  await expect(app.headline).toHaveText(NO_PATH);
  await expect(app.card("Data")).toContainText("2 edges among 4 vertices");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("two taps make a contact", async ({ app, page }) => {
    await page.touchscreen.tap(...(await app.dot("A", "time 2")));
    await page.touchscreen.tap(...(await app.dot("D", "time 2")));
    await expect(app.headline).toHaveText("From A to D costs 0.5: one hop, no waiting.");
  });

  test("so does a finger's drag", async ({ app }) => {
    await app.swipe(await app.dot("A", "time 2"), await app.dot("D", "time 2"));
    await expect(app.headline).toHaveText("From A to D costs 0.5: one hop, no waiting.");
  });
});

test("vertices and snapshots are added and removed, and a name stays text", async ({ app, page }) => {
  const [name, box] = ["<b>Zoë</b>", page.getByLabel("Name of a new vertex")];
  await box.fill(name);
  await box.press("Enter");
  await app.button("Add a snapshot").click();
  await expect(app.card("Data")).toContainText("0 edges among 5 vertices, in 4 snapshots");
  await app.dragContact("A", name, "time 1");
  await app.dragContact(name, "D", "time 4");
  await expect(app.button(`A → ${name} → D`)).toBeVisible();
  await box.fill("A");
  await box.press("Enter");
  await expect(page.getByText('There is already a vertex "A". Give another name.')).toBeVisible();

  await page.mouse.click(...(await app.dot("B", "time 2")));
  await app.button("Remove time 2").click();
  await expect(app.headline).toContainText("two snapshots of waiting");
  await page.mouse.click(...(await app.dot("D", "time 1")));
  await app.button("Remove D").click();
  await expect(app.headline).toHaveText("A reaches one of the three others by time 1.");
  await app.button("Undo").click();
  await expect(app.headline).toContainText("From A to D costs");
});

test("contacts that are made directed lead the way they were drawn, and Undo leaves them directed", async ({ app, page }) => {
  await app.dragContact("D", "A", "time 1");
  await app.dragContact("B", "C", "time 1");
  await page.getByLabel("Contacts are directed").check();
  await expect(app.headline).toHaveText(NO_PATH);
  await app.button("Undo").click();
  await expect(app.card("Data")).toContainText("1 edge among");
  await expect(app.headline).toHaveText(NO_PATH);
});

test("a drawing is a data set like any other, and is kept when other data is opened", async ({ app, page }) => {
  await app.dragContact("A", "C", "time 1");
  await app.dragContact("D", "C", "time 1");
  await app.go("Community");
  await expect(app.headline).toContainText("C connects your two.");
  await page.getByLabel("Snapshot width").fill("2");
  await page.getByLabel("Snapshot width").press("Enter");
  await expect(app.card("Data")).toContainText("2 edges among 4 vertices, in 2 snapshots");

  await app.sample("Hospital ward");
  await app.openKept("Your network");
  await expect(app.headline).toContainText("C connects your two.");
});

test("an edited sample is undone back to the sample itself", async ({ app, page }) => {
  await app.sample("Six vertices, three moments");
  await app.dragContact("1", "4", "moment 1");
  await expect(app.headline).toContainText("one hop");
  await expect(page.getByLabel("Data set").locator("option").first()).toContainText("edited");
  await app.button("Undo").click();
  await expect(app.headline).toContainText("two hops");
  await expect(app.button("Change how it is read")).toBeVisible();
});
