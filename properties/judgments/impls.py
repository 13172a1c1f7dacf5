"""Generated impls. Those of one trait have different constructors, so they never overlap."""

from collections.abc import Sequence
from typing import NamedTuple

from properties.choices import Choices
from properties.judgments.vocabulary import impl_line, names_in, spell
from semantics.dialects import Dialect
from semantics.model.types import Bound

_CONSTRUCTORS = {"Vec": "Vec<{}>", "Option": "Option<{}>", "Wrap": "Wrap<{}>", "Pick": "Pick<{}, u8>"}


class _Header(NamedTuple):
    generics: str
    subject: str


def draw_impls(choices: Choices, dialect: Dialect, traits: Sequence[Bound], judgment: str) -> list[str]:
    """Impls of `traits` for types that `judgment` mentions, or that a witness might."""
    mentioned = names_in(judgment) | {"A"}
    bounds = [Bound("Red"), *traits] if Bound("Deep") in traits else list(traits)
    headers: dict[Bound, list[_Header]] = {}
    for bound in dict.fromkeys(bounds):
        if bound.name == "Deep":
            headers[bound] = choices.subset(headers[Bound("Red")], 0.6)
        elif headers and bound.name != "Red" and choices.chance(0.15):
            headers[bound] = [_Header(f"<X: {spell(choices.pick(list(headers)))}>", "X")]
        else:
            headers[bound] = choices.part(_headers, choices, dialect, [bound, *headers], mentioned)
    return [
        impl_line(choices, header.generics, bound, header.subject)
        for bound, listed in headers.items()
        for header in listed
    ]


def _headers(choices: Choices, dialect: Dialect, bounds: Sequence[Bound], mentioned: set[str]) -> list[_Header]:
    plain: list[str] = choices.subset([name for name in ("A", "B", "C", "Shape") if name in mentioned], 0.6)
    plain += choices.subset(["u8", "bool"], 0.25)
    if dialect.impls_on_sums and not {"A", "B"} <= set(plain) and choices.chance(0.15):
        plain.append("A | B")
    if dialect.impls_on_variants and "Shape" in mentioned:
        plain += choices.subset(["Shape::Dot", "Shape::Line"], 0.3)
    headers = [_Header("", subject) for subject in plain]
    for name, form in _CONSTRUCTORS.items():
        if choices.chance(0.6 if name in mentioned else 0.03):
            bounded = _Header(f"<X: {spell(choices.pick(bounds))}>", form.format("X"))
            headers.append(
                choices.pick([bounded, bounded, _Header("<X>", form.format("X")), _Header("", form.format("A"))])
            )
    if choices.chance(0.1):
        headers.append(_Header(f"<X: {spell(bounds[0])}, Y: {spell(choices.pick(bounds))}>", "(X, Y)"))
    return headers
