"""What the checks of items share: the errors so far, and the way to ask for a bound."""

from collections.abc import Iterable

from semantics.diagnostics import NO_SPAN, Diagnostic, Span, Unsupported
from semantics.model.declarations import Generics, ImplDef
from semantics.model.judgments import Implements, Predicate
from semantics.model.types import HAS_LIFETIME, Adt, Bound, Type
from semantics.resolve.catalog import Catalog
from semantics.rules.environment import Environment, environment
from semantics.rules.names import SIZED
from semantics.rules.traits.builtin import is_sized_leaf
from semantics.rules.traits.inference import Failure, Inference

MANUALLY_DROP = "std::mem::ManuallyDrop"


class ItemChecker:
    def __init__(self, program: Catalog) -> None:
        self.program = program
        self.dialect = program.dialect
        self.diagnostics: list[Diagnostic] = []
        self.incoherent: set[str] = set()
        """Traits that have an impl which may not exist. None of their impls is checked further."""
        self.has_infinite_type = False
        self.endless: set[ImplDef] = set()
        """Impls with an associated type that has been reported to have no normal form."""
        self.place = NO_SPAN
        """The item at hand."""
        self.reported: set[tuple[Type, Type]] = set()
        """The bounds found unmet in the item at hand. Each is reported once."""
        self.well_formed: set[tuple[Environment, Type]] = set()
        self._holding: set[tuple[Environment, Type, Bound]] = set()

    def error(self, code: str | None, message: str, span: Span, advice: str = "", notes: tuple[str, ...] = ()) -> None:
        self.diagnostics.append(Diagnostic(code, message, span, notes=notes, help=advice))

    def env(self, generics: Generics | None) -> Environment:
        return environment(self.program, generics)

    def is_plainly_sized(self, subject: Type) -> bool:
        """Whether it is `Sized` by its constructor, whatever may be assumed."""
        if type(subject) is Adt:
            adt = self.program.adt(subject.label)
            fields = () if adt.is_enum else adt.variants[0].fields
            return not fields or is_sized_leaf(fields[-1].type)
        return is_sized_leaf(subject)

    def unmet(self, env: Environment, subject: Type, bound: Bound) -> Failure | None:
        if (env, subject, bound) in self._holding or (bound.label == SIZED and self.is_plainly_sized(subject)):
            return None
        table = Inference(env)
        table.require(subject, bound)
        failures = table.settle()
        if not failures and (subject.flags | bound.flags) & HAS_LIFETIME:
            from semantics.checker.items.regions import holds_for_any_lifetimes

            if not holds_for_any_lifetimes(env, subject, bound):
                raise Unsupported(f"the bound `{subject}: {bound}` on an item, which depends on lifetimes", self.place)
        if not failures:
            self._holding.add((env, subject, bound))
        return failures[0] if failures else None

    def require(self, env: Environment, predicates: Iterable[Predicate], span: Span, note: str = "") -> bool:
        """Report each bound on a trait that does not hold."""
        all_hold = True
        for predicate in predicates:
            if type(predicate) is Implements and (failure := self.unmet(env, predicate.subject, predicate.bound)):
                all_hold = False
                if note or (predicate.subject, predicate.bound) not in self.reported:
                    self.reported.add((predicate.subject, predicate.bound))
                    self.report(failure, span, note)
        return all_hold

    def report(self, failure: Failure, span: Span, note: str = "") -> None:
        from semantics.prelude.coverage import std_has_impl

        if self.program.has_unknown_bounds and any(
            self.program.entry(impl.name, "impl").has_unknown_bounds
            for impl in self.program.declared_impls(failure.bound.label, failure.subject)
        ):
            return
        if failure.code != "E0271" and type(failure.bound) is Bound and std_has_impl(failure.subject, failure.bound):
            raise Unsupported(f"the standard library's impl of `{failure.bound}` for `{failure.subject}`", span)
        self.program.has_unknown_bounds |= failure.code == "E0275"
        message = failure.message
        if failure.code == "E0277" and failure.bound.label == SIZED:
            message = f"the size for values of type `{failure.subject}` cannot be known at compilation time"
        self.error(failure.code, message, span, notes=(note,) if note else ())
