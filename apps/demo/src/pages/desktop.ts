import {
  DynVar,
  button,
  buttoni,
  checkButton,
  field,
  flow,
  flowi,
  framei,
  labeli,
  log,
  menuButton,
  menuCheckbutton,
  notify,
  openUri,
  openWindow,
  regular,
  resize,
  stack,
  tray,
  when,
} from "@ruiby/dsl";

function notifications(): void {
  const [title, body] = [new DynVar("Tea"), new DynVar("It has brewed for three minutes.")];
  field("Title", title);
  field("Body", body);
  buttoni("Notify", { icon: "bell", enabled: title.map(Boolean) }, () => notify(title, body));
}

function links(): void {
  flowi(() => {
    button("A web page", { icon: "globe" }, () => openUri("https://www.gtk.org"));
    button("This folder", { icon: "folder-open" }, () => openUri(process.cwd()));
  });
}

function trayIcon(): void {
  const [hasIcon, isMuted] = [new DynVar(false), new DynVar(false)];
  const status = new DynVar("");
  const onAvailable = (is: boolean): unknown => (status.value = is ? "It is in the panel." : "No panel shows it.");
  checkButton("An icon in the panel", hasIcon);
  checkButton("Mute", isMuted);
  labeli(status, { visible: hasIcon, fg: "gray", align: "left" });
  when(hasIcon, () =>
    tray(
      isMuted.map((muted) => (muted ? "bell-off" : "bell")),
      { tooltip: "Ruiby gallery", onAvailable },
      () => {
        menuCheckbutton("Mute", isMuted);
        menuButton("Write in the log", () => log("From the tray"));
      },
    ),
  );
}

function windowStates(): void {
  const states = {
    visible: new DynVar(true),
    resizable: new DynVar(true),
    maximized: new DynVar(false),
    fullscreen: new DynVar(false),
  };
  const switches = (): void => Object.entries(states).forEach(([name, state]) => checkButton(name, state));
  flowi(switches);
  buttoni("Open a window with these", { icon: "app-window" }, () =>
    openWindow({ title: "States", ...states }, () => {
      flowi({ halign: "center" }, switches);
      buttoni("resize(480, 200)", () => resize(480, 200));
    }),
  );
}

export function desktopPage(): void {
  flow({ spacing: 10 }, () => {
    regular();
    stack({ spacing: 10 }, () => {
      framei("notify", notifications);
      framei("openUri", links);
    });
    stack({ spacing: 10 }, () => {
      framei("Windows", windowStates);
      framei("tray", trayIcon);
    });
  });
}
