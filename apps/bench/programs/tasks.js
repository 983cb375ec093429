// The table that ruiby/grid.js and gjs-grid.js both show. It imports nothing, so that GJS can load it.
export const STATES = ["Open", "Started", "Done"];
export const WIDTHS = { Name: 150, Hours: 80, Done: 60, Progress: 100, Kind: 110, State: 100, Action: 90, Due: 90 };

export const makeTasks = (count) =>
  Array.from({ length: count }, (_, id) => ({
    id,
    name: `Task ${(id * 7919) % count}`,
    hours: (id % 977) / 4,
    done: id % 3 === 0,
    progress: (id % 101) / 100,
    kind: id % 2 ? "Folder" : "File",
    state: STATES[id % 3],
    due: id % 5 ? "On time" : "Late",
  }));

export const formatHours = (hours) => hours.toFixed(2);
