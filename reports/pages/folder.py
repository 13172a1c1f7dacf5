"""Writing a report into a folder that may hold other things, and an earlier report."""

import hashlib
import json
import os
import tempfile
from collections.abc import Iterable, Mapping
from pathlib import Path

from semantics.diagnostics import InputError

MANIFEST = ".sumlab-report.json"
_ADVICE = "move it away, or give another folder with -o"


def check_folder(folder: Path, names: Iterable[str] = ("index.html",)) -> None:
    """Refuse a folder in which one of these names is taken by a file that no report wrote."""
    nearest = next(each for each in (folder, *folder.absolute().parents) if os.path.lexists(each))
    if not nearest.is_dir() or not os.access(nearest, os.W_OK):
        raise InputError(f"cannot write to {folder}: {nearest} is not a folder that can be written")
    ours = _written_earlier(folder)
    for name in names:
        if os.path.lexists(folder / name) and name not in ours:
            raise InputError(f"will not overwrite {folder / name}, which is not as a report wrote it", help=_ADVICE)


def write_folder(folder: Path, files: Mapping[str, str]) -> None:
    """Replace the earlier report with `files`. If that fails part way, the earlier one is put back."""
    check_folder(folder, files)
    contents = {name: text.encode(errors="replace") for name, text in files.items()}
    manifest = {"format": 1, "files": {name: _digest(data) for name, data in contents.items()}}
    contents[MANIFEST] = json.dumps(manifest, indent=1).encode()
    earlier = [*_written_earlier(folder), *[MANIFEST] * (folder / MANIFEST).exists()]
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".writing-", dir=folder) as scratch:
            for name, data in contents.items():
                Path(scratch, f"new.{name}").write_bytes(data)
            out_of_the_way = [(folder / name, Path(scratch, f"old.{name}")) for name in earlier]
            _move_all(out_of_the_way + [(Path(scratch, f"new.{name}"), folder / name) for name in contents])
    except OSError as error:
        raise InputError(f"cannot write to {folder}: {error.strerror}") from None


def _move_all(moves: list[tuple[Path, Path]]) -> None:
    done = []
    try:
        for source, target in moves:
            source.replace(target)
            done.append((source, target))
    except BaseException:
        for source, target in reversed(done):
            target.replace(source)
        raise


def _written_earlier(folder: Path) -> set[str]:
    """The files of the earlier report that nobody has changed since."""
    if not os.path.lexists(folder / MANIFEST):
        return set()
    try:
        digests = dict(json.loads((folder / MANIFEST).read_bytes())["files"])
    except (OSError, ValueError, KeyError, TypeError):
        raise InputError(f"will not overwrite {folder / MANIFEST}, which no report wrote", help=_ADVICE) from None
    present = (file for file in folder.iterdir() if file.name in digests and file.is_file() and not file.is_symlink())
    return {file.name for file in present if _digest(file.read_bytes()) == digests[file.name]}


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
