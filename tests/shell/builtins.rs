//! The examples in the manual.

use crate::support::{files_in, polysol, read};

/// The contents of the fenced blocks of a page.
fn code_blocks(page: &str) -> impl Iterator<Item = &str> {
    page.split("```")
        .skip(1)
        .step_by(2)
        .filter_map(|block| block.split_once('\n'))
        .map(|block| block.1)
}

/// A unit test keeps this page equal to the declarations.
#[test]
fn every_example_runs_without_a_message() {
    let page = read("docs/builtins.md");
    assert_eq!(code_blocks(&page).count(), page.matches("\n### ").count());
    for example in code_blocks(&page) {
        let run = polysol(&[], example);
        assert!(
            run.stderr.is_empty() && !run.stdout.is_empty(),
            "{example}{run:?}"
        );
        run.output();
    }
}

#[test]
fn help_and_example_come_from_the_declaration() {
    assert!(polysol(&[], "help;").output().contains("eliminate"));
    assert!(
        polysol(&[], "help slimgb;")
            .output()
            .starts_with("std(ideal) -> ideal\n")
    );
    assert!(
        polysol(&[], "int r = 5; example vdim; r;")
            .output()
            .ends_with("\n4\n5\n")
    );
}

/// A page's blocks that start with `> ` form one session, with its output.
#[test]
fn sessions_in_the_manual_are_real() {
    for path in files_in("docs").into_iter().chain(["README.md".into()]) {
        let page = read(&path);
        let lines = code_blocks(&page)
            .filter(|block| block.starts_with("> "))
            .flat_map(str::lines);
        let (input, output): (Vec<_>, Vec<_>) =
            lines.partition(|line| line.starts_with("> ") || line.starts_with(". "));
        let script: String = input
            .iter()
            .map(|line| format!("{}\n", &line[2..]))
            .collect();
        assert_eq!(
            polysol(&[], script).output().lines().collect::<Vec<_>>(),
            output,
            "{}",
            path.display()
        );
    }
}

/// A unit test keeps this page equal to the files under scripts/lib/.
#[test]
fn every_example_of_a_library_procedure_runs_without_a_message() {
    let page = read("docs/libraries.md");
    let examples = page
        .lines()
        .filter_map(|row| row.strip_suffix("` |")?.rsplit_once("| `"));
    let runs = examples.map(|(_, example)| (example, polysol(&[], example)));
    let failures: Vec<_> = runs
        .filter(|(_, run)| !run.stderr.is_empty() || run.stdout.is_empty())
        .collect();
    assert!(failures.is_empty(), "{failures:#?}");
}

#[test]
fn the_first_exterior_power_is_the_matrix() {
    let run = polysol(&["tests/wrong/exterior-power.sol"], "");
    assert_eq!(run.output(), "x,0,\n0,y \n");
}

#[test]
fn an_order_that_starts_with_lp_homogenises_without_weights() {
    let run = polysol(&["tests/wrong/homogenise-blocks.sol"], "");
    assert_eq!(run.output(), "x+z\n");
}
