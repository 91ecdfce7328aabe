"""The bundle's third-party notices, from the metadata and licence files of what is installed."""

import json
import os
import platform
import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from importlib import metadata
from pathlib import Path

from contents import dependencies, version

FILE_NAME = "THIRD-PARTY-NOTICES.txt"
LICENCES = Path(os.environ.get("RCSTUDIO_LICENCES", "/usr/share/common-licenses"))
_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice|authors", re.IGNORECASE)
_QT_WHEELS = ("pyside6_essentials", "shiboken6")
_QT_NOTE = """\
RC Studio uses Qt and Qt for Python (PySide6, Shiboken6) under the GNU Lesser General Public License, version 3.
Copyright (C) The Qt Company Ltd. and other contributors.
They are unmodified shared libraries, in the bundle's PySide6 and shiboken6 folders. You may replace them with
compatible versions. The Qt Project publishes their source, which holds the notices of the code that Qt includes."""
_TYPST_FONTS = """\
--- Fonts inside Typst, each of which carries its own notice ---
Libertinus Serif (The Libertinus Project Authors): SIL Open Font License
New Computer Modern (Antonis Tsolomitis): GUST Font License; in part GPL 3 or later with font exceptions
DejaVu Sans Mono (Bitstream, Inc. and others): Bitstream Vera Fonts licence"""


class MissingLicence(Exception):
    """Something would be bundled without its licence."""


@dataclass(frozen=True)
class Notice:
    title: str
    licence: str
    text: str


def _read(file: Path) -> str:
    return file.read_text(encoding="utf-8", errors="replace").strip()


def _licence_name(distribution: metadata.Distribution) -> str:
    fields = distribution.metadata
    stated = [*(fields.get_all("License-Expression") or []), *(fields.get_all("License") or [])]
    classified = [each.split(" :: ")[-1] for each in fields.get_all("Classifier") or [] if each.startswith("License")]
    # Some give the whole text in place of a name.
    return next((each for each in stated if "\n" not in each), ", ".join(classified) or "see its text")


def _compiled_in(distribution: metadata.Distribution) -> Iterator[str]:
    """The parts of a compiled wheel, such as Typst's crates, from its CycloneDX bill of materials."""
    for file in distribution.files or []:
        if file.name.endswith(".cyclonedx.json"):
            for part in json.loads(file.read_text()).get("components", []):
                terms = [each.get("expression") or each["license"].get("id", "") for each in part.get("licenses", [])]
                author = f" ({part['author']})" if part.get("author") else ""
                yield f"{part['name']} {part.get('version', '')}{author}: {', '.join(terms)}"


def of_distribution(distribution: metadata.Distribution) -> Notice:
    fields = distribution.metadata
    links = [*(fields.get_all("Home-page") or []), *(fields.get_all("Project-URL") or [])]
    texts = [
        f"--- {file} ---\n{_read(Path(file.locate()))}"
        for file in distribution.files or []
        if _LICENCE_FILE.search(file.name) and file.suffix not in (".py", ".pyc", ".pyi")
    ]
    if distribution.name.lower().replace("-", "_") in _QT_WHEELS:
        texts.append("The licence is under Qt, above.")  # the wheels do not carry it
    if not texts:
        raise MissingLicence(f"{distribution.name} has no licence file.")
    if distribution.name == "typst":
        texts.append(_TYPST_FONTS)
    if parts := list(_compiled_in(distribution)):
        texts.append("\n".join(["--- Built from ---", *parts]))
    title = f"{distribution.name} {distribution.version}"
    return Notice(title, _licence_name(distribution), "\n\n".join(["\n".join(links), *texts]).strip())


def _python() -> Notice:
    for folder in (sysconfig.get_path("stdlib"), sys.base_prefix):
        if (file := Path(folder) / "LICENSE.txt").is_file():
            return Notice(f"Python {platform.python_version()}", "PSF-2.0", _read(file))
    raise MissingLicence("This Python has no LICENSE.txt.")


def _qt() -> Notice:
    files = [LICENCES / name for name in ("LGPL-3", "GPL-3")]
    if not all(file.is_file() for file in files):
        raise MissingLicence("Qt's wheels lack its licence. Set RCSTUDIO_LICENCES to a folder with LGPL-3 and GPL-3.")
    texts = list(map(_read, files))
    return Notice(f"Qt {metadata.version('PySide6_Essentials')}", "LGPL-3.0-only", "\n\n".join([_QT_NOTE, *texts]))


def _debian_package(library: Path) -> str | None:
    if not shutil.which("dpkg"):
        return None
    real = str(library.resolve())
    # dpkg knows a file under /lib or under /usr/lib, though they are one folder.
    found = subprocess.run(["dpkg", "--search", real, real.removeprefix("/usr")], capture_output=True, text=True)
    return next(iter(re.findall(r"^([\w.+-]+):", found.stdout, re.MULTILINE)), None)


def of_system(libraries: Iterable[Path]) -> list[Notice]:
    """Libraries taken from the building machine. Only dpkg can be asked for their licences."""
    names: dict[str | None, list[str]] = {}
    for library in sorted(libraries):
        names.setdefault(_debian_package(library), []).append(library.name)
    notices, cited = [], set()
    for package, files in names.items():
        if package and (file := Path("/usr/share/doc") / package / "copyright").is_file():
            notices.append(Notice(f"{package} ({', '.join(files)})", "see its text", _read(file)))
            cited |= set(re.findall(r"/usr/share/common-licenses/[\w.-]*\w", notices[-1].text))
        else:
            print(f"WARNING: no licence found for {', '.join(files)}", file=sys.stderr)
            notices.append(Notice(", ".join(files), "not found", "From the system on which this bundle was built."))
    common = sorted({file.resolve() for file in map(Path, cited) if file.is_file()})
    return notices + [Notice(file.name, "cited by the system's libraries", _read(file)) for file in common]


def text(binaries: Iterable[Path] = ()) -> str:
    """`binaries` are the sources of the bundle's shared libraries."""
    covered = [Path(sysconfig.get_path(name)).resolve() for name in ("platlib", "purelib", "stdlib")]
    system = [
        file
        for file in binaries
        if "python" not in file.name.lower() and not any(map(file.resolve().is_relative_to, covered))
    ]
    # PyInstaller's bootloader is the executable.
    distributions = [*dependencies(), *metadata.distributions(name="pyinstaller")]
    notices = [_python(), _qt(), *map(of_distribution, distributions), *of_system(system)]
    lines = [f"RC Studio {version()} includes the following software and fonts.", ""]
    lines += [f"{each.title}: {each.licence}" for each in notices]
    for each in notices:
        lines += ["", "=" * 79, each.title, "=" * 79, "", each.text]
    return "\n".join(lines) + "\n"
