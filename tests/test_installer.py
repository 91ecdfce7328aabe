"""installer/start.py, with every program that it would run replaced by `Machine`."""

import ast
import os
import platform
import shutil
import site
import subprocess
import sys
from pathlib import Path

import pytest

INSTALLER = Path(__file__).resolve().parent.parent / "installer"
sys.path.insert(0, str(INSTALLER))

import environment  # noqa: E402
import qt_libraries  # noqa: E402
import start  # noqa: E402

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="system libraries are checked only on Linux")


class Machine:
    """Stands in for venv, pip, ldd, sudo and the package manager, and records what they are asked."""

    def __init__(self, checkout):
        self.checkout = checkout
        self.programs = {"ldd", "sudo", "apt-get"}
        self.distribution = {"ID": "debian"}
        self.root = False
        self.passwordless = False
        self.missing = {}  # file name of a Qt library: the libraries it cannot find
        self.pip = "works"
        self.packages_install = True
        self.broken = False
        self.steps = []
        self.launched = None

    @property
    def venv(self):
        return environment.Environment(self.checkout)

    def start(self, *arguments):
        self.steps, self.launched = [], None
        start.CHECKOUT = self.checkout
        return start.main(list(arguments))

    def hand_over(self, command, variables):
        self.launched = (command, dict(variables), Path.cwd())
        return 7

    def make_venv(self):
        shutil.rmtree(self.venv.folder, ignore_errors=True)
        self.venv.site_packages.mkdir(parents=True)
        self.venv.python.parent.mkdir()
        self.venv.python.touch()
        self.broken = False

    def run_pip(self, target):
        self.steps.append(f"pip {target}")
        if self.pip == "interrupted":
            raise KeyboardInterrupt
        if self.pip == "fails":
            return False
        (self.venv.site_packages / "_editable_impl_rcstudio.pth").write_text(str(self.checkout), encoding="utf-8")
        plugins = self.venv.site_packages / "PySide6/Qt/plugins/platforms"
        plugins.mkdir(parents=True, exist_ok=True)
        for name in ("xcb", "wayland", "offscreen"):
            (plugins / f"libq{name}.so").touch()
        (self.venv.site_packages / "PySide6/QtGui.abi3.so").touch()
        return True

    def run(self, command, **_):
        ok, output = True, ""
        if command[0] == "ldd":
            output = "\tlibc.so.6 => /lib/libc.so.6 (0x00007f00)\n"
            for file in command[1:]:
                output += "".join(f"\t{name} => not found\n" for name in self.missing.get(Path(file).name, ()))
        elif command == ["sudo", "-n", "true"]:
            ok = self.passwordless
        elif "apt-get" in command:
            self.steps.append(" ".join(word for word in command if word != "env" and "=" not in word))
            if "install" in command and self.packages_install:
                self.missing = {}
        elif "-c" in command:
            if not Path(command[0]).exists():
                raise FileNotFoundError(command[0])
            ok = not self.broken
        elif "venv" in command:
            self.steps.append("venv")
            self.make_venv()
        else:
            ok = self.run_pip(command[-1])
        return subprocess.CompletedProcess(command, 0 if ok else 1, output.encode())


@pytest.fixture
def machine(tmp_path, monkeypatch):
    checkout = tmp_path / "構造 計算"
    checkout.mkdir()
    (checkout / "pyproject.toml").write_text("# one")
    machine = Machine(checkout)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(start, "CHECKOUT", checkout)
    monkeypatch.setattr(start, "hand_over", machine.hand_over)
    monkeypatch.setattr(subprocess, "run", machine.run)
    monkeypatch.setattr(shutil, "which", lambda name: name if name in machine.programs else None)
    monkeypatch.setattr(platform, "freedesktop_os_release", lambda: machine.distribution)
    monkeypatch.setattr(qt_libraries, "_is_root", lambda: machine.root)
    monkeypatch.setattr(environment, "find_spec", lambda name: True)
    monkeypatch.setenv("DISPLAY", ":0")
    monkeypatch.delenv("WAYLAND_DISPLAY", raising=False)
    monkeypatch.delenv("QT_QPA_PLATFORM", raising=False)
    return machine


@pytest.fixture
def installed(machine):
    machine.start()
    return machine


def test_only_the_first_start_installs(machine, capsys):
    machine.start()
    assert machine.steps == ["venv", "pip ."]
    assert capsys.readouterr().out == ""
    machine.start()
    assert machine.steps == []


def test_the_test_extra_is_added_once_and_kept(installed):
    installed.start("--test")
    assert installed.steps == ["pip .[test]"]
    for arguments in ([], ["--test"]):
        installed.start(*arguments)
        assert installed.steps == []


def test_a_changed_pyproject_runs_pip_in_the_same_environment(installed):
    (installed.checkout / "pyproject.toml").write_text("# two")
    installed.start()
    assert installed.steps == ["pip ."]


DAMAGE = {
    "another Python": lambda machine, patch: patch.setattr(platform, "python_version", lambda: "3.99.0"),
    "moved": lambda machine, patch: setattr(machine, "checkout", machine.checkout.rename(Path.cwd() / "moved")),
    "no interpreter": lambda machine, patch: machine.venv.python.unlink(),
    "package removed": lambda machine, patch: setattr(machine, "broken", True),
    "garbled stamp": lambda machine, patch: machine.venv.stamp_file.write_text("[1]"),
}


@pytest.mark.parametrize("damage", DAMAGE)
def test_an_unusable_environment_is_made_again(installed, monkeypatch, damage):
    DAMAGE[damage](installed, monkeypatch)
    installed.start()
    assert installed.steps == ["venv", "pip ."]
    installed.start()
    assert installed.steps == []


def test_an_interrupted_installation_is_made_again(installed):
    installed.pip = "interrupted"
    with pytest.raises(KeyboardInterrupt):
        installed.start("--test")
    installed.pip = "works"
    installed.start()
    assert installed.steps == ["venv", "pip ."]


def test_a_failed_pip_is_explained_and_tried_again(machine, capsys):
    machine.pip = "fails"
    assert machine.start() == 2
    assert machine.launched is None
    assert "--editable . --verbose" in capsys.readouterr().err
    machine.pip = "works"
    machine.start()
    assert machine.steps == ["venv", "pip ."]


def test_failing_to_add_the_tests_leaves_the_program_working(installed):
    installed.pip = "fails"
    assert installed.start("--test") == 2
    assert installed.start() == 7
    assert installed.steps == []


def test_an_environment_made_by_hand_is_kept(machine):
    machine.make_venv()
    for machine.pip in ("fails", "works"):
        machine.start()
        assert machine.steps == ["pip ."]


def test_a_python_without_ensurepip_names_the_package(machine, monkeypatch, capsys):
    monkeypatch.setattr(environment, "find_spec", lambda name: name != "ensurepip")
    assert machine.start() == 2
    assert f"apt-get install python3.{sys.version_info.minor}-venv" in capsys.readouterr().err


def test_a_japanese_path_is_found_whatever_the_locale(installed, monkeypatch):
    (link,) = installed.venv.site_packages.glob("*.pth")
    assert link.read_bytes().isascii()
    monkeypatch.setattr(sys, "path", list(sys.path))
    site.addsitedir(str(link.parent))
    assert sys.path[-1] == str(installed.checkout)


def test_an_old_python_is_told_so(monkeypatch, capsys):
    tree = ast.parse((INSTALLER / "start.py").read_text(encoding="utf-8"), feature_version=(3, 7))
    with monkeypatch.context() as patch, pytest.raises(SystemExit, match="2"):
        patch.setattr(sys, "version_info", (3, 8, 18))
        exec(compile(tree, "start.py", "exec"), {})
    assert "needs Python 3.11 or newer" in capsys.readouterr().err


def test_arguments_and_the_working_folder_reach_the_program(machine, tmp_path):
    assert machine.start("梁 1.rcstudio", "--lang", "ja") == 7
    command, variables, folder = machine.launched
    assert command == [str(machine.venv.python), "-P", "-m", "rcstudio", "梁 1.rcstudio", "--lang", "ja"]
    assert "QT_QPA_PLATFORM" not in variables
    assert folder == tmp_path


def test_pytest_runs_offscreen_in_the_checkout(machine, monkeypatch):
    monkeypatch.setenv("QT_QPA_PLATFORM", "xcb")
    assert machine.start("--test", "-k", "shear and not 1931") == 7
    command, variables, folder = machine.launched
    assert command == [str(machine.venv.python), "-m", "pytest", "-k", "shear and not 1931"]
    assert variables["QT_QPA_PLATFORM"] == "offscreen"
    assert folder == machine.checkout


def test_the_exit_status_is_the_programs():
    code = "import os, sys, start; sys.exit(start.hand_over([sys.executable, '-c', 'exit(3)'], os.environ))"
    assert (
        subprocess.run([sys.executable, "-c", code], env={**os.environ, "PYTHONPATH": str(INSTALLER)}).returncode == 3
    )


@pytest.mark.parametrize(
    ("arguments", "variables", "plugins"),
    [
        ([], {"DISPLAY": ":0"}, ["xcb"]),
        (["a.rcstudio"], {"WAYLAND_DISPLAY": "wayland-0"}, ["wayland"]),
        ([], {"DISPLAY": ":0", "QT_QPA_PLATFORM": "offscreen:size=800x600;xcb"}, ["offscreen", "xcb"]),
        ([], {}, []),
        (["calc", "a.rcstudio"], {"DISPLAY": ":0"}, []),
        (["--version"], {"DISPLAY": ":0"}, []),
        (["figure", "a.rcstudio", "G1"], {"DISPLAY": ":0"}, ["offscreen"]),
    ],
)
def test_each_command_asks_only_for_the_plugins_it_uses(arguments, variables, plugins):
    assert start.qt_platforms(arguments, variables) == plugins


RPM_NAMES = "'libEGL.so.1()(64bit)' 'libxcb-cursor.so.0()(64bit)'"


@linux_only
@pytest.mark.parametrize(
    ("distribution", "command"),
    [
        ({"ID": "ubuntu", "ID_LIKE": "debian"}, "apt-get install -y --no-install-recommends libegl1 libxcb-cursor0"),
        ({"ID": "rocky", "ID_LIKE": "rhel centos fedora"}, f"dnf install -y {RPM_NAMES}"),
        ({"ID": "opensuse-leap", "ID_LIKE": "suse opensuse"}, f"zypper install -y {RPM_NAMES}"),
        ({"ID": "arch"}, "pacman -S --needed --noconfirm libglvnd xcb-util-cursor"),
    ],
)
def test_without_rights_the_command_is_printed(installed, capsys, distribution, command):
    installed.distribution = distribution
    installed.programs |= {"dnf", "zypper", "pacman"}
    installed.missing = {"QtGui.abi3.so": ["libEGL.so.1"], "libqxcb.so": ["libxcb-cursor.so.0", "libEGL.so.1"]}
    assert installed.start() == 2
    assert (installed.steps, installed.launched) == ([], None)
    assert capsys.readouterr().err.endswith(f"\n    sudo {command}\n")


@linux_only
@pytest.mark.parametrize(("right", "prefix"), [("root", ""), ("passwordless", "sudo -n ")])
def test_with_rights_the_libraries_are_installed(installed, right, prefix):
    setattr(installed, right, True)
    installed.missing = {"libqxcb.so": ["libxcb-icccm.so.4"]}
    assert installed.start() == 7
    assert installed.steps == [
        f"{prefix}apt-get update",
        f"{prefix}apt-get install -y --no-install-recommends libxcb-icccm4",
    ]


@linux_only
def test_a_failed_package_installation_prints_the_command(installed, capsys):
    installed.root, installed.packages_install = True, False
    installed.missing = {"QtGui.abi3.so": ["libGL.so.1"]}
    assert installed.start("--test") == 2
    assert capsys.readouterr().err.endswith("\n    apt-get install -y --no-install-recommends libgl1\n")


@linux_only
@pytest.mark.parametrize(("library", "programs"), [("libnew.so.9", {"ldd", "apt-get"}), ("libGL.so.1", {"ldd"})])
def test_a_library_with_no_known_package_is_named(installed, capsys, library, programs):
    installed.programs, installed.missing = programs, {"QtGui.abi3.so": [library]}
    assert installed.start() == 2
    assert f"{library}\nInstall the packages that hold them" in capsys.readouterr().err


@linux_only
def test_what_is_not_needed_does_not_stop_a_start(installed, monkeypatch):
    installed.missing = {"libqxcb.so": ["libxcb-cursor.so.0"]}
    assert installed.start("--test") == 7
    monkeypatch.setenv("WAYLAND_DISPLAY", "wayland-0")
    assert installed.start() == 7
    installed.missing["QtGui.abi3.so"] = ["libGL.so.1"]
    assert installed.start("calc", "a.rcstudio") == 7
