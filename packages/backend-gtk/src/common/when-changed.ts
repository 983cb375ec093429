/** A setter that is skipped while the value is the one that GTK starts with. Most widgets never change most. */
export function whenChanged<T>(initial: T, set: (value: T) => void): (value: T) => void {
  let current = initial;
  return (value) => {
    if (value !== current) set((current = value));
  };
}
