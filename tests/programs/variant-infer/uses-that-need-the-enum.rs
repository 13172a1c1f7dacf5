//@ dialect: variant-infer
//@ prints: Quit [Key(1), Quit] Some(Quit) None Key(2) [Key(3)] 9 4
#[derive(Debug)]
enum Msg { Quit, Key(u8) }
impl Msg { fn reset(&mut self) { *self = Msg::Quit; } }
fn show(msg: &Msg) -> String { format!("{:?}", msg) }
fn main() {
    let untouched = Msg::Key(9);
    let mut reset = Msg::Key(0);
    reset.reset();
    let mut pushed = Vec::new();
    pushed.push(Msg::Key(1));
    pushed.push(Msg::Quit);
    let mut nested = Some(Msg::Key(0));
    nested = Some(Msg::Quit);
    let mut taken = Some(0);
    taken.take();
    let borrowed = Msg::Key(2);
    let collected: Vec<Msg> = [3].into_iter().map(Msg::Key).collect();

    // What is copied into a variable that needs the enum does not need it itself.
    let source = Msg::Key(4);
    let Msg::Key(four) = source;
    let mut target = Msg::Key(0);
    target = source;
    target = Msg::Quit;

    print!("{:?} {:?} {:?} {:?} {} ", reset, pushed, nested, taken, show(&borrowed));
    println!("{:?} {} {}", collected, untouched.0, four);
}
