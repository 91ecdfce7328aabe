"""What has been typed on the formula sheet: for each rule's path, the inputs that differ from its examples."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from rcstudio.errors import ProjectError
from rcstudio.formula import Variable
from rcstudio.messages import Message
from rcstudio.project.codecs import Quantity, as_object
from rcstudio.project.model import Project
from rcstudio.rules.catalogue import FORMULAS, Formula

_LARGEST = 1e18


def limits_of(variable: Variable) -> Quantity:
    return Quantity(variable.kind, -_LARGEST if variable.signed else 0, _LARGEST)


def inputs_of(project: Project, rule: Formula) -> dict[str, float]:
    """In the standard units."""
    return {key: float(each.example) for key, each in rule.variables.items()} | dict(
        project.formulas.get(rule.path, {})
    )


def with_inputs(project: Project, rule: Formula, inputs: Mapping[str, float]) -> Project:
    typed = {key: value for key, value in inputs.items() if value != rule.variables[key].example}
    formulas = {**project.formulas, rule.path: typed}
    return replace(project, formulas={path: each for path, each in formulas.items() if each})


class FormulaInputs:
    def read(self, data: Any) -> dict[str, dict[str, float]]:
        found: dict[str, dict[str, float]] = {}
        for path, inputs in as_object(data).items():
            if path not in FORMULAS:
                raise ProjectError(Message('There is no rule "{name}".', name=path))
            variables, found[path], key = FORMULAS[path].variables, {}, ""
            try:
                for key, value in as_object(inputs).items():
                    if key not in variables:
                        raise ProjectError(
                            Message('Unknown key "{key}". The keys are {keys}.', key=key, keys=", ".join(variables))
                        )
                    found[path][key] = limits_of(variables[key]).read(value)
            except ProjectError as error:
                raise error.within(*filter(None, (path, key))) from None
        return found

    def write(self, value: Mapping[str, Mapping[str, float]]) -> dict[str, Any]:
        return {path: dict(inputs) for path, inputs in value.items()}
