import {
  DynVar,
  alert,
  chrome,
  flowi,
  label,
  labeli,
  logAsWidget,
  menu,
  menuBar,
  menuButton,
  menuCheckbutton,
  menuSeparator,
  notebook,
  onResize,
  page,
  ruibyExit,
  terminal,
  type Builder,
  type WindowOptions,
} from "@ruiby/dsl";
import { boxesPage } from "./pages/boxes.js";
import { changePage } from "./pages/change.js";
import { controlsPage } from "./pages/controls.js";
import { desktopPage } from "./pages/desktop.js";
import { dialogsPage } from "./pages/dialogs.js";
import { drawingPage } from "./pages/drawing.js";
import { formsPage } from "./pages/forms.js";
import { panelsPage } from "./pages/panels.js";
import { rowsPage } from "./pages/rows.js";
import { showPage } from "./pages/show.js";
import { toolsPage } from "./pages/tools.js";

/** The gallery's pages by title. Each also works as the body of a window. */
export const galleryPages: Readonly<Record<string, Builder>> = {
  Controls: controlsPage,
  Show: showPage,
  Boxes: boxesPage,
  Panels: panelsPage,
  Forms: formsPage,
  Rows: rowsPage,
  Change: changePage,
  Dialogs: dialogsPage,
  Drawing: drawingPage,
  Desktop: desktopPage,
  Tools: toolsPage,
};

/** The options of the gallery's window. */
export const GALLERY_WINDOW: WindowOptions = { title: "Ruiby gallery", width: 900, height: 620, icon: "gem" };

/** Builds a notebook that shows every word, with a menu above it and the log below. */
export function gallery(): void {
  const showsLog = new DynVar(true);
  const size = new DynVar("");
  onResize(({ width, height }) => (size.value = `${width} × ${height}`));

  menuBar(() => {
    menu("File", () => menuButton("Quit", { shortcut: "Control+q" }, () => ruibyExit()));
    menu("View", () => {
      menuCheckbutton("Log", showsLog, { shortcut: "Control+l" });
      menuCheckbutton("Title bar", true, (on) => chrome(on));
      menuSeparator();
      menuButton("Terminal", () => terminal());
    });
    menu("Help", () => menuButton("About", () => alert("Every word of Ruiby, on one backend or the other.")));
  });
  notebook(() => {
    for (const [title, build] of Object.entries(galleryPages)) page(title, { padding: 10 }, build);
  });
  flowi({ visible: showsLog }, () => logAsWidget({ height: 58 }));
  flowi({ fg: "gray" }, () => {
    label("What you do shows in the log. Ctrl+Shift+H opens a terminal.", { align: "left" });
    labeli(size);
  });
}
