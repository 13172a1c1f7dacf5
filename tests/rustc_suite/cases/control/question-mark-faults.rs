fn unit() { Some(1)?; } //~ ERROR E0277
fn mixed() -> Result<u8, ()> { Ok(Some(1)?) } //~ ERROR E0277
fn reverse() -> Option<u8> { Ok::<u8, ()>(1)?; None } //~ ERROR E0277
fn no_from() -> Result<u8, u8> { Ok("1".parse::<u8>()?) } //~ ERROR E0277
fn plain() -> Option<u8> { 1u8?; None } //~ ERROR E0277
fn unwrapped() -> Option<u8> { Some(1u8)? } //~ ERROR E0308
