import {
  DynVar,
  calendar,
  field,
  fields,
  flow,
  frame,
  framei,
  labeli,
  log,
  makeDynObject,
  properties,
  sloti,
  stack,
  stacki,
} from "@ruiby/dsl";
import { stockFrame } from "./stock.js";

export function formsPage(): void {
  const printer = makeDynObject({ model: "LP-200", copies: 2, duplex: true });
  const due = new DynVar(new Date(2027, 2, 18));
  flow({ spacing: 10 }, () => {
    stack({ spacing: 10 }, () => {
      framei("field", () => field("Model", printer.model));
      frame("fields", () => {
        fields(
          [
            ["Host", "example.org"],
            ["Port", 22],
            ["Compress", true],
          ],
          (...values) => log(values.length > 0 ? values : "Cancelled"),
        );
      });
      stockFrame();
    });
    stacki({ spacing: 10 }, () => {
      sloti(properties("properties", printer));
      frame("calendar", () => {
        calendar(due, { name: "Due" });
        labeli(due);
      });
    });
  });
}
