fn lasting<T>(_: T) where for<'any> T: 'any {}
fn owned() { lasting(String::new()); lasting("text"); }
fn borrowed<'a>(text: &'a str) { lasting(text); } //~ ERROR E0521
fn passed_on<T>(value: T) -> Box<dyn std::any::Any> where for<'any> T: 'any { Box::new(value) }
