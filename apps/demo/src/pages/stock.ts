import {
  buttoni,
  field,
  flowi,
  framei,
  space,
  log,
  makeStockDynClass,
  makeStockDynObject,
  sloti,
  checkButton,
  stockGet,
  stockPut,
  stockReset,
  stockSave,
  stockVar,
} from "@ruiby/dsl";

export function stockFrame(): void {
  const note = stockVar("note", "");
  const flags = makeStockDynObject("flags", { pinned: false });
  const Tally = makeStockDynClass({ count: 0 });
  const tally = new Tally("tally");
  framei("Stock: these survive a restart", () => {
    field("Note", note);
    flowi(() => {
      sloti(checkButton("Pinned", flags.pinned));
      space();
      buttoni(
        tally.count.map((count) => `${count} clicks`),
        () => tally.count.value++,
      );
      buttoni("Stamp", () => {
        log("Last stamp:", stockGet("stamp", "none"));
        stockPut("stamp", new Date().toISOString());
        stockSave();
      });
      buttoni("Forget", () => stockReset());
    });
  });
}
