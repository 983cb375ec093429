import { gui } from "@ruiby/dsl/thread";

function isPrime(n: number): boolean {
  for (let divisor = 2; divisor * divisor <= n; divisor++) if (n % divisor === 0) return false;
  return true;
}

// Writing on every turn is fine: the window takes only the latest value, about twice a frame.
for (let n = 2; n <= gui.data; n++) {
  if (isPrime(n)) gui.vars.found.value++;
  gui.vars.done.value = n / gui.data;
}
