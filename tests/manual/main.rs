//! Runs the examples of the installed Singular manual through both programs, and checks that those
//! listed in `agreeing.txt` print the same: `cargo test --features singular --test manual -- --nocapture`.
//!
//! `SINGULAR_MANUAL` names the info file. Each example that differs is left in `target/tmp/manual/`
//! with both outputs. `UPDATE_DOCS=1` rewrites the list.

mod compare;
mod extract;
mod scope;

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use extract::Example;

const AGREEING: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/manual/agreeing.txt");

fn folder(name: &str) -> PathBuf {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::create_dir_all(&path).unwrap();
    path
}

/// Runs a script in an empty folder, since some write files.
fn run(command: &[&str], script: &str) -> Output {
    fs::remove_dir_all(folder("manual-run")).unwrap();
    let folder = folder("manual-run");
    fs::write(folder.join("example"), script).unwrap();
    let mut process = Command::new("timeout");
    // Singular may ignore SIGTERM. No example in the list takes more than a few seconds.
    process
        .args(["--signal=KILL", "30"])
        .args(command)
        .arg("example");
    process.current_dir(folder).output().unwrap()
}

/// What Singular prints, unless it reports an error or the seed matters. Kept between runs.
fn singular(script: &str) -> Result<String, &'static str> {
    let key = BuildHasherDefault::<DefaultHasher>::default().hash_one(script);
    let [first, second] = ["--random=1", "--random=987654321"].map(|seed| {
        let path = folder("manual-singular").join(format!("{key:x}{seed}"));
        fs::read_to_string(&path).unwrap_or_else(|_| {
            let output = run(
                &["Singular", "-q", "--no-rc", "--no-warn", "--no-shell", seed],
                script,
            );
            let text = String::from_utf8_lossy(&output.stdout).into_owned();
            let text = if output.status.success() {
                text
            } else {
                "   ? stopped".into()
            };
            fs::write(&path, &text).unwrap();
            text
        })
    });
    if first.lines().any(|line| line.starts_with("   ? ")) {
        return Err("Singular reports an error");
    }
    match compare::canonical(&first) == compare::canonical(&second) {
        true => Ok(first),
        false => Err("the output is random"),
    }
}

#[derive(Default)]
struct Tally {
    agreeing: Vec<String>,
    differing: Vec<String>,
    excluded: BTreeMap<&'static str, usize>,
}

impl Tally {
    fn add(&mut self, name: &str, script: &str, exclusion: Option<&'static str>) {
        let script = format!("option(redSB);\n{script}\nquit;\n");
        let departure = scope::DEPARTURES
            .contains(&name)
            .then_some("documented departures");
        let theirs = match departure
            .or(exclusion)
            .map_or_else(|| singular(&script), Err)
        {
            Ok(output) => output,
            Err(reason) => return *self.excluded.entry(reason).or_default() += 1,
        };
        let ours = run(&[env!("CARGO_BIN_EXE_polysol"), "--no-warn"], &script);
        let printed = String::from_utf8_lossy(&ours.stdout);
        if ours.status.success() && compare::canonical(&printed) == compare::canonical(&theirs) {
            return self.agreeing.push(name.to_string());
        }
        let ours = printed + String::from_utf8_lossy(&ours.stderr);
        for (extension, text) in [
            ("sing", &*script),
            ("singular", &theirs),
            ("polysol", &ours),
        ] {
            fs::write(folder("manual").join(format!("{name}.{extension}")), text).unwrap();
        }
        self.differing.push(name.to_string());
    }

    fn report(&self, title: &str) {
        let total = self.agreeing.len() + self.differing.len();
        let share = self.agreeing.len() as f64 / total as f64;
        println!(
            "{title}: {} of {total} agree ({:.1}%)",
            self.agreeing.len(),
            100.0 * share
        );
        println!("  differing: {}", self.differing.join(" "));
        for (reason, count) in &self.excluded {
            println!("  left out: {count:3} {reason}");
        }
    }
}

/// Many examples declare a local order without needing it.
fn with_global_orders(script: &str) -> String {
    let pieces = script.split_inclusive(|c| !scope::is_word_character(c));
    let replace = |piece: &str| {
        let word = piece.trim_end_matches(|c| !scope::is_word_character(c));
        match scope::LOCAL_ORDERS.iter().find(|pair| pair.0 == word) {
            Some((local, global)) => piece.replace(local, global),
            None => piece.to_string(),
        }
    };
    pieces.map(replace).collect()
}

#[test]
fn the_examples_of_singulars_manual_print_the_same() {
    let path = std::env::var("SINGULAR_MANUAL").unwrap_or("/usr/share/info/singular.info".into());
    let manual = fs::read(&path).unwrap_or_else(|error| panic!("cannot read {path}: {error}"));
    fs::remove_dir_all(folder("manual")).unwrap();
    let [mut as_written, mut adapted, mut unrelated] = std::array::from_fn(|_| Tally::default());
    let examples = extract::examples(&String::from_utf8_lossy(&manual));
    for Example { name, script, .. } in examples.into_iter().filter(scope::is_relevant) {
        let exclusion = scope::exclusion(&script);
        as_written.add(&name, &script, exclusion);
        if scope::UNRELATED
            .iter()
            .any(|entry| Some(entry.0) == exclusion)
        {
            unrelated.add(&name, &script, None);
        }
        let global = with_global_orders(&script);
        if exclusion.is_some() && scope::exclusion(&global).is_none() {
            adapted.add(&format!("{name}-global"), &global, None);
        }
    }
    as_written.report("Examples in scope");
    adapted.report("Examples with their local orders made global");
    unrelated
        .report("Examples of other types, other numerical methods and Singular's own workings");
    let tallies = [as_written, adapted, unrelated];
    let agreeing: BTreeSet<_> = (tallies.iter().flat_map(|tally| &tally.agreeing))
        .map(String::as_str)
        .collect();
    if std::env::var_os("UPDATE_DOCS").is_some() {
        let lines = agreeing.iter().flat_map(|name| [name, "\n"]);
        fs::write(AGREEING, lines.collect::<String>()).unwrap();
    }
    let pinned = fs::read_to_string(AGREEING).unwrap();
    let pinned: BTreeSet<_> = pinned.lines().collect();
    let gained: Vec<_> = agreeing.difference(&pinned).collect();
    println!("Agreeing, and not yet in the list: {gained:?}");
    let lost: Vec<_> = pinned.difference(&agreeing).collect();
    assert!(
        !pinned.is_empty() && lost.is_empty(),
        "no longer agreeing: {lost:?}"
    );
}
