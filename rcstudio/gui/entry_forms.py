"""Which form suits a selected frame, portal, bridge or formula."""

from typing import Any

from rcstudio.gui.bridge.form import BridgeForm
from rcstudio.gui.document import Document
from rcstudio.gui.formulas.form import FormulaForm
from rcstudio.gui.frame.combinations_form import CombinationsForm
from rcstudio.gui.frame.design_forms import CapacityForm, DesignForm
from rcstudio.gui.frame.floors_form import FloorsForm
from rcstudio.gui.frame.frame_form import FrameForm, ModellingForm
from rcstudio.gui.frame.loads_form import LoadsForm
from rcstudio.gui.frame.moving_form import MovingForm
from rcstudio.gui.frame.parts_form import PartsForm
from rcstudio.gui.frame.site_forms import EarthquakeForm, WeatherForm
from rcstudio.gui.portal.form import PortalForm

_BY_KIND: dict[str, Any] = {"formula": FormulaForm, "portal": PortalForm, "bridge": BridgeForm}
_BY_TAB: dict[str, Any] = {
    "floors": FloorsForm,
    "earthquake": EarthquakeForm,
    "weather": WeatherForm,
    "combinations": CombinationsForm,
    "checks": DesignForm,
    "bars": DesignForm,
    "capacity": CapacityForm,
    "moving": MovingForm,
}


def form_for(document: Document) -> Any:
    chosen = document.selection
    if chosen.kind != "frame":
        return _BY_KIND[chosen.kind]
    if document.method != "frame":
        return _BY_TAB.get(document.method, ModellingForm)
    return PartsForm if chosen.nodes or chosen.members else LoadsForm if chosen.loads else FrameForm
