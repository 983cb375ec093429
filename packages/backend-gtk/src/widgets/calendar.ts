import type { Day } from "@ruiby/kernel";
import { isPlain, onKey } from "../common/controllers.js";
import { unmirrored } from "../common/direction.js";
import { yieldWheel } from "../common/wheel.js";
import { GLib, Gtk } from "../native/gi.js";
import type { Calendar, Label } from "../native/types.js";
import { nodesIn } from "../native/widget-tree.js";
import type { Definition } from "../peer.js";
import { dateSignals, selectDate } from "../versions/calls.js";
import { nameParts } from "../versions/names.js";

const DAYS_FOR_KEY: Readonly<Record<string, number | undefined>> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -7,
  ArrowDown: 7,
};

/** The months that each of the header's buttons moves by, in their order. */
export const CALENDAR_STEPS: readonly number[] = [-1, 1, -12, 12];

export function dayIn(calendar: Calendar): Day {
  const date = calendar.getDate();
  return { year: date.getYear(), month: date.getMonth(), day: date.getDayOfMonth() };
}

/** The labels of the days of the month shown, from the first on. */
export function dayLabels(calendar: Calendar): Label[] {
  const labels = nodesIn(calendar.getLastChild()!, "label") as Label[];
  return labels.filter((label) => label.hasCssClass("day-number") && !label.hasCssClass("other-month"));
}

export const calendar: Definition<"calendar"> = ({ widget: { props }, self, emit, on, coalesced }) => {
  const native = new Gtk.Calendar({ accessibleRole: Gtk.AccessibleRole.GRID });
  nameParts(() => nodesIn(native, "button"), ["Previous Month", "Next Month", "Previous Year", "Next Year"]);
  yieldWheel(self, native);
  let known = props.value;

  /** GTK takes today from the system's clock, and lets its arrows run out of the years that it can show. */
  function decorate(): void {
    const { year, month } = dayIn(native);
    const today = year === props.today.year && month === props.today.month ? props.today.day : 0;
    for (const label of nodesIn(native, "label")) {
      label.removeCssClass("today");
      label.unsetStateFlags(Gtk.StateFlags.FOCUSED);
    }
    dayLabels(native)[today - 1]?.addCssClass("today");
    nodesIn(native, "button").forEach((arrow, index) => {
      const target = Math.floor((year * 12 + month - 1 + CALENDAR_STEPS[index]!) / 12);
      arrow.setSensitive(target >= 1 && target <= 9999);
    });
  }

  const changed = coalesced(() => {
    const day = dayIn(native);
    decorate();
    if (day.year !== known.year || day.month !== known.month || day.day !== known.day) emit("change", (known = day));
  });
  for (const signal of dateSignals()) on(native, signal, changed);

  // GTK's own arrow keys move a cursor, and pick nothing.
  onKey(self, native, "first", (chord) => {
    const days = isPlain(chord) ? DAYS_FOR_KEY[unmirrored(chord.key)] : undefined;
    const date = days && native.getDate().addDays(days);
    if (date) selectDate(native, date);
    return days !== undefined || (chord.key === " " && native.isFocus());
  });

  return {
    native,
    control: native,
    set: {
      today: decorate,
      value(day) {
        known = day;
        selectDate(native, GLib.DateTime.newLocal(day.year, day.month, day.day, 12, 0, 0)!);
        decorate();
      },
    },
  };
};
