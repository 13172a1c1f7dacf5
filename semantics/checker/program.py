"""Checking a whole program, and the result: its diagnostics and the typed core of each body."""

from collections.abc import Callable, Iterator
from functools import cache
from operator import attrgetter
from typing import Any

from semantics.checker import passes
from semantics.checker.bodies.context import Context
from semantics.checker.bodies.function import Attempt, attempt
from semantics.checker.bodies.hooks import Hooks
from semantics.checker.bodies.locals import OuterLocals
from semantics.checker.items import check_items, phases
from semantics.diagnostics import Diagnostic, InternalFault, SumlabError, Unsupported
from semantics.dialects import Dialect
from semantics.limits import deep_stack
from semantics.model.core import Body, SideCondition
from semantics.model.declarations import ConstDef, FunctionDef, Program
from semantics.registry import Derivation
from semantics.resolve.catalog import Catalog
from semantics.rules.traits.inference import Inference

Definition = FunctionDef | ConstDef
_OF_VALUES = ("E0080", "E0391")


class CheckedProgram:
    """A program with its bodies. Those of the prelude are checked when they are first asked for."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.diagnostics: list[Diagnostic] = []
        self.dialect_state: dict[object, Any] = {}
        self.outer_locals: dict[Any, OuterLocals] = {}
        """For the syntax of each item inside a body, the variables around it."""
        self.has_malformed_types = False
        """Whether some signature has a trait object that cannot be one, which each call then reports too."""
        self.has_sound_items = True
        """Whether the interpreter can rely on the items, and so evaluate a const."""
        self.cannot_run: list[Unsupported] = []
        """What is well typed but has no meaning in the model. It matters only in a program without errors."""
        self._attempts: dict[Definition, Attempt] = {}
        self._unfinished: set[Definition] = set()
        self._check_body = _body_checker(program.dialect)

    @property
    def accepted(self) -> bool:
        return not self.diagnostics or all(diagnostic.severity != "error" for diagnostic in self.diagnostics)

    @property
    def definitions(self) -> list[Definition]:
        """The file's own functions and consts that have a body."""
        functions = [function for function in self.program.functions if function.syntax and function.has_body]
        consts = self.program.consts
        return [*functions, *(const for const in consts if const.has_value)] if consts else [*functions]

    def body(self, name: str) -> Body:
        """The typed core of a function's body or a const's value."""
        return self.attempt(self.definition(name)).body

    def definition(self, name: str) -> Definition:
        try:
            return self.program.function(name)
        except KeyError:
            return self.program.const(name)

    def context_for(
        self, definition: Definition, hooks: Callable[[Context], Hooks], inference: type[Inference]
    ) -> Context:
        return Context(self, definition, hooks, inference)

    def is_being_checked(self, definition: Definition) -> bool:
        return definition in self._unfinished

    def attempt(self, definition: Definition) -> Attempt:
        """Check one body, unless that has been done, and record the types that it hides."""
        found = self._attempts.get(definition)
        if found is None:
            self._unfinished.add(definition)
            try:
                check = _check_prelude_body if definition.crate == "std" else self._check_body
                found = self._attempts[definition] = check(self, definition)
            finally:
                self._unfinished.discard(definition)
            self.program.hidden_types |= found.hidden
        return found

    def conditions(self) -> Iterator[tuple[Definition, SideCondition]]:
        """What the checker relied on in each body without errors. Each holds under its definition's generics."""
        for definition in self.definitions:
            found = self.attempt(definition)
            if not found.failed:
                for condition in found.body.conditions:
                    yield definition, condition

    def derivations(self) -> Iterator[tuple[Definition, SideCondition, Derivation]]:
        """Each side condition, as the reference rules derive it."""
        from semantics.rules.decide import decide

        for definition, condition in self.conditions():
            yield definition, condition, decide(condition.formula, self.program, definition.generics)


@deep_stack
def check_program(program: Program) -> CheckedProgram:
    """Check every item and body of the file. Diagnostics come in the order of the text."""
    checked = _check_once(program)
    if isinstance(program, Catalog) and program.deferred:
        from semantics.checker.deferred_constants import with_values

        checked = with_values(checked, _check_once)
    if checked.diagnostics:
        distinct = {(d.span[0], d.code, d.message): d for d in checked.diagnostics}
        checked.diagnostics = sorted(distinct.values(), key=lambda diagnostic: diagnostic.span[0])
    return checked


def _check_once(program: Program) -> CheckedProgram:
    checked = CheckedProgram(program)
    of_items = check_items(program)
    if of_items or program.diagnostics:
        codes = [each.code for each in (*program.diagnostics, *of_items) if each.severity == "error"]
        checked.has_malformed_types = any(error.code == "E0038" for error in of_items)
        checked.has_sound_items = all(code in _OF_VALUES for code in codes)
    in_bodies: list[Diagnostic] = []
    attempts = [checked.attempt(definition) for definition in _in_order(checked)]
    for done in attempts:
        in_bodies += done.diagnostics
    in_bodies += passes.check_typed_program(checked)
    if program.consts and not any(error.code == "E0015" for error in in_bodies):
        from semantics.checker.const_evaluation import check_const_values

        check_const_values(checked)
    checked.diagnostics = [*program.diagnostics, *of_items, *phases.reported_in_bodies(checked, in_bodies)]
    if checked.accepted:
        _check_otherwise_correct(checked, attempts)
    return checked


def _in_order(checked: CheckedProgram) -> list[Definition]:
    """Whether an opaque type is `Send` depends on what it hides, so the bodies that define one go first."""
    definitions = sorted(checked.definitions, key=attrgetter("span"))
    if checked.program.opaques:
        defining = {opaque.function for opaque in checked.program.opaques}
        definitions.sort(key=lambda each: each.name not in defining)
    return definitions


def _check_otherwise_correct(checked: CheckedProgram, attempts: list[Attempt]) -> None:
    for done in attempts:
        checked.diagnostics += done.late
    checked.diagnostics += phases.check_late(checked)
    if checked.accepted:
        checked.diagnostics += passes.check_correct_program(checked)
    if checked.cannot_run and checked.accepted:
        raise checked.cannot_run[0]


@cache
def _body_checker(dialect: Dialect) -> Callable[[CheckedProgram, Definition], Attempt]:
    if dialect.sums != "none":
        from semantics.checker.bodies import sums

        return sums.body_checker(dialect)
    if dialect.variant_types:
        from semantics.checker.bodies import variants

        return variants.check_body
    return attempt


def _check_prelude_body(checked: CheckedProgram, definition: Definition) -> Attempt:
    """The prelude is plain Rust in every dialect, and an error in it is never the user's."""
    try:
        found = attempt(checked, definition)
    except SumlabError as error:
        raise InternalFault(f"the prelude's `{definition.name}` does not check: {error.message}") from error
    for diagnostic in found.diagnostics:
        if diagnostic.severity == "error":
            raise InternalFault(f"the prelude's `{definition.name}` does not check: {diagnostic.message}")
    return found
