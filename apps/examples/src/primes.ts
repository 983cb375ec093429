// Heavy work in a thread: the window stays alive, shows how far it has come, and can cancel it.
import { DynVar, app, button, field, flowi, label, progress, thread, type Job } from "@ruiby/dsl";

const limit = new DynVar(30_000_000);
const [done, found] = [new DynVar(0), new DynVar(0)];
const job = new DynVar<Job | undefined>(undefined);

async function count(): Promise<void> {
  done.value = found.value = 0;
  job.value = thread(new URL("./workers/primes.js", import.meta.url), { vars: { done, found }, data: limit.value });
  await job.value.done.finally(() => (job.value = undefined));
}

await app({ title: "Primes", width: 360, height: 190, padding: 14 }, () => {
  const isIdle = job.map((running) => !running);
  field("Count up to", limit, { enabled: isIdle });
  label(
    found.map((primes) => `${primes.toLocaleString("en")} primes`),
    { id: "found", font: "bold 18" },
  );
  progress(done);
  flowi(() => {
    button("Cancel", { enabled: job.map(Boolean) }, () => job.value?.terminate());
    button("Start", { enabled: isIdle, cssClass: "suggested-action" }, count);
  });
});
