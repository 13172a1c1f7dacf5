"""The lint `unreachable_patterns`: arms, and alternatives of `|`, that no value reaches."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from semantics.checker.bodies.lints import wants_unreachable
from semantics.diagnostics import Diagnostic, Span
from semantics.model.patterns import OrPattern, Pattern, rewrite_pattern
from semantics.model.traversal import subpatterns
from semantics.model.types import NEVER, Adt, AnonEnum, Union, subterms
from semantics.rules.coverage.matches import check_match

if TYPE_CHECKING:
    from semantics.checker.bodies.context import Context
    from semantics.checker.bodies.coverage import MatchSite

_Arm = tuple[Pattern, bool]


def report_unreachable(cx: Context, site: MatchSite, by_value: bool) -> None:
    """As in rustc, an arm for an empty case is no finding, unless the type has no variants or holds a sum."""
    subject = cx.resolve(site.subject)
    has_no_variants = subject is NEVER or (type(subject) is Adt and not cx.program.adt(subject.name).variants)
    has_sum = any(isinstance(part, (Union, AnonEnum)) for part in subterms(subject))
    search = _Search(cx, site, by_value and (has_no_variants or has_sum))
    arms = [(pattern, has_guard) for pattern, has_guard, _ in site.rows]
    unreachable = search.unreachable(arms)
    reached = {span for position, (_, _, span) in enumerate(site.rows) if position not in unreachable}
    spans = {site.rows[position][2] for position in unreachable} - reached if site.site == "match" else set()
    for position, (pattern, has_guard, span) in enumerate(site.rows):
        if position not in unreachable and wants_unreachable(cx.program, span):
            spans.update(search.idle_alternatives(arms[:position], (pattern, has_guard), pattern))
    for span in sorted(spans):
        warning = Diagnostic(None, "unreachable pattern", span, "no value can reach this", severity="warning")
        cx.lint("unreachable_patterns", warning, cx.once_typed)


class _Search:
    def __init__(self, cx: Context, site: MatchSite, by_value: bool) -> None:
        self.cx = cx
        self.subject = site.subject
        self.by_value = by_value

    def unreachable(self, arms: list[_Arm]) -> set[int]:
        module = self.cx.scope.module.path
        return set(check_match(self.cx.env, self.subject, arms, module=module, by_value=self.by_value).unreachable)

    def idle_alternatives(self, earlier: list[_Arm], arm: _Arm, part: Pattern) -> Iterator[Span]:
        """Look inside `part` of an arm, by writing the arm once for each alternative."""
        if type(part) is not OrPattern:
            for inner in subpatterns(part):
                yield from self.idle_alternatives(earlier, arm, inner)
        elif spans := self.cx.alternative_spans.get(part):
            split = [(_choose(arm[0], part, each), arm[1]) for each in part.alternatives]
            unreachable = self.unreachable(earlier + split)
            for position, (each, span) in enumerate(zip(part.alternatives, spans, strict=True)):
                if len(earlier) + position in unreachable:
                    yield span
                else:
                    yield from self.idle_alternatives(earlier + split[:position], split[position], each)


def _choose(whole: Pattern, choice: OrPattern, alternative: Pattern) -> Pattern:
    """Other or-patterns keep their identity, by which they are found later."""

    def replace(part: Pattern) -> Pattern | None:
        return alternative if part is choice else part if type(part) is OrPattern else None

    return rewrite_pattern(whole, replace)
