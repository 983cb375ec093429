import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { video } from "@ruiby/dsl";
import { describe, expect, test, vi } from "vitest";
import { hasGtk } from "../../../test/support/backends.js";
import { mounted } from "../../../test/support/mounting.js";
import { scratchFolder } from "../../../test/support/scratch.js";

const [SIDE, RATE] = [32, 10];

/** An AVI of plain RGB frames: red for the first second, and blue for the second. */
function clip(): Buffer {
  const words = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);
  const chunk = (name: string, ...parts) => {
    const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
    return Buffer.concat([Buffer.from(name), words(body.length), body]);
  };
  const [count, size] = [2 * RATE, SIDE * SIDE * 3];
  const frames = Array.from({ length: count }, (_, at) =>
    chunk("00db", Buffer.alloc(size, Buffer.from(at < RATE ? [0, 0, 255] : [255, 0, 0]))),
  );
  const stream = chunk(
    "LIST",
    "strl",
    chunk("strh", "vidsDIB ", words(0, 0, 0, 1, RATE, 0, count, size, 0, 0, 0, 0)),
    chunk("strf", words(40, SIDE, SIDE, 1 | (24 << 16), 0, size, 0, 0, 0, 0)),
  );
  const header = chunk("avih", words(1e6 / RATE, size * RATE, 0, 0x10, count, 0, 1, size, SIDE, SIDE, 0, 0, 0, 0));
  const index = frames.flatMap((frame, at) => ["00db", words(0x10, 4 + at * frame.length, size)]);
  return chunk(
    "RIFF",
    "AVI ",
    chunk("LIST", "hdrl", header, stream),
    chunk("LIST", "movi", ...frames),
    chunk("idx1", ...index),
  );
}

async function play(bytes, options = {}) {
  const file = join(scratchFolder(), "clip.avi");
  writeFileSync(file, bytes);
  let player;
  const ui = await mounted({ backend: "gtk", width: 200, height: 200 }, () => (player = video(file, options)));
  return { ui, player, until: (check) => ui.waitFor(check, 30_000) };
}

describe.runIf(hasGtk)("video on GStreamer", () => {
  test("shows its first frame, and another after a seek", async () => {
    const { ui, player, until } = await play(clip());
    const colour = async () => [...(await ui.screenshot()).pixels.subarray((30 * 200 + 100) * 4).subarray(0, 3)];
    await until(() => expect(player.duration.value).toBe(2));
    await until(async () => expect(await colour()).toEqual([255, 0, 0]));
    player.seek(1.5);
    await until(async () => expect(await colour()).toEqual([0, 0, 255]));
    await until(() => expect(player.position.value).toBeCloseTo(1.5, 0));
    expect([player.playing, ui.warnings]).toEqual([false, []]);
  });

  test("plays to its end, and reports that once", async () => {
    const onEnd = vi.fn();
    const { ui, player, until } = await play(clip(), { playing: true, onEnd });
    await until(() => expect(onEnd).toHaveBeenCalled());
    await ui.settle();
    expect([onEnd.mock.calls.length, player.playing, ui.read(player).value]).toEqual([1, false, false]);
  });

  test("plays and pauses when told to", async () => {
    const { ui, player, until } = await play(clip(), { loop: true });
    player.play();
    await until(() => expect(player.position.value).toBeGreaterThan(0));
    expect(ui.read(player).value).toBe(true);
    player.pause();
    await ui.settle();
    expect(ui.read(player).value).toBe(false);
  });

  test("names a file that it cannot decode, and what to install", async () => {
    const { ui, player, until } = await play("This is no video.".repeat(100), { playing: true });
    await until(() =>
      expect(ui.warnings).toEqual([expect.stringMatching(/Cannot play ".*clip.avi"[^]*gstreamer1.0-plugins-good/)]),
    );
    expect(player.playing).toBe(false);
  });
});
