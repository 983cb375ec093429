// A form that remembers. There is no Save button, and no code to load or store anything.
import {
  app,
  buttoni,
  checkButton,
  colorChoice,
  combo,
  computed,
  entry,
  frame,
  islider,
  label,
  makeStockDynObject,
  right,
  row,
  stockReset,
  table,
} from "@ruiby/dsl";

const { name, greeting, size, color, bold } = makeStockDynObject("settings", {
  name: "world",
  greeting: "Hello",
  size: 16,
  color: "#2f6fde",
  bold: false,
});

function setting(caption: string, control: (options: { name: string }) => unknown): void {
  row(() => {
    label(caption, { align: "left" });
    control({ name: caption });
  });
}

await app({ title: "Settings", width: 380, height: 360 }, () => {
  table(() => {
    setting("Name", (options) => entry(name, options));
    setting("Greeting", (options) => combo(["Hello", "Bonjour", "Hola"], greeting, options));
    setting("Size", (options) => islider(size, { ...options, min: 10, max: 28 }));
    setting("Colour", (options) => colorChoice(color, options));
    setting("Weight", () => checkButton("Bold", bold));
  });
  frame("Preview", { height: 100 }, () => {
    const font = computed(() => `${bold.value ? "bold" : ""} ${size.value}`);
    label(
      computed(() => `${greeting.value}, ${name.value}`),
      { id: "preview", font, fg: color },
    );
  });
  right(() => buttoni("Restore defaults", () => stockReset()));
});
