# Another program: a window of stripes, 40 px each, from which one thing after another can be dragged.
# Its argument is a JSON list of { files?, uris?, text?, moveOnly? }. It also owns the clipboard, once it is clicked.
import json
import sys

import gi

gi.require_version("Gdk", "4.0")
gi.require_version("Gtk", "4.0")
from gi.repository import Gdk, Gio, GLib, GObject, Gtk


def provider_of(offer):
    providers = []
    if "files" in offer:
        files = Gdk.FileList.new_from_list([Gio.File.new_for_path(path) for path in offer["files"]])
        providers.append(Gdk.ContentProvider.new_for_value(GObject.Value(Gdk.FileList, files)))
    if "uris" in offer:
        providers.append(Gdk.ContentProvider.new_for_bytes("text/uri-list", GLib.Bytes(offer["uris"].encode())))
    if "text" in offer:
        providers.append(Gdk.ContentProvider.new_for_value(GObject.Value(str, offer["text"])))
    return Gdk.ContentProvider.new_union(providers)


def say(line):
    print(line, flush=True)


def copy(*_):
    window.get_clipboard().set_content(provider_of({"text": "Größe 😀\nfrom elsewhere"}))
    say("copied")


Gtk.init()
stripes = Gtk.Box(orientation=Gtk.Orientation.VERTICAL)
for index, offer in enumerate(json.loads(sys.argv[1])):
    actions = Gdk.DragAction.MOVE | (0 if offer.get("moveOnly") else Gdk.DragAction.COPY)
    source = Gtk.DragSource(content=provider_of(offer), actions=actions)
    source.connect("drag-begin", lambda *_, index=index: say(f"began {index}"))
    source.connect("drag-end", lambda _source, _drag, delete, index=index: say(f"ended {index} delete={delete}"))
    stripe = Gtk.Label(label=str(index), width_request=120, height_request=40)
    stripe.add_controller(source)
    stripes.append(stripe)
button = Gtk.Button(label="Copy", height_request=40)
button.connect("clicked", copy)
stripes.append(button)
window = Gtk.Window(title="Source", child=stripes)
window.present()
GLib.MainLoop().run()
