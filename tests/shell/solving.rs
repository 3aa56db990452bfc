//! `solve`, in scripts and on the command line.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use crate::support::{files_in, polysol, read};

pub fn solve_json(system: &str, flags: &[&str]) -> Value {
    let output = polysol(&[&["solve", "--json", "-"], flags].concat(), system).output();
    serde_json::from_str(&output).unwrap()
}

fn table(system: &str, flags: &[&str]) -> String {
    polysol(&[&["solve", "-"], flags].concat(), system).output()
}

/// Systems of kinds that other solvers have got wrong. The answers are Singular's.
#[test]
fn traps() {
    let expected = read("tests/traps/expected.tsv");
    let mut rows = expected
        .lines()
        .map(|line| line.split('\t').collect::<Vec<_>>());
    let keys = rows.next().unwrap();
    assert_eq!(rows.clone().count() + 1, files_in("tests/traps").len());
    for row in rows {
        let script = read(format!("tests/traps/{}", row[0]));
        let system = polysol(
            &[],
            format!("{script} short = 0; varstr(r); char(r); string(i);"),
        )
        .output();
        let mut answer = solve_json(&system, &[]);
        let mut tally = BTreeMap::new();
        for point in answer["solutions"].as_array().unwrap() {
            *tally
                .entry(point["multiplicity"].as_u64().unwrap())
                .or_insert(0) += 1;
        }
        let tally: Vec<_> = tally
            .iter()
            .map(|(multiplicity, count)| format!("{count}x{multiplicity}"))
            .collect();
        answer["multiplicities"] = tally.join(" ").into();
        for (key, value) in keys.iter().zip(&row).skip(1).filter(|pair| *pair.1 != "-") {
            assert_eq!(
                answer[key].to_string().trim_matches('"'),
                *value,
                "{key} of {}",
                row[0]
            );
        }
        // The script solves it under the ring's own order.
        let headline = polysol(&[], format!("{script} solve(i);")).output();
        let start = if row[3] == "-" {
            "infinitely many"
        } else {
            row[3]
        };
        assert!(
            headline.starts_with(&format!("{start} solution")),
            "{}: {headline}",
            row[0]
        );
    }
}

#[test]
fn json_has_the_promised_keys() {
    let mut answer = solve_json("(x^3 - 2)^2 = 0", &["--real", "--digits", "5"]);
    let points = answer["solutions"].take();
    let counts = json!({
        "format": 1, "variables": ["x"], "characteristic": 0, "dimension": 0, "degree": 6,
        "count": 3, "real_count": 1, "certainty": "proved", "solutions": null,
    });
    assert_eq!(answer, counts);
    assert_eq!(
        (
            points.as_array().unwrap().len(),
            &points[0]["multiplicity"],
            &points[0]["real"]
        ),
        (1, &json!(2), &json!(true))
    );
    let x = &points[0]["coordinates"][0];
    assert_eq!([&x["re"], &x["im"], &x["radius"]], ["1.2599", "0", "1e-4"]);
    assert_eq!(
        solve_json("2x = 1", &[])["solutions"][0]["coordinates"][0]["exact"],
        "1/2"
    );
}

#[test]
fn none_and_infinitely_many_are_answers() {
    let summary =
        |system| ["dimension", "degree", "count"].map(|key| solve_json(system, &[])[key].clone());
    assert_eq!(summary("x = 1, x = 2"), [-1, 0, 0]);
    assert_eq!(
        summary("x = 1, x*y = y"),
        [json!(1), Value::Null, Value::Null]
    );
    assert_eq!(table("x = 1, x = 2", &[]), "no solutions\n");
    assert_eq!(
        table("x = 1, x*y = y", &[]),
        "infinitely many solutions: dimension 1, free variable y\n  a line: dimension 1, degree 1, y free\n      x-1 = 0\n"
    );
}

#[test]
fn the_table_lines_up_decimal_points() {
    let expected = "\
4 solutions (5 with multiplicity), 2 real
      x                                     multiplicity
  1                     -10/3               2
  2   root 1 of x^3-2 ≈   1.260             1
  3   root 2 of x^3-2 ≈  -0.6300 - 1.091i   1
  4   root 3 of x^3-2 ≈  -0.6300 + 1.091i   1
";
    assert_eq!(
        table("(3x + 10)^2 (x^3 - 2) = 0", &["--digits", "4"]),
        expected
    );
}

#[test]
fn a_wide_table_is_split_up() {
    let output = table("x^3 = 2, y = x, z = x", &["--digits", "12"]);
    assert!(
        output.lines().all(|line| line.chars().count() <= 120),
        "{output}"
    );
    assert!(
        output.contains("\n  1   root 1 of x^3-2 ≈ 1.2599")
            && output.contains("\n  solution 3\n    x = root 3 of x^3-2 ≈ -0.6299"),
        "{output}"
    );
}

#[test]
fn a_finite_field_describes_the_points_outside_it() {
    let output = table("(x - 2)(x^2 + 1) = 0", &["--char", "7"]);
    assert!(
        output.starts_with("3 solutions, 1 in Z/7\n") && output.ends_with(" x^2+1 = 0\n"),
        "{output}"
    );
}

#[test]
fn scripts_reach_points_and_coordinates() {
    let script = "ring r = 0,(x,y),dp; ideal I = (x^3-2)*(2x-1)^2, y-3; solutions S = solve(I, 6);
        size(S), size(solve(I, \"real\")), size(solve(I, \"rational\")), size(solve(ideal(x)));
        S[1]; multiplicity(S[1]), S[2][1], typeof(S[1][1]), subst(I[1], x, S[1][1]);
        S[2][1] > 1.25, S[2][1] < S[1][1], S[3][1] == S[4][1], S[2][1] == 1.25992;";
    assert_eq!(
        polysol(&[], script).output(),
        "4 2 1 -1\nx = 1/2, y = 3\n2 1.25992 number 0\n1 0 0 0\n"
    );
}

#[test]
fn the_examples_run() {
    for path in files_in("scripts/examples") {
        let path = path.to_str().unwrap();
        // tests/jupyter/ runs the notebook, and a table goes with the problem of its name.
        if path.ends_with(".ipynb") || path.ends_with(".csv") {
            continue;
        }
        let table = std::path::Path::new(path).with_extension("csv");
        let run = if path.ends_with(".sol") {
            polysol(&[path], "")
        } else if table.exists() {
            polysol(&["solve", path, "--each", table.to_str().unwrap()], "")
        } else {
            polysol(&["solve", path], "")
        };
        assert!(
            run.stderr.is_empty() && run.stdout.contains(" real\n"),
            "{path}: {run:?}"
        );
        run.output();
    }
}
