// The page as a user meets it, and the command line to hold it against.

import { execFileSync } from "node:child_process";
import { test as base, expect, type BrowserContext, type Locator, type Page } from "@playwright/test";

export { expect };

export interface Answer {
  members: string[];
  outliers: string[];
  inefficiency: number;
  lower_bound: number | null;
  optimal: boolean;
}

export function commandLine<Row = Answer>(...args: string[]): Row[] {
  const options = { encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 28 } as const;
  const output = execFileSync("cargo", ["run", "--quiet", "--locked", "--", ...args, "--format", "json"], options);
  return output.trim().split("\n").map((line) => JSON.parse(line));
}

export const PHONE = { hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } };

type Point = readonly [number, number];

export async function middleOf(element: Locator): Promise<Point> {
  const box = (await element.boundingBox())!;
  return [box.x + box.width / 2, box.y + box.height / 2];
}

export class App {
  constructor(readonly page: Page) {}

  get headline() {
    return this.page.getByRole("heading", { level: 1 });
  }

  get search() {
    return this.page.getByRole("combobox", { name: "Add a vertex" });
  }

  get matches() {
    return this.page.getByRole("listbox").getByRole("option");
  }

  get chips() {
    return this.page.getByRole("list", { name: "Query" }).locator("span");
  }

  get graph() {
    return this.page.getByRole("img", { name: "Community graph" });
  }

  /** A vertex's shape in the graph. */
  mark(name: string) {
    return this.graph.locator(`[data-name="${name}"] .mark`);
  }

  async pasteList(text: string) {
    await this.search.evaluate((box, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      box.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    }, text);
  }

  get evolution() {
    return this.page.getByRole("slider", { name: "Window shown" });
  }

  button(name: string) {
    return this.page.getByRole("button", { name, exact: true });
  }

  card(name: string) {
    return this.page.getByRole("region", { name, exact: true });
  }

  async settled() {
    await expect(this.page.getByRole("main")).toHaveAttribute("aria-busy", "false");
  }

  link(name: string) {
    return this.page.getByRole("link", { name, exact: true });
  }

  async go(page: "Community" | "Network" | "Paths" | "Learn" | "Experiments") {
    await this.link(page).click();
    await expect(this.link(page)).toHaveAttribute("aria-current", "page");
    await this.settled();
  }

  async sample(title: string) {
    await this.page.getByLabel("Data set").selectOption({ label: title });
    await this.settled();
  }

  get kept() {
    return this.page.locator("optgroup[label='Your own'] option:not([value=blank])");
  }

  async openKept(title: string) {
    await this.page.getByLabel("Data set").selectOption(await this.kept.filter({ hasText: title }).first().getAttribute("value"));
    await expect(this.page.getByLabel("Data set").locator("option").first()).toContainText(title);
    await this.settled();
  }

  /** The text of a box in the Share or Export dialog. */
  async copied(dialog: "Share" | "Export", box: string) {
    await this.button(dialog).click();
    const text = await this.dialog.getByRole("textbox", { name: box, exact: true }).inputValue();
    await this.button("Close").click();
    return text;
  }

  /** Presses a button of the Export dialog, and returns the path of the file. */
  async exported(button: string) {
    await this.button("Export").click();
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.button(button).click()]);
    const path = base.info().outputPath(download.suggestedFilename());
    await download.saveAs(path);
    await this.button("Close").click();
    return path;
  }

  end(name: "From" | "To") {
    return this.page.getByRole("combobox", { name, exact: true });
  }

  async setEnd(name: "From" | "To", vertex: string) {
    await this.end(name).fill(vertex);
    await this.end(name).press("Enter");
    await this.settled();
  }

  /** Where a copy is on the screen, by its row's name and its column's. */
  async dot(vertex: string, time: string) {
    await this.page.locator(".unrolled").scrollIntoViewIfNeeded();
    const middle = (part: string, text: string) => middleOf(this.page.locator(`.unrolled .${part} text`).getByText(text, { exact: true }));
    return [(await middle("times", time))[0], (await middle("names", vertex))[1]] as const;
  }

  /** Playwright's own touch screen can only tap. */
  async swipe(from: Point, to: Point) {
    const device = await this.page.context().newCDPSession(this.page);
    for (let step = 0; step <= 8; step++) {
      const [x, y] = [0, 1].map((axis) => from[axis] + ((to[axis] - from[axis]) * step) / 8);
      await device.send("Input.dispatchTouchEvent", { type: step ? "touchMove" : "touchStart", touchPoints: [{ x, y }] });
    }
    await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }

  async dragContact(from: string, to: string, time: string) {
    await this.page.mouse.move(...(await this.dot(from, time)));
    await this.page.mouse.down();
    await this.page.mouse.move(...(await this.dot(to, time)), { steps: 4 });
    await this.page.mouse.up();
    await this.settled();
  }

  get dialog() {
    return this.page.getByRole("dialog");
  }

  /** Chooses files, and leaves the import dialog open. */
  async choose(files: Parameters<Locator["setInputFiles"]>[0]) {
    await this.page.getByLabel("Open data").setInputFiles(files);
  }

  async chooseText(name: string, text: string | Buffer) {
    await this.choose({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
  }

  async accept() {
    await this.button("Open").click();
    await expect(this.page.getByText("A suggestion to start with.").or(this.end("From"))).toBeVisible();
    await expect(this.dialog).toBeHidden();
  }

  async upload(path: string) {
    await this.choose(path);
    await this.accept();
  }

  async uploadText(name: string, text: string) {
    await this.chooseText(name, text);
    await this.accept();
  }

  async ask(...names: string[]) {
    for (const name of names) {
      await this.search.fill(name);
      await this.search.press("Enter");
      await expect(this.page.getByText("A suggestion to start with.")).toBeHidden();
      await expect(this.chips.last()).toHaveText(name);
    }
  }

  question(name: "Their tightest community" | "Who links them" | "Who is around them") {
    return this.page.getByRole("radio", { name });
  }

  async set(name: string, value: number) {
    const box = this.page.getByRole("spinbutton", { name });
    await box.fill(String(value));
    await box.press("Enter");
  }

  /** Steps through every window, and compares each with the command line's answer. */
  async expectAnswers(answers: Answer[]) {
    await this.button("Table").click();
    await this.settled();
    await expect(this.evolution).toHaveAttribute("aria-valuemax", String(answers.length));
    for (const [window, answer] of answers.entries()) {
      await this.evolution.press(window === 0 ? "Home" : "ArrowRight");
      await expect(this.evolution).toHaveAttribute("aria-valuenow", String(window + 1));
      await this.settled();
      const rows = this.page.getByRole("table", { name: "Members", exact: true }).locator("tbody tr");
      const outliers = rows.filter({ has: this.page.getByRole("cell", { name: "outlier", exact: true }) });
      expect((await rows.locator("th").allTextContents()).sort()).toEqual(answer.members);
      expect((await outliers.locator("th").allTextContents()).sort()).toEqual(answer.outliers);
      const score = await this.page.getByText(/^Inefficiency \d/).innerText();
      expect(Math.abs(parseFloat(score.split(" ")[1]) - answer.inefficiency)).toBeLessThan(0.0051);
    }
  }
}

export const OPENING_ANSWER = "Scenes 4–9: Romeo connects four of your five. Paris stands apart.";

/** Opens the page. A test fails if the page throws, breaks its own security policy, or asks anything of another host. */
export const test = base.extend<{ app: App; visit: (address: string) => Promise<App> }>({
  /** Opens an address in a profile that has never seen the app. */
  visit: async ({ browser, baseURL }, use) => {
    const contexts: BrowserContext[] = [];
    await use(async (address) => {
      contexts.unshift(await browser.newContext({ baseURL }));
      const page = await contexts[0].newPage();
      await page.goto(address);
      return new App(page);
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
  app: async ({ page, baseURL }, use) => {
    const problems: string[] = [];
    page.on("pageerror", (error) => {
      if (!error.message.includes("on purpose")) problems.push(error.message);
    });
    page.on("console", (message) => {
      if (message.text().includes("Content Security Policy")) problems.push(message.text());
    });
    page.context().on("request", (request) => {
      if (!request.url().replace(/^blob:/, "").startsWith(new URL(baseURL!).origin)) problems.push(request.url());
    });
    const app = new App(page);
    await page.goto("./");
    await expect(app.headline).toHaveText(OPENING_ANSWER);
    await use(app);
    expect(problems).toEqual([]);
  },
});
