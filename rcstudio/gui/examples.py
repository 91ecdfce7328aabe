"""The projects in `resources/examples`. The first is shown when the program starts without a file."""

from rcstudio.messages import Message

EXAMPLE_TITLES = {
    "office": Message("Three-storey office frame"),
    "shapes": Message("Tee, circle and box sections"),
    "bridge-1931": Message("Pre-war T-girder and portal"),
}
