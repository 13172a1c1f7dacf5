trait Source {
    type Out;
}
struct Plain;
fn pour<T>() where <T as Source>::Out: Plain {} //~ ERROR E0404
