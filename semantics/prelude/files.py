"""The prelude's files, cut into items and impls without parsing them.

The module `a::b` is the file `std/a.b.rs`, or all the files in the folder `std/a.b`. Each item starts in the first
column after a blank line, and each member of an impl or a trait on a line indented by four. A line such as
`#![copy(rc/owners.rs; Rc = Arc)]` stands for the text of another file, with some of its words replaced.
"""

import os
import re
from functools import cache

from semantics.prelude.templates import fill, instances
from semantics.records import record

_FOLDER = os.path.join(os.path.dirname(__file__), "std")
_ENTRIES = {name.removesuffix(".rs").replace(".", "::"): name for name in os.listdir(_FOLDER)}
MODULES = frozenset(_ENTRIES)

_PREAMBLE = r"\n\n(?:///.*\n)*((?:#\[.*\n)*)"
_REST = r".*(?:\n+[ }].*|\nwhere .*)*"
_IMPL = re.compile(rf"{_PREAMBLE}(?=((?:unsafe )?impl[^{{]*) \{{)({_REST})")
_ITEM = re.compile(
    rf"{_PREAMBLE}((?:pub(?:\(crate\))? )?(?:const )?(?:unsafe )?(?:struct|enum|trait|fn|type|const|mod) (\w+){_REST})"
)
_TRAIT = re.compile(rf"\n(pub\S* (?:unsafe )?trait (\w+){_REST})")
_USES = re.compile(r"\n((?:pub )?use .*)")
_MEMBER = r"(?m)^((?:    #\[[^]]*\]\n)*    (?=[^ /]).*?\b(?:fn|const) (\w+)[<(:].*\n(?:    (?: |\}|where ).*\n)*)"

Template = tuple[str, str, str, str]
"""An impl as written: its module, the attributes that make it stand for many, its header, and its whole text."""


@record
class Module:
    """The text of a module's `use` items, and of each named item."""

    uses: str
    items: dict[str, str]


@cache
def text_of(name: str) -> str:
    path = os.path.join(_FOLDER, _ENTRIES[name])
    paths = [path] if path.endswith(".rs") else [os.path.join(path, part) for part in sorted(os.listdir(path))]
    return "\n".join(map(_read, paths))


def _read(path: str) -> str:
    with open(path, "rb", buffering=0) as file:
        own, *copying = file.read().decode().split("#![copy(")
    for part in copying:
        line, _, rest = part.partition(")]")
        other, *replaced = line.split("; ")
        text = _read(os.path.join(_FOLDER, other))
        for word, replacement in (each.split(" = ") for each in replaced):
            text = re.sub(rf"\b{word}\b", replacement, text)
        own += text + rest
    return own


@cache
def module(name: str) -> Module:
    items = {}
    for attributes, text, declared in _ITEM.findall(text_of(name)):
        if attributes.startswith("#[each("):
            repeats, _, others = attributes.partition("\n")
            for words in instances([repeats]):
                items[words.get(declared, declared)] = fill(others + text, words)
        else:
            items[declared] = attributes + text
    return Module("\n".join(dict.fromkeys(_USES.findall(text_of(name)))), items)


@cache
def templates(name: str) -> list[Template]:
    return [(name, repeats, header, text) for repeats, header, text in _IMPL.findall(text_of(name))]


def traits(name: str) -> list[tuple[str, str]]:
    """The text and name of each trait of a module."""
    text = text_of(name)
    return _TRAIT.findall(text) if " trait " in text else []


@cache
def members(impl: str) -> list[tuple[str, str]]:
    """The text and name of each function and const of an impl."""
    return re.findall(_MEMBER, impl)
