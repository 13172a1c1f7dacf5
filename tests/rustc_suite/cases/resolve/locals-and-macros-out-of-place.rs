fn as_a_type(count: u8) { let _: count; } //~ ERROR E0573
fn as_a_struct(count: u8) { count {}; } //~ ERROR E0574
fn as_a_function() { println("text"); } //~ ERROR E0423
fn the_crate() { let _ = crate; } //~ ERROR E0423
enum Light { On }
fn past_a_variant() { Light::On::new(); } //~ ERROR E0433
trait Source { type Item; }
fn through_a_trait(_: Source::Item) {} //~ ERROR E0223
fn never(_: !) {} //~ ERROR E0658
