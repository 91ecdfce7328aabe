"""The slope-deflection method written out for the user's frame."""

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from rcstudio.calc.case import loading_of
from rcstudio.calc.frame_methods.comparison import compare, preparation
from rcstudio.calc.frame_methods.study import FrameStudy, FrameSubject
from rcstudio.calc.frame_model import FrameModel
from rcstudio.calc.hand.preparation import load_terms
from rcstudio.calc.working import Equation, Grid, Working
from rcstudio.mechanics.structure import LineLoads, Loading, PointLoads
from rcstudio.messages import Message
from rcstudio.rules.aij import slope_deflection as rules
from rcstudio.units import FORCE, LENGTH, LINE_LOAD, MOMENT, NUMBER

if TYPE_CHECKING:
    from rcstudio.calc.hand.slope_deflection import SlopeDeflection

_MOST_EQUATIONS = 80
_MOST_LOADS = 40
_LOADS = (
    (Message("From"), LENGTH),
    (Message("To"), LENGTH),
    ("q₁", LINE_LOAD),
    ("q₂", LINE_LOAD),
    ("P", FORCE),
    (Message("{symbol} start", symbol="C"), MOMENT),
    (Message("{symbol} end", symbol="C"), MOMENT),
    ("M₀", MOMENT),
    (Message("{symbol} start", symbol="Q₀"), FORCE),
)


def study(subject: FrameSubject) -> FrameStudy:
    made, found = FrameStudy(), None
    working = made.working
    with working.part(Message("Preparation")):
        model, exact = subject.model, subject.solved()
        from rcstudio.calc.hand.slope_deflection import slope_deflection  # scipy, only once there is a frame to solve

        found = slope_deflection(model, exact)
        member = subject.member or list(model.frame.members)[int(np.abs(found.terms.C).max(axis=1).argmax())]
        preparation(model, found.terms, member, working)
        working.say(Message("End moments, φ and C are positive clockwise."))
    if found is None:
        return made
    if (loads := _loads_on(model, loading_of(exact), model.member_index[member])).rows:
        with working.part(Message("Loads on {member}", member=member)):
            working.add(loads)
            working.say(Message("Each piece of load adds up from the formula for a point load, C = Pab²/l²."))
    with working.part(Message("Joint and storey equations")):
        names = _equations(model, found, working)
    with working.part(Message("Solution")):
        rows = [
            (symbol.replace("_", ""), title, value)
            for (title, symbol), value in zip(names, found.solution.tolist(), strict=True)
        ]
        working.add(Grid([(Message("Unknown"), None), (Message("Place"), None), (Message("Value"), MOMENT)], rows))
        made.findings.append(
            Message("Unknowns: {joints} φ and {movements} ψ", joints=len(found.joints), movements=len(found.movements))
        )
    with working.part(Message("End moments")):
        _end_moments(model, found, member, working)
        members = list(model.frame.members)
        values = np.column_stack([found.k, found.phi, found.psi, found.terms.C, found.moments]).tolist()
        columns = [
            (Message("Member"), None),
            ("k", NUMBER),
            *((title, MOMENT) for title in ("φA", "φB", "ψ", "CAB", "CBA", "MAB", "MBA")),
        ]
        working.add(Grid(columns, [(name, *row) for name, row in zip(members, values, strict=True)], members))
        made.sheet = {name: [Message("k {k}", k=f"{k:.2f}")] for name, k in zip(members, found.k.tolist(), strict=True)}
    with working.part(Message("Beside the exact answer")):
        compare(made, subject, found.result)
    return made


def _loads_on(model: FrameModel, loading: Loading, index: int) -> Grid:
    lines, points, rows = loading.lines, loading.points, []
    none = np.empty(0, dtype=np.intp)
    pieces = [
        (row, none) for row in np.flatnonzero((lines.member == index) & lines.intensity[:, :, 1].any(axis=1))[:, None]
    ]
    pieces += [(none, row) for row in np.flatnonzero((points.member == index) & (points.force[:, 1] != 0))[:, None]]
    for line, point in pieces if len(pieces) <= _MOST_LOADS else ():
        alone = replace(
            loading,
            lines=LineLoads(lines.case[line], lines.member[line], lines.reach[line], lines.intensity[line]),
            points=PointLoads(points.case[point], points.member[point], points.at[point], points.force[point]),
        )
        terms = load_terms(model, alone)
        given = (
            [*lines.reach[line[0]].tolist(), *(-lines.intensity[line[0], :, 1]).tolist(), None]
            if len(line)
            else [float(points.at[point[0]]), None, None, None, -float(points.force[point[0], 1])]
        )
        rows.append((*given, *terms.C[index].tolist(), float(terms.M0[index]), float(terms.Q0[index, 0])))
    return Grid(_LOADS, rows)


def _equations(model: FrameModel, found: "SlopeDeflection", working: Working) -> list[tuple[Message, str]]:
    nodes = list(model.frame.nodes)
    names = [
        (Message("Joint {name}", name=nodes[node]), f"φ_{number}")
        for number, node in enumerate(found.joints.tolist(), 1)
    ]
    names += [(title, f"ψ_{number}") for number, title in enumerate(found.movements, 1)]
    working.say(Message("At a joint the end moments balance. In a storey, those of the columns add up to −Qh."))
    if not names:
        working.say(Message("Nothing can turn or move, so the end moments are the fixed-end ones."))
    half = _MOST_EQUATIONS // 2
    for row, (title, _) in enumerate(names):
        if len(names) <= _MOST_EQUATIONS or not half <= row < len(names) - half:
            entries = found.matrix[row].sorted_indices()
            terms = [
                (value, names[column][1])
                for column, value in zip(entries.indices, entries.data.tolist(), strict=True)
                if abs(value) > 1e-12
            ]
            working.add(Equation(title, terms, float(found.right[row]), MOMENT))
        elif row == half:
            working.say(Message("{count} more equations are left out here.", count=len(names) - _MOST_EQUATIONS))
    return names


def _end_moments(model: FrameModel, found: "SlopeDeflection", member: str, working: Working) -> None:
    index = model.member_index[member]
    k, phi, psi, C = (
        float(found.k[index]),
        found.phi[index].tolist(),
        float(found.psi[index]),
        found.terms.C[index].tolist(),
    )
    nodes, hinged = (model.frame.members[member].start, model.frame.members[member].end), model.skeleton.hinged[index]
    for near, far in ((0, 1), (1, 0)):
        working.say(Message("{member} at {node}", member=member, node=nodes[near]))
        if hinged[near]:
            working.say(Message("This end is hinged."))
        elif hinged[far]:
            working.use(rules.propped_moment, k, phi[near], psi, C[near], C[far])
        else:
            working.use(rules.end_moment, k, phi[near], phi[far], psi, C[near])
