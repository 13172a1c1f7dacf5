"""Operators by precedence climbing, and the expressions that they join.

`structs` is false where a `{` would open a block, as after `if`.
"""

from semantics.diagnostics import Unsupported
from semantics.syntax import tree
from semantics.syntax.cursor import Cursor
from semantics.syntax.grammar import attributes, control, macros, paths, recovery, statements, types
from semantics.syntax.lexer import CLOSERS, LIFETIME, NAME, NUMBER, QUOTED, SyntaxFailure
from semantics.syntax.literals import number_literal, quoted_literal

_LEVELS = (
    "= += -= *= /= %= ^= &= |= <<= >>=",
    ".. ..= ...",
    "||",
    "&&",
    "== != < > <= >=",
    "|",
    "^",
    "&",
    "<< >>",
    "+ -",
    "* / %",
    "as",
)
_PRECEDENCE = {op: level for level, ops in enumerate(_LEVELS) for op in ops.split()}
_ASSIGNMENT, _RANGE, _COMPARISON, _CAST = (_PRECEDENCE[op] for op in ("=", "..", "==", "as"))
_JOINABLE = frozenset("<>&|")
_POSTFIX_STARTS = frozenset(".?([")
_CONTINUES_NAME = _POSTFIX_STARTS | {"::", "!", "{"}
_PREFIXES = frozenset("&-!*#")
_STARTS = "( [ { - ! * & | .. ..= # _ :: < self Self super crate true false "
_KEYWORD_STARTS = "if match while loop for unsafe const move break continue return become let async static try yield"
EXPRESSION_STARTS = frozenset((NAME, NUMBER, QUOTED, LIFETIME, *(_STARTS + _KEYWORD_STARTS).split()))


def expression(p: Cursor, structs: bool = True, level: int = _ASSIGNMENT) -> tree.Expr:
    """An expression whose outermost operators are of this level or tighter."""
    kind, index = p.kind, p.index
    following = p.kinds[index + 1]
    left: tree.Expr
    # Most operands are one token.
    if kind is NAME and (following not in _CONTINUES_NAME or (following == "{" and not (structs or _has_field(p, 1)))):
        p.index, p.kind = index + 1, following
        span = p.starts[index], p.ends[index]
        left = tree.PathExpr(tree.LonePath(p.texts[index], span), span)
    elif kind in paths.LITERAL_STARTS and following not in _POSTFIX_STARTS:
        left = _literal_expression(p)
    elif kind in ("..", "..="):
        return _range(p, None, structs)
    else:
        left = _unary(p, structs)
    return continue_operators(p, left, level, structs) if p.kind in _PRECEDENCE else left


def optional_expression(p: Cursor, structs: bool, level: int = _ASSIGNMENT) -> tree.Expr | None:
    is_next = p.kind in EXPRESSION_STARTS and (structs or p.kind != "{")
    return expression(p, structs, level) if is_next else None


def _list(p: Cursor, closer: str) -> tuple[tree.Expr, ...]:
    return attributes.configured_list(p, expression, closer)


def continue_operators(p: Cursor, left: tree.Expr, lowest: int = _ASSIGNMENT, structs: bool = True) -> tree.Expr:
    while p.kind in _PRECEDENCE:
        op, width = _joined_operator(p) if p.kind in _JOINABLE else (p.kind, 1)
        level = _PRECEDENCE[op]
        if level < lowest:
            break
        if level == _CAST:
            left = _cast(p, left)
            continue
        if level == _RANGE:
            return _range(p, left, structs)
        start = p.starts[p.index]
        p.jump(p.index + width)
        op_span = (start, p.ends[p.index - 1])
        if op == "<" and p.kind == "-" and p.touches_next(-1):
            p.report("unexpected token: `<-`", op_span, help="to compare with a negative value, write `< -`")
        if p.kind in ("=", ">") and op + p.kind in ("===", "!==", "<>", "<=>") and p.touches_next(-1):
            p.slip("an expression", "the comparisons are `==`, `!=`, `<`, `<=`, `>` and `>=`")
        if level == _ASSIGNMENT:
            value = _nested(p, level, structs)
            left = tree.Assign(op[:-1] or None, left, value, (left.span[0], value.span[1]), op_span)
            continue
        if level == _COMPARISON and isinstance(left, tree.Binary) and _PRECEDENCE[left.op] == level:
            advice = "write `::<..>` for type arguments" if left.op + op == "<>" else "join two comparisons with `&&`"
            failure = SyntaxFailure("comparison operators cannot be chained", left.op_span, help=advice)
            if p.kind not in EXPRESSION_STARTS:
                raise failure
            p.recover(failure)
            left = tree.Invalid((left.span[0], expression(p, structs, level + 1).span[1]))
            continue
        right = expression(p, structs, level + 1)
        left = tree.Binary(op, left, right, (left.span[0], right.span[1]), op_span)
    return left


def _joined_operator(p: Cursor) -> tuple[str, int]:
    """The operator that starts with `<`, `>`, `&` or `|`, and its number of tokens."""
    op, width = p.kind, 1
    while p.touches_next(width - 1) and op + p.peek(width) in _PRECEDENCE:
        op += p.peek(width)
        width += 1
    return op, width


def _nested(p: Cursor, level: int, structs: bool) -> tree.Expr:
    p.descend()
    inner = expression(p, structs, level)
    p.depth -= 1
    return inner


def _range(p: Cursor, low: tree.Expr | None, structs: bool) -> tree.Range:
    mark, mark_span = p.kind, p.span
    p.advance()
    p.descend()
    high = optional_expression(p, structs, _RANGE + 1)
    p.depth -= 1
    if mark == "...":
        p.report("unexpected token: `...`", mark_span, help="use `..` or `..=` for a range, and `todo!()` for a gap")
        mark = "..=" if high else ".."
    elif mark == "..=" and not high:
        p.report("inclusive range with no end", mark_span, "E0586", "use `..` instead")
        mark = ".."
    return tree.Range(low, high, mark != "..", p.since((low.span if low else mark_span)[0]))


def _cast(p: Cursor, operand: tree.Expr) -> tree.Expr:
    start = operand.span[0]
    keyword = p.advance()
    ty = None
    if p.kind != "enum" or p.peek() in ("(", "impl"):
        is_anonymous_enum = p.kind == "enum"
        ty = types.tight_type(p)
        if not (is_anonymous_enum and isinstance(ty, tree.EnumType)):
            if p.kind in (".", "?", "["):
                advice = "put the cast in parentheses"
                p.recover(SyntaxFailure(f"a cast cannot be followed by `{p.kind}`", p.since(start), help=advice))
                return continue_postfix(p, tree.Cast(operand, ty, p.since(start)))
            return tree.Cast(operand, ty, p.since(start))
    else:
        p.advance()
        p.note_feature("as-enum", p.since(keyword))
    index = types.variant_index(p) if p.eat(".") else None
    return tree.AsEnum(operand, ty, index, p.since(start))


def _unary(p: Cursor, structs: bool) -> tree.Expr:
    p.descend()
    if p.kind in _PREFIXES:
        result = _prefixed(p, structs)
    else:
        result = primary(p, structs)
        if p.kind in _POSTFIX_STARTS:
            result = continue_postfix(p, result)
    p.depth -= 1
    return result


def _prefixed(p: Cursor, structs: bool) -> tree.Expr:
    kind = p.kind
    if kind == "#":
        advice = "attributes go on statements, and on the elements of a list"
        p.report("attributes on expressions are experimental", p.span, "E0658", advice)
        attributes.outer(p)
        return _unary(p, structs)
    start = p.advance()
    if kind != "&":
        return tree.Unary(kind, _prefix_operand(p, structs), p.since(start))
    if p.at_word("raw") and p.peek() in ("const", "mut"):
        raise Unsupported("a raw borrow", p.span)
    return tree.Borrow(p.eat("mut"), _prefix_operand(p, structs), p.since(start))


def _prefix_operand(p: Cursor, structs: bool) -> tree.Expr:
    return _range(p, None, structs) if p.kind in ("..", "..=") else _unary(p, structs)


def continue_postfix(p: Cursor, base: tree.Expr) -> tree.Expr:
    start = base.span[0]
    while (kind := p.kind) in _POSTFIX_STARTS:
        p.advance()
        if kind == ".":
            base = _member_access(p, base)
        elif kind == "(":
            opener, depth = p.index - 1, p.depth
            try:
                base = tree.Call(base, _list(p, ")"), p.since(start))
            except SyntaxFailure as failure:
                base = recovery.skip_group(p, failure, opener, depth)
        elif kind == "?":
            base = tree.Try(base, p.since(start))
        else:
            index = expression(p)
            p.expect("]")
            base = tree.Index(base, index, p.since(start))
    return base


def _member_access(p: Cursor, base: tree.Expr) -> tree.Expr:
    start, name_span = base.span[0], p.span
    if p.kind is NUMBER:
        ends_in_dot = p.text.endswith(".")
        for number in p.text.removesuffix(".").split("."):  # After a space, `0.1` is one token.
            if not number.isdigit():
                raise p.unexpected("the number of a field", "a tuple's fields are `.0`, `.1` and so on")
            base = tree.FieldAccess(base, number, (start, name_span[1]), name_span)
        p.advance()
        return _member_access(p, base) if ends_in_dot else base
    if p.kind in ("await", "match", "use", "yield"):
        raise Unsupported(f"`.{p.kind}`", name_span)
    name = p.name("a field or method")
    args = paths.turbofish(p) if p.eat("::") else None
    if p.eat("("):
        return tree.MethodCall(base, name, args, _list(p, ")"), p.since(start), name_span)
    if args:
        p.report("field expressions cannot have generic arguments", args.span, help="add `()` to call a method")
    return tree.FieldAccess(base, name, p.since(start), name_span)


def literal(p: Cursor) -> tree.Literal:
    """A literal where no other expression may stand."""
    if p.kind not in paths.LITERAL_STARTS:
        raise p.unexpected("a literal", "put any other constant expression in braces")
    found = _literal_expression(p)
    if isinstance(found, tree.Literal):
        return found
    p.has_gaps = True
    return tree.Literal("str", "", "", found.span)


def _literal_expression(p: Cursor) -> tree.Literal | tree.Invalid:
    kind, index = p.kind, p.index
    p.index, p.kind = index + 1, p.kinds[index + 1]
    text, span = p.texts[index], (p.starts[index], p.ends[index])
    try:
        if kind is NUMBER:
            return number_literal(text, span)
        return quoted_literal(text, span) if kind is QUOTED else tree.Literal("bool", kind == "true", "", span)
    except SyntaxFailure as failure:
        if not (p.disabled and "suffix" in failure.diagnostic.message):  # Any suffix is a token, if not a literal.
            p.recover(failure)
        return tree.Invalid(span)


def primary(p: Cursor, structs: bool) -> tree.Expr:
    kind = p.kind
    if kind in paths.PATH_STARTS:
        is_lone = kind is NAME and p.kinds[p.index + 1] != "::"
        path = paths.next_lone_name(p) if is_lone else paths.path(p, False)
        if p.kind == "!" and p.kinds[p.index + 1] in CLOSERS:
            return macros.invocation(p, path)
        if p.kind == "{" and (structs or _is_surely_struct(p, path)):
            return _struct(p, path)
        return tree.PathExpr(path, path.span)
    if kind in paths.LITERAL_STARTS:
        return _literal_expression(p)
    if kind == "{":
        return statements.block(p)
    if kind == "(":
        opener, depth, start = p.index, p.depth, p.advance()
        try:
            elements = _list(p, ")")
        except SyntaxFailure as failure:
            return recovery.skip_group(p, failure, opener, depth)
        if len(elements) == 1 and not p.had_trailing_comma():
            return tree.Paren(elements[0], p.since(start))
        return tree.TupleExpr(elements, p.since(start))
    if kind == "[":
        return array(p, p.advance(), "]", is_vec=False)
    if kind == "_":
        return tree.Underscore(p.since(p.advance()))
    if kind in ("~", "+", ".") and p.peek() in ((NUMBER,) if kind != "~" else EXPRESSION_STARTS):
        start = p.start
        p.slip("an expression", "write `!` to invert bits, and start a number with a digit")
        return tree.Invalid((start, _unary(p, structs).span[1]))
    return control.keyword_expression(p, structs)


def array(p: Cursor, start: int, closer: str, is_vec: bool) -> tree.Expr:
    """What follows the opening bracket of an array or a `vec!`."""
    if p.eat(closer):
        return tree.ArrayExpr((), p.since(start), is_vec)
    if p.kind == "#":
        return tree.ArrayExpr(_list(p, closer), p.since(start), is_vec)
    first = expression(p)
    if p.eat(";"):
        count = expression(p)
        p.expect(closer)
        return tree.Repeat(first, count, p.since(start), is_vec)
    if p.kind != closer:
        p.expect(",", "put a comma between the elements")
    return tree.ArrayExpr((first, *_list(p, closer)), p.since(start), is_vec)


def _has_field(p: Cursor, ahead: int) -> bool:
    """Whether the brace so far ahead is followed by `name: value,`, as that of no block is."""
    index = p.index + ahead
    return p.kinds[index + 2] == ":" and p.kinds[index + 1] is NAME and p.kinds[index + 4] in (",", "}")


def _is_surely_struct(p: Cursor, path: tree.Path) -> bool:
    if _has_field(p, 0) and p.kinds[p.after_group(p.index)] in ("{", ".", "=="):
        p.report("struct literals are not allowed here", path.span, help="put it in parentheses")
        return True
    return False


def _struct(p: Cursor, path: tree.Path) -> tree.StructExpr | tree.Invalid:
    opener, depth, is_broken = p.index, p.depth, False
    p.advance()
    fields = []
    while p.kind not in ("}", ".."):
        first = p.index
        try:
            if field := attributes.configured(p, _field):
                fields.append(field)
            if p.kind != "}":
                p.expect(",", "put a comma between the fields")
        except SyntaxFailure as failure:
            recovery.skip_element(p, failure, first, depth)
            p.eat(",")
            is_broken = True
    has_dots = p.eat("..")
    base = expression(p) if has_dots and p.kind != "}" else None
    if base and p.kind == ",":
        p.report("cannot use a comma after the base struct", base.span, help="remove the comma")
        p.jump(p.after_group(opener) - 1)
    p.expect("}", "the base struct must be last")
    if is_broken:
        return tree.Invalid(p.since(path.span[0]))
    return tree.StructExpr(path, tuple(fields), base, p.since(path.span[0]), has_dots and not base)


def _field(p: Cursor) -> tree.FieldInit:
    span = p.span
    if p.kind in (NAME, NUMBER) and p.peek() == ":":
        name = p.text
        p.jump(p.index + 2)
        return tree.FieldInit(name, expression(p), p.since(span[0]))
    if p.kind is not NAME:
        raise p.unexpected("the name of a field", "write `name: value`, or `..` for the other fields")
    name = p.name()
    return tree.FieldInit(name, tree.PathExpr(tree.LonePath(name, span), span), span)
