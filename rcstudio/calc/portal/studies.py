"""The tabs of a portal."""

from collections.abc import Callable
from functools import partial

from rcstudio.calc.checks import Verdict
from rcstudio.calc.frame_methods.study import FrameStudy
from rcstudio.calc.methods.study import finding
from rcstudio.calc.portal import charts
from rcstudio.calc.portal.building import HAUNCH_SLOPE
from rcstudio.calc.portal.economy import GAMMA, STRIP, Economy
from rcstudio.calc.portal.result import PortalResult
from rcstudio.calc.portal.variants import DEEPEST_HAUNCH, LONGEST_HAUNCH, Variant
from rcstudio.calc.scenes import PortalOutline, SolvedFrame
from rcstudio.calc.scope import OF_PORTALS
from rcstudio.calc.working import Grid, Working
from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.rules import goto
from rcstudio.rules.y1931 import rectangle
from rcstudio.units import LENGTH, NUMBER, RATIO, VOLUME, Amount, raw_amount

CASES = {
    "a": Message("Case (a): the least volume is where curves A and B cross, so slab and legs are both fully stressed."),
    "b": Message("Case (b): the minimum of curve A comes before it crosses curve B."),
    "c": Message("Case (c): the curves do not cross, and curve A has a minimum."),
    "d": Message("Case (d): the volume falls for ever as k grows, so k is as large as the legs allow."),
}
_KINDS = {
    (False, False): Message("Fixed feet (Gotō)"),
    (False, True): Message("Fixed feet, haunched"),
    (True, False): Message("Hinged feet"),
    (True, True): Message("Hinged feet, haunched"),
}
_VARIANTS = (
    (Message("Kind"), None),
    ("V", VOLUME),
    (Message("Of Gotō's"), RATIO),
    ("k", NUMBER),
    (Message("Slab d"), LENGTH),
    (Message("Legs d"), LENGTH),
    (Message("Ends d"), LENGTH),
    (Message("Haunch length"), LENGTH),
)
_TOO_THIN = Message("Legs too thin to build")


def _economic_k(economy: Economy, working: Working) -> None:
    working.state(Message("Height of the legs"), "h", economy.portal.height, LENGTH)
    working.state(Message("Span over height"), "λ", economy.aspect, NUMBER)
    if economy.crossing:
        working.use(goto.crossing, economy.aspect)
    if economy.stationary and economy.case != "a":
        working.say(Message("Eq. 12 is solved for k. Put back in, that k gives the load number again:"))
        working.use(goto.stationary_load, economy.stationary, economy.aspect)
    working.say(CASES[economy.case])
    if economy.case == "d":
        working.state(
            Message("Least thickness of a leg: as stated, or for a slenderness of 50"),
            "t_min",
            economy.least_leg,
            LENGTH,
        )
        if economy.limited_by_thrust:
            working.say(
                Message("The leg must be thicker than that, for its concrete to carry the thrust with the moment.")
            )
    working.state(Message("Economic stiffness ratio"), "k", economy.k, NUMBER)


def design(result: PortalResult, topic: str = "") -> FrameStudy:
    made, economy, portal = FrameStudy(), result.economy, result.portal
    working, sizes = made.working, economy.chosen
    with working.part(Message("Load")):
        working.add(*economy.working.entries)
    with working.part(Message("Economic stiffness ratio")):
        _economic_k(economy, working)
    with working.part(Message("Thicknesses, with k as chosen") if portal.k else Message("Thicknesses")):
        if portal.k:
            working.state(Message("Stiffness ratio, as chosen"), "k", sizes.k, NUMBER)
        D = max(
            working.use(goto.slab_number, sizes.k, economy.W),
            working.use(goto.leg_number, sizes.k, economy.aspect, economy.W),
        )
        working.state(Message("The larger of the two"), "D", D, NUMBER)
        d = working.use(goto.slab_depth, GAMMA, economy.C1, portal.span, D)
        d_leg = working.use(goto.leg_depth, d, economy.aspect, sizes.k)
        working.state(Message("Whole thickness of the slab, d + d′"), "t", d + portal.cover, LENGTH)
        working.state(Message("Whole thickness of a leg"), "t_h", d_leg + portal.cover, LENGTH)
        for rule in (goto.span_moment, goto.corner_moment):
            working.use(rule, STRIP, portal.span, economy.w, GAMMA, d, sizes.k)
    with working.part(Message("Concrete per metre")):
        working.use(goto.volume_number, D, economy.aspect, sizes.k)
        working.say(Message("Volumes are of the effective depths: 1 m × (span × slab + 2 × height × leg)."))
        working.state(Message("Concrete per metre"), "V", sizes.volume * STRIP, VOLUME)
        if portal.k:
            working.state(Message("The same, with the economic k"), "V_0", economy.best.volume * STRIP, VOLUME)
    made.findings += [
        finding(Message("Gotō's case"), f"({economy.case})"),
        finding("W", f"{economy.W:.3g}"),
        finding("k", f"{sizes.k:.3f}"),
    ]
    made.find(Message("Slab d"), d, LENGTH)
    made.find(Message("Legs d"), d_leg, LENGTH)
    made.find(Message("Concrete per metre"), sizes.volume * STRIP, VOLUME)
    if portal.k:
        made.findings.append(finding(Message("Against the optimum"), f"{sizes.volume / economy.best.volume - 1:+.1%}"))
    made.conclusions.append(CASES[economy.case])
    made.scenes = [PortalOutline(portal, d + portal.cover, d_leg + portal.cover, editable=True)]
    made.plots = [partial(charts.volume, economy)]
    return made


def with_charts(result: PortalResult, topic: str = "") -> FrameStudy:
    made = design(result)
    made.scenes = []
    made.plots = [
        partial(each, result.economy) for each in (charts.feasible_region, charts.volume, charts.design_chart)
    ]
    return made


def built(result: PortalResult, topic: str = "") -> FrameStudy:
    made, portal, found = FrameStudy(), result.portal, result.built
    with made.working.part(Message("As built")):
        if isinstance(found, Message):
            raise ProjectError(found)
        build, working = found.build, made.working
        working.say(
            Message(
                "A strip 1 m wide is solved as a frame, with its whole thicknesses, its own weight and axial force, "
                "and checked on the 1931 basis. All bars run through."
            )
        )
        working.say(OF_PORTALS)
        working.say(
            Message(
                "Gotō's thicknesses, {slab} and {leg}, are rounded up in steps of {step}.",
                slab=Amount(result.economy.chosen.d + portal.cover, LENGTH),
                leg=Amount(result.economy.chosen.d_leg + portal.cover, LENGTH),
                step=Amount(portal.step, LENGTH),
            )
        )
        made.find(Message("Slab"), working.state(Message("Slab"), "t", build.slab, LENGTH), LENGTH)
        made.find(Message("Legs"), working.state(Message("Legs"), "t_h", build.leg, LENGTH), LENGTH)
        working.say(Message("The depth that the slab's ends need:"))
        needed = working.use(rectangle.balanced_depth, result.economy.C1, found.corner_moment, STRIP)
        made.find(Message("d needed at the ends"), needed, LENGTH)
        working.say(
            Message("The haunch makes the slab up to at least d + d′, at a slope of 1 in {run}.", run=HAUNCH_SLOPE)
        )
        made.find(Message("Haunch"), working.state(Message("Haunch"), "t_a", build.haunch, LENGTH), LENGTH)
        bars = [f"{count}-{build.bar.name}" for count in (build.top, build.bottom, build.sides)]
        notes = [
            Message("To the metre: top {top}, bottom {bottom}", top=bars[0], bottom=bars[1]),
            Message("Each face of a leg {bars}", bars=bars[2]),
        ]
        working.add(*notes)
        sound = all(each.verdict is Verdict.OK for each in result.checks)
        for message in result.changes or [Message("The rounded thicknesses pass.")] * sound:
            made.conclude(message)
        outline = PortalOutline(portal, build.slab, build.leg, (build.haunch, HAUNCH_SLOPE * build.haunch), notes=notes)
        made.scenes = [outline, SolvedFrame(found.checks.result, next(iter(found.checks.result.cases)))]
    chosen = [each for each in result.judged if each.check.item.topic == topic]
    if chosen:
        made.working = Working()
    for each in () if isinstance(found, Message) else chosen or result.judged:
        each.write(made.working)
    return made


def variants(result: PortalResult, topic: str = "") -> FrameStudy:
    made, portal, found = FrameStudy(), result.portal, result.variants

    def too_thin(variant: Variant) -> bool:
        return variant.d_leg + portal.cover < 0.999 * result.economy.least_leg

    with made.working.part(Message("Variants: this program's extension")):
        made.working.say(
            Message(
                "Gotō names these but does not publish them. They are found by numerical search on his assumptions: "
                "stiffness as d³, bending alone, and the first minimum of the volume as k grows. Volumes are of the "
                "effective depths."
            )
        )
        made.working.say(
            Message(
                "A haunch is straight, up to {length} long and {times} times as deep as the slab. Without haunches, "
                "the small one that he allows at the ends is not counted.",
                length=Amount(LONGEST_HAUNCH * portal.span, LENGTH), times=f"{DEEPEST_HAUNCH:g}",
            )
        )  # fmt: skip
        rows = [
            (
                _KINDS[each.hinged, each.haunched], each.volume * STRIP, each.volume / found[0].volume, each.k, each.d,
                each.d_leg, *((each.d_end, each.reach) if each.haunched else (None, None)),
            )
            for each in found
        ]  # fmt: skip
        made.tabulate(Grid(_VARIANTS, rows))
        for each in (each for each in found if each.limited):
            kind = _KINDS[each.hinged, each.haunched]
            made.working.say(Message("{item}: {check}", item=kind, check=Message("The least leg governs")))
        for each in filter(too_thin, found):
            made.working.say(Message("{item}: {check}", item=_KINDS[each.hinged, each.haunched], check=_TOO_THIN))
    least = min(found, key=lambda each: each.volume)
    made.findings.append(finding(Message("Least concrete"), _KINDS[least.hinged, least.haunched]))
    made.conclusions.append(Message("All but the first are this program's extension, not Gotō's."))
    made.scenes = [
        PortalOutline(
            portal,
            each.d + portal.cover,
            each.d_leg + portal.cover,
            (each.d_end - each.d, max(each.reach - (each.d_leg + portal.cover) / 2, 0)),
            each.hinged,
            title=_KINDS[each.hinged, each.haunched],
            notes=[
                Message(
                    "{volume}, {share}",
                    volume=raw_amount(each.volume * STRIP, VOLUME),
                    share=f"{each.volume / found[0].volume:.1%}",
                ),
                *[Message("The least leg governs")] * each.limited,
                *[_TOO_THIN] * too_thin(each),
            ],
        )
        for each in found
    ]
    return made


PORTAL_TABS: dict[str, tuple[Message, Callable[[PortalResult, str], FrameStudy]]] = {
    "portal design": (Message("Economic design"), design),
    "portal charts": (Message("Gotō's charts"), with_charts),
    "portal built": (Message("As built"), built),
    "portal variants": (Message("Variants"), variants),
}
