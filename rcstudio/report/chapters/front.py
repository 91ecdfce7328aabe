"""The verdict, the basis and the materials."""

from collections.abc import Callable
from functools import partial

from rcstudio.calc.checks import Check, Verdict, or_why_not
from rcstudio.calc.frame_methods.modelling import changed_switches
from rcstudio.calc.materials import Materials
from rcstudio.calc.scope import outside_the_checks
from rcstudio.calc.words import BASES, TERMS
from rcstudio.calc.working import Working
from rcstudio.messages import Message, listed, tr
from rcstudio.project.building import Term
from rcstudio.project.model import Section
from rcstudio.report import tables
from rcstudio.report.chapters.settings import amount
from rcstudio.report.manuscript import Manuscript
from rcstudio.report.tables import Cell, Column
from rcstudio.units import NUMBER, STRESS, UNIT_WEIGHT, Kind

_MOST_NAMES = 8  # in a heading
_SOURCES = {
    "aij": Message(
        "Allowable stresses follow the AIJ standard for reinforced concrete as Murakami's textbook gives it, and loads "
        "the Building Standard Law. Each step of the working names its source."
    ),
    "1931": Message(
        "Sections follow Yoshida and Nagata (1931), with n = 15, and the allowable stresses of the 1926 road rules. "
        "Each step of the working names its source."
    ),
}


def verdict_banner(text: Manuscript) -> None:
    verdicts = [each.verdict for each in text.results.checks]
    failed, open_, passed = (verdicts.count(each) for each in (Verdict.NG, Verdict.NOT_CHECKED, Verdict.OK))
    counts = tr("Passed: {passed}. Failed: {failed}. Not checked: {open}.", passed=passed, failed=failed, open=open_)
    if failed:
        text.banner(f"{tr('At least one check fails.')}  {counts}", Verdict.NG)
    elif not passed:
        text.banner(tr("Nothing could be checked."), Verdict.NOT_CHECKED)
    else:
        text.banner(
            f"{tr('Every check that was made passes.')}  {counts}", Verdict.NOT_CHECKED if open_ else Verdict.OK
        )


def verdict(text: Manuscript) -> None:
    results, checks = text.results, text.results.checks
    verdict_banner(text)
    text.say(*outside_the_checks(results.project))
    text.table(
        tables.checks_table([c for c in checks if c.verdict is Verdict.NG], results.project), tr("Checks that fail")
    )
    open_: dict[tuple[str, str], list[str]] = {}
    for check in (each for each in checks if each.verdict is Verdict.NOT_CHECKED):
        label = "/".join(filter(None, (check.item.label, check.item.action)))
        open_.setdefault((str(check.title), check.note.text(text.units)), []).append(label)
    rows = [(title, why, ", ".join(dict.fromkeys(labels))) for (title, why), labels in open_.items()]
    text.rows([Column(Message("Check")), Column(Message("Note")), Column(Message("Item"))], rows, tr("Not checked"))
    worst: dict[tuple[str, str, str], Check] = {}
    for check in (each for each in checks if each.of_strength and each.ratio is not None):
        key = check.item.kind, check.item.name, check.check
        worst[key] = max(worst.get(key, check), check, key=lambda each: each.ratio or 0)
    text.table(tables.checks_table(list(worst.values()), results.project), tr("The largest ratio of each kind"))
    text.table(tables.notices_table(results.notices), tr("Messages"))


def basis(text: Manuscript) -> None:
    project = text.results.project
    text.say(f"{tr('Basis')}: {BASES[project.basis]}", _SOURCES[project.basis])
    text.say(
        tr(
            "Concrete carries no tension, and plane sections stay plane. N is positive in compression, and M where it "
            "compresses a section's top face. A ratio is demand over capacity, rounded up; 1.00 or less passes."
        )
    )
    if project.frames:
        text.say(
            tr(
                "Frames are plane, linear and elastic, with the stiffness of the gross concrete. Walking from a "
                "member's start to its end, its top face is on the left, and Q = dM/dx. x is to the right, y is up, "
                "and applied moments and reactions are anticlockwise."
            )
        )
    for name, frame in project.frames.items():
        if changed := changed_switches(frame.modelling):
            text.say(f"{name}: {tr('Modelling: {switches}', switches=listed(changed))}")
    text.say(
        tr(
            "Results are in {units}. Numbers are put into formulas in one unit of force and one of length.",
            units=text.units.label,
        )
    )


def _known(compute: Callable[[], float]) -> float | None:
    return None if isinstance(found := or_why_not(compute), Message) else found


def _thickest_bar(section: Section) -> float:
    return max((layer.bar_size for layer in section.layers), default=0.0)


def materials(text: Manuscript) -> None:
    """Sections whose materials are alike share a heading."""
    project, alike = text.results.project, dict[object, list[str]]()
    for name, s in project.sections.items():
        own = Materials(s, project.basis)
        limit = _known(partial(own.bar_limit, _thickest_bar(s), "long", Working()))
        role = s.role if project.basis == "1931" else ""
        key = s.Fc, s.steel, s.stirrup_steel, s.n, s.Ec, s.allowable, own.displaced, limit, role
        alike.setdefault(key, []).append(name)
    for names in alike.values():
        text.heading(2, tr("Section {name}", name=listed(names, _MOST_NAMES)))
        if len(names) > _MOST_NAMES:
            text.say(", ".join(names))
        of_sections(text, project.sections[names[0]], with_working=text.depth != "summary")


def of_sections(text: Manuscript, section: Section, *, with_working: bool) -> None:
    project, working, size = text.results.project, Working(), _thickest_bar(section)
    own = Materials(section, project.basis)
    weight = own.unit_weight / UNIT_WEIGHT.standard.size

    def result(compute: Callable[[Working], float], given: float | None, kind: Kind) -> str | None:
        if given is not None:
            return f"{amount(text, given, kind)} ({tr('As entered')})"
        value = _known(partial(compute, working))
        return None if value is None else text.units.quantity(value, kind)

    text.facts(
        [
            (tr("Concrete Fc"), amount(text, section.Fc, STRESS)),
            (tr("Main bars"), section.steel),
            (tr("Stirrup steel"), section.stirrup_steel if own.basis == "aij" else None),
            ("Ec", result(own.Ec, section.Ec, STRESS)),
            (tr("Modular ratio n"), result(own.n, section.n, NUMBER)),
            (
                tr("Unit weight"),
                text.units.quantity(weight, UNIT_WEIGHT) if project.frames or project.bridges else None,
            ),
            (tr("Compressed bars"), "n − 1" if own.displaced else "n"),
            (f"{tr('fc, long term')} ({tr('As entered')})", amount(text, section.allowable.concrete, STRESS)),
            (f"{tr('ft, long term')} ({tr('As entered')})", amount(text, section.allowable.steel, STRESS)),
        ]
    )

    def row(term: Term) -> list[Cell]:
        limits: tuple[Callable[[], float], ...] = (
            lambda: own.concrete_limit(term, working),
            lambda: own.concrete_shear(term, working),
            lambda: own.bar_limit(size, term, working),
            lambda: own.stirrup_limit(term, working),
        )
        return [TERMS[term], *map(_known, limits)]

    titles = Message("Concrete, compression"), Message("Concrete, shear"), Message("Main bars"), Message("Stirrups")
    terms: tuple[Term, ...] = ("long", "short", "earthquake") if own.basis == "1931" else ("long", "short")
    text.rows([Column(Message("Allowable stresses")), *(Column(each, STRESS) for each in titles)], map(row, terms))
    if with_working:
        text.working(working)
    text.remember(working)
