const MOST_PARTS = 200;

/**
 * A value as JSON, if it is small and JSON would bring it back the same. Each of V8's own serializations holds native
 * memory until a full collection, which comes to hundreds of megabytes in a flood of small objects.
 */
export function toSmallJson(root: unknown): string | undefined {
  let parts = 0;
  const isExact = (value: unknown): boolean => {
    if (++parts > MOST_PARTS) return false;
    if (typeof value === "number") return Number.isFinite(value) && !Object.is(value, -0);
    if (value === null || typeof value === "string" || typeof value === "boolean") return true;
    if (typeof value !== "object") return false;
    if (Object.getPrototypeOf(value) === Object.prototype) return Object.values(value).every(isExact);
    // `every` skips holes, which JSON would fill.
    return Array.isArray(value) && value.every(isExact) && Object.keys(value).length === value.length;
  };
  return isExact(root) ? JSON.stringify(root) : undefined;
}
