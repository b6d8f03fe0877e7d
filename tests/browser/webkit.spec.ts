// Safari's engine, as WebKitGTK. Playwright drives only its own build of WebKit, so these go through WebDriver.
// A browser under WebDriver is always in private mode.

import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { Builder, By, Key, until, type WebDriver } from "selenium-webdriver";
import { findFreePort } from "selenium-webdriver/net/portprober.js";
import { expect, OPENING_ANSWER, test as base } from "./app";
import { host } from "./host";
import { LONGEST_LINK_ANSWER, longestLink } from "./longest-link";

class WebKitApp {
  constructor(readonly driver: WebDriver) {}

  find(selector: string) {
    return this.driver.wait(until.elementLocated(selector.startsWith("//") ? By.xpath(selector) : By.css(selector)), 45_000);
  }

  text(selector: string) {
    return expect.poll(() => this.driver.executeScript("return document.querySelector(arguments[0])?.textContent ?? ''", selector));
  }

  get headline() {
    return this.text("main[aria-busy=false] h1");
  }

  async press(name: string) {
    await this.find(`//*[self::button or self::a][normalize-space()="${name}"][not(@disabled)]`).click();
  }

  /** The browser's toolbar keeps its window wider than a phone, so the app goes into a frame. */
  async openAtPhoneWidth(address: string) {
    const site = await host(new Map([["index.html", Buffer.from(`<iframe src="${address}" width="390" height="844"></iframe>`)]]));
    await this.driver.get(site.url);
    site.close();
    await this.driver.switchTo().frame(0);
    await this.headline.toBe(OPENING_ANSWER);
    await expect.poll(() => this.driver.executeScript("return innerWidth")).toBe(390);
  }
}

const test = base.extend<{ webkit: WebKitApp }>({
  webkit: async ({ baseURL }, use) => {
    const port = await findFreePort("127.0.0.1");
    const [server, address] = [spawn("WebKitWebDriver", [`--port=${port}`], { stdio: "ignore" }), `http://127.0.0.1:${port}`];
    try {
      await expect(() => fetch(`${address}/status`)).toPass();
      const driver = await new Builder().usingServer(address).withCapabilities({ browserName: "MiniBrowser" }).build();
      const app = new WebKitApp(driver);
      try {
        await driver.manage().window().setRect({ width: 1440, height: 1000 });
        await driver.get(baseURL!);
        await app.headline.toBe(OPENING_ANSWER);
        await use(app);
      } finally {
        await driver.quit();
      }
    } finally {
      server.kill();
    }
  },
});

test("WebKit uploads, solves and reloads, though its private mode stores no File", async ({ webkit }, info) => {
  const [file, answer] = [info.outputPath("star.csv"), "Time 1: Zoë connects your three."];
  writeFileSync(file, "source,target,time\na,Zoë,1\nb,Zoë,1\nc,Zoë,1\n");
  await webkit.find("header input[type=file]").sendKeys(file);
  await webkit.press("Open");
  await webkit.find(".suggested");
  for (const name of ["a", "b", "c"]) await webkit.find("aside input[role=combobox]").sendKeys(name, Key.ENTER);
  await webkit.headline.toBe(answer);
  await webkit.text(".kept").toContain("1 network of yours");
  await webkit.text(".kept").toContain("Safari does after seven days");
  await webkit.driver.navigate().refresh();
  await webkit.headline.toBe(answer);
});

test("at a phone's width, no page scrolls sideways in WebKit", async ({ webkit, baseURL }) => {
  await webkit.openAtPhoneWidth(baseURL!);
  for (const name of ["Network", "Paths", "Learn", "Experiments", "Community"]) {
    await webkit.press(name);
    await webkit.text("header [aria-current]").toBe(name);
    await webkit.headline.not.toBe("");
    expect(await webkit.driver.executeScript("return document.documentElement.scrollWidth - document.documentElement.clientWidth"), name).toBe(0);
  }
});

test("a drag across the graph selects none of its text in WebKit", async ({ webkit }) => {
  const [from, to] = [await webkit.find("[data-name=Paris] text"), await webkit.find("[data-name=Tybalt] text")];
  expect(await from.getCssValue("-webkit-user-select")).toBe("none");
  await webkit.driver.actions().move({ origin: from }).press().move({ origin: to }).release().perform();
  expect(await webkit.driver.executeScript("return String(getSelection())")).toBe("");
});

test("WebKit opens the longest link, and draws its network", async ({ webkit, baseURL }) => {
  await webkit.driver.get("about:blank");
  await webkit.driver.get(baseURL! + longestLink());
  await webkit.headline.toBe(LONGEST_LINK_ANSWER);
  await webkit.press("Network");
  await webkit.headline.toBe("Time 1: 4 of 4 vertices meet, in 3 pairs.");
});
