struct Slot<T>(T);
impl Drop for Slot<u8> { fn drop(&mut self) {} } //~ ERROR E0366
struct Bag<T>(T);
impl<T: Clone> Drop for Bag<T> { fn drop(&mut self) {} } //~ ERROR E0367
struct File;
impl Drop for File { fn drop(&mut self) {} }
fn close(mut f: File) { f.drop(); } //~ ERROR E0040
