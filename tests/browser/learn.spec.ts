import { type App, expect, OPENING_ANSWER, test } from "./app";

type Attempt = (app: App) => Promise<unknown>;

const press = (group: string, ...names: string[]): Attempt => async (app) => {
  for (const name of names) await app.page.getByRole("group", { name: group }).getByRole("button", { name, exact: true }).click();
};

const answer = (...names: string[]) => press("Your answer", ...names);

async function open(app: App, address: string) {
  await app.page.goto(`./#/learn/${address}`);
  await expect(app.page.locator(`aside [href="#/learn/${address}"]`)).toHaveAttribute("aria-current", "page");
  await expect(app.card("Figure").locator("svg text:visible").first()).toBeVisible();
  await app.settled();
}

async function predict(app: App, ...names: string[]) {
  await press("Your prediction", ...names)(app);
  await app.button("Check and play").click();
}

/** By address: the right prediction, a wrong attempt and why it is refused, what mends it, and where its figure opens. */
const LESSONS: Record<string, { prediction?: string[]; wrong: Attempt; refusal: string; right: Attempt; tool: string }> = {
  contacts: {
    prediction: ["Fay"],
    wrong: answer("Ada"),
    refusal: "Ada → Ben arrives on day 1. But your answer is not complete.",
    right: answer("Cal"),
    tool: "Ada reaches four of the five others by day 3.",
  },
  "one-way": {
    prediction: ["No"],
    wrong: (app) => app.dragContact("Ada", "Dan", "day 2"),
    refusal: "That lets them meet directly.",
    right: async (app) => {
      await app.button("Start again").click();
      await app.settled();
      await app.dragContact("Dan", "Ben", "day 1");
    },
    tool: "Dan reaches everyone by day 2.",
  },
  relay: {
    prediction: ["No"],
    wrong: answer("Day 2"),
    refusal: "From day 2 on, no chain of contacts leads from Ben to Cal in time.",
    right: answer("Day 1"),
    tool: "Ada reaches two of the four others by day 3.",
  },
  first: {
    prediction: ["Through Cal"],
    wrong: answer("Day 3"),
    refusal: "No path reaches Eve as soon as that.",
    right: answer("Day 4"),
    tool: "The fastest path from Ada to Eve takes one day.",
  },
  alpha: {
    prediction: ["Ada → Ben → Cal → Dan → Eve"],
    wrong: (app) => app.set("What makes a path short", 0.667),
    refusal: "the shortest route wins.",
    right: (app) => app.set("What makes a path short", 0.6),
    tool: "From Ada to Eve costs 2.2: three hops, one day of waiting.",
  },
  "one-hop": {
    prediction: ["Day 3"],
    wrong: answer("Dan"),
    refusal: "With it, Dan hears it from Cal on day 3.",
    right: answer("Dan", "Eve"),
    tool: "Ada reaches three of the four others by day 3.",
  },
  waiting: {
    prediction: ["Dan"],
    wrong: answer("4 days"),
    refusal: "But a lower limit will do.",
    right: answer("3 days"),
    tool: "Ada reaches three of the four others by day 5.",
  },
  "wide-snapshots": {
    prediction: ["Cal", "Eve"],
    wrong: answer("Cal"),
    refusal: "Cal never hears it, and in wide snapshots no path leads there.",
    right: answer("Cal", "Gus"),
    tool: "Ada reaches everyone by hours 10–11.",
  },
  unrolling: {
    prediction: ["Ada → Cal → Dan → Ben → Eve"],
    wrong: async (app) => {
      await app.page.getByRole("slider", { name: "Step" }).fill("5");
      await answer("Ben (day 2)")(app);
    },
    refusal: "Ben (day 2) costs 1, and another copy in the queue costs less.",
    right: answer("Dan (day 2)"),
    tool: "From Ada to Eve costs 1.9: four hops, one day of waiting.",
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
  proof: {
    wrong: answer("4.3"),
    refusal: "might hold a group below 4.42",
    right: answer("4.3", "4.5", "4.8"),
    tool: "Days 1–3: Eve connects your four.",
  },
  windows: {
    wrong: (app) => app.set("Adopt a connector", 2),
    refusal: "Cal is still in the last query",
    right: (app) => app.set("Drop an outlier", 3),
    tool: "Days 2–3: Dan connects your three.",
  },
};

for (const [address, { prediction, wrong, refusal, right, tool }] of Object.entries(LESSONS)) {
  test(`lesson "${address}" refuses a wrong attempt, passes a right one, and opens in the full tool`, async ({ app, page }) => {
    await open(app, address);
    if (prediction) {
      await expect(app.card("Figure").locator(".steps path").or(app.card("Your turn"))).toHaveCount(address === "unrolling" ? 2 : 0);
      await predict(app, ...prediction);
      await expect(app.card("Figure").getByRole("status").first()).toContainText("Right.");
    }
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

test("going through the lessons by keyboard keeps the focus, the open data, and no worker", async ({ app, page }) => {
  await app.go("Learn");
  for (let lesson = 2; lesson <= 15; lesson++) {
    await page.getByRole("link", { name: /^Next/ }).press("Enter");
    await expect(page.getByText(`Lesson ${lesson} of 15`)).toBeVisible();
    await expect(app.headline).toBeFocused();
  }
  await expect(page).toHaveTitle("Summary · Throughline");
  await app.go("Community");
  await expect(app.headline).toHaveText(OPENING_ANSWER);
  await expect.poll(() => page.workers().length).toBe(1);
});

test("no figure uses a word before it is defined", async ({ app, page }) => {
  const seen: { term?: string; figure?: string }[] = [];
  for (const [address, { prediction }] of Object.entries(LESSONS)) {
    await open(app, address);
    if (prediction) await app.button("Skip the prediction").click();
    const [steps, texts] = [page.getByRole("slider", { name: "Step" }), [await app.card("Figure").innerText()]];
    for (let step = (await steps.count()) ? Number(await steps.getAttribute("max")) : 0; step > 0; step--) {
      await steps.fill(String(step));
      texts.push(await app.card("Figure").innerText());
    }
    for (const term of await page.locator("dfn, .figure").evaluateAll((all) => all.map((part) => (part.localName === "dfn" ? part.textContent : null)))) {
      seen.push(term ? { term } : { figure: texts.join(" ") });
    }
  }
  const usedEarly = seen.flatMap(({ term }, place) => {
    const word = term && new RegExp(`(?<!\\p{L})${term.replaceAll("|", "\\|")}s?(?!\\p{L})`, "iu");
    return word && seen.slice(0, place).some(({ figure }) => figure && word.test(figure)) ? [term] : [];
  });
  expect(seen.length).toBeGreaterThan(40);
  expect(usedEarly).toEqual([]);
});

test("the news travels by itself, pauses and is scrubbed, and with reduced motion nothing moves", async ({ app, page }) => {
  await open(app, "relay");
  await predict(app, "Yes");
  await expect(app.card("Figure")).toContainText("Not quite. No chain of contacts leads from Ada to Cal in time.");
  await expect(page.locator(".step")).toHaveText("Day 2: Ada tells Eve.");
  await app.button("Pause").click();
  await page.getByRole("slider", { name: "Step" }).fill("5");
  await expect(page.locator(".step")).toHaveText("Day 3: Eve tells Ben.");
  await expect(page.locator(".messenger")).toHaveCSS("animation-name", /^travel/);

  await page.emulateMedia({ reducedMotion: "reduce" });
  await expect(page.locator(".trail")).toHaveCSS("animation-name", "none");
  await press("The news starts with", "Ben")(app);
  await expect(page.locator(".step")).toHaveText("In the end it has not reached Ada.");
  await expect(app.button("Play")).toBeVisible();
});

test("from Fay, both who miss the news can be chosen", async ({ app }) => {
  await open(app, "contacts");
  await app.button("Skip the prediction").press("Enter");
  await expect(app.button("Play")).toBeFocused();
  await press("The news starts with", "Fay")(app);
  await predict(app, "Ada", "Ben");
  await expect(app.card("Figure")).toContainText("Right. Ada never hears it. Ben never hears it.");
});

test("the search shows its weights, its queue, and a cost being lowered", async ({ app, page }) => {
  await open(app, "unrolling");
  await expect(page.locator(".weights text")).toHaveText([...Array<string>(5).fill("0.3"), ...Array<string>(3).fill("0.7")]);
  await app.button("Skip the prediction").click();
  await page.getByRole("slider", { name: "Step" }).fill("6");
  await expect(page.getByRole("list", { name: "Queue" }).getByRole("listitem")).toHaveText(["Ben (day 2) 1 0.9"]);
});

test("a finished task survives a reload, under the key that it was released with", async ({ app, page }) => {
  await page.evaluate(() => localStorage.setItem("throughline/lesson/alpha", "done"));
  await open(app, "relay");
  await predict(app, "No");
  await answer("Day 1")(app);
  await app.button("Check").click();
  await expect(app.card("Your turn")).toContainText("Right.");
  await page.goto("./#/learn/summary");
  await page.reload();
  await expect(page.getByText("You have done 2 of the 14 tasks.")).toBeVisible();
  await app.button("Clear the ticks").click();
  await page.reload();
  await expect(page.getByText("You have done 0 of the 14 tasks.")).toBeVisible();
});

test("when presenting, every figure fits 1024 × 768, and the arrow keys lead through all steps and lessons", async ({ app, page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await open(app, "contacts");
  await app.button("Present").click();
  await expect(page.getByRole("navigation", { name: "Lessons", exact: true })).toBeHidden();
  await expect.poll(() => page.locator(".lesson").evaluate((lesson) => Number(getComputedStyle(lesson).zoom))).toBeGreaterThan(1.2);
  for (const address of Object.keys(LESSONS)) {
    await expect(app.card("Figure").locator("svg text:visible").first()).toBeVisible();
    await app.settled();
    while (page.url().endsWith(address)) {
      await expect(app.card("Figure")).toBeInViewport({ ratio: 0.999 });
      await expect(page.locator(":focus")).toBeVisible();
      await page.keyboard.press("ArrowRight");
      await page.evaluate(() => new Promise(requestAnimationFrame));
      await app.settled();
    }
  }
  await expect(app.headline).toHaveText("Summary");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("navigation", { name: "Lessons", exact: true })).toBeVisible();
});

test("the best solver goes on to a proof", async ({ app, page }) => {
  await open(app, "proof");
  await expect(async () => {
    await page.getByRole("slider", { name: "Step" }).press("End");
    await expect(page.locator(".step")).toContainText("proved optimal, at 4.42", { timeout: 1000 });
  }).toPass();
  await expect(app.mark("Eve")).toHaveClass(/connector/);
});

test("on a projector the enlarged figure follows the pointer, and turns to the path that the feedback names", async ({ app, page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await open(app, "one-way");
  await app.button("Skip the prediction").click();
  await press("The news starts with", "Ada")(app);
  await app.dragContact("Ada", "Cal", "day 3");
  await app.button("Check").click();
  await expect(app.card("Your turn")).toContainText("Right. Dan → Cal → Ada");
  await expect(page.getByRole("group", { name: "The news starts with" }).getByRole("button", { pressed: true })).toHaveText("Dan");
});
