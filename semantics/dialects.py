"""Dialects and readings: each proposal as a frozen record of choices."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from semantics.diagnostics import InputError, did_you_mean


class Dialect(NamedTuple):
    """Today's Rust plus one proposal. Rules ask for a choice, never for the name."""

    name: str
    summary: str
    address: str = ""
    revision: str = ""
    reading_names: tuple[str, ...] = ()

    # Anonymous sums.
    sums: Literal["none", "set", "indexed"] = "none"
    conversion: Literal["implicit", "as-enum", "become"] = "implicit"
    arms: Literal["none", "regions", "indexed", "first-fit"] = "none"
    trait_members: bool = False
    const_members: bool = False
    repeats_are_errors: bool = False
    impls_on_sums: bool = False
    hashed_tags: bool = False
    none_error: bool = False
    try_macro: bool = False

    # Variants as types.
    variant_types: bool = False
    impls_on_variants: bool = False
    downcasts: bool = False
    untagged_enums: bool = False
    import_needs_attribute: bool = False
    constructor_result_argument: bool = False
    at_binding_narrows: bool = False

    # Readings. A dialect lets users set only those in `reading_names`.
    auto_impl: str = "none"
    lifetimes: str = "erased"
    overlap: str = "open"
    foreign_trait_arms: str = "reject"
    set_inference: str = "unique"
    both_coercions: str = "assign"
    variant_inference: str = "enum-fallback"
    variant_bounds: str = "none"
    mut_receiver: str = "reject"
    untagged_drop: str = "opt-in"

    @property
    def readings(self) -> dict[str, str]:
        """The value of each reading that this dialect has."""
        return {name: getattr(self, name.replace("-", "_")) for name in self.reading_names}

    @property
    def changed_readings(self) -> dict[str, str]:
        """The readings that differ from the dialect's defaults."""
        original = DIALECTS.get(self.name, self)
        if original is self:
            return {}
        defaults = original.readings
        return {name: value for name, value in self.readings.items() if value != defaults[name]}

    @property
    def header(self) -> str:
        """The comments that select this dialect and its readings at the top of a file."""
        settings = "".join(f"//@ set: {name}={value}\n" for name, value in self.changed_readings.items())
        return f"//@ dialect: {self.name}\n{settings}"

    def with_readings(self, settings: Mapping[str, str]) -> "Dialect":
        """This dialect with some readings set. An unknown reading or value is an `InputError`."""
        fields = self._asdict()
        for written_name, written_value in settings.items():
            reading = find_reading(written_name)
            if reading.name not in self.reading_names:
                offered = f"its readings are {', '.join(self.reading_names)}" if self.reading_names else "it has none"
                owners = " and ".join(d.name for d in DIALECTS.values() if reading.name in d.reading_names)
                raise InputError(
                    f"the dialect {self.name} has no reading `{reading.name}`",
                    help=f"`{reading.name}` belongs to {owners}; {offered}",
                )
            fields[reading.name.replace("-", "_")] = reading.find_value(written_value)
        return Dialect(**fields)

    def other_readings(self) -> list["Dialect"]:
        """Every dialect that differs from this one in exactly one reading."""
        return [
            self.with_readings({name: value})
            for name, current in self.readings.items()
            for value in READINGS[name].values
            if value != current
        ]


class Reading(NamedTuple):
    """A named switch for a point that a proposal leaves open."""

    name: str
    question: str
    values: Mapping[str, str]

    def find_value(self, written: str) -> str:
        value = _plain(written)
        if value not in self.values:
            raise _unknown(f"value `{written}` for the reading {self.name}", value, self.values)
        return value


_READINGS = (
    Reading(
        "auto-impl",
        "Which traits does a sum get from its members?",
        {
            "all": "every trait that all the members implement",
            "object-safe": "only traits that could be used as `dyn Trait`",
            "dispatchable": "only traits with no associated const, whose required methods each have a receiver "
            "and mention `Self` elsewhere only as the whole return type",
            "none": "no trait but `Sized`",
        },
    ),
    Reading(
        "lifetimes",
        "What happens to members that differ only in their lifetimes?",
        {"erased": "they share a tag", "static-only": "there are none, as every member must be `'static`"},
    ),
    Reading(
        "overlap",
        "When can a value fit both a type and a trait?",
        {"open": "always, since an impl could be added", "closed": "only when the program has that impl"},
    ),
    Reading(
        "foreign-trait-arms",
        "May an arm name a trait that is not a member of the union?",
        {"reject": "no", "allow": "yes, and it takes the values that implement the trait"},
    ),
    Reading(
        "set-inference",
        "What if an equation between sets has several solutions?",
        {"unique": "it is an error that lists them", "minimal": "the smallest solution is taken"},
    ),
    Reading(
        "both-coercions",
        "What if an enum is a variant of the target, and could also be transformed into it?",
        {"assign": "it is assigned whole", "transform": "it is transformed, variant by variant"},
    ),
    Reading(
        "variant-inference",
        "Does a constructor have the type of its variant or of its enum?",
        {
            "whole-body": "the variant, unless some use in the function needs the enum",
            "at-binding": "the variant, fixed where the value is first seen",
            "enum-fallback": "the enum, unless a type constraint or a field access needs the variant",
            "annotated-only": "the variant only where a written type directly expects it",
        },
    ),
    Reading(
        "variant-bounds",
        "Does a variant type meet the bounds that its enum meets?",
        {"inherit": "yes", "none": "no"},
    ),
    Reading(
        "mut-receiver",
        "May a `&mut self` method of the enum be called on a variant?",
        {"reject": "no", "in-place": "yes, on the variant's own storage"},
    ),
    Reading(
        "untagged-drop",
        "May a field of an untagged enum need dropping?",
        {
            "opt-in": "only inside `ManuallyDrop`",
            "forbid": "never, not even inside `ManuallyDrop`",
            "ignore": "yes, and its destructor does not run",
        },
    ),
)
READINGS = {reading.name: reading for reading in _READINGS}

RUST = Dialect("rust", "Rust 2021 as it is today: the baseline, which agrees with rustc")

_PROPOSALS = (
    Dialect(
        "union",
        "Anonymous unions `A | B`, with implicit coercion and with traits as members",
        address="https://github.com/rust-lang/rfcs/pull/514",
        revision="665706bb",
        reading_names=("auto-impl", "lifetimes", "overlap", "foreign-trait-arms", "set-inference"),
        sums="set",
        arms="regions",
        trait_members=True,
        repeats_are_errors=True,
        impls_on_sums=True,
        try_macro=True,
        auto_impl="all",
    ),
    Dialect(
        "anon-enum",
        "Indexed anonymous enums `enum(A, B)`, whose indexes are fixed before monomorphization",
        address="https://github.com/Jon-Davis/anonymous-enum",
        revision="f548551",
        reading_names=("auto-impl", "both-coercions"),
        sums="indexed",
        conversion="as-enum",
        arms="indexed",
        auto_impl="dispatchable",
    ),
    Dialect(
        "type-set",
        "Type-level sets `A | B`, built with `become` and matched after substitution",
        address="https://internals.rust-lang.org/t/9285",
        revision="the opening post",
        reading_names=("auto-impl", "lifetimes", "set-inference"),
        sums="set",
        conversion="become",
        arms="first-fit",
        const_members=True,
        hashed_tags=True,
        none_error=True,
        auto_impl="object-safe",
    ),
    Dialect(
        "variant-cast",
        "Variants as types, with checked downcasts, impls on variants and untagged enums",
        address="https://github.com/rust-lang/rfcs/pull/1450",
        revision="b2d89c57",
        reading_names=("variant-inference", "variant-bounds", "mut-receiver", "untagged-drop"),
        variant_types=True,
        impls_on_variants=True,
        downcasts=True,
        untagged_enums=True,
        import_needs_attribute=True,
        constructor_result_argument=True,
    ),
    Dialect(
        "variant-infer",
        "Variants as types, inferred wherever possible and matched irrefutably",
        address="https://github.com/rust-lang/rfcs/pull/2593",
        revision="2b00420c",
        reading_names=("variant-inference", "variant-bounds", "mut-receiver"),
        variant_types=True,
        at_binding_narrows=True,
        variant_inference="whole-body",
        variant_bounds="inherit",
    ),
)
PROPOSALS = {dialect.name: dialect for dialect in _PROPOSALS}
DIALECTS = {RUST.name: RUST, **PROPOSALS}


def find_dialect(written: str) -> Dialect:
    """The dialect of this name, in any letter case."""
    name = _plain(written)
    if name not in DIALECTS:
        raise _unknown(f"dialect `{written}`", name, DIALECTS)
    return DIALECTS[name]


def find_reading(written: str) -> Reading:
    """The reading of this name, in any letter case."""
    name = _plain(written)
    if name not in READINGS:
        raise _unknown(f"reading `{written}`", name, READINGS)
    return READINGS[name]


def _plain(written: str) -> str:
    return written.strip().lower().replace("_", "-")


def _unknown(what: str, name: str, known: Mapping[str, object]) -> InputError:
    return InputError(f"unknown {what}", help=f"{did_you_mean(name, known)} choose from {', '.join(known)}".strip())
