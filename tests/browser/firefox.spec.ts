// Playwright drives only its own build of Firefox, where Puppeteer drives the one that people have.

import { writeFileSync } from "node:fs";
import { launch, type Page } from "puppeteer-core";
import { expect, OPENING_ANSWER, test } from "./app";
import { LONGEST_LINK_ANSWER, longestLink } from "./longest-link";

const headline = (page: Page) => expect.poll(() => page.evaluate(() => document.querySelector("main[aria-busy=false] h1")?.textContent));
const press = (page: Page, name: string) => page.locator(`::-p-xpath(//button[normalize-space()="${name}"])`).click();

test("Firefox uploads, solves, shares, draws the network and opens the longest link", async ({ baseURL }, info) => {
  const [file, answer] = [info.outputPath("star.csv"), "Time 1: hub connects your three."];
  writeFileSync(file, "source,target,time\nZoë,hub,1\nb,hub,1\nc,hub,1\n");
  const browser = await launch({ browser: "firefox", executablePath: process.env.FIREFOX, defaultViewport: { width: 1440, height: 900 } });
  try {
    const page = await browser.newPage();
    await page.goto(baseURL!);
    await headline(page).toBe(OPENING_ANSWER);
    await (await page.$("header input[type=file]"))!.uploadFile(file);
    await press(page, "Open");
    await page.waitForSelector("::-p-text(A suggestion to start with.)");
    for (const name of ["Zoë", "b", "c"]) {
      await page.type("aside input[role=combobox]", name);
      await page.keyboard.press("Enter");
    }
    await headline(page).toBe(answer);
    await press(page, "Share");
    const link = await (await page.waitForSelector("textarea[aria-label=Link]"))!.evaluate((box) => box.value);

    const reader = await (await browser.createBrowserContext()).newPage();
    await reader.goto(link);
    await headline(reader).toBe(answer);
    await page.reload();
    await headline(page).toBe(answer);

    await page.click("a[href='#/network']");
    await headline(page).toBe("Time 1: 4 of 4 vertices meet, in 3 pairs.");
    const distant = await (await browser.createBrowserContext()).newPage();
    await distant.goto(baseURL! + longestLink());
    await headline(distant).toBe(LONGEST_LINK_ANSWER);
  } finally {
    await browser.close();
  }
});
