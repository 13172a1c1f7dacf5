"""Finds the prelude's items without parsing it, so that a run pays only for those it uses.

Each item starts in the first column after a blank line, and each function of a trait on a line indented by four.
Names here are short ones, so an answer may hold an impl for another type or trait of the same name.
"""

import os
import re
from functools import cache

from semantics.model.types import Adt, Array, Dyn, FnPointer, Prim, Ref, Slice, Tuple, Type, Variant
from semantics.prelude.templates import Words, fill, instances, split_commas
from semantics.records import record

FOLDER = os.path.dirname(__file__)
MODULES = frozenset(name[:-3] for name in os.listdir(FOLDER) if name.endswith(".rs"))
BLANKET = "*"

_ITEM_START = re.compile(r"\n\n(?=\S)")
_PREAMBLE = re.compile(r"(?:(?:///|//!|#\[).*\n?)*")
_DECLARATION = re.compile(
    r"(?:pub(?:\(crate\))? )?(?:const (?=fn|unsafe))?(?:unsafe )?(struct|enum|trait|fn|type|const|mod) (\w+)"
)
_ANGLE = re.compile(r"->|[<>]")
_SHORT_NAME = re.compile(r"(?:\w+::)*(\w+|!)")


@record
class Snippet:
    """The text of one impl, with its template filled in. `key` is unique and the same in every run."""

    module: str
    text: str
    key: str


@record
class _Template:
    """An impl as written, with its header cut into parts."""

    module: str
    position: int
    attributes: list[str]
    text: str
    header: str


@record
class Module:
    """One file: the text of its `use` items, the text of each named item, and its impls."""

    uses: str
    items: dict[str, str]
    templates: list[_Template]


@record
class ImplHeads:
    """The outermost names in an impl's header. The trait is None for an inherent impl."""

    trait: str | None
    argument: str | None
    subject: str


@cache
def module(name: str) -> Module:
    with open(os.path.join(FOLDER, f"{name}.rs"), encoding="utf-8") as file:
        chunks = _ITEM_START.split(file.read())
    found = Module("", {}, [])
    for position, chunk in enumerate(chunks):
        start = _PREAMBLE.match(chunk).end()  # type: ignore[union-attr]
        preamble, text = chunk[:start].splitlines(), chunk[start:]
        repeats = [line for line in preamble if line.startswith(("#[each(", "#[tuples]", "#[pairs("))]
        if text.startswith(("impl", "unsafe impl")):
            found.templates.append(_Template(name, position, repeats, text, text[: text.index(" {")]))
        elif text.startswith(("use ", "pub use ")):
            found.uses += text + "\n"
        elif declared := _DECLARATION.match(text):
            whole = "".join(line + "\n" for line in preamble if line.startswith("#") and line not in repeats) + text
            for words in instances(repeats):
                found.items[words.get(declared[2], declared[2])] = fill(whole, words)
    return found


@cache
def impls(trait: str | None, head: str | None = None) -> tuple[Snippet, ...]:
    """The impls of a trait, or the inherent ones, that may apply to a type with this head, or to any type."""
    return tuple(
        _snippet(template, number)
        for template in _templates_mentioning(trait)
        for number, heads in enumerate(_heads(template))
        if heads.trait == trait and (head is None or heads.subject in (head, BLANKET))
    )


@cache
def derived(trait: str, head: str | None = None) -> tuple[tuple[str, str], ...]:
    """The module and name of each struct or enum that derives a trait, and has this name if one is given."""
    return tuple(
        (name, item)
        for name in sorted(MODULES)
        for item, text in module(name).items.items()
        if head in (None, item) and text.startswith("#[derive(") and trait in text[9 : text.index(")")].split(", ")
    )


def impl_heads(trait: str) -> list[ImplHeads]:
    written = [each for template in _templates_mentioning(trait) for each in _heads(template) if each.trait == trait]
    return written + [ImplHeads(trait, None, item) for _, item in derived(trait)]


@cache
def traits_with_method(name: str) -> tuple[str, ...]:
    """The path of each trait that has a function or const of this name."""
    spellings = (f"fn {name}(", f"fn {name}<", f"    const {name}:")
    return tuple(path for path, text in _traits() if any(spelling in text for spelling in spellings))


def trait_paths() -> list[str]:
    return [path for path, _ in _traits()]


def head_of(subject: Type) -> str | None:
    """A type's outermost constructor as this index spells it, or None if only a blanket impl could name it."""
    match subject:
        case Prim(name) | Adt(name):
            return name.rpartition("::")[2]
        case Variant(enum):
            return head_of(enum)
        case Ref(mutable=mutable):
            return "&mut" if mutable else "&"
        case Tuple(elements):
            return f"({len(elements)})" if elements else "()"
    return {Slice: "[]", Array: "[;]", Dyn: "dyn", FnPointer: "fn"}.get(type(subject))


def header_heads(header: str) -> ImplHeads:
    """Read `impl<T> Trait<Argument> for Subject`, from the prelude or from the real library's documentation."""
    parameters, rest = _split_generics(header.removeprefix("unsafe ").removeprefix("impl"))
    variables = {each.split(":")[0] for each in split_commas(parameters)}
    trait, found, subject = rest.partition(" where ")[0].strip().rpartition(" for ")
    if not found:
        return ImplHeads(None, None, _written_head(subject, variables))
    name, _, listed = trait.partition("<")
    arguments = [each for each in split_commas(listed[:-1]) if not each.startswith("'")]
    argument = _written_head(arguments[0], variables) if arguments else None
    return ImplHeads(name.rpartition("::")[2], argument, _written_head(subject, variables))


def _split_generics(text: str) -> tuple[str, str]:
    depth = 0
    for angle in _ANGLE.finditer(text) if text.startswith("<") else ():
        depth += (angle[0] == "<") - (angle[0] == ">")
        if not depth:
            return text[1 : angle.start()], text[angle.end() :]
    return "", text


def _written_head(written: str, variables: set[str]) -> str:
    match written[0]:
        case "&":
            return "&mut" if re.match(r"&(?:'\w+ )?mut ", written) else "&"
        case "[":
            return "[;]" if re.search(r"; \w+\]$", written) else "[]"
        case "(":
            return f"({len(split_commas(written[1:-1])) or ''})"
    name = _SHORT_NAME.match(written)
    return written if not name else BLANKET if name[1] in variables else name[1]


@cache
def _templates() -> list[tuple[_Template, str]]:
    """Every impl, beside the part of its text that says what it is for."""
    return [
        (template, " ".join([*template.attributes, template.header]))
        for name in sorted(MODULES)
        for template in module(name).templates
    ]


@cache
def _templates_mentioning(trait: str | None) -> list[_Template]:
    if trait is None:
        return [template for template, _ in _templates() if " for " not in template.header]
    word = re.compile(rf"\b{trait}\b")
    return [
        template
        for template, heading in _templates()
        if trait in heading and word.search(" ".join([*template.attributes, _trait_word(template.header)]))
    ]


def _trait_word(header: str) -> str:
    return _split_generics(header.removeprefix("unsafe ").removeprefix("impl"))[1].partition("<")[0]


@cache
def _instances(template: _Template) -> list[Words]:
    return instances(template.attributes)


@cache
def _heads(template: _Template) -> list[ImplHeads]:
    return [header_heads(fill(template.header, words)) for words in _instances(template)]


@cache
def _snippet(template: _Template, number: int) -> Snippet:
    text = fill(template.text, _instances(template)[number])
    return Snippet(template.module, text, f"{template.module}.{template.position}.{number}")


def all_impls(name: str) -> list[Snippet]:
    """Every impl of one module."""
    templates = module(name).templates
    return [_snippet(template, number) for template in templates for number in range(len(_instances(template)))]


@cache
def _traits() -> list[tuple[str, str]]:
    return [
        (f"std::{name}::{item}", text)
        for name in sorted(MODULES)
        for item, text in module(name).items.items()
        if f"trait {item}" in text
    ]
