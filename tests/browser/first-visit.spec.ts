// What a newcomer does first. scripts/check-first-run also runs this against the README's first command.

import { expect, PHONE, test } from "./app";

const folder = process.env.THROUGHLINE_DATA;
const school = folder ? `${folder}/data/primaryschool.csv.gz` : "public/samples/primary-school.tsv.gz";
const PUPILS = ["1702", "1713", "1718"];

for (const [device, options] of Object.entries({ desktop: { hasTouch: false }, phone: PHONE })) {
  test.describe(`on a ${device}`, () => {
    test.use(options);

    test("the example is solved, and so is a query on an uploaded school", async ({ app }) => {
      await app.upload(school);
      for (const pupil of PUPILS) {
        await app.search.fill(pupil);
        await expect(app.matches).toHaveText([pupil]);
        await (options.hasTouch ? app.matches.tap() : app.matches.click());
      }
      await expect(app.chips).toHaveText(PUPILS);
      await app.settled();
      await expect(app.headline).toContainText(/your three/i);
      await expect(app.page.getByText("proved optimal")).toBeVisible();
      for (const pupil of PUPILS) await expect(app.mark(pupil)).toBeVisible();
    });
  });
}
