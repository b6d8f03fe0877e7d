import { readFileSync } from "node:fs";
import { type App, expect, OPENING_ANSWER, test } from "./app";

/** Decodes a GIF with the browser's own decoder. */
function framesOf(app: App, path: string) {
  return app.page.evaluate(async (gif) => {
    const decoder = new ImageDecoder({ data: Uint8Array.from(atob(gif), (byte) => byte.charCodeAt(0)), type: "image/gif" });
    await Promise.all([decoder.tracks.ready, decoder.completed]);
    const frames = [];
    for (let frameIndex = 0; frameIndex < decoder.tracks.selectedTrack!.frameCount; frameIndex++) {
      const { image } = await decoder.decode({ frameIndex });
      const [width, height] = [image.displayWidth, image.displayHeight];
      const canvas = new OffscreenCanvas(width, height).getContext("2d")!;
      canvas.drawImage(image, 0, 0);
      const { data } = canvas.getImageData(0, 0, width, height);
      const near = (colour: number[]) => data.filter((_, at) => at % 4 === 0 && colour.every((own, channel) => Math.abs(data[at + channel] - own) < 24)).length;
      const checksum = data.reduce((sum, byte) => (sum * 31 + byte) % 1_000_003, 0);
      frames.push({ checksum, milliseconds: image.duration! / 1000, white: near([255, 255, 255]) / (width * height), blue: near([0x25, 0x63, 0xc9]), orange: near([0xc2, 0x57, 0x0c]) });
      image.close();
    }
    return frames;
  }, readFileSync(path).toString("base64"));
}

test("the community's GIF has a frame for each window, with the marks that the page shows there", async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  const frames = await framesOf(app, await app.exported("The community, window by window as GIF"));
  expect(frames).toHaveLength(19);
  expect(new Set(frames.map(({ checksum }) => checksum)).size).toBe(19);
  expect(frames.every(({ white }) => white > 0.7)).toBe(true);
  expect(frames.at(-1)!.milliseconds).toBeGreaterThan(1.9 * frames[0].milliseconds);
  await expect(app.headline).toHaveText(OPENING_ANSWER);

  const shown = [];
  for (const window of frames.keys()) {
    await app.evolution.press(window ? "ArrowRight" : "Home");
    await app.settled();
    shown.push([(await app.graph.locator(".mark.query").count()) > 0, (await app.graph.locator(".mark.connector").count()) > 0]);
  }
  expect(frames.map(({ blue, orange }) => [blue > 50, orange > 50])).toEqual(shown);
});

test("a path's journey and a spread grow from frame to frame", async ({ app, page }) => {
  await app.sample("Six vertices, three moments");
  await app.go("Paths");
  const journey = await framesOf(app, await app.exported("The path’s journey as GIF"));
  expect(journey).toHaveLength(5);
  expect(journey.slice(1, 4).every(({ blue }) => blue > journey[0].blue)).toBe(true);
  // Only the last frame has the answer's own colour.
  expect(journey.map(({ orange }) => orange > 50)).toEqual([false, false, false, false, true]);

  await page.goto("./#/network?vertex=1&overlay=spread&since=0&sample=six-vertices&v=1");
  await expect(app.headline).toContainText("1 has reached 1 of 5 others.");
  await app.settled();
  const spread = await framesOf(app, await app.exported("The network through time as GIF"));
  expect(spread).toHaveLength(3);
  expect(spread[2].blue).toBeGreaterThan(spread[0].blue);
});

test("an export stops Play, so that the two do not both move the window", async ({ app }) => {
  await app.go("Network");
  await app.button("Play").click();
  await app.exported("Network as SVG");
  await expect(app.button("Play")).toBeVisible();
});

test("a video plays, and an export can be cancelled", async ({ app, page }) => {
  await app.sample("Six vertices, three moments");
  await app.go("Network");
  await app.set("Window", 1);
  await app.button("Export").click();
  const video = page.getByRole("button", { name: /^The network through time as (MP4|WebM)$/ });
  await video.click();
  await app.button("Cancel").click();
  await expect(app.dialog).toContainText("The export was cancelled.");
  await expect(video).toBeFocused();

  const [download] = await Promise.all([page.waitForEvent("download"), video.click()]);
  // The app's own page may not play media.
  const player = await page.context().browser()!.newPage();
  const [seconds, width] = await player.evaluate(async (bytes) => {
    const video = Object.assign(document.createElement("video"), { muted: true, playbackRate: 4 });
    video.src = URL.createObjectURL(new Blob([Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0))]));
    await Promise.all([video.play(), new Promise((resolve) => (video.onended = resolve))]);
    return [video.currentTime, video.videoWidth];
  }, readFileSync(await download.path()).toString("base64"));
  await player.close();
  expect(seconds).toBeGreaterThan(2);
  expect(width).toBeGreaterThan(500);
});
