import json
from pathlib import Path

import pytest

from rcstudio.cli import main


class Commands:
    """Runs a command on an example's path, or on the keys of a project file."""

    def __init__(self, folder, capsys):
        self.folder, self._capsys, self.error = folder, capsys, ""

    def _path(self, project):
        if not isinstance(project, Path):
            keys, project = project, self.folder / "project.rcstudio"
            project.write_text(json.dumps({"format": 1, **keys}), encoding="utf-8")
        return str(project)

    def calc(self, project):
        main(["calc", self._path(project), "--json"])
        return json.loads(self._capsys.readouterr().out)

    def write(self, command, project, name, *options, status=0):
        """Returns the path of the output, which exists unless the command was refused."""
        out = self.folder / name
        out.unlink(missing_ok=True)
        found = main([command, self._path(project), "-o", str(out), "--lang", "en", *options])
        self.error = self._capsys.readouterr().err
        assert (found, out.exists(), bool(self.error)) == (status, status != 2, status == 2), self.error
        return out


@pytest.fixture
def run(qapp, tmp_path, capsys):
    return Commands(tmp_path, capsys)
