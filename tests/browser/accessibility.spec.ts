import { AxeBuilder } from "@axe-core/playwright";
import { type App, expect, test } from "./app";

/** Each leaves the page in another state, on top of those before. */
type States = Record<string, (app: App) => Promise<unknown>>;

const COMMUNITY: States = {
  "as it opens": async () => {},
  "with a vertex picked and context": async (app) => {
    await app.page.getByLabel("Nearest non-members").check();
    await app.mark("Romeo").click();
    await expect(app.card("Why")).toContainText("Without Romeo");
  },
  "time-expanded": (app) => app.button("Time-expanded").click(),
  "as tables": async (app) => {
    await app.button("Table").click();
    await app.button("List").click();
  },
  "in the trace": async (app) => {
    await app.button("Chart").click();
    await app.button("Show how it was found").click();
    await app.button("Peeling").click();
  },
  "with the best connectors": (app) => app.question("Who links them").check(),
  "with a circle": (app) => app.question("Who is around them").check(),
  "with an empty query": (app) => app.button("Clear").click(),
  "in the import dialog": async (app) => {
    await app.chooseText("calls.csv", "from,to,date,note\na,b,2020-01-13,x\nb,,2020-01-14,y\nb,c,2020-01-15,z");
    await expect(app.button("Open")).toBeEnabled();
  },
  "in the import dialog, with readings to choose among": async (app) => {
    await app.choose("tests/shapes/places-beat-people.tsv");
    await expect(app.dialog.locator(".suggested-reading")).toHaveCount(2);
  },
  "in the import dialog, with an offer and a filter": async (app) => {
    await app.chooseText("papers.csv", "authors,year,weight,duration\na;b,1,0,2\nb;c;d,2,1,1");
    await app.button("Leave them out").click();
    await expect(app.dialog).toContainText("1 filtered out");
  },
  "with a large query": async (app) => {
    await app.chooseText("ring.csv", Array.from({ length: 300 }, (_, row) => `v${row % 40},v${(row * 7 + 1) % 40},${row % 50}`).join("\n"));
    await app.accept();
    await app.pasteList(Array.from({ length: 40 }, (_, index) => `v${index}`).join("\n"));
    await expect(app.chips).toHaveCount(40);
    await app.button("Time-expanded").click();
  },
};

const NETWORK: States = {
  "as it opens": (app) => app.go("Network"),
  "with two groups": async (app) => {
    await app.sample("Hospital ward");
    await app.card("Pairs between groups").getByRole("button").nth(1).click();
  },
  "with a vertex, and its reach": async (app) => {
    await app.card("Selection").getByRole("table").getByRole("button").first().click();
    await app.page.getByRole("switch", { name: "Reach and closeness" }).check();
  },
  "with a spread": (app) => app.button("Spread from it now").click(),
  "with the community": (app) => app.page.getByRole("radio", { name: "Community" }).check(),
  "in the Export dialog": (app) => app.button("Export").click(),
};

const PATHS: States = {
  "as it opens": (app) => app.go("Paths"),
  "with the way back": (app) => app.button("The way back").click(),
  "with the list of vertices open": (app) => app.end("To").click(),
  "on a network that can be edited": async (app) => {
    await app.end("To").press("Escape");
    await app.sample("Six vertices, three moments");
    await app.page.getByRole("application").press("Enter");
  },
  "in the search": async (app) => {
    await app.page.getByLabel("Dummy source and sink").check();
    await app.button("Step through the search").click();
    await app.settled();
    await app.button("Next").click();
  },
  "as tables": (app) => app.button("Table").click(),
  "with no path": async (app) => {
    await app.button("Step through the search").click();
    await app.button("Picture").click();
    await app.setEnd("To", "6");
  },
  "with a name that matches nobody": (app) => app.setEnd("To", "nobody"),
  "with only a source, in a large network": async (app) => {
    await app.sample("Primary school");
    await app.button("Anyone").click();
  },
};

const LEARN: States = {
  "asking for a prediction": (app) => app.go("Learn"),
  ...Object.fromEntries(
    Array.from({ length: 14 }, (_, index) => [
      `lesson ${index + 1}, with a refused attempt`,
      async (app: App) => {
        await app.page.getByRole("navigation", { name: "Lessons", exact: true }).getByRole("link").nth(index).click();
        await expect(app.page.getByText(`Lesson ${index + 1} of 15`)).toBeVisible();
        if (index < 9) {
          await app.page.getByRole("group", { name: "Your prediction" }).getByRole("button").first().click();
          await app.button("Check and play").click();
        }
        await app.button("Check").click();
        await expect(app.card("Your turn")).toContainText("Not yet.");
      },
    ]),
  ),
  "in the summary": (app) => app.page.getByRole("link", { name: /^Next/ }).click(),
};

const EXPERIMENTS: States = {
  "as it opens": (app) => app.go("Experiments"),
  "with sizes as a table": async (app) => {
    await app.sample("Hospital ward");
    await app.page.getByRole("radio", { name: "Sizes" }).check();
    await expect(app.headline).toContainText("A query of 6");
    await app.button("Table").click();
  },
  "without groups": (app) => app.sample("Six vertices, three moments"),
};

const TAKING: States = {
  "in the Export dialog": async (app) => {
    await app.button("Export").click();
    await expect(app.button("Copy as command")).toBeVisible();
  },
  "in the Share dialog": async (app) => {
    await app.button("Close").click();
    await app.button("Share").click();
    await app.page.getByText("Embed one figure").click();
  },
  "asking before a download": async (app) => {
    await app.button("Close").click();
    await app.page.goto("./#/community?url=https%3A%2F%2Fexample.org%2Fa.csv&v=1");
    await expect(app.button("Fetch it")).toBeVisible();
  },
  "embedded": async (app) => {
    await app.page.goto("./#/paths?embed=time-expanded&sample=six-vertices&v=1");
    await expect(app.headline).toContainText("From 1 to 4");
  },
};

for (const [name, states] of Object.entries({ COMMUNITY, NETWORK, PATHS, LEARN, EXPERIMENTS, TAKING })) {
  for (const [width, colorScheme] of [[1440, "light"], [1440, "dark"], [390, "light"]] as const) {
    test(`axe finds no WCAG 2.1 AA violation on ${name} at ${width} px, ${colorScheme}`, async ({ app, page }) => {
      await page.setViewportSize({ width, height: 900 });
      await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
      for (const [state, reach] of Object.entries(states)) {
        await reach(app);
        if (!state.includes("dialog")) await app.settled();
        await page.evaluate(() => Promise.allSettled(document.getAnimations().map((animation) => animation.finished)));
        const { violations } = await new AxeBuilder({ page }).withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]).analyze();
        expect.soft(violations.flatMap(({ id, nodes }) => nodes.slice(0, 3).map((node) => `${id}: ${node.html.slice(0, 120)}`)), state).toEqual([]);
        expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), state).toBe(width);
      }
    });
  }
}
