import { buttoni, entry, flowi, labeli } from "@ruiby/dsl";

/** The same curve at any number of points. */
export const wave = (count) =>
  Array.from({ length: count }, (_, at) => Math.sin((at / count) * 40) + Math.sin((at / count) * 900) / 4);

/** The form that browser.js has as a page. `round` makes each one differ, as the forms of a test suite do. */
export function form(round) {
  for (let row = 0; row < 15; row++) {
    flowi(() => {
      labeli(`Field ${row}`, { width: 80 });
      entry(`Value ${round}.${row}`);
      buttoni("Edit");
    });
  }
}

/** One of the 1,000 rows that each toolkit builds. */
export function editRow(row) {
  flowi(() => {
    labeli(`Row ${row}`);
    entry(`Value ${row}`);
    buttoni("Go", () => {});
  });
}
