"""Stands in for the settings portal. The colour scheme is the argument, and then each line of the input."""
import sys
from gi.repository import Gio, GLib

PATH, SETTINGS = "/org/freedesktop/portal/desktop", "org.freedesktop.portal.Settings"
SETTING = ("org.freedesktop.appearance", "color-scheme")
INTERFACE = f"""<node><interface name="{SETTINGS}">
  <method name="Read"><arg type="s"/><arg type="s"/><arg type="v" direction="out"/></method>
</interface></node>"""

bus = Gio.bus_get_sync(Gio.BusType.SESSION)
scheme = GLib.Variant("u", int(sys.argv[1]))


def read(_bus, _sender, _path, _interface, _method, arguments, call):
    if arguments.unpack() == SETTING:
        call.return_value(GLib.Variant("(v)", (GLib.Variant("v", scheme),)))
    else:
        call.return_dbus_error("org.freedesktop.portal.Error.NotFound", "No such setting")


def change(*_):
    global scheme
    scheme = GLib.Variant("u", int(sys.stdin.readline()))
    bus.emit_signal(None, PATH, SETTINGS, "SettingChanged", GLib.Variant("(ssv)", (*SETTING, scheme)))
    return True


bus.register_object(PATH, Gio.DBusNodeInfo.new_for_xml(INTERFACE).interfaces[0], read)
Gio.bus_own_name_on_connection(bus, "org.freedesktop.portal.Desktop", 0, lambda *_: print("ready"))
GLib.io_add_watch(0, GLib.PRIORITY_DEFAULT, GLib.IO_IN, change)
GLib.MainLoop().run()
