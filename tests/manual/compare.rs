//! Brings output into a form that does not show the order of generators and components.

const NUMBER: &str = "number ";

/// `I[2]=x` without its number.
fn generator(line: &str) -> Option<String> {
    let (label, value) = line.split_once("]=")?;
    let (name, number) = label.split_once('[')?;
    number
        .parse::<usize>()
        .ok()
        .map(|_| format!("{name}[]={value}"))
}

/// The indentation and number of a line such as `[2]:`.
fn entry_heading(line: &str) -> Option<(usize, usize)> {
    let (indent, rest) = line.split_once('[')?;
    let number = rest.strip_suffix("]:")?.parse().ok()?;
    indent.trim().is_empty().then_some((indent.len(), number))
}

/// Takes a list from the front. Its entries are sorted if all are ideals, lists of ideals, or points.
fn list(lines: &mut &[&str], indent: usize) -> String {
    let mut entries = Vec::new();
    while lines.first().and_then(|line| entry_heading(line)) == Some((indent, entries.len() + 1)) {
        let inside = " ".repeat(indent + 3);
        let length = lines[1..]
            .iter()
            .take_while(|line| line.starts_with(&inside))
            .count();
        entries.push(blocks(&lines[1..=length]));
        *lines = &lines[length + 1..];
    }
    let holds_ideals = |entry: &String| {
        entry
            .lines()
            .all(|line| line.contains("[]=") || line == "[]:")
    };
    let is_point = |entry: &String| {
        entry.starts_with("[]:")
            && entry
                .lines()
                .all(|line| line == "[]:" || line.contains(NUMBER))
    };
    if (entries.iter().all(holds_ideals) || entries.iter().all(is_point)) && indent == 0 {
        entries.sort();
    }
    entries
        .iter()
        .map(|entry| "[]:\n".to_string() + entry)
        .collect()
}

fn blocks(mut lines: &[&str]) -> String {
    let mut text = String::new();
    while let [first, rest @ ..] = lines {
        if let Some((indent, 1)) = entry_heading(first) {
            text += &list(&mut lines, indent);
            continue;
        }
        let further = rest.iter().take_while(|line| !line.contains("[1]="));
        let run = [first]
            .into_iter()
            .chain(further)
            .map_while(|line| generator(line));
        let mut run: Vec<_> = run.collect();
        run.sort();
        if run.is_empty() {
            run.push(first.to_string());
        }
        lines = &lines[run.len()..];
        text += &(run.join("\n") + "\n");
    }
    text
}

/// Singular's warnings are left out, since polysol's go to stderr. So is the advice on how to open
/// a ring that a procedure returns, which each program gives in its own words.
pub fn canonical(output: &str) -> String {
    let mut in_advice = false;
    let lines = output.lines().filter(|line| {
        let is_advice = in_advice && line.starts_with(['/', ' ']) || line.starts_with("// '");
        in_advice = is_advice && !line.contains("setring");
        !is_advice && !line.starts_with("// **")
    });
    // The numbers in a list are not indented, unlike its other entries.
    let mut heading: Option<(usize, usize)> = None;
    let indented = lines.map(
        |line| match std::mem::replace(&mut heading, entry_heading(line)) {
            Some((indent, _)) if !line.starts_with([' ', '[']) => {
                format!("{}{NUMBER}{line}", " ".repeat(indent + 3))
            }
            _ => line.to_string(),
        },
    );
    let indented: Vec<_> = indented.collect();
    blocks(&indented.iter().map(String::as_str).collect::<Vec<_>>())
}

#[test]
fn only_generators_and_components_may_be_reordered() {
    let same = |a, b| canonical(a) == canonical(b);
    assert!(same("I[1]=x\nI[2]=y", "I[1]=y\nI[2]=x"));
    assert!(same(
        "[1]:\n   _[1]=x\n[2]:\n   _[1]=y",
        "[1]:\n   _[1]=y\n[2]:\n   _[1]=x"
    ));
    assert!(!same("[1]:\n   1\n[2]:\n   2", "[1]:\n   2\n[2]:\n   1"));
    let points = |[a, b, c, d]: [i32; 4]| {
        canonical(&format!(
            "[1]:\n   [1]:\n{a}\n   [2]:\n{b}\n[2]:\n   [1]:\n{c}\n   [2]:\n{d}"
        ))
    };
    assert_eq!(points([1, 2, 3, 4]), points([3, 4, 1, 2]));
    assert_ne!(points([1, 2, 3, 4]), points([2, 1, 3, 4]));
    let advised = "// 'p' has a ring.\n// Open it:\n   setring R;\n   1";
    assert!(same(advised, "   1") && !same(advised, "   2"));
    assert!(!same("_[1]=x\n_[1]=y", "_[1]=y\n_[1]=x"));
    assert!(!same("m[1,1]=x\nm[1,2]=y", "m[1,1]=y\nm[1,2]=x"));
}
