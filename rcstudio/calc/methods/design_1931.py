"""The design of a beam by Yoshida and Nagata."""

import math
from dataclasses import replace
from functools import partial

from rcstudio.calc.action import result_under
from rcstudio.calc.checks import exceeds
from rcstudio.calc.methods.arranging import beam_bars
from rcstudio.calc.methods.beam_chart import Beam, beam_chart, beam_of
from rcstudio.calc.methods.study import Proposal, Study, Subject
from rcstudio.calc.section_model import SectionModel, sign_of
from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project.model import Section, Tee
from rcstudio.project.section_edits import with_dimension
from rcstudio.rules.y1931 import rectangle, tee
from rcstudio.units import AREA, LENGTH, RATIO, raw_amount

_DEPTH_STEP = 10.0


def add_to(made: Study, subject: Subject) -> None:
    working, shape, beam = made.working, subject.section.section.shape, None
    flange = shape if isinstance(shape, Tee) and sign_of(subject.result.action) > 0 else None
    with working.part(Message("Balanced section")):
        beam = beam_of(subject, working)
        x = working.use(rectangle.balanced_axis, beam.n, beam.fc, beam.ft, beam.d)
        if flange and x > flange.t:
            _tee(made, subject, beam, flange, x)
            return
        if flange:
            working.say(Message("The neutral axis lies in the flange, so the section acts as a rectangle that wide."))
            beam = replace(beam, b=flange.B)
        else:
            made.plot = partial(beam_chart, subject, beam)
        working.use(rectangle.balanced_steel, beam.fc, beam.ft, beam.b, x)
    if beam is None:
        return
    with working.part(Message("As and A′s for this size")):
        _for_size(made, subject, beam, x)
    if not flange:
        with working.part(Message("d and As by C₁ and C₂")):
            _depth_and_steel(made, subject, beam)
    with working.part(Message("p′ for the present p")):
        _compression_for(made, subject, beam)


def _propose(made: Study, subject: Subject, title: Message, tension: float, compression: float) -> None:
    section = subject.section.section
    made.proposals.append(Proposal(title, partial(beam_bars, section, subject.result, tension, compression)))


def _tee(made: Study, subject: Subject, beam: Beam, shape: Tee, x: float) -> None:
    working = made.working
    ignored = working.use(tee.flange_balanced_steel, beam.fc, beam.ft, shape.B, shape.t, x)
    balanced = working.use(tee.web_balanced_steel, beam.fc, beam.ft, shape.B, x, shape.b, shape.t)
    made.find(Message("Balanced steel"), balanced, AREA)
    with working.part(Message("As for this size, web ignored")):
        z = working.use(tee.flange_lever_arm, beam.d, x, working.use(tee.thrust_height, x, shape.t))
        area = made.find("As", working.use(rectangle.steel_for_lever_arm, beam.M, beam.ft, z), AREA)
        if exceeds(area, ignored):
            made.conclude(Message("That is beyond the balanced steel, so the concrete governs and more is needed."))
        _propose(made, subject, Message("Apply as bars"), area, 0.0)


def _for_size(made: Study, subject: Subject, beam: Beam, x: float) -> None:
    working, compression = made.working, 0.0
    z = working.use(rectangle.single_lever_arm, beam.d, x)
    if not exceeds(beam.M, working.use(rectangle.single_concrete_moment, beam.fc, beam.b, x, z)):
        working.say(Message("M is within the balanced moment, so no compression bars are needed."))
        tension = made.find("As", working.use(rectangle.steel_for_lever_arm, beam.M, beam.ft, z), AREA)
    elif x <= beam.dc:
        raise ProjectError(Message("The compression bars lie too deep to help at the balanced point."))
    else:
        tension = working.use(rectangle.tension_steel_for_size, beam.M, beam.fc, beam.b, x, beam.dc, beam.ft, beam.d)
        stress = working.use(rectangle.compression_steel_stress, beam.n, beam.fc, x, beam.dc)
        compression = working.use(
            rectangle.compression_steel_for_size, beam.M, beam.fc, beam.b, x, beam.d, stress, beam.dc
        )
        made.find("As", tension, AREA)
        made.find("A′s", compression, AREA)
    _propose(made, subject, Message("Apply as bars"), tension, compression)


def _depth_and_steel(made: Study, subject: Subject, beam: Beam) -> None:
    working, section = made.working, subject.section.section
    C1 = working.use(rectangle.depth_coefficient, beam.ft, beam.n, beam.fc)
    d = made.find(Message("Balanced d"), working.use(rectangle.balanced_depth, C1, beam.M, beam.b), LENGTH)
    C2 = working.use(rectangle.steel_coefficient, beam.fc, beam.ft, beam.n)
    area = working.use(rectangle.balanced_design_steel, C2, beam.M, beam.b)
    depth = math.ceil(round((d + section.shape.D - beam.d) / _DEPTH_STEP, 6)) * _DEPTH_STEP

    def make() -> Section:
        if isinstance(section.shape, Tee) and depth <= section.shape.t:
            raise ProjectError(Message("The flange thickness t must be less than the depth D."))
        resized = with_dimension(section, "D", depth)
        result = result_under(SectionModel(resized, "1931"), subject.result.action, subject.result.item)
        return beam_bars(resized, result, area, 0.0)

    made.proposals.append(Proposal(Message("Apply D = {depth} with bars", depth=raw_amount(depth, LENGTH)), make))


def _compression_for(made: Study, subject: Subject, beam: Beam) -> None:
    working = made.working
    if not beam.at:
        raise ProjectError(Message("There are no bars in the tension half, so there is no effective depth."))
    k = working.use(rectangle.balanced_axis_ratio, beam.n, beam.fc, beam.ft)
    p0, p = (
        working.use(rectangle.balanced_ratio, beam.fc, beam.ft, k),
        working.use(rectangle.steel_ratio, beam.at, beam.b, beam.d),
    )
    if not exceeds(p, p0):
        working.say(Message("p is within the balanced ratio, so no compression bars are needed."))
    elif k * beam.d <= beam.dc:
        raise ProjectError(Message("The compression bars lie too deep to help at the balanced point."))
    else:
        ratio = made.find("p′", working.use(rectangle.compression_ratio_for, p, p0, k, beam.dc, beam.d), RATIO)
        _propose(made, subject, Message("Apply p′"), beam.at, ratio * beam.b * beam.d)
