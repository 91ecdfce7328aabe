"""What the basis, or the user's override, gives a section: moduli, weight and allowable stresses."""

import numpy as np

from rcstudio.calc.working import Working
from rcstudio.errors import ProjectError
from rcstudio.mechanics.arrays import Floats
from rcstudio.messages import Message
from rcstudio.project.model import Basis, Section, Term
from rcstudio.records import record
from rcstudio.rules.aij import materials as aij
from rcstudio.rules.bars import GRADES
from rcstudio.rules.y1931 import materials as y1931
from rcstudio.units import STRESS


@record
class Limits:
    concrete: float
    bars: Floats  # of each layer, in tension and in compression alike


@record
class Materials:
    """Each method raises `ProjectError`, saying what to enter, if the section lacks what it needs."""

    section: Section
    basis: Basis

    @property
    def Es(self) -> float:
        return aij.ES if self.basis == "aij" else y1931.ES

    @property
    def expansion(self) -> float:
        return aij.EXPANSION if self.basis == "aij" else y1931.EXPANSION

    @property
    def displaced(self) -> bool:
        given = self.section.displaced_concrete
        return self.basis == "aij" if given is None else given

    @property
    def unit_weight(self) -> float:
        if self.basis == "1931":
            return y1931.UNIT_WEIGHT
        return float(aij.plain_unit_weight(self.section.Fc or 0)) + aij.WEIGHT_OF_BARS

    def Fc(self, instead: str = "") -> float:
        """`instead` is the key that would do in its place."""
        if self.section.Fc is not None:
            return self.section.Fc
        if instead:
            raise ProjectError(Message("Enter the concrete strength Fc, or else {key}.", key=instead))
        raise ProjectError(Message("Enter the concrete strength Fc."))

    def yield_strength(self) -> float:
        if self.section.steel is None:
            raise ProjectError(Message("Enter the steel grade of the main bars."))
        return GRADES[self.section.steel].yield_strength

    def n(self, working: Working) -> float:
        if self.section.n is not None:
            return self.section.n
        if self.basis == "1931":
            return y1931.MODULAR_RATIO
        if self.Fc("n") > aij.HIGHEST_FC:
            raise ProjectError(Message("The table of n ends at Fc = 60 N/mm². Enter n."))
        return working.use(aij.modular_ratio, self.Fc())

    def Ec(self, working: Working) -> float:
        if self.section.Ec is not None:
            return self.section.Ec
        if self.basis == "1931":
            return y1931.EC
        return working.use(aij.youngs_modulus, working.use(aij.plain_unit_weight, self.Fc("Ec")), self.Fc())

    def raised_1931(self, stress: float, term: Term, working: Working) -> float:
        if term == "long":
            return stress
        return working.use(y1931.short_term if term == "short" else y1931.earthquake, stress)

    def concrete_limit(self, term: Term, working: Working) -> float:
        given = self.section.allowable.concrete
        if self.basis == "1931":
            default = y1931.BENDING if self.section.role == "beam" else y1931.AXIAL
            return self.raised_1931(given or default, term, working)
        long_term = given or working.use(aij.concrete_long, self.Fc())
        return long_term if term == "long" else working.use(aij.concrete_short, long_term)

    def bar_limit(self, bar_size: float, term: Term, working: Working) -> float:
        given = self.section.allowable.steel
        if self.basis == "1931":
            return self.raised_1931(given or y1931.STEEL, term, working)
        if given:
            if term == "long":
                return given
            if self.section.steel:
                return working.use(aij.given_bar_short, given, max(self.yield_strength(), given))
            return working.use(aij.half_as_much_again, given)
        strength = self.yield_strength()
        if term != "long":
            name = Message("Allowable stress of {grade}, short term: its yield strength", grade=self.section.steel)
            return working.state(name, "f_t", strength, STRESS)
        return working.use(aij.bar_long, GRADES[self.section.steel or ""].long_term, bar_size)

    def limits(self, term: Term, working: Working) -> Limits:
        concrete = self.concrete_limit(term, working)
        sizes = [layer.bar_size for layer in self.section.layers]
        by_size = {size: self.bar_limit(size, term, working) for size in dict.fromkeys(sizes)}
        return Limits(concrete, np.array([by_size[size] for size in sizes], dtype=float))

    def concrete_shear(self, term: Term, working: Working) -> float:
        if self.basis == "1931":
            return self.raised_1931(y1931.SHEAR, term, working)
        long_term = working.use(aij.shear_long, self.Fc())
        return long_term if term == "long" else working.use(aij.half_as_much_again, long_term)

    def bond_1931(self, term: Term, working: Working) -> float:
        return self.raised_1931(y1931.BOND, term, working)

    def axial_1931(self, term: Term, working: Working) -> float:
        """The allowable compression under an axial load."""
        given = self.section.allowable.concrete or y1931.AXIAL
        return self.raised_1931(given if self.section.role == "column" else min(given, y1931.AXIAL), term, working)

    def stirrup_limit(self, term: Term, working: Working) -> float:
        if self.basis == "1931":
            return self.bar_limit(0, term, working)
        grade = GRADES[self.section.stirrup_steel]
        return min(grade.long_term, 195.0) if term == "long" else working.use(aij.stirrup_short, grade.yield_strength)
