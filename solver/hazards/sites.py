"""The places in a function at which an instantiation can matter: its sums, and the patterns that choose among them."""

from collections.abc import Iterator, Sequence

from semantics.diagnostics import Span
from semantics.model import core
from semantics.model import patterns as p
from semantics.model import types as ty
from semantics.model.declarations import FunctionDef, Program
from semantics.model.traversal import subpatterns, walk
from semantics.model.types import Type
from semantics.records import record
from semantics.rules.coverage.type_arms import const_member
from semantics.rules.environment import Environment, environment, instantiate
from semantics.rules.sets import member_set, members, normalize_sets
from semantics.rules.traits.queries import normalize
from solver.hazards.declared_sets import TooManyTypes, declared_sets
from solver.hazards.questions import has_lifetime


@record
class Row:
    """An arm, or the pattern of an `if let` or `let else`."""

    pattern: p.Pattern
    is_guarded: bool
    span: Span


@record
class Choice:
    """Patterns that are tried in order. Only a written `match` `is_traced` by the interpreter."""

    subject: Type
    rows: list[Row]
    is_traced: bool

    def above(self, row: Row) -> list[p.Pattern]:
        """The patterns that surely take a value before it gets to `row`."""
        return [each.pattern for each in self.rows[: self.rows.index(row)] if not each.is_guarded]


@record
class Test:
    """A part of a row's pattern that asks which member a value of `subject` is. It `names` types, sets or traits."""

    choice: Choice
    row: Row
    pattern: p.TypePattern | p.RegionPattern | p.Binding
    subject: Type
    names: tuple[Type, ...]

    @property
    def outsiders(self) -> list[Type]:
        """What it takes without that being a member: a foreign trait's types, or the const that equals its literal."""
        named = [member for name in self.names for member in members(name)]
        if type(self.pattern) is p.TypePattern and type(self.pattern.inner) is p.LiteralPattern:
            named += filter(None, [const_member(self.pattern.inner.value, self.pattern.type)])
        return [each for each in named if each not in member_set(self.subject)]

    def replaced(self, by: p.Pattern) -> p.Pattern:
        """The row's pattern, with another in the place of this test."""
        return p.rewrite_pattern(self.row.pattern, lambda part: by if part is self.pattern else None)


class Sites:
    """`sums` has each sum that a function mentions, with the lifetimes that were written, and where it first does."""

    def __init__(self, program: Program, function: FunctionDef, body: core.Body) -> None:
        self.env = environment(program, function.generics)
        self.sums: dict[Type, Span] = {}
        self.tests: list[Test] = []
        self.is_complete = True
        self._seen: set[Type] = set()
        start = function.syntax.name_span if function.syntax else function.span
        for mentioned in (*function.params, function.result):
            self._mention(mentioned, start)
        for pattern, of_type in zip(body.params, function.params, strict=True):
            self._choose(normalize(self.env, instantiate(of_type, {})), [Row(pattern, False, start)])
        parts = sorted(walk(body.value), key=lambda each: each.span)
        for expr in parts:
            self._visit(expr)
        self._add_merged_sets(function, parts, start)

    def types(self) -> list[Type]:
        """Each type that a question about these places may mention."""
        return [*self.sums, *{test.choice.subject: None for test in self.tests}]

    def _visit(self, expr: core.Expr) -> None:
        written = getattr(expr, "written", None)
        for mentioned in (*(written if isinstance(written, tuple) else (written,)), expr.type):
            self._mention(mentioned, expr.span)
        match expr:
            case core.Match(scrutinee=scrutinee, arms=arms):
                rows = [Row(arm.pattern, arm.guard is not None, arm.span) for arm in arms]
                self._choose(scrutinee.type, rows, is_traced=expr.spelling == "match")
            case core.Matches(scrutinee=scrutinee, pattern=pattern):
                self._choose(scrutinee.type, [Row(pattern, False, expr.span)])
            case core.For(pattern=pattern, iterator=iterator):
                item = ty.Projection(iterator.type, ty.Bound("std::iter::Iterator"), "Item")
                self._choose(normalize(self.env, item), [Row(pattern, False, expr.span)])
            case core.ClosureValue(params=params):
                for pattern, of_type in zip(params, expr.type.args[0].args, strict=False):
                    self._choose(of_type, [Row(pattern, False, expr.span)])
            case core.Block(statements=statements):
                for let in statements:
                    if isinstance(let, core.Let):
                        self._mention(let.written, let.span)
                        self._choose(let.type, [Row(let.pattern, False, let.span)])

    def _mention(self, term: Type | None, span: Span) -> None:
        pending = [normalize_sets(term)] if term else []
        while pending:
            part = pending.pop()
            if part not in self._seen and not part.flags & ty.HAS_INFER:
                self._seen.add(part)
                if type(part) in (ty.Union, ty.AnonEnum):
                    self.sums[part] = span
                pending += part.args

    def _add_merged_sets(self, function: FunctionDef, parts: Sequence[core.Expr], start: Span) -> None:
        """The sets that are matched here, whose members differ only in lifetimes that are written elsewhere."""
        subjects = {test.subject for test in self.tests if has_lifetime(test.subject)}
        try:
            declared = declared_sets(self.env, function, parts, start) if subjects else {}
        except TooManyTypes:
            self.is_complete = False
            return
        for of_set, span in declared.items():
            if type(of_set) is ty.Union and normalize(self.env, instantiate(of_set, {})) in subjects:
                self.sums.setdefault(of_set, span)

    def _choose(self, subject: Type, rows: list[Row], is_traced: bool = False) -> None:
        choice = Choice(subject, rows, is_traced)
        for row in rows:
            for pattern, of_type in _typed_parts(self.env, row.pattern, subject):
                self._mention(of_type, row.span)
                match pattern:
                    case p.TypePattern(_, named):
                        self.tests.append(Test(choice, row, pattern, of_type, (named,)))
                    case p.RegionPattern(_, names):
                        self.tests.append(Test(choice, row, pattern, of_type, names))
                    case p.Binding(variable, "move", None) if _is_narrower(variable.type, of_type):
                        self.tests.append(Test(choice, row, pattern, of_type, (variable.type,)))


def _is_narrower(bound: Type, matched: Type) -> bool:
    return type(matched) is ty.Union and set(members(bound)) < set(matched.args)


def _typed_parts(env: Environment, pattern: p.Pattern, of_type: Type) -> Iterator[tuple[p.Pattern, Type]]:
    """A pattern and all inside it, each with the type that it matches."""
    yield pattern, of_type
    parts = subpatterns(pattern)
    for part, of_part in zip(parts, _types_inside(env, pattern, of_type, len(parts)), strict=False):
        yield from _typed_parts(env, part, of_part)


def _types_inside(env: Environment, pattern: p.Pattern, of_type: Type, count: int) -> Sequence[Type]:
    match pattern:
        case p.TuplePattern():
            return of_type.args
        case p.AdtPattern(name, variant) if type(of_type) is ty.Adt:
            adt = env.program.adt(name)
            values = adt.generics.bind(of_type.args)
            return [normalize(env, instantiate(field.type, values)) for field in adt.variants[variant].fields]
        case p.DerefPattern():
            return of_type.args[-1:]
        case p.SlicePattern():
            return of_type.args[:1] * count
        case p.TypePattern(_, named):
            return (named,)
        case p.Binding() | p.OrPattern():
            return (of_type,) * count
    return ()
