import { readFileSync, rmSync, writeFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { App, commandLine, expect, OPENING_ANSWER, test } from "./app";

/** A `File` is given by its text, and the other form by its bytes. */
type StoredFile = { name: string; text?: string; bytes?: number[] };
type Stores = Record<string, Record<string, { version: number; title?: string; files?: StoredFile[] }>>;

/** What the fixtures in tests/kept/1 open on. They stand for what users hold, so never edit them. */
const KEPT_ANSWER = "2 Mar 2020 – 4 Mar 2020: Łucja connects your three.";
const fixture = (name: string) => readFileSync(`tests/kept/1/${name}`, "utf8").trim();

/** Writes any given records, and returns all that is stored. */
function storage(page: Page, given: Stores = {}): Promise<Stores> {
  return page.evaluate(async (given) => {
    const done = <T>(request: IDBRequest<T>) => new Promise<T>((resolve) => (request.onsuccess = () => resolve(request.result)));
    const stored = ({ name, text, bytes }: StoredFile) => (bytes ? { name, bytes: new Uint8Array(bytes).buffer } : new File([text!], name));
    const spelled = async (file: File | { name: string; bytes: ArrayBuffer }) =>
      file instanceof File ? { name: file.name, text: await file.text() } : { name: file.name, bytes: [...new Uint8Array(file.bytes)] };
    const opening = indexedDB.open("throughline", 1);
    opening.onupgradeneeded = () => ["works", "views"].forEach((name) => opening.result.createObjectStore(name));
    const [database, all] = [await done(opening), { works: {}, views: {} } as Stores];
    for (const name of Object.keys(all)) {
      const store = () => database.transaction(name, "readwrite").objectStore(name);
      for (const [key, { files, ...record }] of Object.entries(given[name] ?? {})) {
        await done(store().put(files ? { ...record, files: files.map(stored) } : record, key));
      }
      for (const key of await done(store().getAllKeys())) {
        const record = await done(store().get(key));
        if (record.files) record.files = await Promise.all(record.files.map(spelled));
        all[name][String(key)] = record;
      }
    }
    database.close();
    return all;
  }, given);
}

const FAULTS = {
  blocked: () => (IDBFactory.prototype.open = () => { throw new DOMException("denied", "SecurityError"); }),
  full: () => (IDBObjectStore.prototype.put = () => { throw new DOMException("full", "QuotaExceededError"); }),
  missing: () => Object.defineProperty(window, "indexedDB", { value: undefined }),
};

async function expectKept(page: Page) {
  await expect.poll(async () => JSON.stringify((await storage(page)).views.last)).toContain(new URL(page.url()).hash);
}

async function comeBack(page: Page) {
  await page.goto("about:blank");
  await page.goto("./");
}

test("a link and a project file of format 1 open whole, and the command line agrees", async ({ app, visit }) => {
  await app.choose("tests/kept/1/network.throughline");
  await app.button("Open").click();
  for (const reader of [app, await visit(`./${fixture("network.link")}`)]) {
    await expect(reader.headline).toHaveText(KEPT_ANSWER);
    await expect(reader.card("Data")).toContainText("5 edges among 5 vertices, in 4 days");
    await expect(reader.page.getByRole("spinbutton", { name: "What makes a path short" })).toHaveValue("0.7");
  }
  expect(commandLine("solve", "tests/kept/1/network.throughline")).toMatchObject([{ members: ["a", "b", "c", "d"], first: 1, last: 3 }]);
});

test("storage of format 1 opens whole", async ({ app, page }) => {
  await storage(page, JSON.parse(fixture("storage.json")));
  await comeBack(page);
  await expect(app.headline).toHaveText(KEPT_ANSWER);
  await app.openKept("Your network");
  await app.go("Paths");
  await expect(app.headline).toHaveText("From A to D costs 0.5: one hop, no waiting.");
});

test("storage from before guesses were doubted opens with the guess that it had", async ({ app, page }) => {
  await storage(page, JSON.parse(readFileSync("tests/kept/1-doubted/storage.json", "utf8")));
  await comeBack(page);
  await expect(app.headline).toHaveText("3 Mar 1651 – 5 Mar 1651: your two are linked without a connector.");
  await expect(app.chips).toHaveText(["Northby", "Eastby"]);
});

test("a link, a project file and storage with groups in a time zone open whole", async ({ app, page, visit }) => {
  const kept = (name: string) => readFileSync(`tests/kept/2/${name}`, "utf8").trim();
  await storage(page, JSON.parse(kept("storage.json")));
  await comeBack(page);
  for (const reader of [app, await visit(`./${kept("network.link")}`)]) {
    await expect(reader.headline).toHaveText("27 Mar 2021 – 28 Mar 2021: Cy connects your three.");
    await expect(reader.card("Data")).toContainText("among 4 vertices, in 2 days");
  }
  expect(commandLine("info", "tests/kept/2/network.throughline")).toMatchObject([{ edges: 8, first_time: "2021-03-27T00:00:00+01:00" }]);
});

test("storage that holds files as bytes opens whole", async ({ app, page }) => {
  await storage(page, JSON.parse(readFileSync("tests/kept/1-bytes/storage.json", "utf8")));
  await comeBack(page);
  await expect(app.headline).toHaveText("Time 1: Zoë connects your three.");
});

test("where a File is refused, every edit of a drawing is kept as bytes under one key", async ({ app, page }) => {
  await page.addInitScript(() => {
    const put = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = function (record, key) {
      if (record.files?.[0] instanceof Blob) throw new DOMException("no blobs", "DataCloneError");
      return put.call(this, record, key);
    };
  });
  await comeBack(page);
  await app.sample("A blank network");
  await app.dragContact("A", "B", "time 1");
  await app.dragContact("B", "D", "time 1");
  const texts = async () => Object.values((await storage(page)).works).map(({ files }) => Buffer.from(files![0].bytes!).toString());
  await expect.poll(texts).toEqual([expect.stringContaining("1 3 1")]);
  await page.reload();
  await expect(app.headline).toContainText("two hops, no waiting");
});

for (const [isGranted, promise] of [[true, "has agreed not to delete"], [false, "Safari does after seven days without a visit"]] as const) {
  test(`persistent storage is asked for once there is work to keep, and ${isGranted ? "a grant" : "a refusal"} is told`, async ({ app, page }) => {
    let requests = 0;
    await page.exposeFunction("answerRequest", () => ++requests && isGranted);
    await page.addInitScript("if (isSecureContext) navigator.storage.persist = () => answerRequest()");
    await comeBack(page);
    await expect(app.card("Data")).toContainText("A browser may delete what it keeps");
    expect(requests).toBe(0);
    await app.uploadText("pair.csv", "a,b,1");
    await expect.poll(() => requests).toBe(1);
    await app.uploadText("other.csv", "c,d,1");
    await expect(app.card("Data")).toContainText("2 networks of yours");
    await expect(app.card("Data")).toContainText(promise);
    expect(requests).toBe(1);
  });
}

test("with no storage manager, as on plain http, work is still kept", async ({ app, page }) => {
  await page.addInitScript(() => Reflect.deleteProperty(Navigator.prototype, "storage"));
  await comeBack(page);
  await app.uploadText("pair.csv", "a,b,1");
  await expect(app.card("Data")).toContainText("1 network of yours: see the menu at the top. A browser may delete");
});

test("the Data card tells what is kept from what was refused", async ({ app, page }) => {
  await app.uploadText("pair.csv", "a,b,1");
  await expect(app.card("Data")).toContainText("1 network of yours");
  await page.evaluate(FAULTS.full);
  await app.uploadText("other.csv", "c,d,1");
  await expect(app.card("Data")).toContainText("1 network of yours: see the menu at the top. 1 other network could not be kept");
});

test("the last work comes back even when its file is gone, until it is cleared", async ({ app, page }, info) => {
  const file = info.outputPath("star.csv");
  writeFileSync(file, "a,hub,1\nb,hub,1\nc,hub,1\n");
  await app.upload(file);
  await app.ask("a", "b", "c");
  await expectKept(page);
  rmSync(file);
  await comeBack(page);
  await expect(app.headline).toHaveText("Time 1: hub connects your three.");

  await page.reload();
  await app.sample("Six vertices, three moments");
  await expect(app.kept).toHaveText([/^star\.csv/]);

  await app.button("Clear what is kept").click();
  await app.button("Clear it all").click();
  await expect.poll(() => storage(page)).toEqual({ works: {}, views: {} });
  await comeBack(page);
  await expect(app.headline).toHaveText(OPENING_ANSWER);
});

test("two tabs that edit one drawing both keep theirs", async ({ app, page }) => {
  await app.sample("A blank network");
  await app.dragContact("A", "B", "time 1");
  await expectKept(page);
  const other = new App(await page.context().newPage());
  await other.page.goto(page.url());
  await other.dragContact("B", "D", "time 1");
  await expect.poll(async () => JSON.stringify((await storage(page)).works)).toContain("1 3 1");
  await page.bringToFront();
  await app.dragContact("B", "D", "time 3");
  await expect(page).not.toHaveURL(other.page.url());

  await Promise.all([page.reload(), other.page.reload()]);
  await expect(app.headline).toContainText("two snapshots of waiting");
  await expect(other.headline).toContainText("two hops, no waiting");
});

for (const [fault, cause] of Object.entries(FAULTS)) {
  test(`storage that is ${fault} is reported, and the work goes on`, async ({ app, page }) => {
    await page.addInitScript(cause);
    await comeBack(page);
    await expect(app.headline).toHaveText(OPENING_ANSWER);
    await app.uploadText("star.csv", "a,hub,1\nb,hub,1\nc,hub,1\n");
    await expect(page.getByRole("alert")).toContainText("star.csv could not be kept in this browser");
    await expect(app.card("Data")).toContainText("ends with this tab");
    await expect(app.card("Data")).not.toContainText("This browser keeps");
    await app.ask("a", "b", "c");
    await app.sample("Romeo and Juliet");
    await app.openKept("star.csv");
    await expect(app.headline).toHaveText("Time 1: hub connects your three.");
  });
}

for (const [version, message] of [[2, "stored by a newer Throughline"], [1, "is damaged"]] as const) {
  test(`a record that ${message} is reported and never overwritten`, async ({ app, page }) => {
    await storage(page, { views: { last: { version } }, works: { mine: { version } } });
    await comeBack(page);
    await expect(page.getByRole("alert")).toContainText(message);
    await app.uploadText("pair.csv", "a,b,1");
    await expect.poll(async () => Object.keys((await storage(page)).views)).toHaveLength(2);
    await page.goto("./#/community?work=mine&v=1");
    await expect(page.getByRole("alert").last()).toContainText(message);
    const { views, works } = await storage(page);
    expect([views.last, works.mine]).toEqual([{ version }, { version }]);
  });
}
