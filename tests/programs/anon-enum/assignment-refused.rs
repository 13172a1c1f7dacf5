//@ dialect: anon-enum
fn stranger() -> enum(u8, bool) { 'c' as enum } //~ ERROR as-enum
fn twice() -> enum(u8, u8) { 1u8 as enum } //~ ERROR as-enum
fn nested() -> enum(u8, enum(char, bool)) { 'c' as enum } //~ ERROR as-enum
fn number() -> enum(i32, u8) { 1 as enum } //~ ERROR one-place
fn past_the_end() -> enum(u8, bool) { true as enum.2 } //~ ERROR as-index
fn other_type() -> enum(u8, bool) { true as enum.0 } //~ ERROR E0308
fn no_enum() -> u8 { 1u8 as enum } //~ ERROR as-enum
fn no_target() { let _v = 1u8 as enum; } //~ ERROR E0282
fn whole_result(r: Result<u8, enum(u8, bool)>) -> Result<u8, enum(bool, u8)> { r as enum } //~ ERROR as-enum
fn parameter<T>(t: T) -> enum(u8, bool) { t as enum } //~ ERROR as-enum
