//! The prompt, through a pseudo-terminal.

use rexpect::process::Signal;

use crate::command_line::scratch_file;
use crate::support::polysol;
use crate::terminal::Terminal;

fn open() -> Terminal {
    Terminal::start(&[], &[])
}

#[test]
fn statements_span_lines_and_errors_do_not_end_the_session() {
    let mut terminal = open();
    terminal.enter("int n = 1000 +");
    terminal.enter("234; nosuch;");
    terminal.expect("`nosuch` is undefined");
    terminal.enter("if (n < 0) { 0; }");
    terminal.enter("else { n; }");
    terminal.expect("1234");
    terminal.enter("quit");
    terminal.0.exp_eof().unwrap();
}

#[test]
fn lines_that_arrive_at_once_all_run() {
    let mut terminal = open();
    terminal.enter("11*11;\r111*111;");
    terminal.expect("121");
    terminal.expect("12321");
}

#[test]
fn ctrl_c_stops_a_computation_and_keeps_the_objects() {
    let mut terminal = open();
    terminal.enter("ring r = 0,x(1..12),dp; ideal I = cyclic(12);");
    for work in [
        "proc p() { ring s = 0,y,dp; while (1) {} } p();",
        "I = std(I);",
    ] {
        terminal.enter(&format!("if (1) {{ 111*111; {work} }}"));
        terminal.expect("12321");
        terminal.0.send_control('c').unwrap();
        terminal.expect("interrupted");
    }
    terminal.enter("unfinished(");
    terminal.press("\x03");
    terminal.enter("size(I), I[1][1];");
    terminal.expect("12 x(1)");
}

#[test]
fn ctrl_c_stops_single_steps_on_long_numbers_and_large_values() {
    let mut terminal = open();
    terminal.enter("ring r = 0,(x,y,z),dp; ideal I = x2-1, y, z;");
    terminal.enter("bigint a = bigint(3)^3000000; bigint b = bigint(7)^1700000 + 1;");
    for work in [
        "farey(a, b);",
        "size(extgcd(a^4, b^4));",
        "primefactors(bigint(2)^86243 - 1);",
        "multmatrix(I, x^2147483647);",
        "I = I + maxideal(1500);",
    ] {
        terminal.enter(&format!("if (1) {{ 111*111; while (1) {{ {work} }} }}"));
        terminal.expect("12321");
        std::thread::sleep(std::time::Duration::from_millis(100));
        terminal.0.send_control('c').unwrap();
        terminal.expect("interrupted");
    }
    terminal.enter("I[1], a mod 1000;");
    terminal.expect("x2-1 1");
}

#[test]
fn history_survives_a_kill_and_two_shells_at_once() {
    let history = scratch_file("history");
    std::fs::write(&history, b"\xFF not text\n").unwrap();
    let open = || Terminal::start(&[], &[("POLYSOL_HISTORY", &history)]);
    let mut shells = [open(), open()];
    for (shell, input, output) in [
        (0, "11*11;", "121"),
        (1, "size(\"a\\\\n\") + 1000;", "1003"),
        (0, "\x1b[200~111*\n111;\x1b[201~", "12321"),
        (1, "if (1) { 101*101; while (!defined(stop)) {} }", "10201"),
    ] {
        shells[shell].enter(input);
        shells[shell].expect(output);
    }
    for shell in &mut shells {
        shell.0.process_mut().kill(Signal::SIGKILL).unwrap();
    }
    let mut terminal = open();
    terminal.enter("int stop;");
    // Ctrl-P goes back. What it recalls is added at the end, so the next entry is two further.
    for (steps, output) in [(2, "10201"), (4, "12321"), (6, "1003"), (8, "121")] {
        terminal.enter(&"\x10".repeat(steps));
        terminal.expect(&format!("\n{output}\r"));
    }
    terminal.leave();
}

#[test]
fn the_prompt_names_the_ring_and_the_last_value_is_kept() {
    let mut terminal = open();
    for (input, prompt) in [
        ("ring r = 0,(x,y),dp;", "r: Q[x,y] dp> "),
        (
            "ring s = (7,a),x(1..9),(dp(2),lp);",
            "s: Z/7(a)[x(1),…,x(9)] dp,lp> ",
        ),
        ("setring r; x+y;", "r: Q[x,y] dp> "),
        ("_^2;", "x2+2xy+y2"),
    ] {
        match input.starts_with("ring r") {
            true => terminal.enter(input),
            false => terminal.send(&format!("{input}\r")),
        }
        terminal.expect(prompt);
    }
}

#[test]
fn tab_completes_built_ins_own_names_and_paths() {
    let mut terminal = open();
    terminal.enter("int quantity = 20;");
    terminal.enter("fibon\t(quanti\t);");
    terminal.expect("6765");
    terminal.enter("find(read(\"scripts/exam\tkats\t\"), \",\") > 0, 111*111;");
    terminal.expect("1 12321");
    terminal.press("triangL\t");
    terminal.expect("triangLfak");
}

#[test]
fn an_open_call_shows_its_signature() {
    let mut terminal = open();
    terminal.enter("proc area(int width, int height) { return(width*height); }");
    terminal.press("area(");
    terminal.expect("  area(int width, int height)");
    terminal.send("1, vdim(");
    terminal.expect("vdim(ideal) -> int");
}

#[test]
fn input_is_coloured_and_brackets_are_matched() {
    let mut terminal = Terminal::start(&[], &[("NO_COLOR", "")]);
    terminal.press("int n = size(\")\" + \"\")");
    terminal.expect(
        "\x1b[35mint\x1b[0m n = \x1b[36msize\x1b[0m\x1b[1;4m(\x1b[0m\x1b[32m\")\"\x1b[0m + \
         \x1b[32m\"\"\x1b[0m\x1b[1;4m)\x1b[0m",
    );
    terminal.send("]");
    terminal.expect("\x1b[1;31m]");

    let mut plain = open();
    plain.enter("size(\"a\") + 999;");
    assert!(!plain.expect("1000").contains("\x1b[0m"));
}

#[test]
fn a_missing_semicolon_gets_a_kind_word() {
    let mut terminal = open();
    terminal.enter("111*111");
    terminal.expect("a statement ends in `;`");
    terminal.send("\r");
    terminal.expect("note: a statement ends in `;`");
    terminal.enter(";");
    terminal.expect("12321");
    for line in ["1", "+ (2", ") + 3", "size(\"\")"] {
        terminal.enter(line);
    }
    terminal.expect("missing `;` after `3`");
}

#[test]
fn a_paste_runs_as_a_whole_when_enter_is_pressed() {
    let mut terminal = open();
    terminal.press("\x1b[200~int n =\r\n\t111;\r\n\r\nn*n;\r\n\x1b[201~");
    terminal.send("n+1000;\r");
    terminal.expect("12321\r\n1111");
    terminal.enter("\x1b[200~> n +\n.  2000;\n2111\n> n*100;\n11100\n\x1b[201~");
    terminal.expect("\n2111\r\n11100\r\n\x1b[?2004h");
}

#[test]
fn help_needs_no_semicolon_and_searches() {
    let mut terminal = open();
    for (input, output) in [
        ("?vdim", "vdim(ideal) -> int"),
        ("help for", "while (n > 1)"),
        ("help real roots", "nrroots"),
        ("help Groebner bases;", "buchberger"),
        ("help matrix.lib", "unitmat"),
        ("example fibonacci", "> fibonacci("),
        ("help factorzie", "did you mean `factorize`?"),
    ] {
        terminal.enter(input);
        terminal.expect(output);
    }
}

#[test]
fn slips_get_a_suggestion() {
    for (script, name) in [
        ("sovle(ideal(x));", "solve"),
        ("Groebner(ideal(x));", "groebner"),
        ("factor(6);", "factorize"),
        ("GroebnerBasis(ideal(x));", "std"),
        ("X + 1;", "x"),
        ("poly circle; cirlce;", "circle"),
        ("idael I = x;", "ideal"),
    ] {
        let message = polysol(&[], format!("ring r; {script}")).stderr;
        assert!(
            message.contains(&format!("did you mean `{name}`?")),
            "{message}"
        );
    }
    assert!(!polysol(&[], "ring r; w;").stderr.contains("did you mean"));
}

#[test]
fn long_computations_show_their_progress_on_a_terminal_only() {
    let script = "ring r = 32003,x(1..12),dp; std(cyclic(12));";
    let system = scratch_file("progress");
    let listing = "ring r = 32003,x(1..12),dp; print(cyclic(12));";
    std::fs::write(&system, polysol(&[], listing).output()).unwrap();
    for arguments in [
        &["-c", script][..],
        &["gb", "--char", "32003", &system],
        &["solve", "--char", "32003", &system],
    ] {
        let mut terminal = Terminal::start(arguments, &[]);
        terminal.expect(" s  degree ");
        terminal.expect(", matrix ");
        terminal.0.send_control('c').unwrap();
        terminal.expect("      \r");
    }
    let piped = polysol(&["--timeout", "1.5"], script);
    assert!(
        piped.status == Some(3) && !piped.stderr.contains('\r'),
        "{piped:?}"
    );

    let mut terminal = open();
    terminal.enter("while (1) {}");
    terminal.expect("working");
    terminal.0.send_control('c').unwrap();
    terminal.expect("      \rerror: interrupted");
}

#[test]
fn pasted_forms_are_read() {
    let mut terminal = open();
    terminal.enter("ring r = 0,x,dp;");
    for form in crate::formats::PASTED {
        terminal.enter(&format!("\x1b[200~1111*ideal({form},)[1];\x1b[201~"));
        terminal.expect("1111x2-2222x-3333");
    }
}

#[test]
fn the_memory_limit_keeps_the_objects() {
    let mut terminal = Terminal::start(&["--max-memory", "20M"], &[]);
    terminal.enter("ring r = 7,x(1..12),dp; ideal I = cyclic(12); I = std(I);");
    terminal.expect("memory limit");
    terminal.enter("size(I), I[1][1];");
    terminal.expect("12 x(1)");
}

#[test]
fn a_byte_that_is_not_utf8_drops_its_statement_and_keeps_the_session() {
    use std::io::Write;
    let mut terminal = open();
    terminal.enter("int n = 111;");
    terminal.press("n = 1 ");
    let mut keyboard = terminal.0.process().get_file_handle().unwrap();
    keyboard.write_all(b"\xff").unwrap();
    terminal.expect("not UTF-8");
    terminal.enter("+ 4; n = 5;");
    terminal.enter("n*n;");
    terminal.expect("12321");
}
