//@ dialect: union
//@ prints: Err(Stale) Err(Locked) Err(Offline) Ok(3)
//@ prints: Err(Report("Stale"))
#[derive(Debug)] struct Stale;
#[derive(Debug)] struct Locked;
#[derive(Debug)] struct Offline;
#[derive(Debug)] struct Report(String);
impl From<Stale | Locked> for Report {
    fn from(error: Locked | Stale) -> Report { Report(format!("{:?}", error)) }
}
fn cached(key: u8) -> Result<u8, Stale | Locked> {
    match key { 0 => Err(Stale), 1 => Err(Locked), _ => Ok(key) }
}
fn fetch(key: u8) -> Result<u8, Offline | Locked | Stale> {
    let value = try!(cached(key));
    if value == 2 { Err(Offline)? }
    Ok(value)
}
fn reported() -> Result<u8, Report> { Ok(cached(0)?) }
fn main() {
    println!("{:?} {:?} {:?} {:?}", fetch(0), fetch(1), fetch(2), fetch(3));
    println!("{:?}", reported());
}
