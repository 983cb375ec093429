import {
  appendTo,
  background,
  backgroundi,
  button,
  buttoni,
  cell,
  cellPass,
  center,
  flow,
  flowi,
  frame,
  framei,
  label,
  labeli,
  left,
  regular,
  right,
  row,
  scrolled,
  sentence,
  sentenci,
  separator,
  slot,
  sloti,
  space,
  spacei,
  spacing,
  stack,
  stacki,
  table,
} from "@ruiby/dsl";

const INK = { fg: "#1c2733" };

function lines(): void {
  framei("flow, slot and space", () => {
    flowi(() => {
      slot(buttoni("Expands"));
      sloti(button("Does not"));
    });
    flowi(() => {
      buttoni("Back");
      spacei();
      buttoni("Up");
      space();
      buttoni("Next");
    });
    flowi(() => {
      regular();
      spacing(2);
      for (const text of ["All", "the same", "width"]) button(text);
    });
  });
  frame("left, center and right", () => {
    left(() => label("Left"));
    separator();
    center(() => label("Centre"));
    separator();
    right(() => label("Right"));
  });
  flowi(() => {
    background("#d7ecff", INK, () => label("background"));
    backgroundi("#ffe8b8", INK, () => label("backgroundi"));
  });
}

function following(): void {
  const steps = scrolled(0, 60, { follow: true, name: "Steps" });
  const addStep = (): void => appendTo(steps, () => labeli(`Step ${steps.children.length + 1}`));
  for (let count = 0; count < 8; count++) addStep();
  buttoni("Add a step", { valign: "center" }, addStep);
  buttoni("To the first", { valign: "center" }, () => steps.scrollTo("start"));
}

function cells(): void {
  framei("table", () => {
    table(() => {
      row(() => {
        cell(button("Two columns"), { hspan: 2 });
        cell(button("Two rows"), { vspan: 2 });
      });
      row(() => {
        cellPass(1);
        button("After a gap");
      });
      row(() => {
        button("One");
        cell(label("To the right"), { hspan: 2, align: "right" });
      });
    });
  });
  frame("sentence and scrolled", () => {
    sentenci(() => "Words wrap like the text of a sentence".split(" ").forEach((word) => button(word, { flat: true })));
    separator();
    scrolled(0, 60, { horizontal: false }, () => {
      sentence(() => {
        for (let number = 1; number <= 60; number++) labeli(number, { width: 28 });
      });
    });
    separator();
    flowi(following);
  });
}

export function boxesPage(): void {
  flow({ spacing: 10 }, () => {
    stacki({ spacing: 10, width: 340 }, lines);
    stack({ spacing: 10 }, cells);
  });
}
