"""The faults, and how one is put into a process. No file of the product is changed.

This module imports nothing of the product, since a fault must be in place before its module is loaded.
"""

import sys
import tomllib
from collections.abc import Mapping, Sequence
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path
from types import CodeType, ModuleType
from typing import NamedTuple

_HERE = Path(__file__).parent
_ROOT = _HERE.parents[1]
PARTS = ("rules", "encoding", "checker", "interpreter")


class Fault(NamedTuple):
    """In `file`, `old` becomes `new`. The hunt is told a dialect that uses that line, and not which property to try."""

    part: str
    name: str
    file: str
    old: str
    new: str
    dialect: str
    readings: Mapping[str, str] = {}

    @property
    def module(self) -> str:
        return ".".join(Path(self.file).with_suffix("").parts)

    def compiled(self) -> CodeType:
        """The faulty module. It is an error if the rewrite no longer fits its file."""
        path = _ROOT / self.file
        source = path.read_text(encoding="utf-8")
        if "\n" in self.old + self.new or self.old == self.new:
            raise ValueError(f"{self.name} is not a change to one line")
        if (places := source.count(self.old)) != 1:
            raise ValueError(f"{self.name} must fit one place in {self.file}, but `{self.old}` is in {places}")
        return compile(source.replace(self.old, self.new), path, "exec")

    def install(self) -> None:
        if self.module in sys.modules:
            raise ValueError(f"{self.module} is loaded already")
        sys.meta_path.insert(0, _Finder(self.module, self.compiled()))


def all_faults() -> list[Fault]:
    return [
        Fault(part, name, **fields)
        for part in PARTS
        for name, fields in tomllib.loads((_HERE / f"{part}.toml").read_text(encoding="utf-8")).items()
    ]


class _Loader(SourceFileLoader):
    code: CodeType

    def get_code(self, fullname: str) -> CodeType:
        return self.code


class _Finder(NamedTuple):
    module: str
    code: CodeType

    def find_spec(self, name: str, path: Sequence[str] | None, _: ModuleType | None = None, /) -> ModuleSpec | None:
        spec = PathFinder.find_spec(name, path) if name == self.module else None
        if spec:
            spec.loader = loader = _Loader(name, self.code.co_filename)
            loader.code = self.code
        return spec
