import { Application, addWidget, addWindow, buildInside, primitives } from "@ruiby/kernel";
import { describe, expect, onTestFinished, test } from "vitest";

/** A window of rows, each a label and a button, on a backend whose peers only note what they are told. */
function rowsOf(first, { hasRepurposed = true } = {}) {
  const calls = [];
  const make = ({ widget }) => ({
    set: new Proxy({}, { get: (_, name) => (value) => name === "tooltip" || calls.push([name, value]) }),
    ...(hasRepurposed && { repurposed: () => calls.push(["repurposed", `${widget.kind} ${widget.props.tooltip}`]) }),
  });
  const errors = [];
  const app = new Application({ onError: (error) => errors.push(error) });
  const common = new Proxy({}, { get: () => () => {} });
  app.start({
    name: "notes",
    peers: { window: make, box: make, label: make, button: make },
    common,
    focus() {},
    dispose() {},
  });
  onTestFinished(() => app.close());
  const { body } = addWindow(app, {});

  /** Rebuilds the rows. A tooltip tells which row a widget is for, and is no part of what it shows. */
  function show(names) {
    calls.length = 0;
    body.clear();
    buildInside(body, () =>
      names.forEach((name) => {
        const add = (kind, text) => addWidget(primitives[kind], { props: { ...text, tooltip: name } });
        buildInside(add("box"), () => [add("label", { text: name[0] }), add("button", { text: "Delete" })]);
      }),
    );
    app.flush();
    expect(errors).toEqual([]);
    return body.children.map(({ children }) => children[1].peer);
  }
  const repurposed = () => calls.filter(([name]) => name === "repurposed").map(([, what]) => what);
  return { buttons: show(first), show, repurposed, calls };
}

describe("a peer that goes on for a rebuilt widget", () => {
  test("is not repurposed when it is new, or when its row is the same", () => {
    const { buttons, show, repurposed } = rowsOf(["a", "b", "c"]);
    expect(repurposed()).toEqual([]);
    expect([show(["a", "b", "c"]).map((peer) => buttons.indexOf(peer)), repurposed()]).toEqual([[0, 1, 2], []]);
  });

  test("is not repurposed when it has followed its row to another place", () => {
    const { buttons, show, repurposed } = rowsOf(["a", "b", "c"]);
    expect([show(["c", "a"]).map((peer) => buttons.indexOf(peer)), repurposed()]).toEqual([[2, 0], []]);
  });

  test("is repurposed, with all that it holds, when it goes to another row", () => {
    const { buttons, show, repurposed } = rowsOf(["a", "b", "c"]);
    expect(show(["a", "x", "c"])[1]).toBe(buttons[1]);
    expect(repurposed()).toEqual(["box x", "button x"]);
  });

  test("is repurposed when the only row goes to another, and not when it stays", () => {
    const { show, repurposed } = rowsOf(["a"]);
    show(["a"]);
    expect(repurposed()).toEqual([]);
    show(["x"]);
    expect(repurposed()).toEqual(["box x", "button x"]);
  });

  test("is repurposed when rows look alike, so that it may have gone to another", () => {
    const { buttons, show, repurposed } = rowsOf(["b", "a1", "a2"]);
    expect(show(["a2"])[0]).toBe(buttons[1]);
    expect(repurposed()).toEqual(["box a2", "label a2", "button a2"]);
  });

  test("is repurposed before any setter of that round", () => {
    const { show, calls } = rowsOf(["a", "b"]);
    show(["a", "x"]);
    expect(calls.slice(0, 3).map(([name]) => name === "repurposed")).toEqual([true, true, false]);
  });

  test("need not have the method", () => {
    const { buttons, show } = rowsOf(["a", "b"], { hasRepurposed: false });
    expect(show(["a", "x"])[1]).toBe(buttons[1]);
  });
});
