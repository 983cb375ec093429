import { mount } from "@ruiby/dsl/testing";
import { describe, onTestFinished } from "vitest";
import { backends } from "./backends.js";

/** Mounts an app that closes when the running test ends. */
export async function mounted(options, build) {
  const ui = await mount({ width: 420, height: 320, ...options }, build);
  onTestFinished(() => ui.close());
  return ui;
}

/** Declares tests once for each backend. They get `show(build, options?)`, which mounts on that backend. */
export function onEveryBackend(title, declare) {
  describe.each(backends)(`${title} (%s)`, (backend) => {
    declare((build, options = {}) => mounted({ backend, ...options }, build), backend);
  });
}

/** Selects all of a field's text and types over it. */
export async function replaceText(ui, field, text) {
  field.focus();
  await ui.press("Control+a");
  await (text === "" ? ui.press("Backspace") : ui.type(field, text));
}

export const clickButton = (ui, name) => ui.click(ui.getByRole("button", { name }));

/** What the backend shows for each widget of a role. */
export const textsOf = (ui, role) => ui.getAllByRole(role).map((widget) => ui.read(widget).text);
