"""Reading and writing project files."""

import contextlib
import errno
import hashlib
import json
import os
import secrets
import shutil
from pathlib import Path
from typing import Any

from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project import schema
from rcstudio.project.codecs import JsonObject, as_object
from rcstudio.project.encoding import decode
from rcstudio.project.model import Project
from rcstudio.project.validate import check_relations, validate
from rcstudio.units import plain

SUFFIX = ".rcstudio"
_LINE_WIDTH = 110
_on_one_line = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode


def load(path: str | os.PathLike[str]) -> Project:
    """Read a project. Raises `ProjectError`, naming the item and the cause, if the file cannot be used."""
    return parse(decode(read_bytes(path)))


def save(project: Project, path: str | os.PathLike[str]) -> None:
    """Write a project as UTF-8. If that fails, `ProjectError` is raised and any old file is left whole."""
    validate(project)
    write_bytes(path, to_bytes(project))


def to_bytes(project: Project) -> bytes:
    """Without its layout, if only so will it fit."""
    data = to_text(project).encode()
    return data if len(data) <= schema.LARGEST else schema.packed(project)


def fingerprint(path: Path) -> str | None:
    """Of a file's contents, or None if it cannot be read."""
    try:
        return hashlib.sha256(_head(path)).hexdigest()
    except ProjectError:
        return None


def parse(text: str) -> Project:
    if not text.strip():
        raise ProjectError(Message("The file is empty."))
    try:
        entries = dict(as_object(json.loads(text, object_pairs_hook=JsonObject.from_pairs, parse_int=_integer)))
        _check_format(entries.pop("format", None))
        project: Project = schema.PROJECT.read(entries)
    except json.JSONDecodeError as error:
        near = text[max(error.pos - 20, 0) : error.pos + 20]
        place = {"line": error.lineno, "column": error.colno, "near": " ".join(near.split())}
        raise ProjectError(
            Message("The JSON is broken at line {line}, column {column}, near: {near}", **place)
        ) from None
    except RecursionError:
        raise ProjectError(Message("The brackets are nested far too deeply for a project.")) from None
    check_relations(project, Project())
    return project


def _integer(digits: str) -> float:
    # Python refuses to convert thousands of digits; as a float it is refused with its place named.
    return int(digits) if len(digits) < 20 else float(digits)


def _check_format(found: Any) -> None:
    if found is None:
        raise ProjectError(Message('The key "format" is missing, so this is not an RC Studio project.'))
    if plain(str(found)) not in (str(schema.FORMAT), f"{schema.FORMAT}.0"):
        cause = Message(
            "The file has format {found}, but this version reads format {known}. A newer RC Studio may open it.",
            found=str(found)[:40],
            known=schema.FORMAT,
        )
        raise ProjectError(cause)


def to_text(project: Project) -> str:
    return laid_out(schema.as_data(project)) + "\n"


def laid_out(data: Any, indent: str = "") -> str:
    """JSON with one small item to a line, which reads and compares well."""
    if not isinstance(data, dict | list):
        return _on_one_line(data)
    if indent and len(data) < _LINE_WIDTH and len(indent) + len(line := _on_one_line(data)) <= _LINE_WIDTH:
        return line
    inner = indent + "  "
    if isinstance(data, list):
        return "[\n" + ",\n".join(inner + laid_out(entry, inner) for entry in data) + f"\n{indent}]"
    entries = (f"{inner}{_on_one_line(key)}: {laid_out(entry, inner)}" for key, entry in data.items())
    return "{\n" + ",\n".join(entries) + f"\n{indent}}}"


def _reason(error: OSError | ValueError) -> Message | str:
    if not isinstance(error, OSError):
        return str(error)
    known = {
        errno.ENOENT: Message("there is no such file or folder"),
        **dict.fromkeys(
            (errno.EACCES, errno.EPERM, errno.EROFS, errno.EBUSY),
            Message("it is protected, or in use by another program"),
        ),
        errno.EISDIR: Message("it is a folder"),
        **dict.fromkeys((errno.ENOSPC, errno.EDQUOT), Message("the disk is full")),
    }
    return known.get(error.errno or 0, error.strerror or str(error))


def _head(path: str | os.PathLike[str]) -> bytes:
    """All of a file, or enough to show that it is too large."""
    try:
        with Path(path).open("rb") as stream:
            return stream.read(schema.LARGEST + 1)
    except (OSError, ValueError) as error:  # the second for a name that no file can have
        raise ProjectError(Message("The file cannot be read: {reason}.", reason=_reason(error))) from error


def read_bytes(path: str | os.PathLike[str]) -> bytes:
    if len(data := _head(path)) > schema.LARGEST:
        raise ProjectError(schema.TOO_LARGE)
    return data


def write_bytes(path: str | os.PathLike[str], data: bytes) -> None:
    """Write beside the file and then swap, so that the old contents survive any failure."""
    try:
        if Path(path).is_char_device() or Path(path).is_fifo():
            Path(path).write_bytes(data)  # a swap would put a file in its place
        else:
            _swap(Path(os.path.realpath(path)), data)
    except OSError as error:
        raise ProjectError(Message("The file cannot be written: {reason}.", reason=_reason(error))) from error


def _swap(target: Path, data: bytes) -> None:
    if target.exists() and not os.access(target, os.W_OK):
        raise PermissionError(errno.EACCES, "read-only")
    draft = target.parent / f".{secrets.token_hex(6)}.tmp"
    try:
        with draft.open("xb") as stream:
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        # A new file has no mode to keep, and memory sticks and shared drives may refuse to set one.
        with contextlib.suppress(OSError):
            shutil.copymode(target, draft)
        draft.replace(target)
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()
