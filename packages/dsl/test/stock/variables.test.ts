import { existsSync } from "node:fs";
import { join } from "node:path";
import {
  MemoryStock,
  app,
  entry,
  label,
  makeStockDynClass,
  makeStockDynObject,
  stockGet,
  stockPlugin,
  stockPut,
  stockReset,
  stockVar,
} from "@ruiby/dsl";
import { launch, mount } from "@ruiby/dsl/testing";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { backends } from "../../../../test/support/backends.js";
import { scratchFolder } from "../../../../test/support/scratch.js";

async function running(options = {}, build = () => {}) {
  const ui = await mount(options, build);
  onTestFinished(() => ui.close());
  return ui;
}

afterEach(() => vi.unstubAllEnvs());

test.each(backends)("what was typed is there after a restart, on %s", async (backend) => {
  const stock = new MemoryStock();
  const build = () => entry(stockVar("name", ""));
  const first = await mount({ backend, stock }, build);
  await first.type(first.getByRole("textbox"), "Ada");
  await first.close();
  const second = await running({ backend, stock }, build);
  expect(second.read(second.getByRole("textbox")).text).toBe("Ada");
});

describe("variables", () => {
  test("a reset brings back a default that was changed in place", async () => {
    await running();
    const recent = stockVar("recent", ["first"]);
    for (const name of ["a", "b"]) {
      const list = recent.value;
      list.push(name);
      recent.value = list;
      stockReset();
      expect(recent.value).toEqual(["first"]);
    }
  });

  test("0, false and the empty string win over a default", async () => {
    await running({ stock: new MemoryStock({ a: 0, b: false, c: "" }) });
    expect([stockVar("a", 1).value, stockVar("b", true).value, stockGet("c", "x")]).toEqual([0, false, ""]);
  });

  test("a value of the wrong type gives the default and a warning, and stays stored", async () => {
    const stock = new MemoryStock({ size: "big", list: {}, day: "2025-01-01", any: 3 });
    const ui = await running({ stock });
    const day = new Date(0);
    expect([stockVar("size", 1).value, stockGet("list", []), stockGet("day", day), stockGet("any", null)]).toEqual([
      1,
      [],
      day,
      3,
    ]);
    expect(ui.warnings).toHaveLength(3);
    expect(ui.warnings[0]).toContain('a string under "size", where a number belongs');
    expect(stock.get("size")).toBe("big");
  });

  test("variables of one name, stockPut and stockReset keep each other in step", async () => {
    await running();
    const [one, two, seen] = [stockVar("n", 1), stockVar("n", 2), []];
    two.observe((value) => seen.push(value));
    one.value = 3;
    stockPut("n", 4);
    stockReset();
    expect([seen, one.value, stockGet("n")]).toEqual([[2, 3, 4, 2], 1, undefined]);
  });

  test("an observer that corrects a value has the last word in the store too", async () => {
    await running();
    const code = stockVar("code", "");
    code.observe((text) => (code.value = text.toUpperCase()));
    code.value = "abc";
    expect(stockGet("code")).toBe("ABC");
  });

  test("a value that cannot be stored is reported by its key, and the others are kept", async () => {
    const errors = [];
    await running({ onError: (error) => errors.push(error.message) });
    const settings = makeStockDynObject("settings", { hook: null, size: 1 });
    settings.hook.value = () => {};
    settings.size.value = 2;
    expect([errors, stockGet("settings.size")]).toEqual([[expect.stringContaining('"settings.hook"')], 2]);
    expect(() => stockPut("direct", Symbol())).toThrow('"direct"');
    expect(() => stockVar(3, 0)).toThrow("stockVar(): the name must be a string");
  });
});

describe("objects", () => {
  test("a stored value wins over an override, which wins over the default, for each id", async () => {
    await running({ stock: new MemoryStock({ "main.port": 1 }) });
    const Server = makeStockDynClass({ host: "a", port: 80, tls: false });
    expect(new Server("main", { host: "b", port: 2 }).toObject()).toEqual({ host: "b", port: 1, tls: false });
    expect(new Server("other").toObject()).toEqual({ host: "a", port: 80, tls: false });
  });

  test("dots in ids and members never make two values share a key", async () => {
    await running();
    makeStockDynObject("a.b", { c: 0 }).c.value = 1;
    expect(makeStockDynObject("a", { "b.c": 0 }).toObject()).toEqual({ "b.c": 0 });
  });
});

describe("under test", () => {
  test("a module-level variable uses each mount's own stock, and never the file", async () => {
    const file = join(scratchFolder(), "stock.json");
    vi.stubEnv("RUIBY_STOCK_FILE", file);
    const [theme, stock] = [stockVar("theme", "light"), new MemoryStock({ theme: "sepia" })];
    const ui = await mount({ stock }, () => label(theme));
    expect(theme.value).toBe("sepia");
    theme.value = "dark";
    await ui.close();
    await running();
    expect([stock.get("theme"), theme.value, existsSync(file)]).toEqual(["dark", "light", false]);
  });

  test("a value that a test sets before it mounts is the one that the app sees", async () => {
    const level = stockVar("level", 1);
    level.value = 5;
    await running();
    expect([level.value, stockGet("level")]).toEqual([5, 5]);
  });

  test("a launched program has one stock before, in and after its app", async () => {
    const stock = new MemoryStock({ steps: ["stored"] });
    const step = (name) => stockPut("steps", [...stockGet("steps", []), name]);
    const program = async () => {
      step("before");
      await app(() => step("in"));
      step("after");
    };
    await (await launch(program, { stock })).close();
    expect([stock.get("steps"), stockGet("steps")]).toEqual([["stored", "before", "in", "after"], undefined]);
  });

  test("an app's own store is used, and saved when the app closes", async () => {
    const calls = [];
    const store = { get: () => 7, put: (...args) => calls.push(args), clear() {}, save: () => calls.push("save") };
    const ui = await mount({ plugins: [stockPlugin(store)] }, () => stockVar("n", 0).value++);
    await ui.close();
    expect(calls).toEqual([["n", 8], "save"]);
  });
});
