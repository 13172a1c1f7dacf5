//@ dialect: union
struct Stale;
struct Locked;
struct Offline;
fn missing(r: Result<(), Offline>) -> Result<(), Stale | Locked> { r?; Ok(()) } //~ ERROR E0277
fn narrower(r: Result<(), Stale | Locked>) -> Result<(), Stale> { r?; Ok(()) } //~ ERROR E0277
fn absent(o: Option<u8>) -> Result<u8, Stale | Locked> { Ok(o?) } //~ ERROR E0277
