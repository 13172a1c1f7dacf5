"""The inference of one body: a table of variables, and the goals that wait on them."""

from collections.abc import Iterable, Mapping

from semantics.limits import NESTING
from semantics.model.judgments import Predicate
from semantics.model.printing import show_type
from semantics.model.types import (
    ERROR,
    HAS_ERROR,
    HAS_INFER,
    HAS_OPAQUE,
    HAS_PROJECTION,
    Bound,
    Dyn,
    Opaque,
    Projection,
    Tuple,
    Type,
    rewrite,
)
from semantics.records import record
from semantics.rules.environment import Environment, Overflow, instantiate, trait_goals, with_equalities
from semantics.rules.equations import TooOpen, solutions
from semantics.rules.names import SIZED
from semantics.rules.sets import normalize_sets
from semantics.rules.table import Equation, Table, rename, unknowns, variable
from semantics.rules.traits import search
from semantics.rules.traits.builtin import is_plainly_sized
from semantics.rules.traits.object_safety import object_requirements
from semantics.rules.traits.selection import Answer

Mark = tuple[int, int, int, int, int]


@record
class Obligation:
    """`subject: bound`, or an equation between the sets `subject` and `other`. `origin` belongs to the caller."""

    subject: Type
    other: Type
    origin: object
    is_done: bool = False

    @property
    def is_equation(self) -> bool:
        return type(self.other) is not Bound

    @property
    def bound(self) -> Bound:
        assert type(self.other) is Bound
        return self.other


@record
class Failure:
    """An obligation that cannot be met, with rustc's code. `subject: bound` is the innermost goal that fails."""

    obligation: Obligation
    code: str
    subject: Type
    bound: Type
    message: str


class Inference(Table):
    """Types here have their lifetimes erased. An obligation is tried again only when one of its variables is bound."""

    _objects: tuple[tuple[Type, str], ...] = ()
    """The trait objects whose associated types have been held to the bounds of a trait."""

    def __init__(self, env: Environment) -> None:
        super().__init__()
        self.env = env
        self.obligations: list[Obligation] = []
        self._finished: list[Obligation] = []
        self._waiting: dict[Type, dict[Obligation, None]] = {}
        self._obligations_seen = 0
        self._bindings_seen = 0

    def snapshot(self) -> Mark:
        return len(self.trail), len(self.obligations), len(self._finished), self._obligations_seen, self._bindings_seen

    def rollback(self, mark: Mark) -> None:
        """Forget the bindings and obligations since `mark`. Variables made since then stay, unbound."""
        bindings, obligations, finished, self._obligations_seen, self._bindings_seen = mark
        self.undo(bindings)
        while len(self._finished) > finished:
            self._finished.pop().is_done = False
        while len(self.obligations) > obligations:
            self.obligations.pop().is_done = True

    def unify(self, left: Type, right: Type, origin: object = None) -> bool:
        """Make two types equal, or change nothing. An equation with several solutions becomes an obligation."""
        if left is right:
            return True
        start = len(self.trail)
        postponed: list[Equation] = []
        answer = Answer.YES if self.equate(left, right, postponed) else Answer.NO
        if postponed and answer is Answer.YES:
            answer = self._solve_equations(postponed)
        if answer is Answer.MAYBE:
            self.obligations += [Obligation(first, second, origin) for first, second in postponed]
        elif answer is Answer.NO:
            self.undo(start)
        return answer is not Answer.NO

    def can_unify(self, left: Type, right: Type) -> bool:
        mark = self.snapshot()
        unified = self.unify(left, right)
        self.rollback(mark)
        return unified

    def _solve_equations(self, equations: list[Equation]) -> Answer:
        try:
            found = solutions(self, equations, 2)
        except TooOpen:
            return Answer.MAYBE
        if len(found) != 1:
            return Answer.MAYBE if found else Answer.NO
        self.adopt(found[0])
        return Answer.YES

    def adopt(self, solution: Mapping[Type, Type]) -> None:
        """Bind variables to one solution of some equations."""
        for unknown, value in solution.items():
            self.equate(unknown, value, [])

    def normalize(self, term: Type, origin: object = None) -> Type:
        """Erase lifetimes and work out projections. One that must wait becomes a variable and an obligation."""
        if not term.flags:
            return term
        term = instantiate(term, {})
        flags = HAS_PROJECTION | HAS_OPAQUE if self.env.reveal else HAS_PROJECTION
        if not term.flags & flags:
            return term
        return normalize_sets(rewrite(term, flags, lambda part: self._normalize_alias(part, origin)))

    def _normalize_alias(self, term: Type, origin: object) -> Type | None:
        if type(term) is Opaque and self.env.reveal and term.name in self.env.program.hidden_types:
            values = self.env.program.opaque(term.name).generics.bind(term.args)
            return self.normalize(instantiate(self.env.program.hidden_types[term.name], values), origin)
        if type(term) is not Projection:
            return None
        value = self.fresh()
        subject = self.normalize(term.subject, origin)
        bound = with_equalities(self.normalize_bound(term.bound, origin), {term.name: value})
        try:
            is_known = self.prove(subject, bound) is Answer.YES
        except Overflow:
            if search.is_under_way():
                raise  # Each goal above this one would otherwise try it again.
            is_known = False
        if not is_known:
            self.obligations.append(Obligation(subject, bound, origin))
        return self.resolve(value)

    def normalize_bound(self, bound: Bound, origin: object = None) -> Bound:
        return bound.with_args(self.normalize(bound, origin).args) if bound.args else bound

    def prove(self, subject: Type, bound: Bound) -> Answer:
        """Try a goal in normal form, and bind what must be so for it to hold."""
        subject = self.resolve(subject)
        if bound.name == SIZED and is_plainly_sized(self, subject):
            return Answer.YES
        if bound.flags & HAS_INFER:
            bound = bound.with_args(self.resolve(bound).args)
        flags = subject.flags | bound.flags
        if flags & HAS_ERROR:
            self._give_up_on(bound)
            return Answer.YES
        if not flags & HAS_INFER:
            return search.solve(self.env, subject, bound, ()).answer
        if self.is_open(subject):
            return Answer.MAYBE
        goal, variables = self.canonical(Tuple((subject, bound)))
        kinds = tuple([self.kind(unknown) for unknown in variables])
        response = search.solve(self.env, goal.args[0], bound.with_args(goal.args[1].args), kinds)
        if response.values is not None:
            names: dict[Type, Type] = {
                variable(number): variables[origin] if isinstance(origin, int) else self.fresh(origin)
                for number, origin in enumerate(response.origins)
            }
            for unknown, value in zip(variables, response.values.args, strict=True):
                self.equate(unknown, rename(value, names), [])
        return response.answer

    def may_hold(self, subject: Type, bound: Bound) -> bool:
        """Whether a goal could hold. Nothing is bound."""
        mark = self.snapshot()
        self.require(subject, bound)
        is_possible = self.consistent_since(mark)
        self.rollback(mark)
        return is_possible

    def require(self, subject: Type, bound: Bound, origin: object = None) -> None:
        """Add an obligation, for `settle` to try."""
        subject = self.normalize(subject, origin)
        if bound.name != SIZED or not is_plainly_sized(self, self.shallow(subject)):
            self.obligations.append(Obligation(subject, self.normalize_bound(bound, origin), origin))

    def require_all(self, predicates: Iterable[Predicate], values: Mapping[Type, Type], origin: object = None) -> None:
        for subject, bound in trait_goals(predicates, values):
            self.require(subject, bound, origin)

    def _attempt(self, obligation: Obligation) -> Answer:
        if type(obligation.other) is Bound:
            return self.prove(obligation.subject, obligation.other)
        return self._solve_equations([(obligation.subject, obligation.other)])

    def answer_since(self, mark: Mark) -> Answer:
        """Whether the obligations added since `mark` all hold. They stay as they are, but variables may be bound."""
        waiting = self.obligations[mark[1] :]
        for _ in range(NESTING):
            bindings = len(self.trail)
            undecided = []
            for obligation in waiting:
                answer = self._attempt(obligation)
                if answer is Answer.NO:
                    return answer
                if answer is Answer.MAYBE:
                    undecided.append(obligation)
            if not undecided or len(self.trail) == bindings:
                return Answer.MAYBE if undecided else Answer.YES
            waiting = undecided
        raise Overflow(f"a type grew past the limit of {NESTING} levels while its bounds were worked out")

    def consistent_since(self, mark: Mark) -> bool:
        """Whether none of the obligations added since `mark` is known to fail."""
        try:
            return self.answer_since(mark) is not Answer.NO
        except Overflow:
            return True

    def settle(self) -> list[Failure]:
        """Try each obligation that is new or may have become decidable, until nothing changes."""
        failures: list[Failure] = []
        while self._obligations_seen < len(self.obligations) or self._bindings_seen < len(self.trail):
            ready: dict[Obligation, None] = {}
            for unknown in self.trail[self._bindings_seen :]:
                ready.update(self._waiting.get(unknown, ()))
            ready.update(dict.fromkeys(self.obligations[self._obligations_seen :]))
            self._obligations_seen, self._bindings_seen = len(self.obligations), len(self.trail)
            for obligation in ready:
                if not obligation.is_done and (failure := self._advance(obligation)):
                    failures.append(failure)
        return failures

    def _advance(self, obligation: Obligation) -> Failure | None:
        try:
            answer = self._attempt(obligation)
            if answer is Answer.MAYBE:
                self._wait(obligation)
                return None
            failure = None if answer is Answer.YES else self._explain(obligation)
        except Overflow:
            failure = self._failure(obligation, "E0275", obligation.subject, obligation.other)
        self.discharge(obligation)
        if failure:
            if failure.code == "E0277" and obligation.bound is not obligation.bound.trait:
                search.take_from_lone_impl(self, obligation.subject, obligation.bound)
            self._give_up_on(obligation.other)
        elif type(subject := self.shallow(obligation.subject)) is Dyn and subject.args[0].args:
            self._require_of_object(subject, obligation)
        return failure

    def _require_of_object(self, subject: Dyn, met: Obligation) -> None:
        if not met.is_equation and (subject, met.bound.name) not in self._objects:
            self._objects += ((subject, met.bound.name),)
            for goal in object_requirements(self.env.program, subject, met.bound):
                self.require(*goal, met.origin)

    def discharge(self, obligation: Obligation) -> None:
        """Stop trying an obligation."""
        obligation.is_done = True
        self._finished.append(obligation)

    def _wait(self, obligation: Obligation) -> None:
        subject, other = self.resolve(obligation.subject), self.resolve(obligation.other)
        if max(subject.depth, other.depth) > 2 * NESTING:
            raise Overflow("a type keeps growing")
        for unknown in unknowns(subject, other):
            self._waiting.setdefault(unknown, {})[obligation] = None

    def _give_up_on(self, bound: Type) -> None:
        """Let no second error follow from the associated types of a goal that has one."""
        for value in bound.associated.values() if type(bound) is Bound else ():
            if self.is_open(value := self.shallow(value)):
                self.bind(value, ERROR)

    def _explain(self, obligation: Obligation) -> Failure:
        if obligation.is_equation:
            return self._failure(obligation, "E0308", obligation.subject, obligation.other)
        mark = self.snapshot()
        failure = self._failure(obligation, *search.innermost_failure(self, obligation.subject, obligation.bound))
        self.rollback(mark)
        return failure

    def _failure(self, obligation: Obligation, code: str, subject: Type, bound: Type) -> Failure:
        subject, bound = self.resolve(subject), self.resolve(bound)
        left, right = self.show(subject), self.show(bound)
        message = {
            "E0271": f"type mismatch resolving `{left}: {right}`",
            "E0275": f"overflow evaluating the requirement `{left}: {right}`",
            "E0277": f"the trait bound `{left}: {right}` is not satisfied",
            "E0308": f"mismatched types: `{left}` and `{right}` cannot be the same set",
        }[code]
        return Failure(obligation, code, subject, bound, message)

    def show(self, term: Type) -> str:
        """A type as a message gives it."""
        return show_type(self.resolve(term), unknown=self.describe)

    def unsettled(self) -> list[Obligation]:
        return [obligation for obligation in self.obligations if not obligation.is_done]

    def waiting_on(self, unknown: Type) -> list[Obligation]:
        """The undecided obligations that mention a variable."""
        unknown = self.shallow(unknown)
        candidates = dict(self._waiting.get(unknown, {}))
        for bound_since in self.trail[self._bindings_seen :]:
            candidates.update(self._waiting.get(bound_since, ()))
        candidates.update(dict.fromkeys(self.obligations[self._obligations_seen :]))
        return [
            obligation
            for obligation in candidates
            if not obligation.is_done
            and unknown in unknowns(self.resolve(obligation.subject), self.resolve(obligation.other))
        ]
