import { expect } from "vitest";
import { testExample } from "./example.js";

const button = (ui, name) => ui.getByRole("button", { name });
const textbox = (ui, name) => ui.getByRole("textbox", { name });

async function replaceText(ui, name, text) {
  textbox(ui, name).focus();
  await ui.press("Control+a");
  await ui.type(textbox(ui, name), text);
}

testExample("counter", "counts clicks", async (ui) => {
  for (let clicks = 0; clicks < 3; clicks++) await ui.click(button(ui, "Count"));
  expect(ui.read(ui.getByRole("label")).text).toBe("3");
});

testExample("temperature", "converts both ways, and ignores what is not a number", async (ui) => {
  await replaceText(ui, "Fahrenheit", "212");
  expect(ui.read(textbox(ui, "Celsius")).text).toBe("100");
  await replaceText(ui, "Celsius", "hot");
  expect(ui.read(textbox(ui, "Fahrenheit")).text).toBe("212");
  await replaceText(ui, "Celsius", "-17,5");
  expect(ui.read(textbox(ui, "Fahrenheit")).text).toBe("0.5");
});

testExample("flight-booker", "books only a possible trip", async (ui) => {
  expect(ui.read(textbox(ui, "Returns")).enabled).toBe(false);
  await ui.click(ui.getByRole("option", { name: "Return flight" }));
  await replaceText(ui, "Returns", "2027-04-02");
  await ui.click(button(ui, "Book"));
  expect(ui.getByText(/booked/).text).toBe("You have booked a return flight, 2027-03-27 to 2027-04-02.");
  await ui.press("Enter");
  await replaceText(ui, "Returns", "2027-03-01");
  expect(ui.read(button(ui, "Book")).enabled).toBe(false);
  await replaceText(ui, "Returns", "2027-04-31");
  expect(ui.read(button(ui, "Book")).enabled).toBe(false);
});

testExample("timer", "runs up to its duration, and on when that grows", async (ui) => {
  const elapsed = () => ui.read(ui.getById("elapsed")).text;
  await ui.advance(16_000);
  expect(elapsed()).toBe("15.0 s");
  ui.getByRole("slider").focus();
  await ui.press("End");
  await ui.advance(1000);
  expect(elapsed()).toBe("16.0 s");
  await ui.click(button(ui, "Reset"));
  await ui.advance(7500);
  expect(ui.read(ui.getByRole("progressbar")).value).toBe(0.25);
});

testExample("crud", "creates, filters, updates and deletes", async (ui) => {
  const shown = () => ui.read(ui.getByRole("listbox")).text.split("\n");
  await ui.click(ui.getByText("Hopper, Grace"));
  await ui.click(button(ui, "Delete"));
  expect(ui.read(button(ui, "Update")).enabled).toBe(false);
  await replaceText(ui, "Surname", "Lee");
  await ui.click(button(ui, "Create"));
  await ui.type(textbox(ui, "Filter"), "li");
  expect(shown()).toEqual(["Liskov, Barbara"]);
  await ui.press("Backspace");
  await ui.click(ui.getByText("Lovelace, Ada"));
  await replaceText(ui, "Name", "Augusta");
  await ui.click(button(ui, "Update"));
  expect(shown()).toEqual(["Lovelace, Augusta", "Liskov, Barbara", "Lee, Grace"]);
});
