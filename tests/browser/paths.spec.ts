import { type App, commandLine, expect, test } from "./app";

interface Route {
  hops: number;
  wait: number;
  distance: number;
}

const ALPHA = "What makes a path short";
const WRONG_ORDER = "from,to,date\nb,c,2004-06-01 09:30\na,b,2004-06-03 10:00\nb,c,2004-06-15 08:00\nc,d,2004-08-20 08:00\n";
const cells = async (app: App, card: string) =>
  Promise.all((await app.card(card).locator("tbody tr").all()).map((row) => row.locator("th, td").allInnerTexts()));

test.beforeEach(({ app }) => app.go("Paths"));

test.describe("on the six vertices", () => {
  test.beforeEach(({ app }) => app.sample("Six vertices, three moments"));

  test("the route from 1 to 4 flips at α = 0.5, in every view", async ({ app, page }) => {
    const prices = page.locator(".unrolled .prices:not(.rival) text");
    await app.set(ALPHA, 0.499);
    await expect(app.headline).toHaveText("From 1 to 4 costs 1.497: three hops, no waiting.");
    await expect(app.button("1 → 2 → 3 → 4")).toHaveAttribute("aria-pressed", "true");
    await expect(prices).toHaveText(["cost 0.499", "cost 0.499", "cost 0.499"]);
    await expect(app.card("Snapshots").locator("figure").last().locator(".steps path")).toHaveCount(3);

    await app.set(ALPHA, 0.5);
    await expect(app.headline).toHaveText("From 1 to 4 costs 1.5: two hops, one moment of waiting.");
    await expect(page.getByText("0.5 × 2 hops + 0.5 × 1 moment of waiting = 1.5. It ties with 1 → 2 → 3 → 4, and a tie goes to fewer hops.")).toBeVisible();
    await expect(prices).toHaveText(["cost 0.5", "1 moment", "cost 0.5", "cost 0.5"]);
    await expect(app.card("Snapshots").locator("figure").first()).toContainText("waits at 2");
    await expect(page.locator(".break-points")).toHaveText("0.5");

    await app.button("Table").click();
    await expect(page.getByRole("table", { name: "Steps" }).locator("tbody td:first-child")).toHaveText(["1 → 2", "2 waits 1 moment", "2 → 4"]);
  });

  test("α follows a click on the chart, and on a route", async ({ app, page }) => {
    await page.getByRole("img", { name: "Cost of each route against α" }).click({ position: { x: 5, y: 100 } });
    await expect(app.headline).toHaveText("From 1 to 4 costs 0: three hops, no waiting.");
    await app.button("1 → 2 → 4").click();
    await expect(page.getByRole("spinbutton", { name: ALPHA })).toHaveValue("0.75");
  });

  test("the classic paths and the way back are listed, and each can be drawn", async ({ app, page }) => {
    expect((await cells(app, "For comparison")).map((row) => row.slice(0, 4).join(" | "))).toEqual([
      "Earliest arrival | 1 → 2 → 4 | moment 0 | moment 1",
      "Latest departure | 1 → 2 → 3 → 4 | moment 2 | moment 2",
      "Fastest | 1 → 2 → 3 → 4 | moment 2 | moment 2",
      "Shortest | 1 → 2 → 4 | moment 0 | moment 1",
      "The way back | 4 → 2 → 1 | moment 1 | moment 2",
    ]);
    await app.button("Latest departure").click();
    await expect(app.headline).toHaveText("The last chance for 1 to set out for 4 is at moment 2.");
    await expect(page.locator(".unrolled .other.featured .steps path")).toHaveCount(3);
  });

  test("the headline answers the question that is chosen, and a link keeps it", async ({ app, page, visit }) => {
    for (const [question, answer] of [
      ["Earliest arrival", "1 can first reach 4 at moment 1."],
      ["Fastest", "1 can reach 4 within one moment."],
      ["Shortest", "The shortest path from 1 to 4 has two hops."],
    ]) {
      await page.getByRole("radio", { name: question }).check();
      await expect(app.headline).toHaveText(answer);
    }
    await expect(page).toHaveURL(/compare=shortest/);
    await expect((await visit(page.url())).headline).toHaveText("The shortest path from 1 to 4 has two hops.");
  });

  test("with no path it says why, and offers the ways on", async ({ app, page }) => {
    await app.setEnd("To", "6");
    await expect(app.headline).toHaveText("No path leads from 1 to 6.");
    await expect(page.getByText("1 → 2 → 4 → 6 would work only if time ran backwards")).toBeVisible();
    await expect(page.locator(".unrolled")).toContainText("back in time");
    await app.button("There is a path the other way").click();
    await expect(app.headline).toContainText("From 6 to 1 costs");

    await page.getByRole("slider", { name: "Window starts" }).fill("1");
    await expect(page.getByText("6 meets nobody in this window.")).toBeVisible();
    await app.button("A longer window has a path").click();
    await expect(app.headline).toContainText("From 6 to 1 costs");
  });

  test("a source alone shows whom it reaches, and one of them can be picked", async ({ app }) => {
    await app.button("Anyone").click();
    await expect(app.headline).toHaveText("1 reaches four of the five others by moment 2.");
    expect((await cells(app, "Who can be reached")).map((row) => `${row[0]}, ${row[1]}, ${row[4]}`)).toEqual([
      "2, moment 0, 0.5",
      "3, moment 1, 1",
      "4, moment 1, 1.5",
      "5, moment 2, 2",
    ]);
    await app.button("5").click();
    await expect(app.headline).toContainText("From 1 to 5 costs 2:");
  });

  test("the search is stepped through from the dummy source to the sink, with its frontier", async ({ app, page }) => {
    await app.set(ALPHA, 0.3);
    await page.getByLabel("Dummy source and sink").check();
    await expect(page.locator(".unrolled .notes text").getByText(/^(source|sink)$/)).toHaveCount(2);
    await app.button("Step through the search").click();
    await expect(page.locator(".frontier-costs text")).toHaveText(["0", "0"]);
    await app.button("Next").click();
    await expect(page.locator(".frontier-costs text")).toHaveText(["0", "0.3"]);
    await page.getByRole("slider", { name: "Step" }).press("End");
    await expect(page.locator(".step")).toContainText("4 (moment 2) is the cheapest on the frontier, so it is settled at 0.9.");
  });
});

test("an end is found by part of its name, and a name that matches nobody changes nothing", async ({ app, page }) => {
  await app.end("To").fill("friar");
  await page.getByRole("option", { name: "Friar John" }).click();
  await expect(app.headline).toContainText("From Benvolio to Friar John");
  await app.setEnd("From", "Hamlet");
  await expect(page.getByText('No vertex matches "Hamlet".')).toBeVisible();
  await expect(app.end("From")).toHaveValue("Benvolio");
  await app.setEnd("From", "friar john");
  await expect(app.end("To")).toHaveValue("Benvolio");
});

test("a pair is taken along from the Community page, which is as it was on return", async ({ app, page }) => {
  await app.go("Community");
  await page.getByRole("button", { name: "Juliet to Tybalt: 1" }).click();
  await app.link("All routes between them").click();
  await expect(app.headline).toContainText("From Juliet to Tybalt");
  await expect(page.getByRole("complementary")).toContainText("Scenes 4–9");
  await page.goBack();
  await expect(app.headline).toContainText("Scenes 4–9: Romeo connects");
});

test("a large network is cut down to its routes, which are the command line's", async ({ app, page }) => {
  // With no query, the ends are any two that more than one route wins between.
  await app.go("Community");
  await app.sample("Primary school");
  await app.button("Clear").click();
  await app.go("Paths");
  const [from, to] = [await app.end("From").inputValue(), await app.end("To").inputValue()];
  const file = "public/samples/primary-school.tsv.gz";
  const routes = commandLine<Route>("path", file, "--snapshot=1h", "--skip-empty", `--from=${from}`, `--to=${to}`, "--routes");
  expect(routes.length).toBeGreaterThan(1);
  expect((await cells(app, "Routes that win")).map((row) => row.slice(1).map(parseFloat))).toEqual(routes.map(({ hops, wait, distance }) => [hops, wait, distance]));

  const [rows, columns] = [await page.locator(".unrolled .names text").count(), await page.locator(".unrolled .columns rect").count()];
  await expect(app.card("Time-expanded graph")).toContainText(`Not drawn: ${242 - rows} vertices and`);
  await expect(app.card("Time-expanded graph")).toContainText(`Folded into the dotted lines: ${20 - columns} hours.`);
  await expect(page.getByRole("switch", { name: "Edit the network" })).toBeDisabled();
});

test("the picture zooms, and is panned under its names", async ({ app, page }) => {
  const picture = page.getByRole("img", { name: "Time-expanded graph" });
  const scrolled = () => picture.evaluate((element) => element.scrollLeft);
  await app.button("Zoom in on the time-expanded graph").click();
  await picture.press("+");
  await expect.poll(scrolled).toBeGreaterThan(100);
  const [before, names] = [await scrolled(), await picture.locator(".names").boundingBox()];
  await page.mouse.move(700, 300);
  await page.mouse.down();
  await page.mouse.move(780, 300, { steps: 4 });
  await page.mouse.up();
  expect(await scrolled()).toBe(before - 80);
  expect((await picture.locator(".names").boundingBox())!.x).toBe(names!.x);
});

test("a worker that dies is replaced, and the next question is answered", async ({ app, page }) => {
  await page.workers()[0].evaluate(() => void setTimeout(() => { throw new Error("on purpose"); }));
  await expect(page.getByText("It was restarted, and your work was kept")).toBeVisible();
  await app.setEnd("To", "Juliet");
  await expect(app.headline).toContainText("From Benvolio to Juliet");
});

test("a path whose contacts came in the wrong order is pointed out, with their times and two ways out", async ({ app, page }) => {
  await app.chooseText("calls.csv", WRONG_ORDER);
  await app.dialog.getByRole("button", { name: "week", exact: true }).click();
  await app.accept();
  await app.setEnd("From", "a");
  await app.setEnd("To", "c");
  await page.getByRole("radio", { name: "Earliest arrival" }).check();
  await expect(app.headline).toHaveText("a can first reach c in the week of 31 May 2004.");
  await expect(page.getByRole("list", { name: "The contacts' own times" }).getByRole("listitem")).toHaveText([/^a → b 3 Jun 2004 10:00/, /^b → c 1 Jun 2004 09:30.*too early$/]);
  await expect(page.getByText("This path works only because one week hides the order of its contacts.")).toBeVisible();
  await expect(app.button("Allow one hop per week")).toBeVisible();
  await app.button("Use snapshots of 1d").click();
  await expect(app.headline).toHaveText("a can first reach c on 15 Jun 2004.");

  const end = page.getByRole("textbox", { name: "End time" });
  await end.fill("2004-06-14");
  await end.press("Enter");
  await expect(app.headline).toHaveText("No path leads from a to c.");
  await end.fill("midsummer");
  await end.press("Enter");
  await expect(page.getByRole("alert")).toContainText("midsummer");
});
