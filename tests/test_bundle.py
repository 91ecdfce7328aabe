"""The parts of installer/bundle.py. installer/check_bundle.py checks a built bundle."""

import ast
import os
import plistlib
import shutil
import struct
import subprocess
import sys
from importlib import metadata
from pathlib import Path

import pytest
from PySide6.QtGui import QImage, QImageReader

INSTALLER = Path(__file__).resolve().parent.parent / "installer"
sys.path.insert(0, str(INSTALLER))

import app_icons  # noqa: E402
import contents  # noqa: E402
import notices  # noqa: E402
import trimming  # noqa: E402

ICON = contents.CHECKOUT / "resources" / "icons" / "app.svg"


def imported_names():
    for file in (contents.CHECKOUT / "rcstudio").rglob("*.py"):
        for node in ast.walk(ast.parse(file.read_bytes())):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                yield from (f"{node.module}.{alias.name}" for alias in node.names)


def test_nothing_that_the_program_imports_is_left_out():
    left_out = tuple(f"{name}." for name in (*trimming.UNUSED_MODULES, *contents.foreign_modules()))
    assert "pytest." in left_out
    assert [name for name in imported_names() if f"{name}.".startswith(left_out)] == []


def test_the_data_goes_where_the_package_looks():
    places = {f"{folder}/{Path(file).name}" for file, folder in contents.data_files()}
    wanted = ("resources/typst/report.typ", "translations/rcstudio_ja.qm", "docs/install.md")
    assert {f"rcstudio/{each}" for each in wanted} <= places
    assert all(map(trimming.is_wanted, places))
    assert not [each for each in places if each.endswith((".py", ".ts"))]


@pytest.mark.parametrize(
    ("place", "wanted"),
    [
        ("PySide6/Qt/plugins/platforms/libqoffscreen.so", True),
        ("PySide6/plugins/platforms/qoffscreen.dll", True),
        ("PySide6/plugins/platforms/qwindows.dll", True),
        ("PySide6/Qt/plugins/platforms/libqcocoa.dylib", True),
        ("PySide6/Qt/plugins/platforminputcontexts/libibusplatforminputcontextplugin.so", True),
        ("PySide6/Qt/translations/qtbase_ja.qm", True),
        ("PySide6/Qt/plugins/platforms/libqvnc.so", False),
        ("PySide6/Qt/plugins/tls/libqopensslbackend.so", False),
        ("PySide6/translations/qtbase_de.qm", False),
    ],
)
def test_which_of_qts_files_stay(place, wanted):
    assert trimming.is_wanted(place) is wanted


def test_a_library_goes_with_the_last_file_that_needs_it():
    needs = {
        "PySide6/Qt/plugins/platforms/libqxcb.so": ["libGui.so"],
        "PySide6/Qt/plugins/platforms/libqvnc.so": ["libGui.so", "libNetwork.so"],
        "PySide6/Qt/lib/libGui.so": [],
        "PySide6/Qt/lib/libNetwork.so": ["libkrb5.so"],
        "libkrb5.so": [],
    }
    entries = [(place, place, "BINARY") for place in needs]
    entries += [(name, f"PySide6/Qt/lib/{name}", "SYMLINK") for name in ("libGui.so", "libNetwork.so")]
    kept = [place for place, _, _ in trimming.trimmed(entries, needs.__getitem__)]
    assert kept == ["PySide6/Qt/plugins/platforms/libqxcb.so", "PySide6/Qt/lib/libGui.so", "libGui.so"]


def test_the_icons_can_be_read(qapp, tmp_path):
    app_icons.write(ICON, tmp_path)
    assert QImage(str(tmp_path / "rcstudio.png")).pixelColor(128, 128).name() == "#ffffff"
    for suffix, largest in (("ico", 256), ("icns", 1024)):
        reader = QImageReader(str(tmp_path / f"rcstudio.{suffix}"))
        assert max(reader.read().width() for index in range(6) if reader.jumpToImage(index)) == largest
    icns = (tmp_path / "rcstudio.icns").read_bytes()
    assert struct.unpack(">4sI", icns[:8]) == (b"icns", len(icns))


@pytest.mark.skipif(not (notices.LICENCES / "LGPL-3").is_file(), reason="this system has no text of the LGPL")
def test_the_notices_cover_python_qt_the_fonts_and_indirect_dependencies():
    text = notices.text()
    for words in ("PYTHON SOFTWARE FOUNDATION", "GNU LESSER GENERAL PUBLIC", "SIL OPEN FONT LICENSE", "\nmpmath "):
        assert words in text
    assert "\npytest " not in text


def test_a_distribution_without_a_licence_stops_the_build(tmp_path):
    (tmp_path / "METADATA").write_text("Name: bare\nVersion: 1\n")
    with pytest.raises(notices.MissingLicence, match="bare"):
        notices.of_distribution(metadata.Distribution.at(tmp_path))


def test_macos_opens_the_type_that_it_declares():
    keys = plistlib.loads((INSTALLER / "macos" / "Info.plist").read_bytes())
    (declared,), (opened,) = keys["UTExportedTypeDeclarations"], keys["CFBundleDocumentTypes"]
    assert opened["LSItemContentTypes"] == [declared["UTTypeIdentifier"]]
    assert declared["UTTypeTagSpecification"]["public.filename-extension"] == ["rcstudio"]


@pytest.mark.skipif(sys.platform != "linux", reason="the script is for Linux")
def test_the_linux_association_is_made_and_removed(qapp, tmp_path):
    bundle, data = tmp_path / "設計 $tools", tmp_path / "data"
    app_icons.write(ICON, shutil.copytree(INSTALLER / "linux", bundle / "desktop"))
    script = ["sh", shutil.copy(INSTALLER / "linux" / "install.sh", bundle)]
    variables = {"PATH": os.environ["PATH"], "HOME": str(tmp_path), "XDG_DATA_HOME": str(data)}

    subprocess.run(script, env=variables, check=True)
    entry = (data / "applications" / "rcstudio.desktop").read_text(encoding="utf-8").splitlines()
    assert [line for line in entry if line.startswith("Exec")] == [rf'Exec="{tmp_path}/設計 \\$tools/rcstudio" %f']
    assert (data / "mime" / "packages" / "rcstudio.xml").is_file()

    subprocess.run([*script, "--uninstall"], env=variables, check=True)
    assert not list(data.rglob("*rcstudio*"))
