//@ dialect: type-set
// `T | U` is a set: order, grouping and repeats do not count.
prove for<T, U> T | U == U | T;
prove for<T> T | T == T;
prove for<T> T | ! == T;

// So a member cannot be taken off both sides of an equation, and inference can have two answers.
refute for<T, U> T | u8 == U | u8 => T == U;
prove exists<T> T | u8 == u8 | bool and T != bool;

// `become` widens, and never under a constructor.
prove for<T, U, V> T ~> U and U ~> V => T ~> V;
refute for<T, U> Vec<T> ~> Vec<T | U>;
