//@ dialect: union
trait Area {}
trait Tile: Area {}
struct Line;
fn no_impl() -> Area | u8 { Line } //~ ERROR E0308
fn no_bound<T>(shape: T) -> Area | u8 { shape } //~ ERROR E0308
fn tighten(v: Area | u8) -> Tile | u8 { v } //~ ERROR E0308
