"""Whether a value, as rustc judges it at compile time, has something to drop or holds a cell.

A literal is judged by its parts, so that `None` has neither whatever its type.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import NamedTuple

from semantics.checker.places.ownership import has_own_destructor, may_hold_a_cell, needs_drop, owner_of
from semantics.checker.survey import CONST_BODIES
from semantics.model import core
from semantics.model.declarations import ConstDef, TraitDef
from semantics.model.patterns import Binding, Variable
from semantics.model.traversal import children
from semantics.model.types import Adt, Type
from semantics.prelude.roles import CELLS
from semantics.rules.environment import Environment, environment


class Quality(NamedTuple):
    """Whether some value of a type has it, and whether every one has."""

    is_possible: Callable[[Environment, Type], bool]
    is_inherent: Callable[[Environment, Type], bool]


DROPS = Quality(needs_drop, has_own_destructor)
HAS_CELL = Quality(may_hold_a_cell, lambda _, term: term.label in CELLS)


class Qualities:
    """The values of one body. `parts` are its expressions, which say what its variables are given."""

    def __init__(self, env: Environment, parts: Iterable[core.Expr] = (), around: tuple[ConstDef, ...] = ()) -> None:
        self.env, self._around = env, around
        self._given: defaultdict[Variable, list[core.Expr]] = defaultdict(list)
        changed = set()
        for part in parts:
            for each in part.statements if type(part) is core.Block else ():
                if type(each) is core.Let and type(each.pattern) is Binding:
                    self._given[each.pattern.variable] += [each.value] if each.value else []
            if type(part) is core.Assignment and (owner := owner_of(part.place)):
                self._given[owner].append(part.value)
            elif type(part) is core.Borrow and part.mutable:
                changed.add(owner_of(part.operand))
        self._unfollowed = changed
        self._visiting: set[Variable] = set()

    def has(self, quality: Quality, expr: core.Expr) -> bool:
        if not quality.is_possible(self.env, expr.type):
            return False
        match expr:
            case core.Local():
                return self._of_variable(quality, expr.variable)
            case core.ConstValue():
                return self._of_const(quality, self.env.program.const(expr.name))
            case core.Construct() | core.Call(callee=core.ConstructorValue()) | core.Sequence(type=Adt()):
                return quality.is_inherent(self.env, expr.type) or self._any(quality, children(expr))
            case core.Sequence() | core.Repeat() | core.Coerce() | core.Convert() | core.Field() | core.Index():
                return self._any(quality, children(expr))
            case core.Block(label=None):
                return self._any(quality, [expr.result])
            case core.If():
                return self._any(quality, [expr.then, expr.otherwise])
            case core.Match():
                return self._any(quality, [arm.body for arm in expr.arms])
        return True

    def _any(self, quality: Quality, parts: Iterable[core.Expr | None]) -> bool:
        return any(self.has(quality, part) for part in parts if part)

    def _of_variable(self, quality: Quality, variable: Variable) -> bool:
        if variable in self._visiting:
            return False
        if variable not in self._given or variable in self._unfollowed:
            return True
        self._visiting.add(variable)
        found = self._any(quality, self._given[variable])
        self._visiting.remove(variable)
        return found

    def _of_const(self, quality: Quality, const: ConstDef) -> bool:
        if const.is_static or const.crate == "std" or isinstance(const.owner, TraitDef):
            return True
        program = self.env.program
        body_of = program.memo.get(CONST_BODIES)
        body: core.Body | None = body_of(const) if body_of and const not in self._around else None
        if body is None:
            return False
        inside = Qualities(environment(program, const.generics), body.parts, (*self._around, const))
        return inside.has(quality, body.value)
