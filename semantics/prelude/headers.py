"""Reading the header of an impl, from the prelude or from the real library's documentation."""

import re
from functools import cache

from semantics.prelude.templates import split_commas
from semantics.records import record

BLANKET = "*"
POINTER_HEADS = ("&", "&mut", "Box")
_ANGLE = re.compile(r"->|[<>]")
_SHORT_NAME = re.compile(r"(?:\w+::)*(\w+|!)")


@record
class ImplHeads:
    """The outermost names in an impl's header. The trait is None for an inherent impl.

    A reference or a `Box` has the head of its target too, after a slash.
    """

    trait: str | None
    argument: str | None
    subject: str


def header_heads(header: str) -> ImplHeads:
    """Read `impl<T> Trait<Argument> for Subject`."""
    parameters, trait, listed, subject = cut(header)
    arguments = [each for each in split_commas(listed) if not each.startswith("'")]
    argument = with_target(arguments[0], parameters) if arguments else None
    return ImplHeads(trait, argument, with_target(subject, parameters))


def with_target(written: str, parameters: str) -> str:
    head = written_head(written, parameters)
    if head not in POINTER_HEADS:
        return head
    target = split_commas(written[4:-1])[0] if head == "Box" else re.sub(r"&('\w+ )?(mut )?", "", written, count=1)
    return f"{head}/{written_head(target, parameters)}"


@cache
def cut(header: str) -> tuple[str, str | None, str, str]:
    """The parameters of an impl, the name and arguments of its trait, and its subject."""
    parameters, rest = _split_generics(header.removeprefix("unsafe ").removeprefix("impl"))
    trait, found, subject = rest.replace("\n", " ").partition(" where ")[0].strip().rpartition(" for ")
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
def written_head(written: str, parameters: str) -> str:
    """The outermost constructor of a type in a header that has these parameters."""
    match written[0]:
        case "&":
            return "&mut" if written.partition(" ")[2].startswith("mut ") or written.startswith("&mut ") else "&"
        case "[":
            return "[;]" if "; " in written.rpartition("]")[0].rpartition("]")[2] else "[]"
        case "(":
            return f"({len(split_commas(written[1:-1])) or ''})"
    name = _SHORT_NAME.match(written)
    if name and name[1] in parameters and any(each.split(":")[0] == name[1] for each in split_commas(parameters)):
        return BLANKET
    return name[1] if name else written
