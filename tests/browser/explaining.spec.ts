import { commandLine, expect, OPENING_ANSWER, test } from "./app";

test("a member's paths are listed with and without it, and one can be drawn", async ({ app, page }) => {
  await app.card("Why").getByRole("button", { name: "Romeo", exact: true }).click();
  await expect(app.card("Why")).toContainText("Without Romeo, the inefficiency would be 10.00 instead of 9.44.");
  const path = page.getByRole("table", { name: "Paths shortened" }).getByRole("row", { name: "Tybalt → Juliet no path 1" });
  await path.getByRole("button").click();
  await expect(page.getByText("From Tybalt to Juliet costs 1:")).toBeInViewport();
});

test("the closest non-members come with their cost, and can be tried or added", async ({ app, page }) => {
  const closest = page.getByRole("table", { name: "Closest non-members" }).locator("tbody tr").first();
  const [name, cost] = [await closest.locator("th").innerText(), await closest.locator("td").first().innerText()];
  const members = ["Juliet", "Mercutio", "Tybalt", "Friar Laurence", "Paris", "Romeo", name].map((member) => `-q${member}`);
  const [{ inefficiency }] = commandLine("solve", "public/samples/romeo-and-juliet.csv", "--since=4", "--until=9", ...members);
  expect(cost).toBe(inefficiency.toFixed(2));

  await app.button(`Try ${name}`).click();
  await expect(app.card("Why")).toContainText(`With it, the inefficiency would be ${cost} instead of 9.44.`);
  await expect(app.mark(name)).toBeVisible();
  await expect(app.headline).toHaveText(OPENING_ANSWER);
  await app.button(`Add ${name} to the query`).click();
  await expect(app.chips.last()).toHaveText(name);
});

test("any vertex can be tried", async ({ app, page }) => {
  const box = page.getByLabel("Try any vertex");
  await box.fill("apoth");
  await box.press("Enter");
  await expect(app.card("Why")).toContainText("Apothecary is not a member. With it, the inefficiency would be 15.44");
  await box.fill("Hamlet");
  await box.press("Enter");
  await expect(app.card("Why")).toContainText('No vertex matches "Hamlet".');
});

test("the search can be stepped through, forward and back", async ({ app }) => {
  await app.uploadText("hub.csv", "a,p,1\np,b,1\na,q,1\nq,c,1\nb,r,1\nr,c,1\na,z,1\nb,z,1\nc,z,1");
  await app.ask("a", "b", "c");
  await app.button("Show how it was found").click();
  const card = app.card("How it was found");
  const [sentence, drawn] = [card.getByRole("status"), app.graph.locator(".vertex text")];
  await expect(sentence).toContainText("7 vertices get a copy");
  await expect(card.getByRole("img", { name: "Time-expanded graph" })).toBeVisible();
  await app.button("Next").click();
  await expect(sentence).toHaveText("From a, the Steiner tree reaches the rest of the query, through p and q. Its paths have 4 hops and no waiting, which cost 2.");
  await expect(drawn).toHaveText(["a", "b", "c", "p", "q"]);
  await app.button("Peeling").click();
  await expect(sentence).toContainText("Peeling removes");
  await app.button("Back").click();
  await expect(sentence).toContainText("The tree of a reaches most for least");
  await app.button("Improving").click();
  await app.button("Next").click();
  await expect(sentence).toHaveText("Of all single vertices, the best to add gives the query with z, at 1.50.");
  await card.getByRole("slider", { name: "Step" }).press("End");
  await expect(sentence).toHaveText("The query with z is proved optimal, at 1.50; the paper's heuristic was 1.50 above it.");
  await app.button("Back to the answer").click();
  await expect(app.card("Community")).toBeVisible();
});

test("the trace follows the window and the solver", async ({ app, page }) => {
  await app.button("Show how it was found").click();
  const card = app.card("How it was found");
  await expect(card.getByRole("group").getByRole("button")).toHaveText(["Expanded graph", "Steiner trees", "Connector", "Peeling", "Improving", "Proof"]);
  await page.getByLabel("Solver").selectOption("The paper's, depth 2");
  await expect(card.getByRole("group").getByRole("button")).toHaveText(["Expanded graph", "Steiner trees", "Connector", "Peeling"]);
  const before = await card.getByRole("status").innerText();
  await app.evolution.press("End");
  await expect(card.getByRole("status")).not.toHaveText(before);
  await expect(card.getByRole("status")).toContainText("The window is unrolled");
});
