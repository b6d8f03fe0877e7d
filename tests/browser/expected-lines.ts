/** Carries out a line of an `expected.jsonl` file in the import dialog, with a control for each flag. */
import { readFileSync } from "node:fs";
import { type App, expect } from "./app";

interface ExpectedLine {
  files: string[];
  flags: string[];
  if_asked?: string[];
  info: Record<string, number | string> | null;
}

export function expectedLines(folder: string): ExpectedLine[] {
  return readFileSync(`${folder}/expected.jsonl`, "utf8").trim().split("\n").map((line) => JSON.parse(line));
}

export async function finishedReading(app: App) {
  await expect(app.dialog.locator(".body")).toHaveAttribute("aria-busy", "false", { timeout: 60_000 });
}

export async function typeSetting(app: App, label: string, text: string) {
  await app.dialog.getByLabel(label).fill(text);
  await app.dialog.getByLabel(label).press("Enter");
  await finishedReading(app);
}

/** Gives the first of the columns that `+` joins one role, and the others another. */
async function pickRole(app: App, columns: string, role: string, rest = role) {
  const titles = await app.dialog.locator("thead th > span").allTextContents();
  for (const [place, column] of columns.split("+").entries()) {
    const position = Number(column) || 1 + titles.findIndex((title) => title.replace(/^\d+ /, "") === column);
    await app.dialog.getByLabel(`Role of column ${position}`, { exact: true }).selectOption({ label: place ? rest : role });
    await finishedReading(app);
  }
}

async function applyFlags(app: App, flags: string[]) {
  const words = flags.flatMap((flag) => (flag.startsWith("--") ? flag.split("=") : [flag]));
  while (words.length) {
    const flag = words.shift();
    if (flag === "--skip-empty") await app.dialog.getByLabel("Skip empty snapshots").check();
    else if (flag === "--directed") await app.dialog.getByLabel(/directed/i).check();
    else if (flag === "--snapshot") await typeSetting(app, "Snapshot width", words.shift()!);
    else if (flag === "--where") await typeSetting(app, "Only rows where", words.shift()!);
    else if (flag === "--ignore") await typeSetting(app, "Ignore an id", words.shift()!);
    else if (flag === "--duration") await pickRole(app, words.shift()!, "Duration");
    else if (flag === "--members") await pickRole(app, words.shift()!, "Member");
    else if (flag === "--time") await pickRole(app, words.shift()!, "Time");
    else if (flag === "--event") {
      await app.dialog.getByText("One member of an event").click();
      await finishedReading(app);
      await pickRole(app, words.shift()!, "Event");
    } else if (flag === "--columns") {
      const columns = words.shift()!.split(",");
      // GEXF has no menus, and finds attributes with these names by itself.
      if (!(await app.dialog.locator("thead select").count())) continue;
      const roles = [["Source", "Rest of source"], ["Target", "Rest of target"], ["Time", "Rest of time"], ["End time"]];
      for (const [place, column] of columns.entries()) await pickRole(app, column, roles[place][0], roles[place][1]);
    } else throw new Error(`no control for ${flag}`);
    await finishedReading(app);
  }
}

export async function expectLineHolds(app: App, folder: string, { files, flags, if_asked, info }: ExpectedLine) {
  await app.choose(files.map((file) => `${folder}/${file}`));
  await expect(app.dialog.locator(".counts").or(app.dialog.getByRole("alert"))).toBeVisible({ timeout: 60_000 });
  if (info === null) {
    await expect(app.dialog.getByRole("alert"), files[0]).toBeVisible();
    await expect(app.button("Open")).toBeDisabled();
  } else {
    if (if_asked && (await app.dialog.getByRole("alert").isVisible())) {
      await app.dialog.locator(".suggested-reading").first().click();
      await finishedReading(app);
    }
    await applyFlags(app, flags);
    const number = (field: string) => Number(info[field]).toLocaleString("en");
    for (const [field, noun] of [["vertices", "vert"], ["edges", "edge"], ["snapshots", "snapshot"], ["groups", "group"], ["rows", "row"]]) {
      if (field in info) await expect(app.dialog.locator(".outcome"), files[0]).toContainText(new RegExp(`(?<![\\d,])${number(field)} ${noun}`));
    }
    if ("rejected" in info) await expect(app.dialog.locator(".rejected"), files[0]).toHaveCount(info.rejected ? 1 : 0);
    if ("first_time" in info) {
      const [, day, month, year] = new Date(info.first_time).toUTCString().split(" ");
      const clock = String(info.first_time).slice(11, 16).replace("00:00", "");
      await expect(app.dialog.locator("td.reading").first(), files[0]).toContainText(`${Number(day)} ${month} ${year} ${clock}`.trim());
    }
    await expect(app.button("Open"), files[0]).toBeEnabled();
  }
  await app.button("Cancel").click();
}
