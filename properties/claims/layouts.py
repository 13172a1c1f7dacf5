"""What the proposals say of tags and sizes."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import NamedTuple

from properties.choices import Choices
from properties.claims.values import execute
from properties.judgments.deciding import judgment_file
from properties.judgments.formulas import with_vocabulary
from properties.judgments.types import Types
from properties.judgments.vocabulary import spell
from properties.results.model import Counterexample, Side
from properties.results.pictures import ByteLayout, FieldBytes, VariantBytes
from properties.stating import HOLDS, Cases, Fails, Holds, Missed, Outcome, Property
from semantics.dialects import Dialect
from semantics.model.types import Adt, Type
from semantics.pipeline import check_text
from semantics.rules.environment import environment, instantiate
from semantics.rules.layouts import layout_of
from semantics.rules.sets import members, normalize_sets, union_of
from semantics.rules.tags import set_tags

TAG_WIDENING = Property(
    "tag-widening",
    "Where tags do not collide, widening keeps them",
    'type-set, "Explanation"',
    lambda dialect: dialect.hashed_tags,
)


def _draw_widening(choices: Choices, dialect: Dialect) -> tuple[Type, Type]:
    types = Types(choices, dialect)
    narrow = normalize_sets(types.sum())
    return narrow, union_of([narrow, *map(normalize_sets, choices.many(lambda: types.any(), 1, 30, 0.85))])


@TAG_WIDENING.test(Cases(_draw_widening, lambda case: (len(members(case[1])), ())), examples=300)
def _tags_are_kept(case: tuple[Type, Type], dialect: Dialect) -> Outcome:
    narrow, wide = case
    (width, before), (wider, after) = set_tags(narrow), set_tags(wide)
    if len(before) < 2 or narrow is wide:
        return Missed("no set is widened")
    stated = with_vocabulary(f"{spell(narrow)} ~> {spell(wide)}")
    if len(set(after.values())) < len({instantiate(member, {}) for member in after}):
        return Fails("two members share a tag", lambda: judgment_file(stated, dialect, "distinct tags", f"{after}"))
    if len({tag % 256**width for tag in after.values()}) < len(after) and wider > width:
        return Missed("tags collide")
    kept = {member: after[member] for member in before}
    if kept != before:
        return Fails("a tag changes", lambda: judgment_file(stated, dialect, f"the tags {before}", f"the tags {kept}"))
    return HOLDS


UNTAGGED_SIZE = Property(
    "untagged-size",
    "An untagged enum is as large as its largest variant, padded to its alignment",
    'variant-cast, "Detailed design - untagged enums"',
    lambda dialect: dialect.untagged_enums,
)

_SCALARS = {"u8": 1, "u16": 2, "u32": 4, "u64": 8, "u128": 16, "bool": 1, "char": 4, "f64": 8, "&'static u8": 8}


class Field(NamedTuple):
    """A scalar, which is as aligned as it is large, or an array of `length` of them."""

    scalar: str
    length: int | None

    @property
    def text(self) -> str:
        return self.scalar if self.length is None else f"[{self.scalar}; {self.length}]"


class Untagged(NamedTuple):
    """The fields of each variant."""

    variants: tuple[tuple[Field, ...], ...]

    @property
    def text(self) -> str:
        listed = ", ".join(f"V{n}{_parenthesized(fields)}" for n, fields in enumerate(self.variants))
        return f"#[repr(union)]\nenum Raw {{ {listed} }}\n{_PRINT_SIZE}"

    @property
    def as_union(self) -> str:
        """The same in today's Rust."""
        numbered = list(enumerate(self.variants))
        structs = "".join(f"#[repr(C)] #[derive(Clone, Copy)] struct V{n}{_parenthesized(v)};\n" for n, v in numbered)
        return f"{structs}#[repr(C)] union Raw {{ {', '.join(f'v{n}: V{n}' for n, _ in numbered)} }}\n{_PRINT_SIZE}"

    @property
    def size(self) -> int:
        """By the statement, with each variant laid out as C would."""
        ends = []
        for fields in self.variants:
            end = 0
            for scalar, length in fields:
                end = _round_up(end, _SCALARS[scalar]) + _SCALARS[scalar] * (1 if length is None else length)
            ends.append(end)
        return _round_up(max(ends), max((_SCALARS[f.scalar] for fields in self.variants for f in fields), default=1))


_PRINT_SIZE = 'fn main() { println!("{}", std::mem::size_of::<Raw>()); }\n'


def _parenthesized(fields: Sequence[Field]) -> str:
    return f"({', '.join(field.text for field in fields)})" if fields else ""


def _round_up(offset: int, alignment: int) -> int:
    return -(-offset // alignment) * alignment


def _draw_untagged(choices: Choices, _: Dialect) -> Untagged:
    def field() -> Field:
        return Field(choices.pick(list(_SCALARS)), choices.below(6) if choices.chance(0.3) else None)

    return Untagged(tuple(choices.many(lambda: tuple(choices.many(field, 0, 4, 0.7)), 1, 4, 0.7)))


def _measure(case: Untagged) -> tuple[int, Iterable[str]]:
    return sum(map(len, case.variants)), ["unit variant" for fields in case.variants if not fields]


def _bytes_of(case: Untagged, dialect: Dialect) -> ByteLayout:
    program = check_text(case.text, dialect).program
    env = environment(program)
    layout = layout_of(env, Adt("Raw"))
    variants = []
    for variant, offsets in zip(program.adt("Raw").variants, layout.offsets, strict=True):
        placed = zip(variant.fields, offsets, strict=True)
        fields = tuple(FieldBytes(spell(each.type), at, layout_of(env, each.type).size) for each, at in placed)
        variants.append(VariantBytes(variant.name, fields))
    return ByteLayout("Raw", layout.size, layout.align, tuple(variants))


def _has_size(case: Untagged, dialect: Dialect, expected: str, oracle: str) -> Outcome:
    execution = execute(case.text, dialect)
    if execution is None:
        return Missed("rejected")
    observed = execution.stdout.strip()
    if observed == expected:
        is_telling = sum(map(bool, case.variants)) > 1 and 4 <= case.size <= 32
        return Holds(partial(_bytes_of, case, dialect) if is_telling else None)
    source = dialect.header + case.text
    sides = (Side("The untagged enum", source, observed), Side("The union", case.as_union, expected))
    found = Counterexample(source, "run", f"{expected} bytes", f"{observed} bytes", source.count("\n") - 1, sides)
    return Fails(f"the size differs from {oracle}", lambda: found._replace(pictures=(_bytes_of(case, dialect),)))


_UNTAGGED = Cases(_draw_untagged, _measure)


@UNTAGGED_SIZE.test(_UNTAGGED, examples=100)
def _as_large_as_stated(case: Untagged, dialect: Dialect) -> Outcome:
    return _has_size(case, dialect, str(case.size), "the largest variant's")


@UNTAGGED_SIZE.test_with_rustc(_UNTAGGED, examples=100)
def _as_large_as_a_union(cases: Sequence[Untagged], dialect: Dialect) -> list[Outcome]:
    from properties.rustc.batches import run_batch

    sizes = [each.stdout.strip() for each in run_batch([case.as_union for case in cases])]
    return [_has_size(case, dialect, size, "rustc's") for case, size in zip(cases, sizes, strict=True)]
