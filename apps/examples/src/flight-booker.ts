// The third task of the 7GUIs benchmark.
import { DynVar, alert, app, button, combo, computed, entry } from "@ruiby/dsl";

const isReturn = new DynVar(false);
const leaves = new DynVar("2027-03-27");
const returns = new DynVar("2027-03-27");

function isDate(text: string): boolean {
  const date = new Date(text);
  return !Number.isNaN(date.getTime()) && date.toISOString().slice(0, 10) === text;
}

const canBook = computed(
  () => isDate(leaves.value) && (!isReturn.value || (isDate(returns.value) && returns.value >= leaves.value)),
);

function book(): Promise<void> {
  const trip = isReturn.value
    ? `a return flight, ${leaves.value} to ${returns.value}`
    : `a one-way flight on ${leaves.value}`;
  return alert(`You have booked ${trip}.`);
}

await app({ title: "Book a flight", width: 260 }, () => {
  combo({ "One-way flight": false, "Return flight": true }, isReturn);
  entry(leaves, { name: "Leaves", bg: leaves.map((text) => (isDate(text) ? null : "#ffc9c9")) });
  entry(returns, {
    name: "Returns",
    enabled: isReturn,
    bg: computed(() => (!isReturn.value || isDate(returns.value) ? null : "#ffc9c9")),
  });
  button("Book", { enabled: canBook, cssClass: "suggested-action" }, book);
});
