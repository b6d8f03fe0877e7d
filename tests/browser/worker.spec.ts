import type { Page } from "@playwright/test";
import { type App, expect, test } from "./app";

const crash = (page: Page) => page.workers()[0].evaluate(() => void setTimeout(() => { throw new Error("on purpose"); }));
const hang = (page: Page) => page.workers()[0].evaluate(() => void setTimeout(() => { for (;;); }));

/** Starts a job of 30,000 wide windows, which would take minutes. */
async function startLongJob(app: App) {
  const rows = Array.from({ length: 120_000 }, (_, row) => `v${row % 97},v${(row * row + 5) % 89},${row >> 2}`);
  await app.uploadText("long.csv", `source,target,time\n${rows.join("\n")}`);
  await app.page.getByLabel("Snapshot width").fill("1");
  await app.page.getByLabel("Snapshot width").press("Enter");
  await expect(app.card("Data")).toContainText("30,000 snapshots");
  await app.set("Window", 10_000);
  await app.ask("v1", "v2", "v3");
  await expect(app.page.getByText(/^Solved [\d,]+ of 20,001 windows$/)).toBeVisible();
}

test("windows arrive one by one, and a changed setting replaces the running job", async ({ app, page }) => {
  await startLongJob(app);
  await expect(app.headline).toContainText("Time 0–9999");
  const progress = page.getByText(/^Solved /);
  await expect(progress).not.toHaveText(await progress.innerText());

  await app.set("Window", 30_000);
  await expect(app.headline).toContainText("Time 0–29999");
  await app.settled();
  await expect(app.evolution).toHaveAttribute("aria-valuemax", "1");
});

test("a job can be cancelled and started again", async ({ app, page }) => {
  await startLongJob(app);
  await app.button("Cancel").click();
  await expect(page.getByText("Stopped before every window was solved.")).toBeVisible();
  await expect(page.getByRole("progressbar")).toBeHidden();
  await app.button("Solve again").click();
  await expect(page.getByRole("progressbar")).toBeVisible();
});

test("a job cancelled before its first window does not leave the last answer up", async ({ app, page }) => {
  await app.settled();
  await hang(page);
  await app.button("Remove Paris").click();
  await app.button("Cancel").click();
  await expect(page.getByText("Stopped before every window was solved.")).toBeVisible();
  await expect(app.card("Distances")).toBeHidden();
  await app.settled();
});

test("a depth that is too costly is refused with the reason", async ({ app, page }) => {
  await startLongJob(app);
  await page.getByLabel("Solver").selectOption({ label: "The paper's, depth 3" });
  await expect(page.getByRole("alert")).toContainText("depth 3 are too costly");
  await app.button("Use the best solver").click();
  await expect(app.headline).toContainText("Time 0–9999");
});

test("a worker that dies is reported and restarted, with the upload and query kept", async ({ app, page }) => {
  await app.uploadText("star.csv", "a,hub,1\nb,hub,1\nc,hub,1\n");
  await app.ask("a", "b");
  await app.settled();
  await crash(page);
  await expect(page.getByRole("alert")).toContainText(/stopped \(.*on purpose\)\. It was restarted/);
  await app.ask("c");
  await expect(app.headline).toHaveText("Time 1: hub connects your three.");
});

test("the page answers while the worker hangs, and replaces it", async ({ app, page }) => {
  await hang(page);
  await app.button("Table").click();
  await expect(page.getByRole("table", { name: "Members", exact: true })).toBeVisible();
  await app.set("Window", 7);
  await expect(app.headline).toContainText("Scenes 4–10");
  await expect(page.getByRole("alert")).toContainText("it stopped answering");
});

test("a worker that cannot start is not restarted for ever", async ({ app, page }) => {
  await page.context().route("**/*_loader.js", (route) => route.abort());
  await crash(page);
  await expect(page.getByRole("alert")).toContainText("left stopped");
  await page.context().unrouteAll();
  await app.set("Window", 7);
  await expect(app.headline).toContainText("Scenes 4–10");
});
