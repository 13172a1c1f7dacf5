//@ dialect: union
//@ set: overlap=closed
trait Swims {}
trait Flies {}
trait Walks {}
struct Cod;
struct Duck;
struct Stone;
impl Swims for Cod {}
impl Swims for Duck {}
impl Flies for Duck {}
impl Walks for u8 {}
fn no_impl(v: Stone | Swims) { match v { Stone => {}, _ as Swims => {} } }
fn no_type_has_both(v: Walks | Swims) { match v { _ as Walks => {}, _ as Swims => {} } }
fn one_has_both(v: Flies | Swims) { match v { _ as Flies => {}, _ as Swims => {} } } //~ ERROR E0004
