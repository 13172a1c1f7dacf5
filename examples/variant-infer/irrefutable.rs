//@ dialect: variant-infer
//@ prints: 404 moved to /new
// A constructor and an `@` binding know their variant, so they need no match to be taken apart.
enum Reply { Status(u16), Redirect { to: &'static str } }

fn follow(redirect: &Reply::Redirect) -> String { format!("moved to {}", redirect.to) }

fn main() {
    let missing = Reply::Status(404);
    let Reply::Status(code) = missing;

    let reply: Reply = Reply::Redirect { to: "/new" }; // The annotation forgets the variant.
    if let redirect @ Reply::Redirect { .. } = &reply {
        println!("{} {}", code, follow(redirect));
    }
}
