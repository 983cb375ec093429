import { expect, test } from "vitest";
import { video } from "@ruiby/dsl";
import { mounted, onEveryBackend } from "../../../test/support/mounting.js";

onEveryBackend("video", (show) => {
  test("a missing file is named", async () => {
    const ui = await show(() => video("no-such-clip.webm"));
    expect(ui.warnings).toEqual(['Cannot play "no-such-clip.webm": there is no such file.']);
  });
});

test("headless shows the play state", async () => {
  let player;
  const ui = await mounted({}, () => (player = video(new URL(import.meta.url))));
  player.play();
  expect([ui.read(player).value, player.playing]).toEqual([true, true]);
  player.pause();
  expect(ui.read(player).value).toBe(false);
  expect(() => player.seek(-1)).toThrow("seek() needs a number of seconds from 0 up");
});
