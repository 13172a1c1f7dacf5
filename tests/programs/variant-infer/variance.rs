//@ dialect: variant-infer
enum Held<'a> { Text(&'a str), Nothing }
enum Sink<'a> { Call(fn(&'a str)), Nothing }
fn shorter<'a>(text: Held<'static>::Text) -> Held<'a>::Text { text }
fn upcast<'a>(text: Held<'static>::Text) -> Held<'a> { text }
fn longer<'a>(sink: Sink<'a>::Nothing) -> Sink<'static>::Nothing { sink }
fn unused<'a>(nothing: Held<'a>::Nothing) -> Held<'static>::Nothing { nothing } //~ ERROR
