// The fourth task of the 7GUIs benchmark. Time is counted in tenths of a second.
import { DynVar, anim, app, buttoni, computed, islider, labeli, progress, row, table } from "@ruiby/dsl";

const duration = new DynVar(150);
const elapsed = new DynVar(0);
const seconds = (tenths: number): string => `${(tenths / 10).toFixed(1)} s`;

await app({ title: "Timer", width: 340 }, () => {
  table(() => {
    row(() => {
      labeli("Elapsed", { align: "left" });
      progress(
        computed(() => (duration.value === 0 ? 1 : elapsed.value / duration.value)),
        { margins: 12 },
      );
      labeli(elapsed.map(seconds), { id: "elapsed", align: "right", width: 48 });
    });
    row(() => {
      labeli("Duration", { align: "left" });
      islider(duration, { min: 0, max: 300 });
      labeli(duration.map(seconds), { align: "right" });
    });
  });
  buttoni("Reset", () => (elapsed.value = 0));
  anim(100, () => elapsed.value < duration.value && elapsed.value++);
});
