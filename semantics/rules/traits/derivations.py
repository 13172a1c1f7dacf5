"""Why a type implements a trait, or the premise at which it does not. Unlike the search, this minds lifetimes."""

from semantics.model import types as ty
from semantics.model.declarations import ImplDef
from semantics.model.judgments import Implements, Outlives
from semantics.model.printing import show_name
from semantics.model.printing_judgments import Statement
from semantics.model.types import HAS_LIFETIME, Bound, Type, substitute
from semantics.registry import Derivation, rule
from semantics.rules.environment import Environment, Goal, elaborate, instantiate, instantiate_bound
from semantics.rules.equality import derive_equal, normal_form
from semantics.rules.names import SIZED
from semantics.rules.outlives import by_erasure, derive_outlives, is_same_type
from semantics.rules.traits.automatic import forwarding_parts, is_forwarded
from semantics.rules.traits.inference import Inference
from semantics.rules.traits.queries import implements, select
from semantics.rules.traits.search import failing_premise
from semantics.rules.traits.selection import Selection

BY_IMPL = rule(
    "trait-impl",
    "A type has a trait by an impl whose header it matches and whose bounds it meets.",
    premises=("impl<X> Trait for H where P", "H[X := A] == S", "P[X := A]"),
    conclusion="S: Trait",
)
BY_BOUND = rule(
    "trait-bound",
    "A parameter, trait object, trait member or opaque type has the traits of its bounds, and their supertraits.",
    premises=("S is bounded by Trait or by a subtrait of it",),
    conclusion="S: Trait",
)
BUILT_IN = rule(
    "trait-built-in",
    "The compiler supplies `Sized`, the auto traits, and the traits of functions and closures.",
    premises=("each deciding part of S has the trait",),
    conclusion="S: Trait",
    can_refuse=False,
)
AUTOMATIC = rule(
    "automatic-impl",
    "A sum has a trait that all its members have, with the same arguments, if the reading of `auto-impl` allows it.",
    premises=("`auto-impl` allows Trait", "A: Trait", "B: Trait", "A and B agree on the associated types"),
    conclusion="A | B: Trait",
    sections={"union": "Automatic Trait Implementation", "type-set": "Explanation", "anon-enum": "Enum Impl Trait"},
)
INHERITED = rule(
    "inherited-bound",
    "Under `variant-bounds=inherit`, a variant type meets the bounds that its enum meets.",
    premises=("variant-bounds = inherit", "E: Trait"),
    conclusion="E::V: Trait",
    sections={"variant-infer": "Reference-level explanation", "variant-cast": "impls"},
)
_RULES = {"impl": BY_IMPL, "assumed": BY_BOUND, "object": BY_BOUND, "members": AUTOMATIC, "enum": INHERITED}


def derive_implements(env: Environment, subject: Type, bound: Bound) -> Derivation:
    return _Deriver(env).derive(subject, bound)


class _Deriver:
    def __init__(self, env: Environment) -> None:
        self.env = env
        self.done: dict[Goal, Derivation] = {}

    def derive(self, subject: Type, bound: Bound) -> Derivation:
        env = self.env
        subject, bound = goal = normal_form(env, subject), bound.with_args(normal_form(env, bound).args)
        if goal not in self.done:
            statement = Statement(Implements(subject, bound), env.program)
            selection = select(env, subject, bound) if implements(env, subject, bound) else None
            # This stands for the goal wherever it turns up among its own premises.
            self.done[goal] = Derivation(BUILT_IN if selection else BY_IMPL, statement, bool(selection), (), "a cycle")
            if selection:
                premises = self._premises(selection, subject, bound)
                self.done[goal] = _RULES.get(selection.kind, BUILT_IN).from_all(statement, *premises)
            else:
                self.done[goal] = self._refute(statement, subject, bound)
        return self.done[goal]

    def _premises(self, selection: Selection, subject: Type, bound: Bound) -> list[Derivation]:
        if selection.impl:
            return self._impl_premises(selection.impl, selection.args, subject, bound)
        if selection.kind == "assumed":
            return self._assumed_lifetimes(subject, bound)
        with_lifetimes = by_erasure(subject.args)
        own = instantiate_bound(bound.trait, {})
        return [
            self.derive(part, bound.trait if needed.trait is own else needed)
            for erased_part, needed in selection.premises
            for part in with_lifetimes.get(erased_part, [erased_part])
        ]

    def _assumed_lifetimes(self, subject: Type, bound: Bound) -> list[Derivation]:
        """Nothing if some assumption has the goal's lifetimes too, and otherwise how the first differs."""
        wanted = ty.Tuple((subject, *bound.trait_args))
        given = [
            ty.Tuple((predicate.subject, *implied.trait_args))
            for predicate in self.env.generics.predicates
            if type(predicate) is Implements and wanted.flags & HAS_LIFETIME
            for implied in elaborate(self.env.program, predicate.subject, predicate.bound)
            if implied.name == bound.name
        ]
        alike = [each for each in given if instantiate(each, {}) is instantiate(wanted, {})]
        if not alike or any(is_same_type(self.env, each, wanted) for each in alike):
            return []
        return [derive_equal(self.env, alike[0], wanted)]

    def _impl_premises(self, impl: ImplDef, args: tuple[Type, ...], subject: Type, bound: Bound) -> list[Derivation]:
        assert impl.trait is not None
        header, wanted = ty.Tuple((impl.subject, *impl.trait.args)), ty.Tuple((subject, *bound.trait_args))
        values = impl.generics.bind(args)
        premises = []
        if wanted.flags & HAS_LIFETIME:
            values |= _read_off(header, wanted, values)
            if not (same := derive_equal(self.env, substitute(header, values), wanted)):
                premises.append(same)
        for predicate in impl.generics.predicates:
            part = substitute(predicate.subject, values)
            if type(predicate) is Outlives:
                premises.append(derive_outlives(self.env, part, substitute(predicate.lifetime, values)))
            elif type(predicate) is Implements and predicate.bound.name != SIZED:
                needed = predicate.bound.with_args(substitute(predicate.bound, values).args)
                premises.append(self.derive(part, needed))
        return premises

    def _refute(self, statement: Statement, subject: Type, bound: Bound) -> Derivation:
        env = self.env
        table = Inference(env)
        goal = table.normalize(subject), table.normalize_bound(bound)
        code, part, needed = failing_premise(table, *goal)
        parts = forwarding_parts(env, subject)
        is_variant = type(subject) is ty.Variant
        law = AUTOMATIC if parts is not None else INHERITED if is_variant else BY_IMPL
        if code == "E0271":
            return law.fails(statement, "the trait is implemented, but with another associated type")
        if not code:
            if (part.flags | needed.flags) & ty.HAS_INFER:
                return law.fails(statement, f"it needs `{table.show(part)}: {table.show(needed)}`")
            return law.fails(statement, "", self.derive(part, needed))
        if parts is not None and not is_forwarded(env, bound.name):
            return law.fails(statement, f"`auto-impl={env.dialect.auto_impl}` leaves out `{show_name(bound.name)}`")
        if is_variant and env.dialect.variant_bounds != "inherit":
            return law.fails(statement, "no impl applies, and a variant does not share its enum's")
        if type(subject) in (ty.Param, ty.Dyn, ty.TraitMember, ty.Opaque):
            return BY_BOUND.fails(statement, f"no bound on `{subject}` gives it, and no impl applies")
        return law.fails(statement, "no impl applies")


def _read_off(header: Type, wanted: Type, values: dict[Type, Type]) -> dict[Type, Type]:
    """The values, with their lifetimes, that an impl's parameters have where its header lies over a goal."""
    found: dict[Type, Type] = {}
    pending = [(header, wanted)]
    seen: set[tuple[Type, Type]] = set()
    while pending:
        written, part = pair = pending.pop()
        if written in values:
            found.setdefault(written, part)
        elif pair not in seen and written.head == part.head and type(written) is not ty.Union:
            seen.add(pair)
            pending += zip(written.args, part.args, strict=True)
    return found
