"""What is left out of the bundle, though PyInstaller finds it."""

import posixpath
import re
from collections.abc import Callable, Iterable, Sequence
from pathlib import PurePath

Entry = tuple[str, str, str]  # as PyInstaller lists a file: place in the bundle, source, kind

# pyqtgraph imports QtOpenGL, QtOpenGLWidgets and QtTest, so those stay.
_QT = "Concurrent DBus Designer Help Network PrintSupport Qml Quick QuickWidgets Sql SvgWidgets UiTools Xml"
_SCIPY = (
    "cluster constants datasets differentiate fft fftpack integrate interpolate io ndimage odr optimize signal "
    "spatial special stats"
)
UNUSED_MODULES = (
    *(f"PySide6.Qt{name}" for name in _QT.split()),
    *(f"scipy.{name}" for name in _SCIPY.split()),
    "ezdxf.addons",
    "pyqtgraph.examples",
    "pyqtgraph.opengl",
    "curses",
    "lib2to3",
    "pydoc_data",
    "readline",
    "sqlite3",
    "ssl",
    "_ssl",
    "tkinter",
)
# Qt's plugins to keep, by folder. The commands draw with `offscreen`; Japanese input on Linux needs `ibus`.
_PLUGINS = {
    "iconengines": "qsvgicon",
    "imageformats": "qsvg|qico|qicns|qjpeg",
    "platforminputcontexts": "compose.*|ibus.*",
    "platforms": "qxcb|qwayland.*|qwindows|qcocoa|qoffscreen",
    "platformthemes": "qxdgdesktopportal",
    "styles": ".*",
    "wayland-decoration-client": ".*",
    "wayland-shell-integration": "xdg-shell",
}
_UNUSED_FILES = re.compile(
    r"PySide6/(Qt/)?translations/(?!qtbase_ja\.qm$)|PySide6/opengl32sw\.dll|pyqtgraph/icons/peegee/"
    r"|(?!rcstudio/).*(/tests/|\.(pyi|pxd|pyx|h|c)$)"
)
# `strip` breaks a library that was patched for its wheel, as numpy's and scipy's are.
_STRIPPED = re.compile(r"(libpython|python[\d.]+/lib-dynload/|typst/|ezdxf/|fontTools/).*\.so[\d.]*")


def _place(entry: Entry) -> str:
    return PurePath(entry[0]).as_posix()


def is_wanted(place: str) -> bool:
    if plugin := re.fullmatch(r"PySide6/(?:Qt/)?plugins/([^/]+)/(?:lib)?([^/]+)\.\w+", place):
        return bool(re.fullmatch(_PLUGINS.get(plugin[1], ""), plugin[2]))
    return not _UNUSED_FILES.match(place)


def can_be_stripped(place: str) -> bool:
    return bool(_STRIPPED.fullmatch(place))


def trimmed(entries: Sequence[Entry], linked_by: Callable[[str], Iterable[str]]) -> list[Entry]:
    """Without the unwanted files, the libraries that only they need, and the links to either.

    `linked_by` gives the libraries that a binary file links to.
    """
    binaries = [each for each in entries if each[2] in ("BINARY", "EXTENSION")]
    needs = {each: {PurePath(name).name.lower() for name in linked_by(each[1])} for each in binaries}

    def reached(start: Iterable[Entry]) -> set[Entry]:
        found, new = set[Entry](), set(start)
        while new:
            found |= new
            names = {name for each in new for name in needs.get(each, ())}
            new = {each for each in binaries if PurePath(each[0]).name.lower() in names} - found
        return found

    suspects = reached(each for each in entries if not is_wanted(_place(each)))
    gone = {_place(each) for each in suspects - reached(set(binaries) - suspects)}
    # On macOS a Qt library is a folder, which cannot be signed without its binary.
    frameworks = tuple(place[: found.end()] for place in gone if (found := re.search(r"\.framework/", place)))

    def is_gone(entry: Entry) -> bool:
        places = [_place(entry)]
        if entry[2] == "SYMLINK":
            places.append(posixpath.normpath(posixpath.join(posixpath.dirname(places[0]), entry[1])))
        return any(place in gone or place.startswith(frameworks) for place in places)

    return [each for each in entries if not is_gone(each)]
