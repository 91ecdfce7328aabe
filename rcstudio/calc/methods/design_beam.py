"""The main bars of a beam, by Murakami."""

from functools import partial

from rcstudio.calc.methods.arranging import beam_bars, main_bar
from rcstudio.calc.methods.beam_chart import beam_chart, beam_of
from rcstudio.calc.methods.study import Proposal, Study, Subject, finding
from rcstudio.calc.section_model import sign_of
from rcstudio.messages import Message
from rcstudio.project.model import Tee
from rcstudio.rules.aij import bending, detailing, shear
from rcstudio.units import AREA, NUMBER, RATIO


def add_to(made: Study, subject: Subject) -> None:
    result, working = subject.result, made.working
    sign = sign_of(result.action)
    with working.part(Message("Main bars of a beam")):
        beam, bar = beam_of(subject, working), main_bar(result.model, sign)
        at = working.use(bending.required_steel, beam.M, beam.ft, working.use(shear.lever_arm, beam.d))
        if result.action.term == "long" and (least := working.use(detailing.least_beam_steel, beam.b, beam.d, at)) > at:
            at = working.state(Message("The least steel governs"), "a_t", least, AREA)
        made.find(Message("at needed"), at, AREA)
        count = working.use(bending.bar_count, at, bar.area)
        made.findings.append(finding(Message("Bars"), f"{count:.0f}-{bar.name}"))
        ac = 0.0
        if isinstance(result.model.section.shape, Tee) and sign > 0:
            working.say(
                Message("The flange is compressed, so the bars nearly always govern and the chart is not used.")
            )
        else:
            made.plot = partial(beam_chart, subject, beam)
            working.use(bending.moment_coefficient, beam.M, beam.b, beam.d)
            # The text takes γmin for the bars as chosen, not for the area required.
            chosen = count * bar.area
            pt = working.use(bending.steel_ratio, chosen, beam.b, beam.d)
            if beam.at and (balanced := beam.balanced(beam.ac / beam.at, working)) > 0:
                made.find(Message("ptb at the present γ"), balanced, RATIO)
            if beam.dc / beam.d < 1 / (1 + beam.ft / (beam.n * beam.fc)) and beam.n1:
                gamma = working.use(bending.least_gamma, pt, beam.ft, beam.fc, beam.n, beam.n1, beam.dc / beam.d)
                ac = working.use(bending.compression_steel, made.find("γmin", gamma, NUMBER), chosen)
                if gamma > 1:
                    working.say(Message("That is more than the tension bars, so equal bars are tried on both faces."))
                    ac = chosen
            else:
                working.say(Message("The compression bars lie too deep to help at the balanced point."))
        working.say(Message("When applied, bars are added until the exact check passes under every action."))
        made.proposals.append(
            Proposal(Message("Apply as bars"), partial(beam_bars, subject.section.section, result, at, ac))
        )
