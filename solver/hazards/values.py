"""Expressions for the arguments of a call, built from their types."""

from collections.abc import Sequence
from random import Random

from semantics.model import types as ty
from semantics.model.declarations import Generics, Program
from semantics.model.printing import show_const, show_name
from semantics.model.types import Type
from semantics.rules.environment import environment, instantiate
from semantics.rules.sets import members, normalize_sets
from semantics.rules.traits.queries import implements, normalize
from solver.hazards.questions import callable_bounds, parameters_in, spell

SHORT = ty.Lifetime("'short")
"""The lifetime of a borrow that ends before the call's result is used."""

_DEPTH = 12
_SETS = (ty.Union, ty.TraitMember, ty.ConstMember)
_WRAPPED = {
    "std::vec::Vec": "vec![{}]",
    "std::boxed::Box": "Box::new({})",
    "std::rc::Rc": "std::rc::Rc::new({})",
    "std::cell::Cell": "std::cell::Cell::new({})",
    "std::cell::RefCell": "std::cell::RefCell::new({})",
}
_PLAIN = {"std::string::String": 'String::from("text")', "std::marker::PhantomData": "std::marker::PhantomData"}
_DEFAULT = ty.Bound("std::default::Default")
Path = tuple[int, ...]


class CannotBuild(Exception):
    """No expression was found for some type."""


class Dice:
    """A choice for each place in the arguments. Two instantiations that share these get arguments that correspond."""

    def __init__(self, seed: int, favourites: list[Type]) -> None:
        self._seed = seed
        self.favourites = favourites
        """The types to try first where any that implements a trait will do."""

    def below(self, limit: int, path: Path) -> int:
        if not limit:
            raise CannotBuild
        return Random(f"{self._seed} {path}").randrange(limit) if self._seed else 0


class Builder:
    """Builds values of an item's types under one instantiation. Short borrows are of the `locals` that it gathers."""

    def __init__(self, program: Program, generics: Generics, values: dict[Type, Type], dice: Dice) -> None:
        self.env = environment(program)
        self.closures = {param: bound for param, bound in callable_bounds(generics).items() if param not in values}
        self.values = values
        self.dice = dice
        self.locals: list[str] = []

    def concrete(self, term: Type) -> Type:
        return normalize(self.env, instantiate(term, {param: instantiate(v, {}) for param, v in self.values.items()}))

    def build(self, term: Type, path: Path) -> str:
        """An expression for a place where the type is expected."""
        if len(path) > _DEPTH:
            raise CannotBuild
        match term:
            case ty.Param() if term in self.closures:
                signature = self.closures[term]
                result = self.build(signature.associated.get("Output", ty.UNIT), (*path, 0))
                return f"|{', '.join('_' for _ in signature.args[0].args)}| {result}"
            case ty.FnPointer(params, returned):
                return f"|{', '.join('_' for _ in params)}| {self.build(returned, (*path, 0))}"
            case ty.Dyn(bounds):
                return self._typed(self._implementer(bounds, path), (*path, 0))
            case ty.Param() if term in self.values:
                return self.build(normalize_sets(self.values[term]), (*path, 0))
            case ty.Projection() if not self.concrete(term).flags & ty.HAS_PROJECTION:
                return self.build(self.concrete(term), (*path, 0))
            case ty.Union() | ty.TraitMember() | ty.ConstMember():
                return self._into(self._member(term, path), term)
            case ty.Prim():
                return self._primitive(term, path)
            case ty.Ref():
                return self._reference(term, path)
            case ty.Tuple(elements):
                return f"({', '.join(self._each(elements, path))}{',' * (len(elements) == 1)})"
            case ty.Array(element, length):
                return f"[{', '.join(self._each((element,) * min(self.concrete(length).label, 32), path))}]"
            case ty.Adt():
                return self._adt(term, path)
        raise CannotBuild

    def build_as(self, member: Type, of_set: Type) -> str:
        """A value of one member, for a place where the set is expected."""
        return self._into(self._typed(member, ()), of_set)

    def _typed(self, term: Type, path: Path) -> str:
        """An expression for a place that does not tell its type, which a conversion inside it needs to know."""
        value, concrete = self.build(term, path), self.concrete(term)
        converts = any(type(part) in (*_SETS, ty.FnPointer, ty.Dyn) for part in ty.subterms(concrete))
        converts &= type(concrete) is not ty.Dyn
        return f"{{ let value: {spell(concrete)} = {value}; value }}" if converts else value

    def _into(self, value: str, of_set: Type) -> str:
        is_set = type(self.concrete(of_set)) in _SETS
        return "become " * (is_set and self.env.dialect.conversion == "become") + value.removeprefix("become ")

    def _each(self, terms: tuple[Type, ...], path: Path) -> list[str]:
        return [self.build(term, (*path, position)) for position, term in enumerate(terms)]

    def _member(self, term: Type, path: Path) -> str:
        if type(term) is ty.ConstMember:
            constant = self.concrete(term).args[0]
            return show_const(constant.label, term.type) + (spell(term.type) if term.type in ty.INTEGER_RANGES else "")
        if type(term) is ty.TraitMember:
            chosen = self._implementer([term.bound], path)
        else:
            chosen = members(term)[self.dice.below(len(members(term)), path)]
        is_set = type(self.concrete(chosen)) in _SETS
        return self.build(chosen, (*path, 0)) if is_set else self._typed(chosen, (*path, 0))

    def _implementer(self, bounds: Sequence[ty.Bound], path: Path) -> Type:
        """A type that has these traits. On most tries it is one that the witness has, if any will do."""
        wanted = [each.with_args(self.concrete(each).args) for each in bounds]
        subjects = [impl.subject for impl in self.env.program.impls_of(wanted[0].name)]
        known = [ty.substitute(each, dict.fromkeys(parameters_in(each), ty.U8)) for each in (*subjects, ty.U8)]
        favoured, others = [
            [each for each in listed if type(each) not in _SETS and all(implements(self.env, each, b) for b in wanted)]
            for listed in (self.dice.favourites, [member for each in known for member in members(self.concrete(each))])
        ]
        options = favoured if favoured and (not others or self.dice.below(4, (*path, -1)) < 3) else others
        return options[self.dice.below(len(options), path)]

    def _primitive(self, term: ty.Prim, path: Path) -> str:
        if term is ty.BOOL:
            return ("true", "false")[self.dice.below(2, path)]
        if term in ty.INTEGER_RANGES:
            return f"{self.dice.below(4, path)}{term.name}"
        if term is ty.CHAR or term in ty.FLOATS:
            return "'c'" if term is ty.CHAR else f"1.5{term.name}"
        raise CannotBuild

    def _reference(self, term: ty.Ref, path: Path) -> str:
        is_short = self.values.get(term.lifetime, term.lifetime) is SHORT
        mark = "&mut " if term.mutable else "&"
        if self.concrete(term.target) is ty.STR:
            return f"{self._local(_PLAIN['std::string::String'])}.as_str()" if is_short else '"text"'
        target = ty.Array(term.target.element, ty.Const(1, ty.USIZE)) if type(term.target) is ty.Slice else term.target
        value = self._typed(target, (*path, 0))
        if is_short:
            return mark + self._local(value, term.mutable)
        needs_leak = self.values.get(term.lifetime, term.lifetime) is ty.STATIC and (
            term.mutable or not value.isalnum()
        )
        return f"{mark}*Box::leak(Box::new({value}))" if needs_leak else mark + value

    def _local(self, value: str, is_mutable: bool = False) -> str:
        name = f"local{len(self.locals) + 1}"
        self.locals.append(f"let {'mut ' * is_mutable}{name} = {value};")
        return name

    def _adt(self, term: ty.Adt, path: Path) -> str:
        if term.name in _PLAIN:
            return _PLAIN[term.name]
        if term.name in _WRAPPED:
            return _WRAPPED[term.name].format(self.build(term.args[0], (*path, 0)))
        adt = self.env.program.adt(term.name)
        if adt.crate == "std" and not adt.is_enum and implements(self.env, self.concrete(term), _DEFAULT):
            return f"<{spell(self.concrete(term))}>::default()"
        variant = adt.variants[self.dice.below(len(adt.variants), path)]
        values = adt.generics.bind(term.args)
        fields = self._each(tuple([ty.substitute(field.type, values) for field in variant.fields]), path)
        name = show_name(term.name) + (f"::{variant.name}" if adt.is_enum else "")
        name = name.removeprefix("Option::").removeprefix("Result::")
        if variant.shape == "struct":
            return f"{name} {{ {', '.join(f'{f.name}: {v}' for f, v in zip(variant.fields, fields, strict=True))} }}"
        return f"{name}({', '.join(fields)})" if variant.shape == "tuple" else name
