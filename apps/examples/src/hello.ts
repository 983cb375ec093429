import { alert, app, button, label } from "@ruiby/dsl";

await app({ title: "Hello", width: 420, height: 180 }, () => {
  label("Hello, world", { font: "bold 20" });
  button("Say it back", { halign: "center", valign: "start" }, () => alert("Hello, Ruiby"));
});
