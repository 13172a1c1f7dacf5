"""Types in source syntax."""

from collections.abc import Callable, Sequence

from semantics.model import types as ty
from semantics.model.types import Type

MESSAGE_BUDGET = 120
"""How many constructors a message shows of one type."""
SOURCE_BUDGET = 1_000_000
"""The same, for text that is to be parsed again."""
_LISTED = 4
"""How much is shown of a list that cannot be shown whole."""

_PRELUDE = {
    "boxed": "Box",
    "clone": "Clone",
    "cmp": "Eq Ord PartialEq PartialOrd",
    "convert": "AsMut AsRef From Into TryFrom TryInto",
    "default": "Default",
    "iter": "DoubleEndedIterator ExactSizeIterator Extend FromIterator IntoIterator Iterator",
    "marker": "Copy Send Sized Sync Unpin",
    "ops": "Drop Fn FnMut FnOnce",
    "option": "Option",
    "result": "Result",
    "string": "String ToString",
    "vec": "Vec",
}
_SHORT_NAMES = {f"std::{module}::{name}": name for module, names in _PRELUDE.items() for name in names.split()}


def show_name(path: str) -> str:
    """A definition's path as a user would write it at the top of a file."""
    return _SHORT_NAMES.get(path) or "::".join([segment.partition("#")[0] for segment in path.split("::")])


def show_type(term: Type, budget: int = MESSAGE_BUDGET, unknown: Callable[[Type], str] | None = None) -> str:
    """`term` as source, with `...` for what lies past the budget. `unknown` spells inference variables."""
    return _Printer(budget, unknown).show(term)


def show_operand(term: Type, budget: int = MESSAGE_BUDGET) -> str:
    """The same, in parentheses where a `|` or `+` next to it would be misread."""
    return _Printer(budget, None).operand(term)


def show_const(value: int, of_type: Type) -> str:
    if of_type is ty.BOOL:
        return "true" if value else "false"
    return quote(chr(value), "'") if of_type is ty.CHAR else str(value)


def quote(text: str, mark: str) -> str:
    """`text` as a Rust literal between two `mark`s."""
    escapes = {"\\": "\\\\", "\n": "\\n", "\t": "\\t", "\r": "\\r", mark: "\\" + mark}
    return mark + "".join(escapes.get(c) or (c if c.isprintable() else f"\\u{{{ord(c):x}}}") for c in text) + mark


class _Printer:
    def __init__(self, budget: int, unknown: Callable[[Type], str] | None) -> None:
        self.budget = budget
        self.unknown = unknown

    def show(self, term: Type) -> str:
        self.budget -= 1
        if self.budget < 0 and term.args:
            return "..."
        match term:
            case ty.Prim(name) | ty.Param(name) | ty.ErrorType(name):
                return name
            case ty.Lifetime(name):
                return "'_" if _is_elided(term) else name
            case ty.Adt(name, args):
                return show_name(name) + self.arguments(args)
            case ty.Variant(enum, name):
                return f"{self.show(enum)}::{name}"
            case ty.Tuple(elements):
                return f"({self.listing(elements)}{',' if len(elements) == 1 else ''})"
            case ty.Ref(lifetime, target, mutable):
                prefix = "" if _is_elided(lifetime) else f"{self.show(lifetime)} "
                return f"&{prefix}{'mut ' if mutable else ''}{self.operand(target)}"
            case ty.Slice(element):
                return f"[{self.show(element)}]"
            case ty.Array(element, length):
                return f"[{self.show(element)}; {self.show(length)}]"
            case ty.Const(value, of_type):
                return show_const(value, of_type)
            case ty.Infer():
                return self.unknown(term) if self.unknown else "_"
        return self.sum_or_bound(term)

    def sum_or_bound(self, term: Type) -> str:
        match term:
            case ty.Union(members):
                return self.listing(members, " | ", self.member) or "!"
            case ty.AnonEnum(variants):
                return f"enum({self.listing(variants)}){' impl ..' if term.is_inferred else ''}"
            case ty.Overlap(parts):
                return self.listing(parts, " + ", self.operand)
            case ty.TraitMember(bound):
                return self.show(bound)
            case ty.ConstMember(constant, of_type):
                is_number = type(constant) is ty.Const and of_type in ty.INTEGER_RANGES
                return f"const {self.show(constant)}{self.show(of_type) if is_number else ''}"
            case ty.Bound():
                return self.bound(term)
            case ty.AssociatedEquals(name, (value,)):
                return f"{name} = {self.show(value)}"
            case ty.Projection(subject, bound, name):
                return f"<{self.operand(subject)} as {self.show(bound)}>::{name}"
            case ty.Dyn(bounds, lifetime):
                is_implied = lifetime is ty.STATIC or _is_elided(lifetime)
                return "dyn " + self.listing(bounds if is_implied else term.args, " + ")
        return self.function(term)

    def function(self, term: Type) -> str:
        match term:
            case ty.FnPointer(params, result):
                return f"{'unsafe ' if term.label else ''}fn{self.signature(params, result)}"
            case ty.FnItem(name, args):
                return f"fn {{{show_name(name)}{self.arguments(args, '::')}}}"
            case ty.Constructor(name, args):
                return f"{self.show(args[0])} {{{show_name(name)}}}"
            case ty.Closure():
                return "{closure}"
        return f"impl {{returned by {show_name(term.label.rpartition('::')[0])}}}"

    def bound(self, bound: ty.Bound) -> str:
        name = show_name(bound.name)
        if bound.name.startswith("std::ops::Fn") and bound.args and type(bound.args[0]) is ty.Tuple:
            return name + self.signature(bound.args[0].args, bound.associated.get("Output", ty.UNIT))
        return name + self.arguments(bound.args)

    def signature(self, params: tuple[Type, ...], result: Type) -> str:
        return f"({self.listing(params)})" + ("" if result is ty.UNIT else f" -> {self.operand(result)}")

    def arguments(self, args: tuple[Type, ...], prefix: str = "") -> str:
        return f"{prefix}<{self.listing(args)}>" if args else ""

    def operand(self, term: Type) -> str:
        is_loose = type(term) in (ty.Union, ty.Overlap)
        text = self.show(term)
        return f"({text})" if is_loose or (type(term) is ty.Dyn and " + " in text) else text

    def member(self, term: Type) -> str:
        return f"({self.show(term)})" if type(term) is ty.FnPointer else self.operand(term)

    def listing(self, terms: Sequence[Type], separator: str = ", ", show: Callable[[Type], str] | None = None) -> str:
        shown: list[str] = []
        is_too_long = len(terms) > max(self.budget, _LISTED)
        for term in terms:
            if (self.budget <= 0 and shown) or (is_too_long and len(shown) == _LISTED):
                shown.append(f"... {len(terms) - len(shown):,} more" if is_too_long else "...")
                break
            shown.append((show or self.show)(term))
        return separator.join(shown)


def _is_elided(lifetime: Type) -> bool:
    name: str = lifetime.label
    return name == "'_" or name[1] == "^" or (name[1] == "_" and name[2:].isdigit())
