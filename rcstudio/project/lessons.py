"""A lesson: a project, and a few steps that say what to drag and what to notice. `docs/teaching.md` has the format."""

import json
import tomllib
from collections.abc import Callable, Collection, Mapping
from dataclasses import field, replace
from pathlib import Path
from typing import Any

from rcstudio.errors import ProjectError
from rcstudio.messages import Message, listed
from rcstudio.paths import RESOURCES
from rcstudio.project import files
from rcstudio.project.codecs import Choice, Flag, Listing, Name, Named, Quantity, Record, Text, as_object
from rcstudio.project.encoding import decode
from rcstudio.project.item import Item, first_item, named_item
from rcstudio.project.loadings import loading_names
from rcstudio.project.model import Project
from rcstudio.records import record
from rcstudio.units import NUMBER

SUFFIX = ".toml"


@record
class Step:
    text: Mapping[str, str]  # by language
    answer: Mapping[str, str] = field(default_factory=dict)  # follows the text, unless the answers are hidden
    show: str | None = None  # a section, frame, portal or bridge
    tab: str | None = None
    case: str | None = None  # or action
    member: str | None = None
    diagram: str | None = None
    progress: float | None = None
    play: str | None = None  # how far "Show Me" plays
    pin: bool = False
    hide: bool = False
    properties: bool = False  # are needed, even in a presentation
    change: Mapping[str, Any] = field(default_factory=dict)  # what "Show Me" sets, by its path in the file


@record
class _File:
    title: Mapping[str, str]
    project: str
    steps: tuple[Step, ...]


@record
class Lesson:
    title: Mapping[str, str]
    steps: tuple[Step, ...]
    projects: tuple[Project, ...]  # as each step begins, and after the last


class _AnyValue:
    def read(self, data: Any) -> Any:
        try:
            return json.loads(json.dumps(data))
        except TypeError:
            raise ProjectError(Message("A date is no value of a project.")) from None

    def write(self, value: Any) -> Any:
        return value


_WORDS = Named(Text())
_STEP = Record(
    Step,
    text=_WORDS,
    answer=_WORDS,
    show=Name(),
    tab=Name(),
    case=Name(),
    member=Name(),
    diagram=Choice(["none", "M", "Q", "N", "shape"]),
    progress=Quantity(NUMBER, 0, 1),
    play=Choice(["cracking", "yield", "end"]),
    pin=Flag(),
    properties=Flag(),
    hide=Flag(),
    change=Named(_AnyValue()),
)
_FILE = Record(_File, title=_WORDS, project=Text(), steps=Listing(_STEP, 1, 100))


def in_language(words: Mapping[str, str], language: str) -> str:
    return (words.get(language) or next(iter(words.values()), "")).strip()


def shipped() -> list[Path]:
    return sorted((RESOURCES / "lessons").glob(f"*{SUFFIX}"))


def _read(path: Path) -> _File:
    try:
        return _FILE.read(tomllib.loads(decode(files.read_bytes(path))))
    except ProjectError:
        raise
    except (ValueError, RecursionError) as error:  # Python's own refusal of a huge integer is a plain ValueError
        raise ProjectError(Message("This is not a lesson in TOML: {why}", why=str(error)[:200])) from None


def title_of(path: Path) -> Mapping[str, str]:
    return _read(path).title


def load_lesson(path: Path, tabs: Callable[[Project, Item], Collection[str]]) -> Lesson:
    """Raises `ProjectError`, naming the step, if it cannot be followed. `tabs` gives those that an item has."""
    read = _read(path)
    try:
        projects = [files.load(path.parent / read.project)]
    except ProjectError as error:
        raise error.within(read.project) from None
    steps = [Step({}, show=first_item(projects[0]).name)]
    for index, step in enumerate(read.steps):
        try:
            steps.append(_carried_on(step, steps[-1]))
            _check(steps[-1], projects[-1], tabs)
            projects.append(changed(projects[-1], step.change))
        except ProjectError as error:
            raise error.within("steps", index) from None
    return Lesson(read.title, tuple(steps[1:]), tuple(projects))


def _carried_on(step: Step, last: Step) -> Step:
    """A step shows what the last one did, unless it says otherwise."""
    if step.show not in (None, last.show):
        return step
    return replace(
        step, **{key: getattr(step, key) or getattr(last, key) for key in ("show", "tab", "case", "diagram")}
    )


def _check(step: Step, project: Project, tabs: Callable[[Project, Item], Collection[str]]) -> None:
    if not (item := named_item(project, step.show or "")):
        raise ProjectError(Message('There is no "{key}".', key=step.show)).within("show")
    known: dict[str, Collection[str]] = {"tab": tabs(project, item)}
    if item.kind == "frame":
        frame = project.frames[item.name]
        known |= {"case": loading_names(frame, project.basis), "member": frame.members}
    elif item.kind == "section":
        known["case"] = project.sections[item.name].actions
    for key, names in known.items():
        if (name := getattr(step, key)) and name not in names:
            why = Message('There is no "{key}". There are: {names}.', key=name, names=listed(list(names), 20))
            raise ProjectError(why).within(key)


def follow(data: Any, path: str) -> Any:
    """Keys and list positions, joined by dots. A key may itself hold dots."""
    if not path:
        return data
    entries = dict(enumerate(data)) if isinstance(data, list) else data if isinstance(data, dict) else {}
    for key in sorted(entries, key=lambda each: -len(str(each))):
        if f"{path}.".startswith(f"{key}."):
            return follow(entries[key], path[len(str(key)) + 1 :])
    raise ProjectError(Message('There is no "{key}".', key=path))


def changed(project: Project, changes: Mapping[str, Any]) -> Project:
    if not changes:
        return project
    data = json.loads(files.to_text(project))
    for path, value in changes.items():
        above, _, key = path.rpartition(".")
        holder = follow(data, above)
        if isinstance(holder, list):
            if key not in map(str, range(len(holder))):
                raise ProjectError(Message('There is no "{key}".', key=path))
            holder[int(key)] = value
        else:
            as_object(holder)[key] = value
    return files.parse(json.dumps(data))
