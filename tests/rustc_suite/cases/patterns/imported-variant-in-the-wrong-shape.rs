use Shape::{Dot, Line};
enum Shape { Dot, Line { length: u8 } }
struct Point { x: u8 }
fn shapes(shape: Shape, point: Point) {
    if let Line(_) = shape {} //~ ERROR E0532
    if let Shape::Line(_) = shape {} //~ ERROR E0164
    let Point(_) = point; //~ ERROR E0532
    if let Dot(_) = shape {} //~ ERROR E0532
}
fn function_as_a_module() { std::sync::mpsc::channel::new(); } //~ ERROR E0433
fn label_across_a_closure() { 'outer: loop { || { loop { break 'outer } }; } } //~ ERROR E0767
