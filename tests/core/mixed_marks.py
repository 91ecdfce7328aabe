"""Random buildings in which the marks differ in every way that the checks tell apart."""

from tests.core import buildings as b
from tests.core.reinforced import C, G
from tests.core.studies import layers, rectangle


def _pick(random, *options):
    return options[random.integers(len(options))]


def _end(random, size):
    faces = {face: f"{random.integers(2, 9)}-{size}" for face in _pick(random, ["top"], ["bottom"], ["top", "bottom"])}
    return faces | _pick(random, {}, {"cutoff": random.uniform(900, 2600)})


def _materials(random):
    stirrups = f"{random.integers(2, 5)}-D{_pick(random, 10, 13)}@{_pick(random, 100, 200)}"
    return {"Fc": _pick(random, 21, 24, 36), "steel": _pick(random, "SD345", "SD390"), "stirrups": stirrups}


def random_beam(random):
    width, D, size = _pick(random, 350, 400, 500), _pick(random, 350, 600, 800), _pick(random, "D19", "D25", "D32")
    tee = {"type": "tee", "b": width, "D": D, "B": 1200, "t": 120}
    top, bottom = (f"{count}-{size}" for count in random.integers(2, 5, 2))
    rows = [(66, top), (D - 66, bottom), *_pick(random, [], [], [(D - 140, f"2-{size}")])]
    ends = {key: _end(random, size) for key in ("from_end", "to_end") if random.random() < 0.7}
    shape = tee if random.random() < 0.2 else rectangle(width, D)
    middle = _pick(random, {}, {"mid_cutoff": random.uniform(300, 900)})
    return G | _materials(random) | {"shape": shape, "layers": layers(*rows)} | ends | middle


def random_column(random):
    D, bars = _pick(random, 400, 600, 800), f"{random.integers(2, 5)}-D25"
    return C | _materials(random) | {"shape": rectangle(D, D), "layers": layers((63, bars), (D - 63, bars))}


def lacking(random, section):
    """Without something that a check needs."""
    D, plain = section["shape"]["D"], {key: each for key, each in section.items() if "_" not in key}
    return _pick(
        random,
        {key: each for key, each in section.items() if key != "steel"},
        {key: each for key, each in section.items() if key != "stirrups"},
        plain | {"layers": layers((60, 900), (D - 60, 1500))},
        plain | {"layers": layers((D - 66, "3-D25"))},
        plain | {"layers": layers((66, "3-φ22"), (D - 66, "3-φ22"))},
    )


def mixed_building(random, faulty=False):
    """The frame and its sections."""
    frame = b.random_building(random) | {"floors": [b.random_floor(random)], "seismic": {"C0": _pick(random, 0.2, 1)}}
    frame["design"] = {"faces": _pick(random, True, False), "shear_cracks": _pick(random, True, False)}
    sections = {f"G{n}": random_beam(random) for n in range(5)} | {f"C{n}": random_column(random) for n in range(3)}
    for name in ("G0", "C0") if faulty else ():
        sections[name] = lacking(random, sections[name])
    for member in frame["members"].values():
        (x1, y1), (x2, y2) = frame["nodes"][member["from"]], frame["nodes"][member["to"]]
        member["section"] = f"C{random.integers(3)}" if abs(y2 - y1) > abs(x2 - x1) else f"G{random.integers(5)}"
    return frame, sections
