"""The strip under the figure: a method's headline results, and its designs to apply."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QLabel, QWidget

from rcstudio.calc.methods.curvature import POINTS
from rcstudio.calc.methods.study import Study
from rcstudio.gui.document import Document
from rcstudio.gui.fields import commit_typing
from rcstudio.gui.theme import scaled
from rcstudio.gui.view import refusals_shown
from rcstudio.gui.widgets import LabelHolder, named, plain_tip, row, slider, tool_button
from rcstudio.messages import Message, tr
from rcstudio.project.notation import bars_text

_MOST_PROPOSALS = 3
_BETWEEN = "     "


class _Words(QLabel):
    """Two lines, broken between findings. What is left over is in the tool tip."""

    def __init__(self) -> None:
        super().__init__()
        self._findings: list[str] = []
        self.setTextFormat(Qt.TextFormat.PlainText)

    def show_findings(self, findings: list[str]) -> None:
        self._findings, metrics, room = findings, self.fontMetrics(), self.width()
        self.setToolTip(plain_tip("\n".join(findings)))
        count = len(findings)
        while count > 1 and metrics.horizontalAdvance(_BETWEEN.join(findings[:count])) > room:
            count -= 1
        first, second = _BETWEEN.join(findings[:count]), _BETWEEN.join(findings[count:])
        # One long sentence may have both lines.
        self.setWordWrap(not second)
        if second:
            self.setText(
                "\n".join(metrics.elidedText(line, Qt.TextElideMode.ElideRight, room) for line in (first, second))
            )
        else:
            self.setText(metrics.elidedText(first, Qt.TextElideMode.ElideRight, round(1.8 * room)))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.show_findings(self._findings)


class Findings(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.words = named("findings", _Words())
        self._progress = named("progress", slider())
        self._progress.setAccessibleName(tr("Along the curve"))
        self._progress.setToolTip(self._progress.accessibleName())
        self._progress.setFixedWidth(scaled(190))
        self._progress.valueChanged.connect(lambda step: document.set_progress(step / max(self._progress.maximum(), 1)))
        self._buttons = [
            named(f"apply {index}", tool_button("", partial(self._apply, index), with_text=True))
            for index in range(_MOST_PROPOSALS)
        ]
        working = named(
            "show working", tool_button(tr("Working"), document.working_wanted.emit, "working", with_text=True)
        )
        self._play = named("play", tool_button(tr("Play to Failure"), document.play_wanted.emit, "play"))
        line = row(LabelHolder(self.words), self._play, self._progress, *self._buttons, working)
        line.setStretch(0, 1)
        line.setContentsMargins(8, 0, 4, 0)
        self.setLayout(line)
        # Fixed, so that the figure keeps still as the words change.
        self.setFixedHeight(2 * self.fontMetrics().lineSpacing() + 2)

    def show_study(self, study: Study) -> None:
        units = self._document.units
        self.words.show_findings([each.text(units) for each in study.summary])
        last = (POINTS if study.path is not None else study.steps) - 1
        self._progress.setVisible(last > 0)
        self._play.setVisible(last > 0)
        self._progress.blockSignals(True)
        self._progress.setMaximum(max(last, 1))
        self._progress.setValue(round(self._document.progress * last))
        self._progress.blockSignals(False)
        for index, button in enumerate(self._buttons):
            button.setVisible(index < len(study.proposals))
            if index < len(study.proposals):
                button.defaultAction().setText(study.proposals[index].title.text(units))

    def _apply(self, index: int) -> None:
        document = self._document
        if commit_typing() and (study := document.study) and index < len(study.proposals):
            with refusals_shown(document):
                old, section = document.section, study.proposals[index].make()
                document.apply(Message("Apply Design"), document.with_section(section), document.selection.whole())
                bars = " / ".join(bars_text(layer.bars) for layer in section.layers)
                if section.layers != old.layers:
                    document.hinted.emit(tr("The bars, from the top down, are now {bars}.", bars=bars))
                elif section == old:
                    document.hinted.emit(tr("The section is already so."))
