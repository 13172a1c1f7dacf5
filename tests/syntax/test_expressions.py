import pytest

from tests.syntax.parsing import body, expression, shape

GROUPINGS = {
    "a + b * c - d": "(- (+ a (* b c)) d)",
    "a || b && c == d | e ^ f & g << h": "(|| a (&& b (== c (| d (^ e (& f (<< g h)))))))",
    "a >> b >= c": "(>= (>> a b) c)",
    "a & &b": "(& a (Borrow b))",
    "&&mut a": "(Borrow (Borrow mutable a))",
    "a = b >>= c": "(Assign a (Assign >> b c))",
    "-a.b()?": "(Unary - (Try (MethodCall a b)))",
    "-a as u8 as char": "(Cast (Cast (Unary - a) u8) char)",
    "n as u8 | 1": "(| (Cast n u8) 1)",
    "a as u8 + b": "(+ (Cast a u8) b)",
    "a..b + 1": "(Range a (+ b 1))",
    "..=a": "(Range a inclusive)",
    "1..": "(Range 1)",
    "t.0.1": "(FieldAccess (FieldAccess t 0) 1)",
    "1.max(2)": "(MethodCall 1 max 2)",
    "(a.f)()": "(Call (Paren (FieldAccess a f)))",
    "(a,)": "(TupleExpr a)",
    "a[0][..]": "(Index (Index a 0) (Range))",
    "[a; 2]": "(Repeat a 2)",
    "f::<Vec<Vec<u8>>>(a)": "(Call f<Vec<Vec<u8>>> a)",
    "<T as Tr>::f": "(Path f T Tr)",
    "S { a, 0: b, ..c }": "(StructExpr S (FieldInit a a) (FieldInit 0 b) c)",
    "|| a | b": "(Closure (| a b))",
    "move |a: u8, _| -> u8 { a }": "(Closure (ClosureParam a u8) (ClosureParam (WildPattern)) u8 (Block a) is_move)",
    "if a == S { b } else if c {}": "(If (== a S) (Block b) (If c (Block)))",
    "while let A = b {}": "(While (LetCondition A b) (Block))",
    "for i in 0.. {}": "(For i (Range 0) (Block))",
    "'l: loop { break 'l a }": "(Loop (Block (Break 'l a)) 'l)",
    "'l: { continue 'l }": "(Block (Continue 'l) 'l)",
    "return a + b": "(Return (+ a b))",
    "unsafe { a }": "(Block a is_unsafe)",
    "match a { b if c => {} _ => d }": "(Match a (Arm b c (Block)) (Arm (WildPattern) d))",
    "r#match": "match",
    "vec![a, b,]": "(ArrayExpr a b is_vec)",
    "become a + b": "(Become (+ a b))",
    "a as enum": "(AsEnum a)",
    "a as enum.0": "(AsEnum a 0)",
    "a as enum(A, B).1": "(AsEnum a (EnumType A B) 1)",
    "a as (A | B)": "(Cast a (UnionType A B))",
    "try!(a)": "(Try a)",
    "match v: A | B {}": "(Match v (UnionType A B))",
}

LITERALS = {
    "1_000u16": ("int", 1000, "u16"),
    "0xffu8": ("int", 255, "u8"),
    "0x1f32": ("int", 0x1F32, ""),
    "0o17": ("int", 15, ""),
    "0b1_01": ("int", 5, ""),
    "1f32": ("float", 1.0, "f32"),
    "2.": ("float", 2.0, ""),
    "1.5e-3_f64": ("float", 0.0015, "f64"),
    "b'\\n'": ("byte", 10, ""),
    "'\\''": ("char", "'", ""),
    "'\\u{1F980}'": ("char", "\U0001f980", ""),
    '"a\\\n    b\\x41"': ("str", "abA", ""),
    'r##"a"#\\n"##': ("str", 'a"#\\n', ""),
    'b"\\xff"': ("bytes", b"\xff", ""),
    'concat!("a", 1, -2.50, true)': ("str", "a1-2.50true", ""),
    "stringify!(a +\n b)": ("str", "a + b", ""),
}


@pytest.mark.parametrize("text", GROUPINGS)
def test_grouping(text):
    assert shape(expression(text)) == GROUPINGS[text]


@pytest.mark.parametrize("text", LITERALS)
def test_literal_value(text):
    literal = expression(text)
    assert (literal.kind, literal.value, literal.suffix) == LITERALS[text]


@pytest.mark.parametrize(
    ("text", "statements", "tail"),
    [
        ("{ a } - b", 1, "(Unary - b)"),
        ("if a {} *b", 1, "(Unary * b)"),
        ("match a {}.b() + c", 0, "(+ (MethodCall (Match a) b) c)"),
        ("; ; /* a /* b */ c */ union", 0, "union"),
        ("fn g() {} #[allow(unused)] let a; a", 1, "a"),
        ("let A = b else { return }; (c, _) = d", 1, "(Assign (TupleExpr c (Underscore)) d)"),
    ],
)
def test_where_a_statement_ends(text, statements, tail):
    block = body(text)
    assert (len(block.statements), shape(block.tail)) == (statements, tail)


def test_format_string_holes():
    written = expression('println!("{{{0:*>+#08.2x?} {name:w$} {:.*}", 1, 2, w = 3)').format
    brace, first, _, second, _, third, end = written.pieces
    assert (brace, end, shape(written.args)) == ("{", "\n", "1 2 3 name")
    assert shape(first) == "(Hole 0 x? * > + alternate zero 8 2)"
    assert (second.argument, second.width.index) == (3, 2)
    assert (third.argument, third.precision.index) == (1, 0)


def test_panicking_macros_carry_their_message():
    assert expression("todo!()").format.pieces == ("not yet implemented",)
    assert expression('unimplemented!("later")').format.pieces == ("not implemented: later",)
    assert expression("assert!(a  <  b)").text == "a < b"
