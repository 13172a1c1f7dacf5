//@ dialect: union
//@ prints: prints only
//@ prints: prints and scans
trait Prints {}
trait Scans {}

struct Plotter;
struct Copier;
impl Prints for Plotter {}
impl Prints for Copier {}
impl Scans for Copier {}

// A value may fit both traits, and an arm takes only the values that fit exactly the members it names.
fn describe(device: Prints | Scans) -> &'static str {
    match device {
        _ as Prints => "prints only",
        _ as Scans => "scans only",
        _ as Prints + Scans => "prints and scans",
    }
}

fn main() {
    println!("{}", describe(Plotter));
    println!("{}", describe(Copier));
}
