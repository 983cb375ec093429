import assert from "node:assert/strict";
import { NOMINAL_SCREEN } from "../../layout/screen.js";
import { MAX_SIDE } from "../../values/geometry.js";
import { Unsupported } from "../ability.js";
import { RED, assertPixel, swatch } from "../samples.js";
import type { Cases } from "../stage.js";

export const window: Cases = {
  async "shows its title"(t) {
    t.set(t.window, { title: "a < b & c_d" });
    await t.shows(t.window, { text: "a < b & c_d", visible: true });
  },

  async "gives its body the size asked for, and reports each new size once"(t) {
    const other = t.openWindow({ width: 220, height: 140 });
    await t.lies(other.body, 0, 0, 220, 140);
    await t.reported(other, ["resize", { width: 220, height: 140 }]);
    t.set(other, { size: { width: 260, height: 100 } });
    await t.lies(other.body, 0, 0, 260, 100);
    await t.reported(other, ["resize", { width: 260, height: 100 }]);
  },

  async "takes its natural size when given none"(t) {
    const other = t.openWindow({});
    t.block(230, 120, other.body);
    await t.lies(other.body, 0, 0, 230, 120);
  },

  async "follows the user's resize, down to its minimum"(t) {
    t.need("layout");
    t.block(150, 100);
    await t.ui.resize(500, 200);
    await t.lies(t.window.body, 0, 0, 500, 200);
    await t.ui.resize(20, 20);
    await t.lies(t.window.body, 0, 0, 150, 100);
  },

  async "grows when its contents need more room"(t) {
    t.block(450, 320);
    await t.lies(t.window.body, 0, 0, 450, 320);
  },

  async "never grows beyond the longest side"(t) {
    for (let count = 0; count < 3; count++) t.block(10, MAX_SIDE);
    assert.ok((await t.boundsOf(t.window)).height <= MAX_SIDE);
  },

  async "stays open when asked to close"(t) {
    const other = t.openWindow({ width: 100, height: 100 });
    await t.ui.settle();
    await t.ui.requestClose(other.handle);
    assert.deepEqual(await t.heard(other, "closeRequest"), [["closeRequest"]]);
    await t.shows(other, { visible: true });
  },

  async "keeps its body's size with an icon and without chrome"(t) {
    t.set(t.window, { chrome: false, icon: swatch(16, 16, "red") });
    await t.lies(t.window.body, 0, 0, 400, 300);
  },

  async "starts with the focus on its first control"(t) {
    const other = t.openWindow({ width: 200, height: 100 });
    t.add("label", { text: "Name" }, other.body);
    const [first] = [1, 2].map(() => t.add("entry", { value: "Ada" }, other.body));
    await t.shows(first!, { focused: true });
    await t.type(first!, "!");
    await t.shows(first!, { text: "Ada!" });
  },

  async "sends input to the window that it is aimed at"(t) {
    const here = t.add("button", { text: "Here" });
    const there = t.add("button", { text: "There" }, t.openWindow({ width: 400, height: 300 }).body);
    for (const button of [here, there, here]) await t.click(button);
    await t.reported(here, ["click"], ["click"]);
    await t.reported(there, ["click"]);
  },

  async "blocks its owner while it is a dialog"(t) {
    const below = t.add("button", { text: "Below" });
    const dialog = t.openWindow({ width: 100, height: 60, owner: t.window });
    const above = t.add("button", { text: "Above" }, dialog.body);
    await t.click(below);
    await t.click(above);
    await t.reported(below);
    await t.reported(above, ["click"]);
    dialog.destroy();
    await t.click(below);
    await t.reported(below, ["click"]);
  },

  async "is centred over its owner in a picture"(t) {
    t.set(t.openWindow({ width: 100, height: 60, owner: t.window }).body, { bg: "red" });
    const picture = await t.picture();
    assertPixel(picture, 160, 130, RED);
    assertPixel(picture, 239, 169, RED);
    assert.throws(() => assertPixel(picture, 140, 150, RED));
  },

  async "is not asked to close while a dialog blocks it"(t) {
    const dialog = t.openWindow({ width: 100, height: 60, owner: t.window });
    await t.ui.settle();
    for (const asked of [t.window, dialog]) await t.ui.requestClose(asked.handle);
    assert.deepEqual(await t.heard(t.window, "closeRequest"), []);
    assert.deepEqual(await t.heard(dialog, "closeRequest"), [["closeRequest"]]);
  },

  async "fills the screen while it is maximized or full screen, and then has its own size again"(t) {
    for (const state of ["maximized", "fullscreen"]) {
      t.set(t.window, { [state]: true });
      await t.lies(t.window.body, 0, 0, NOMINAL_SCREEN.width, NOMINAL_SCREEN.height);
      t.set(t.window, { [state]: false });
      await t.lies(t.window.body, 0, 0, 400, 300);
    }
    assert.deepEqual(await t.heard(t.window, "maximized", "fullscreen"), []);
  },

  async "reports a state that the user changes, before the size that comes with it"(t) {
    if (!t.probe.setWindowState) throw new Unsupported("it has no setWindowState");
    await t.heard(t.window);
    await t.ui.maximize();
    await t.reported(t.window, ["maximized", true], ["resize", NOMINAL_SCREEN]);
    await t.ui.fullscreen();
    await t.ui.fullscreen(false);
    await t.reported(t.window, ["fullscreen", true], ["fullscreen", false]);
    await t.ui.maximize(false);
    await t.reported(t.window, ["maximized", false], ["resize", { width: 400, height: 300 }]);
  },

  async "takes a size that is set while it is maximized once it is restored"(t) {
    t.set(t.window, { maximized: true });
    await t.ui.settle();
    t.set(t.window, { size: { width: 250, height: 150 } });
    await t.lies(t.window.body, 0, 0, NOMINAL_SCREEN.width, NOMINAL_SCREEN.height);
    t.set(t.window, { maximized: false });
    await t.lies(t.window.body, 0, 0, 250, 150);
  },

  async "shrinks back with its contents when its size is fixed"(t) {
    t.set(t.window, { resizable: false });
    const block = t.block(450, 320);
    await t.lies(t.window.body, 0, 0, 450, 320);
    block.destroy();
    await t.lies(t.window.body, 0, 0, 400, 300);
  },

  async "comes back from hiding as it was, with the focus and the caret"(t) {
    const [, second] = [1, 2].map(() => t.add("entry", { value: "Ada" }));
    await t.type(second!, "!");
    t.set(t.window, { maximized: true });
    await t.heard(t.window);
    t.set(t.window, { visible: false });
    await t.shows(second!, { visible: false });
    t.set(t.window, { visible: true });
    await t.press("?");
    await t.shows(second!, { text: "Ada!?" });
    await t.lies(t.window.body, 0, 0, NOMINAL_SCREEN.width, NOMINAL_SCREEN.height);
    assert.deepEqual(await t.heard(t.window, "maximized"), []);
  },

  async "can start hidden, and then has the focus on its first control when it shows"(t) {
    const other = t.openWindow({ width: 200, height: 100 });
    t.set(other, { visible: false });
    const field = t.add("entry", { value: "Ada" }, other.body);
    await t.shows(field, { visible: false });
    await t.reported(other);
    t.set(other, { visible: true });
    await t.shows(field, { visible: true, focused: true });
    await t.reported(other, ["resize", { width: 200, height: 100 }]);
  },

  async "shows a dialog while it is hidden itself"(t) {
    t.set(t.window, { visible: false });
    const button = t.add("button", { text: "OK" }, t.openWindow({ width: 100, height: 60, owner: t.window }).body);
    await t.click(button);
    await t.reported(button, ["click"]);
  },

  async "is no larger than the screen when it is a dialog"(t) {
    const { width, height } = await t.boundsOf(t.openWindow({ width: 2000, height: 1500, owner: t.window }));
    assert.ok(width < NOMINAL_SCREEN.width && height < NOMINAL_SCREEN.height, `The dialog is ${width}×${height}.`);
  },
};
