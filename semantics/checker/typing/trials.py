"""Running the checker on the function of a typing judgment, with values for some of its variables."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace

from semantics.checker.bodies.context import Context
from semantics.checker.bodies.hooks import Hooks
from semantics.checker.bodies.obligations import Origin
from semantics.checker.passes import check_typed_program
from semantics.checker.program import CheckedProgram, Definition
from semantics.diagnostics import Diagnostic, Span, Unsupported
from semantics.model import core
from semantics.model.declarations import FunctionDef, Generics, Program
from semantics.model.types import Type, substitute
from semantics.resolve.lowering import Lowering
from semantics.rules.traits.inference import Inference
from semantics.syntax import tree


class Trial(CheckedProgram):
    """One check of one function. `generics` holds the variables that have no value, and what is assumed of them."""

    def __init__(
        self, program: Program, function: FunctionDef, generics: Generics, values: Mapping[Type, Type]
    ) -> None:
        super().__init__(program)
        self.values = values
        params = tuple([substitute(param, values) for param in function.params])
        self.function = replace(function, generics=generics, params=params, result=substitute(function.result, values))

    @property
    def definitions(self) -> list[Definition]:
        return [self.function]

    def context_for(
        self, definition: Definition, hooks: Callable[[Context], Hooks], inference: type[Inference]
    ) -> Context:
        if definition is self.function:
            return self.own_context(hooks, inference)
        return super().context_for(definition, hooks, inference)

    def own_context(self, hooks: Callable[[Context], Hooks], inference: type[Inference]) -> Context:
        return SubstitutingContext(self, hooks, inference)

    def run(self) -> tuple[core.Body, list[Diagnostic]]:
        """The body, and its errors in the order of the text."""
        done = self.attempt(self.function)
        if any(_is_inside(item.span, self.function.span) for item in self.outer_locals):
            raise Unsupported("an item inside a typing judgment", self.function.span)
        found = [*done.diagnostics, *check_typed_program(self), *done.late]
        errors = sorted((each for each in found if each.severity == "error"), key=lambda error: error.span)
        if done.failed and not errors:
            errors.append(Diagnostic(None, "the expression uses something that has an error", self.function.span))
        return done.body, errors


def _is_inside(inner: Span, outer: Span) -> bool:
    return outer[0] <= inner[0] < outer[1]


class SubstitutingContext(Context):
    """Reads each variable that the expression mentions as its value."""

    def __init__(self, trial: Trial, hooks: Callable[[Context], Hooks], inference: type[Inference]) -> None:
        self.values = trial.values
        super().__init__(trial, trial.function, hooks, inference)

    def lowering(self) -> Lowering:
        plain = super().lowering()
        lowering = _SubstitutingLowering(plain.scope, plain.report, plain.infer)
        lowering.values, lowering.locals, lowering.allows_repeats = self.values, plain.locals, True
        return lowering

    def normalize(self, term: Type, origin: Origin) -> Type:
        return super().normalize(substitute(term, self.values), origin)

    def const_parameter(self, param: Type) -> Type:
        return self.values.get(param, param)


class _SubstitutingLowering(Lowering):
    values: Mapping[Type, Type]

    def type(self, node: tree.Type, object_lifetime: Type | None = None) -> Type:
        return substitute(super().type(node, object_lifetime), self.values)

    def member(self, node: tree.Type) -> Type:
        return substitute(super().member(node), self.values)

    def lifetime(self, node: tree.Lifetime | None, span: Span) -> Type:
        return substitute(super().lifetime(node, span), self.values)

    def constant(self, node: tree.Expr, expected: Type) -> Type:
        return substitute(super().constant(node, expected), self.values)
