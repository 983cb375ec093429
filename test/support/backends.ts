type Name = "headless" | "gtk" | "web";

/** The backends that tests run on. `npm test` narrows it, loudly, on a machine that cannot have GTK or Chromium. */
export const backends = (process.env.RUIBY_TEST_BACKENDS ?? "headless,gtk,web").split(",") as Name[];

export const hasGtk = backends.includes("gtk");
export const hasWeb = backends.includes("web");
