"""The search for the one way to meet a goal. Each goal is solved in a table of its own, so its answer can be kept."""

from threading import local
from typing import TYPE_CHECKING

from semantics.limits import MONOMORPHIZATION_DEPTH
from semantics.model.printing import show_type
from semantics.model.types import ERROR, HAS_INFER, HAS_PARAM, NEVER, Bound, Infer, Projection, Tuple, Type
from semantics.records import record
from semantics.rules.environment import Environment, Overflow, elaborate, environment, instantiate, with_equalities
from semantics.rules.equations import TooOpen, solutions
from semantics.rules.names import AUTO_TRAITS, SIZED, UNMET
from semantics.rules.table import Kind, unknowns, variable
from semantics.rules.traits.candidates import candidate_tiers, exact_impl
from semantics.rules.traits.orphans import is_knowable
from semantics.rules.traits.selection import Answer, Selection

if TYPE_CHECKING:
    from semantics.rules.traits.inference import Inference, Mark

_SPLITS = 256
"""How many ways of matching a set against an impl's header are tried."""


@record
class Response:
    """The answer to a goal, and the tuple of `values` that its variables must have, if anything was learnt.

    The variables of `values` are numbered afresh. Each is one of the goal's, by position, or a new one of some kind.
    """

    answer: Answer
    values: Type | None = None
    origins: tuple[int | Kind, ...] = ()


_PLAIN = {answer: Response(answer) for answer in Answer}


class _Stack(local):
    """The goals being solved, with their depths, and the shallowest that an answer has leant on in a cycle."""

    def __init__(self) -> None:
        self.depths: dict[object, int] = {}
        self.limit = 0
        self.cycle_head = _NO_CYCLE


_NO_CYCLE = 1 << 30
_stack = _Stack()


def is_under_way() -> bool:
    return bool(_stack.depths)


def solve(env: Environment, subject: Type, bound: Bound, kinds: tuple[Kind, ...]) -> Response:
    """Solve a goal whose variables are numbered from zero and have these kinds."""
    key = (subject, bound, kinds)
    response: Response | None = env.answers.get(key)
    if response is not None:
        return response
    if not kinds and env.coherence_in is None and exact_impl(env, subject, bound):
        env.answers[key] = _PLAIN[Answer.YES]
        return _PLAIN[Answer.YES]
    if env.generics.predicates and _needs_no_assumptions(env, subject, bound):
        return solve(environment(env.program, reveal=env.reveal), subject, bound, kinds)
    known = env.knowledge
    response = known.provisional.get((env, key))
    if isinstance(response, Response):
        known.guesses += 1
        return response
    if (env, key) in _stack.depths:
        _stack.cycle_head = min(_stack.cycle_head, _stack.depths[env, key])
        return _PLAIN[_answer_in_cycle(env, bound, kinds)]
    depth, guesses, outer_head = len(_stack.depths), known.guesses, _stack.cycle_head
    if depth == 0:
        _stack.limit = MONOMORPHIZATION_DEPTH + 2 * max(subject.depth, bound.depth)
    elif depth > _stack.limit:
        goal = f"{show_type(subject, 8)}: {show_type(bound, 8)}"
        raise Overflow(f"`{goal}` is past the limit of {MONOMORPHIZATION_DEPTH} nested trait bounds")
    _stack.depths[env, key], _stack.cycle_head = depth, _NO_CYCLE
    try:
        response = _respond(env, subject, bound, kinds)
    finally:
        del _stack.depths[env, key]
        is_final = _stack.cycle_head >= depth
        _stack.cycle_head = outer_head if is_final else min(outer_head, _stack.cycle_head)
    if is_final and known.guesses == guesses:
        env.answers[key] = response
    elif is_final:
        known.provisional[env, key] = response
    return response


def _needs_no_assumptions(env: Environment, subject: Type, bound: Bound) -> bool:
    if (subject.flags | bound.flags) & (HAS_PARAM | HAS_INFER):
        return False
    if "has global assumptions" not in env.facts:
        env.facts["has global assumptions"] = any(not p.subject.flags & HAS_PARAM for p in env.generics.predicates)
    return not env.facts["has global assumptions"]


def _answer_in_cycle(env: Environment, bound: Bound, kinds: tuple[Kind, ...]) -> Answer:
    if bound.name == SIZED or bound.name in AUTO_TRAITS:
        return Answer.YES
    return Answer.MAYBE if kinds or env.coherence_in is not None else Answer.NO


def _respond(env: Environment, subject: Type, bound: Bound, kinds: tuple[Kind, ...]) -> Response:
    from semantics.rules.traits.inference import Inference

    table = Inference(env)
    table.kinds += kinds
    start = table.snapshot()
    answer, selection = choose(table, subject, bound.trait)
    if selection and bound is not bound.trait:
        answer = table.answer_since(start) if _equate_associated(table, selection, bound) else Answer.NO
    variables: list[Type] = [variable(number) for number in range(len(kinds))]
    values = [table.resolve(unknown) for unknown in variables]
    if answer is Answer.NO or (all(type(value) is Infer for value in values) and _unchanged(table, values, kinds)):
        return _PLAIN[answer]
    renamed, remaining = table.canonical(Tuple(tuple(values)))
    origins = [
        values.index(unknown) if _kept(table, unknown, values, kinds) else table.kind(unknown) for unknown in remaining
    ]
    return Response(answer, renamed, tuple(origins))


def _unchanged(table: "Inference", values: list[Type], kinds: tuple[Kind, ...]) -> bool:
    return len(set(values)) == len(values) and tuple([table.kind(value) for value in values]) == kinds


def _kept(table: "Inference", unknown: Type, values: list[Type], kinds: tuple[Kind, ...]) -> bool:
    return unknown in values and kinds[values.index(unknown)] == table.kind(unknown)


def choose(table: "Inference", subject: Type, trait: Bound) -> tuple[Answer, Selection | None]:
    """The only way to meet a resolved goal, left applied to the table. An earlier tier hides the later ones."""
    env = table.env
    if env.coherence_in is not None and not is_knowable(table, subject, trait, env.coherence_in):
        return Answer.MAYBE, None
    is_ground = not (subject.flags | trait.flags) & HAS_INFER
    viable: list[Selection] = []
    for tier in candidate_tiers(table, subject, trait):
        is_certain = False
        for candidate in tier:
            if candidate is None:
                return Answer.MAYBE, None
            mark = table.snapshot()
            answer = _confirm(table, candidate, subject, trait)
            if answer is Answer.YES and is_ground:
                return answer, candidate
            table.rollback(mark)
            if answer is not Answer.NO:
                if viable and not is_ground:
                    return Answer.MAYBE, None
                viable.append(candidate)
                is_certain = answer is Answer.YES or candidate.kind != "impl"
        if is_certain:
            break
    if not viable:
        return Answer.NO, None
    return _confirm(table, viable[0], subject, trait), viable[0]


def _apply(table: "Inference", candidate: Selection, subject: Type, trait: Bound) -> bool:
    """Unify a goal with a candidate's header, and require the premises."""
    header = zip((candidate.subject, *candidate.bound.trait_args), (subject, *trait.args), strict=False)
    if not all(table.unify(table.normalize(given), wanted) for given, wanted in header):
        return False
    for premise in candidate.premises:
        table.require(*premise)
    return True


def _confirm(table: "Inference", candidate: Selection, subject: Type, trait: Bound) -> Answer:
    mark = table.snapshot()
    if not _apply(table, candidate, subject, trait):
        return Answer.NO
    answer = table.answer_since(mark)
    if answer is Answer.MAYBE and not (subject.flags | trait.flags) & HAS_INFER:
        return _try_splits(table, mark)
    return answer


def _try_splits(table: "Inference", mark: "Mark") -> Answer:
    """An impl for `T | A` applies to a set if any way of reading it as `T | A` meets the impl's bounds."""
    equations = [(each.subject, each.other) for each in table.obligations[mark[1] :] if each.is_equation]
    try:
        splits = solutions(table, equations, _SPLITS) if equations else None
    except TooOpen:
        splits = None
    if splits is None:
        return Answer.MAYBE
    best = Answer.NO if len(splits) < _SPLITS else Answer.MAYBE
    for split in splits:
        before = table.snapshot()
        table.adopt(split)
        answer = table.answer_since(mark)
        if answer is Answer.YES:
            return answer
        best = answer if answer is Answer.MAYBE else best
        table.rollback(before)
    return best


def _equate_associated(table: "Inference", selection: Selection, bound: Bound) -> bool:
    program = table.env.program
    subject = table.resolve(table.normalize(selection.subject))
    for name, wanted in bound.associated.items():
        if name not in program.trait(bound.name).associated_types:
            for parent in elaborate(program, subject, with_equalities(bound, {name: wanted})):
                if parent.associated.get(name) is wanted:
                    table.require(subject, parent)
        elif not table.unify(_associated_type(table, selection, subject, name), wanted):
            return False
    return True


def _associated_type(table: "Inference", selection: Selection, subject: Type, name: str) -> Type:
    if selection.impl:
        values = selection.impl.generics.bind([table.resolve(arg) for arg in selection.args])
        return table.normalize(instantiate(selection.impl.associated_types.get(name, ERROR), values))
    if selection.kind == "members" and not selection.forwarded:
        return NEVER
    given = selection.bound.associated.get(name)
    rigid = Projection(subject, selection.bound.trait, name)
    return rigid if given is None or given is rigid else table.normalize(given)


def innermost_failure(table: "Inference", subject: Type, bound: Bound) -> tuple[str, Type, Bound]:
    """For a goal that fails, rustc's code and the premise at fault. A goal that needs itself is an overflow."""
    seen: set[tuple[Type, Bound]] = set()
    while (subject, bound) not in seen and len(seen) < 4 * MONOMORPHIZATION_DEPTH:
        seen.add((subject, bound))
        code, subject, bound = failing_premise(table, subject, bound)
        if code:
            return code, subject, bound
    return "E0275", subject, bound


def failing_premise(table: "Inference", subject: Type, bound: Bound) -> tuple[str, Type, Bound]:
    """The failing premise of the only candidate for a goal that fails. If there is none, the goal and an error code."""
    subject, bound = table.resolve(subject), bound.with_args(table.resolve(bound).args)
    if bound is not bound.trait and table.may_hold(subject, bound.trait):
        return "E0271", subject, bound
    fitting = _fitting(table, subject, bound.trait)
    if len(fitting) == 1:
        mark = table.snapshot()
        _apply(table, fitting[0], subject, bound.trait)
        table.answer_since(mark)
        for premise in table.obligations[mark[1] :]:
            if not premise.is_equation and table.prove(premise.subject, premise.bound) is Answer.NO:
                if premise.bound.name == UNMET:
                    break
                if fitting[0].kind == "members" and table.may_hold(premise.subject, premise.bound.trait):
                    break  # The members have the trait and disagree on an associated type, so the sum is at fault.
                return "", table.resolve(premise.subject), premise.bound.with_args(table.resolve(premise.bound).args)
    return "E0277", subject, bound.trait


def _fitting(table: "Inference", subject: Type, trait: Bound) -> list[Selection]:
    """The candidates whose headers fit a goal, whatever their premises."""
    fitting = []
    for candidate in (each for tier in candidate_tiers(table, subject, trait) for each in tier if each):
        mark = table.snapshot()
        if _apply(table, candidate, subject, trait):
            fitting.append(candidate)
        table.rollback(mark)
    return fitting


def take_from_lone_impl(table: "Inference", subject: Type, bound: Bound) -> None:
    """Like rustc, take the associated types of a goal that fails from the only impl whose header fits it."""
    subject, bound = table.resolve(subject), bound.with_args(table.resolve(bound).args)
    fitting = _fitting(table, subject, bound.trait)
    if len(fitting) == 1 and fitting[0].impl:
        mark, known = table.snapshot(), set(unknowns(subject, bound.trait))
        lone = Selection("impl", fitting[0].subject, fitting[0].bound, (), fitting[0].impl, fitting[0].args)
        is_found = _apply(table, lone, subject, bound.trait) and _equate_associated(table, lone, bound)
        is_open = not set(unknowns(table.resolve(bound))) <= known
        if not is_found or is_open or len(table.obligations) > mark[1]:
            table.rollback(mark)
