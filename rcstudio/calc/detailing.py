"""The detailing rules as requirements. What the section does not say is "not checked", never assumed to be there."""

from collections.abc import Callable
from functools import partial

from rcstudio.calc.requirements import Requirement
from rcstudio.calc.section_model import SectionModel, sign_of
from rcstudio.calc.shear import stirrup_ratio, web_of
from rcstudio.calc.working import Comparison, Working
from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project.bar_layout import MOST_PLACED
from rcstudio.project.model import Action, Circle, Layer, Rectangle, Stirrups, Tee
from rcstudio.rules.aij import bending, detailing, shear
from rcstudio.rules.sources import murakami
from rcstudio.units import AREA, COUNT, FORCE, KN, KNM, LENGTH, NUMBER, RATIO, Amount, Kind

LEAST_TENSION_STEEL = Message("Least tension steel")
_MAIN, _WEB = murakami("5.6 a"), murakami("5.6 b")


class _Judge:
    """Makes the comparison that ends one requirement."""

    def __init__(self, title: Message, source: Message | None, working: Working) -> None:
        self.working, self._title, self._source = working, title, source

    def at_most(self, symbol: str, value: float, limit: float, kind: Kind) -> Comparison:
        return self.working.compare(Comparison(self._title, kind, symbol, value, "", limit, False, self._source))

    def at_least(self, symbol: str, value: float, limit: float, kind: Kind) -> Comparison:
        return self.working.compare(Comparison(self._title, kind, symbol, value, "", limit, True, self._source))


def _requirement(
    title: Message, source: Message | None, work: Callable[[_Judge], Comparison], check: str = "detailing"
) -> Requirement:
    return Requirement(check, "detailing", title, lambda working: work(_Judge(title, source, working)))


def of_section(model: SectionModel) -> list[Requirement]:
    section = model.section
    rules: list[tuple[Message, Message | None, Callable[[SectionModel, _Judge], Comparison]]] = []
    several = sum(layer.count or 2 for layer in section.layers) > 1
    if model.basis == "1931":
        rules += [(Message("Bars fit"), None, _fit)] if several and any(each.bars for each in section.layers) else []
    else:
        rules += [(Message("Size of main bars"), _MAIN, _bar_size)]
        rules += [(Message("Clear spacing"), _MAIN, _clear_spacing)] if several else []
        if section.role == "beam":
            rules += [(Message("Bars on each face"), _MAIN, _bars_on_faces), (Message("Layers"), _MAIN, _layers)]
            rules += [(Message("Side bars"), _MAIN, _side_bars)] if detailing.side_bars(section.shape.D) else []
        else:
            rules += [
                (Message("Number of bars"), _MAIN, _column_bars),
                (Message("Least main steel"), _MAIN, _column_steel),
                (Message("Slenderness"), _MAIN, _slenderness),
            ]
        rules += [(Message("Stirrup size"), _WEB, _stirrup_size)] if section.stirrups else []
        rules += [(Message("Stirrup ratio"), _WEB, _stirrup_ratio)]
        rules += [(Message("Stirrup spacing"), _WEB, _stirrup_spacing)] if section.stirrups else []
    return [_requirement(title, source, partial(work, model)) for title, source, work in rules]


def of_action(model: SectionModel, action: Action) -> list[Requirement]:
    if model.basis != "aij":
        return []
    if model.section.role == "column" and action.N > 0:
        return [_requirement(Message("Axial limit"), _MAIN, partial(_axial_limit, model, action), "axial")]
    if model.section.role == "beam" and action.M and action.term == "long" and model.section.layers:
        return [_requirement(LEAST_TENSION_STEEL, _MAIN, partial(_beam_steel, model, action))]
    return []


def _real_layers(model: SectionModel) -> tuple[Layer, ...]:
    if not all(layer.bars for layer in model.section.layers):
        raise ProjectError(Message("This needs real bars in place of a plain area."))
    return model.section.layers


def _faces(model: SectionModel) -> list[list[Layer]]:
    faces = (model.tension_steel(sign) for sign in (1, -1))
    return [[model.section.layers[index] for index in face.layers] if face else [] for face in faces]


def _tightest(model: SectionModel, working: Working) -> tuple[float, float]:
    if not model.clearances.tightest:
        raise ProjectError(Message("The places of more than {count} bars are not worked out.", count=MOST_PLACED))
    cover = Amount(model.section.cover, LENGTH)
    working.say(Message("Bars are spread evenly inside the stirrups, under a cover of {cover}.", cover=cover))
    return model.clearances.tightest


def _fit(model: SectionModel, judge: _Judge) -> Comparison:
    if sum(layer.count for layer in model.section.layers) < 2:
        _real_layers(model)
    clear, size = _tightest(model, judge.working)
    return judge.at_least("c + d_b", clear + size, size, LENGTH)


def _clear_spacing(model: SectionModel, judge: _Judge) -> Comparison:
    _real_layers(model)
    clear, size = _tightest(model, judge.working)
    needed = judge.working.use(detailing.least_clearance, model.section.aggregate, size)
    return judge.at_least("c", clear, needed, LENGTH)


def _bar_size(model: SectionModel, judge: _Judge) -> Comparison:
    bars = [group.bar for layer in _real_layers(model) for group in layer.bars]
    if not all(bar.deformed for bar in bars):
        judge.working.say(Message("Round bars may not be main bars, so they count as nothing here."))
    return judge.at_least("d_b", min(bar.size * bar.deformed for bar in bars), detailing.LEAST_MAIN_BAR, LENGTH)


def _bars_on_faces(model: SectionModel, judge: _Judge) -> Comparison:
    _real_layers(model)
    counts = [sum(layer.count for layer in face) for face in _faces(model)]
    if 0 in counts and 1 not in counts:
        raise ProjectError(Message("One face has no bars. A main beam needs two on each; a slab does not."))
    return judge.at_least("m", min(counts), detailing.LEAST_ON_A_FACE, COUNT)


def _layers(model: SectionModel, judge: _Judge) -> Comparison:
    if isinstance(model.section.shape, Circle):
        raise ProjectError(Message("This rule does not apply to a circle."))
    most = max(len({layer.depth for layer in face}) for face in _faces(model))
    return judge.at_most("m", most, detailing.MOST_LAYERS, COUNT)


def _side_bars(model: SectionModel, judge: _Judge) -> Comparison:
    needed, given = judge.working.use(detailing.side_bars, model.section.shape.D), model.section.side_bars
    if not given:
        raise ProjectError(Message("Enter the side bars: {count}-D10 are needed.", count=round(needed)))
    return judge.at_least("m", counted_side_bars(model), needed, COUNT)


def counted_side_bars(model: SectionModel) -> int:
    given = model.section.side_bars
    return sum(group.count for group in given if group.bar.size >= detailing.LEAST_STIRRUP[group.bar.deformed])


def _column_bars(model: SectionModel, judge: _Judge) -> Comparison:
    return judge.at_least("m", sum(layer.count for layer in _real_layers(model)), detailing.LEAST_IN_A_COLUMN, COUNT)


def _column_steel(model: SectionModel, judge: _Judge) -> Comparison:
    needed = judge.working.use(detailing.least_column_steel, model.profile.area)
    return judge.at_least("a_g", float(model.elastic.bar_areas.sum()), needed, AREA)


def _slenderness(model: SectionModel, judge: _Judge) -> Comparison:
    shape, length = model.section.shape, model.section.length
    if not isinstance(shape, Rectangle | Tee | Circle):
        raise ProjectError(Message("This rule does not apply to a polygon."))
    if length is None:
        raise ProjectError(Message("Enter the clear length."))
    least = shape.D if isinstance(shape, Circle) else min(shape.b, shape.D)
    return judge.at_most("l/b", judge.working.use(detailing.slenderness, length, least), detailing.MOST_SLENDER, NUMBER)


def _stirrups(model: SectionModel) -> Stirrups:
    if not model.section.stirrups:
        raise ProjectError(Message("Enter the stirrups."))
    return model.section.stirrups


def _stirrup_size(model: SectionModel, judge: _Judge) -> Comparison:
    bar = _stirrups(model).bar
    return judge.at_least("d_b", bar.size, detailing.LEAST_STIRRUP[bar.deformed], LENGTH)


def _stirrup_ratio(model: SectionModel, judge: _Judge) -> Comparison:
    shape = model.section.shape
    if not isinstance(shape, Rectangle | Tee):
        raise ProjectError(Message("This rule applies to rectangles and tees only."))
    _stirrups(model)
    return judge.at_least("p_w", stirrup_ratio(model, shape.b, judge.working), detailing.LEAST_STIRRUP_RATIO, RATIO)


def widest_spacing(model: SectionModel, working: Working) -> float:
    if model.section.role == "beam":
        return working.use(detailing.widest_stirrups, model.section.shape.D)
    working.say(Message("The hoop spacing is that near a column's ends. Between them it may be 1.5 times as wide."))
    return detailing.HOOP_SPACING


def _stirrup_spacing(model: SectionModel, judge: _Judge) -> Comparison:
    return judge.at_most("s", _stirrups(model).spacing, widest_spacing(model, judge.working), LENGTH)


def _axial_limit(model: SectionModel, action: Action, judge: _Judge) -> Comparison:
    limit = judge.working.use(detailing.axial_limit, model.profile.area, model.materials.Fc())
    return judge.at_most("N", action.N * KN, limit, FORCE)


def least_beam_steel(model: SectionModel, action: Action, b: float, d: float, working: Working) -> float:
    steel = model.tension_steel(sign_of(action))
    thickest = max(model.section.layers[index].bar_size for index in steel.layers) if steel else 0.0
    ft = model.materials.bar_limit(thickest, action.term, working)
    required = working.use(bending.required_steel, abs(action.M) * KNM, ft, working.use(shear.lever_arm, d))
    return working.use(detailing.least_beam_steel, b, d, required)


def _beam_steel(model: SectionModel, action: Action, judge: _Judge) -> Comparison:
    b, steel = web_of(model, action)
    return judge.at_least("a_t", steel.area, least_beam_steel(model, action, b, steel.d, judge.working), AREA)
