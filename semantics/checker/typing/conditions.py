"""What one run of the checker shows about all the values of the variables that it leaves open."""

import re
from collections.abc import Mapping, Sequence

from semantics.checker.bodies.library import COPY, SIZED
from semantics.checker.typing.reads import open_types_read_through_references
from semantics.checker.typing.shapes import is_direct
from semantics.checker.typing.watching import WatchedTrial, has_open_shape, is_pointer, varies
from semantics.model import core
from semantics.model import types as ty
from semantics.model.declarations import FunctionDef, Generics, Program
from semantics.model.judgments import (
    And,
    Converts,
    Equal,
    Exhaustive,
    Formula,
    Implements,
    Implies,
    Or,
    Outlives,
    Predicate,
)
from semantics.model.traversal import walk
from semantics.model.types import ERASED, HAS_ERASED, HAS_OPAQUE, HAS_PROJECTION, HAS_UNION, STATIC, Lifetime, Type
from semantics.records import record
from semantics.rules.decide import decide
from semantics.rules.sets import members
from semantics.syntax import tree

TRUE, FALSE = And(()), Or(())
_LIFETIMES = "lifetimes"


@record
class Reduction:
    """Under any substitution, `sufficient` implies that the checker accepts, and that implies `necessary`.

    Where the two differ, `reason` says why.
    """

    sufficient: Formula
    necessary: Formula
    reason: str = ""
    has_written_arms: bool = False

    @property
    def exact(self) -> bool:
        return not self.reason


def mentioned(program: Program, function: FunctionDef) -> list[Type]:
    """The variables that a typing names."""
    words = set(re.findall(r"\w+", program.source.text[slice(*function.span)]))
    return [each for each in function.generics.params if each.label.lstrip("'") in words]


def conditions_of(program: Program, function: FunctionDef, values: Mapping[Type, Type]) -> Reduction:
    """For the substitutions that extend `values` and make no other variable `!`."""
    run = _Run(program, function, values, ())
    needed, facts = run.lifetime_needs()
    if run.errors and needed:
        run = _Run(program, function, values, needed)
    doubt, has_arms = run.doubt(), run.trial.has_written_arms
    if doubt == _LIFETIMES and not has_arms and not run.errors and (written := run.written_conversion()):
        return Reduction(written, TRUE, "the signature may imply bounds on its lifetimes")
    if doubt:
        return Reduction(FALSE, TRUE, f"the checker's choice of {doubt} depends on the substitution", has_arms)
    if run.errors:
        weakest = [Outlives(lifetime, STATIC) for lifetime in run.lifetimes]
        is_stable = not run.open or run.is_direct(with_matches=False)
        is_certain = is_stable and not (weakest and not _Run(program, function, values, weakest).errors)
        reason = "" if is_certain or has_arms else f"an instance may escape the error: {run.errors[0].message}"
        return Reduction(FALSE, FALSE if is_certain else TRUE, reason, has_arms)
    relied = And((*run.type_conditions(), *needed))
    if has_arms or (run.is_exact() and not (needed and facts)):
        return Reduction(relied, relied, "", has_arms)
    return Reduction(relied, TRUE, "the checker may accept an instance that its side conditions leave out")


class _Run:
    def __init__(
        self, program: Program, function: FunctionDef, values: Mapping[Type, Type], assumed: Sequence[Predicate]
    ) -> None:
        declared = function.generics
        left = [variable for variable in mentioned(program, function) if variable not in values]
        self.open = [variable for variable in left if type(variable) is not Lifetime]
        self.lifetimes = [variable for variable in left if type(variable) is Lifetime]
        types = [variable for variable in self.open if variable not in declared.const_types]
        given = [each for variable in types for each in (Implements(variable, SIZED), Outlives(variable, STATIC))]
        generics = Generics((*self.lifetimes, *self.open), (*given, *assumed), const_types=declared.const_types)
        self.trial = WatchedTrial(program, function, generics, values)
        self.body, self.errors = self.trial.run()
        self.formulas = [condition.formula for condition in self.body.conditions]
        if not self.trial.has_written_arms:
            self.formulas += [Implements(each, COPY) for each in open_types_read_through_references(self.body)]

    def type_conditions(self) -> list[Formula]:
        about_types = [formula for formula in self.formulas if not isinstance(formula, Outlives | Implies)]
        return [_with_static_lifetimes(formula) for formula in about_types]

    def lifetime_needs(self) -> tuple[list[Outlives], bool]:
        """What the body asks of the lifetime variables, and whether its signature implies anything about them."""
        needed, has_facts = [], False
        for formula in self.formulas:
            asked = formula.conclusion if isinstance(formula, Implies) else formula
            if isinstance(asked, Outlives):
                premise = formula.premise if isinstance(formula, Implies) else TRUE
                stated = premise.operands if isinstance(premise, And) else ()
                facts = [each for each in stated if isinstance(each, Outlives) and each.subject in self.lifetimes]
                has_facts |= bool(facts)
                if not decide(asked, self.trial.program, Generics((), tuple(facts))):
                    needed.append(asked)
        return needed, has_facts

    def doubt(self) -> str:
        """A choice that a substitution could change."""
        if not self.open:
            return ""
        nodes = walk(self.body.value)
        if any(isinstance(node, core.ClosureValue) for node in nodes):
            return self.trial.doubt or "a closure's signature"
        if any(varies(node.type) and node.type.flags & (HAS_OPAQUE | HAS_PROJECTION) for node in nodes):
            return self.trial.doubt or "an associated or opaque type"
        granted = [terms for terms in map(_terms_of, filter(_sees_lifetimes, self.formulas)) if varies(*terms)]
        if any(term.flags & HAS_ERASED for terms in granted for term in terms) and self._has_short_borrows(nodes):
            return self.trial.doubt or _LIFETIMES
        return self.trial.doubt

    def _has_short_borrows(self, nodes: Sequence[core.Expr]) -> bool:
        text = self.trial.program.source.text[slice(*self.trial.function.span)]
        has_borrow = any(isinstance(node, core.Borrow) for node in nodes) or re.search(r"\bref\b", text)
        return bool(self.lifetimes or has_borrow)

    def written_conversion(self) -> Formula | None:
        """Where the expression only converts a variable, that conversion with its lifetimes."""
        function, node = self.trial.function, self._expression
        is_conversion = isinstance(node, tree.Become) or (isinstance(node, tree.AsEnum) and node.index is None)
        if not (self.is_direct(with_matches=False) and (is_conversion or isinstance(node, tree.PathExpr))):
            return None
        granted = [formula for formula in self.formulas if isinstance(formula, Converts)]
        is_plain = len(function.params) == len(granted) == 1
        return Converts(function.params[0], function.result) if is_plain else None

    def is_exact(self) -> bool:
        """Whether the checker has no other way to accept."""
        if not any(varies(*_terms_of(formula)) for formula in self.formulas):
            return True
        pairs = [_terms_of(formula) for formula in self.formulas if isinstance(formula, Converts | Equal)]
        is_conversion = isinstance(self._expression, tree.Become)
        return self.is_direct(with_matches=True) and (
            is_conversion or not any(all(map(_may_be_pointer, pair)) for pair in pairs)
        )

    def is_direct(self, *, with_matches: bool) -> bool:
        return is_direct(self._expression, self.trial.function.result, with_matches=with_matches)

    @property
    def _expression(self) -> tree.Expr:
        syntax = self.trial.function.syntax
        assert syntax and syntax.body and syntax.body.tail
        return syntax.body.tail


def _may_be_pointer(term: Type) -> bool:
    return all(is_pointer(member) or has_open_shape(member) for member in members(term))


def _sees_lifetimes(formula: Formula) -> bool:
    """Whether a match is exhaustive depends on lifetimes only where they may merge members."""
    return not isinstance(formula, Exhaustive) or bool(formula.subject.flags & HAS_UNION)


def _terms_of(formula: Formula) -> tuple[Type, ...]:
    if isinstance(formula, Outlives | Implies):
        return ()
    parts = [getattr(formula, name) for name in type(formula).__match_args__]
    return tuple([part for part in parts if isinstance(part, ty.Type)])


def _with_static_lifetimes(formula: Formula) -> Formula:
    """A variable's values have only `'static` lifetimes, so a condition on one compares it with such types."""

    def static(term: Type) -> Type:
        return ty.rewrite(term, HAS_ERASED, lambda part: STATIC if part is ERASED else None)

    match formula:
        case Equal(left, right):
            return Equal(static(left), static(right))
        case Converts(source, target, index):
            return Converts(static(source), static(target), index)
        case Implements(subject, bound):
            return Implements(static(subject), bound.with_args(static(bound).args))
    return formula
