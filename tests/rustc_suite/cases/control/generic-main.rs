fn helper() {}

fn main<T>() { //~ ERROR E0131
    helper();
}
