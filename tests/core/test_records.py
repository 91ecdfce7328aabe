from dataclasses import asdict, field, replace

from rcstudio.records import record


@record
class Point:
    x: float
    y: float = 0.0


@record
class Place(Point):
    pass


@record(eq=False)
class Line:
    points: list[Point] = field(default_factory=list)


def test_records_are_equal_by_class_and_fields():
    assert len({Point(1), Point(1, 0), Point(1, 2), Place(1)}) == 3
    assert Point(1) != (1, 0) and Point(1) != Place(1)


def test_without_eq_a_record_is_only_itself():
    assert len({line := Line(), line, Line()}) == 2


def test_a_record_is_a_dataclass():
    assert asdict(replace(Point(1), y=2)) == {"x": 1, "y": 2}
    assert repr(Line([Point(1)])) == "Line(points=[Point(x=1, y=0.0)])"
