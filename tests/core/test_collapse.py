"""The pushover against closed forms, and against limit analysis on random frames."""

import functools
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from rcstudio.calc.results import Results
from tests.core import buildings as b
from tests.core.build import distributed, nodal, point
from tests.core.limit_analysis import collapse_factor

SEEDS = range(40)


def described(frame, held, scaled, G=100, C=100):
    for member in frame["members"].values():
        member.setdefault("yield_moment", {"G": G, "C": C}[member["section"]])
    cases = {"H": {"kind": "dead", "loads": held}, "S": {"kind": "seismic", "loads": scaled}}
    return frame | {"cases": cases, "pushover": {"gravity": "H", "lateral": "S"}}


def pushes(frame):
    checks = Results(b.project_with(frame)).members["F"]
    checks.push()
    return checks.capacity and checks.capacity.pushes


def span(left, right):
    frame = b.building([6], [])
    b.add_member(frame, "A0-B0")
    return frame | {"supports": {"A0": left, "B0": right}}


@pytest.mark.parametrize(
    ("supports", "load", "wanted"),
    [
        (("fixed", "fixed"), distributed("A0-B0", 1), 16 * 100 / 36),
        (("fixed", "roller"), distributed("A0-B0", 1), (6 + 4 * 2**0.5) * 100 / 36),
        (("pin", "roller"), distributed("A0-B0", [0, 1]), 9 * 3**0.5 * 100 / 36),
        (("fixed", "fixed"), point("A0-B0", 1, 1234), 2 * 100 * 6 / (1.234 * 4.766)),
    ],
)
def test_beams(supports, load, wanted):
    assert [each.factor for each in pushes(described(span(*supports), [], [load]))] == approx([wanted] * 2, rel=2e-4)


@pytest.mark.parametrize(
    ("P", "G", "foot", "wanted"),
    [(0, 100, "fixed", 100), (0, 60, "fixed", 80), (0, 200, "pin", 50), (100, 100, "fixed", (600 - 300) / 4)],
)
def test_portals_by_sway_and_by_the_combined_mechanism(P, G, foot, wanted):
    frame = described(b.building([6], [4], foot), [point("A1-B1", P, 3000)], [nodal("A1", Fx=1)], G=G)
    assert [each.factor for each in pushes(frame)] == approx([wanted] * 2)


def test_the_first_hinge_forms_where_the_elastic_moment_reaches_yield():
    push = pushes(described(span("fixed", "fixed"), [], [distributed("A0-B0", 1)]))[0]
    assert [each.factor for each in push.events] == approx([0, 1200 / 36, 1600 / 36])
    assert sorted(push.hinges(1)) == [(0, 0), (0, 1)]
    assert sorted(push.hinges(2)) == [(0, 0), (0, 0.5), (0, 1)]


def test_a_cantilever_sways_elastically_until_it_yields():
    push = pushes(described(b.building([], [4]), [], [nodal("A1", Fx=1)]))[0]
    assert push.state(-1).displacements[1, 0] == approx(1000 * 25 * 4**3 / (3 * b.E * b.I_COLUMN))


def test_a_hinge_from_gravity_unloads():
    # Both ends of the beam yield under gravity, and the push then relieves the windward one.
    frame = described(b.building([6], [1.5]), [distributed("A1-B1", 42)], [nodal("A1", Fx=1)], C=500)
    push = pushes(frame)[0]
    assert push.state(0).end_forces[2, 2] == approx([-100, -100])
    assert push.state(-1).end_forces[2, 2, 0] > -100 + 1
    assert push.factor == approx(collapse_factor(frame, "H", "S"), rel=2e-4)


def test_collapse_under_gravity_fails_the_frame():
    frame = described(b.building([6], [4]), [distributed("A1-B1", 45)], [nodal("A1", Fx=1)])
    checks = Results(b.project_with(frame)).members["F"]
    checks.push()
    assert [(each.stands, each.factor) for each in checks.capacity.pushes] == [(False, 0)] * 2
    assert [each.ratio for each in checks.failures()] == [np.inf]


def test_a_braced_frame_has_no_mechanism():
    frame = b.building([6], [4])
    b.add_member(frame, "A0-B1")
    assert pushes(described(frame, [], [nodal("A1", Fx=1)]))[0].mechanism is None


@functools.cache
def random_case(seed):
    """Half of them have equal strengths, so that hinges form together."""
    random = np.random.default_rng(seed)
    frame, held = b.random_building(random), []
    if seed % 5 == 0:
        frame["nodes"] = {name: (each + random.uniform(-400, 400, 2)).tolist() for name, each in frame["nodes"].items()}
    for name, member in frame["members"].items():
        member["yield_moment"] = strength = 200.0 if seed % 2 else random.uniform(100, 400)
        length = np.hypot(*np.subtract(*(frame["nodes"][member[key]] for key in ("from", "to")))) / 1000
        if member["section"] == "G" and "s" not in name and "t" not in name:
            share, kind = random.uniform(0.3, 0.95), random.integers(4)
            member["hinges"] = ["to"] if kind == 3 else []
            held.append(
                point(name, share * 7 * strength / length, 1000 * length * random.uniform(0.2, 0.8))
                if kind == 0
                else distributed(name, share * (10 if kind == 3 else 15) * strength / length**2)
            )
        elif member["section"] == "G":
            held.append(distributed(name, 10))
    scaled = [nodal(name, Fx=random.uniform(5, 20)) for name in frame["nodes"] if name[0] == "A" and name != "A0"]
    column = next(name for name, each in frame["members"].items() if each["section"] == "C")
    frame = described(frame, held, scaled + [distributed(column, 5, direction="right")] * (seed % 3 == 0))
    return frame, pushes(frame)


@pytest.mark.parametrize("seed", SEEDS)
def test_random_frames_collapse_at_the_limit_load(seed):
    frame, found = random_case(seed)
    back = [
        {key: -value if key in ("Fx", "w") else value for key, value in each.items()}
        for each in frame["cases"]["S"]["loads"]
    ]
    both = frame | {"cases": frame["cases"] | {"B": {"loads": back}}}
    limits = np.array([each["yield_moment"] for each in frame["members"].values()])[:, None]
    for push, case in zip(found, "SB", strict=True):
        wanted = collapse_factor(both, "H", case)
        assert push.stands == (wanted is not None)
        assert push.factor == approx(wanted or 0, rel=1e-3)
        for index in (0, len(push.events) // 2, -1) if push.stands else ():
            assert (np.abs(push.state(index).moment_extremes) <= 1.0003 * limits).all()


def test_the_random_frames_meet_every_kind_of_hinge():
    standing = [push for seed in SEEDS for push in random_case(seed)[1] if push.stands]
    steps = [(push, set(old.hinges), set(new.hinges)) for push in standing for old, new in pairwise(push.events)]
    assert len(standing) > 60
    assert sum(len(push.events[0].hinges) > 0 for push in standing) > 5  # under gravity
    assert sum(any(0 < share < 1 for _, share in push.hinges(-1)) for push in standing) > 5
    assert any(0 in push.sites.share[list(old - new)] for push, old, new in steps)  # an end unloads
