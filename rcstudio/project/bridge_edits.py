"""New bridges, with sections typical of their day."""

from dataclasses import replace

from rcstudio.project.bridges import Bridge, BridgeKind
from rcstudio.project.edits import with_section
from rcstudio.project.model import BarGroup, Layer, Project, Rectangle, Role, Section, Stirrups, Tee
from rcstudio.project.names import free_name
from rcstudio.rules.bars import round_bar
from rcstudio.units import KGF_CM2


def _section(shape: Rectangle | Tee, role: Role, cover: float, *layers: tuple[float, int, float]) -> Section:
    bars = tuple(Layer(depth, (BarGroup(count, round_bar(size)),)) for depth, count, size in layers)
    return Section(shape, role, Fc=round(135 * KGF_CM2, 7), steel="SR235", layers=bars, cover=cover)


_GIRDER = _section(Tee(400.0, 900.0, 1800.0, 170.0), "beam", 30.0, (55.0, 2, 25), (780.0, 5, 25), (845.0, 5, 25))
_TYPICAL: dict[BridgeKind, dict[str, tuple[str, Section]]] = {
    "girder": {
        "section": ("G1", replace(_GIRDER, stirrups=Stirrups(2, round_bar(12), 100.0))),
        "deck": ("S1", _section(Rectangle(1000.0, 170.0), "beam", 20.0, (27.0, 10, 13), (143.0, 10, 13))),
    },
    "slab": {"section": ("S1", _section(Rectangle(1000.0, 450.0), "beam", 30.0, (40.0, 4, 16), (409.0, 10, 22)))},
    "portal": {
        "section": ("S1", _section(Rectangle(1000.0, 400.0), "beam", 30.0, (40.0, 10, 19), (360.0, 10, 19))),
        "leg": ("W1", _section(Rectangle(1000.0, 450.0), "column", 30.0, (40.0, 10, 19), (410.0, 10, 19))),
    },
}


def with_kind(project: Project, name: str, kind: BridgeKind) -> Project:
    """A bridge of that name is made if there is none. Sections that the kind needs are added."""
    old = project.bridges.get(name)
    if not (project.sections or project.frames):
        project = replace(project, basis="1931")  # or its sections would be held to today's detailing rules
    bridge = old or Bridge(kind, (9000.0 if kind == "girder" else 6000.0,), 5500.0, "")
    for key, (stem, section) in _TYPICAL[kind].items():
        own = project.sections.get(getattr(bridge, key) or "")
        if not own or (key == "section" and type(own.shape) is not type(section.shape)):
            same = next((name for name, each in project.sections.items() if each == section), None)
            title = same or free_name(stem, project.sections)
            project, bridge = with_section(project, title, section), replace(bridge, **{key: title})  # type: ignore[arg-type]
    return replace(project, bridges={**project.bridges, name: replace(bridge, kind=kind)})
