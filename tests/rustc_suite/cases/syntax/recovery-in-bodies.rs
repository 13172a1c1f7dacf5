fn broken_statement() {
    let width = 4 *; //~ ERROR
    let hidden: bool = width;
}

fn broken_arm(n: u8) -> u8 {
    let picked = match n {
        0 => 1 //~ ERROR
        1 => 2,
        2 -> 3, //~ ERROR
        _ => 3,
    };
    "still checked" //~ ERROR E0308
}

struct Point { x: u8, y: u8 }

fn slips(mut mut n: u8) { //~ ERROR
    let a = Point { x = 1, y: 2 }; //~ ERROR
    let b = std::cmp::max(1 2); //~ ERROR
    let Point { .., x } = Point { x: 1, y: 2 }; //~ ERROR
    mut c = 1; //~ ERROR
    for i of 0..3 {} //~ ERROR
    let same = n === 1; //~ ERROR
    let bits = n as u32.count_ones(); //~ ERROR
    let v = Vec::<u8>>::new(); //~ ERROR
    let (0 | 1 || _) = n; //~ ERROR
    let enum = 3; //~ ERROR
    let checked: u8 = true; //~ ERROR E0308
}

fn main() {
    unknown(); //~ ERROR E0425
}
