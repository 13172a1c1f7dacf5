//@ dialect: anon-enum
trait Fault {}
struct Lost;
struct Late { by: u8 }
impl Fault for Lost {}
impl Fault for Late {}
fn past_the_end(v: enum(u8, bool)) { match v { enum.2(_) => {}, _ => {} } } //~ ERROR index-arm
fn stranger(v: enum(u8, bool)) { match v { _: char => {}, _ => {} } } //~ ERROR E0308
fn not_top_level(v: enum(u8, enum(bool, char))) { match v { _: char => {}, _ => {} } } //~ ERROR E0308
fn no_index(n: u8) { match n { enum.0(_) => {} } } //~ ERROR E0308
fn needs_an_arm(v: enum(u8, bool)) { match v { 1 => {}, _ => {} } } //~ ERROR E0308
fn one_of_two(v: enum(u8, u8)) { match v { enum.0(_) => {} } } //~ ERROR E0004
fn none_has_it(v: enum(u8, bool)) { match v { _: impl Fault => {} } } //~ ERROR E0004
fn each_copy_is_checked(v: enum(Lost, Late)) -> u8 { match v { e: impl Fault => e.by } } //~ ERROR E0609
