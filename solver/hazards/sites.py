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
from semantics.rules.environment import Environment, environment, instantiate
from semantics.rules.sets import members, normalize_sets
from semantics.rules.traits.queries import normalize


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

    def replaced(self, by: p.Pattern) -> p.Pattern:
        """The row's pattern, with another in the place of this test."""
        return p.rewrite_pattern(self.row.pattern, lambda part: by if part is self.pattern else None)


class Sites:
    """`sums` has each sum that a function mentions, with the lifetimes that were written, and where it first does."""

    def __init__(self, program: Program, function: FunctionDef, body: core.Body) -> None:
        assert function.syntax
        self.env = environment(program, function.generics)
        self.sums: dict[Type, Span] = {}
        self.tests: list[Test] = []
        self._seen: set[Type] = set()
        self._opened: set[str] = set()
        for mentioned in (*function.params, function.result):
            self._mention(mentioned, function.syntax.name_span)
        for pattern, of_type in zip(body.params, function.params, strict=True):
            self._choose(
                normalize(self.env, instantiate(of_type, {})), [Row(pattern, False, function.syntax.name_span)]
            )
        for expr in sorted(walk(body.value), key=lambda each: each.span):
            self._visit(expr)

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
                pending += [*part.args, *self._fields_with_lifetimes(part)]

    def _fields_with_lifetimes(self, term: Type) -> list[Type]:
        """The body's own types have no lifetimes, so those of a field's set must come from its declaration."""
        if type(term) is not ty.Adt or term.name in self._opened or term.name.startswith("std::"):
            return []
        adt = self.env.program.adt(term.name)
        fields = [
            field.type for variant in adt.variants for field in variant.fields if field.type.flags & ty.HAS_LIFETIME
        ]
        self._opened.add(term.name)
        return [normalize_sets(ty.substitute(field, adt.generics.bind(term.args))) for field in fields]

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
