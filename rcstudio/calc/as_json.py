"""Results under the keys of `rcstudio calc --json`. A value that does not exist is left out."""

import math
from typing import TYPE_CHECKING, Any

from rcstudio.calc.action import NO_EQUILIBRIUM, ActionResult
from rcstudio.calc.bridge.result import BridgeResult
from rcstudio.calc.capacity.assessment import Capacity
from rcstudio.calc.case import CaseResult
from rcstudio.calc.checks import Check, Verdict
from rcstudio.calc.frame import FrameResult
from rcstudio.calc.frame_checks import FrameChecks
from rcstudio.calc.portal.result import PortalResult
from rcstudio.calc.working import Working
from rcstudio.messages import Message
from rcstudio.project.model import Frame
from rcstudio.units import KN, KNM

if TYPE_CHECKING:
    from rcstudio.calc.results import Results


def as_json(results: "Results") -> dict[str, Any]:
    checks = results.checks
    return {
        "title": results.project.title,
        "basis": results.project.basis,
        "sections": {
            name: {"actions": {key: _action(action) for key, action in section.actions.items()}}
            for name, section in results.sections.items()
        },
        "frames": {name: _frame(frame) | _pushover(results.members[name]) for name, frame in results.frames.items()},
        "portals": {name: _portal(each) for name, each in results.portals.items()},
        "bridges": {name: _bridge(each) for name, each in results.bridges.items()},
        "checks": [_check(check) for check in checks if check.verdict is not Verdict.NOT_CHECKED],
        "not_checked": [_check(check) for check in checks if check.verdict is Verdict.NOT_CHECKED],
        "messages": [{"item": notice.item.name, "text": notice.message.text()} for notice in results.notices],
        "ok": results.ok,
    }


def _action(result: ActionResult) -> dict[str, Any]:
    values: dict[str, Any] = {"equilibrium": result.state is not None}
    if state := result.state:
        values |= {"x": state.x, "sigma_c": state.sigma_c, "sigma_t": state.sigma_t, "sigma_sc": state.sigma_sc}
    else:
        values["note"] = NO_EQUILIBRIUM.text()
    values |= {"M_allow": result.M_allow, "M_ultimate": result.M_ultimate, "M_fibre": result.M_fibre}
    if not isinstance(result.shear, Message):
        values["Q_allow"] = result.shear.allowed
    return {key: value for key, value in values.items() if value is not None}


def _frame(result: FrameResult) -> dict[str, Any]:
    frame, quake = result.frame, result.generated and result.generated.earthquake
    values: dict[str, Any] = {"cases": {name: _case(frame, case) for name, case in result.cases.items()}}
    values["combinations"] = {
        name: {"term": each.term, "factors": dict(each.factors), **_case(frame, solved)}
        for name, each in result.combinations.items()
        if (solved := result.under(name))
    }
    if quake:
        forces = {"W": quake.weights, "Q": quake.shears, "P": quake.forces}
        values["seismic"] = {} if quake.Ai is None else {"T": quake.T, "Rt": quake.Rt, "Ai": quake.Ai.tolist()}
        values["seismic"] |= {key: (each / KN).tolist() for key, each in forces.items()}
    values["storeys"] = {
        name: {"drift": each.drifts.tolist(), "angle": each.angles.tolist()}
        | ({} if each.Rs is None or each.Fs is None else {"Rs": each.Rs.tolist(), "Fs": each.Fs.tolist()})
        for name, each in result.storeys.items()
    }
    return values


def _pushover(checked: FrameChecks) -> dict[str, Any]:
    found = checked.capacity
    if not isinstance(found, Capacity):
        return {}
    names, ways = list(checked.result.frame.members), []
    for push, storeys in zip(found.pushes, found.storeys, strict=True):
        last = push.events[-1]
        members, shares = push.sites.member[last.hinges], push.sites.share[last.hinges]
        places = zip(
            members.tolist(), (shares * push.lengths[members]).tolist(), (last.moments / KNM).tolist(), strict=True
        )
        way: dict[str, Any] = {} if push.mechanism is None else {"load_factor": push.factor}
        way["hinges"] = [{"member": names[member], "at": at, "M": M} for member, at, M in places]
        if not isinstance(storeys, Message):
            way["storeys"] = [
                {
                    "Qu": each.Qu / KN,
                    "Qun": each.compare(Working()).limit / KN,
                    "Ds": each.Ds,
                    "Fes": each.Fs * each.Fe,
                    "lower_bound": not each.in_mechanism,
                }
                for each in storeys
            ]
        ways.append(way)
    return {"pushover": ways[0] | {"reversed": ways[1]}}


def _portal(result: PortalResult) -> dict[str, Any]:
    economy = result.economy
    values = {"W": economy.W, "k": economy.k, "d": economy.best.d, "d_leg": economy.best.d_leg, "case": economy.case}
    if isinstance(result.built, Message):
        return values
    build = result.built.build
    bars = {key: f"{getattr(build, key)}-{build.bar.name}" for key in ("top", "bottom", "sides")}
    return values | {"built": {"slab": build.slab, "leg": build.leg, "haunch": build.haunch, **bars}}


def _bridge(result: BridgeResult) -> dict[str, Any]:
    """For each girder from the outside in, or for the strip: under dead load, live load and impact."""
    if isinstance(spans := result.spans, Message):
        return {}
    members = [
        {
            "dead": loading.dead,
            "crowd": loading.crowd,
            "M_max": float(usual.most[:, 2].max()) / KNM,
            "M_min": float(usual.least[:, 2].min()) / KNM,
            "Q_max": float(max(usual.most[:, 1].max(), -usual.least[:, 1].min())) / KN,
        }
        for loading, forces in zip(spans.loadings, spans.forces, strict=True)
        for usual in forces.ranges[:1]
    ]
    return {"members": members}


def _case(frame: Frame, result: CaseResult) -> dict[str, Any]:
    # Adding 0 turns −0.0 into 0.0.
    displacements, reactions, forces, extremes = (
        (array + 0.0).tolist()
        for array in (result.displacements, result.reactions, result.end_forces, result.moment_extremes)
    )
    return {
        "displacements": dict(zip(frame.nodes, displacements, strict=True)),
        "reactions": {
            node: each
            for node, each in zip(frame.nodes, reactions, strict=True)
            if node in frame.supports or node in frame.springs
        },
        "members": {
            name: {"N": N, "Q": Q, "M": M, "M_max": largest, "M_min": smallest}
            for name, (N, Q, M), (largest, smallest) in zip(frame.members, forces, extremes, strict=True)
        },
    }


def _check(check: Check) -> dict[str, Any]:
    entry: dict[str, Any] = {"item": check.item.label, "check": check.check, "title": check.title.text()}
    entry |= {key: value for key in ("action", "case") if (value := getattr(check.item, key))}
    if check.ratio is not None:
        entry |= {"ratio": check.ratio if math.isfinite(check.ratio) else None, "ok": check.verdict is Verdict.OK}
    return entry | {"note": check.note.text()}
