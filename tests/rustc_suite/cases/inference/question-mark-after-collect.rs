fn only_passed_on(parts: Vec<Option<u8>>) -> Option<Vec<u8>> {
    let all: Vec<u8> = parts.into_iter().collect()?; //~ ERROR E0283
    Some(all)
}

fn looked_into(parts: Vec<Option<u8>>) -> Option<usize> {
    let all = parts.into_iter().collect()?; //~ ERROR E0282
    Some(all.len())
}
