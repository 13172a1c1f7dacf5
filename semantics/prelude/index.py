"""Finds the prelude's impls and traits without parsing it, so that a run pays only for those it uses.

Names here are short ones, so an answer may hold an impl for another type or trait of the same name.
"""

from functools import cache

from semantics.model.types import Adt, Array, Dyn, FnPointer, Prim, Ref, Slice, Tuple, Type, Variant
from semantics.prelude import files
from semantics.prelude.files import MODULES as MODULES
from semantics.prelude.files import Template
from semantics.prelude.files import module as module
from semantics.prelude.headers import BLANKET as BLANKET
from semantics.prelude.headers import ImplHeads, cut, header_heads, with_target, written_head
from semantics.prelude.templates import Words, fill, instances
from semantics.records import record

OUTLYING = frozenset(("collections", "env", "fs", "panic", "pin", "ptr", "sync", "thread"))
"""Families of modules that are read only when named. They have no traits, and impls only for their own types."""
CENTRAL = ""


@record
class Snippet:
    """The text of one impl, with its template filled in. An inherent impl is cut into one for each member."""

    module: str
    text: str


@cache
def impls(
    trait: str | None,
    head: str | None = None,
    family: str | None = None,
    member: str | None = None,
    target: str | None = None,
) -> tuple[Snippet, ...]:
    """The impls of a trait, or the inherent ones, that may apply to a type with this head and family, or to any.

    With `member`, only the inherent impls that have a function or const of that name. `target` is the head of what a
    reference points to, if that is known.
    """
    return tuple(
        snippet
        for template in _templates_for(trait, family)
        if member is None or _may_have(template, member)
        if head is None or _may_be_for(template, head)
        for number, (own_trait, subject) in enumerate(_heads(template))
        if own_trait == trait and (head is None or subject in (head, BLANKET))
        if target is None or subject == BLANKET or _target(template, number) in (target, BLANKET)
        for snippet in snippets(template, number, member)
    )


def snippets(template: Template, number: int, member: str | None = None) -> list[Snippet]:
    """One repetition of an impl."""
    _, repeats, header, text = template
    if " for " in header:
        return [_snippet(template, number, text)]
    words = repetitions(repeats)[number]
    chosen = [written for written, name in files.members(text) if member in (None, words.get(name, name))]
    return [_snippet(template, number, f"{header} {{\n{written}}}") for written in chosen]


@cache
def _snippet(template: Template, number: int, text: str) -> Snippet:
    return Snippet(template[0], fill(text, repetitions(template[1])[number]))


@cache
def repetitions(repeats: str) -> list[Words]:
    return instances(repeats.splitlines())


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
        header_heads(fill(template[2], words))
        for template in _templates_for(trait, None)
        for words, (own_trait, _) in zip(repetitions(template[1]), _heads(template), strict=True)
        if own_trait == trait
    ]
    return written + [ImplHeads(trait, None, item) for _, item in derived(trait)]


@cache
def traits_with_method(name: str) -> tuple[str, ...]:
    """The path of each trait that has a function or const of this name."""
    spellings = (f"fn {name}(", f"fn {name}<", f"    const {name}:")
    return tuple(path for path, text in _traits() if name in text and any(each in text for each in spellings))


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


@cache
def _modules(family: str | None) -> list[str]:
    """The central modules and those of one family, or all."""
    left_out = () if family is None else OUTLYING - {family}
    return [name for name in sorted(MODULES) if name.partition("::")[0] not in left_out]


@cache
def _templates(family: str | None) -> list[Template]:
    return [template for name in _modules(family) for template in files.templates(name)]


@cache
def _templates_for(trait: str | None, family: str | None) -> list[Template]:
    """The impls that are, or may be filled in to be, for a trait."""
    if trait is None:
        return [template for template in _templates(family) if " for " not in template[2]]
    return [
        template
        for template in _templates(family)
        if (trait in template[2] and cut(template[2])[1] == trait)
        or (trait in template[1] and f"{cut(template[2])[1]} = " in template[1])
    ]


def _may_have(template: Template, member: str) -> bool:
    _, repeats, _, text = template
    return member in repeats or f" {member}(" in text or f" {member}<" in text or f"const {member}:" in text


def _may_be_for(template: Template, head: str) -> bool:
    """A test that spares most templates their repetitions: the subject's head is written out, and is another."""
    _, repeats, header, _ = template
    parameters, _, _, subject = cut(header)
    written = written_head(subject, parameters)
    if written == "Tuple":
        return head[0] == "("
    return written in (head, BLANKET, "Source", "Target") or f"{written} = " in repeats


@cache
def _heads(template: Template) -> list[tuple[str | None, str]]:
    """The trait, and the head of the subject, in each repetition."""
    _, repeats, header, _ = template
    parameters, trait, _, subject = cut(header)
    return [
        (
            trait and (words[trait].partition("<")[0].rpartition("::")[2] if trait in words else trait),
            written_head(words.get(subject) or fill(subject, words), parameters and fill(parameters, words)),
        )
        for words in repetitions(repeats)
    ]


def _target(template: Template, number: int) -> str:
    parameters, _, _, subject = cut(template[2])
    words = repetitions(template[1])[number]
    return with_target(fill(subject, words), fill(parameters, words)).partition("/")[2]


@cache
def _traits() -> list[tuple[str, str]]:
    return [(f"std::{name}::{item}", text) for name in _modules(CENTRAL) for text, item in files.traits(name)]
