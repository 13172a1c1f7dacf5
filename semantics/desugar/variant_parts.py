"""Giving the fields of a variant type their own variables, where they are moved or borrowed apart.

A field is reached by a match on the enum, which uses the whole of it. That cannot be done again once a field has been
moved or while one is lent, so over such a run of statements the value is taken apart once.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby
from typing import Any, cast

from semantics.desugar.constructors import field_types, is_variant_field, position_of
from semantics.desugar.site import Site
from semantics.desugar.uses import Route, Use, holds, is_owned, meets, route_to, steps, uses_in
from semantics.desugar.variant_lets import Statement, inside, simpler_lets
from semantics.model import core
from semantics.model import patterns as pat
from semantics.model import types as ty
from semantics.model.traversal import bindings, walk


def with_variants_taken_apart(site: Site, body: core.Body) -> core.Expr:
    if not site.program.dialect.variant_types or not any(type(each.type) is ty.Variant for each in walk(body.value)):
        return body.value
    return _Splitter(site).scope(body.value, body.params)


class _Parts:
    """The variables for the fields of one place. They hold the fields, or unless `moves` they borrow them."""

    def __init__(self, site: Site, route: Route, moves: bool) -> None:
        self.site, self.route, self.place, self.moves = site, route, route[-1], moves
        whole, root = self.place.type, route[0]
        assert isinstance(whole, ty.Variant) and isinstance(root, core.Local)
        self.root, self.enum, self.position = root.variable, whole.enum.name, position_of(site, whole)
        self.types = field_types(site, whole, self.position)
        self.variables = self._declare("part", self.root.name)

    def _declare(self, kind: str, stem: str) -> list[pat.Variable]:
        """Variables are dropped last to first and fields first to last, so they count as declared in reverse."""
        fields = self.site.program.adt(self.enum).variants[self.position].fields
        return [
            pat.Variable(
                self.site.out.names.of((kind, stem, steps(self.route)[1:], field.name), f"{stem}_{field.name}"),
                self.types[at] if self.moves else ty.Ref(ty.ERASED, self.types[at], True),
                (-at, 0) if self.moves and kind == "part" else (at, 0),
                self.moves and self.root.mutable and kind == "part",
            )
            for at, field in enumerate(fields)
        ]

    def _pattern(self, variables: Sequence[pat.Variable]) -> pat.Pattern:
        fields = [pat.Binding(each, "move" if self.moves else "ref mut") for each in variables]
        return pat.AdtPattern(self.enum, self.position, tuple(fields))

    def _local(self, variable: pat.Variable) -> core.Expr:
        return core.Local(variable.type, self.place.span, variable)

    def bound(self) -> core.Let:
        return core.Let(self._pattern(self.variables), self.place.type, self.place.span, value=self.place)

    def declared(self) -> list[core.Let]:
        return [core.Let(pat.Binding(each), each.type, self.place.span) for each in reversed(self.variables)]

    def assigned(self, value: core.Expr) -> core.Expr:
        span, given = value.span, self._declare("given", "new")
        moves: list[Statement] = [
            core.Assignment(ty.UNIT, span, self._local(part), self._local(each))
            for part, each in zip(self.variables, given, strict=True)
        ]
        arm = core.Arm(self._pattern(given), None, core.Block(ty.UNIT, span, moves, None), span)
        return core.Match(ty.UNIT, span, value, [arm])

    def joined(self) -> core.Expr:
        fields = [(at, self._local(each)) for at, each in enumerate(self.variables)]
        return core.Construct(self.place.type, self.place.span, self.position, fields)

    def written_in(self, node: Any) -> Any:
        """The code with these variables in the place of the fields."""
        here = steps(self.route)
        match node:
            case core.Field(base=base, position=position) if steps(route_to(base)) == here:
                part = core.Local(self.variables[position].type, node.span, self.variables[position])
                return part if self.moves else core.Deref(node.type, node.span, part)
            case core.Assignment(place=place, value=value) if steps(route_to(place)) == here:
                return self.assigned(self.written_in(value))
            case core.Expr() if steps(route_to(node)) == here:
                return self.joined()
        return inside(node, self.written_in)


class _Splitter:
    def __init__(self, site: Site) -> None:
        self.site = site
        self.declarations: dict[pat.Variable, list[core.Let]] = {}
        """The parts of a variable that get their values later. They are declared with it, to be dropped when it is."""

    def scope(self, body: core.Expr, patterns: Sequence[pat.Pattern]) -> core.Expr:
        """Code at whose start the variables of some patterns are new."""
        is_block = isinstance(body, core.Block) and not (body.label or body.is_unsafe or body.is_const)
        block = body if is_block and isinstance(body, core.Block) else core.Block(body.type, body.span, [], body)
        done = self._block(block, [each.variable for pattern in patterns for each in bindings(pattern)])
        return done if is_block or done.statements or not done.result else done.result

    def _visit(self, node: Any) -> Any:
        match node:
            case core.Block():
                return self._block(node, [])
            case core.Arm(pattern=pattern) | core.For(pattern=pattern) | core.ClosureValue(params=pattern):
                inner = self.scope(node.body, pattern if isinstance(pattern, list) else [pattern])
            case core.While(condition=core.Matches(pattern=pattern)):
                inner = self.scope(node.body, [pattern])
            case core.If(condition=core.Matches(pattern=pattern)):
                inner = self.scope(node.then, [pattern])
            case _:
                return inside(node, self._visit)
        scoped = node.then if isinstance(node, core.If) else node.body
        return inside(node, lambda part: inner if part is scoped else self._visit(part))

    def _block(self, block: core.Block, new: list[pat.Variable]) -> core.Block:
        given: list[Statement] = [*block.statements, block.result] if block.result else block.statements
        lines = [each for line in given for each in simpler_lets(self.site, line, given)]
        while revised := self._split_one(lines, new):
            lines = revised
        lines = [self._visit(line) for line in lines]
        result = cast(core.Expr, lines.pop()) if block.result else None
        statements: list[Statement] = [*self._declared_with(new)]
        for line in lines:
            statements += [line, *self._declared_with(_new_in(line))]
        return replace(block, statements=statements, result=result)

    def _declared_with(self, variables: list[pat.Variable]) -> list[core.Let]:
        return [line for variable in variables for line in self.declarations.pop(variable, ())]

    def _split_one(self, lines: list[Statement], new: list[pat.Variable]) -> list[Statement] | None:
        """The statements with one more place taken apart, if one needs it."""
        uses = [list(uses_in(self.site, line)) for line in lines]
        out_of_scope = _bound_inside(lines)
        places = {
            steps(use.route[:at]): use.route[:at]
            for line in uses
            for use in line
            for at, step in enumerate(use.route)
            if is_variant_field(self.site, step) and steps(use.route)[0] not in out_of_scope
        }
        for route in sorted(places.values(), key=len):
            for moves in (True, False)[not is_owned(route) :]:
                if run := _run_to_split(uses, route, moves):
                    return self._split(lines, new, _Parts(self.site, route, moves), run, uses)
        return None

    def _split(
        self, lines: list[Statement], new: list[pat.Variable], parts: _Parts, run: range, uses: list[list[Use]]
    ) -> list[Statement]:
        here, start = steps(parts.route), run.start
        born = next((at + 1 for at, line in enumerate(lines) if parts.root in _new_in(line)), None)
        born = 0 if parts.root in new else born
        is_untouched = born is not None and not any(meets(use, here) for line in uses[born:start] for use in line)
        opening: Statement = parts.bound()
        if parts.moves and is_untouched and born is not None:
            start = born
        elif parts.moves:
            self.declarations.setdefault(parts.root, []).extend(parts.declared())
            opening = parts.assigned(parts.place)
        following = next((use for line in uses[run.stop :] for use in line if holds(use, here)), None)
        is_needed_whole = parts.moves and following and following.how != "assign"
        closing = [core.Assignment(ty.UNIT, parts.place.span, parts.place, parts.joined())] * bool(is_needed_whole)
        self.site.reassigned.update([parts.root] * len(closing))
        return [*lines[:start], opening, *map(parts.written_in, lines[start : run.stop]), *closing, *lines[run.stop :]]


def _new_in(line: Statement) -> list[pat.Variable]:
    return [each.variable for each in bindings(line.pattern)] if isinstance(line, core.Let) else []


def _bound_inside(lines: list[Statement]) -> set[object]:
    """The variables whose scopes lie within one of the statements."""
    tops = [part for line in lines for part in ((line.value, line.otherwise) if isinstance(line, core.Let) else [line])]
    patterns: list[pat.Pattern] = []
    for expr in (each for top in tops if top for each in walk(top)):
        holders = [expr, *getattr(expr, "arms", ()), *getattr(expr, "statements", ())]
        patterns += [each.pattern for each in holders if hasattr(each, "pattern")] + getattr(expr, "params", [])
    return {each.variable for pattern in patterns for each in bindings(pattern)}


def _run_to_split(uses: list[list[Use]], route: Route, moves: bool) -> range | None:
    """The first run of statements that can do without the whole place, and that a match for each field would fail."""
    here = steps(route)

    def needs_whole(use: Use) -> bool:
        can_be_rebuilt = moves and len(use.route) == len(route) and use.how == "move" and not use.is_piecemeal
        is_replaced = moves and len(use.route) == len(route) and use.how == "assign"
        return holds(use, here) and not (can_be_rebuilt or is_replaced)

    for is_barred, group in groupby(range(len(uses)), lambda at: any(map(needs_whole, uses[at]))):
        run = list(group)
        of_fields = [(at, use) for at in run for use in uses[at] if meets(use, here) and not holds(use, here)]
        for count, (_, use) in enumerate(() if is_barred else of_fields, 1):
            is_apart = count < len(of_fields) or (moves and (use.is_piecemeal or len(use.route) > len(route) + 1))
            if is_apart and use.how == ("move" if moves else "lend"):
                return range(next(at for at, each in of_fields if each.how in ("move", "lend", "share")), run[-1] + 1)
    return None
