"""Inputs of any size, for the speed table."""

from collections.abc import Callable

_MODULE = """\
#[derive(Debug, Clone, PartialEq)]
enum Shape{n} {{ Dot, Line(u32), Area {{ w: u32, h: u32 }} }}
trait Measure{n} {{
    fn size(&self) -> u32;
    fn double(&self) -> u32 {{ self.size() * 2 }}
}}
impl Measure{n} for Shape{n} {{
    fn size(&self) -> u32 {{
        match self {{
            Shape{n}::Dot => 0,
            Shape{n}::Line(length) => *length,
            Shape{n}::Area {{ w, h }} => w * h,
        }}
    }}
}}
fn total{n}<T: Measure{n}>(items: &[T]) -> u32 {{
    let mut sum = 0;
    for item in items {{ sum += item.double(); }}
    sum
}}
fn parse{n}(text: &str) -> Result<Shape{n}, std::num::ParseIntError> {{
    let length: u32 = text.parse()?;
    Ok(if length == 0 {{ Shape{n}::Dot }} else {{ Shape{n}::Line(length) }})
}}
fn show{n}() {{
    let shapes = vec![parse{n}("3").unwrap(), Shape{n}::Area {{ w: 2, h: 5 }}];
    let large = shapes.iter().filter(|shape| shape.size() > 4).count();
    println!("{{}} {{large}} {{:?}}", total{n}(&shapes), shapes[0]);
}}
"""


def lines(count: int) -> str:
    """Ordinary Rust: enums, traits, generics, matches, `?`, closures and formatting, 30 lines at a time."""
    numbers = range(max(1, count // 30))
    calls = "".join(f"    show{n}();\n" for n in numbers)
    return "".join(_MODULE.format(n=n) for n in numbers) + f"fn main() {{\n{calls}}}\n"


_PLAIN_MODULE = """\
enum Step{n} {{ Stay, Up(u32), Down(u32) }}
struct Walker{n} {{ height: u32 }}
fn walk{n}(walker: &Walker{n}, step: Step{n}) -> Option<u32> {{
    let height = walker.height;
    match step {{
        Step{n}::Stay => Some(height),
        Step{n}::Up(by) => Some(height + by),
        Step{n}::Down(by) => if by > height {{ None }} else {{ Some(height - by) }},
    }}
}}
"""


def plain_lines(count: int) -> str:
    """Rust with no derive, trait or macro, on which rustc is at its fastest."""
    return "".join(_PLAIN_MODULE.format(n=n) for n in range(count // 10)) + "fn main() {}\n"


def _names(count: int) -> list[str]:
    return [f"S{n}" for n in range(count)]


def _two_unions(count: int, lacking: bool) -> str:
    names = _names(count)
    others = [name for name in reversed(names) if not (lacking and name == names[count // 2])]
    structs = "".join(f"struct {name};\n" for name in names)
    return f"//@ dialect: union\n{structs}type All = {' | '.join(names)};\ntype Other = {' | '.join(others)};\n"


def union_program(count: int, lacking: bool = False) -> str:
    """A union of structs is returned as its reverse, which may lack one member."""
    return _two_unions(count, lacking) + "fn convert(all: All) -> Other { all }\nfn main() {}\n"


def union_judgment(count: int, lacking: bool = False) -> str:
    return _two_unions(count, lacking) + "prove All == Other;\n"


def union_in_python(count: int) -> str:
    names = _names(count)
    classes = "".join(f"class {name}: ...\n" for name in names)
    unions = f"All = Union[{', '.join(names)}]\nOther = Union[{', '.join(reversed(names))}]\n"
    return f"from typing import Union\n{classes}{unions}def convert(all: All) -> Other:\n    return all\n"


def wide_law(count: int) -> str:
    names = _names(count)
    return f"//@ dialect: type-set\nprove for<T> T | {' | '.join(names)} == {' | '.join(reversed(names))} | T;\n"


def open_arms(count: int) -> str:
    """A match on a union of traits, which has 2^count - 1 overlaps."""
    names = _names(count)
    traits = "".join(f"trait {name} {{}}\n" for name in names)
    arms = "".join(f"        _ as {name} + ? => {n},\n" for n, name in enumerate(names))
    return f"//@ dialect: union\n{traits}fn pick(v: {' | '.join(names)}) -> u32 {{\n    match v {{\n{arms}    }}\n}}\n"


def arms(count: int) -> str:
    names = _names(count)
    listed = "".join(f"        Wide::{name}(n) => n,\n" for name in names)
    variants = "".join(f"    {name}(u32),\n" for name in names)
    return f"enum Wide {{\n{variants}}}\nfn pick(v: Wide) -> u32 {{\n    match v {{\n{listed}    }}\n}}\n"


def functions(count: int) -> str:
    chain = "".join(f"fn f{n}(x: u32) -> u32 {{ f{n + 1}(x + 1) }}\n" for n in range(count))
    return f"{chain}fn f{count}(x: u32) -> u32 {{ x }}\n"


def impls(count: int) -> str:
    template = "struct {0};\nimpl Id for {0} {{ fn id(&self) -> u32 {{ 1 }} }}\nfn of_{0}() -> u32 {{ {0}.id() }}\n"
    return "trait Id { fn id(&self) -> u32; }\n" + "".join(template.format(name) for name in _names(count))


def instance_impls(count: int) -> str:
    """Impls that all have one outermost constructor."""
    template = "struct {0};\nimpl Id for Tagged<{0}> {{}}\nfn of_{0}() {{ Tagged({0}).id() }}\n"
    return "struct Tagged<T>(T);\ntrait Id { fn id(&self) {} }\n" + "".join(map(template.format, _names(count)))


def paired_arms(count: int) -> str:
    names = _names(count)
    listed = "".join(f"        (Wide::{name}, Wide::{name}) => true,\n" for name in names)
    body = f"    match (a, b) {{\n{listed}        _ => false,\n    }}\n"
    return f"enum Wide {{ {', '.join(names)} }}\nfn same(a: Wide, b: Wide) -> bool {{\n{body}}}\n"


def consts(count: int) -> str:
    """Each is built on the one before."""
    chain = "".join(f"const C{n + 1}: (u32, u32) = (C{n}.1, C{n}.0 + 1);\n" for n in range(count))
    return f"const C0: (u32, u32) = (0, 0);\n{chain}"


GROWING: dict[str, Callable[[int], str]] = {
    "lines": lines,
    "members": union_program,
    "arms": arms,
    "arms for pairs": paired_arms,
    "functions": functions,
    "impls": impls,
    "impls for one generic type": instance_impls,
    "consts in a chain": consts,
}
