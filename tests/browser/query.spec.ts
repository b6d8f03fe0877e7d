import type { Locator } from "@playwright/test";
import { expect, test } from "./app";

const STAR = "a,hub,1\nb,hub,1\nc,hub,1\nd,hub,1\na,b,2\nx,y,2\nx,y,4";

test("an upload opens on a suggested query, which the first name typed replaces", async ({ app }) => {
  await app.uploadText("star.csv", STAR);
  await expect(app.headline).toHaveText("Time 1–3: hub connects your three.");
  await expect(app.chips).toHaveText(["a", "c", "d"]);
  await app.ask("x", "y");
  await expect(app.chips).toHaveText(["x", "y"]);
});

test("each kind of answer has its sentence", async ({ app, page }) => {
  await app.uploadText("star.csv", STAR);
  await app.ask("a", "b", "x", "y");
  await app.set("Window", 1);
  for (const [key, sentence] of [
    ["Home", "Time 1: your four do not meet, and are linked only from outside their tightest community."],
    ["ArrowRight", "Time 2: your four form two separate groups."],
    ["ArrowRight", "Time 3: nobody at all is in contact."],
    ["ArrowRight", "Time 4: two of your four are linked without a connector. a and b stand apart."],
  ]) {
    await app.settled();
    await app.evolution.press(key);
    await expect(app.headline).toHaveText(sentence);
    if (sentence.includes("groups")) await expect(page.getByText("The groups: a and b; x and y.")).toBeVisible();
  }
});

test("a list can be pasted, and what names nobody is said", async ({ app, page }) => {
  await app.button("Clear").click();
  await app.pasteList("nurse\nLady Capulet\nHamlet\nJuliet, Paris");
  await expect(app.chips).toHaveText(["Nurse", "Lady Capulet", "Juliet", "Paris"]);
  await expect(page.getByText('No vertex matches "Hamlet".')).toBeVisible();
  await expect(app.dialog).toBeHidden();
});

test("one vertex shows its circle, and a click adds a second", async ({ app, page }) => {
  await app.button("Clear").click();
  await app.ask("Mercutio");
  await expect(app.headline).toContainText("are closest to Mercutio.");
  await expect(page.getByRole("radio", { name: "Who is around them" })).toBeChecked();
  await app.mark("Benvolio").click();
  await app.button("Add to the query").click();
  await expect(app.chips).toHaveText(["Mercutio", "Benvolio"]);
  await expect(app.headline).toContainText("your two are linked");
});

test("a vertex can be added from every picture", async ({ app, page }) => {
  const picks = [
    () => app.mark("Romeo").click(),
    () => app.evolution.locator("text", { hasText: "Romeo" }).click(),
    () => app.card("Distances").getByRole("button", { name: "Romeo", exact: true }).click(),
    async () => {
      await app.button("Time-expanded").click();
      await page.getByRole("img", { name: "Time-expanded graph" }).locator("text", { hasText: "Romeo" }).click();
    },
  ];
  for (const pick of picks) {
    await app.settled();
    await pick();
    await app.button("Add to the query").click();
    await expect(app.chips.last()).toHaveText("Romeo");
    await app.button("Remove from the query").click();
    await app.button("Unpick").click();
    await expect(app.chips).toHaveCount(5);
  }
});

test("a million vertices are searched by id and by label", async ({ app }) => {
  const edges = Array.from({ length: 500_000 }, (_, row) => `n${2 * row},n${2 * row + 1},${row % 20}`).join("\n");
  const file = (name: string, text: string) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) });
  await app.choose([file("edges.csv", `source,target,time\n${edges}`), file("people.csv", "id,label\nn987654,Ada Lovelace\nn5,Bo")]);
  await app.accept();
  for (const text of ["lovel", "n987654"]) {
    await app.search.fill("n99999");
    await expect(app.matches.first()).toHaveText("n99999");
    await app.search.fill(text);
    await expect(app.matches).toHaveText(["Ada Lovelace"]);
  }
});

// Safari reports the key after the composition has ended.
for (const [browser, key] of Object.entries({ Chrome: { isComposing: true }, Safari: { isComposing: false, keyCode: 229 } })) {
  test(`the Enter that confirms an input method's text in ${browser} submits nothing`, async ({ app, page }) => {
    const confirmHalfOfNurse = async (box: Locator) => {
      await box.fill("Nur");
      await box.dispatchEvent("keydown", { key: "Enter", ...key });
      await box.pressSequentially("se");
      await expect(box).toHaveValue("Nurse");
    };
    await confirmHalfOfNurse(app.search);
    await confirmHalfOfNurse(page.getByLabel("Try any vertex"));
    await app.go("Paths");
    await confirmHalfOfNurse(app.end("To"));
  });
}
