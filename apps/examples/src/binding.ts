// Three widgets share one DynVar, and stay in step whichever is changed.
import { DynVar, alert, app, button, entry, flowi, islider, labeli, stack } from "@ruiby/dsl";

const size = new DynVar(10);

await app({ title: "Size", width: 300, height: 120 }, () => {
  stack(() => {
    flowi(() => {
      labeli("Size:");
      entry(size);
      labeli(
        size.map((points) => `${points} pt`),
        { width: 50 },
      );
    });
    islider(size, { min: 0, max: 100 });
    button("Show", () => alert(`Size is ${size.value}`));
  });
});
