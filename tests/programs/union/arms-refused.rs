//@ dialect: union
trait Loud {}
struct Point(i32, i32);
struct Origin;
fn stranger(v: u8 | bool) { match v { _ as char => {}, _ => {} } } //~ ERROR E0308
fn open_stranger(v: u8 | bool) { match v { _ as char + ? => {}, _ => {} } } //~ ERROR E0308
fn unit_stranger(v: u8 | bool) { match v { Origin => {}, _ => {} } } //~ ERROR E0308
fn foreign(v: u8 | bool) { match v { _ as Loud + ? => {}, _ => {} } } //~ ERROR foreign-trait-arm
fn impossible(v: u8 | bool | Loud) { match v { _ as u8 + bool + Loud => {}, _ => {} } } //~ ERROR possible-overlap
fn fields(v: Point | bool) { match v { Point(x, _) => drop(x), _ => {} } } //~ ERROR no-destructuring
fn fields_after_cast(v: Point | bool) { match v { Point(..) as Point => {}, _ => {} } } //~ ERROR no-destructuring
fn literal(v: u8 | bool) { match v { true => {}, _ => {} } } //~ ERROR no-destructuring
fn variant(v: Option<u8> | bool) { match v { None => {}, _ => {} } } //~ ERROR no-destructuring
