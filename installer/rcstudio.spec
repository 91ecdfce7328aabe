# PyInstaller's recipe. Run it with installer/bundle.py.

import plistlib
import sys
from pathlib import Path

from PyInstaller.depend.bindepend import get_imports
from PyInstaller.utils.hooks import collect_data_files

sys.path.append(SPECPATH)
import app_icons
import contents
import notices
import trimming

work = Path(workpath)
app_icons.write(contents.CHECKOUT / "resources" / "icons" / "app.svg", work)

found = Analysis(
    [str(contents.INSTALLER / "launcher.py")],
    pathex=[str(contents.CHECKOUT)],
    hiddenimports=contents.own_modules(),
    datas=contents.data_files() + [file for name in contents.FONT_PACKAGES for file in collect_data_files(name)],
    excludes=[*trimming.UNUSED_MODULES, *contents.foreign_modules()],
)
# PyInstaller passes over a module that does not compile, and another copy of RC Studio may be installed.
sources = {name: Path(source) for name, source, _ in found.pure}
for name in contents.own_modules():
    if name not in sources or not sources[name].is_relative_to(contents.CHECKOUT):
        sys.exit(f"{name} was not taken from this checkout.")

files = trimming.trimmed(found.binaries + found.datas, lambda file: [name for name, _ in get_imports(file)])
notices_file = work / notices.FILE_NAME
notices_file.write_text(notices.text(Path(source) for _, source, kind in files if kind == "BINARY"), encoding="utf-8")
files.append((notices.FILE_NAME, str(notices_file), "DATA"))
modules = PYZ(found.pure)


def program(name, console):
    icon = str(work / "rcstudio.ico") if sys.platform == "win32" else None
    return EXE(modules, found.scripts, exclude_binaries=True, name=name, console=console, icon=icon, upx=False)


programs = [program("rcstudio", console=sys.platform != "darwin")]
if sys.platform == "win32":
    # A Windows program either opens a console or cannot print.
    programs.append(program("RC Studio", console=False))
folder = COLLECT(*programs, files, name="rcstudio", upx=False)

if sys.platform == "darwin":
    BUNDLE(
        folder,
        name="RC Studio.app",
        icon=str(work / "rcstudio.icns"),
        bundle_identifier="rcstudio",
        version=contents.version(),
        info_plist=plistlib.loads((contents.INSTALLER / "macos" / "Info.plist").read_bytes()),
    )
