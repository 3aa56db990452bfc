//! `--each`, `--csv` and `--set`.

use serde_json::Value;

use crate::command_line::scratch_file;
use crate::support::{Run, polysol};

/// Solves `problem` for the rows of `table`.
fn each(test: &str, problem: &str, table: impl AsRef<[u8]>, flags: &[&str]) -> Run {
    let path = scratch_file(test);
    std::fs::write(&path, table).unwrap();
    polysol(&[&["solve", "-", "--each", &path], flags].concat(), problem)
}

#[test]
fn a_table_reads_the_same_however_a_spreadsheet_saves_it() {
    let expected = "row,name,a,b,x,multiplicity\n1,é,1.5,-3,-2.00,1\n2,f,0.25,1000,4.00e3,1\n";
    let utf16 = |text: &str| Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes));
    for table in [
        "name,a,b\né,1.5,-3\nf,0.25,1000\n".into(),
        "\u{FEFF}name;a;b\r\né;1,5;-3\r\n;;\r\n\r\nf;0,25;1 000\r\n".into(),
        "sep=;\nname;a;b;;\né;1,5;−3;;\nf;,25;1000;;".into(),
        "Runs with a, b\n\n\"name\", a ,b\né,\"1,5\",-3\nf,\"0,25\",+1000".into(),
        b"name|a|b\r\xe9|1.5|-3\rf|0.25|1000\r".to_vec(),
        utf16("\u{FEFF}name\ta\tb\r\né\t1.5\t-3\r\nf\t0.25\t1000\r\n"),
    ] {
        let run = each(
            "spreadsheets",
            "a*x = b",
            &table,
            &["--csv", "--real", "--digits", "3"],
        );
        assert_eq!(
            run.output(),
            expected,
            "{}",
            String::from_utf8_lossy(&table)
        );
    }
    let one_column = each(
        "spreadsheets",
        "2x = a",
        "a\n1,5\n",
        &["--csv", "--real", "--digits", "2"],
    );
    assert_eq!(one_column.output(), "row,a,x,multiplicity\n1,1.5,0.75,1\n");
}

#[test]
fn a_bad_row_is_named_and_loses_no_other() {
    let table = "a,note\n4,first\n,empty\n2024-01-02,date\n1,5,long\nn/a,word\n9,last\n";
    let run = each("bad-rows", "x^2 = a, x > 0", table, &["--json"]);
    let lines: Vec<Value> = run
        .stdout
        .lines()
        .map(|line| line.parse().unwrap())
        .collect();
    assert_eq!((run.status, lines.len()), (Some(1), 6), "{run:?}");
    for (index, line) in lines.iter().enumerate() {
        let is_bad = (1..5).contains(&index);
        assert_eq!(
            (&line["row"], line["error"].is_string()),
            (&(index + 1).into(), is_bad)
        );
        assert_eq!(
            run.stderr.contains(&format!("error: row {}:", index + 1)),
            is_bad
        );
    }
    assert_eq!(lines[5]["data"]["note"], "last");
    assert_eq!(lines[5]["solutions"][0]["coordinates"][0]["exact"], "3");
    assert!(run.stderr.contains("4 of 6 rows"), "{run:?}");
}

#[test]
fn a_table_that_gives_no_constant_or_one_twice_is_refused() {
    for (table, message) in [
        ("1,2\n3,4\n", "no column"),
        ("a,a\n1,2\n", "`a` is given two values"),
        ("a\n", "no rows"),
    ] {
        let run = each("refused-tables", "x = a", table, &[]);
        assert!(
            run.status == Some(1) && run.stderr.contains(message),
            "{run:?}"
        );
    }
    let run = each("refused-tables", "x = a*b", "a,B (mm)\n1,2\n", &[]);
    assert!(run.stderr.contains("name the column `b`"), "{run:?}");
}

/// The leader's third equation follows from the others. In row 7 it does not, and in row 9 the
/// degree drops.
#[test]
fn rows_agree_with_single_runs_on_any_number_of_threads() {
    let problem = "a*x^3 + b*y^2 = 1, y^3 - x*y = b^2, x*(a*x^3 + b*y^2) = c*x";
    let row = |k: u64| {
        let long = |seed: u64| format!("1.{}", seed * 7_777_777_777_777_777 % 10u64.pow(15));
        [
            if k == 9 { "0".into() } else { long(k) },
            long(k + 50),
            if k == 7 { "2" } else { "1" }.into(),
        ]
    };
    let table: String = (1..=20).map(|k| row(k).join(",") + "\n").collect();
    let run = |threads| {
        each(
            "series",
            problem,
            format!("a,b,c\n{table}"),
            &["--csv", "--threads", threads],
        )
        .output()
    };
    let all = run("1");
    assert_eq!(all, run("3"));
    for k in [1, 2, 7, 9, 17, 20] {
        let [a, b, c] = row(k);
        let sets = [
            format!("--set=a={a}"),
            format!("--set=b={b}"),
            format!("--set=c={c}"),
        ];
        let alone = polysol(
            &["solve", "-", "--csv", &sets[0], &sets[1], &sets[2]],
            problem,
        )
        .output();
        let start = format!("{k},{a},{b},{c},");
        let own: Vec<_> = all
            .lines()
            .filter_map(|line| line.strip_prefix(&start))
            .collect();
        assert_eq!(own, Vec::from_iter(alone.lines().skip(1)), "row {k}");
        assert_eq!(
            own.len(),
            match k {
                7 => 0,
                9 => 2,
                _ => 9,
            }
        );
    }
}

#[test]
fn csv_shows_both_parts_and_says_what_it_leaves_out() {
    let csv = |problem| polysol(&["solve", "-", "--csv", "--digits", "2"], problem);
    assert_eq!(
        csv("(x^2+4)*(x-1)^2").output(),
        "x_re,x_im,multiplicity,real\n1.0,0,2,1\n0,-2.0,1,0\n0,2.0,1,0\n"
    );
    assert!(csv("x*y").stderr.contains("infinitely many"));
    let run = each(
        "formulas",
        "x = a, x > 0",
        "a,=who\n1,=1+1\n-1,nobody\n",
        &["--csv", "--digits", "1"],
    );
    assert_eq!(run.stdout, "row,a,'=who,x,multiplicity\n1,1,'=1+1,1,1\n");
    assert!(
        run.stderr.contains("row 2: there is no solution"),
        "{run:?}"
    );
}

#[test]
fn a_script_gets_exact_constants() {
    let script = "typeof(n), h, r > 1.414 and r < 1.415; ring s = 0,x,dp; h*x^n;";
    let run = polysol(
        &["--set", "n=3", "--set", "h=(n+2)/2", "--set", "r=sqrt(2)"],
        script,
    );
    assert_eq!(run.output(), "int 5/2 1\n5/2x3\n");
    for (assignment, message) in [
        ("n=1;quit", "--set n"),
        ("std=1", "cannot name"),
        ("n=m", "--set n"),
    ] {
        let run = polysol(&["--set", assignment], "1;");
        assert!(
            run.status == Some(1) && run.stderr.contains(message),
            "{run:?}"
        );
    }
}
