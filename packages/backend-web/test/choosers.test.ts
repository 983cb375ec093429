import { chmodSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import {
  askColor,
  askDirToRead,
  askDirToWrite,
  askFileToRead,
  askFileToWrite,
  askFont,
  button,
  openWindow,
} from "@ruiby/dsl";
import { NO_MODIFIERS } from "@ruiby/kernel";
import { describe, expect, onTestFinished, test } from "vitest";
import { scratchFolder } from "../../../test/support/scratch.js";
import { shown } from "./support/served.js";

/** A folder with these files, and with folders for the names that end in a slash. */
function folderWith(...names) {
  const folder = scratchFolder();
  for (const name of names) {
    mkdirSync(name.endsWith("/") ? join(folder, name) : dirname(join(folder, name)), { recursive: true });
    if (!name.endsWith("/")) writeFileSync(join(folder, name), "x".repeat(1500));
  }
  return folder;
}

/** Opens a chooser. `answers` gets what it resolves to. */
async function choosing(ask) {
  const answers = [];
  const running = await shown(() => void button("Ask", async () => answers.push(await ask())));
  const { page } = running;
  await page.act(page.get("button"), "click");
  await page.until(() => page.stack.length === 2);
  const complaint = () => page.all("label").find(({ props }) => props.cssClass?.includes("error")).props.text;
  const press = (name) => page.act(page.get("button", name), "click");
  return { ...running, answers, complaint, press };
}

async function browsing(ask, start) {
  const chooser = await choosing(ask);
  const { page } = chooser;
  const names = () => page.get("rows").column();
  const reaches = (folder) => page.until(() => page.get("entry", "Folder").text === folder);
  async function submit(field, text) {
    await page.fill(page.get("entry", field), text);
    await page.act(page.get("entry", field), "activate");
  }
  await reaches(start);
  const click = (name, count = 1) => page.clickRow(page.get("rows"), names().indexOf(name), { count });
  return { ...chooser, names, reaches, submit, click };
}

/** Root can read every folder. */
function asAnotherUserIfRoot() {
  if (process.geteuid() !== 0) return () => {};
  process.seteuid(65_534);
  onTestFinished(() => process.seteuid(0));
  return () => process.seteuid(0);
}

describe("any chooser", () => {
  const escape = { chord: { ...NO_MODIFIERS, key: "Escape" }, fallback: true, isNeededByText: false };

  test.each([
    ["Cancel", ({ press }) => press("Cancel")],
    ["Escape", ({ page }) => page.act(page.stack[1], "shortcut", escape)],
    ["its close button", ({ page }) => page.act(page.stack[1], "close")],
  ])("is cancelled by %s, and leaves nothing behind", async (_, cancel) => {
    const chooser = await choosing(() => askFileToRead(folderWith("a")));
    const { page, answers, mirror } = chooser;
    const before = page.updates[0].patches.length;
    await cancel(chooser);
    expect([answers, page.stack.length, page.widgets.size, mirror.peers.size]).toEqual([
      [undefined],
      1,
      before,
      before,
    ]);
  });

  test("blocks the window under it, and outlives a reload", async () => {
    const { open, answers } = await choosing(() => askColor("teal"));
    const page = await open();
    await page.act(page.get("button", "Ask"), "click");
    await page.act(page.get("button", "Select"), "click");
    expect([answers, page.stack.length]).toEqual([["#008080"], 1]);
  });

  test("goes on over the main window when the one that asked has closed", async () => {
    let asker;
    const { page } = await shown(
      () => void (asker = openWindow({ title: "Asker" }, () => void button("Ask", () => askColor()))),
    );
    await page.act(page.get("button"), "click");
    await page.until(() => page.stack.length === 3);
    const chooser = page.get("window", "Choose a colour");
    expect(chooser.props.owner).toBe(page.get("window", "Asker").id);
    asker.close();
    await page.settle();
    expect(page.stack).toEqual([chooser.props.owner, chooser.id]);
  });

  test("is cancelled when the app closes, even before it has opened", async () => {
    const { application } = await shown(() => void button("Ask"));
    const ask = () => application.backend.choose({ kind: "color", title: "Colour" }, undefined);
    const answers = [ask()];
    await expect.poll(() => application.mainWindow.peer.mirror.desk.windows.length).toBe(2);
    application.close();
    answers.push(ask());
    expect(await Promise.all(answers)).toEqual([undefined, undefined]);
  });
});

describe("the chooser of a file to open", () => {
  test("lists folders first, in natural order, by the filter and without hidden files", async () => {
    const folder = folderWith("b10.txt", "b9.TXT", "a.png", ".secret.txt", "z/");
    const { page, names } = await browsing(() => askFileToRead(folder, { filter: "*.txt" }), folder);
    expect([names(), page.get("rows").column(1)]).toEqual([
      ["z", "b9.TXT", "b10.txt"],
      ["", "1.5 kB", "1.5 kB"],
    ]);
    await page.act(page.get("toggle"), "change", true);
    await page.until(() => names().length > 3);
    expect(names()).toEqual(["z", ".secret.txt", "b9.TXT", "b10.txt"]);
  });

  test("goes down, up and home, and opens a file on a double click", async () => {
    const folder = folderWith("sub/a.txt");
    const { page, names, click, press, reaches, submit, answers } = await browsing(() => askFileToRead(folder), folder);
    await click("sub", 2);
    await reaches(join(folder, "sub"));
    await press("Up");
    await reaches(folder);
    await press("Home");
    await reaches(homedir());
    await submit("Folder", join(folder, "sub"));
    // The field shows what was typed before the folder has been read.
    await page.until(() => names().includes("a.txt"));
    await click("a.txt", 2);
    expect(answers).toEqual([join(folder, "sub/a.txt")]);
  });

  test("starts at a file, or at the nearest folder that exists", async () => {
    const folder = folderWith("a.txt");
    const first = await browsing(() => askFileToRead(join(folder, "a.txt")), folder);
    await first.press("Open");
    const second = await browsing(() => askFileToRead(join(folder, "no/such/b.txt")), folder);
    await second.press("Open");
    expect([first.answers, second.answers, second.complaint()]).toEqual([
      [join(folder, "a.txt")],
      [],
      "There is no file “b.txt”.",
    ]);
  });

  test.each(["~", " a ", "two\nlines", "<b>&amp;", "a\\b", "-rf", "%2e%2e", "é😀\u202e"])(
    "gives the name %j as it is",
    async (name) => {
      const folder = folderWith(name);
      const { click, press, answers } = await browsing(() => askFileToRead(folder), folder);
      await click(name);
      await press("Open");
      expect(answers).toEqual([join(folder, name)]);
    },
  );

  test("lists broken links and names that are not UTF-8, and does not give them", async () => {
    const folder = folderWith("real/");
    for (const [name, to] of Object.entries({ broken: "nowhere", loop: "loop", link: "real" }))
      symlinkSync(to, join(folder, name));
    writeFileSync(Buffer.concat([Buffer.from(`${folder}/z`), Buffer.from([0xff])]), "");
    const { names, click, complaint, answers } = await browsing(() => askFileToRead(folder), folder);
    expect(names()).toEqual(["link", "real", "broken", "loop", "z\ufffd"]);
    for (const name of names().slice(2)) {
      await click(name, 2);
      expect([complaint(), answers]).toEqual([`There is no file “${name}”.`, []]);
    }
  });

  test("says why a folder cannot be opened, and stays where it is", async () => {
    const folder = folderWith("gone/", "locked/", "a.txt");
    const { page, click, names, complaint, answers } = await browsing(() => askFileToRead(folder), folder);
    rmSync(join(folder, "gone"), { recursive: true });
    chmodSync(join(folder, "locked"), 0);
    const restore = asAnotherUserIfRoot();
    await click("locked", 2);
    await page.until(complaint);
    restore();
    chmodSync(join(folder, "locked"), 0o700);
    expect(complaint()).toMatch(/^Cannot open this folder: EACCES/);
    await click("gone", 2);
    await page.until(complaint);
    expect([complaint(), names()]).toEqual([expect.stringContaining("ENOENT"), ["gone", "locked", "a.txt"]]);
    await click("a.txt", 2);
    expect(answers).toEqual([join(folder, "a.txt")]);
  });

  test("takes no click that was aimed at the folder before", async () => {
    const folder = folderWith("sub/a", "sub/b", "b");
    const { page, click, answers } = await browsing(() => askFileToRead(folder), folder);
    page.hold();
    await click("sub", 2);
    await page.until(() => JSON.stringify(page.updates.at(-1)).includes('"count":2'));
    await click("b", 2);
    await page.catchUp();
    expect([answers, page.get("rows").column()]).toEqual([[], ["a", "b"]]);
  });
});

describe("the chooser of a file to save", () => {
  test("keeps the name in another folder, and writes nothing itself", async () => {
    const folder = folderWith("sub/");
    const { click, reaches, press, answers } = await browsing(() => askFileToWrite(join(folder, "new.txt")), folder);
    await click("sub");
    await click("sub", 2);
    await reaches(join(folder, "sub"));
    await press("Save");
    expect([answers, readdirSync(join(folder, "sub"))]).toEqual([[join(folder, "sub/new.txt")], []]);
  });

  test("asks before it replaces a file, and again for another", async () => {
    const folder = folderWith("a.txt", "b.txt");
    const { submit, press, complaint, answers } = await browsing(() => askFileToWrite(folder), folder);
    for (const name of ["a.txt", "b.txt"]) {
      await submit("Name", name);
      expect([complaint(), answers]).toEqual([`“${name}” exists already.`, []]);
    }
    await press("Replace");
    expect(answers).toEqual([join(folder, "b.txt")]);
  });

  test("takes no second click for a yes, if the question was not yet on the page", async () => {
    const folder = folderWith("a.txt");
    const { page, press, answers } = await browsing(() => askFileToWrite(join(folder, "a.txt")), folder);
    page.hold();
    await press("Save");
    await press("Save");
    await page.act(page.get("entry", "Name"), "activate");
    expect(answers).toEqual([]);
    await page.catchUp();
    await press("Replace");
    expect(answers).toEqual([join(folder, "a.txt")]);
  });

  test("refuses no name, and one in a folder that is not there", async () => {
    const folder = folderWith();
    const { submit, press, complaint, answers } = await browsing(() => askFileToWrite(folder), folder);
    await press("Save");
    expect(complaint()).toBe("Choose a file, or type its name.");
    for (const name of ["no/a.txt", "no/"]) {
      await submit("Name", name);
      expect([complaint(), answers]).toEqual([`There is no folder “${join(folder, "no")}”.`, []]);
    }
  });
});

describe("the chooser of a folder", () => {
  test.each([undefined, "sub", "~"])(
    "lists only folders, and gives the one that is open or picked: %s",
    async (name) => {
      const folder = folderWith("sub/", "~/", "a.txt");
      const { names, click, press, answers } = await browsing(() => askDirToRead(folder), folder);
      expect(names().toSorted()).toEqual(["sub", "~"]);
      if (name) await click(name);
      await press("Select");
      expect(answers).toEqual([join(folder, name ?? "")]);
    },
  );

  test("makes a new one only if it is to write in", async () => {
    const folder = folderWith("file");
    const reading = await browsing(() => askDirToRead(folder), folder);
    await reading.submit("Name", "new");
    expect([reading.complaint(), readdirSync(folder)]).toEqual(["There is no folder “new”.", ["file"]]);
    const writing = await browsing(() => askDirToWrite(folder), folder);
    await writing.submit("Name", "file/inside");
    expect(writing.complaint()).toMatch(/^Cannot make this folder: /);
    await writing.submit("Name", "new");
    expect([writing.answers, readdirSync(join(folder, "new"))]).toEqual([[join(folder, "new")], []]);
  });
});

describe("the chooser of a colour", () => {
  test("gives a swatch, as the sliders change it", async () => {
    const { page, press, answers } = await choosing(() => askColor("#102030"));
    expect(page.all("slider").map(({ props }) => props.value)).toEqual([16, 32, 48, 255]);
    await press("white");
    await page.act(page.get("slider", "Green"), "change", 0);
    await page.act(page.get("slider", "Opacity"), "change", 128);
    expect(page.get("entry").text).toBe("#ff00ff80");
    await press("Select");
    expect(answers).toEqual(["#ff00ff80"]);
  });

  test("takes one that is typed, and refuses what is none", async () => {
    const { page, press, complaint, answers } = await choosing(() => askColor());
    await page.fill(page.get("entry"), "nothing");
    await press("Select");
    expect([complaint(), answers]).toEqual([expect.stringContaining("nothing"), []]);
    await page.fill(page.get("entry"), "teal");
    expect([complaint(), page.get("entry").text, page.get("slider", "Blue").props.value]).toEqual(["", "teal", 128]);
    await page.act(page.get("entry"), "activate");
    expect(answers).toEqual(["#008080"]);
  });
});

describe("the chooser of a font", () => {
  test("starts at the font that it is given", async () => {
    const { press, answers } = await choosing(() => askFont("Serif bold 14"));
    await press("Select");
    expect(answers).toEqual(["DejaVu Serif bold 14"]);
  });

  test("gives the family, the style and the size that are chosen", async () => {
    const { page, press, answers } = await choosing(() => askFont());
    await page.clickRow(page.get("rows"), 2);
    await page.act(page.get("toggle", "Italic"), "change", true);
    await page.fill(page.get("spin"), "20.5");
    await page.act(page.get("spin"), "finish");
    await press("Select");
    expect(answers).toEqual(["DejaVu Sans Mono italic 20.5"]);
  });
});
