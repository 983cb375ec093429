import {
  DynVar,
  button,
  buttonIconText,
  buttoni,
  checkButton,
  colorChoice,
  combo,
  entry,
  fentry,
  flow,
  flowi,
  fontChoice,
  frame,
  framei,
  fslider,
  hradioButtons,
  htoolbar,
  ientry,
  islider,
  labeli,
  log,
  menuRadioButtons,
  popup,
  progress,
  row,
  sloti,
  spinner,
  stack,
  switchButton,
  table,
  textArea,
  toggleButton,
  toolbarButton,
  toolbarSeparator,
  vradioButtons,
} from "@ruiby/dsl";

function pressing(): void {
  const isEnabled = new DynVar(true);
  const isBusy = new DynVar(false);
  const drink = new DynVar(0);
  const drinks = ["Tea", "Coffee", "Water"];
  framei("Press", () => {
    flowi(() => {
      button("Save", { icon: "save", enabled: isEnabled, cssClass: "suggested-action" }, () => log("Save"));
      button("Delete", { enabled: isEnabled, cssClass: "destructive-action" }, () => log("Delete"));
      buttoni("Plain", { enabled: isEnabled, tooltip: "A button that takes only the room it needs" }, () =>
        log("Plain"),
      );
    });
    flowi(() => {
      checkButton("Enabled", isEnabled);
      toggleButton("Disabled", "Enabled", isEnabled);
      sloti(switchButton("Busy", isBusy));
      spinner(isBusy);
    });
    htoolbar({ name: "Actions" }, () => {
      buttonIconText("house", "Home", () => log("Home"));
      buttonIconText("search", "Find", () => log("Find"));
      toolbarSeparator();
      for (const action of ["Undo", "Redo", "Copy"])
        toolbarButton(action.toLowerCase(), action, { valign: "center" }, () => log(action));
    });
  });
  frame("Choose, also by a right click", () => {
    popup(() => menuRadioButtons(drinks, drink));
    sloti(hradioButtons(drinks, drink, { name: "Drink" }));
    flowi(() => {
      vradioButtons(["Small", "Medium", "Large"], 1, { name: "Size" }, (index) => log("Size", index));
      stack(() => {
        combo({ Tea: 0, Coffee: 1, Water: 2 }, drink, { name: "Drink" });
        colorChoice("#e66100", (color) => log(color));
      });
    });
  });
}

function editing(): void {
  const volume = new DynVar(40);
  const font = new DynVar("Serif 10");
  const ratio = new DynVar(0.75);
  framei("One DynVar, four widgets", () => {
    flowi(() => {
      entry(volume, { name: "Volume as text", size: 5 });
      ientry(volume, { name: "Volume", min: 0, max: 100 });
    });
    islider(volume, { name: "Volume", min: 0, max: 100 });
    progress(
      volume.map((percent) => percent / 100),
      { name: "Volume", margins: [0, 12, 6] },
    );
  });
  frame("Edit", () => {
    sloti(
      table(() => {
        row(() => {
          labeli("Name", { align: "left" });
          entry("", { placeholder: "Type, then Enter", onEnter: (name) => log(`Hello, ${name}`) });
          entry("secret", { name: "Password", password: true, size: 8 });
        });
        row(() => {
          labeli("Ratio", { align: "left" });
          fslider(ratio, { name: "Ratio", min: 0, max: 1, by: 0.05 });
          fentry(ratio, { name: "Ratio", min: 0, max: 1, by: 0.05 });
        });
      }),
    );
    textArea("A text area holds several lines, and wraps those that are too long for it.", {
      name: "Notes",
      selection: { start: 37, end: 42 },
      marks: [
        { start: 2, end: 11, bold: true, fg: "#1c71d8" },
        { start: 18, end: 31, bg: "#f6d32d66" },
        { start: 58, end: 66, italic: true, underline: true },
      ],
      tabs: true,
    });
    flowi(() => {
      checkButton("This text wraps beside its box, in the chosen font", true, { wrap: true, font });
      sloti(fontChoice(font, { valign: "center" }));
    });
  });
}

export function controlsPage(): void {
  flow({ spacing: 10 }, () => {
    stack({ spacing: 10 }, pressing);
    stack({ spacing: 10 }, editing);
  });
}
