"""Whether the path of conversions between two types can change the value that arrives."""

from collections.abc import Iterable, Sequence
from itertools import pairwise, permutations
from typing import NamedTuple

import networkx as nx

from properties.choices import Choices
from properties.claims.indexes import index_map, routes
from properties.claims.values import execute, line_at, program_of, trace_of, values_of
from properties.judgments.deciding import resolve
from properties.judgments.formulas import with_vocabulary
from properties.judgments.vocabulary import SHAPE, STRUCTS, construct, converted, spell, sum_of, variants_of
from properties.results.model import Counterexample, Side
from properties.results.pictures import ConversionGraph
from properties.stating import HOLDS, Cases, Fails, Missed, Outcome, Property, is_proposal
from semantics.dialects import Dialect
from semantics.model import types as ty
from semantics.model.types import Adt, Type
from semantics.rules.conversions import convert
from semantics.rules.environment import Environment, environment
from semantics.rules.sets import members, normalize_sets

COERCION_COHERENCE = Property(
    "coercion-coherence",
    "Every path of conversions between two types gives the same value",
    "A usual demand on a relation of conversion",
    is_proposal,
)

_LEAVES = (*STRUCTS, Adt("D"), ty.BOOL)
_Path = Sequence[Type]


class Journey(NamedTuple):
    """Types among which a value travels, from the first to the last."""

    types: tuple[Type, ...]
    value: str


def _draw_journey(choices: Choices, dialect: Dialect) -> Journey:
    if dialect.variant_types:
        enum = choices.pick([SHAPE, Adt("Pick", (choices.pick(_LEAVES), choices.pick([ty.BOOL, SHAPE])))])
        types: list[Type] = [ty.Variant(enum, choices.pick(list(variants_of(enum)))), enum]
    else:
        types = [choices.pick(_LEAVES)]
        choices.many(lambda: types.append(_grown(choices, dialect, types)), 2, 4)
        types = types[choices.below(2) :]
    return Journey(tuple(types), choices.pick(values_of(types[0], dialect)))


def _grown(choices: Choices, dialect: Dialect, earlier: Sequence[Type]) -> Type:
    """A sum of the last type or of its members, with earlier types and new ones."""
    last = earlier[-1]
    kept = last.args if last.args and not choices.chance(0.3) else (last,)
    added = choices.many(lambda: choices.pick([*earlier, *_LEAVES]), int(dialect.sums == "set"), 2)
    return normalize_sets(sum_of(choices.shuffled(list(dict.fromkeys([*kept, *added]))), dialect))


def _measure(case: Journey) -> tuple[int, Iterable[str]]:
    return sum(len(list(ty.subterms(each))) for each in case.types), ()


@COERCION_COHERENCE.test(Cases(_draw_journey, _measure), examples=100)
def _paths_agree(case: Journey, dialect: Dialect) -> Outcome:
    source, target = case.types[0], case.types[-1]
    env = environment(resolve(with_vocabulary(f"{spell(ty.Tuple(case.types))} == ()"), dialect).program)
    graph: nx.DiGraph[Type] = nx.DiGraph()
    graph.add_nodes_from(case.types)
    graph.add_edges_from(pair for pair in permutations(graph, 2) if convert(env, *pair)[0] is not None)
    paths = sorted(nx.all_simple_paths(graph, source, target), key=len) if source is not target else []
    if dialect.variant_types:  # There is only one upcast, so its paths differ in where a type converts to itself.
        paths += [[source, source, target], [source, target, target]]
    if len(paths) < 2:
        return Missed("there are not two paths")
    execution = execute(_program(case.value, paths, dialect), dialect)
    if execution is None or execution.outcome != "ok":
        text = dialect.header + _program(case.value, paths, dialect)
        observed = execution.message if execution else "rejected"
        return Fails("a path cannot be taken", lambda: Counterexample(text, "run", "a value for each path", observed))
    values = execution.stdout.splitlines()
    for path, value in zip(paths, values, strict=True):
        if value != values[0]:
            pair, results = (paths[0], path), (values[0], value)
            return Fails("two paths end in different variants", lambda: _explain(case, pair, results, env))  # noqa: B023
    return HOLDS


def _shapes(term: Type, dialect: Dialect) -> list[str]:
    """Patterns that tell apart all the values of a type, as far as the dialect lets them."""
    match term:
        case ty.AnonEnum(variants):
            return [f"enum.{i}({inner})" for i, variant in enumerate(variants) for inner in _shapes(variant, dialect)]
        case ty.Union() if dialect.arms == "regions":
            return [f"_ as {spell(member)}" for member in members(term)]
        case ty.Union():
            return [f"{inner}: {spell(member)}" for member in members(term) for inner in _shapes(member, dialect)]
        case ty.Adt() if variants_of(term):
            fields = {name: _shapes(types[0], dialect) if types else [] for name, types in variants_of(term).items()}
            return [construct(term, name, each) for name in fields for each in [[p] for p in fields[name]] or [[]]]
        case ty.Prim("bool"):
            return ["false", "true"]
        case ty.Prim("u8"):
            return ["0", "1..=9", "10..=254", "255"]
    return [spell(term)]


def _program(value: str, paths: Sequence[_Path], dialect: Dialect) -> str:
    source, target = paths[0][0], paths[0][-1]
    arms = "".join(f'        {shape} => println!("{_unbraced(shape)}"),\n' for shape in _shapes(target, dialect))
    lines = []
    for path in paths:
        steps = [f"let v: {spell(each)} = {converted('v', dialect)};" for each in path[1:]]
        lines.append(f"    let v: {spell(source)} = {value}; {' '.join(steps)} show(v);\n")
    return program_of(
        f"fn show(v: {spell(target)}) {{\n    match v {{\n{arms}    }}\n}}\nfn main() {{\n{''.join(lines)}}}\n"
    )


def _unbraced(shape: str) -> str:
    return shape.replace("{", "{{").replace("}", "}}")


def _explain(case: Journey, paths: tuple[_Path, _Path], values: tuple[str, str], env: Environment) -> Counterexample:
    dialect = env.dialect
    source = dialect.header + _program(case.value, paths, dialect)
    spelled = tuple(tuple(map(spell, path)) for path in paths)
    graph = ConversionGraph(tuple(dict.fromkeys(edge for path in spelled for edge in pairwise(path))), spelled, values)
    last_steps = [(path[-2], path[-1], list(routes(path[-2], convert(env, *path[-2:])[0]))) for path in paths]
    return Counterexample(
        source,
        "run",
        f"both paths give {values[0]}",
        f"the second gives {values[1]}",
        line_at(source, source.rindex("show(v)")),
        tuple(
            Side(title, " ~> ".join(path), value)
            for title, path, value in zip(("One path", "Another"), spelled, values, strict=True)
        ),
        trace=trace_of(source, dialect),
        pictures=(graph, *(index_map(*step) for step in last_steps if step[2])),
    )
