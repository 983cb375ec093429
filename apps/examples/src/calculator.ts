import { DynVar, app, backgroundi, button, cell, label, regular, row, shortcut, table } from "@ruiby/dsl";

const OPERATORS: Record<string, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "−": (a, b) => a - b,
  "×": (a, b) => a * b,
  "÷": (a, b) => a / b,
};
const KEYBOARD: Record<string, string> = { "−": "-", "×": "*", "÷": "/", "=": "Enter", C: "Escape" };

const display = new DynVar("0");
let pending: ((operand: number) => number) | undefined;
let isTyping = false;

function show(number: number): void {
  display.value = Number.isFinite(number) ? String(Number(number.toPrecision(12))) : "Error";
}

function type(key: string): void {
  const typed = isTyping ? display.value : "0";
  if (key === "." && typed.includes(".")) return;
  display.value = (typed === "0" && key !== "." ? key : typed + key).slice(0, 13);
  isTyping = true;
}

function press(key: string): void {
  if (/[\d.]/.test(key)) return type(key);
  if (key === "±") return show(-Number(display.value));
  if (key === "%") return show(Number(display.value) / 100);
  if (key === "C") show(0);
  else if (pending && isTyping) show(pending(Number(display.value)));
  const [operator, first] = [OPERATORS[key], Number(display.value)];
  pending = operator && ((second) => operator(first, second));
  isTyping = false;
}

await app({ title: "Calculator", width: 280, height: 340 }, () => {
  backgroundi("#24313f", { padding: 12 }, () =>
    label(display, { id: "display", font: "Monospace 22", fg: "white", align: "right" }),
  );
  table(() => {
    regular();
    for (const keys of ["C ± % ÷", "7 8 9 ×", "4 5 6 −", "1 2 3 +", "0 . ="]) {
      row({ expand: true }, () => {
        for (const key of keys.split(" ")) {
          const pad = button(key, { font: "14", cssClass: key === "=" ? "suggested-action" : "" }, () => press(key));
          cell(pad, { hspan: key === "0" ? 2 : 1 });
          shortcut(KEYBOARD[key] ?? key, () => press(key));
        }
      });
    }
  });
});
