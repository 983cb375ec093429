/** Where the choice at `index` of `old` is among new choices. If it has gone, it is the place that it had. */
export function choiceNow(old: readonly string[], choices: readonly string[], index: number): number {
  const found = choices[index] === old[index] ? index : choices.indexOf(old[index]!);
  return found >= 0 ? found : Math.max(0, Math.min(index, choices.length - 1));
}
