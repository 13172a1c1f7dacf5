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
MODULES = frozenset(name[:-3].replace(".", "::") for name in os.listdir(FOLDER) if name.endswith(".rs"))
OUTLYING = frozenset(("collections", "env", "ffi", "fs", "os", "panic", "path", "sync", "thread", "time"))
"""Families of modules that are read only when named. They have no traits, and impls only for their own types."""
CENTRAL = ""
BLANKET = "*"

_ITEM_START = re.compile(r"\n\n(?=\S)")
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
    """An impl as written. `repeats` are the attributes that make it stand for many."""

    module: str
    position: int
    repeats: str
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
    with open(os.path.join(FOLDER, f"{name.replace('::', '.')}.rs"), encoding="utf-8") as file:
        chunks = _ITEM_START.split(file.read())
    found = Module("", {}, [])
    for position, chunk in enumerate(chunks):
        text, preamble = chunk, []
        while text.startswith(("///", "//!", "#[")):
            line, _, text = text.partition("\n")
            preamble.append(line)
        repeats = preamble and [line for line in preamble if line.startswith(("#[each(", "#[tuples]", "#[pairs("))]
        if text.startswith(("impl", "unsafe impl")):
            found.templates.append(_Template(name, position, "\n".join(repeats), text, text[: text.index(" {")]))
        elif text.startswith(("use ", "pub use ")):
            found.uses += text + "\n"
        elif declared := _DECLARATION.match(text):
            whole = "".join(line + "\n" for line in preamble if line.startswith("#") and line not in repeats) + text
            for words in instances(repeats):
                found.items[words.get(declared[2], declared[2])] = fill(whole, words)
    return found


@cache
def impls(trait: str | None, head: str | None = None, family: str | None = None) -> tuple[Snippet, ...]:
    """The impls of a trait, or the inherent ones, that may apply to a type with this head and family, or to any."""
    return tuple(
        _snippet(template, number)
        for template in _templates_for(trait, family)
        if head is None or _may_be_for(template, head)
        for number, words in enumerate(_instances(template))
        if _trait_of(template, words) == trait and (head is None or _subject_of(template, words) in (head, BLANKET))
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
    written = [
        header_heads(fill(template.header, words))
        for template in _templates_for(trait, None)
        for words in _instances(template)
        if _trait_of(template, words) == trait
    ]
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


def family_of(subject: Type) -> str | None:
    """The outlying family that may have impls for a type, `CENTRAL` if none may, or None if any may."""
    named = subject.args[1] if type(subject) is Ref else subject
    named = named.enum if type(named) is Variant else named
    if type(named) is not Adt:
        return CENTRAL if head_of(named) else None
    family = named.name.removeprefix("std::").partition("::")[0]
    return family if family in OUTLYING and named.name.startswith("std::") else CENTRAL


def header_heads(header: str) -> ImplHeads:
    """Read `impl<T> Trait<Argument> for Subject`, from the prelude or from the real library's documentation."""
    parameters, trait, listed, subject = _cut(header)
    arguments = [each for each in split_commas(listed) if not each.startswith("'")]
    argument = _written_head(arguments[0], parameters) if arguments else None
    return ImplHeads(trait, argument, _written_head(subject, parameters))


@cache
def _cut(header: str) -> tuple[str, str | None, str, str]:
    """The parameters of an impl, the name and arguments of its trait, and its subject."""
    parameters, rest = _split_generics(header.removeprefix("unsafe ").removeprefix("impl"))
    trait, found, subject = rest.partition(" where ")[0].strip().rpartition(" for ")
    name, _, listed = trait.partition("<")
    return parameters, name.rpartition("::")[2] if found else None, listed[:-1], subject


def _split_generics(text: str) -> tuple[str, str]:
    depth = 0
    for angle in _ANGLE.finditer(text) if text.startswith("<") else ():
        depth += (angle[0] == "<") - (angle[0] == ">")
        if not depth:
            return text[1 : angle.start()], text[angle.end() :]
    return "", text


@cache
def _written_head(written: str, parameters: str) -> str:
    match written[0]:
        case "&":
            return "&mut" if re.match(r"&(?:'\w+ )?mut ", written) else "&"
        case "[":
            return "[;]" if re.search(r"; \w+\]$", written) else "[]"
        case "(":
            return f"({len(split_commas(written[1:-1])) or ''})"
    name = _SHORT_NAME.match(written)
    if name and name[1] in parameters and any(each.split(":")[0] == name[1] for each in split_commas(parameters)):
        return BLANKET
    return name[1] if name else written


@cache
def _modules(family: str | None) -> list[str]:
    """The central modules and those of one family, or all."""
    left_out = () if family is None else OUTLYING - {family}
    return [name for name in sorted(MODULES) if name.partition("::")[0] not in left_out]


@cache
def _templates(family: str | None) -> list[_Template]:
    return [template for name in _modules(family) for template in module(name).templates]


@cache
def _templates_for(trait: str | None, family: str | None) -> list[_Template]:
    """The impls that are, or may be filled in to be, for a trait."""
    if trait is None:
        return [template for template in _templates(family) if " for " not in template.header]
    return [
        template
        for template in _templates(family)
        if (trait in template.header and _cut(template.header)[1] == trait)
        or (trait in template.repeats and f"{_cut(template.header)[1]} = " in template.repeats)
    ]


def _may_be_for(template: _Template, head: str) -> bool:
    """A test that spares most templates their instances: the subject's head is written out, and is another."""
    parameters, _, _, subject = _cut(template.header)
    written = _written_head(subject, parameters)
    is_filled_in = f"{written} = " in template.repeats or written in ("Tuple", "Source", "Target", "(1)")
    return is_filled_in or written in (head, BLANKET)


def _trait_of(template: _Template, words: Words) -> str | None:
    trait = _cut(template.header)[1]
    return trait and words.get(trait, trait).partition("<")[0].rpartition("::")[2]


def _subject_of(template: _Template, words: Words) -> str:
    parameters, _, _, subject = _cut(template.header)
    return _written_head(words.get(subject) or fill(subject, words), parameters and fill(parameters, words))


@cache
def _instances(template: _Template) -> list[Words]:
    return instances(template.repeats.splitlines())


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
        for name in _modules(CENTRAL)
        for item, text in module(name).items.items()
        if f"trait {item}" in text
    ]
