import { app, buttoni, entry, flowi, image, labeli, stack, stockVar } from "@ruiby/dsl";

// A stock variable keeps its value across a restart.
const name = stockVar("name", "");
const greeting = name.map((text) => `Hello, ${text.trim() || "world"}!`);

// The window's title and icon come from "ruiby" in package.json.
await app({ width: 440, height: 320, padding: 24 }, () => {
  stack({ spacing: 12, valign: "center" }, () => {
    image(new URL("../icon.svg", import.meta.url), { size: 96, name: "Icon" });
    labeli(greeting, { cssClass: "title-1", ellipsize: true });
    labeli("Edit src/main.ts to make this app yours.", { cssClass: "dim-label" });
    flowi({ margins: [12, 32, 0] }, () => {
      entry(name, { name: "Your name", placeholder: "Your name" });
      buttoni("Forget", { icon: "eraser", enabled: name.map(Boolean) }, () => (name.value = ""));
    });
  });
});
