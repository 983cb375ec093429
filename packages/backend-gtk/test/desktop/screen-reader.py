"""Prints what a screen reader finds in the one app on the bus, as JSON."""
import json
import pyatspi


def describe(node):
    return {
        "role": node.getRoleName(),
        "name": node.name,
        "focusable": node.getState().contains(pyatspi.STATE_FOCUSABLE),
        "children": [describe(child) for child in node if child is not None],
    }


print(json.dumps(describe(pyatspi.Registry.getDesktop(0)[0])))
