import { AxeBuilder } from "@axe-core/playwright";
import { type App, expect, test } from "./app";

/** Each leaves the page in another state, on top of those before. */
const STATES: Record<string, (app: App) => Promise<unknown>> = {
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
  "with an empty query": (app) => app.button("Clear").click(),
  "in the import dialog": async (app) => {
    await app.chooseText("calls.csv", "from,to,date,note\na,b,2020-01-13,x\nb,,2020-01-14,y\nb,c,2020-01-15,z");
    await expect(app.button("Open")).toBeEnabled();
  },
  "with a large query": async (app) => {
    await app.chooseText("ring.csv", Array.from({ length: 300 }, (_, row) => `v${row % 40},v${(row * 7 + 1) % 40},${row % 50}`).join("\n"));
    await app.accept();
    await app.pasteList(Array.from({ length: 40 }, (_, index) => `v${index}`).join("\n"));
    await expect(app.chips).toHaveCount(40);
    await app.button("Time-expanded").click();
  },
};

for (const [width, colorScheme] of [[1440, "light"], [1440, "dark"], [390, "light"]] as const) {
  test(`axe finds no WCAG 2.1 AA violation at ${width} px, ${colorScheme}`, async ({ app, page }) => {
    await page.setViewportSize({ width, height: 900 });
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    for (const [state, reach] of Object.entries(STATES)) {
      await reach(app);
      if (!state.includes("dialog")) await app.settled();
      await page.evaluate(() => Promise.all(document.getAnimations().map((animation) => animation.finished)));
      const { violations } = await new AxeBuilder({ page }).withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]).analyze();
      expect.soft(violations.flatMap(({ id, nodes }) => nodes.slice(0, 3).map((node) => `${id}: ${node.html.slice(0, 120)}`)), state).toEqual([]);
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), state).toBe(width);
    }
  });
}
