"""The working, tables and chart of a pushover in one direction, at one of its events."""

from functools import partial

import numpy as np

from rcstudio.calc.capacity.assessment import DIRECTIONS, Capacity, StoreyCapacity, storey_drifts, storey_shears
from rcstudio.calc.capacity.pushover import Push
from rcstudio.calc.capacity.verdicts import LOWER_BOUND
from rcstudio.calc.charts import Chart, Colour, Curve, Marker, chart_of
from rcstudio.calc.checks import Verdict, ratio_text
from rcstudio.calc.frame_methods.study import Collapse, FrameStudy, FrameSubject
from rcstudio.calc.members.runs import Runs
from rcstudio.calc.methods.study import finding
from rcstudio.calc.words import VERDICTS
from rcstudio.calc.working import Grid, Working
from rcstudio.errors import ProjectError
from rcstudio.messages import Message, listed, tr
from rcstudio.rules.law.capacity import DS, RANKS
from rcstudio.units import DISPLACEMENT, FORCE, KN, LENGTH, MOMENT, NUMBER, RATIO

_COLOURS: tuple[Colour, ...] = ("moment", "tension", "shear", "load", "compression", "faint")
_HINGES = ((Message("Member"), None), (Message("From the start"), LENGTH), ("My", MOMENT))
_STOREYS = (
    (Message("Storey"), None),
    ("Qu", FORCE),
    ("Qun", FORCE),
    ("Qun/Qu", None),
    ("Ds", NUMBER),
    ("Fs", NUMBER),
    ("Fe", NUMBER),
    ("Qud", FORCE),
    (Message("Group"), None),
    (Message("Note"), None),
)
_MEMBERS = (
    (Message("Member"), None),
    ("N", FORCE),
    ("Qm", FORCE),
    ("Qsu/Qm", NUMBER),
    ("h₀/D", NUMBER),
    ("σ₀/Fc", NUMBER),
    ("pt", RATIO),
    ("τu/Fc", None),
    (Message("Rank"), None),
)


def study(subject: FrameSubject) -> FrameStudy:
    made, checks, way = FrameStudy(ratios=()), subject.checks, int(subject.backwards)
    assert checks
    found = checks.capacity
    with made.working.part(Message("Pushover, {direction}", direction=DIRECTIONS[1.0 - 2 * way])):
        if not isinstance(found, Capacity):
            raise ProjectError(
                found or subject.result.why_not("") or Message("Switch the pushover on, under Properties.")
            )
        _push(made, found, way, subject.progress)
    if not isinstance(found, Capacity) or not checks.demands:
        return made
    with made.working.part(Message("Capacity of the storeys")):
        if isinstance(storeys := found.storeys[way], Message):
            made.conclusions.append(storeys)
            raise ProjectError(storeys)
        _storeys(made, storeys)
    if any(found.ranks[way]):
        with made.working.part(Message("Members at the mechanism")):
            _members(made.working, found, way, checks.demands.runs)
    return made


def _push(made: FrameStudy, found: Capacity, way: int, progress: float) -> None:
    push, names = found.pushes[way], list(found.model.frame.members)
    index = round(progress * (len(push.events) - 1))
    made.steps, hinges = len(push.events), push.hinges(index)
    ranks = {
        found.runs.members[run][0]: RANKS[rank.own]
        for run, rank in enumerate(found.ranks[way] if index == made.steps - 1 else ())
        if rank
    }
    caption = Message(
        "Step {step} of {steps}: load factor {factor}",
        step=index + 1, steps=made.steps, factor=f"{push.events[index].factor if push.stands else 0:.3f}",
    )  # fmt: skip
    made.collapse = Collapse(push.state(index), push.state(-1), hinges, ranks, caption)
    made.plot = partial(_chart, found, way, index)
    if push.mechanism is None:
        return
    made.findings.append(finding(Message("Load factor at collapse"), f"{push.factor:.3f}"))
    made.working.say(made.findings[-1])
    made.working.say(
        Message(
            "Hinges form at the yield moments, those of the columns under their axial forces at collapse. "
            "These are turning, or about to:"
        )
    )
    last = push.events[-1]
    places = zip(push.hinges(-1), last.moments.tolist(), strict=True)
    rows = [(names[member], share * float(push.lengths[member]), M) for (member, share), M in sorted(places)]
    made.tabulate(Grid(_HINGES, rows, [row[0] for row in rows]))


def _storeys(made: FrameStudy, storeys: list[StoreyCapacity]) -> None:
    rows = []
    for each in reversed(storeys):
        shares = [f"{RANKS[rank]} {share:.0%}" for rank, share in each.shares.items()]
        group = "ABCD"[DS.index(each.Ds)]
        made.working.say(
            Message(
                "Storey {number}: columns {shares}, so group {group}.",
                number=each.number,
                shares=listed(shares),
                group=group,
            )
        )
        compared = each.compare(made.working)
        note = "" if each.in_mechanism else LOWER_BOUND
        rows.append(
            (
                str(each.number),
                each.Qu,
                compared.limit,
                ratio_text(compared.ratio),
                each.Ds,
                each.Fs,
                each.Fe,
                each.Qud,
                group,
                note,
            )
        )
    made.tabulate(Grid(_STOREYS, rows))
    worst = max(storeys, key=lambda each: each.compare(Working()).ratio)
    compared = worst.compare(Working())
    verdict = VERDICTS[Verdict.NG if compared.fails else Verdict.OK]
    ratio = Message("{ratio} {verdict}", ratio=ratio_text(compared.ratio), verdict=verdict)
    made.findings.append(finding(Message("Qun/Qu of storey {number}", number=worst.number), ratio))
    made.find("Ds", worst.Ds, NUMBER)
    if outside := [str(each.number) for each in storeys if not each.in_mechanism]:
        made.conclusions.append(Message("Qu is only a lower bound in storeys: {storeys}", storeys=listed(outside)))


def _members(working: Working, found: Capacity, way: int, runs: Runs) -> None:
    working.say(
        Message(
            "A member that fails in shear or bond first is FD. A column takes the worst rank of itself and the members "
            "that hinge at its ends, and τu is taken over bj: both are unconfirmed, the safer readings."
        )
    )
    rows = [
        (
            runs.members[run][0],
            N,
            Q,
            min(rank.margin, 99.0),
            *rank.measures[:3],
            f"{rank.measures[3]:.3f}",
            RANKS[rank.own],
        )
        for run, (rank, (N, Q, _)) in enumerate(zip(found.ranks[way], found.forces[way].tolist(), strict=True))
        if rank
    ]
    working.add(Grid(_MEMBERS, rows))


def _chart(found: Capacity, way: int, index: int) -> Chart:
    push, model = found.pushes[way], found.model
    factors = np.array([each.factor for each in push.events])
    motion = np.array([each.motion.reshape(-1, 3) for each in push.events])
    shears = np.abs(storey_shears(model, push.lateral)) / KN if found.has_storeys and push.stands else np.zeros(0)
    if not shears.any():
        return _factor_chart(push, factors, motion, index)
    drifts = np.abs(storey_drifts(model, motion[..., 0] - motion[0, :, 0]))
    storeys, curves, markers = found.storeys[way], [], []
    moving = [True] * len(shears) if isinstance(storeys, Message) else [each.in_mechanism for each in storeys]
    for at, shear in enumerate(shears.tolist()):
        colour, x, y = _COLOURS[at % len(_COLOURS)], drifts[:, at], factors * shear
        curves.append(Curve(x, y, colour))
        markers.append(Marker(float(x[index]), float(y[index]), colour, tr("Storey {number}", number=at + 1)))
        if push.mechanism is not None and moving[at]:
            curves.append(Curve(np.array([x[-1], 1.15 * drifts.max()]), y[[-1, -1]], colour, 1.2, "dashed"))
    return chart_of((tr("Drift"), DISPLACEMENT), (tr("Storey shear"), FORCE), curves, markers)


def _factor_chart(push: Push, factors: np.ndarray, motion: np.ndarray, index: int) -> Chart:
    moved = np.hypot(*np.moveaxis((motion - motion[0])[..., :2], -1, 0)).max(axis=1)
    return chart_of(
        (tr("Largest movement of a node"), DISPLACEMENT),
        (tr("Load factor") if push.stands else tr("Share of the gravity load"), NUMBER),
        [Curve(moved, factors, "moment")],
        [Marker(float(moved[index]), float(factors[index]), "moment")],
    )
