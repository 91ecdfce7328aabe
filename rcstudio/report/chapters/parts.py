"""Sections under their own actions, portals and bridges."""

from rcstudio.calc.bridge.studies import bridge_study
from rcstudio.calc.checks import Verdict
from rcstudio.calc.frame_methods.study import Probe
from rcstudio.calc.methods.registry import study_of
from rcstudio.calc.portal.studies import PORTAL_TABS
from rcstudio.calc.section import SectionResult
from rcstudio.calc.words import BRIDGE_KINDS
from rcstudio.figures.views import section_picture, study_picture
from rcstudio.messages import Message, tr
from rcstudio.project.bridges import sections_of
from rcstudio.project.lengths import lengths_text
from rcstudio.report import tables
from rcstudio.report.chapters.frames import show
from rcstudio.report.chapters.inputs import given
from rcstudio.report.manuscript import WIDTH, Manuscript
from rcstudio.report.tables import Column
from rcstudio.units import AREA_LOAD, COUNT, LENGTH, LINE_LOAD, NUMBER, STRESS

_MOST_ACTIONS = 40  # whose working is printed, at any depth


def section(text: Manuscript, result: SectionResult) -> None:
    checks, rank = result.checks, {Verdict.NG: 1}
    worst = {
        method: max(own, key=lambda each: (rank.get(each.verdict, 0), each.ratio or 0)).item.action
        for method in ("stresses", "shear", "column")
        if (own := [each for each in checks if each.item.method == method and each.item.action])
    }
    shown = worst.get("stresses", "")
    picture = section_picture(result, study_of(result, shown, "stresses"), WIDTH, 250)
    text.figure(picture, tr("Under {name}", name=shown) if shown else "")
    text.table(tables.stresses_table(result))
    text.table(tables.checks_table(checks))
    studied = [(action, method) for method, action in worst.items()] if text.depth != "summary" else []
    if text.depth == "all":
        studied += [(each.item.action, each.item.method) for each in checks[: 4 * _MOST_ACTIONS] if each.item.method]
    for action, method in dict.fromkeys(studied):
        working = study_of(result, action, method).working
        # The methods go on to matters beyond the check, such as ultimate strength.
        checked = [at for at, part in enumerate(working.parts) if any(hasattr(each, "fails") for each in part.entries)]
        working.parts = working.parts[: checked[-1] + 1] if checked and text.depth != "all" else working.parts
        for part in working.parts:
            part.title = (
                Message("{item}: {check}", item=action, check=part.title) if action and part.title else part.title
            )
        text.working(working)


def sections(text: Manuscript) -> None:
    for name, result in text.results.sections.items():
        if result.section.actions or result.checks or not (text.results.frames or text.results.bridges):
            text.heading(2, tr("Section {name}", name=name))
            section(text, result)


def portals(text: Manuscript) -> None:
    columns = [
        given(Message("Span"), LENGTH),
        given(Message("Height of the legs"), LENGTH),
        Column(Message("Load on the slab"), AREA_LOAD),
        given(Message("Face to bar centres"), LENGTH),
        Column("σca", STRESS),
        Column("σsa", STRESS),
        given(Message("Thinnest leg"), LENGTH),
        given(Message("Round up to"), LENGTH),
    ]
    for name, result in text.results.portals.items():
        own, economy = result.portal, result.economy
        text.heading(2, name)
        text.rows(
            columns,
            [(own.span, own.height, own.load, own.cover, economy.sigma_ca, economy.sigma_sa, own.least_leg, own.step)],
        )
        for key, (title, make) in PORTAL_TABS.items():
            text.heading(3, title)
            study = make(result, "")
            if study.scenes or study.plots:
                text.figure(study_picture(study, WIDTH, 400 if len(study.scenes) > 2 else 300))
            if key == "portal charts":
                continue
            text.say(";  ".join(each.text(text.units) for each in study.summary))
            text.table(tables.checks_table(result.checks if key == "portal built" else ()))
            show(text, study)


def bridges(text: Manuscript) -> None:
    for name, result in text.results.bridges.items():
        own, units = result.bridge, text.units
        text.heading(2, name)
        kind = str(BRIDGE_KINDS[own.kind]) + f", {tr('Continuous over the piers')}" * (
            own.continuous and own.kind != "portal"
        )
        values = [
            (Column(Message("Kind")), kind),
            (given(Message("Class"), COUNT), own.grade),
            (Column(units.heading(tr("Spans"), LENGTH)), lengths_text(own.spans, units)),
            (given(Message("Roadway"), LENGTH), own.width),
            (given(Message("Each footway"), LENGTH), own.footway),
            (given(Message("Surfacing"), LENGTH), own.thickness),
            (given(Message("Each handrail"), LINE_LOAD), own.handrail),
            (given("K", NUMBER), own.K),
            (Column(Message("Sections")), ", ".join(sections_of(own).values())),
        ]
        values += [(given(Message("Height of the legs"), LENGTH), own.height)] * (own.kind == "portal")
        values += [
            (given(Message("Number of girders"), COUNT), own.girders),
            (given(Message("Their spacing"), LENGTH), own.spacing),
        ] * (own.kind == "girder")
        text.rows([column for column, _ in values], [[value for _, value in values]])  # type: ignore[misc]
        if isinstance(result.spans, Message):
            text.say(result.spans)
            continue
        for girder in range(len(result.spans.loadings)):
            text.heading(3, tr("Girder G{number}", number=girder + 1) if own.kind == "girder" else tr("Loads"))
            for tab, height in (("bridge loads", 330), ("bridge influence", 420)):
                study = bridge_study(result, result.item, tab, Probe(girder=girder))
                show(text, study, height)
                text.say(*study.summary if text.depth == "summary" else ())
        text.heading(3, tr("Forces and checks"))
        text.table(tables.checks_table(result.checks))
        show(text, bridge_study(result, result.item, "bridge checks", Probe()), 240)
        if own.kind == "girder":
            text.heading(3, tr("Stringers"))
            show(text, bridge_study(result, result.item, "bridge stringers", Probe()), 240)
