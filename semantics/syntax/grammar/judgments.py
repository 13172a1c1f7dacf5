"""Judgments, and the `prove` and `refute` items that state them."""

from typing import Literal

from semantics.syntax import tree
from semantics.syntax.cursor import Cursor
from semantics.syntax.grammar import expressions, generics, patterns, statements, types
from semantics.syntax.lexer import END, LIFETIME, NAME, SyntaxFailure

_QUANTIFIERS: dict[str, Literal["for", "exists", "generic"]] = {"for": "for", "exists": "exists", "generic": "generic"}
_FORMS = (
    "a judgment is `S == T`, `S != T`, `S ~> T`, `S: Trait`, `exhaustive(S; ..)`, `useful(S; ..)` or `x: S |- e : T`"
)
_SLIPS = {
    "=": "write `==` for equality",
    "->": "write `~>` for a conversion, and `=>` for an implication",
    "<=": "write `~>` for a conversion",
    "&": "write `and`",
}


def at_claim_item(p: Cursor) -> bool:
    is_macro = p.peek() == "!" and p.peek(2) in ("(", "[", "{")
    return (p.at_word("prove") or p.at_word("refute")) and not is_macro


def claim_item(p: Cursor, may_end_input: bool) -> tree.Claim:
    expects: Literal["prove", "refute"] = "prove" if p.at_word("prove") else "refute"
    p.advance()
    stated = _claim(p, expects)
    if p.kind != ";" and p.kind is not END and not p.starts_line():
        raise _leftover(p)
    if not (may_end_input and p.kind is END):
        statements.semicolon(p)
    return stated


def bare_claim(p: Cursor) -> tree.Claim:
    stated = _claim(p, None)
    if not p.eat(";") and p.kind is not END:
        raise _leftover(p)
    return stated


def _leftover(p: Cursor) -> SyntaxFailure:
    return p.unexpected("the end of the judgment", _SLIPS.get(p.kind, "join judgments with `and`, `or` or `=>`"))


def _claim(p: Cursor, expects: Literal["prove", "refute"] | None) -> tree.Claim:
    first, start = p.index, p.start
    p.in_judgment = True
    quantifier = _QUANTIFIERS[p.text] if _at_quantifier(p) else None
    params = tree.Generics((), (), (start, start))
    if quantifier:
        p.advance()
        params = generics.parameters(p, any_order=True)
    body = _implication(p)
    p.in_judgment = False
    names = dict.fromkeys(p.texts[index] for index in range(first, p.index) if p.kinds[index] is NAME)
    return tree.Claim(expects, quantifier, params, body, p.since(start), tuple(names))


def _at_quantifier(p: Cursor) -> bool:
    return p.text in _QUANTIFIERS and p.peek() == "<"


def _implication(p: Cursor) -> tree.Judgment:
    start = p.start
    p.descend()
    result = _chain(p, "or")
    if p.eat("=>"):
        result = tree.Connective("=>", result, _implication(p), p.since(start))
    p.depth -= 1
    return result


def _chain(p: Cursor, op: Literal["and", "or"]) -> tree.Judgment:
    def operand() -> tree.Judgment:
        return _chain(p, "and") if op == "or" else _negation(p)

    start = p.start
    result = operand()
    while p.at_word(op):
        p.advance()
        result = tree.Connective(op, result, operand(), p.since(start))
    return result


def _negation(p: Cursor) -> tree.Judgment:
    if not p.at_word("not"):
        return _atom(p)
    start = p.advance()
    p.descend()
    operand = _negation(p)
    p.depth -= 1
    return tree.NotJudgment(operand, p.since(start))


def _ends_atom(p: Cursor, index: int) -> bool:
    return p.kinds[index] in ("=>", ")", ";", END) or p.texts[index] in ("and", "or")


def _atom(p: Cursor) -> tree.Judgment:
    # No judgment ends with its first type, so parentheses that end an atom hold a judgment.
    if p.kind == "(" and _ends_atom(p, p.after_group(p.index)):
        p.advance()
        inner = _implication(p)
        p.expect(")", "join judgments with `and`, `or` or `=>`")
        return inner
    if _at_quantifier(p) and not (p.kind == "for" and p.peek(2) is LIFETIME and _binds_function_type(p)):
        advice = "put one quantifier first, with all the variables; it covers the rest"
        raise SyntaxFailure("a judgment has at most one quantifier, at its front", p.span, help=advice)
    if (p.at_word("exhaustive") or p.at_word("useful")) and p.peek() == "(":
        return _match_judgment(p)
    if _ends_atom(p, p.index):
        raise p.unexpected("a judgment", _FORMS)
    return _typing(p) if _has_turnstile(p) else _relation(p)


def _binds_function_type(p: Cursor) -> bool:
    index = p.index + 2
    while p.kinds[index] in (LIFETIME, ","):
        index += 1
    return p.kinds[index + 1] in ("fn", "unsafe")


def _has_turnstile(p: Cursor) -> bool:
    index = p.index
    while not _ends_atom(p, index):
        if p.kinds[index] == "|" and p.kinds[index + 1] == "-" and p.ends[index] == p.starts[index + 1]:
            return True
        index = p.after_group(index)
    return False


def _relation(p: Cursor) -> tree.Judgment:
    start = p.start
    if p.kind is LIFETIME:
        lifetime = generics.lifetime(p)
        p.expect(":", "an outlives judgment is written `'a: 'b`")
        required = _bounds(p)
        if not all(isinstance(bound, tree.Lifetime) for bound in required):
            raise SyntaxFailure("a lifetime can only outlive a lifetime", p.since(start), help="write `'a: 'b`")
        return tree.BoundJudgment(lifetime, required, p.since(start))
    left = types.any_type(p)
    if p.eat(":"):
        return tree.BoundJudgment(left, _bounds(p), p.since(start))
    if p.eat("~>"):
        return tree.ConvertsJudgment(left, types.any_type(p), _index(p), p.since(start))
    if p.kind not in ("==", "!="):
        raise p.unexpected("`==`, `!=`, `~>` or `:` after the type", _SLIPS.get(p.kind, _FORMS))
    negated = p.kind == "!="
    p.advance()
    return tree.EqualJudgment(left, types.any_type(p), negated, p.since(start))


def _bounds(p: Cursor) -> tuple[tree.Bound, ...]:
    required = () if _ends_atom(p, p.index) else generics.bounds(p)
    if not required:
        raise p.unexpected("a trait or a lifetime", "write `S: Trait`, or `x: S |- e : T` for an expression")
    return required


def _index(p: Cursor) -> int | None:
    if not p.at_word("at"):
        return None
    start = p.advance()
    index = types.variant_index(p)
    p.note_feature("at-index", p.since(start))
    return index


def _match_judgment(p: Cursor) -> tree.MatchJudgment:
    question: Literal["exhaustive", "useful"] = "useful" if p.at_word("useful") else "exhaustive"
    start = p.advance()
    p.advance()
    ty = types.any_type(p)
    if p.kind != ")":
        p.expect(";", f"write `{question}(Type; pattern, pattern)`")
    arms = p.separated(patterns.pattern, ")")
    if question == "useful" and not arms:
        raise SyntaxFailure("`useful` needs at least one pattern", p.since(start), help="it asks about the last one")
    return tree.MatchJudgment(question, ty, arms, p.since(start))


def _typing(p: Cursor) -> tree.TypingJudgment:
    start = p.start
    context = []
    while not p.at_turnstile():
        context.append(_assumption(p))
        if not p.at_turnstile():
            p.expect(",", "write the context as `x: S, y: T |-`")
    p.jump(p.index + 2)
    expr = expressions.expression(p)
    p.expect(":", "end the judgment with the expression's type, as in `|- e : T`")
    return tree.TypingJudgment(tuple(context), expr, types.any_type(p), p.since(start))


def _assumption(p: Cursor) -> tree.Assumption:
    start = p.start
    mutable = p.eat("mut")
    name = p.name("the name of a variable")
    p.expect(":", "write the context as `x: S, y: T |-`")
    return tree.Assumption(name, types.any_type(p), p.since(start), mutable)
