"""Blocks, `let`, conditions, matches, loops, jumps and closures."""

from collections.abc import Sequence

from semantics.desugar import code
from semantics.desugar.arms import covers
from semantics.desugar.code import BRACED, LEVELS, LOOSE, POSTFIX, UNREACHABLE, Code, braced
from semantics.desugar.decisions import NoTranslation
from semantics.desugar.demands import demand_all
from semantics.desugar.macros import comparing_assertion
from semantics.desugar.patterns import Impossible, PatternWriter
from semantics.desugar.places import is_converted_place, scrutinee, without_no_ops
from semantics.desugar.printer import expression, prints
from semantics.desugar.site import Site
from semantics.desugar.types import in_body, in_closure_signature
from semantics.model import core
from semantics.model import types as ty
from semantics.model.patterns import Binding, Pattern
from semantics.model.traversal import walk
from semantics.respelling.rewriting import with_parents
from semantics.syntax import tree


def body(site: Site, head: str, expr: core.Expr, known: bool, prologue: Sequence[str] = ()) -> str:
    """An expression in braces, after some statements."""
    inner = _bare(site, expr)
    if isinstance(inner, core.Block) and not inner.label and not inner.is_unsafe:
        return braced(head, [*prologue, *_lines(site, inner, known)])
    return braced(head, [*prologue, expression(site, expr, known).text])


def _bare(site: Site, expr: core.Expr) -> core.Expr:
    while isinstance(expr := without_no_ops(site, expr), core.Coerce) and expr.kind in ("never", "hide"):
        expr = expr.operand
    return expr


def _labelled(label: core.Label | None) -> str:
    return f"{label.name}: " if label and label.name else ""


@prints(core.Block)
def _block(site: Site, block: core.Block, known: bool) -> Code:
    return Code(
        braced((_labelled(block.label) + "unsafe" * block.is_unsafe).strip(), _lines(site, block, known)), BRACED
    )


def _lines(site: Site, block: core.Block, known: bool) -> list[str]:
    lines: list[str] = []
    for statement in block.statements:
        if isinstance(statement, core.Expr):
            written = expression(site, statement)
            stands_alone = written.level == BRACED and statement.type is ty.UNIT
            lines.append(
                written.text + ";" * (not stands_alone or (not block.result and statement is block.statements[-1]))
            )
            continue
        try:
            lines += _let(site, statement)
        except Impossible:
            assert statement.value
            otherwise = expression(site, statement.otherwise).text if statement.otherwise else UNREACHABLE
            return [*lines, f"let _ = {expression(site, statement.value).text};", otherwise]
    return [*lines, expression(site, block.result, known).text] if block.result else lines


def _let(site: Site, statement: core.Let) -> list[str]:
    writer, value = PatternWriter(site), statement.value
    pattern = writer.write(statement.pattern, statement.type)
    line = f"let ({pattern})" if " | " in pattern else f"let {pattern}"
    is_annotated = statement.written is not None or value is None
    if is_annotated and (spelled := in_body(site, statement.written or statement.type)) != "_":
        line += f": {spelled}"
    if value is None:
        return [f"{line};"]
    is_taken_whole = isinstance(statement.pattern, Binding) and statement.pattern.mode == "move"
    if is_taken_whole or (is_annotated and not is_converted_place(site, value)):
        written = expression(site, value, is_annotated and site.is_nameable(site.concrete(statement.type)))
    else:
        written = scrutinee(site, value, [statement.pattern])
    if not statement.otherwise and not writer.is_loose:
        return [f"{line} = {written.text};", *writer.prologue]
    given = f"({written.text})" if written.text.endswith("}") else written.at(LEVELS["=="])
    otherwise = body(site, "", statement.otherwise, False) if statement.otherwise else f"{{ {UNREACHABLE} }}"
    return [f"{line} = {given} else {otherwise};", *writer.prologue]


def irrefutable(site: Site, pattern: Pattern, subject: ty.Type, position: int) -> tuple[str, list[str]]:
    """A parameter's or loop's pattern, with the statements that take it apart if rustc would find it refutable."""
    writer = PatternWriter(site)
    whole = site.out.names.of(("whole", position), "whole")
    try:
        text = writer.write(pattern, subject)
    except Impossible:
        raise NoTranslation(f"no value of `{site.concrete(subject)}` matches a pattern that must not fail") from None
    text = f"({text})" if " | " in text else text
    if not writer.is_loose:
        return text, writer.prologue
    return f"mut {whole}", [f"let {text} = {whole} else {{ {UNREACHABLE} }};", *writer.prologue]


def _condition(site: Site, condition: core.Expr) -> tuple[str, list[str]]:
    if not isinstance(condition := without_no_ops(site, condition), core.Matches):
        return expression(site, condition, True).as_head, []
    writer, value = PatternWriter(site), scrutinee(site, condition.scrutinee, [condition.pattern])
    tested = value.as_head if value.level > LEVELS["&&"] else f"({value.text})"
    return f"let {writer.write(condition.pattern, condition.scrutinee.type)} = {tested}", writer.prologue


def _tested(site: Site, condition: core.Expr) -> Code:
    matches = without_no_ops(site, condition)
    assert isinstance(matches, core.Matches)
    return scrutinee(site, matches.scrutinee, [])


@prints(core.If)
def _if(site: Site, expr: core.If, known: bool) -> Code:
    parts: list[str] = []
    rest: core.Expr | None = expr
    while isinstance(rest, core.If):
        try:
            condition, prologue = _condition(site, rest.condition)
        except Impossible:
            otherwise = expression(site, rest.otherwise, known).text if rest.otherwise else "()"
            only = code.match(_tested(site, rest.condition), [("_", otherwise)]).text
            return Code(" else ".join([*parts, braced("", [only])]) if parts else only, BRACED)
        parts.append(body(site, f"if {condition}", rest.then, known, prologue))
        rest = rest.otherwise and _bare(site, rest.otherwise)
    return Code(" else ".join([*parts, body(site, "", rest, known)] if rest else parts), BRACED)


@prints(core.Match)
def _match(site: Site, expr: core.Match, known: bool) -> Code:
    if assertion := comparing_assertion(site, expr):
        return assertion
    if expr.spelling == "?" and _is_plain_question_mark(site, expr):
        return Code(f"{expression(site, expr.scrutinee).at(POSTFIX)}?")
    arms: list[tuple[str, str]] = []
    is_loose = False
    for arm in expr.arms:
        writer = PatternWriter(site, guard=arm.guard)
        try:
            pattern = writer.write(arm.pattern, expr.scrutinee.type)
        except Impossible:
            is_loose = True
            continue
        is_loose |= writer.is_loose
        guard = f" if {_after(site, writer.before_guard, arm.guard, True)}" if arm.guard else ""
        arms.append((pattern + guard, _after(site, writer.prologue, arm.body, known)))
    if is_loose and not covers(site, [arm.pattern for arm in expr.arms if not arm.guard], expr.scrutinee.type):
        arms.append(("_", UNREACHABLE))
    return code.match(scrutinee(site, expr.scrutinee, [arm.pattern for arm in expr.arms]), arms)


def _after(site: Site, prologue: Sequence[str], expr: core.Expr, known: bool) -> str:
    return body(site, "", expr, known, prologue) if prologue else expression(site, expr, known).text


def _is_plain_question_mark(site: Site, expr: core.Match) -> bool:
    """Whether Rust's own `?` does the same: nothing but `From` happens to the error."""
    parts = walk(expr.arms[1].body)
    for part in parts:
        if isinstance(part, core.FunctionValue):
            demand_all(site, site.program.function(part.name).generics, part.args)
    built = [part for part in parts if isinstance(part, core.Construct)]
    return len(built) == 1 and site.result_is_known and not any(isinstance(part, core.Convert) for part in parts)


@prints(core.While)
def _while(site: Site, loop: core.While, known: bool) -> Code:
    if loop.condition is None:
        return Code(body(site, f"{_labelled(loop.label)}loop", loop.body, True), BRACED)
    try:
        condition, prologue = _condition(site, loop.condition)
    except Impossible:
        return code.match(_tested(site, loop.condition), [("_", "()")])
    return Code(body(site, f"{_labelled(loop.label)}while {condition}", loop.body, True, prologue), BRACED)


@prints(core.For)
def _for(site: Site, loop: core.For, known: bool) -> Code:
    start = loop.iterator
    assert isinstance(start, core.Call) and isinstance(start.callee, core.FunctionValue)
    demand_all(site, site.program.function(start.callee.name).generics, start.callee.args)
    item = ty.Projection(loop.iterator.type, ty.Bound("std::iter::Iterator"), "Item")
    pattern, prologue = irrefutable(site, loop.pattern, item, 0)
    head = f"{_labelled(loop.label)}for {pattern} in {expression(site, start.args[0]).as_head}"
    return Code(body(site, head, loop.body, True, prologue), BRACED)


@prints(core.Jump)
def _jump(site: Site, expr: core.Jump, known: bool) -> Code:
    words: list[str] = [expr.kind, expr.label.name] if expr.label and expr.label.name else [expr.kind]
    if expr.value and expr.kind == "return":
        words.append(expression(site, expr.value, site.result_is_known).text)
    elif expr.value:
        words.append(expression(site, expr.value).at(LOOSE))
    return Code(" ".join(words), LOOSE)


@prints(core.ClosureValue)
def _closure(site: Site, closure: core.ClosureValue, known: bool) -> Code:
    """Only the types that the user wrote are printed, since a written reference makes a closure more general."""
    *params, result = (closure.written or closure.type.args[0]).args
    written = _syntax_of(site, closure) if closure.written else None
    patterns, prologue = [], []
    for position, (pattern, subject) in enumerate(zip(closure.params, params, strict=True)):
        text, statements = irrefutable(site, pattern, subject, position)
        patterns.append(
            f"{text}: {in_closure_signature(site, subject)}" if written and written.params[position].ty else text
        )
        prologue += statements
    head = f"{'move ' * closure.is_move}|{', '.join(patterns)}|"
    has_result = written is not None and written.result is not None and not result.flags & ty.HAS_OPAQUE
    outside, site.result_is_known = site.result_is_known, has_result and site.is_nameable(site.concrete(result))
    if has_result or prologue:
        head += f" -> {'!' if result is ty.NEVER else in_closure_signature(site, result)}" if has_result else ""
        text = body(site, head, closure.body, site.result_is_known, prologue)
    else:
        text = f"{head} {expression(site, closure.body).text}"
    site.result_is_known = outside
    return Code(text, LOOSE)


def _syntax_of(site: Site, closure: core.ClosureValue) -> tree.Closure:
    if not site.closure_syntax:
        root = site.syntax.body if isinstance(site.syntax, tree.Function) else site.syntax
        site.closure_syntax = [node for node, _ in with_parents(root) if isinstance(node, tree.Closure)]
    # The closure's span takes in any brackets around it.
    inside = (node for node in site.closure_syntax if node.span[0] >= closure.span[0])
    return min(inside, key=lambda node: node.span[0])
