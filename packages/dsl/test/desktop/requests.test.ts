import { pathToFileURL } from "node:url";
import { DesktopToken, DynVar, button, definePlugin, label, notify, openUri } from "@ruiby/dsl";
import { expect, test } from "vitest";
import { clickButton, mounted, onEveryBackend } from "../../../../test/support/mounting.js";
import { scratchProject } from "../../../../test/support/scratch.js";

const withDesktop = (desktop) => ({
  plugins: [
    definePlugin({ name: "desk", setup: (container) => container.register(DesktopToken, { useValue: desktop }) }),
  ],
});

onEveryBackend("A test keeps what is asked of the desktop", (show) => {
  test("notifications and URLs, in their order", async () => {
    const ui = await show(() =>
      button("Go", () => {
        void notify("<b>One</b>", new DynVar("a & b"));
        void notify(2);
        return openUri("https://example.org/?a=1&b=$(id)");
      }),
    );
    expect(ui.notifications).toEqual([]);
    await clickButton(ui, "Go");
    expect(ui.notifications).toEqual([
      { title: "<b>One</b>", body: "a & b" },
      { title: "2", body: "" },
    ]);
    expect(ui.openedUris).toEqual(["https://example.org/?a=1&b=$(id)"]);
  });
});

test("openUri makes a URL of a path, whatever is in its name", async () => {
  const ui = await mounted({}, () => label(""));
  for (const given of [
    "/tmp/50% of #1?.txt",
    "--help",
    "mailto:a@example.org",
    "https://example.org/a b",
    new URL("file:///x"),
  ])
    expect(await openUri(given)).toBe(true);
  expect(ui.openedUris).toEqual([
    "file:///tmp/50%25%20of%20%231%3F.txt",
    pathToFileURL("--help").href,
    "mailto:a@example.org",
    "https://example.org/a%20b",
    "file:///x",
  ]);
});

test("openUri takes a name with a colon for a file, if there is one", async () => {
  const ui = await mounted({}, () => label(""));
  const [folder, before] = [scratchProject({ "notes:2024.txt": "" }), process.cwd()];
  process.chdir(folder);
  try {
    await openUri("notes:2024.txt");
  } finally {
    process.chdir(before);
  }
  expect(ui.openedUris[0]).toMatch(/^file:.*\/notes:2024.txt$/);
});

test("bad arguments are errors", async () => {
  await mounted({}, () => label(""));
  for (const bad of ["", " ", undefined, 3, "a\0b"])
    expect(() => openUri(bad)).toThrow("openUri(): needs a URL or the path");
  expect(() => openUri("https://")).toThrow("is not a valid URL");
  expect(() => notify("")).toThrow("notify(): needs a title.");
  expect(() => notify({ title: "Hi" })).toThrow("notify(): the title must be a text");
  expect(() => notify("Hi", () => {})).toThrow("notify(): the body must be a text");
});

test("a desktop that refuses, or has no such service, gives one warning", async () => {
  const ui = await mounted(withDesktop({ notify: () => Promise.reject(new Error("nobody listens.")) }), () =>
    label(""),
  );
  expect(await Promise.all([notify("a"), notify("b"), openUri("a:b"), openUri("c:d")])).toEqual([
    false,
    false,
    false,
    false,
  ]);
  expect(ui.warnings.toSorted()).toEqual([
    "notify(): nobody listens.",
    'openUri(): the "headless" backend has no desktop to ask, so nothing happens.',
  ]);
});
