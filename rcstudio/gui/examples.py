"""The projects in `resources/examples`. The first is shown when the program starts without a file."""

from dataclasses import replace

from rcstudio.messages import Message
from rcstudio.paths import EXAMPLES
from rcstudio.project import files
from rcstudio.project.building import Floor
from rcstudio.project.model import Project

EXAMPLE_TITLES = {
    "office": Message("Three-storey office frame"),
    "school": Message("Three-storey school"),
    "office-10": Message("Ten-storey office"),
    "shapes": Message("Tee, circle and box sections"),
    "bridge-1931": Message("Pre-war T-girder and portal"),
    "goto": Message("Gotō's economic portal"),
    "t-girder": Message("Class-3 T-girder bridge"),
    "takami-1": Message("Takami's example 1: the steel needed"),
    "takami-2": Message("Takami's example 2: the stresses"),
}
_NAMES = {
    name.template: name
    for name in (
        Message("Mid-span"), Message("Beam end"), Message("Beam end + EQ"), Message("Foot"), Message("Foot + EQ"),
        Message("Head"), Message("Thrust"), Message("Ceiling"),
    )
}  # fmt: skip


def load_example(name: str) -> Project:
    """With its title, actions and finishes named in the user's language."""
    project = files.load(EXAMPLES / (name + files.SUFFIX))
    sections = {
        key: replace(section, actions={str(_NAMES.get(old, old)): each for old, each in section.actions.items()})
        for key, section in project.sections.items()
    }
    frames = {key: replace(frame, floors=tuple(map(_named, frame.floors))) for key, frame in project.frames.items()}
    return replace(project, title=str(EXAMPLE_TITLES[name]), sections=sections, frames=frames)


def _named(floor: Floor) -> Floor:
    return replace(
        floor, finishes=tuple(replace(each, name=str(_NAMES.get(each.name, each.name))) for each in floor.finishes)
    )
