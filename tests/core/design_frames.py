"""Seeded random files for automatic design, and what must hold for every one of them."""

import json
import random

from rcstudio.calc.design.automatic import design
from rcstudio.calc.quantities import by_mark
from rcstudio.calc.results import calculate
from rcstudio.project.files import load, parse, save
from tests.core.build import distributed, nodal, point


def _section(pick, column, modern, odd):
    b = pick.choice([450, 550, 650, 750] if column else [300, 350, 400, 500])
    D = b + pick.choice([0, 0, 100]) if column else pick.choice([500, 650, 750, 900])
    shapes = [{"type": "rectangle", "b": b, "D": D}] * 5
    shapes += [{"type": "circle", "D": D} if column else {"type": "tee", "b": b, "D": D, "B": b + 900, "t": 150}]
    if odd:
        outline = [[0, 0], [b, 0], [b + 80, D], [-80, D]]
        shapes += [{"type": "polygon", "points": outline}, {"type": "circle", "D": D}]
        shapes += [{"type": "rectangle", "b": b // 2, "D": D // 2}]
    section = {"shape": pick.choice(shapes), "Fc": pick.choice([21, 24, 30])}
    if modern and not (odd and pick.random() < 0.1):
        section["steel"] = pick.choice(["SD295", "SD345", "SD390"])
    if odd and pick.random() < 0.1:
        section["Ec"] = 1000 * section.pop("Fc")
    if column and pick.random() < 0.7:
        section["role"] = "column"
    depth = section["shape"].get("D", D)
    if steel := pick.choice([None, None, {"area": 900}, {"bars": "2-D22" if modern else "2-φ22"}]):
        section["layers"] = [{"depth": 60, **steel}, {"depth": depth - 60, **steel}]
    if pick.random() < 0.3:
        section["stirrups"] = "2-D10@200"
    if "Fc" in section and pick.random() < 0.15:
        action = {"M": pick.uniform(-150, 150), "Q": pick.uniform(0, 250), "N": column * pick.uniform(0, 900)}
        section["actions"] = {"A": action | {"term": pick.choice(["long", "short"])}}
    return section


def _frame(pick, modern, odd):
    bays, storeys = pick.choice([1, 1, 2, 3]), pick.choice([0, 1, 1, 2, 3])
    xs = [0]
    for _ in range(bays):
        xs.append(xs[-1] + pick.choice([3000, 5000, 6000, 7500]))
    nodes = {f"N{level}_{line}": [x, 3600 * level] for level in range(storeys + 1) for line, x in enumerate(xs)}
    foot = pick.choice(["fixed", "fixed", "pin"])
    supports = {f"N0_{line}": foot if storeys or not line else "roller" for line in range(bays + 1)}
    members, dead, live, w = {}, [], [], pick.uniform(5, 35) * (1 if modern else 0.5)

    def add(start, end, mark, hinged=False):
        start, end = (end, start) if pick.random() < 0.15 else (start, end)
        members[name := f"m{len(members)}"] = {"from": start, "to": end, "section": mark}
        if hinged:
            members[name]["hinges"] = [pick.choice(["from", "to"])]
        if mark[0] == "G":
            dead.append(distributed(name, w))
            live.append(point(name, pick.uniform(0, 2 * w), pick.uniform(0, 1400)))

    for level in range(1, storeys + 1) or [0]:
        mark = pick.choice(["G1", "G2"])
        for line in range(bays + 1) if level else ():
            add(f"N{level - 1}_{line}", f"N{level}_{line}", "C1" if level == 1 else "C2")
        for line in range(bays):
            left, right = f"N{level}_{line}", f"N{level}_{line + 1}"
            if pick.random() < 0.2:
                nodes[middle := f"M{level}_{line}"] = [(xs[line] + xs[line + 1]) / 2, 3600 * level]
                add(left, middle, mark)
                add(middle, right, pick.choice([mark, mark, "G1"]))
            else:
                add(left, right, mark, hinged=bool(storeys) and foot == "fixed" and pick.random() < 0.15)
        if pick.random() < 0.2:
            nodes[tip := f"T{level}"] = [xs[-1] + 1800, 3600 * level]
            add(f"N{level}_{bays}", tip, pick.choice([mark, "G2"]))
    if odd and pick.random() < 0.4:
        pick.choice(list(members.values()))["section"] = pick.choice(["G1", "C1"])
    cases = {"D": {"kind": "dead", "self_weight": True, "loads": dead}, "L": {"kind": "live", "loads": live}}
    frame = {"nodes": nodes, "supports": supports, "members": members, "cases": cases}
    quake = pick.choice([None, "EQ", "EQ", "E"]) if storeys else None
    if quake == "EQ":
        frame["seismic"] = {"Z": 1, "soil": 2, "C0": 0.2}
    elif quake:
        loads = [nodal(f"N{level}_0", Fx=w * bays * pick.uniform(0.5, 2)) for level in range(1, storeys + 1)]
        cases["E"] = {"kind": "seismic", "loads": loads}
    if quake and pick.random() < 0.35:
        frame["pushover"] = {"gravity": pick.choice(["D", "L: *"]), "lateral": quake}
    if pick.random() < 0.2:
        frame["design"] = {"resize": True}
    return frame


def random_file(seed):
    """One in three has odd shapes, missing materials, or a mark that is both a beam and a column."""
    pick = random.Random(seed)
    modern, odd = pick.random() < 0.75, seed % 3 == 2
    sections = {mark: _section(pick, mark[0] == "C", modern, odd) for mark in ("G1", "G2", "C1", "C2")}
    frames = {name: _frame(pick, modern, odd) for name in ("F", "H")[: pick.choice([1, 1, 1, 2])]}
    return json.dumps({"format": 1, "basis": "aij" if modern else "1931", "sections": sections, "frames": frames})


def mass(results):
    frames = (each for each in results.members.values() if each.demands)
    return sum(each.mass for frame in frames for each in by_mark(frame.demands.runs, frame.sections).values())


def check_design(text, path):
    project = parse(text)
    outcome = design(project)
    assert project == parse(text)
    save(outcome.project, path)
    saved = load(path)
    assert saved == outcome.project
    results = calculate(saved)
    used = {member.section for frame in saved.frames.values() for member in frame.members.values()}
    failing = [
        each
        for each in results.to_dict()["checks"]
        if not each["ok"] and each["item"] not in saved.sections.keys() - used
    ]
    assert bool(failing) <= bool(outcome.failures), failing
    assert bool(outcome.failures) <= bool(failing or outcome.skipped)
    for mark in used - outcome.skipped.keys():
        section = saved.sections[mark]
        assert section.stirrups and section.layers and all(each.bars for each in section.layers)
    assert all(str(each) for each in (*outcome.failures, outcome.verdict))
    if not outcome.failures:
        again = design(saved)
        assert not again.failures
        assert mass(again.after) <= mass(results) * (1 + 1e-9)
    return outcome
