"""A quick look that spares most bodies the full walk.

A borrow that is made, passed and forgotten within one statement cannot be at fault. Something has to keep it: a
variable, a result, a destructor, or an item or annotation that names a lifetime.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import Any

from semantics.model import core
from semantics.model import types as ty
from semantics.model.declarations import Generics, Program
from semantics.model.judgments import Implements
from semantics.model.types import HAS_ERASED, HAS_LIFETIME, HAS_OPAQUE, HAS_PARAM, HAS_PROJECTION, Type
from semantics.rules.names import DROP

_FORMATTER = "std::fmt::Formatter"


def has_destructor(program: Program, adt: ty.Adt) -> bool:
    return any(impl.subject.label == adt.name for impl in program.impls_of(DROP, adt))


def has_prying_destructor(program: Program, adt: ty.Adt) -> bool:
    """The library's containers promise not to look at what they drop. Its guards do use their borrow."""
    is_container = program.adt(adt.name).crate == "std" and type(adt.args[0]) is not ty.Lifetime
    return not is_container and has_destructor(program, adt)


class Screen:
    """What is known of one program's items and types."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self._demanding_traits = _demanding_traits(program)
        self._has_closure: dict[Type, bool] = {}
        self._functions: dict[str, bool] = {}
        self._adts: dict[str, bool] = {}

    def may_keep_a_borrow(self, generics: Generics, body: core.Body) -> bool:
        if body.value.type.flags & (HAS_ERASED | HAS_OPAQUE) or _has_lifetime_in_a_bound(generics):
            return True
        for expr in body.parts:
            keeps = _KEEPS.get(type(expr))
            if keeps and keeps(self, expr):
                return True
        return False

    def _function(self, expr: core.FunctionValue) -> bool:
        if expr.name not in self._functions:
            function = self.program.function(expr.name)
            result = function.result.target if isinstance(function.result, ty.Ref) else function.result
            is_own = function.crate != "std"
            self._functions[expr.name] = _is_demanding(function.generics, (*function.params, result)) or (
                is_own and _has_lifetime_in_a_bound(function.generics)
            )
        if self._functions[expr.name] or (expr.written and any(map(names_a_lifetime, expr.written))):
            return True
        return bool(self._demanding_traits) and self._meets_impls(self.program.function(expr.name).generics, expr.args)

    def _meets_impls(self, generics: Generics, args: Iterable[Type]) -> bool:
        may_borrow = any(arg.flags & (HAS_PARAM | HAS_ERASED) for arg in args)
        return may_borrow and not self._demanding_traits.isdisjoint(_traits_required(generics))

    def _may_borrow(self, term: Type) -> bool:
        if term not in self._has_closure:
            self._has_closure[term] = any(type(part) is ty.Closure for part in ty.subterms(term))
        return bool(term.flags & HAS_ERASED) or self._has_closure[term]

    def _construction(self, built: Type, written: Type | None) -> bool:
        built = built.args[0] if type(built) is ty.Variant else built
        adt = self.program.adt(built.label)
        if adt.name not in self._adts:
            fields = [field.type for variant in adt.variants for field in variant.fields]
            has_binder = any(type(part) is ty.FnPointer for part in ty.subterms(*fields))
            self._adts[adt.name] = has_binder or _is_demanding(adt.generics, fields)
        is_demanding = self._adts[adt.name] or self._meets_impls(adt.generics, built.args)
        return is_demanding or names_a_lifetime(written) or self._is_guard(built)

    def _call(self, expr: core.Call) -> bool:
        is_known = type(expr.callee) is core.FunctionValue or type(expr.callee) is core.ConstructorValue
        return self._is_guard(expr.type) or (not is_known and any(_has_borrows(self, arg) for arg in expr.args))

    def _is_guard(self, term: Type) -> bool:
        """Whether dropping a temporary of this type may use a borrow."""
        if not term.flags & HAS_ERASED or type(term) in (ty.Ref, ty.Lifetime, ty.Closure):
            return False
        if isinstance(term, ty.Adt):
            is_own = self.program.adt(term.name).crate != "std"
            return is_own or has_prying_destructor(self.program, term) or any(map(self._is_guard, term.args))
        return type(term) is not ty.Tuple or any(map(self._is_guard, term.args))


def _traits_required(generics: Generics) -> list[str]:
    return [each.bound.name for each in generics.predicates if isinstance(each, Implements)]


def _demanding_traits(program: Program) -> set[str]:
    """The traits with an impl that asks something of lifetimes, itself or through the traits that it requires."""
    found, users = [], defaultdict(list)
    for impl in program.impls:
        if impl.trait:
            if _is_demanding(impl.generics, (impl.subject, impl.trait)):
                found.append(impl.trait.name)
            for required in _traits_required(impl.generics):
                users[required].append(impl.trait.name)
    for name in found:
        found += users.pop(name, ())
    return set(found)


def _has_lifetime_in_a_bound(generics: Generics) -> bool:
    return any(isinstance(each, Implements) and each.bound.flags & HAS_LIFETIME for each in generics.predicates)


def _is_demanding(generics: Generics, terms: Iterable[Type]) -> bool:
    """Whether an item has an outlives bound, or has `'static` in a bound or in one of some types."""
    bounds = [each.bound for each in generics.predicates if isinstance(each, Implements)]
    named = [term for term in (*bounds, *terms) if term.flags & HAS_LIFETIME]
    return len(bounds) < len(generics.predicates) or (bool(named) and ty.STATIC in ty.subterms(*named))


def _has_borrows(screen: Screen, expr: core.Expr | None) -> bool:
    return expr is not None and screen._may_borrow(expr.type)


def names_a_lifetime(written: Type | None) -> bool:
    """Whether an annotation does, or may through an associated type."""
    return bool(written and written.flags & (HAS_LIFETIME | HAS_PROJECTION))


def _can_take_a_borrow(_: Screen, expr: core.Expr) -> bool:
    """Whether a call could store a borrow in this variable or static."""
    term = expr.type
    if not term.flags & HAS_ERASED:
        return False
    while isinstance(term, ty.Ref) and not term.mutable:
        term = term.target
    term = term.target if isinstance(term, ty.Ref) else term
    return bool(term.flags & HAS_ERASED) and term.label != _FORMATTER


def _block(screen: Screen, block: core.Block) -> bool:
    lets = (each for each in block.statements if type(each) is core.Let and screen._may_borrow(each.type))
    if any(names_a_lifetime(let.written) or type(let.value) is not core.Constant for let in lets):
        return True
    return bool(block.statements) and _has_borrows(screen, block)


def _coercion(screen: Screen, expr: core.Coerce) -> bool:
    return names_a_lifetime(expr.written) or (expr.kind == "fn-pointer" and _has_borrows(screen, expr))


_KEEPS: dict[type[core.Expr], Callable[[Screen, Any], bool]] = {
    **dict.fromkeys((core.If, core.Match, core.While), _has_borrows),
    **dict.fromkeys((core.Local, core.Field), _can_take_a_borrow),
    core.ConstValue: lambda screen, expr: bool(expr.written) or _can_take_a_borrow(screen, expr),
    **dict.fromkeys((core.Assignment, core.Jump), lambda screen, expr: _has_borrows(screen, expr.value)),
    core.Block: _block,
    core.FunctionValue: Screen._function,
    core.Call: Screen._call,
    core.Construct: lambda screen, expr: screen._construction(expr.type, expr.written),
    core.ConstructorValue: lambda screen, expr: screen._construction(expr.result, expr.written),
    core.Coerce: _coercion,
    core.Convert: lambda _, expr: bool(expr.operand.type.flags & (HAS_ERASED | HAS_PARAM)),
    core.ClosureValue: lambda screen, expr: _has_borrows(screen, expr.body) or names_a_lifetime(expr.written),
}
