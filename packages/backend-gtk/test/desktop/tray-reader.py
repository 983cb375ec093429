"""Prints, as JSON, the icons that the session's tray knows, each with its menu."""
import json

from gi.repository import Gio, GLib

WATCHER = "org.kde.StatusNotifierWatcher"
bus = Gio.bus_get_sync(Gio.BusType.SESSION)


def call(name, path, interface, method, types, *values):
    arguments = GLib.Variant(types, values)
    return bus.call_sync(name, path, interface, method, arguments, None, 0, -1, None).unpack()


def properties(name, path, interface):
    return call(name, path, "org.freedesktop.DBus.Properties", "GetAll", "(s)", interface)[0]


def items_in(children):
    return [{**shown, **({"items": items_in(inner)} if inner else {})} for _, shown, inner in children]


def describe(address):
    name, path = address.split("/", 1)
    item = properties(name, "/" + path, "org.kde.StatusNotifierItem")
    _, root = call(name, item["Menu"], "com.canonical.dbusmenu", "GetLayout", "(iias)", 0, -1, [])
    return {"Id": item["Id"], "Title": item["Title"], "ToolTip": item["ToolTip"][2:], "menu": items_in(root[2])}


watcher = properties(WATCHER, "/StatusNotifierWatcher", WATCHER)
assert watcher["IsStatusNotifierHostRegistered"]
print(json.dumps([describe(address) for address in watcher.get("RegisteredStatusNotifierItems", [])]))
