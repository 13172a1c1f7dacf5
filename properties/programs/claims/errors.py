"""What a change to one function's errors does to its callers."""

from typing import NamedTuple

from properties.choices import Choices
from properties.programs.cases import measure
from properties.programs.claims.behaviour import check
from properties.programs.generator.chains import ERRORS, Chain, failing
from properties.programs.generator.context import Context
from properties.programs.model.program import Program
from properties.programs.model.terms import Block, Function
from properties.programs.model.trees import find, rewrite
from properties.programs.model.types import Named
from properties.results.model import Side
from properties.stating import HOLDS, Cases, Fails, Missed, Outcome, Property
from semantics.dialects import Dialect

ERROR_EVOLUTION = Property(
    "error-evolution",
    "Adding or removing a leaf's error breaks only the functions that name it, match exhaustively or convert to a "
    "written enum",
    'anon-enum, "Enum Impl Trait"',
    lambda dialect: dialect.sums == "indexed",
)


class Evolution(NamedTuple):
    """A program before and after one function gains or loses an error, and the functions that this may break."""

    before: Program
    after: Program
    exposed: frozenset[str]


def _draw_evolution(choices: Choices, dialect: Dialect) -> Evolution:
    cx = Context(choices, dialect, frozenset())
    chain = Chain(cx)
    cx.world.declare(Function("main", body=Block(chain.declare_users())))
    before = Program(tuple(cx.world.items), features=frozenset(["error chains"]))
    leaf, error = choices.pick(list(chain.raised)), choices.pick(ERRORS)

    def evolve(node: object) -> object:
        if not (isinstance(node, Function) and node.name == leaf and isinstance(node.body, Block)):
            return node
        others = tuple(statement for statement in node.body.statements if error not in find(statement, Named))
        statements = others if error in chain.raised[leaf] else (failing(error, 1), *others)
        return node._replace(body=node.body._replace(statements=statements))

    exposed = frozenset(name for name, user in chain.users.items() if user.is_closed or error in user.named)
    return Evolution(before, rewrite(before, evolve), exposed)


@ERROR_EVOLUTION.test(Cases(_draw_evolution, lambda case: measure(case.before), shrink_tries=100), examples=80)
def _breaks_only_the_exposed(case: Evolution, dialect: Dialect) -> Outcome:
    before = check(case.before.text, dialect)
    if before.errors:
        return Missed("rejected")
    after, offset = check(case.after.text, dialect), len(dialect.header)
    for item, text in case.after.pieces():
        broken = [error for error in after.errors if offset <= error.span[0] <= offset + len(text)]
        if broken and not (isinstance(item, Function) and item.name in case.exposed):
            sides = (Side("before", before.source, before.summary), Side("after", after.source, after.summary))
            found = after.counterexample("a function that only passes errors on is still accepted", sides)
            found = found._replace(observed=broken[0].message, line=after.line_of(broken[0].span[0]))
            return Fails("a function that passes errors on breaks", lambda: found)  # noqa: B023
        offset += len(text) + 1
    return HOLDS
