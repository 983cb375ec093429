const CORES = 8;
const MEMORY = 32 * 2 ** 30;

/** The readings of node:os for a made-up machine that runs a build now and then, the same in every run. */
export function madeUpMachine() {
  let tick = 0;
  let times;
  const burst = (at, length) => Math.exp(-(((tick - at) / length) ** 2));
  const jitter = (salt) => ((Math.imul(tick * 31 + salt, 0x9e3779b1) >>> 8) % 1000) / 1000;
  const restart = () => {
    tick = 0;
    times = Array.from({ length: CORES }, () => ({ user: 0, nice: 0, sys: 0, irq: 0, idle: 0 }));
  };
  restart();
  return {
    restart,
    cpus() {
      tick++;
      const work =
        0.14 +
        0.42 * burst(28, 9) +
        0.66 * burst(72, 12) +
        0.46 * burst(121, 13) +
        0.03 * Math.sin(tick / 1.7) +
        0.02 * jitter(0);
      times = times.map((old, core) => {
        const user = Math.round(
          1000 * Math.min(0.84, work * (0.4 + 0.16 * ((core * 5) % CORES) + 0.1 * jitter(core * core * 7 + 3))),
        );
        const sys = Math.round(user * 0.15 + 30 * jitter(core + 40));
        return { ...old, user: old.user + user, sys: old.sys + sys, idle: old.idle + Math.max(0, 1000 - user - sys) };
      });
      return times.map((each) => ({ times: each }));
    },
    totalmem: () => MEMORY,
    freemem: () => MEMORY * (0.66 - tick / 700 - 0.12 * burst(33, 10) - 0.26 * burst(78, 13) - 0.2 * burst(126, 14)),
    loadavg: () => [1.2 + tick / 45, 0, 0],
  };
}
