//! What only the inside of a session shows. tests/embedding.rs has the public side.

use super::*;
use transcript::Transcript;

fn after(statements: &str) -> Session {
    let mut session = Session::new(Arc::new(Transcript::default()));
    session.run(statements).unwrap();
    session
}

#[test]
fn the_open_call_is_found() {
    let words = after("proc f(int n, list #) {}").vocabulary();
    assert_eq!(words.signatures("f(size(\"(\"), (1+"), ["f(int n, list #)"]);
    assert_eq!(
        words.signatures("f(groebner(")[0],
        "groebner(ideal) -> ideal"
    );
    assert!(words.signatures("f(1)").is_empty());
}

#[test]
fn a_panic_in_a_procedure_is_our_bug_and_keeps_the_session() {
    struct Brittle;
    impl Host for Brittle {
        fn print(&self, _: &str) -> std::io::Result<()> {
            panic!("on purpose")
        }
        fn complain(&self, _: &str) {}
    }
    let mut session = Session::new(Arc::new(Brittle));
    let statements =
        "ring r = 0,x,dp; poly f = x+1; proc p() { ring s = 7,y,lp; int local; y; } p();";
    let failure = session.run(statements).unwrap_err();
    assert_eq!(failure.kind, ErrorKind::Bug);
    assert!(failure.to_string().contains("on purpose"), "{failure}");
    let check = "ASSUME(0, f == x+1 and voice == 1 and not defined(local));";
    session.run(check).unwrap();
}
