/** The backends that tests run on. `npm test` narrows it, loudly, on a machine that cannot have GTK. */
export const backends = (process.env.RUIBY_TEST_BACKENDS ?? "headless,gtk").split(",") as ("headless" | "gtk")[];

export const hasGtk = backends.includes("gtk");
