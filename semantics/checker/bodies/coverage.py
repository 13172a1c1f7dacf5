"""Whether the patterns of each `match`, `let`, `for` and parameter cover their type."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal

from semantics.checker.bodies.lints import has_levels, wants_unreachable
from semantics.diagnostics import Diagnostic, Span
from semantics.model import core
from semantics.model.judgments import Exhaustive
from semantics.model.patterns import Binding, Pattern, Wildcard
from semantics.model.types import Type
from semantics.records import record
from semantics.rules.coverage.matches import check_match

if TYPE_CHECKING:
    from semantics.checker.bodies.context import Context

Site = Literal["match", "matches!", "let", "if-let", "param", "for"]
_IRREFUTABLE = {"let": "local binding", "param": "function argument", "for": "`for` loop binding"}
_SHOWN = 3


@record
class MatchSite:
    """Each row is a pattern, whether it has a guard, and where it is. `span` is where a gap is reported."""

    site: Site
    subject: Type
    rows: list[tuple[Pattern, bool, Span]]
    span: Span
    scrutinee: core.Expr | None = None

    def holds(self, part: Span) -> bool:
        return any(span[0] <= part[0] < span[1] for _, _, span in self.rows)


def check_coverage(cx: Context, site: MatchSite) -> None:
    by_value = _is_valid(site.scrutinee)
    may_fall_through = site.site in ("if-let", "matches!")
    has_idle_arm = False
    if not may_fall_through and not (len(site.rows) == 1 and _takes_all(*site.rows[0][:2])):
        arms = [(pattern, has_guard) for pattern, has_guard, _ in site.rows]
        found = check_match(cx.env, site.subject, arms, module=cx.scope.module.path, by_value=by_value)
        has_idle_arm = bool(found.unreachable)
        if found.missing and not (by_value and cx.grants_coverage(site.subject)):
            cx.once_typed.append(_gap(cx, site, found.missing))
        else:
            unguarded = tuple([pattern for pattern, has_guard in arms if not has_guard])
            cx.rely(Exhaustive(site.subject, unguarded), site.span)
    if has_idle_arm or (has_levels(cx.program) and any(wants_unreachable(cx.program, row[2]) for row in site.rows)):
        from semantics.checker.bodies.reachability import report_unreachable

        report_unreachable(cx, site, by_value)


def _takes_all(pattern: Pattern, has_guard: bool) -> bool:
    return not has_guard and (type(pattern) is Wildcard or (type(pattern) is Binding and pattern.inner is None))


def _is_valid(scrutinee: core.Expr | None) -> bool:
    """A place behind a pointer may hold no valid value, so even its empty cases need arms."""
    while isinstance(scrutinee, (core.Field, core.Index)):
        scrutinee = scrutinee.base
    return not isinstance(scrutinee, core.Deref)


def _gap(cx: Context, site: MatchSite, missing: list[Pattern]) -> Diagnostic:
    from semantics.model.printing_judgments import show_pattern

    shown = [f"`{show_pattern(witness, site.subject, cx.program)}`" for witness in missing]
    if len(shown) > _SHOWN:
        shown[_SHOWN:] = ["more"]
    cases = " and ".join(filter(None, [", ".join(shown[:-1]), shown[-1]]))
    label = f"pattern{'s' if len(missing) > 1 else ''} {cases} not covered"
    notes = [f"the matched value is of type `{cx.show(site.subject)}`"]
    if site.site != "match":
        advice = "use `if let` or `let else` to handle the other cases" if site.site == "let" else ""
        message = f"refutable pattern in {_IRREFUTABLE[site.site]}"
        return Diagnostic("E0005", message, site.span, label, tuple(notes), advice)
    if any(has_guard for _, has_guard, _ in site.rows):
        notes.append("match arms with guards don't count towards exhaustivity")
    advice = "add an arm for each missing case, or a wildcard pattern"
    return Diagnostic("E0004", f"non-exhaustive patterns: {cases} not covered", site.span, label, tuple(notes), advice)
