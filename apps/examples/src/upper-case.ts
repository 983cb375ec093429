// A form whose result follows its fields.
import { app, buttoni, computed, copyText, field, flowi, frame, label, makeDynObject, space } from "@ruiby/dsl";

const form = makeDynObject({ text: "Make me loud", exclaim: false });
const result = computed(() => form.text.value.toUpperCase() + (form.exclaim.value ? "!" : ""));

await app({ title: "Upper case", width: 360, height: 220 }, () => {
  field("Text", form.text);
  field("Exclaim", form.exclaim);
  frame("Result", () => label(result, { id: "result", font: "bold 14", wrap: true }));
  flowi(() => {
    space();
    buttoni("Clear", () => (form.text.value = ""));
    buttoni("Copy", { icon: "copy", enabled: form.text.map(Boolean) }, () => copyText(result.value));
  });
});
