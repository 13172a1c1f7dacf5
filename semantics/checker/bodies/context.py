"""The state of checking one body, and the operations that every form of expression uses."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from semantics.checker.bodies import coercion, mismatches
from semantics.checker.bodies.expectations import Expected
from semantics.checker.bodies.locals import Locals
from semantics.checker.bodies.methods.lookup import method_for
from semantics.checker.bodies.obligations import Obligations, Origin
from semantics.diagnostics import Diagnostic, Span, Unsupported
from semantics.model import core
from semantics.model.declarations import ConstDef, FunctionDef
from semantics.model.judgments import Formula
from semantics.model.types import (
    ERROR,
    HAS_ERROR,
    HAS_INFER,
    HAS_LIFETIME,
    HAS_PROJECTION,
    HAS_UNION,
    NEVER,
    Bound,
    Infer,
    Ref,
    Type,
    substitute,
)
from semantics.resolve.lowering import Lowering
from semantics.resolve.targets import FunctionPath
from semantics.resolve.wellformed import formation_errors, requirements
from semantics.rules.environment import Environment, environment
from semantics.rules.sets import normalize_sets
from semantics.rules.traits.inference import Inference
from semantics.syntax import tree

if TYPE_CHECKING:
    from semantics.checker.bodies.coverage import MatchSite
    from semantics.checker.bodies.hooks import Hooks
    from semantics.checker.bodies.jumps import JumpTarget
    from semantics.checker.program import CheckedProgram
    from semantics.model.patterns import OrPattern, Variable

_Checker = TypeVar("_Checker", bound=Callable[..., core.Expr])
_CHECKERS: dict[type, Callable[[Context, Any, Expected], core.Expr]] = {}
_NOT_NORMAL = HAS_LIFETIME | HAS_PROJECTION | HAS_UNION | HAS_ERROR


def checks(*forms: type) -> Callable[[_Checker], _Checker]:
    """Register the function that checks some forms of expression."""

    def register(checker: _Checker) -> _Checker:
        _CHECKERS.update(dict.fromkeys(forms, checker))
        return checker

    return register


class _BodyLowering(Lowering):
    cx: Context

    def constant(self, node: tree.Expr, expected: Type) -> Type:
        try:
            return super().constant(node, expected)
        except Unsupported:
            from semantics.checker.bodies.anonymous_consts import anonymous_const

            return anonymous_const(self.cx, node, expected)


class Context:
    """One attempt at one body. Its types have their lifetimes erased."""

    def __init__(
        self,
        checked: CheckedProgram,
        definition: FunctionDef | ConstDef,
        hooks: Callable[[Context], Hooks],
        inference: Callable[[Environment], Inference],
    ) -> None:
        assert definition.scope
        self.checked = checked
        self.program = checked.program
        self.dialect = self.program.dialect
        self.definition = definition
        self.scope = definition.scope
        self.env = environment(self.program, definition.generics)
        self.infer = inference(self.env)
        self.fresh, self.unify = self.infer.fresh, self.infer.unify
        self.shallow, self.resolve = self.infer.shallow, self.infer.resolve
        self.show = self.infer.show
        self.is_unknown = self.infer.is_open
        self.obligations = Obligations(self)
        self.locals = Locals(checked.outer_locals.get(definition.syntax))

        self.diagnostics: list[Diagnostic] = []
        self.once_typed: list[Diagnostic] = []
        """Errors that rustc finds in a body only when it has no type error."""
        self.late: list[Diagnostic] = []
        """Errors that rustc finds only when the whole crate has no other."""
        self.failed = False
        """An error was reported, or a type that had one was met. From then on, an unknown type is no error."""

        self.is_misbound = False
        """A pattern binds a name twice or unevenly. That leaves the types sound, so coverage is still checked."""
        self.partly_bound: list[Variable] = []

        self.diverges = False
        self.is_unsafe = False
        self.result: Type | None = None
        """What `return` takes. None in a const."""
        self.has_bad_return = False
        """As in rustc, once one `return` does not fit, those after it are not compared with `result`."""
        self.opaque_result: Type | None = None
        self.jump_targets: list[JumpTarget] = []
        self.hidden: dict[Type, Type] = {}
        """For each opaque type that this body defines, what it stands for."""
        self.diverging: list[Type] = []
        """Variables that a `!` was coerced to, which fall back to `()`."""
        self.unannotated: list[tuple[Type, Span, int]] = []
        """The type and pattern of each `let` or closure parameter that has no written type, and where it ends."""
        self.open_coercions: list[tuple[Type, Span, int]] = []
        """Each coerced type that had an unknown inside it, and how many obligations came before."""
        self.linked_variables: list[tuple[Type, Span]] = []
        """Where one unknown was coerced to another."""
        self.blamed_arguments: list[tuple[Diagnostic, Type, str]] = []
        """Errors that point at an argument, each with the type inside it that lacks a trait, and that trait."""
        self.closures: dict[str, core.ClosureValue] = {}
        self.closure_results: dict[str, Span] = {}
        """Where each closure that has a written return type has it."""
        self.closures_of_fixed_kind: set[str] = set()
        self.closure_calls: list[core.Call] = []
        self.matches: list[MatchSite] = []
        self.assignees: list[tree.Pattern] = []
        """The patterns of destructuring assignments, which look through no references."""
        self.has_written_patterns = False
        """Whether some pattern's path has lifetimes, and so keeps a type that may have unknowns."""
        self.refused_patterns: list[Span] = []
        """Constants and ranges that are well typed but not allowed. Their matches are not checked for gaps."""
        self.alternative_spans: dict[OrPattern, list[Span]] = {}
        self.pattern_literals: list[core.Constant] = []
        self.after_fallback: list[Callable[[], None]] = []
        self.relied: list[core.SideCondition] = []
        self.hooks = hooks(self)

    def const_parameter(self, param: Type) -> Type:
        """What a const parameter stands for. An instance of a typing judgment gives it a value."""
        return param

    def find_method(self, receiver: core.Expr, node: tree.MethodCall) -> tuple[FunctionPath, core.Expr] | None:
        return method_for(self, receiver, node)

    def grants_coverage(self, subject: Type) -> bool:
        """Whether a gap in a match is left for Z3 to rule out, as it is in a quantified typing judgment."""
        return False

    def check(self, node: tree.Expr | core.Expr, expected: Expected = None) -> core.Expr:
        """Find an expression's type. The expectation guides that, and is not enforced."""
        checker = _CHECKERS.get(type(node))
        # What a macro stands for is syntax around parts that are already checked.
        value: core.Expr = checker(self, node, expected) if checker else node  # type: ignore[assignment]
        found = value.type
        if type(found) is Infer:
            found = value.type = self.shallow(found)
        if found is NEVER:
            self.diverges = True
        return value

    def check_coerced(self, node: tree.Expr | core.Expr, target: Type) -> core.Expr:
        return self.coerce(self.check(node, target), target)

    def coerce(self, value: core.Expr, target: Type) -> core.Expr:
        """Take a value to the type of a coercion site, or report that it does not fit."""
        if value.type is target and type(target) is not Ref:
            return value
        return coercion.try_coerce(self, value, target) or mismatches.mismatch(self, value.type, target, value.span)

    def note_coercion(self, value: core.Expr) -> None:
        if value.type.flags & HAS_INFER and type(value.type) is not Infer:
            self.open_coercions.append((value.type, value.span, len(self.infer.obligations)))

    def demand(self, found: Type, wanted: Type, span: Span) -> bool:
        """Make two types equal, or report that they are not."""
        if found is wanted or self.unify(found, wanted, span):
            return True
        mismatches.mismatch(self, found, wanted, span)
        return False

    def returning(self, value: core.Expr | None, span: Span) -> core.Jump:
        """`return`, of a value that has been coerced to `result`."""
        return core.Jump(NEVER, span, "return", None, value and self.hide(value))

    def hide(self, value: core.Expr) -> core.Expr:
        """Take a result into the opaque types of its function's signature."""
        return core.Coerce(self.opaque_result, value.span, value, "hide") if self.opaque_result else value

    def placeholder(self, value: core.Expr, target: Type) -> core.Coerce:
        """A node of type `target`, whose operand is replaced once it is known how `value` gets there."""
        return core.Coerce(target, value.span, value, "ascribe")

    def current(self, term: Type) -> Type:
        """A type with all that can be known of it by now."""
        if term.flags & HAS_INFER:
            term = self.resolve(term)
            if term.flags & HAS_INFER:
                self.obligations.settle()
                return self.resolve(term)
        return term

    def known(self, term: Type, span: Span, purpose: str = "other", name: str = "") -> Type:
        """A type whose outermost constructor is needed now. It is an error if that cannot be known yet."""
        term = self.current(term)
        if self.is_unknown(term):
            self.hooks.settle(term, purpose, name)
            term = self.current(term)
            if self.is_unknown(term):
                mismatches.annotations_needed(self, term, span)
                self.unify(term, ERROR)
                return ERROR
        return term

    def normalize(self, term: Type, origin: Origin) -> Type:
        if not term.flags & _NOT_NORMAL:
            return term
        if term.flags == HAS_UNION:
            return normalize_sets(term)
        if term.flags & HAS_ERROR:
            self.failed = True
        return self.infer.normalize(term, origin)

    def instantiate(self, term: Type, values: Mapping[Type, Type], origin: Origin) -> Type:
        """A type from a declaration, with arguments in place of that declaration's parameters."""
        if not term.flags:
            return term
        return self.normalize(values.get(term) or substitute(term, values) if values else term, origin)

    def require(self, subject: Type, bound: Bound, origin: Origin) -> None:
        self.obligations.require(subject, bound, origin)

    def defer(self, decide: Callable[[bool], bool]) -> None:
        """Call `decide` as inference advances, until it says True. It is passed True the last time."""
        self.obligations.deferred.append(decide)

    def rely(self, formula: Formula, span: Span) -> None:
        self.relied.append(core.SideCondition(formula, span))

    def lowering(self) -> Lowering:
        """What turns the types and paths written at this point into terms. Pass it to `require_well_formed` after."""
        lowering = _BodyLowering(self.scope, self._report_unresolved, lambda _: self.fresh())
        lowering.cx, lowering.locals = self, self.locals.visible
        return lowering

    def require_well_formed(self, lowering: Lowering) -> None:
        for mentioned, span in lowering.mentions:
            if mentioned.args:
                self.obligations.require_all(requirements(self.program, mentioned), {}, span)
                self.require_formed(mentioned, span)

    def require_formed(self, term: Type, span: Span) -> None:
        for error in formation_errors(self.program, self.definition.generics, term, span):
            self.report(error)

    def lower_written(self, node: tree.Type) -> Type:
        """A type as the user wrote it, with its lifetimes."""
        lowering = self.lowering()
        written = lowering.type(node)
        self.require_well_formed(lowering)
        return written

    def lower(self, node: tree.Type) -> Type:
        return self.normalize(self.lower_written(node), node.span)

    def _report_unresolved(self, diagnostic: Diagnostic) -> None:
        name = self.program.source.text[slice(*diagnostic.span)]
        if diagnostic.code == "E0425" and "value" in diagnostic.message and name in self.locals.visible:
            diagnostic = mismatches.local_in_constant(diagnostic.span)
        self.report(diagnostic)

    def report(self, diagnostic: Diagnostic) -> None:
        self.diagnostics.append(diagnostic)
        if diagnostic.severity == "error":
            self.failed = True

    def error(
        self, code: str | None, message: str, span: Span, label: str = "", notes: tuple[str, ...] = (), help: str = ""
    ) -> core.Expr:
        self.report(Diagnostic(code, message, span, label, notes, help))
        return self.invalid(span)

    def invalid(self, span: Span) -> core.Expr:
        """What stands for an expression whose error has been reported elsewhere."""
        self.failed = True
        return core.Invalid(ERROR, span)

    def has_error(self, *terms: Type) -> bool:
        return any(self.resolve(term).flags & HAS_ERROR for term in terms)

    def lint(self, name: str, finding: Diagnostic, into: list[Diagnostic], at: Span | None = None) -> None:
        """Record what a lint finds, at the level that the attributes around it, or around `at`, set."""
        from semantics.checker.bodies.lints import lint_level

        level = "allow" if self.definition.crate == "std" else lint_level(self.program, name, at or finding.span)
        if level:
            finding.severity = "warning" if level == "warn" else "error"
        if level not in ("allow", "expect"):
            into.append(finding)

    def need_unsafe(self, operation: str, span: Span) -> None:
        if not self.is_unsafe:
            message = f"{operation} is unsafe and requires unsafe function or block"
            self.once_typed.append(Diagnostic("E0133", message, span, help="wrap it in `unsafe { .. }`"))
