"""The syntax that the dialects add to Rust: which dialects have each piece, and which could have written a file."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from semantics.diagnostics import Diagnostic
from semantics.dialects import DIALECTS, Dialect
from semantics.syntax import tree
from semantics.syntax.cursor import Cursor


class Feature(NamedTuple):
    """A piece of syntax. A `hint` parses as plain Rust, so it helps to pick a dialect but is never foreign."""

    shown: str
    belongs_to: Callable[[Dialect], bool]
    hint: bool = False
    code: str | None = None

    @property
    def owners(self) -> list[str]:
        return [dialect.name for dialect in DIALECTS.values() if self.belongs_to(dialect)]


FEATURES = {
    "union-type": Feature("the type `A | B`", lambda d: d.sums == "set"),
    "const-member": Feature("a constant as a type", lambda d: d.const_members),
    "enum-type": Feature("an anonymous `enum` type", lambda d: d.sums == "indexed"),
    "as-enum": Feature("`as enum`", lambda d: d.conversion == "as-enum"),
    "at-index": Feature("`at` with an index", lambda d: d.sums == "indexed"),
    "become": Feature("`become`", lambda d: d.conversion == "become", code="E0658"),
    "try-macro": Feature("`try!`", lambda d: d.try_macro),
    "as-pattern": Feature("the pattern `x as T`", lambda d: d.arms == "regions"),
    "typed-pattern": Feature("the pattern `x: T`", lambda d: d.arms in ("indexed", "first-fit")),
    "trait-pattern": Feature("the pattern `x: impl Trait`", lambda d: d.arms == "indexed"),
    "index-pattern": Feature("the pattern `enum.0(x)`", lambda d: d.arms == "indexed"),
    "scrutinee-type": Feature("a type on a scrutinee", lambda d: d.arms == "first-fit"),
    "repr-union": Feature("`#[repr(union)]`", lambda d: d.untagged_enums, code="E0552"),
    "import-variant-type": Feature("`#[import_variant_type]`", lambda d: d.import_needs_attribute),
    "variant-type": Feature("a variant as a type", lambda d: d.variant_types, hint=True),
    "trait-member": Feature("a trait as a member", lambda d: d.trait_members, hint=True),
}

# What each dialect writes for the same job, to suggest in place of another dialect's spelling.
_SAME_JOB = (
    ("union-type", "enum-type"),
    ("become", "as-enum"),
    ("as-pattern", "typed-pattern", "trait-pattern", "index-pattern"),
)


def note_hints(p: Cursor) -> None:
    """Note the paths that name a variant or a bare trait where a type stands, going by the names declared."""
    seen = p.sightings
    enums = seen.enums if seen.long_type_paths else ()
    variants = {(enum.name, variant.name) for enum in enums for variant in enum.variants}
    for path in seen.long_type_paths:
        if (path.segments[-2].name, path.segments[-1].name) in variants:
            p.note_feature("variant-type", path.span)
    traits = set(seen.traits)
    for union in seen.unions if traits else ():
        for member in union.members:
            if isinstance(member, tree.PathType) and member.path.segments[-1].name in traits:
                p.note_feature("trait-member", member.span)


def foreign_syntax(file: tree.File, dialect: Dialect) -> list[Diagnostic]:
    """An error for each use of syntax that `dialect` does not have, in the order of the file."""
    errors = []
    for name, spans in file.features.items():
        feature = FEATURES[name]
        if not feature.hint and not feature.belongs_to(dialect):
            message = f"{feature.shown} belongs to {' and '.join(feature.owners)}, not to {dialect.name}"
            advice = _advice(name, dialect)
            errors += [Diagnostic(feature.code, message, span, help=advice) for span in spans]
    return sorted(errors, key=lambda error: error.span) if errors else errors


def _advice(name: str, dialect: Dialect) -> str:
    switch = "use " + " or ".join(f"`-d {owner}`" for owner in FEATURES[name].owners)
    alike = (FEATURES[other] for job in _SAME_JOB if name in job for other in job)
    native = next((feature.shown for feature in alike if feature.belongs_to(dialect)), None)
    return f"{dialect.name} has {native} instead; or {switch}" if native else switch


def candidate_dialects(features: Iterable[str]) -> list[Dialect]:
    """The dialects that have all these features. A hint is dropped if no dialect would be left with it."""
    candidates = list(DIALECTS.values())
    for feature in sorted((FEATURES[name] for name in features), key=lambda feature: feature.hint):
        having = [dialect for dialect in candidates if feature.belongs_to(dialect)]
        if having or not feature.hint:
            candidates = having
    return candidates
