import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { commandLine, expect, PHONE, test, type Answer, type App } from "./app";

const PLAY = "public/samples/romeo-and-juliet.csv";
// a and b meet, x or y joins b to c, and only a chain of two leads on to d.
const CHAIN = "source,target,time\na,b,1\nb,x,1\nx,c,1\nb,y,1\ny,c,1\nc,p,1\np,q,1\nq,d,1";
// Ann is active in the last two years only.
const LATECOMER = "source,target,year\nu,v,2001\nu,w,2002\nv,w,2003\nAnn,u,2004\nAnn,Bob,2004\nAnn,Bob,2005\nAnn,Cy,2005\nBob,Cy,2005";

interface Circle extends Answer {
  scores: { vertex: string; score: number }[];
}

const ranking = (app: App) => app.card("Closest first").locator("tbody th button");
const curve = (app: App) => app.card("What each further connector brings").locator("tbody tr, tfoot tr");

test("a path outside the community is offered, and one click finds who links them", async ({ app, page }) => {
  await app.uploadText("chain.csv", CHAIN);
  await app.ask("a", "b", "d");
  await expect(app.headline).toContainText("d stands apart.");
  await expect(page.getByText("Other vertices would link d: b reaches d through four non-members.")).toBeVisible();
  await app.button("Find who links them").click();
  await expect(app.question("Who links them")).toBeChecked();
  await expect(app.headline).toContainText("c, p and 2 others connect your three.");
  await expect(page.getByText("✓ proved optimal")).toBeVisible();
  await expect(page.getByText("A tie: y would do as well as x.")).toBeVisible();
  await expect(app.button("Show how it was found")).toBeHidden();
});

test("the curve shows what each connector brings, and each carried path can be drawn", async ({ app, page }) => {
  await app.uploadText("chain.csv", CHAIN);
  await app.ask("b", "c", "d");
  await app.question("Who links them").check();
  await expect(curve(app)).toHaveText([/alone\s*3.00/, /^1\s*48%\s*\+ x\s*2.50/, /^2\s*48%\s*2.50/, /^3\s*100%\s*\+ p and q\s*1.97/, /floor\s*1.97/]);
  await app.button("b → x → c → p → q → d").first().click();
  await expect(page.getByText("From b to d costs 2.5")).toBeVisible();

  await app.button("At most 1 connector: x").click();
  await expect(app.headline).toContainText("x connects two of your three. d stands apart.");
  await expect(curve(app)).toHaveCount(5);
  await app.card("Why").getByRole("button", { name: "x", exact: true }).click();
  await expect(app.card("Why")).toContainText("Without x, the separation would be 3.00 instead of 2.50.");
  await app.button("Allow 3 connectors").click();
  await expect(app.headline).toContainText("p, q and x connect your three.");
});

test("the best connectors of every window are the command line's, and its exported command's", async ({ app, page }) => {
  await app.question("Who links them").check();
  await app.set("Connectors", 2);
  await app.settled();
  const command = await app.copied("Export", "Command");
  expect(command).toContain("--connectors=2");
  const rows = execSync(`${command.replace(/^throughline (\w+) \S+/, `cargo run --quiet --locked -- $1 ${PLAY}`)} --format json`, { encoding: "utf8", stdio: "pipe" });
  const answers: (Answer & { separation: number })[] = rows.trim().split("\n").map((line) => JSON.parse(line));
  const members: { first: number; vertex: string; separation: number }[] = JSON.parse(readFileSync(await app.exported("Members of every window as JSON"), "utf8"));
  expect(answers).toHaveLength(19);
  for (const [window, answer] of answers.entries()) {
    const own = members.filter(({ first }) => first === window);
    expect(own.map(({ vertex }) => vertex).sort()).toEqual(answer.members);
    expect(own[0].separation).toBeCloseTo(answer.separation, 9);
  }
  await page.reload();
  await expect(page.getByRole("spinbutton", { name: "Connectors" })).toHaveValue("2");
  await app.button("Keep the query as given").click();
  await expect(app.headline).toContainText("four of your five. Paris stands apart.");
});

test("one vertex opens on its circle, in a window where it is active", async ({ app, page }) => {
  await app.uploadText("late.csv", LATECOMER);
  await app.set("Window", 1);
  await app.button("Clear").click();
  await app.ask("u", "v");
  await app.settled();
  await app.evolution.press("Home");
  await app.button("Clear").click();
  await app.ask("Ann");
  await expect(app.headline).toHaveText("2005: Bob and Cy are closest to Ann.");
  await expect(page.getByText("Since the window before: Cy came, and u went.")).toBeVisible();
  await expect(app.card("Closest first")).toContainText("but not their order");
  await expect(app.question("Who links them")).toBeDisabled();
  await expect(page.getByText("proved optimal")).toBeHidden();
  await expect(app.card("What changed")).toContainText("2004 Bob and u came");

  await app.evolution.press("Home");
  await expect(app.headline).toHaveText("2001: Ann meets nobody.");
  // The address follows a moment later, and a reload reads it.
  await expect(page).toHaveURL(/[?&]at=0&/);
  await page.reload();
  await expect(app.headline).toHaveText("2001: Ann meets nobody.");
  await app.button("Go to a window with contacts").click();
  await expect(app.headline).toHaveText("2004: Bob and u are closest to Ann.");
  await app.set("Window", 2);
  await expect(app.card("Closest first").getByRole("row")).toHaveText([/Years together/, /^Bob.*2$/, /^Cy.*1$/, /^u.*1$/]);
});

test("a circle has the command line's members at a given size and at its natural one", async ({ app, page, visit }) => {
  await app.button("Clear").click();
  await app.ask("Nurse");
  await app.settled();
  await app.evolution.press("End");
  const last = (size: string) => commandLine<Circle>("track", PLAY, "-q", "Nurse", "--window", "6", "--circle", size).at(-1)!.scores.map(({ vertex }) => vertex);
  await expect(ranking(app)).toHaveText(last("12"));
  expect(await app.copied("Export", "Command")).toContain("--circle=12");
  await app.set("Others in the circle", 3);
  await expect(ranking(app)).toHaveText(last("3"));
  await app.button("Use its natural size").click();
  await expect(ranking(app)).toHaveText(last("auto"));
  await expect(page).toHaveURL(/circle=auto/);
  await expect(ranking(await visit(page.url()))).toHaveText(last("auto"));

  const figure = readFileSync(await app.exported("Evolution as SVG"), "utf8");
  expect(figure).toContain("circle of natural size");
  expect(figure).toContain("A stronger colour is closer.");
  expect(readFileSync(await app.exported("Changes as CSV"), "utf8")).toMatch(/,came\r?\n[^]*,went\r?\n/);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("each question is a tap away, and fits the screen", async ({ app, page }) => {
    for (const [question, card] of [["Who links them", "What each further connector brings"], ["Who is around them", "Closest first"]] as const) {
      await app.question(question).tap();
      await expect(app.card(card)).toBeVisible();
      await expect(app.headline).toBeInViewport();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    }
  });
});

test("the offer of connectors comes and goes without moving the pictures", async ({ app }) => {
  const top = async () => (await app.card("Community").boundingBox())!.y;
  const before = await top();
  await expect(app.button("Find who links them")).toBeHidden();
  await app.button("Previous window").click();
  await expect(app.button("Find who links them")).toBeVisible();
  expect(await top()).toBe(before);
});
