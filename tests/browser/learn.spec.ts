import { type App, expect, OPENING_ANSWER, test } from "./app";

type Attempt = (app: App) => Promise<unknown>;

const press = (group: string, ...names: string[]): Attempt => async (app) => {
  for (const name of names) await app.page.getByRole("group", { name: group }).getByRole("button", { name, exact: true }).click();
};

/** By address: a wrong attempt and why it is refused, then what mends it and where its figure opens in the full tool. */
const LESSONS: Record<string, { wrong: Attempt; refusal: string; right: Attempt; tool: string }> = {
  contacts: {
    wrong: press("Your answer", "Eve"),
    refusal: "Eve hears it on day 3.",
    right: press("Your answer", "Fay"),
    tool: "Ada reaches four of the five others by day 3.",
  },
  "one-way": {
    wrong: (app) => app.dragContact("Ada", "Dan", "day 2"),
    refusal: "That lets them meet directly.",
    right: async (app) => {
      await app.button("Start again").click();
      await app.settled();
      await app.dragContact("Dan", "Ben", "day 1");
    },
    tool: "From Ada to Dan costs 1: two hops, no waiting.",
  },
  alpha: {
    wrong: (app) => app.set("What makes a path short", 0.667),
    refusal: "the shortest route wins.",
    right: (app) => app.set("What makes a path short", 0.6),
    tool: "From Ada to Eve costs 2.2: three hops, one day of waiting.",
  },
  unrolling: {
    wrong: async (app) => {
      await app.page.getByRole("slider", { name: "Step" }).fill("5");
      await press("The frontier", "Ben (day 2)")(app);
    },
    refusal: "Ben (day 2) costs 1, and another copy on the frontier costs less.",
    right: press("The frontier", "Cal (day 1)"),
    tool: "From Ada to Eve costs 1.6: three hops, one day of waiting.",
  },
  inefficiency: {
    wrong: press("In the group", "Dan"),
    refusal: "This group scores 2.",
    right: async (app) => {
      await press("In the group", "Ada", "Ben", "Eve")(app);
      await app.mark("Fay").click();
    },
    tool: "Days 1–3: your four are linked without a connector.",
  },
  connectors: {
    wrong: press("In the query", "Eve"),
    refusal: "This answer has no outlier.",
    right: press("In the query", "Eve", "Gus"),
    tool: "Days 1–3: Dan connects three of your four. Gus stands apart.",
  },
  search: {
    wrong: press("Your connector", "Gus"),
    refusal: "does not beat 4.88.",
    right: press("Your connector", "Eve"),
    tool: "Days 1–3: Fay connects your four.",
  },
  windows: {
    wrong: (app) => app.set("Adopt a connector", 2),
    refusal: "Cal is still in the last query",
    right: (app) => app.set("Drop an outlier", 3),
    tool: "Days 2–3: Dan connects your three.",
  },
};

for (const [address, { wrong, refusal, right, tool }] of Object.entries(LESSONS)) {
  test(`lesson "${address}" refuses a wrong attempt, passes a right one, and opens in the full tool`, async ({ app, page }) => {
    await page.goto(`./#/learn/${address}`);
    await page.reload();
    await expect(app.card("Figure").locator("svg text").first()).toBeVisible();
    await app.settled();
    await expect(page.getByRole("main")).toContainText("Tsalouchidou, Bonchi and Baeza-Yates, 2020");
    const [verdict, ticks] = [app.card("Your turn").getByRole("status"), page.getByRole("img", { name: "done" })];

    await wrong(app);
    await app.button("Check").click();
    await expect(verdict).toContainText("Not yet.");
    await expect(verdict).toContainText(refusal);
    await expect(ticks).toHaveCount(0);

    await right(app);
    await app.button("Check").click();
    await expect(verdict).toContainText("Right.");
    await expect(ticks).toHaveCount(1);

    await app.link("Open this figure in the full tool").click();
    await expect(app.headline).toHaveText(tool);
  });
}

test("going through the lessons leaves the open data alone, and no worker behind", async ({ app, page }) => {
  await app.go("Learn");
  for (let lesson = 2; lesson <= 8; lesson++) {
    await page.getByRole("link", { name: /^Next/ }).click();
    await expect(page.getByText(`Lesson ${lesson} of 8`)).toBeVisible();
  }
  await expect(page).toHaveTitle("Sliding windows · Throughline");
  await app.go("Community");
  await expect(app.headline).toHaveText(OPENING_ANSWER);
  await expect.poll(() => page.workers().length).toBe(1);
});

test("the best solver goes on from the greedy answer to a proof", async ({ app, page }) => {
  await page.goto("./#/learn/search");
  await page.getByLabel("Then go on with the best solver").check();
  await expect(async () => {
    await page.getByRole("slider", { name: "Step" }).press("End");
    await expect(page.locator(".step")).toContainText("4.42", { timeout: 1000 });
  }).toPass();
  await expect(app.mark("Eve")).toHaveClass(/connector/);
});

test("on a projector the enlarged figure still follows the pointer", async ({ app, page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await page.goto("./#/learn/one-way");
  await app.dragContact("Ada", "Cal", "day 3");
  await app.button("Check").click();
  await expect(app.card("Your turn")).toContainText("Right. Dan → Cal → Ada");
});
