import { app, button, label } from "@ruiby/dsl";

await app({ title: "Bench", width: 300, height: 200 }, () => {
  label("Hello");
  button("Go", () => {});
});
