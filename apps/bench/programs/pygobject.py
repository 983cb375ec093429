import sys
import time

import gi

gi.require_version("Gtk", "4.0")
from gi.repository import GLib, Gtk

box = Gtk.Box(orientation=Gtk.Orientation.VERTICAL, spacing=6)


# Each gives the window's child, and the change to time.
def hello():
    box.append(Gtk.Label(label="Hello", vexpand=True))
    box.append(Gtk.Button(label="Go", vexpand=True))
    return box, None


def rows():
    def build():
        for row in range(1000):
            line = Gtk.Box(spacing=6)
            button = Gtk.Button(label="Go")
            button.connect("clicked", lambda _: None)
            line.append(Gtk.Label(label=f"Row {row}"))
            line.append(Gtk.Entry(text=f"Value {row}", hexpand=True))
            line.append(button)
            box.append(line)

    return Gtk.ScrolledWindow(child=box), build


def long_list():
    items = [f"Item {row}" for row in range(100_000)]
    factory = Gtk.SignalListItemFactory()
    factory.connect("setup", lambda _, item: item.set_child(Gtk.Label(xalign=0)))
    factory.connect("bind", lambda _, item: item.get_child().set_text(item.get_item().get_string()))
    model = Gtk.SingleSelection(autoselect=False)
    view = Gtk.ListView(factory=factory, model=model)
    return Gtk.ScrolledWindow(child=view), lambda: model.set_model(Gtk.StringList.new(items))


child, change = {"hello": hello, "rows": rows, "list": long_list}[sys.argv[1]]()
width, height = (800, 600) if change else (300, 200)
window = Gtk.Window(title="Bench", default_width=width, default_height=height, child=child)
loop = GLib.MainLoop()


def measure():
    start = time.perf_counter()
    change()

    def report(_clock):
        print(f'{{"value": {(time.perf_counter() - start) * 1000}}}', flush=True)
        loop.quit()

    window.get_frame_clock().connect("after-paint", report)
    return GLib.SOURCE_REMOVE


window.present()
if change:
    GLib.timeout_add(300, measure, priority=GLib.PRIORITY_LOW)
loop.run()
