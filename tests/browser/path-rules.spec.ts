// One hop a snapshot and a limit on waiting, on the Paths and Community pages.

import { commandLine, expect, test } from "./app";

const RELAY = "source,target,day\ns,a,1\na,t,1\na,z,3\nu,v,2\na,w,5\n";

test("a path obeys each rule, and the page says what the rule stops or causes", async ({ app, page }) => {
  await app.uploadText("relay.csv", RELAY);
  await app.go("Paths");
  await app.setEnd("From", "s");
  await app.setEnd("To", "t");
  await page.getByRole("switch", { name: "One hop per day" }).check();
  await expect(app.headline).toHaveText("No path leads from s to t.");
  await expect(page.getByText("s → a → t is in time order, but it reaches and leaves a in one day (day 1).")).toBeVisible();

  await page.getByRole("switch", { name: "One hop per day" }).uncheck();
  await page.getByRole("switch", { name: "Limit waiting" }).check();
  await app.setEnd("To", "w");
  await expect(app.headline).toHaveText("From s to w costs 4: four hops, four days of waiting.");
  await expect(page.getByText("It returns to a, because each arrival starts the limit on waiting again.")).toBeVisible();
  await app.set("Longest wait", 1);
  await expect(page.getByText("s → a → w is in time order, but it waits 4 days at a.")).toBeVisible();
  await app.button("Anyone").click();
  await expect(app.headline).toHaveText("s reaches two of the six others by day 1.");
});

test("the community follows the rules, which a link and the exported command keep", async ({ app, page, visit }) => {
  await page.getByRole("switch", { name: "Adapt the query" }).uncheck();
  await page.getByRole("switch", { name: "One hop per scene" }).check();
  await page.getByRole("switch", { name: "Limit waiting" }).check();
  const query = ["Juliet", "Mercutio", "Tybalt", "Friar Laurence", "Paris"].flatMap((name) => ["-q", name]);
  const flags = ["--window", "6", "--one-hop", "--max-wait", "2"];
  await app.expectAnswers(commandLine("track", "public/samples/romeo-and-juliet.csv", ...query, ...flags));

  await expect(page).toHaveURL(/one-hop=.*max-wait=2/);
  const other = await visit(page.url());
  await expect(other.page.getByRole("switch", { name: "One hop per scene" })).toBeChecked();
  await expect(other.page.getByRole("spinbutton", { name: "Longest wait" })).toHaveValue("2");
  await app.button("Export").click();
  const boxes = await app.dialog.getByRole("textbox").evaluateAll((all) => all.map((box) => (box as HTMLInputElement).value));
  expect(boxes.join()).toMatch(/--max-wait=2.*--one-hop/);
});
