"""Stands in for a tray's watcher. Each line of the input makes a panel come or go. It prints each icon's offer."""
import sys
from gi.repository import Gio, GLib

PATH, WATCHER = "/StatusNotifierWatcher", "org.kde.StatusNotifierWatcher"
INTERFACE = f"""<node><interface name="{WATCHER}">
  <method name="RegisterStatusNotifierItem"><arg type="s"/></method>
  <property name="IsStatusNotifierHostRegistered" type="b" access="read"/>
</interface></node>"""

bus = Gio.bus_get_sync(Gio.BusType.SESSION)
has_panel = False


def register(*arguments):
    print("offered to a panel" if has_panel else "offered to no panel")
    arguments[-1].return_value(None)


def toggle(*_):
    global has_panel
    sys.stdin.readline()
    has_panel = not has_panel
    bus.emit_signal(None, PATH, WATCHER, "StatusNotifierHost" + ("Registered" if has_panel else "Unregistered"), None)
    return True


declared = Gio.DBusNodeInfo.new_for_xml(INTERFACE).interfaces[0]
bus.register_object(PATH, declared, register, lambda *_: GLib.Variant("b", has_panel))
Gio.bus_own_name_on_connection(bus, WATCHER, 0, lambda *_: sys.stdout.write("ready\n"))
GLib.io_add_watch(0, GLib.PRIORITY_DEFAULT, GLib.IO_IN, toggle)
GLib.MainLoop().run()
