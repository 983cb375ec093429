// The worker behind the gallery's "thread" button.
import { gui } from "@ruiby/dsl/thread";

const isComposite = new Uint8Array(gui.data);
let count = 0;
for (let number = 2; number < gui.data; number++) {
  if (isComposite[number]) continue;
  count++;
  for (let multiple = number * number; multiple < gui.data; multiple += number) isComposite[multiple] = 1;
}
await gui.call("log", `There are ${count} primes below ${gui.data}.`);
