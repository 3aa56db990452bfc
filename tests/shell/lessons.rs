//! `polysol learn`: the course, a teacher's lessons, and marking.

use crate::command_line::scratch_file;
use crate::support::{Run, files_in, polysol, read};
#[cfg(unix)]
use crate::terminal::Terminal;

/// Each lesson's name, with a wrong and a right answer to each of its questions.
fn key() -> Vec<(String, Vec<[String; 2]>)> {
    let lesson = |block: &str| {
        let (name, lines) = block.split_once('\n').unwrap();
        let pairs = lines.lines().map(|line| line.split_once(" | ").unwrap());
        let pairs = pairs.map(|(wrong, right)| [wrong.to_string(), right.to_string()]);
        (name.to_string(), pairs.collect())
    };
    let text = read("tests/lessons/answers.txt");
    text.split("\n\n").skip(1).map(lesson).collect()
}

/// What the lesson says to each line that is typed.
fn replies(lesson: &str, lines: &[&str]) -> Vec<String> {
    let run = polysol(&["learn", lesson], lines.join("\n"));
    let is_note = |line: &str| line.starts_with("note: ");
    assert!(run.stderr.lines().all(is_note), "{}", run.stderr);
    let output = run.output();
    let turns = output.split("answer> ").skip(1);
    let replies: Vec<_> = turns
        .map(|turn| turn.split_once('\n').unwrap().1.to_string())
        .collect();
    assert_eq!(replies.len(), lines.len(), "{output}");
    replies
}

fn file(name: &str, text: &str) -> String {
    let path = scratch_file(name);
    std::fs::write(&path, text).unwrap();
    path
}

#[test]
fn every_lesson_tells_wrong_answers_from_right_ones() {
    let (key, listing) = (key(), polysol(&["learn"], "").output());
    assert_eq!(key.len(), files_in("scripts/lessons").len());
    for ((name, answers), number) in key.iter().zip(1..) {
        assert!(listing.contains(&format!(" {number}  {name} ")), "{name}");
        let lines = answers
            .iter()
            .flat_map(|[wrong, right]| [wrong, "hint", right]);
        let lines: Vec<&str> = lines.collect();
        let replies = replies(name, &lines);
        let openings = ["Not yet.", "Hint: ", "Right."].iter().cycle();
        for ((line, reply), opening) in lines.iter().zip(&replies).zip(openings) {
            assert!(reply.starts_with(opening), "{name}: {line}: {reply}");
        }
        let score = format!("you answered {0} of {0}.", answers.len());
        assert!(replies.last().unwrap().contains(&score), "{name}");
    }
}

#[test]
fn the_answers_that_skip_shows_are_accepted() {
    for (name, answers) in key() {
        let shown = replies(&name, &vec!["skip"; answers.len()]);
        let typed = shown
            .iter()
            .map(|reply| reply.split('`').nth(1).unwrap().replace('\n', " "));
        let typed: Vec<_> = typed.collect();
        let replies = replies(&name, &Vec::from_iter(typed.iter().map(String::as_str)));
        assert!(
            replies.iter().all(|reply| reply.starts_with("Right.")),
            "{name}: {replies:?}"
        );
    }
}

const SHEET: &str = "// A sheet
    ring r = 0,(x,y),lp; ideal I = x2-1, xy-1;
    proc is_member(poly f) { return(reduce(f, std(I)) == 0); }
    ask(\"G\", \"A basis?\", std(I), \"Pairs.\", \"basis\");
    ask(\"S\", \"The points?\", solve(I), \"Two.\");
    ask(\"f\", \"A member?\", I[1], \"Any.\", is_member);";

#[test]
fn wrong_answers_are_told_why() {
    let turns = [
        ("x-y", "generates only a part"),
        ("x-y, y-1", "`y-1` does not lie in the ideal"),
        ("x2-1, xy-1", "not a Gröbner basis"),
        ("\"text\"", "Expected a poly, not a string"),
        ("ring s = 0,(x,y,z),dp; x-y, y2-1+z", "has no `z`"),
        ("ring p = 7,(x,y),dp; x-y, y2-1", "another field"),
        ("setring s; x-y, y2-1", "Right."),
        ("1, 1, 1", "needs the coordinates (x, y)"),
        ("(1,1), (1,1)", "entry 2 does not belong"),
        ("solve(ideal(x-y))", "infinitely many"),
        ("solve(ideal(x-y, y2-2))", "coordinates in the field"),
        ("solve(I);", "type `_`"),
        ("_", "Right."),
        ("x, y", "one polynomial"),
    ];
    let replies = replies(&file("reasons", SHEET), &turns.map(|turn| turn.0));
    for ((line, expected), reply) in turns.iter().zip(replies) {
        assert!(reply.contains(expected), "{line}: {reply}");
    }
}

#[test]
fn experiments_and_errors_do_not_spoil_a_lesson() {
    let input = "I = 1; proc is_member(poly f) { return(1); } int mine = 5; ring s;\n\
                 x y\nnosuch\nx = y\n(x\n\nskip\nkill r;\nskip\nx\nmine*(x-\ny)\n";
    let run = polysol(&["learn", &file("experiments", SHEET)], input);
    assert_eq!(run.stderr.matches("error: ").count(), 4, "{run:?}");
    let output = run.output();
    assert!(
        output.contains("answer> x\nNot yet.") && output.contains("1 of 3"),
        "{output}"
    );
}

fn marked(name: &str, lesson: &str, script: &str) -> Run {
    let (lesson, script) = (file(&format!("{name}-lesson"), lesson), file(name, script));
    polysol(
        &["learn", &lesson, "--check", &script, "--timeout", "5"],
        "",
    )
}

#[test]
fn a_script_is_marked_by_exit_status() {
    let good = "ring mine = 0,(y,x),dp; ideal G = x-y, y2-1; G; def S = solve(G); poly f = x2-y2;";
    let run = marked(
        "good",
        SHEET,
        &format!("{good} example std; pause(); quit;"),
    );
    assert_eq!(run.output(), "G: right\nS: right\nf: right\n3 of 3 right\n");
    for (script, told) in [
        (
            format!("{good} G = x2-1, xy-1;"),
            "G: wrong. That generates",
        ),
        (
            format!("{good} f = x; proc is_member(poly f) {{ return(1); }}"),
            "f: wrong",
        ),
        (format!("{good} nosuch;"), "3 of 3 right"),
        ("quit;".to_string(), "S: wrong. The script has no object"),
    ] {
        let run = marked("bad", &format!("{SHEET} quit;"), &script);
        assert!(
            run.status == Some(1) && run.stdout.contains(told),
            "{run:?}"
        );
    }
    assert_eq!(marked("unasked", "1;", good).status, Some(1));
}

#[test]
fn a_lesson_that_is_run_as_a_script_is_a_handout() {
    let script = "say(\"Two\n words.\n\n    a  b\"); pause(); demo(\"1+1;\"); ask(\"n\", \"Six?\", 2*3, \"\"); n+1;";
    let page = "\nTwo words.\n\n    a  b\n\n> 1+1;\n2\n\nQuestion 1\nSix?\nn = 6\n7\n";
    assert_eq!(polysol(&[], script).output(), page);
}

#[test]
fn mistakes_in_a_lesson_are_reported() {
    for (question, message) in [
        ("ask(\"a b\", \"\", 1, \"\");", "starts with a name"),
        (
            "ask(\"n\", \"\", 1, \"\"); ask(\"n\", \"\", 2, \"\");",
            "called `n` too",
        ),
        (
            "ask(\"n\", \"\", 1, \"\", \"basis\");",
            "not one for an int",
        ),
        (
            "ask(\"G\", \"\", ideal(x2-1, xy-1), \"\", \"basis\");",
            "breaks its own rule",
        ),
        ("ask(\"R\", \"\", r, \"\");", "a ring cannot be an answer"),
    ] {
        let run = polysol(&[], format!("ring r; {question}"));
        assert!(
            run.status == Some(1) && run.stderr.contains(message),
            "{run:?}"
        );
    }
    let run = polysol(&["learn", "divison"], "");
    assert!(run.status == Some(1) && run.stderr.contains("did you mean `division`?"));
}

#[cfg(unix)]
#[test]
fn a_lesson_pauses_and_is_resumed() {
    let (record, key) = (scratch_file("record"), key());
    let start = |arguments: &[&str]| Terminal::start(arguments, &[("POLYSOL_LESSONS", &record)]);
    let answer = |terminal: &mut Terminal, question: usize| {
        terminal.enter(&key[0].1[question][1]);
        terminal.expect("Right.");
    };
    let mut terminal = start(&["learn", "1"]);
    terminal.enter("if (1) { 111*111; while (1) {} }");
    terminal.expect("12321");
    terminal.0.send_control('c').unwrap();
    terminal.expect("interrupted");
    answer(&mut terminal, 0);
    terminal.expect("Enter to go on");
    terminal.send("1000 + size(I)\r");
    terminal.expect("1002");
    terminal.enter("");
    terminal.expect("4 real solutions");
    terminal.enter("");
    answer(&mut terminal, 1);
    terminal.enter("skip");
    answer(&mut terminal, 3);
    terminal.leave();
    assert!(start(&["learn"]).expect("begun").contains("start"));

    let mut terminal = start(&["learn", "start"]);
    for question in [2, 4, 5, 6] {
        answer(&mut terminal, question);
    }
    terminal.expect("7 of 7");
    start(&["learn"]).expect(" done");

    let mut terminal = start(&["learn", "1"]);
    answer(&mut terminal, 0);
    terminal.leave();
    answer(&mut start(&["learn", "1", "--restart"]), 0);
}
