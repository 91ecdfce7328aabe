"""Running a section method, and reading what it found."""

from dataclasses import replace

from rcstudio.calc.methods.registry import study_of
from rcstudio.calc.section import SectionResult
from rcstudio.calc.working import Fact, Grid, Step
from rcstudio.project.model import Project
from rcstudio.project.validate import validate
from tests.core.build import section_result


def studied(method, section, basis="aij", **action):
    actions = {"A": action} | section.get("actions", {})
    return study_of(section_result(section | {"actions": actions}, basis), "A", method)


def found(study):
    """The headline results by name, in the standard units."""
    pairs = (each.values for each in study.findings if "name" in each.values)
    return {str(each["name"]): getattr(each["value"], "value", each["value"]) for each in pairs}


def steps(study):
    """The results of each rule that the working used, by its path, in N and mm."""
    results = {}
    for entry in study.working.entries:
        if isinstance(entry, Step):
            results.setdefault(entry.rule.path, []).append(entry.result)
    return results


def facts(study):
    return {entry.symbol: entry.value for entry in study.working.entries if isinstance(entry, Fact)}


def grids(study):
    return [entry.rows for entry in study.working.entries if isinstance(entry, Grid)]


def said(study):
    return " ".join(str(each) for each in study.conclusions)


def applied(proposal, basis="aij"):
    """The results of a proposed section, which must be one that a file could hold."""
    section = proposal.make()
    validate(replace(Project(), basis=basis, sections={"S": section}))
    return SectionResult("S", section, basis)


def verdicts(result):
    return {str(check.title): check.verdict.value for check in result.checks}


def rectangle(b, D):
    return {"type": "rectangle", "b": b, "D": D}


def layers(*pairs):
    """Each as (depth, bars or area)."""
    return [{"depth": depth, "bars" if isinstance(steel, str) else "area": steel} for depth, steel in pairs]
