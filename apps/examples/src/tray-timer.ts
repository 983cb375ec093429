// A kitchen timer that lives in the tray, and notifies when its time is up. Closing its window only hides it.
import {
  ClockToken,
  DynVar,
  anim,
  app,
  button,
  computed,
  currentApp,
  flowi,
  hradioButtons,
  label,
  labeli,
  menuButton,
  menuRadioButtons,
  menuSeparator,
  notify,
  progress,
  regular,
  ruibyExit,
  stockVar,
  tray,
} from "@ruiby/dsl";

const MINUTES = [1, 3, 5, 25];
const CHOICES = MINUTES.map((minutes) => `${minutes} min`);

const choice = stockVar("choice", 1);
const total = choice.map((index) => (MINUTES[index] ?? 1) * 60_000);
const left = new DynVar(0);
/** When it rings, or `null` while it stands still. Counting ticks would lose the time that the machine sleeps. */
const end = new DynVar<number | null>(null);

const isRunning = end.map((time) => time !== null);
const verb = isRunning.map((running) => (running ? "Pause" : "Start"));
const clockFace = left.map((ms) => new Date(Math.ceil(ms / 1000) * 1000).toISOString().slice(14, 19));
const now = (): number => currentApp().get(ClockToken).now();

function reset(): void {
  end.value = null;
  left.value = total.value;
}

function startOrPause(): void {
  if (end.value !== null) left.value = Math.max(0, end.value - now());
  end.value = isRunning.value ? null : now() + left.value;
}

function tick(): void {
  if (end.value === null) return;
  left.value = Math.max(0, end.value - now());
  if (left.value > 0) return;
  reset();
  void notify("Time is up", `The timer of ${CHOICES[choice.value]} has run out.`);
}

await app({ title: "Timer", icon: "timer", width: 320, padding: 16, resizable: false }, (window) => {
  choice.observe(reset);
  anim(250, tick);

  const tooltip = computed(() => (isRunning.value ? `${clockFace.value} left` : "Timer"));
  const picture = isRunning.map((running) => (running ? "hourglass" : "timer"));
  const icon = tray(picture, { tooltip, hideOnClose: true }, () => {
    menuButton(
      computed(() => `${verb.value} (${clockFace.value})`),
      startOrPause,
    );
    menuButton("Reset", reset);
    menuSeparator();
    menuRadioButtons(CHOICES, choice);
    menuSeparator();
    menuButton("Show", () => (window.visible = true));
    menuButton("Quit", () => ruibyExit());
  });

  label(clockFace, { id: "left", font: "bold 40" });
  progress(
    computed(() => 1 - left.value / total.value),
    { name: "Time that has passed" },
  );
  hradioButtons(CHOICES, choice, { name: "Duration", halign: "center", margins: [8, 0] });
  flowi(() => {
    regular();
    button(verb, { icon: isRunning.map((running) => (running ? "pause" : "play")) }, startOrPause);
    button("Reset", { icon: "rotate-ccw" }, reset);
  });
  const hint = icon.available.map((is) =>
    is ? "Closing the window leaves it in the tray." : "No tray here: closing quits.",
  );
  labeli(hint, { fg: "gray", margins: { top: 6 } });
});
