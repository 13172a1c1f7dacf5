"""Whole programs."""

from properties.choices import Choices
from properties.programs.generator import declarations, functions
from properties.programs.generator.chains import Chain
from properties.programs.generator.context import Context
from properties.programs.generator.features import Profile, draw_features
from properties.programs.generator.statements import Statements
from properties.programs.generator.untagged import use_untagged_enum
from properties.programs.model.program import Program
from properties.programs.model.terms import Alias, Impl
from properties.programs.model.trees import exchange, find, rewrite
from properties.programs.model.types import NEVER, Named, Sum, is_closed, is_short_lived
from semantics.dialects import Dialect

EVERYTHING = Profile()


def draw_program(choices: Choices, dialect: Dialect, profile: Profile = EVERYTHING) -> Program:
    """A program that the dialect should accept, and that respects moves and aliasing."""
    return finish(start(choices, dialect, profile), profile)


def start(choices: Choices, dialect: Dialect, profile: Profile) -> Context:
    """A context with its types and traits declared."""
    cx = Context(choices, dialect, draw_features(choices, dialect, profile))
    declarations.declare_types(cx)
    if "traits" in cx.features:
        declarations.declare_traits(cx)
    if "mutation" in cx.features:
        declarations.declare_inherent_methods(cx)
    return cx


def finish(cx: Context, profile: Profile, extra: tuple[Impl, ...] = ()) -> Program:
    """Add functions and `main` to what has been declared. They are written as if the `extra` impls were not there."""
    items = cx.world.items
    items += extra
    opening: Statements = use_untagged_enum(cx) if cx.uses("untagged enums", 1) else ()
    chain = Chain(cx, is_upstream="crates" in cx.features) if cx.uses("error chains", 1) else None
    declared = len(items)
    for _ in range(cx.choices.between(1, profile.functions) if profile.functions else 0):
        cx.choices.part(functions.declare_function, cx, profile.size)
    upstream = cx.choices.between(declared, len(items)) if cx.uses("crates", 1) else 0
    functions.declare_main(cx, profile.size, opening + (chain.declare_users() if chain else ()))
    program = Program(tuple(items), upstream, salt=cx.choices.below(720)).pruned()
    if cx.uses("respelled sets", 1):
        program = _respell_sets(cx.choices, program)
    return Program(program.items, program.upstream, frozenset(cx.used), program.salt)


def _respell_sets(choices: Choices, program: Program) -> Program:
    """Write each set with its members in an order and grouping of its own, perhaps with `!` or by an alias."""

    def respell(node: object) -> object:
        if not isinstance(node, Sum):
            return node
        parts = tuple(choices.shuffled((*node.members, NEVER) if choices.chance(0.1) else node.members))
        return Sum((Sum(parts[:2]), *parts[2:]) if len(parts) > 2 and choices.chance(0.3) else parts)

    closed = [sum for sum in find(program.items, Sum) if is_closed(sum) and not is_short_lived(sum)]
    if closed and choices.chance(0.5):
        target = choices.pick(closed)
        program = exchange(program, target, Named("Mixed")).inserting(0, Alias("Mixed", target))
    return rewrite(program, respell).pruned()
