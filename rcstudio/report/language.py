"""The translations, for use with or without a window."""

import functools
from collections.abc import Callable

from PySide6.QtCore import QLocale, QTranslator

from rcstudio.paths import TRANSLATIONS


def system_language() -> str:
    return "ja" if next(iter(QLocale.system().uiLanguages()), "").startswith("ja") else "en"


@functools.cache
def lookup_for(language: str) -> Callable[[str], str]:
    translator = QTranslator()
    if language == "en" or not translator.load(f"rcstudio_{language}", str(TRANSLATIONS)):
        return str
    return functools.cache(lambda text: translator.translate("rcstudio", text) or text)
