//@ dialect: union
trait Reads {}
trait Writes {}

// A value may implement both traits, and then it needs an arm of its own.
refute exhaustive(Reads | Writes; r as Reads, w as Writes);
prove exhaustive(Reads | Writes; r as Reads, w as Writes, both as Reads + Writes);

// `+ ?` takes the overlaps too.
prove exhaustive(Reads | Writes; r as Reads + ?, w as Writes);
