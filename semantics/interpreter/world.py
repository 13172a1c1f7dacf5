"""A checked program after substitution: its types as forms, and its functions as instances.

Whatever mentions only the prelude is the same in every program, so it is made once and shared by all runs.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import cached_property
from typing import TYPE_CHECKING

from semantics.dialects import Dialect
from semantics.interpreter.forms import ARGUMENTS, Form, make_form
from semantics.interpreter.values import Value
from semantics.model import types as ty
from semantics.model.declarations import FunctionDef
from semantics.rules.environment import Environment, environment, instantiate
from semantics.rules.names import DROP
from semantics.rules.traits.queries import normalize

if TYPE_CHECKING:
    from semantics.checker.program import CheckedProgram
    from semantics.interpreter.machine import Machine

Arguments = tuple[ty.Type, ...]
Resolver = Callable[["World", str, Arguments], "Instance"]

_DEFINED = (ty.Adt, ty.FnItem, ty.Closure, ty.Bound)
_SCALARS = (ty.BOOL, ty.CHAR, *ty.INTEGER_RANGES)
_COMMON_TYPES = (ty.UNIT, ARGUMENTS, *_SCALARS, *(ty.Ref(ty.ERASED, target) for target in (ty.STR, *_SCALARS)))
_MOST_SHARED = 1000
"""Past this many forms and instances the shared ones are made afresh, so that a long campaign's memory stays flat."""
_shared_worlds: dict[Dialect, World] = {}


def monomorphic(env: Environment, term: ty.Type, values: Mapping[ty.Type, ty.Type]) -> ty.Type:
    """A type after substitution, with its projections resolved and its opaque types revealed."""
    term = instantiate(term, values)
    if term.flags & (ty.HAS_PROJECTION | ty.HAS_OPAQUE):
        term = instantiate(normalize(env, term), {})
    return term


class World:
    """The forms and instances of one program, or with `is_shared` those of the prelude alone."""

    def __init__(self, checked: CheckedProgram, resolve: Resolver, *, is_shared: bool = False) -> None:
        self.checked = checked
        self.program = checked.program
        self.dialect = checked.program.dialect
        self.is_shared = is_shared
        self.declares_destructors = DROP in [impl.trait.label for impl in self.program.impls if impl.trait]
        self.instance_counts: dict[str, int] = {}
        self.plain_forms = Forms(self, {})
        self._resolve = resolve
        self.env = environment(checked.program, reveal=True)
        self._forms: dict[ty.Type, Form] = {}
        self.instances: dict[tuple[str, Arguments], Instance] = {}
        self._is_library: dict[ty.Type, bool] = {}
        shared = self if is_shared else _shared_worlds.get(self.dialect)
        if shared is None or (shared is not self and len(shared._forms) + len(shared.instances) > _MOST_SHARED):
            # Any program can answer for the prelude: the orphan rules keep its impls out of such questions.
            shared = _shared_worlds[self.dialect] = World(checked, resolve, is_shared=True)
        self._shared: World = shared
        self.plain_forms.update(shared._common_forms)

    @cached_property
    def _common_forms(self) -> dict[ty.Type, Form]:
        return {term: self.form(term) for term in _COMMON_TYPES}

    def form(self, term: ty.Type) -> Form:
        found = self._forms.get(term) or self._shared._forms.get(term)
        if found is None:
            home = self._shared if self._mentions_only_prelude(term) else self
            found = home._forms[term] = make_form(home, term)
        return found

    def form_of(self, term: ty.Type, values: Mapping[ty.Type, ty.Type]) -> Form:
        return self.form(monomorphic(self.env, term, values) if term.flags else term)

    def function(self, name: str, args: Arguments) -> Instance:
        """What runs when this function is called with these generic arguments."""
        key = (name, args)
        found = self.instances.get(key) or self._shared.instances.get(key)
        if found is None:
            is_library = name.startswith("std::") and all(map(self._mentions_only_prelude, args))
            home = self._shared if is_library else self
            found = home.instances[key] = self._resolve(home, name, args)
        return found

    def _mentions_only_prelude(self, term: ty.Type) -> bool:
        if self.is_shared:
            return True
        found = self._is_library.get(term)
        if found is None:
            if isinstance(term, _DEFINED) and not term.label.startswith("std::"):
                return False
            found = self._is_library[term] = all(map(self._mentions_only_prelude, term.args))
        return found


class Forms(dict[ty.Type, Form]):
    """The form of each type that a body mentions, for one set of generic arguments."""

    def __init__(self, world: World, arguments: dict[ty.Type, ty.Type]) -> None:
        self.world = world
        self.arguments = arguments
        self.callees: dict[tuple[str, Arguments], Instance] = {}

    def __missing__(self, term: ty.Type) -> Form:
        world = self.world
        found = self[term] = world.form(monomorphic(world.env, term, self.arguments) if term.flags else term)
        return found

    def concrete(self, terms: Arguments) -> Arguments:
        return terms and tuple([monomorphic(self.world.env, term, self.arguments) for term in terms])


class Instance:
    """A function with all its generic arguments. It is also the value of that function."""

    def __init__(self, world: World, definition: FunctionDef, args: Arguments) -> None:
        self.world = world
        self.definition = definition
        self.args = args
        self.forms = Forms(world, definition.generics.bind(args)) if args else world.plain_forms

    @cached_property
    def name(self) -> str:
        return self.definition.name.rpartition("::")[2]

    @cached_property
    def params(self) -> list[Form]:
        return [self.forms[param] for param in self.definition.params]

    @cached_property
    def result(self) -> Form:
        return self.forms[self.definition.result]

    def run(self, machine: Machine, args: list[Value]) -> Value:
        raise NotImplementedError
