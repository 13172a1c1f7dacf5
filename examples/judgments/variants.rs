//@ dialect: variant-infer
enum Signal { Stop, Go(u32) }

// A variant converts to its enum, but is no subtype of it.
prove Signal::Go ~> Signal;
refute exists<T, U> Vec<T> ~> Vec<U> and T != U;

// Its own pattern cannot fail, and its fields can be read directly.
prove exhaustive(Signal::Go; Signal::Go(_));
prove go: Signal::Go |- go.0 : u32;
