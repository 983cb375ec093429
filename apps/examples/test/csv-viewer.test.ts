import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { launch } from "@ruiby/dsl/testing";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { backends } from "../../../test/support/backends.js";
import { clickButton, replaceText } from "../../../test/support/mounting.js";
import { scratchFolder } from "../../../test/support/scratch.js";
import { testExample } from "./example.js";

const STOCK = [
  "Stock, January 2025;;;;",
  "",
  "Code;Item;Origin;In stock;Price",
  '0071;Crème de marrons;"Privas";120;3,95',
  "0145;Pâte d'amande;Aix;8;12,40",
  ";;;;",
  "0302;Turrón;Jijona;64;7,25",
  "0417;Pâte de coing;Orléans;1500;0,90",
  "0588;Läckerli;Basel",
  "0630;Panforte;Siena;35;18,00",
  "",
].join("\r\n");

let path;
beforeEach(() => {
  const { argv } = process;
  path = join(scratchFolder(), "stock.csv");
  writeFileSync(path, STOCK, "latin1");
  process.argv = [argv[0], "csv-viewer.ts", path];
  return () => (process.argv = argv);
});

const titleOf = (ui) => ui.app.mainWindow.props.title;
const statusOf = (ui) => ui.read(ui.getById("status")).text;
const cell = (ui, name) => ui.getByRole("gridcell", { name });
const codes = (ui) => ui.read(ui.getByRole("grid")).text.match(/^\d+/gm);

async function typeInto(ui, name, text) {
  await ui.click(cell(ui, name), { count: 2 });
  await ui.type(ui.getByRole("textbox", { within: ui.getByRole("grid") }), text);
}

testExample("csv-viewer", "filters, sorts, edits, undoes, copies and saves", async (ui) => {
  expect([titleOf(ui), statusOf(ui)]).toEqual(["stock.csv", 'Rows: 6  ·  WINDOWS-1252, separated by ";"']);
  await ui.click(ui.getByRole("columnheader", { name: "Price" }));
  expect(codes(ui)).toEqual(["0417", "0071", "0302", "0145", "0630", "0588"]);
  const filter = ui.getByRole("textbox", { name: "Filter" });
  await ui.type(filter, "PÂT");
  expect([codes(ui), statusOf(ui)]).toEqual([["0417", "0145"], expect.stringContaining("2 of 6")]);

  await typeInto(ui, "8", "x\n");
  expect(titleOf(ui)).toBe("• stock.csv");
  await ui.press("Control+z");
  expect(titleOf(ui)).toBe("stock.csv");
  await typeInto(ui, "Aix", "é;");
  await ui.press("Control+s");
  await ui.waitFor(() => expect(readFileSync(path, "latin1")).toBe(STOCK.replace("Aix", '"é;"')));
  await ui.press("Control+c");
  expect([titleOf(ui), await ui.app.backend.clipboard.read()]).toEqual([
    "stock.csv",
    "0145\tPâte d'amande\té;\t8\t12,40",
  ]);

  await replaceText(ui, filter, "");
  await typeInto(ui, "é;", "Apt");
});

let launches = 0;

describe.each(backends)("csv-viewer (%s)", (backend) => {
  async function start() {
    const ui = await launch(() => import(/* @vite-ignore */ `../src/csv-viewer.ts?run-${++launches}`), { backend });
    onTestFinished(() => ui.close());
    return ui;
  }

  test("asks before it closes over an edit, and stays open until that is saved", async () => {
    const ui = await start();
    await typeInto(ui, "Aix", "Ł");
    await ui.requestClose();
    await clickButton(ui, "Cancel");
    await ui.requestClose();
    await clickButton(ui, "Save");
    await ui.findByText(/Windows-1252, has no "Ł"/);
    await clickButton(ui, "OK");

    await typeInto(ui, "Ł", "L");
    writeFileSync(path, "theirs");
    await ui.requestClose();
    await clickButton(ui, "Save");
    expect(readFileSync(path, "latin1")).toBe("theirs");
    await clickButton(ui, "Yes");
    await ui.waitFor(() => expect(ui.app.isClosed).toBe(true));
    expect(readFileSync(path, "latin1")).toBe(STOCK.replace("Aix", "L"));
  });

  test("saves a copy, keeps its rows when another file cannot be read, and discards", async () => {
    const ui = await start();
    await typeInto(ui, "Aix", "A");
    await ui.answer(`${path}.copy`);
    await ui.press("Control+Shift+s");
    await ui.waitFor(() => expect(titleOf(ui)).toBe("stock.csv.copy"));
    writeFileSync(`${path}.bad`, 'a,b\n"1,2\n');
    await ui.answer(`${path}.bad`);
    await ui.press("Control+o");
    await ui.findByText(/a cell in line 2 starts with a quote/);
    await clickButton(ui, "OK");

    await typeInto(ui, "A", "B");
    await ui.requestClose();
    await clickButton(ui, "Discard");
    const texts = [path, `${path}.copy`].map((file) => readFileSync(file, "latin1"));
    expect([ui.app.isClosed, ...texts]).toEqual([true, STOCK, STOCK.replace("Aix", "A")]);
  });

  test("finds and edits the last of 100,000 rows, in a file with no titles", async () => {
    const text = Array.from({ length: 100_000 }, (_, row) => `${row}\t${row === 99_999 ? "z" : "a"}\n`).join("");
    writeFileSync(path, text);
    const ui = await start();
    await replaceText(ui, ui.getByRole("spinbutton"), "0\n");
    await ui.type(ui.getByRole("textbox", { name: "Filter" }), "z");
    expect(statusOf(ui)).toContain("1 of 100,000");
    await typeInto(ui, "z", "zz");
    await ui.press("Control+s");
    await ui.waitFor(() => expect(readFileSync(path, "utf8") === text.replace("z", "zz")).toBe(true));
  });
});
