"""Build a self-contained RC Studio for this platform, in dist/. Needs the `bundle` extra."""

import argparse
import os
import shutil
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import notices
import trimming
from contents import CHECKOUT, INSTALLER

_BUILD = CHECKOUT / "build"
_DIST = CHECKOUT / "dist"


def megabytes(folder: Path) -> float:
    return sum(file.lstat().st_size for file in folder.rglob("*") if not file.is_dir()) / 1e6


def _freeze() -> bool:
    spec = INSTALLER / "rcstudio.spec"
    command = [sys.executable, "-m", "PyInstaller", "--noconfirm", "--log-level=WARN", str(spec)]
    command += [f"--workpath={_BUILD}", f"--distpath={_DIST}"]
    # A cached analysis would miss a module or a data file that is new.
    shutil.rmtree(_BUILD / spec.stem, ignore_errors=True)
    return subprocess.run(command, cwd=CHECKOUT, env={**os.environ, "PYTHONPATH": str(CHECKOUT)}).returncode == 0


def _finish_linux(bundle: Path) -> None:
    internal, desktop = bundle / "_internal", bundle / "desktop"
    libraries = [file for file in internal.rglob("*") if trimming.can_be_stripped(str(file.relative_to(internal)))]
    subprocess.run(["strip", "--strip-unneeded", *libraries], check=True)
    desktop.mkdir()
    for name in ("rcstudio.desktop", "rcstudio.xml"):
        shutil.copy(INSTALLER / "linux" / name, desktop)
    for name in ("rcstudio.svg", "rcstudio.png"):
        shutil.copy(_BUILD / "rcstudio" / name, desktop)
    Path(shutil.copy(INSTALLER / "linux" / "install.sh", bundle)).chmod(0o755)


def main() -> int:
    argparse.ArgumentParser(description=__doc__).parse_args()
    if not find_spec("PyInstaller"):
        sys.exit('PyInstaller is missing. Install it with: python -m pip install ".[bundle]"')
    if sys.platform == "linux" and not all(map(shutil.which, ("objdump", "strip"))):
        sys.exit("objdump and strip are needed. Install the binutils package.")
    if not _freeze():
        return 1
    # The signed .app must not be changed afterwards. Its notices are in Contents/Resources.
    bundle = _DIST / ("RC Studio.app" if sys.platform == "darwin" else "rcstudio")
    if sys.platform != "darwin":
        shutil.copy(bundle / "_internal" / notices.FILE_NAME, bundle)
    if sys.platform == "linux":
        _finish_linux(bundle)
    print(f"{bundle}: {megabytes(bundle):.0f} MB")
    return 0


if __name__ == "__main__":
    sys.exit(main())
