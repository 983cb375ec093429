import {
  DynVar,
  accordion,
  aitem,
  alabel,
  ask,
  background,
  buttonExpand,
  checkButton,
  flowPaned,
  haccordion,
  label,
  log,
  notebook,
  page,
  stack,
  stackPaned,
} from "@ruiby/dsl";

const SECTIONS = { Fruit: ["Apples", "Pears", "Plums"], Vegetables: ["Leeks", "Peas"], Herbs: ["Basil", "Mint"] };

export function panelsPage(): void {
  const share = new DynVar(0.3);
  flowPaned(500, share, () => {
    stack({ margins: { right: 8 } }, () => {
      accordion(() => {
        for (const [title, lines] of Object.entries(SECTIONS))
          aitem(title, () => lines.forEach((line) => alabel(line, () => log(line))));
      });
      buttonExpand("More options", () => {
        checkButton("Organic", true);
        checkButton("In season", false);
      });
    });
    stackPaned(280, 0.55, { margins: { left: 8 } }, () => {
      notebook({ margins: { bottom: 8 } }, () => {
        page("Dividers", () =>
          label(share.map((part) => `Drag the dividers. The left side has ${Math.round(part * 100)}%.`)),
        );
        page("Another page", () => label("Notebooks nest."));
        page("Draft", { onClose: () => ask("Discard the draft?") }, () => label("This page can be closed."));
      });
      haccordion({ margins: { top: 8 } }, () => {
        for (const [title, color] of Object.entries({ Sea: "#d7ecff", Sand: "#ffe8b8", Grass: "#d3f2d8" })) {
          aitem(title, () => background(color, () => label(title, { font: "bold 16", fg: "#1c2733" })));
        }
      });
    });
  });
}
