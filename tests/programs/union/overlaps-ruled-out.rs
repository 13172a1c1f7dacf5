//@ dialect: union
trait Loud {}
trait Deafening: Loud {}
trait Heard {}
impl<T: Loud> Heard for T {}
struct Drum;
impl Loud for Drum {}
fn by_impl(v: Drum | Loud) { match v { _ as Drum + Loud => {}, _ as Loud => {} } }
fn by_supertrait(v: Deafening | Loud) { match v { _ as Deafening + Loud => {}, _ as Loud => {} } }
fn by_blanket_impl(v: Heard | Loud) { match v { _ as Heard + Loud => {}, _ as Heard => {} } }
fn by_bound<T: Loud>(v: T | Loud) { match v { _ as T + Loud => {}, _ as Loud => {} } }
fn by_constructor<T>(v: Vec<T> | Option<T>) { match v { _ as Vec<T> => {}, _ as Option<T> => {} } }
fn by_size<T>(v: Vec<T> | Vec<Vec<T>>) { match v { _ as Vec<T> => {}, _ as Vec<Vec<T>> => {} } }
