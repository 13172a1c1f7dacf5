"""SMT-LIB formulas as text, and the script that declares their names.

Every name is generated here, so nothing that a user wrote can be read as part of a query.
"""

from collections import deque
from collections.abc import Callable, Iterable, Sequence


class Inexact(Exception):
    """The constraints cannot state this exactly. Whoever catches it leaves the fact free."""


class Holds(str):
    """A formula that is plainly true. The encoder may skip a case on that account; Z3 still evaluates it."""

    __slots__ = ()


class Fails(str):
    """A formula that is plainly false."""

    __slots__ = ()


TRUE: str = Holds("true")
FALSE: str = Fails("false")


def truth(value: object) -> str:
    return TRUE if value else FALSE


def integer(value: int) -> str:
    return str(value) if value >= 0 else f"(- {-value})"


def not_(operand: str) -> str:
    if operand is TRUE or operand is FALSE:
        return truth(operand is FALSE)
    kind = type(operand)
    return (Fails if kind is Holds else Holds if kind is Fails else str)(f"(not {operand})")


def all_of(operands: Iterable[str]) -> str:
    """The conjunction. It stops reading `operands` at one that plainly fails."""
    return _join("and", operands, TRUE, FALSE)


def any_of(operands: Iterable[str]) -> str:
    """The disjunction. It stops reading `operands` at one that plainly holds."""
    return _join("or", operands, FALSE, TRUE)


def _join(operator: str, operands: Iterable[str], neutral: str, decisive: str) -> str:
    kept = []
    kind = type(neutral)
    for operand in operands:
        if operand is decisive:
            return decisive
        if operand is not neutral:
            kept.append(operand)
            if type(operand) is not type(neutral):
                kind = type(operand)
                if kind is not str:
                    break
    if len(kept) < 2:
        return kept[0] if kept else neutral
    return kind(f"({operator} {' '.join(kept)})")


def and_(*operands: str) -> str:
    return all_of(operands)


def or_(*operands: str) -> str:
    return any_of(operands)


def implies(premise: str, conclusion: str) -> str:
    if type(premise) is str and type(conclusion) is str:
        return f"(=> {premise} {conclusion})"
    return any_of((not_(premise), conclusion))


def iff(left: str, right: str) -> str:
    if left is TRUE or right is TRUE:
        return right if left is TRUE else left
    return f"(= {left} {right})"


class Script:
    """Declarations and assertions that are true of every substitution.

    Where they cannot pin a fact down they leave it free, which keeps proofs sound but admits false models. The
    `restrictions` then narrow a search to the models that can be turned into types, and `gaps` says what was left.
    Models that meet the `hints` are tried first. `features` are the free Booleans that show in a witness.
    """

    def __init__(self) -> None:
        self.lines: list[str] = []
        self.meanings: dict[int, Callable[[], str]] = {}
        self.restrictions: list[str] = []
        self.hints: list[str] = []
        self.features: list[str] = []
        self.gaps: dict[str, None] = {}
        self._postponed: deque[Callable[[], None]] = deque()

    def declare(self, meaning: Callable[[], str] | None = None, sort: str = "Bool") -> str:
        name = f"x{len(self.lines)}"
        self.write(f"(declare-const {name} {sort})", meaning)
        return name

    def feature(self, meaning: Callable[[], str]) -> str:
        self.features.append(self.declare(meaning))
        return self.features[-1]

    def define(self, formula: str, meaning: Callable[[], str] | None = None) -> str:
        """Name a formula, so that it can be used many times and written once."""
        if meaning is None and formula[0] != "(":
            return formula
        name = f"d{len(self.lines)}"
        self.write(f"(define-fun {name} () Bool {formula})", meaning)
        return type(formula)(name)

    def define_later(self, formula: Callable[[], str], meaning: Callable[[], str] | None = None) -> str:
        """Name a formula that may turn out to mention itself."""
        name = self.declare(meaning)
        self.require_later(lambda: iff(name, formula()))
        return name

    def write(self, line: str, meaning: Callable[[], str] | None = None) -> None:
        if meaning:
            self.meanings[len(self.lines)] = meaning
        self.lines.append(line)

    def require(self, formula: str) -> None:
        if type(formula) is not Holds:
            self.lines.append(f"(assert {formula})")

    def require_later(self, formula: Callable[[], str]) -> None:
        self._postponed.append(lambda: self.require(formula()))

    def finish(self) -> None:
        """Write whatever was left for later."""
        while self._postponed:
            try:
                self._postponed.popleft()()
            except Inexact as gap:
                self.leave_open(str(gap))

    def leave_open(self, gap: str, restriction: str = TRUE) -> None:
        self.gaps[gap] = None
        if type(restriction) is not Holds:
            self.restrictions.append(restriction)

    def guess(self, gap: str) -> str:
        """A free Boolean, for a fact that the constraints do not capture."""
        self.leave_open(gap)
        return self.declare(lambda: f"left free: {gap}")

    def count_to_two(self, formulas: Sequence[str]) -> tuple[str, str]:
        """Whether at least one of the formulas holds, and whether at least two do."""
        if len(formulas) < 2:
            return (formulas[0] if formulas else FALSE), FALSE
        middle = len(formulas) // 2
        some_left, two_left = self.count_to_two(formulas[:middle])
        some_right, two_right = self.count_to_two(formulas[middle:])
        two = or_(two_left, two_right, and_(some_left, some_right))
        return self.define(or_(some_left, some_right)), self.define(two)

    def text(self) -> str:
        return "\n".join(self.lines)

    def commented_lines(self) -> list[str]:
        meanings = self.meanings
        return [f"{line} {comment(meanings[at]())}" if at in meanings else line for at, line in enumerate(self.lines)]


def comment(text: str) -> str:
    """`text` as a comment: one line of printable ASCII, whatever it held."""
    return "; " + text[:400].encode("unicode_escape").decode()
