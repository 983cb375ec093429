import { fileURLToPath } from "node:url";
import {
  addIconSet,
  clickable,
  defStyle,
  flow,
  frame,
  framei,
  icon,
  iconNames,
  image,
  label,
  labelClickable,
  labeli,
  levelbar,
  log,
  popup,
  ppItem,
  ppSeparator,
  progress,
  sentence,
  stack,
  copyText,
} from "@ruiby/dsl";
import { ASSETS } from "../assets.js";

const ICONS = "house search settings heart star bell camera cloud-sun map-pin music rocket leaf".split(" ");
const SILK = "accept application_view_tile bug cake chart_pie clock email folder lightbulb printer user world".split(
  " ",
);

export function showPage(): void {
  addIconSet("gallery", fileURLToPath(ASSETS));
  defStyle(".badge { background: #26a269; color: white; padding: 2px 10px; border-radius: 10px; }");

  flow({ spacing: 10 }, () => {
    frame("Text", () => {
      label("A heading", { font: "bold 18" });
      label("Text is text: a < b & c_d");
      label('On request, <b>bold</b>, <i>italic</i> and <span color="#c64600">colour</span>', { markup: true });
      label("A label that wraps breaks its lines between words, to fit the width that it is given.", {
        wrap: true,
        width: 260,
      });
      label("A label that is too long for its room can lose its middle, and its text can be selected and copied.", {
        ellipsize: "middle",
        selectable: true,
      });
      label("Styled by class", { cssClass: "badge", halign: "center", valign: "center" });
      labelClickable("A label to click", () => log("Clicked"));
      popup(label("Right-click here for a menu", { fg: "gray" }), () => {
        ppItem("Copy a greeting", () => copyText("Hello"));
        ppSeparator();
        ppItem("Say hello", () => log("Hello"));
      });
    });
    stack({ spacing: 10 }, () => {
      frame("Pictures", () => {
        flow(() => {
          image(new URL("hills.svg", ASSETS), { name: "Hills" });
          clickable(
            () => log("A whole stack acts as a button"),
            { valign: "center" },
            () => {
              icon("gallery/gem", { size: 48 });
              labeli("Clickable");
            },
          );
        });
      });
      framei(`${iconNames().length} icons`, () => {
        sentence({ spacing: 8 }, () => ICONS.forEach((name) => icon(name, { size: 20, tooltip: name })));
        sentence({ spacing: 12 }, () => SILK.forEach((name) => icon(`famfamfam/${name}`, { tooltip: name })));
      });
      framei("Progress and level", { spacing: 12, padding: 12 }, () => {
        progress(0.6, { name: "Progress" });
        levelbar(0.85, { name: "Level" });
      });
    });
  });
}
