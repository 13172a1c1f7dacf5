"""Expressions that start with a keyword, a label or a bar: control flow and closures."""

from semantics.diagnostics import Unsupported
from semantics.syntax import tree
from semantics.syntax.cursor import Cursor
from semantics.syntax.grammar import attributes, expressions, generics, macros, patterns, recovery, statements, types
from semantics.syntax.lexer import CLOSERS, LIFETIME, SyntaxFailure

BLOCK_LIKE_STARTS = frozenset(("{", "if", "match", "while", "loop", "for", "unsafe", "const", LIFETIME))
"""How an expression starts that ends a statement or an arm with its closing brace."""
_OUTSIDE_THE_MODEL = {"async": "an `async` block or closure", "yield": "`yield`", "static": "a `static` closure"}


def keyword_expression(p: Cursor, structs: bool) -> tree.Expr:
    if p.kind in BLOCK_LIKE_STARTS:
        return block_like(p)
    start = p.start
    match p.kind:
        case "|" | "move":
            return _closure(p, structs)
        case "return":
            p.advance()
            return tree.Return(expressions.optional_expression(p, structs=True), p.since(start))
        case "break":
            p.advance()
            return tree.Break(_jump_label(p), expressions.optional_expression(p, structs), p.since(start))
        case "continue":
            p.advance()
            return tree.Continue(_jump_label(p), p.since(start))
        case "become":
            p.note_feature("become", p.since(p.advance()))
            return tree.Become(expressions.expression(p, structs), p.since(start))
        case "try" if p.peek() == "!" and p.peek(2) in CLOSERS:
            span = p.since(p.advance())
            p.note_feature("try-macro", span)
            return macros.invocation(p, tree.LonePath("try", span))
        case "try" if p.peek() == "{":
            raise Unsupported("a `try` block", p.span)
        case "async" | "yield" | "static":
            raise Unsupported(_OUTSIDE_THE_MODEL[p.kind], p.span)
        case "let":
            advice = "in Rust 2021 a `let` is a statement, or the whole condition of an `if` or `while`"
            raise SyntaxFailure("expected an expression, found a `let` statement", p.span, help=advice)
    raise p.unexpected("an expression", "write a value here, or `todo!()` to leave it out")


def _jump_label(p: Cursor) -> tree.Lifetime | None:
    return generics.lifetime(p) if p.kind is LIFETIME and p.peek() != ":" else None


def block_like(p: Cursor) -> tree.Expr:
    if p.kind == "{":
        return statements.block(p)
    if p.kind == "if":
        return _if(p)
    if p.kind == "match":
        return _match(p)
    start = p.start
    if p.kind in ("unsafe", "const"):
        keyword = p.kind
        p.advance()
        block = statements.block(p)
        block.span, block.is_unsafe, block.is_const = p.since(start), keyword == "unsafe", keyword == "const"
        return block
    return _labelled(p, _label(p) if p.kind is LIFETIME else None, start)


def _label(p: Cursor) -> tree.Lifetime:
    label = generics.lifetime(p)
    if label.name in ("'static", "'_"):
        p.report(f"invalid label name `{label.name}`", label.span, help="choose another name")
    p.expect(":", f"a label is followed by `:`; a character is written `{label.name}'`")
    return label


def _labelled(p: Cursor, label: tree.Lifetime | None, start: int) -> tree.Expr:
    if p.eat("loop"):
        return tree.Loop(statements.block(p), label, p.since(start))
    if p.eat("while"):
        return tree.While(_condition(p), statements.block(p), label, p.since(start))
    if p.eat("for"):
        if p.kind == "<" and p.peek() in (LIFETIME, ">"):
            raise Unsupported("a `for<..>` binder on a closure", p.span)
        pattern = patterns.pattern(p)
        if not p.eat("in"):
            p.recover(p.unexpected("`in`", "a loop is written `for pattern in iterable { .. }`"))
            p.jump(p.index + (p.kind == "=" or p.at_word("of")))
        return tree.For(pattern, expressions.expression(p, structs=False), statements.block(p), label, p.since(start))
    block = statements.block(p)
    block.span, block.label = p.since(start), label
    return block


def _condition(p: Cursor) -> tree.Expr:
    if p.kind != "let":
        return expressions.expression(p, structs=False)
    start = p.advance()
    pattern = patterns.pattern(p)
    p.expect("=")
    value = expressions.expression(p, structs=False)
    if isinstance(value, tree.Binary) and value.op in ("&&", "||"):
        advice = "nest two conditions, or put the value in parentheses"
        p.report("let chains are only allowed in Rust 2024 or later", p.since(start), help=advice)
        value = tree.Invalid(value.span)
    return tree.LetCondition(pattern, value, p.since(start))


def _if(p: Cursor) -> tree.If:
    """A chain of `else if`s is read in a loop, so that its length does not count as nesting."""
    links = []
    last: tree.Block | None = None
    while True:
        start = p.advance()
        condition = _condition(p)
        if p.kind != "{" and isinstance(condition, tree.Block):
            raise SyntaxFailure("this `if` is missing a condition", (start, start + 2), help="add one before the `{`")
        links.append((start, condition, statements.block(p)))
        if not p.eat("else"):
            break
        if p.kind != "if":
            last = statements.block(p)
            break
    start, condition, then = links.pop()
    result = tree.If(condition, then, last, p.since(start))
    for start, condition, then in reversed(links):
        result = tree.If(condition, then, result, p.since(start))
    return result


def _match(p: Cursor) -> tree.Match:
    start = p.advance()
    scrutinee = expressions.expression(p, structs=False)
    ty = None
    if p.kind == ":":
        p.advance()
        ty = types.any_type(p)
        p.note_feature("scrutinee-type", ty.span)
    p.expect("{")
    if p.kind == "#":
        attributes.inner(p)
    arms: list[tree.Arm] = []
    depth, kept = p.depth, None
    while p.kind != "}":
        first = p.index
        try:
            if arm := attributes.configured(p, _arm) if p.kind == "#" else _arm(p):
                arms.append(arm)
        except SyntaxFailure as failure:
            recovery.skip_line(p, failure, first, depth, ",")
            kept = len(arms) if kept is None else kept
    if kept is not None:
        arms[kept:] = [tree.Arm(tree.WildPattern(p.span), None, tree.Invalid(p.span), p.span)]
    p.advance()
    return tree.Match(scrutinee, tuple(arms), p.since(start), ty)


def guard(p: Cursor) -> tree.Expr | None:
    if not p.eat("if"):
        return None
    index = p.index
    while p.kinds[index] not in ("=>", ")", "]", "}"):
        if p.kinds[index] == "let" and p.kinds[index - 1] == ("if" if index == p.index else "&"):
            raise Unsupported("an `if let` guard", p.span)
        index = p.after_group(index)
    return expressions.expression(p)


def _arm(p: Cursor) -> tree.Arm:
    start = p.starts[p.index]
    pattern = patterns.pattern(p)
    condition = guard(p) if p.kind == "if" else None
    p.expect("=>", "an arm is written `pattern => value,`")
    body, is_complete = statements.leading_expression(p)
    index = p.index
    arm = tree.Arm(pattern, condition, body, (start, p.ends[index - 1]))
    if p.kind == ",":
        p.index, p.kind = index + 1, p.kinds[index + 1]
    elif p.kind == ";":
        p.report("a match arm ends with a comma, not a semicolon", p.span, help="write `,`, or put the body in braces")
        p.advance()
    elif not is_complete and p.kind != "}":
        failure = p.unexpected("`,` or `}`", "end the arm before it with a comma")
        if not p.starts_line():
            raise failure
        p.report(failure.diagnostic.message, (arm.span[1], arm.span[1]), help=failure.diagnostic.help)
    return arm


def _closure(p: Cursor, structs: bool) -> tree.Closure:
    start = p.start
    is_move = p.eat("move")
    p.expect("|", "a closure's parameters stand between bars")
    params = attributes.configured_list(p, _closure_parameter, "|")
    result = types.any_type(p) if p.eat("->") else None
    body = statements.block(p) if result else expressions.expression(p, structs)
    return tree.Closure(params, result, body, is_move, p.since(start))


def _closure_parameter(p: Cursor) -> tree.ClosureParam:
    start = p.start
    pattern = patterns.annotated_pattern(p)
    return tree.ClosureParam(pattern, types.closure_parameter_type(p) if p.eat(":") else None, p.since(start))
