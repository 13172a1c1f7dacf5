trait Part {}
impl Part for &u32 {}
fn store(_: Box<dyn Part>) {}

fn boxed(size: &u32) { store(Box::new(size)); } //~ ERROR
fn shortened<'s, 'l: 's>(part: &'s mut (dyn Part + 'l)) -> &'s mut (dyn Part + 's) { part }
fn behind_a_box<'s, 'l: 's>(part: &'s mut Box<dyn Part + 'l>) -> &'s mut Box<dyn Part + 's> { part } //~ ERROR

fn blames_the_branch<'l, 'r>(left: &'l u32, right: &'r u32) -> &'l u32 {
    if *left > 0 {
        left
    } else {
        right //~ ERROR
    }
}
fn blames_the_match<'l, 'r>(left: &'l u32, right: &'r u32) -> &'l u32 {
    match left { //~ ERROR
        0 => left,
        _ => right,
    }
}
