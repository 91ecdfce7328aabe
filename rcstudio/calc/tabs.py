"""The tabs of frames, portals and bridges, and their studies."""

from rcstudio.calc.bridge.studies import BRIDGE_TABS
from rcstudio.calc.bridge.studies import bridge_study as bridge_study
from rcstudio.calc.capacity.assessment import DIRECTIONS
from rcstudio.calc.frame import FrameResult
from rcstudio.calc.frame_checks import FrameChecks
from rcstudio.calc.frame_methods.registry import FRAME_METHODS
from rcstudio.calc.frame_methods.registry import frame_study as frame_study
from rcstudio.calc.methods.study import Study
from rcstudio.calc.portal.result import PortalResult
from rcstudio.calc.portal.studies import PORTAL_TABS
from rcstudio.calc.results import Results
from rcstudio.project.item import Item

TABS = {"frame": list(FRAME_METHODS), "portal": list(PORTAL_TABS), "bridge": list(BRIDGE_TABS)}


def portal_study(result: PortalResult, tab: str, topic: str) -> Study:
    return PORTAL_TABS[tab][1](result, topic)


def waiting_study(results: Results, chosen: Item, method: str) -> Study:
    result = FrameResult(chosen.name, results.project, waiting=True)
    return frame_study(result, chosen, method, 1, FrameChecks(result, results.project.sections, waiting=True))


def is_backwards(item: Item) -> bool:
    """Whether a row of a pushover is about that direction."""
    return item.topic.endswith(DIRECTIONS[-1.0].template)
