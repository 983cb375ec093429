import { expect, onTestFinished, test } from "vitest";
import { createBackend as gtk } from "@ruiby/backend-gtk";
import { createBackend as headless } from "@ruiby/backend-headless";
import { createBackend as web } from "@ruiby/backend-web";
import {
  ClockToken,
  Component,
  DynVar,
  after,
  anim,
  button,
  calendar,
  clear,
  componentWord,
  definePlugin,
  defineWord,
  installComponent,
  label,
  labeli,
  overrideWord,
  remove,
  sloti,
  stack,
} from "@ruiby/dsl";
import { FakeClock } from "@ruiby/dsl/testing";
import { addWidget, primitives } from "@ruiby/kernel";
import { mountBare } from "@ruiby/kernel/testing";
import { clickButton, mounted, onEveryBackend, textsOf } from "../../../test/support/mounting.js";

onEveryBackend("plugins", (show, backend) => {
  test("the bare kernel and one outside plugin make an app", async () => {
    const tally = defineWord("tally", () => {
      const widget = addWidget(primitives.button, { props: { text: 0 } });
      widget.on("click", () => widget.set("text", Number(widget.props.text) + 1));
    });
    const plugins = [definePlugin({ name: "tallies", words: [tally] })];
    const ui = await mountBare({ backend: { gtk, headless, web }[backend], plugins }, () => tally());
    onTestFinished(() => ui.close());
    await ui.click(ui.getByRole("button"));
    expect(textsOf(ui, "button")).toEqual(["1"]);
    expect([...ui.app.plugins.words.keys()]).toEqual(["tally"]);
  });

  test("a plugin replaces the clock through the container", async () => {
    const due = [];
    const clock = {
      now: () => new Date(1999, 11, 31).getTime(),
      schedule: (delay, run) => (due.push({ delay, run }), () => {}),
    };
    const plugins = [
      definePlugin({ name: "clock", setup: (container) => container.register(ClockToken, { useValue: clock }) }),
    ];
    const ui = await show(
      () => {
        const note = label("Waiting");
        calendar();
        after(5000, () => (note.text = "Rang"));
      },
      { plugins },
    );
    expect(ui.read(ui.getByRole("grid")).value).toBe("1999-12-31");
    expect(due.map(({ delay }) => delay)).toEqual([5000]);
    due[0].run();
    expect(textsOf(ui, "label")).toEqual(["Rang"]);
  });

  test("a plugin wraps a word in its own app only", async () => {
    const shouting = definePlugin({
      name: "shouting",
      words: [overrideWord(label, (plain) => (text) => plain(text.toUpperCase()))],
    });
    const loud = await show(() => label("hello"), { plugins: [shouting] });
    const quiet = await show(() => label("hello"));
    expect([textsOf(loud, "label"), textsOf(quiet, "label")]).toEqual([["HELLO"], ["hello"]]);
  });

  test("components keep their own state, and are destroyed once", async () => {
    const destroyed = [];
    class Counter extends Component {
      readonly count = new DynVar(0);
      constructor(readonly title) {
        super();
      }
      component() {
        labeli(this.count);
        button(this.title, () => this.count.value++);
        anim(100, () => {});
      }
      destroy() {
        destroyed.push(this.title);
      }
    }
    const counter = componentWord("counter", Counter);
    let box, first;
    const ui = await show(() => {
      box = stack(() => {
        first = sloti(counter("a"));
        installComponent(new Counter("b"));
      });
    });
    await clickButton(ui, "b");
    expect([first.count.value, textsOf(ui, "label")]).toEqual([0, ["0", "1"]]);
    remove(first);
    expect([destroyed, textsOf(ui, "button")]).toEqual([["a"], ["b"]]);
    clear(box);
    expect([destroyed, ui.app.get(ClockToken).pending]).toEqual([["a", "b"], 0]);
  });
});

test("a plugin adds a primitive, and a backend with no peer for it is named", async () => {
  const gauge = { ...primitives.progress, kind: "gauge" };
  const peer = (context) => context.widget.app.backend.peers.progress(context);
  const withPeers = (peers) => ({
    plugins: [definePlugin({ name: "gauges", primitives: [{ primitive: gauge, peers }] })],
  });
  const build = () => void addWidget(gauge, { props: { fraction: 0.5 } });
  const ui = await mounted(withPeers({ headless: peer }), build);
  expect(ui.read(ui.getByRole("progressbar")).value).toBe(0.5);
  await expect(mounted(withPeers({}), build)).rejects.toThrow(
    'the "headless" backend has no peer for the primitive "gauge"',
  );
});

test("two apps share only the variables that both are given", async () => {
  const shared = new DynVar(0);
  const clock = new FakeClock();
  const plugins = [
    definePlugin({ name: "clock", setup: (container) => container.register(ClockToken, { useValue: clock }) }),
  ];
  const first = await mounted({ plugins }, () => anim(10, () => shared.value++));
  const second = await mounted({}, () => label(shared));
  await second.advance(100);
  await first.advance(30);
  await first.close();
  expect([textsOf(second, "label"), clock.pending]).toEqual([["3"], 0]);
});
