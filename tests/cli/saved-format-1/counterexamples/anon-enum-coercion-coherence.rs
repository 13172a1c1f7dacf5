//@ dialect: anon-enum
struct A;
fn show(v: enum(A, enum(A))) {
    match v {
        enum.0(A) => println!("enum.0(A)"),
        enum.1(enum.0(A)) => println!("enum.1(enum.0(A))"),
    }
}
fn main() {
    let v: A = A; let v: enum(A, enum(A)) = v as enum; show(v);
    let v: A = A; let v: enum(A) = v as enum; let v: enum(A, enum(A)) = v as enum; show(v);
}
