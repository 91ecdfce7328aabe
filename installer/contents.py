"""What goes into the bundle: RC Studio, its data and the distributions that it depends on."""

import re
import sys
import tomllib
from importlib import metadata
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent
INSTALLER = CHECKOUT / "installer"
FONT_PACKAGES = ("noto_cjk_sans_jp_regular", "noto_cjk_sans_jp_bold")
_DATA = {"resources": "**/*", "translations": "*.qm", "docs": "**/*"}


def version() -> str:
    source = (CHECKOUT / "rcstudio" / "__init__.py").read_text(encoding="utf-8")
    return re.findall(r'^__version__ = "(.+)"', source, re.MULTILINE)[0]


def own_modules() -> list[str]:
    """All of them, since some are imported by name."""
    files = (file.relative_to(CHECKOUT) for file in (CHECKOUT / "rcstudio").rglob("*.py") if file.stem != "__main__")
    return sorted(".".join(file.with_suffix("").parts).removesuffix(".__init__") for file in files)


def data_files() -> list[tuple[str, str]]:
    """(file, folder in the bundle). They go inside the package, as in a wheel."""
    return [
        (str(file), f"rcstudio/{file.parent.relative_to(CHECKOUT).as_posix()}")
        for folder, pattern in _DATA.items()
        for file in sorted((CHECKOUT / folder).glob(pattern))
        if file.is_file() and file.suffix not in (".py", ".pyc")
    ]


def dependencies() -> list[metadata.Distribution]:
    """The installed distributions that RC Studio needs, directly or not, without their extras."""
    project = tomllib.loads((CHECKOUT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    waiting, found = list(project["dependencies"]), {}
    while waiting:
        requirement, _, marker = waiting.pop().partition(";")
        if "extra" in marker:
            continue
        try:
            distribution = metadata.distribution(re.findall(r"[\w.-]+", requirement)[0])
        except metadata.PackageNotFoundError:
            if marker:  # for another platform or Python
                continue
            raise
        if distribution.name not in found:
            found[distribution.name] = distribution
            waiting += distribution.requires or []
    return [found[name] for name in sorted(found, key=str.lower)]


def foreign_modules() -> list[str]:
    """Whatever else is installed. An optional import would bring it in, and with no notice."""
    needed = {"rcstudio", *(each.name for each in dependencies())}
    return sorted(
        module
        for module, owners in metadata.packages_distributions().items()
        if module.isidentifier() and module not in sys.stdlib_module_names and needed.isdisjoint(owners)
    )
