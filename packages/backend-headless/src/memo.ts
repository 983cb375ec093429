/** Remembers values by name, and forgets them all when it holds `most`. */
export function memo<T>(most: number): (name: string, make: (name: string) => T) => T {
  const values = new Map<string, T>();
  return (name, make) => {
    let value = values.get(name);
    if (value === undefined) {
      if (values.size >= most) values.clear();
      values.set(name, (value = make(name)));
    }
    return value;
  };
}
