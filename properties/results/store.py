"""A folder of saved results: `results.json`, and a file under `counterexamples/` for each cause."""

import json
import os
import tempfile
from itertools import count
from pathlib import Path

from properties.results.codec import from_json, to_json
from properties.results.model import FORMAT, CampaignResult, Counterexample
from semantics.diagnostics import InputError

RESULTS_FILE = "results.json"
COUNTEREXAMPLES = "counterexamples"

_ADVICE = "give a folder that `sumlab verify --save` wrote"


def load_results(path: str | os.PathLike[str]) -> CampaignResult:
    """Read saved results, from their folder or from `results.json` itself."""
    file = Path(path, RESULTS_FILE) if os.path.isdir(path) else Path(path)
    try:
        saved = json.loads(file.read_bytes())
        if not isinstance(saved, dict) or "format" not in saved:
            raise ValueError("it has no format number")
        if saved["format"] != FORMAT:
            raise InputError(
                f"{file} is in format {saved['format']!r:.20}, and this sumlab reads format {FORMAT}",
                help="read it with the version that wrote it, or run `sumlab verify --save` again",
            )
        return from_json(CampaignResult, saved)
    except OSError as error:
        raise InputError(f"cannot read {file}: {error.strerror}", help=_ADVICE) from None
    except (ValueError, RecursionError) as error:
        raise InputError(f"{file} does not hold sumlab's results: {error}", help=_ADVICE) from None


class Store:
    """Writes results so that the folder is readable at every moment. It replaces only what sumlab wrote."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.earlier = self._earlier_results()

    def _earlier_results(self) -> CampaignResult | None:
        file = self.folder / RESULTS_FILE
        if not os.path.lexists(file):
            return None
        try:
            return load_results(self.folder)
        except InputError as error:
            raise InputError(f"will not write over {file}: {error.message}", help="save to another folder") from None

    def forget_earlier(self) -> None:
        """Remove an earlier run's counterexample files, but for any that has been edited since."""
        for result in self.earlier.results if self.earlier else ():
            for found in result.counterexamples:
                file = self.folder / COUNTEREXAMPLES / Path(found.file).name
                if _holds(file, found.source):
                    file.unlink()

    def add(self, found: Counterexample) -> str:
        """Write a counterexample and give its file's name, which gains a suffix if another file is in the way."""
        wanted = self.folder / COUNTEREXAMPLES / found.file
        others = (wanted.with_stem(f"{wanted.stem}.{number}") for number in count(2))
        file = wanted
        while os.path.lexists(file) and not _holds(file, found.source):
            file = next(others)
        _write_whole(file, found.source)
        return file.name

    def write(self, results: CampaignResult) -> None:
        _write_whole(self.folder / RESULTS_FILE, json.dumps(to_json(results)) + "\n")


def _holds(file: Path, text: str) -> bool:
    try:
        return not file.is_symlink() and file.is_file() and file.read_bytes() == text.encode()
    except OSError:
        return False


def _write_whole(file: Path, text: str) -> None:
    try:
        file.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".saving-", dir=file.parent) as scratch:
            draft = Path(scratch, file.name)
            draft.write_bytes(text.encode())
            draft.replace(file)
    except OSError as error:
        raise InputError(f"cannot write {file}: {error.strerror}", help="save to another folder") from None
