"""From the syntax of judgments to claims about types."""

from __future__ import annotations

import re

from semantics.diagnostics import Diagnostic, InputError
from semantics.dialects import Dialect
from semantics.limits import deep_stack
from semantics.model import judgments
from semantics.model.declarations import FunctionDef, Generics
from semantics.model.types import Type
from semantics.resolve import bounds, elision, headers, imports
from semantics.resolve.catalog import Catalog
from semantics.resolve.declare import Declarer, declare_parameters
from semantics.resolve.entries import Entry, Module
from semantics.resolve.lowering import Lowering
from semantics.resolve.scopes import Scope
from semantics.source import Source
from semantics.syntax import tree

_INVENTED_NAME = re.compile(r"[A-Z][0-9]*")


@deep_stack
def resolve_claims(source: Source, file: tree.File, dialect: Dialect) -> tuple[Catalog, list[judgments.Claim]]:
    """The declarations and the judgments of a file. The first error in either is an `InputError`."""
    program = Catalog(source, dialect)
    Declarer(program, source.text, file.item_blocks).items(file.items, program.root)
    program.complete()
    _raise_first(program.diagnostics)
    resolver = _Claims(program)
    claims = [resolver.claim(each) for each in file.claims]
    return program, claims


def _raise_first(diagnostics: list[Diagnostic]) -> None:
    errors = [each for each in diagnostics if each.severity == "error"]
    if errors:
        first = min(errors, key=lambda error: error.span)
        raise InputError(first.message, first.span, first.help)


class _Claims:
    """The judgments of one file. They stand in a block of their own, which holds the structs invented for them."""

    def __init__(self, program: Catalog) -> None:
        self.program = program
        self.module = Module(program, "", program.root)
        self.module.is_block = True
        self.declarer = Declarer(program, program.source.text)

    def claim(self, node: tree.Claim) -> judgments.Claim:
        invented = self._invent(node)
        item = tree.Function("judgment", (), None, node.span, node.span, node.generics, (), False, None, None)
        entry = Entry("function", self.program.unused("judgment", "value"), item, self.module)
        self.program.tables["value"][entry.name] = entry
        declare_parameters(entry, node.generics.params)
        lw = headers.lowering_in(entry, elision.static)
        lw.allows_repeats = True
        generics = headers.generics_of(entry)
        generics.predicates = tuple(bounds.declared_predicates(lw, headers.own_parameters(entry), node.generics))
        formula = _Formulas(lw, generics).formula(node.body)
        _raise_first(self.program.diagnostics)
        judgment = judgments.Judgment(node.quantifier or "ground", generics, formula)
        text = " ".join(self.program.source.text[node.span[0] : node.span[1]].split())
        return judgments.Claim(judgment, text, node.span, node.expects or "prove", invented)

    def _invent(self, node: tree.Claim) -> tuple[str, ...]:
        """Declare a unit struct for each free name that is one capital and some digits."""
        bound = {param.name for param in node.generics.params}
        names = [name for name in node.names if name not in bound and _INVENTED_NAME.fullmatch(name)]
        free = [name for name in names if not self._is_declared(name)]
        for name in free:
            if not self.module.own(name, "type"):
                nothing = tree.Generics((), (), node.span)
                self.declarer.item(tree.Struct(name, (), None, node.span, node.span, nothing, "unit", ()), self.module)
        self.program.complete()
        return tuple(free)

    def _is_declared(self, name: str) -> bool:
        root = self.program.root
        return bool(imports.find(root, name, "type") or imports.find(root, name, "value"))


class _Formulas:
    def __init__(self, lw: Lowering, generics: Generics) -> None:
        self.lw = lw
        self.generics = generics

    def formula(self, node: tree.Judgment) -> judgments.Formula:
        lw = self.lw
        match node:
            case tree.EqualJudgment():
                equal = judgments.Equal(self._type(node.left), self._type(node.right))
                return judgments.Not(equal) if node.negated else equal
            case tree.ConvertsJudgment():
                return judgments.Converts(self._type(node.source), self._type(node.target), node.index)
            case tree.BoundJudgment(written):
                subject = lw.lifetime(written, node.span) if isinstance(written, tree.Lifetime) else self._type(written)
                stated = bounds.predicates(lw, subject, node.bounds)
                return stated[0] if len(stated) == 1 else judgments.And(tuple(stated))
            case tree.MatchJudgment():
                return self._match(node)
            case tree.TypingJudgment():
                return judgments.Typing(self._function(node))
            case tree.NotJudgment():
                return judgments.Not(self.formula(node.operand))
            case tree.Connective("=>"):
                return judgments.Implies(self.formula(node.left), self.formula(node.right))
        return self._chain(node)

    def _type(self, node: tree.Type) -> Type:
        return self.lw.member(node)

    def _chain(self, node: tree.Connective) -> judgments.Formula:
        operands, first = [], node
        while isinstance(first.left, tree.Connective) and first.left.op == node.op:
            operands.append(first.right)
            first = first.left
        formulas = tuple([self.formula(each) for each in (first.left, first.right, *reversed(operands))])
        return judgments.And(formulas) if node.op == "and" else judgments.Or(formulas)

    def _match(self, node: tree.MatchJudgment) -> judgments.Formula:
        from semantics.resolve.claim_patterns import ClaimPatterns

        subject = self._type(node.ty)
        _raise_first(self.lw.scope.module.catalog.diagnostics)
        resolver = ClaimPatterns(self.lw)
        patterns = tuple([resolver.pattern(each, subject) for each in node.patterns])
        return (judgments.Exhaustive if node.question == "exhaustive" else judgments.Useful)(subject, patterns)

    def _function(self, node: tree.TypingJudgment) -> FunctionDef:
        """`x: S |- e : T` is the function `fn(x: S) -> T { e }`."""
        scope: Scope = self.lw.scope
        assert scope.owner
        params = tuple(
            tree.Param(tree.NamePattern(each.name, each.span, mutable=each.mutable), each.ty, each.span)
            for each in node.context
        )
        body, catalog = tree.Block((), node.expr, node.expr.span), scope.module.catalog
        written = scope.owner.node.generics
        syntax = tree.Function(
            "judgment", (), None, node.span, node.span, written, params, False, node.ty, lambda: body
        )
        entry = Entry("function", catalog.unused("judgment", "value"), syntax, scope.module)
        types = tuple([self._type(each.ty) for each in node.context])
        function = FunctionDef(entry.name, "", self.generics, types, self._type(node.ty), span=node.span)
        function.syntax, function.scope, entry.definition = syntax, scope, function
        catalog.tables["value"][entry.name] = entry
        return function
