"""The space of automatic design as the manual gives it, searched exhaustively. It shares nothing with `calc.design`.

Arrangements are written as a file would have them, judged by `calculate`, and weighed here.
"""

import functools
import itertools
import math
import random
from dataclasses import dataclass

import numpy as np

from rcstudio.calc.case import forces_at
from rcstudio.calc.results import calculate
from rcstudio.calc.section import SectionResult
from tests.core.build import distributed, nodal, point, project_of

AREAS = {"D10": 71.33, "D13": 126.7, "D16": 198.6, "D19": 286.5, "D22": 387.1, "D25": 506.7, "D29": 642.4}
AREAS |= {f"φ{size}": math.pi * size**2 / 4 for size in (9, 13, 16, 19, 22, 25)}
SPACINGS = (300, 250, 200, 150, 125, 100, 75)
COVER = 40


def size(bar):
    return int(bar[1:])


def pitch(bar):
    return size(bar) + max(25, 1.5 * size(bar))


@dataclass
class Problem:
    """One member AB of mark S, between supports, so that its clear length is its length."""

    basis: str
    b: int
    D: int
    length: int
    column: bool
    supports: dict
    cases: dict
    bars: tuple
    ties: tuple

    def project(self, **bars):
        section = {"shape": {"type": "rectangle", "b": self.b, "D": self.D}, "Fc": 24, **bars}
        section |= {"role": "column" if self.column else "beam"} | ({"steel": "SD345"} if self.basis == "aij" else {})
        frame = {
            "nodes": {"A": [0, 0], "B": [0, self.length] if self.column else [self.length, 0]},
            "supports": self.supports,
            "members": {"AB": {"from": "A", "to": "B", "section": "S"}},
            "cases": self.cases,
            "design": {"bars": self.bars, "stirrups": self.ties},
        }
        return project_of(basis=self.basis, sections={"S": section}, frames={"F": frame})

    def failing(self, **bars):
        return {each.check for each in calculate(self.project(**bars)).checks if (each.ratio or 0) > 1 + 1e-6}

    def stirrups(self, tie, most_legs):
        """Each with its volume, the lightest first."""
        found = []
        for legs, spacing in itertools.product(range(2, min(most_legs, 6) + 1), SPACINGS):
            widest = (100 if self.basis == "aij" else 300) if self.column else min(250, self.D / 2)
            if spacing <= widest and (self.basis != "aij" or legs * AREAS[tie] >= 0.002 * self.b * spacing):
                found.append((self.web(legs, tie, spacing), f"{legs}-{tie}@{spacing}"))
        return sorted(found)

    def web(self, legs, tie, spacing):
        one = 2 * (self.b + self.D) - 8 * COVER + (legs - 2) * (self.D - 2 * COVER)
        return (self.length // spacing + 1) * one * AREAS[tie]

    def least(self, below=math.inf):
        """The least volume of steel that passes, and its bars. Only those lighter than `below` are judged."""
        best = below, None
        for bar, tie in itertools.product(self.bars, self.ties):
            inset = COVER + size(tie) + size(bar) / 2
            row = int((self.b - 2 * inset) // pitch(bar)) + 1
            best = (self._column if self.column else self._beam)(bar, tie, inset, row, best)
        return best

    def _column(self, bar, tie, inset, row, best):
        for n in range(2, row + 1):
            layers = [
                {"depth": inset + (self.D - 2 * inset) * at / (n - 1), "bars": f"{2 if 0 < at < n - 1 else n}-{bar}"}
                for at in range(n)
            ]
            for web, stirrups in self.stirrups(tie, n):
                volume = (4 * n - 4) * AREAS[bar] * self.length + web
                if volume < best[0] and not self.failing(layers=layers, stirrups=stirrups):
                    best = volume, (layers, stirrups)
        return best

    def _beam(self, bar, tie, inset, row, best):
        counts = [*range(2, row + 1), *range(row + 2, 2 * row + 1)]
        # From the shortest to the longest.
        ends = range(math.ceil(self.D / 50) * 50, self.length + 50, 50)
        lengths = ends, range(self.length // 200 * 50, -1, -50), ends
        pairs = [self._carrying(bar, inset, row, counts, moments) for moments in self.moments]
        for zones in sorted(itertools.product(*pairs), key=lambda each: sum(map(sum, each))):
            top, bottom = zip(*zones, strict=True)
            through = min(top) + min(bottom)
            cut = [top[zone] + bottom[zone] - through for zone in range(3)]

            def main(stops, through=through, cut=cut):
                reach = min(stops[0], self.length), self.length - 2 * stops[1], min(stops[2], self.length)
                return AREAS[bar] * (through * self.length + sum(n * each for n, each in zip(cut, reach, strict=True)))

            shortest = [each[0] for each in lengths]
            for index, (web, stirrups) in enumerate(self.stirrups(tie, min(*top, *bottom))):
                if main(shortest) + web >= best[0]:
                    break
                # Each as long as it could be in an arrangement that is light enough.
                stops = [
                    [n for n in lengths[zone] if main(_with(shortest, zone, n)) + web < best[0]][-1]
                    for zone in range(3)
                ]
                # What fails with far more stirrups than any option has, fails with them all.
                if not index and self.failing(**self._beam_bars(bar, inset, row, top, bottom, f"6-{tie}@50")(stops)):
                    break
                bars = self._beam_bars(bar, inset, row, top, bottom, stirrups)
                if self.failing(**bars(stops)):
                    continue
                for zone in (zone for zone in range(3) if cut[zone]):
                    stops[zone] = _first(
                        lengths[zone],
                        lambda stop: not self.failing(**bars(_with(stops, zone, stop))),  # noqa: B023
                    )
                if main(stops) + web < best[0]:
                    best = main(stops) + web, (bar, top, bottom, stirrups, stops)
        return best

    @functools.cached_property
    def moments(self):
        """At the start, the middle and the end: an action for each combination."""
        result = calculate(self.project()).frames["F"]
        terms = {name: each.term for name, each in result.combinations.items()}
        member, at = np.zeros(3, dtype=int), np.array([0, self.length / 2, self.length])
        found = {name: forces_at(result.under(name), member, at)[:, 2].tolist() for name in terms}
        return [{name: {"M": M[zone], "term": terms[name]} for name, M in found.items()} for zone in range(3)]

    def _carrying(self, bar, inset, row, counts, actions):
        """The pairs of counts that carry these moments as a section by itself. No others could pass."""

        def carries(top, bottom):
            layers = self._beam_bars(bar, inset, row, [top] * 3, [bottom] * 3, None)([0] * 3)["layers"]
            section = self.project(layers=layers, actions=actions).sections["S"]
            found = SectionResult("S", section, self.basis).actions.values()
            return all(each.bending_check.ratio < 1.001 for each in found)

        return [pair for pair in itertools.product(counts, repeat=2) if carries(*pair)]

    def _beam_bars(self, bar, inset, row, top, bottom, stirrups):
        def face(count, at, inward):
            rows = ((inset, min(count, row)), (inset + pitch(bar), count - row))
            return [{"depth": at + inward * depth, "bars": f"{n}-{bar}"} for depth, n in rows if n > 0]

        def end(zone, stop):
            return {"top": f"{top[zone]}-{bar}", "bottom": f"{bottom[zone]}-{bar}", "cutoff": stop}

        return lambda stops: {
            "layers": face(top[1], 0, 1) + face(bottom[1], self.D, -1),
            "stirrups": stirrups,
            "from_end": end(0, stops[0]),
            "mid_cutoff": stops[1],
            "to_end": end(2, stops[2]),
        }

    def volume(self, section):
        """Of a designed section, without its side bars."""
        bar, tie = section.layers[0].bars[0].bar, section.stirrups
        web = self.web(tie.legs, tie.bar.name, tie.spacing)
        if self.column:
            return sum(each.count for each in section.layers) * AREAS[bar.name] * self.length + web
        total = 0
        for key, upper in (("top", True), ("bottom", False)):
            middle = sum(each.count for each in section.layers if (each.depth < self.D / 2) == upper)
            ends = section.from_end, section.to_end
            counts = [getattr(end, key)[0].count if end and getattr(end, key) else middle for end in ends]
            through = min(middle, *counts)
            total += through * self.length + (middle - through) * (self.length - 2 * (section.mid_cutoff or 0))
            total += sum(
                (n - through) * min(end.cutoff, self.length) for n, end in zip(counts, ends, strict=True) if n > through
            )
        return total * AREAS[bar.name] + web


def _with(stops, zone, stop):
    return [*stops[:zone], stop, *stops[zone + 1 :]]


def _first(values, passes):
    """Longer bars never fail where shorter ones pass, so this can bisect."""
    low, high = 0, len(values) - 1
    while low < high:
        middle = (low + high) // 2
        low, high = (low, middle) if passes(values[middle]) else (middle + 1, high)
    return values[low]


def random_problem(seed, basis, column):
    pick = random.Random(seed)
    modern = basis == "aij"
    bars = pick.sample(["D16", "D19", "D22", "D25"] if modern else ["φ16", "φ19", "φ22", "φ25"], 2)
    ties = ("D10", "D13") if modern else ("φ9", "φ13")
    scale = pick.uniform(0.3, 1.3) * (1 if modern else 0.45)
    if column:
        b = pick.choice([350, 400, 500, 600])
        N, H = scale * b * b * pick.uniform(0, 0.006), scale * b**3 * 1.2e-6
        length = pick.choice([1000, 1500, 3000])
        cases = {
            "G": {"kind": "dead", "loads": [nodal("B", Fy=-N, Mz=H / 5)]},
            "E": {"kind": "seismic", "loads": [nodal("B", Fx=H * 1500 / length)]},
        }
        return Problem(basis, b, b, length, True, {"A": "fixed"}, cases, bars, ties)
    length, D = pick.choice([4000, 5000, 6500]), pick.choice([450, 500, 550])
    ends = pick.choice([("fixed", "fixed"), ("fixed", "fixed"), ("fixed", "roller"), ("pin", "roller"), ("fixed",)])
    w = scale * (900e6 if len(ends) == 2 else 200e6) / length**2
    loads = [distributed("AB", w * pick.choice([0.2, 1]))]
    loads += [point("AB", w * length / 2000, length * pick.choice([0.15, 0.3, 0.5, 0.8]))] * pick.choice([0, 1])
    cases = {"G": {"kind": "dead", "loads": loads}}
    if pick.random() < 0.6:
        sway = w * pick.uniform(0.5, 3)
        cases["E"] = {"kind": "seismic", "loads": [distributed("AB", [sway, -sway])]}
    return Problem(
        basis, pick.choice([250, 270, 300]), D, length, False, dict(zip("AB", ends, strict=False)), cases, bars, ties
    )
