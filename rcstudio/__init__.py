"""RC Studio. The names in `__all__` are the public interface; every submodule is internal."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rcstudio.calc.results import analyse_frame, calculate
    from rcstudio.errors import ProjectError
    from rcstudio.project.files import load, save

__version__ = "0.1.0"
__all__ = ["ProjectError", "analyse_frame", "calculate", "load", "save"]

_HOMES = {
    "ProjectError": "errors",
    "analyse_frame": "calc.results",
    "calculate": "calc.results",
    "load": "project.files",
    "save": "project.files",
}


def __getattr__(name: str) -> object:
    # Imported on first use, so that the command can set the BLAS threads before numpy loads.
    if name not in _HOMES:
        raise AttributeError(f"module 'rcstudio' has no attribute {name!r}")
    return getattr(import_module(f"rcstudio.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
