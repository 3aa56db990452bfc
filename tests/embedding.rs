//! The library as another program uses it: with a host of its own, and no allocator of polysol's.

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use polysol::{Context, ErrorKind, Files, Host, Rich, Screen, Script, Session, Transcript};

fn open() -> (Session, Arc<Transcript>) {
    let host = Arc::new(Transcript::default());
    (Session::new(host.clone()), host)
}

/// Files in memory, a screen that typesets, and a clock that ticks whenever it is read.
#[derive(Default)]
struct Page {
    shown: Mutex<Vec<String>>,
    files: Mutex<BTreeMap<PathBuf, Vec<u8>>>,
    seconds: AtomicU64,
}

impl Page {
    fn take(&self) -> Vec<String> {
        std::mem::take(&mut self.shown.lock().unwrap())
    }
}

impl Host for Page {
    fn print(&self, text: &str) -> io::Result<()> {
        self.shown.lock().unwrap().push(text.into());
        Ok(())
    }

    fn complain(&self, _: &str) {}

    fn screen(&self) -> Screen {
        let mut screen = Screen::default();
        screen.typesets = true;
        screen
    }

    fn show(&self, result: Rich) -> io::Result<()> {
        match result {
            Rich::Values { text, latex, .. } => self.print(latex.unwrap_or(text)),
            Rich::Picture { svg, .. } => self.print(svg),
            _ => self.print("a document"),
        }
    }

    fn read_line(&self, _: &str, _: &Context) -> io::Result<Option<String>> {
        Ok(Some("typed".into()))
    }

    fn files(&self) -> Option<&dyn Files> {
        Some(self)
    }

    fn clock(&self) -> Duration {
        Duration::from_secs(self.seconds.fetch_add(1, Relaxed))
    }
}

impl Files for Page {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let files = self.files.lock().unwrap();
        files
            .get(path)
            .cloned()
            .ok_or(io::ErrorKind::NotFound.into())
    }

    fn replace(&self, path: &Path, contents: &[u8]) -> io::Result<()> {
        self.files
            .lock()
            .unwrap()
            .insert(path.into(), contents.into());
        Ok(())
    }

    fn append(&self, path: &Path, contents: &[u8]) -> io::Result<()> {
        self.replace(
            path,
            &[&self.read(path).unwrap_or_default(), contents].concat(),
        )
    }

    fn list(&self, _: &Path) -> Vec<String> {
        let files = self.files.lock().unwrap();
        files
            .keys()
            .map(|path| path.display().to_string())
            .collect()
    }
}

#[test]
fn two_sessions_share_nothing() {
    let ((mut first, first_host), (mut second, second_host)) = (open(), open());
    first
        .run("ring r = 0,x,dp; poly only = 8x; option(certify);")
        .unwrap();
    second
        .run("int other = 2; ring r = 7,(y,x),lp; poly f = 8x;")
        .unwrap();
    first.run("only, defined(other);").unwrap();
    second
        .run("f, defined(only), find(option(), \"certify\");")
        .unwrap();
    assert_eq!(first_host.take_results(), "8x 0\n");
    assert_eq!(second_host.take_results(), "x 0 0\n");
    assert_eq!(second.prompt(), "r: Z/7[y,x] lp> ");
}

#[test]
fn a_failure_has_its_place_and_the_script_may_go_on() {
    let (mut session, host) = open();
    let failure = session.run("1;\nnosuch; 2;").unwrap_err();
    assert_eq!(
        (failure.kind, &*failure.message),
        (ErrorKind::Input, "`nosuch` is undefined")
    );
    assert!(failure.to_string().contains("input:2:1"), "{failure}");
    let mut count = 0;
    let outcome = session.run_script(Script::new("sheet", "a; 3; b; quit; 4;"), |_| {
        count += 1;
        Ok(())
    });
    assert_eq!((outcome.unwrap_err().kind, count), (ErrorKind::Quit, 2));
    session
        .run_script(Script::typed("cell", "2 + 3"), Err)
        .unwrap();
    assert_eq!(host.take_results(), "1\n3\n5\n");
}

#[test]
fn names_and_paths_are_completed_and_explained() {
    let mut session = Session::new(Arc::new(Page::default()));
    let statements =
        "ring r = 0,x,dp; poly zeta1; ring s = 0,zeta2,dp; int zeta3; write(\"notes.txt\", 1);";
    session.run(statements).unwrap();
    for (text, cursor, start, candidates) in [
        ("1 + zet + 2", 7, 4, &["zeta2", "zeta3"][..]),
        ("é*fibon", 8, 3, &["fibonacci"]),
        ("1; // zet", 9, 9, &[]),
        ("read(\"no", 8, 6, &["notes.txt"]),
    ] {
        let found = session.complete(text, cursor);
        assert_eq!(found.start, start, "{text}");
        assert_eq!(found.candidates, candidates, "{text}");
    }
    assert_eq!(session.help("zeta3").unwrap(), "`zeta3` is an int.");
    assert!(session.help_at("vdim(1, ", 8).unwrap().starts_with("vdim("));
    assert!(Session::is_complete("?std") && !Session::is_complete("std("));
}

#[test]
fn another_thread_interrupts_and_the_objects_stay() {
    let (mut session, host) = open();
    let (canceller, watched) = (session.canceller(), host.clone());
    let watcher = std::thread::spawn(move || {
        while watched.take_results().is_empty() {
            std::thread::yield_now();
        }
        canceller.cancel();
    });
    let failure = session
        .run("int n = 7; \"begun\"; while (1) {}")
        .unwrap_err();
    watcher.join().unwrap();
    assert_eq!(failure.kind, ErrorKind::Interrupted);
    session.run("n;").unwrap();
    assert_eq!(host.take_results(), "7\n");
}

#[test]
fn files_input_and_pictures_are_the_hosts() {
    let host = Arc::new(Page::default());
    let mut session = Session::new(host.clone());
    session
        .run("ring r = 0,(x,y),dp; poly f = x2-y; save(\"work\"); read(\"\"); plot(f);")
        .unwrap();
    let shown = host.take();
    assert!(
        shown[0] == "typed" && shown[1].contains("<svg"),
        "{shown:?}"
    );
    let mut later = Session::new(host.clone());
    later
        .run_script(later.load("work".as_ref()).unwrap(), Err)
        .unwrap();
    later.run("f;").unwrap();
    assert_eq!(host.take(), ["x^{2} - y"]);
    assert!(!Path::new("work").exists());
}

#[test]
fn without_files_a_script_reaches_none() {
    let (mut session, _) = open();
    for statement in [
        "read(\"Cargo.toml\");",
        "< \"Cargo.toml\";",
        "write(\"out\", 1);",
        "save(\"out\");",
    ] {
        let failure = session.run(statement).unwrap_err();
        assert_eq!(failure.message, "this session has no access to files");
    }
}

#[test]
fn recursion_and_nesting_fit_in_a_small_stack() {
    let work = || {
        let (mut session, host) = open();
        let deep = |depth| format!("{}x{}", "-(1+".repeat(depth), ")".repeat(depth));
        session
            .run(&format!("ring r = 0,x,dp; {};", deep(10)))
            .unwrap();
        assert_eq!(host.take_results(), "x\n");
        for script in [
            format!("proc p(int n) {{ poly f = {}; p(n+1); }} p(0);", deep(14)),
            format!("{};", deep(5000)),
            format!("{}{}", "if (1) {".repeat(5000), "}".repeat(5000)),
            "list L; while (1) { L = list(L, 1); }".to_string(),
        ] {
            assert_eq!(session.run(&script).unwrap_err().kind, ErrorKind::Limit);
        }
    };
    let stack = Transcript::default().stack_size();
    let thread = std::thread::Builder::new().stack_size(stack + (64 << 10));
    thread.spawn(work).unwrap().join().unwrap();
}

#[test]
fn each_script_has_its_own_time_by_the_hosts_clock() {
    let host = Arc::new(Page::default());
    let mut session = Session::new(host.clone());
    session.set_timeout(Some(Duration::from_secs(1000)));
    let failure = session.run("int n; while (1) { n++; }").unwrap_err();
    assert_eq!(failure.kind, ErrorKind::Timeout);
    session.run("n > 0 and n <= 1000, timer > 1000;").unwrap();
    session.set_timeout(None);
    session
        .run("for (n = 0; n < 2000; n++) { int t = timer; } n;")
        .unwrap();
    assert_eq!(host.take(), ["1 1", "2000"]);
}

#[test]
fn a_session_moves_between_threads() {
    let (mut session, host) = open();
    session
        .run("ring r = 0,(x,y),dp; proc twice(poly f) { return(2*f); }")
        .unwrap();
    let elsewhere =
        std::thread::spawn(move || session.run("poly g = twice(x+y);").map(|()| session));
    elsewhere.join().unwrap().unwrap().run("twice(g);").unwrap();
    assert_eq!(host.take_results(), "4x+4y\n");
}
