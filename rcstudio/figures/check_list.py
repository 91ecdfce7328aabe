"""Checks in two columns, each with its ratio as a bar and its verdict."""

import math

from PySide6.QtCore import QRectF

from rcstudio.calc.charts import Colour
from rcstudio.calc.checks import Verdict, ratio_text
from rcstudio.calc.scenes import CheckList
from rcstudio.calc.words import VERDICTS
from rcstudio.figures.portal_outline import Handle
from rcstudio.figures.sketch import LEFT, RIGHT, Sketch
from rcstudio.figures.style import Style

_COLUMNS, _MARGIN = 2, 6.0
_BAR, _WORDS = 60.0, 62.0
_COLOURS: dict[Verdict, Colour] = {Verdict.OK: "ok", Verdict.NG: "ng", Verdict.NOT_CHECKED: "faint"}


def _rows(scene: CheckList) -> int:
    return max(math.ceil(len(scene.checks) / _COLUMNS), 1)


def list_height(scene: CheckList, style: Style) -> int:
    return math.ceil(_rows(scene) * (style.line_height + 2) + 2 * _MARGIN)


def draw_check_list(sketch: Sketch, scene: CheckList) -> list[Handle]:
    """Each handle's key is the topic of its check."""
    page, style, rows = sketch.page.adjusted(_MARGIN, _MARGIN, -_MARGIN, -_MARGIN), sketch.style, _rows(scene)
    width, height, handles = page.width() / _COLUMNS, min(page.height() / rows, 2 * style.line_height), []
    for index, check in enumerate(scene.checks):
        area = QRectF(page.left() + index // rows * width, page.top() + index % rows * height, width - 16, height)
        y, colour, chosen = area.center().y(), _COLOURS[check.verdict], check.item.topic == scene.topic
        words = str(VERDICTS[check.verdict])
        if check.ratio is not None:
            words, bar = f"{ratio_text(check.ratio)}  {words}", QRectF(area.right() - _WORDS - _BAR, y - 4, _BAR, 8)
            sketch.painter.fillRect(bar, style.colour("grid"))
            sketch.painter.fillRect(bar.adjusted(0, 0, _BAR * (min(check.ratio, 1) - 1), 0), style.colour(colour))
        sketch.label(words, complex(area.right(), y), [LEFT], colour, bold=check.verdict is Verdict.NG)
        sketch.label(check.title.text(sketch.units), complex(area.left(), y), [RIGHT], bold=chosen)
        if chosen:
            sketch.use(None, "selection").drawRoundedRect(area, 3, 3)
        handles.append(Handle(check.item.topic, area, 0))
    return handles
