"""Whether a sum can forward every trait that its members share."""

from collections.abc import Iterable
from typing import NamedTuple

from properties.choices import Choices
from properties.claims.values import execute, first_error, line_at, stuck_because, trace_of
from properties.judgments.vocabulary import converted
from properties.results.model import Counterexample
from properties.stating import HOLDS, Cases, Fails, Missed, Outcome, Property
from semantics.dialects import Dialect

AUTO_IMPL_TOTAL = Property(
    "auto-impl-total",
    "Every trait that all members implement can be forwarded",
    'union, "Automatic Trait Implementation"',
    lambda dialect: dialect.impls_on_sums,
)

_MEMBERS = ("A", "B", "C")
_RECEIVERS = {"&self": "&x", "self": "x", "&mut self": "&mut x", "": ""}
_PARAMETERS = {"": "", "_: u8": "1", "_: &Self": "&y", "_: Self": "y"}
_RESULTS = {"": "", "u8": "1", "Self": "{member}", "Option<Self>": "Some({member})", "Self::Out": "Default::default()"}


class Method(NamedTuple):
    """A trait with one method, and a call of it on a sum. `outs` are the members' associated types."""

    receiver: str
    parameter: str
    result: str
    outs: tuple[str, ...]
    arguments: tuple[str, str]

    def program(self, subject: str, dialect: Dialect) -> str:
        members = _MEMBERS[: len(self.outs)]
        arrow = f" -> {self.result}" if self.result else ""
        signature = f"fn act({', '.join(filter(None, (self.receiver, self.parameter)))}){arrow}"
        has_out = self.result == "Self::Out"
        lines = [*(f"struct {member};" for member in members), f"trait Act {{ {'type Out; ' * has_out}{signature}; }}"]
        for member, out in zip(members, self.outs, strict=True):
            body = f" {_RESULTS[self.result].format(member=member)} " if self.result else ""
            lines.append(f"impl Act for {member} {{ {f'type Out = {out}; ' * has_out}{signature} {{{body}}} }}")
        passed = ", ".join(filter(None, (_RECEIVERS[self.receiver], _PARAMETERS[self.parameter])))
        used = {name: value for name, value in zip("xy", self.arguments, strict=True) if name in passed}
        parameters = ", ".join(f"{'mut ' * (f'mut {name}' in passed)}{name}: T" for name in used)
        values = ", ".join(subject if subject in members else converted(value, dialect) for value in used.values())
        lines += [
            f"fn call<T: Act>({parameters}) {{ T::act({passed}); }}",
            f"fn main() {{ call::<{subject}>({values}); }}",
        ]
        return dialect.header + "".join(f"{line}\n" for line in lines)


def _draw_method(choices: Choices, _: Dialect) -> Method:
    receiver, parameter, result = (choices.pick(list(each)) for each in (_RECEIVERS, _PARAMETERS, _RESULTS))
    outs = tuple(choices.many(lambda: choices.pick(("u8", "bool")), 2, 3))
    members = _MEMBERS[: len(outs)]
    return Method(receiver, parameter, result, outs, (choices.pick(members), choices.pick(members)))


def _measure(case: Method) -> tuple[int, Iterable[str]]:
    features = (case.receiver or "no receiver", case.parameter[3:] or "no parameter", f"-> {case.result or '()'}")
    return len(case.outs) + sum(map(bool, case[:3])), features


@AUTO_IMPL_TOTAL.test(Cases(_draw_method, _measure, shrink_tries=60), examples=100)
def _calls_are_forwarded(case: Method, dialect: Dialect) -> Outcome:
    source = case.program(" | ".join(_MEMBERS[: len(case.outs)]), dialect)
    execution = execute(source, dialect)
    if execution is not None and execution.outcome == "ok":
        return HOLDS
    control = execute(case.program(_MEMBERS[0], dialect), dialect)
    if control is None or control.outcome != "ok":
        return Missed("the call fails on a member too")

    def explain() -> Counterexample:
        expected = "the call goes to a member's impl"
        if execution is None:
            return Counterexample(source, "check", expected, first_error(source, dialect) or "", source.count("\n"))
        observed, line = f"{execution.outcome}: {execution.message}", line_at(source, source.index("fn call"))
        return Counterexample(source, "run", expected, observed, line, trace=trace_of(source, dialect))

    return Fails(stuck_because(execution.cause) if execution else "the sum does not get the trait", explain)
