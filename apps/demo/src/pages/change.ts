import {
  Component,
  DynVar,
  after,
  anim,
  appendTo,
  buttoni,
  checkButton,
  clear,
  clearAppendTo,
  each,
  flow,
  flowi,
  frame,
  framei,
  installComponent,
  label,
  labeli,
  onIdle,
  progress,
  remove,
  sentence,
  sentenci,
  slotAppendAfter,
  slotAppendBefore,
  sloti,
  stack,
  when,
} from "@ruiby/dsl";

class Stopwatch extends Component {
  private readonly tenths = new DynVar(0);
  private readonly isRunning = new DynVar(false);

  component(): void {
    flowi(() => {
      sloti(checkButton("Run", this.isRunning));
      progress(
        this.tenths.map((tenths) => (tenths % 50) / 50),
        { name: "Lap" },
      );
      labeli(
        this.tenths.map((tenths) => `${(tenths / 10).toFixed(1)} s`),
        { width: 50 },
      );
    });
    // The timer belongs to this branch, and ends with it.
    when(this.isRunning, () => anim(100, () => this.tenths.value++));
  }
}

function byHand(): void {
  let count = 0;
  const chip = (): void => {
    const made = buttoni(`${++count}`, { icon: "x", tooltip: "Remove" }, () => remove(made));
  };
  sentenci(() => {
    buttoni("Append", () => appendTo(chips, chip));
    buttoni("Clear", () => clear(chips));
    buttoni("Start again", () => clearAppendTo(chips, start));
  });
  const start = (): void => {
    const before = buttoni("Add before", { flat: true }, () => slotAppendBefore(before, chip));
    const behind = buttoni("Add after", { flat: true }, () => slotAppendAfter(behind, chip));
    chip();
  };
  const chips = sentence(start);
}

function byData(): void {
  const crew = new DynVar(["Ada", "Grace", "Barbara"]);
  flowi(() => {
    buttoni("Rotate", () => (crew.value = [...crew.value.slice(1), crew.value[0]!]));
    label("Ticks move with their rows.", { align: "left", fg: "gray" });
  });
  each(
    crew,
    (name) => name,
    (name) => sloti(checkButton(name, name === "Grace")),
  );
}

export function changePage(): void {
  flow({ spacing: 10 }, () => {
    frame("By hand", byHand);
    stack({ spacing: 10 }, () => {
      frame("each", byData);
      framei("A component, with when and anim", () => installComponent(new Stopwatch()));
      framei("after and onIdle", () => {
        flowi(() => {
          buttoni("Wait a second", () => {
            onIdle(() => (note.text = "Waiting…"));
            after(1000, () => (note.text = "A second has passed."));
          });
          const note = label("", { align: "left" });
        });
      });
    });
  });
}
