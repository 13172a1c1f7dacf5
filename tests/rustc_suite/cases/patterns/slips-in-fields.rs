struct Size { width: u8, height: u8 }
struct Pair(u8, u8);
enum Tool { Pen { nib: u8 } }
fn misspelt(size: Size) { let Size { width, heigth } = size; } //~ ERROR E0026
fn unrelated(size: Size) { let Size { width, depth } = size; } //~ ERROR E0026 E0027
fn braces(pair: Pair) { let Pair {} = pair; } //~ ERROR E0769
fn parentheses(tool: Tool) { let Tool::Pen(nib) = tool; } //~ ERROR E0164
fn negated(letter: char) { match letter { -'a' => {} _ => {} } } //~ ERROR E0277
fn never_equal(x: f32) -> bool { matches!(x, f32::NAN) } //~ ERROR
