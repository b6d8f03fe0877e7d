import { commandLine, expect, test } from "./app";

const PLAY = ["public/samples/romeo-and-juliet.csv", ...["Juliet", "Mercutio", "Tybalt", "Friar Laurence", "Paris"].map((name) => `-q${name}`)];

test("it opens on Romeo and Juliet, solved", async ({ app, page }) => {
  await expect(page.getByText("Inefficiency 9.44, down from 10.00")).toBeVisible();
  await expect(app.graph.locator(".vertex title")).toHaveText([
    /^Juliet: query, Capulet/, /^Mercutio: query/, /^Tybalt: query/, /^Friar Laurence: query/, /^Paris: outlier/, /^Romeo: connector, Montague/,
  ]);
  await expect(app.card("What changed").getByRole("listitem")).toHaveText([
    "3–8 Romeo first connects the query", "5–10 Romeo adopted", "6–11 Paris dropped", "16–21 Mercutio and Tybalt dropped",
  ]);
});

test("α, the window, λ and the depth give the command line's answers", async ({ app, page }) => {
  await page.getByRole("slider", { name: "What makes a path short" }).fill("0.9");
  await app.set("Window", 9);
  await app.set("λ in", 1);
  await app.set("λ out", 0);
  await page.getByLabel("Solver").selectOption({ label: "The paper's, depth 2" });
  await app.expectAnswers(commandLine("track", ...PLAY, "--alpha=0.9", "--window=9", "--lambda-in=1", "--solver=paper", "--depth=2"));
});

test("a query that does not adapt keeps its vertices", async ({ app, page }) => {
  await page.getByRole("switch", { name: "Adapt the query" }).uncheck();
  await app.expectAnswers(commandLine("track", ...PLAY, "--window=6"));
});

test("a cell of the distances draws its path through time", async ({ app, page }) => {
  await app.button("Mercutio to Friar Laurence: 3").click();
  await app.button("Tybalt to Juliet: 1").click();
  await expect(page.getByText("From Tybalt to Juliet costs 1: 0.5 × 2 hops + 0.5 × 0 scenes of waiting.")).toBeVisible();
  const prices = page.getByRole("img", { name: "Time-expanded graph" }).getByText(/^(cost |\d+ scenes?$)/);
  await expect(prices).toHaveText(["cost 0.5", "cost 0.5"]);

  await page.getByLabel("To", { exact: true }).selectOption("Friar Laurence");
  await expect(prices).toHaveText(["cost 0.5", "3 scenes", "cost 1.5", "cost 0.5"]);
  await page.getByLabel("From", { exact: true }).selectOption("Friar Laurence");
  await expect(page.getByText("No path leads from Friar Laurence to Tybalt")).toBeVisible();
  await expect(prices).toHaveCount(0);
});

test("play runs to the last window and stops", async ({ app }) => {
  await app.button("16–21 Mercutio and Tybalt dropped").click();
  await expect(app.headline).toContainText("Scenes 16–21");
  await app.button("Play").click();
  await expect(app.headline).toContainText("Scenes 19–24");
  await expect(app.button("Play")).toBeVisible();
  await expect(app.button("Next window")).toBeDisabled();
  await app.button("Previous window").click();
  await expect(app.headline).toContainText("Scenes 18–23");
});

test("a window in which nobody meets offers one where they do", async ({ app, page }) => {
  const tick = await app.card("Evolution").getByText("1", { exact: true }).first().boundingBox();
  await page.mouse.click(tick!.x + tick!.width / 2, tick!.y - 160);
  await expect(app.headline).toContainText("Scenes 1–6: your five do not meet");
  await app.button("Go to a window where they are linked").click();
  await expect(app.headline).toContainText("Scenes 3–8: Romeo connects");
});

test("the picker searches, and is worked by keyboard or pointer", async ({ app, page }) => {
  await app.button("Clear").click();
  await expect(app.headline).toContainText("Pick one or more vertices");
  await app.search.fill("capu");
  await expect(app.matches).toHaveText(["Capulet", "Lady Capulet", "Capulet 8 vertices"]);
  await app.search.press("ArrowUp");
  await app.search.press("ArrowUp");
  await app.search.press("Enter");
  await expect(app.headline).toContainText("are closest to Lady Capulet.");
  await app.matches.filter({ hasText: "Nurse" }).click();
  await app.button("Remove Lady Capulet").click();
  await expect(app.chips).toHaveText(["Nurse"]);

  await app.search.fill("Hamlet");
  await app.search.press("Enter");
  await expect(page.getByText('No vertex matches "Hamlet".')).toBeVisible();
});

test("a vertex picked in one view lights up in the others", async ({ app, page }) => {
  await page.getByRole("img", { name: "Community graph" }).locator("text", { hasText: "Tybalt" }).click();
  await expect(app.evolution.locator(".picked text")).toHaveText("Tybalt");
  await expect(app.card("Distances").getByRole("rowheader", { name: "Tybalt" })).toHaveCSS("font-weight", "700");
});

test("the picked vertex's bar lies beside the cards, and leaves every control within reach", async ({ app, page }) => {
  await page.setViewportSize({ width: 1024, height: 640 });
  await app.mark("Romeo").click();
  await expect(app.card("Picked vertex")).toBeInViewport({ ratio: 1 });
  const [bar, cards] = [(await app.card("Picked vertex").boundingBox())!, (await page.getByRole("main").boundingBox())!];
  expect(bar.x + bar.width).toBeLessThanOrEqual(cards.x);
  await page.getByLabel("Solver").click({ trial: true });
});
