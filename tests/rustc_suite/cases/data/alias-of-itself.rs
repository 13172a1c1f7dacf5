type Nest = Vec<Nest>; //~ ERROR E0391

fn depth(_: Nest) {}

fn main() {}
