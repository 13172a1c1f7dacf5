"""Blocks and statements."""

from semantics.syntax import tree
from semantics.syntax.cursor import Cursor
from semantics.syntax.grammar import attributes, control, expressions, items, macros, paths, patterns, recovery, types
from semantics.syntax.lexer import END, NAME, SyntaxFailure

_STATEMENTS = (tree.Let, tree.ExprStatement)
_COMPOUND_ASSIGNMENTS = frozenset(("+=", "-=", "*=", "/=", "%=", "^=", "&=", "|=", "<<="))
_ENDS = (";", ",", "}")


def block(p: Cursor) -> tree.Block:
    depth = p.depth
    start = p.expect("{", "put the body in braces")
    if p.kind == "#":
        attributes.inner(p)
    statements: list[tree.Statement] = []
    declared: list[tree.Item] = []
    tail: tree.Expr | None = None
    kept = None
    while (kind := p.kind) != "}":
        first = p.index
        try:
            if kind == "let":
                statements.append(_let(p))
            elif kind == ";":
                p.advance()
            elif kind in items.POSSIBLE_STARTS and items.at_item(p):
                _declare(p, declared)
            elif node := attributes.configured(p, _let_or_expression) if kind == "#" else _let_or_expression(p):
                if isinstance(node, _STATEMENTS):
                    statements.append(node)
                else:
                    tail = node
        except SyntaxFailure as failure:
            recovery.skip_line(p, failure, first, depth, ";")
            kept = kept or (len(statements), len(declared))
    if kept:  # The rest has been read only for its syntax errors, as its names may be missing.
        statements, declared, tail = statements[: kept[0]], declared[: kept[1]], tree.Invalid(p.span)
    last = statements[-1] if statements and not (tail or declared) else None
    if isinstance(last, tree.ExprStatement) and not last.has_semicolon and p.kinds[p.index - 1] != ";":
        tail = last.expr  # What came after it was configured away.
        statements.pop()
    result = tree.Block(tuple(statements), tail, (start, p.ends[p.index]), tuple(declared))
    p.advance()
    if declared:
        p.item_blocks.append(result)
    return result


def _declare(p: Cursor, declared: list[tree.Item]) -> None:
    p.descend()
    if item := items.item(p):
        declared.append(item)
    p.depth -= 1


def _let_or_expression(p: Cursor) -> tree.Statement | tree.Expr:
    if p.kind == "let":
        return _let(p)
    if p.kind == "...":
        raise SyntaxFailure("`...` is a placeholder, not Rust", p.span, help="use `todo!()` for code that is left out")
    if (p.kind == "mut" or (p.kind is NAME and p.texts[p.index] in ("var", "auto"))) and p.peek() is NAME:
        p.recover(SyntaxFailure("invalid variable declaration", p.span, help="start it with `let`"))
        p.jump(p.index - (p.kind == "mut"))
        return _let(p)
    expr, is_complete = leading_expression(p)
    if p.kind == "}":
        return expr
    has_semicolon = p.kind == ";" or not is_complete
    if has_semicolon:
        semicolon(p)
    return tree.ExprStatement(expr, has_semicolon, p.since(expr.span[0]))


def leading_expression(p: Cursor) -> tuple[tree.Expr, bool]:
    """An expression that starts a statement or is an arm's body, and whether its own brace ends it."""
    if p.kind in control.BLOCK_LIKE_STARTS:
        p.descend()
        expr = control.block_like(p)
        p.depth -= 1
        if p.kind not in (".", "?"):
            return expr, True
        return expressions.continue_operators(p, expressions.continue_postfix(p, expr)), False
    index = p.index
    if p.kind is NAME and p.kinds[index + 1] == "!" and p.kinds[index + 2] == "(":
        p.descend()
        expr = macros.invocation(p, paths.next_lone_name(p))
        if p.kind not in _ENDS:
            expr = expressions.continue_postfix(p, expr)
        p.depth -= 1
        return expr if p.kind in _ENDS else expressions.continue_operators(p, expr), False
    while p.kinds[index] in (NAME, "::"):
        index += 1
    is_braced_macro = index > p.index and p.kinds[index] == "!" and p.kinds[index + 1] == "{"
    if is_braced_macro and p.kinds[p.after_group(index + 1)] not in (".", "?"):
        return expressions.primary(p, structs=True), True
    return expressions.expression(p), False


def semicolon(p: Cursor) -> None:
    """Take a semicolon. One that is missing at the end of a line is reported there, and parsing goes on."""
    if p.kind == ";":
        p.index = index = p.index + 1
        p.kind = p.kinds[index]
        return
    failure = p.unexpected("`;`", "add `;` here")
    could_follow = p.kind in expressions.EXPRESSION_STARTS or p.kind in ("}", END) or items.at_item(p)
    if not (could_follow and (p.starts_line() or p.kind is END)):
        raise failure
    end = p.ends[p.index - 1]
    p.report(failure.diagnostic.message, (end, end), help=failure.diagnostic.help)


def _let(p: Cursor) -> tree.Let:
    start = p.advance()
    if p.kind == "let":
        p.slip("a pattern", "remove the second `let`")
    pattern = patterns.annotated_pattern(p, "`let` bindings")
    ty = types.any_type(p) if p.eat(":") else None
    if p.kind in _COMPOUND_ASSIGNMENTS:
        p.slip("`=`", "a new variable has no value to operate on")
        value: tree.Expr | None = expressions.expression(p)
    else:
        value = expressions.expression(p) if p.eat("=") else None
    otherwise = None
    if value and p.kind == "else":
        _check_let_else_value(p, value)
        p.advance()
        otherwise = block(p)
    semicolon(p)
    return tree.Let(pattern, ty, value, otherwise, p.since(start))


def _check_let_else_value(p: Cursor, value: tree.Expr) -> None:
    advice = "put the value in parentheses"
    if p.kinds[p.index - 1] == "}":
        brace = (value.span[1] - 1, value.span[1])
        p.report("right curly brace `}` before `else` in a `let...else` statement not allowed", brace, help=advice)
    elif isinstance(value, tree.Binary) and value.op in ("&&", "||"):
        p.report(f"a `{value.op}` expression cannot be directly assigned in `let...else`", value.span, help=advice)
