import { describe, expect, test } from "vitest";
import { Application, ClockToken, definePlugin, defineWord, inject, injectable, token } from "@ruiby/kernel";

const appWith = (...plugins) => new Application({ plugins });

describe("the plugin host", () => {
  test("the bare kernel has no words", () => {
    expect(appWith().plugins.words.size).toBe(0);
  });

  test("sets plugins up after those that they require", () => {
    const order = [];
    const plugin = (name, ...requires) => definePlugin({ name, requires, setup: () => void order.push(name) });
    appWith(plugin("top", "left", "right"), plugin("left", "base"), plugin("right", "base"), plugin("base"));
    expect(order).toEqual(["base", "left", "right", "top"]);
  });

  const badge = () => defineWord("badge", () => {});
  test.each([
    [
      "a missing plugin",
      [{ name: "a", requires: ["bindng"] }, { name: "binding" }],
      /"a" requires "bindng".*Did you mean "binding"/,
    ],
    [
      "a circle",
      [
        { name: "a", requires: ["b"] },
        { name: "b", requires: ["a"] },
      ],
      /circle: a → b → a/,
    ],
    ["a plugin defined twice", [{ name: "a" }, { name: "a" }], /Plugin "a" is defined twice/],
    [
      "a word defined twice",
      [
        { name: "a", words: [badge()] },
        { name: "b", words: [badge()] },
      ],
      /"badge" is defined twice, by plugins "a" and "b"/,
    ],
    ["a function that is no word", [{ name: "a", words: [() => {}] }], /Make it with defineWord/],
    [
      "a primitive that exists",
      [{ name: "a", primitives: [{ primitive: { kind: "label" }, peers: {} }] }],
      /primitive "label", which exists/,
    ],
    ["a plugin with no name", [{}], /A plugin needs a name/],
    ["an unknown key", [{ name: "a", require: [] }], /unknown option "require". Did you mean "requires"/],
  ])("refuses %s", (_case, plugins, message) => {
    expect(() => appWith(...plugins)).toThrow(message);
  });

  test("names the nearest word for one that it lacks", () => {
    expect(() => appWith({ name: "a", words: [badge()] }).plugins.word("bagde")).toThrow('Did you mean "badge"?');
  });
});

describe("the container", () => {
  const Greeting = token("greeting");

  test("keeps the services of two apps apart", () => {
    const first = appWith({ name: "a", setup: (container) => container.register(Greeting, { useValue: "hello" }) });
    expect(first.get(Greeting)).toBe("hello");
    expect(() => appWith().get(Greeting)).toThrow('This app has no "greeting" service');
  });

  test.each([
    ["a factory", { useFactory: () => ({}) }],
    ["a class", { useClass: class {} }],
    ["a value", { useValue: {} }],
  ])("and app.get give one instance of %s", (_kind, provider) => {
    const app = appWith({ name: "a", setup: (container) => container.register(Greeting, provider) });
    expect(new Set([app.container.resolve(Greeting), app.get(Greeting), app.get(Greeting)]).size).toBe(1);
  });

  test("and app.get agree on a class that nobody registered", () => {
    class Almanac {}
    const app = appWith();
    expect(new Set([app.get(Almanac), app.get(Almanac), app.container.resolve(Almanac)]).size).toBe(1);
  });

  test("and app.get both follow a registration that comes after the first use", () => {
    const app = appWith({ name: "a", setup: (container) => container.register(Greeting, { useFactory: () => "one" }) });
    expect(app.get(Greeting)).toBe("one");
    app.container.register(Greeting, { useValue: "two" });
    expect([app.get(Greeting), app.container.resolve(Greeting)]).toEqual(["two", "two"]);
  });

  test("injects services into a class by explicit tokens", () => {
    class Stamp {
      constructor(readonly clock) {}
    }
    inject(ClockToken)(Stamp, undefined, 0);
    injectable()(Stamp);
    const clock = { now: () => 7, schedule: () => () => {} };
    const app = appWith({ name: "a", setup: (container) => container.register(ClockToken, { useValue: clock }) });
    expect(app.container.resolve(Stamp).clock).toBe(clock);
  });
});
