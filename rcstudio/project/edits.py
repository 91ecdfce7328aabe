"""Edits of the project's top level, and of load cases. Each returns a new value with every reference kept whole."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from rcstudio.errors import ProjectError
from rcstudio.messages import Message, listed
from rcstudio.project.bridges import Bridge, sections_of
from rcstudio.project.item import Item
from rcstudio.project.loadings import LASTING, case_kinds
from rcstudio.project.model import Case, Frame, Load, Project, Section
from rcstudio.project.names import free_name, renamed, without


def with_section(project: Project, name: str, section: Section) -> Project:
    return replace(project, sections={**project.sections, name: section})


def with_frame(project: Project, name: str, frame: Frame) -> Project:
    return replace(project, frames={**project.frames, name: frame})


def _entries(project: Project, item: Item) -> Mapping[str, Any]:
    return getattr(project, f"{item.kind}s")


def _with_entries(project: Project, item: Item, entries: Mapping[str, Any]) -> Project:
    changes: dict[str, Any] = {f"{item.kind}s": entries}
    return replace(project, **changes)


def with_entry(project: Project, item: Item, entry: object) -> Project:
    return _with_entries(project, item, {**_entries(project, item), item.name: entry})


def users_of(project: Project, section: str) -> list[str]:
    """The members made of a section, as "frame: member", and the bridges."""
    return [
        f"{frame_name}: {name}"
        for frame_name, frame in project.frames.items()
        for name, member in frame.members.items()
        if member.section == section
    ] + [name for name, bridge in project.bridges.items() if section in sections_of(bridge).values()]


def substitute_section(project: Project, old: str, new: str) -> Project:
    def substituted(frame: Frame) -> Frame:
        changed = {name: replace(each, section=new) for name, each in frame.members.items() if each.section == old}
        return replace(frame, members={**frame.members, **changed}) if changed else frame

    def repointed(bridge: Bridge) -> Bridge:
        changed: dict[str, Any] = {key: new for key, name in sections_of(bridge).items() if name == old}
        return replace(bridge, **changed) if changed else bridge

    frames = {name: substituted(frame) for name, frame in project.frames.items()}
    return replace(project, frames=frames, bridges={name: repointed(each) for name, each in project.bridges.items()})


def rename(project: Project, item: Item, new: str) -> Project:
    project = _with_entries(project, item, renamed(_entries(project, item), item.name, new))
    return substitute_section(project, item.name, new) if item.kind == "section" else project


def duplicate(project: Project, item: Item) -> tuple[Project, str]:
    entries = _entries(project, item)
    name = free_name(item.name, entries)
    return _with_entries(project, item, {**entries, name: entries[item.name]}), name


def delete(project: Project, item: Item) -> Project:
    if item.kind == "section" and (users := users_of(project, item.name)):
        raise ProjectError(Message('Section "{name}" is in use by {users}.', name=item.name, users=listed(users, 6)))
    return _with_entries(project, item, without(_entries(project, item), [item.name]))


def with_case(frame: Frame, name: str, case: Case) -> Frame:
    return replace(frame, cases={**frame.cases, name: case})


def rename_case(frame: Frame, old: str, new: str) -> Frame:
    pushover = frame.pushover
    if pushover:
        gravity, lateral = (new if name == old else name for name in (pushover.gravity, pushover.lateral))
        pushover = replace(pushover, gravity=gravity, lateral=lateral)
    cases = renamed(frame.cases, old, new)
    combinations = {
        name: replace(each, factors={new if case == old else case: factor for case, factor in each.factors.items()})
        for name, each in frame.combinations.items()
    }
    return replace(frame, cases=cases, pushover=pushover, combinations=combinations)


def delete_case(frame: Frame, name: str) -> Frame:
    return pruned(replace(frame, cases=without(frame.cases, [name])))


def pruned(frame: Frame) -> Frame:
    """Without the references to cases that have gone."""
    cases, pushover = case_kinds(frame), frame.pushover
    if pushover and not (pushover.lateral in cases and pushover.gravity in (*cases, LASTING)):
        pushover = None
    combinations = {
        name: replace(each, factors={case: factor for case, factor in each.factors.items() if case in cases})
        for name, each in frame.combinations.items()
    }
    return replace(frame, pushover=pushover, combinations=combinations)


def add_loads(frame: Frame, case: str, loads: list[Load]) -> Frame:
    """The case is made if it does not exist."""
    old = frame.cases.get(case, Case("dead"))
    return with_case(frame, case, replace(old, loads=(*old.loads, *loads)))


def change_loads(frame: Frame, case: str, chosen: tuple[int, ...], change: Callable[[Any], Load | None]) -> Frame:
    """Change some loads of one case; None deletes."""
    old = frame.cases[case]
    loads = (change(load) if index in chosen else load for index, load in enumerate(old.loads))
    return with_case(frame, case, replace(old, loads=tuple(load for load in loads if load)))


def rewrite_loads(frame: Frame, rewrite: Callable[[Load], list[Load]]) -> Frame:
    """Put each load of every case through `rewrite`, which gives what stands in its place."""
    cases = {
        name: replace(case, loads=tuple(new for load in case.loads for new in rewrite(load)))
        for name, case in frame.cases.items()
    }
    return replace(frame, cases=cases)
