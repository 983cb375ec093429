// The second task of the 7GUIs benchmark. Callbacks run only for the user's edits, so the two never chase each other.
import { DynVar, app, entry, flow, labeli } from "@ruiby/dsl";

const celsius = new DynVar(20);
const fahrenheit = new DynVar(68);
const round = (degrees: number): number => Math.round(degrees * 10) / 10;

await app({ title: "Temperature" }, () => {
  flow(() => {
    entry(celsius, { name: "Celsius", size: 7 }, (degrees) => (fahrenheit.value = round((degrees * 9) / 5 + 32)));
    labeli("°C  =");
    entry(fahrenheit, { name: "Fahrenheit", size: 7 }, (degrees) => (celsius.value = round(((degrees - 32) * 5) / 9)));
    labeli("°F");
  });
});
