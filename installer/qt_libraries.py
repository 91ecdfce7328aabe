"""The system libraries that Qt needs on Linux: find the missing ones, then install them or say how."""

import os
import platform
import re
import shutil
import subprocess
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from environment import SetupError, as_typed, run_step, say, succeeds

# Library: (package for apt, package for pacman). dnf and zypper look a library up by its own name.
_PACKAGES = {
    "libEGL.so.1": ("libegl1", "libglvnd"),
    "libGL.so.1": ("libgl1", "libglvnd"),
    "libOpenGL.so.0": ("libopengl0", "libglvnd"),
    "libX11-xcb.so.1": ("libx11-xcb1", "libx11"),
    "libX11.so.6": ("libx11-6", "libx11"),
    "libdbus-1.so.3": ("libdbus-1-3", "dbus"),
    "libfontconfig.so.1": ("libfontconfig1", "fontconfig"),
    "libfreetype.so.6": ("libfreetype6", "freetype2"),
    "libglib-2.0.so.0": ("libglib2.0-0", "glib2"),
    "libgthread-2.0.so.0": ("libglib2.0-0", "glib2"),
    "libstdc++.so.6": ("libstdc++6", "gcc-libs"),
    "libwayland-client.so.0": ("libwayland-client0", "wayland"),
    "libwayland-cursor.so.0": ("libwayland-cursor0", "wayland"),
    "libxcb-cursor.so.0": ("libxcb-cursor0", "xcb-util-cursor"),
    "libxcb-icccm.so.4": ("libxcb-icccm4", "xcb-util-wm"),
    "libxcb-image.so.0": ("libxcb-image0", "xcb-util-image"),
    "libxcb-keysyms.so.1": ("libxcb-keysyms1", "xcb-util-keysyms"),
    "libxcb-randr.so.0": ("libxcb-randr0", "libxcb"),
    "libxcb-render-util.so.0": ("libxcb-render-util0", "xcb-util-renderutil"),
    "libxcb-render.so.0": ("libxcb-render0", "libxcb"),
    "libxcb-shape.so.0": ("libxcb-shape0", "libxcb"),
    "libxcb-shm.so.0": ("libxcb-shm0", "libxcb"),
    "libxcb-sync.so.1": ("libxcb-sync1", "libxcb"),
    "libxcb-util.so.1": ("libxcb-util1", "xcb-util"),
    "libxcb-xfixes.so.0": ("libxcb-xfixes0", "libxcb"),
    "libxcb-xkb.so.1": ("libxcb-xkb1", "libxcb"),
    "libxcb.so.1": ("libxcb1", "libxcb"),
    "libxkbcommon-x11.so.0": ("libxkbcommon-x11-0", "libxkbcommon-x11"),
    "libxkbcommon.so.0": ("libxkbcommon0", "libxkbcommon"),
    "libz.so.1": ("zlib1g", "zlib"),
    "libzstd.so.1": ("libzstd1", "zstd"),
}
_MANAGERS = {"debian": "apt-get", "ubuntu": "apt-get", "fedora": "dnf", "suse": "zypper", "arch": "pacman"}


def missing_libraries(pyside: Path, plugin: str) -> list[str]:
    """What the loader cannot find for Qt's widgets and one platform plugin."""
    patterns = ("QtGui.*so", "QtWidgets.*so", f"Qt/plugins/platforms/libq{plugin}.so")
    files = [str(file) for pattern in patterns for file in pyside.glob(pattern)]
    if not files or not shutil.which("ldd"):
        return []
    listing = subprocess.run(["ldd", *files], capture_output=True, env={**os.environ, "LC_ALL": "C"}).stdout
    return sorted(set(re.findall(r"(\S+) => not found", os.fsdecode(listing))))


def package_manager() -> str | None:
    # The distribution's own comes first: Fedora packages apt, and Debian has a game called pacman.
    family: list[str] = []
    with suppress(OSError):
        release = platform.freedesktop_os_release()
        family = [release["ID"], *release.get("ID_LIKE", "").split()]
    native = [_MANAGERS[name] for name in family if name in _MANAGERS]
    return next(filter(shutil.which, [*native, *_MANAGERS.values()]), None)


def install_commands(manager: str | None, libraries: Sequence[str]) -> list[list[str]]:
    """To be run as root, in order. Empty if no package is known for any of the libraries."""
    known = [_PACKAGES[library] for library in libraries if library in _PACKAGES]
    provides = [f"{library}()(64bit)" for library in libraries]
    if manager == "apt-get" and known:
        packages = sorted({apt for apt, _ in known})
        return [["apt-get", "update"], ["apt-get", "install", "-y", "--no-install-recommends", *packages]]
    if manager == "pacman" and known:
        return [["pacman", "-S", "--needed", "--noconfirm", *sorted({pacman for _, pacman in known})]]
    if manager in ("dnf", "zypper"):
        return [[manager, "install", "-y", *provides]]
    return []


def _is_root() -> bool:
    return sys.platform != "win32" and os.geteuid() == 0


def _install_if_allowed(commands: Sequence[Sequence[str]]) -> None:
    if not commands or not (_is_root() or succeeds(["sudo", "-n", "true"])):
        return
    prefix = [] if _is_root() else ["sudo", "-n"]
    for command in commands:
        say(f"Installing system libraries for Qt: {as_typed([*prefix, *command])}")
        # A failure is not final: `apt-get update` fails when any one source is out of reach.
        run_step([*prefix, "env", "DEBIAN_FRONTEND=noninteractive", *command])


def _remedy(manager: str | None, libraries: Sequence[str]) -> str:
    lines = [f"Qt needs system libraries that are missing here: {', '.join(libraries)}"]
    commands = install_commands(manager, libraries)
    if not commands:
        return f"{lines[0]}\nInstall the packages that hold them, then start again."
    prefix = ["sudo"] if not _is_root() and shutil.which("sudo") else []
    lines.append(f"Install them{'' if prefix else ' as root'}, then start again:")
    lines += [f"    {as_typed([*prefix, *command])}" for command in commands]
    return "\n".join(lines)


def provide(pyside: Path, plugins: Sequence[str]) -> None:
    """See that at least one of the platform plugins can load. If none can, complete the first."""
    if not plugins or not all(missing_libraries(pyside, plugin) for plugin in plugins):
        return
    manager = package_manager()
    _install_if_allowed(install_commands(manager, missing_libraries(pyside, plugins[0])))
    if still_missing := missing_libraries(pyside, plugins[0]):
        raise SetupError(_remedy(manager, still_missing))
