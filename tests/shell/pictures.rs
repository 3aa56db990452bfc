//! `plot` and `staircase`. The core's tests check the curves themselves.

use crate::command_line::scratch_file;
use crate::support::{polysol, read};

fn shown(statements: &str) -> String {
    polysol(&[], format!("ring r = 0,(x,y),dp; {statements}")).output()
}

/// The rows inside the frame.
fn drawing(picture: &str) -> Vec<&str> {
    let rows = picture
        .lines()
        .skip(1)
        .take_while(|line| !line.contains('└'));
    rows.map(|row| row.split_once(['│', '┤']).unwrap().1)
        .collect()
}

fn count(picture: &str, symbol: char) -> usize {
    drawing(picture).concat().matches(symbol).count()
}

#[test]
fn real_solutions_are_marked() {
    for (statements, marks, legend) in [
        ("plot(ideal(x2+y2-4, xy-1));", 4, "4 real solutions"),
        ("plot(solve(ideal(x2+y2-4, xy-1)));", 4, "(0.51764, 1.9319)"),
        (
            "plot(x2+y2-4, xy-1, 0, 3, 0, 5/2);",
            2,
            "(2 outside the window)",
        ),
        ("plot(list(y-x2, y));", 1, "(0, 0) ×2"),
        ("plot(y-x2-1, y);", 0, "no real solutions, and 2 not real"),
        ("plot(x+y, x+y-1);", 0, "no solutions"),
        (
            "plot(x*(x-1), xy);",
            1,
            "x = 0: all its points are solutions",
        ),
        ("qring q = std(x2+y2-2); plot(x-y);", 2, "x^2+y^2-2 = 0"),
        ("plot(x2+y2+1);", 0, "no real points"),
        ("plot(x2-1, \"real\");", 0, "x^2-1 = 0"),
        (
            "ring s = 0,(x,y,z),dp; plot(x2+z2-2, x-z);",
            2,
            "(-1, -1),  (1, 1)",
        ),
        (
            "ring s = real,(x,y),dp; plot(x2+y2-0.5, x-y);",
            2,
            "(0.5, 0.5)",
        ),
    ] {
        let picture = shown(statements);
        assert!(
            count(&picture, '●') == marks && picture.contains(legend),
            "{picture}"
        );
    }
}

#[test]
fn an_isolated_point_is_drawn_where_it_is() {
    let picture = shown("plot((x2+y2)*(x2+y2-1)^2, 2);");
    let rows = drawing(&picture);
    assert_eq!(
        rows[rows.len() / 2].chars().position(|c| c == '•'),
        Some(rows.len()),
        "{picture}"
    );
    assert!(picture.contains('⡇') || picture.contains('⢸'), "{picture}");
}

#[test]
fn roots_lie_in_the_complex_plane() {
    let picture = shown("plot((y4-1)*(y-1));");
    assert!(
        count(&picture, '●') == 4 && picture.contains("-1,  1 ×2\n     -i,  i"),
        "{picture}"
    );
    let picture = shown("plot(x2+1, y2-4, \"complex\");");
    assert_eq!(['●', '■'].map(|symbol| count(&picture, symbol)), [2, 2]);
}

#[test]
fn the_staircase_is_that_of_the_basis_in_the_ring_s_order() {
    // The lexicographic basis is y^4-4y^2+1 and x+y^3-4y.
    let picture = shown("ring s = 0,(x,y),lp; staircase(ideal(x2+y2-4, xy-1));");
    let marks = |row: &&str| row.replace([' ', '░'], "");
    let rows: Vec<_> = drawing(&picture).iter().rev().map(marks).collect();
    assert_eq!(rows, ["●■", "●", "●", "●", "■", "", ""]);
    for (ideal, legend) in [
        ("x1000000, y2000000", "2000000000000 standard monomials"),
        ("xy", "infinitely many standard monomials"),
        ("0", "infinitely many standard monomials"),
        ("1", "no standard monomials"),
    ] {
        assert!(
            shown(&format!("staircase(ideal({ideal}));")).contains(legend),
            "{ideal}"
        );
    }
}

#[test]
fn a_file_gets_the_picture_as_svg() {
    let name = scratch_file("pictures") + ".svg";
    // The frame is 400 pixels square, with its top at 32, so (1, 1) is 100 below that.
    assert_eq!(shown(&format!("plot(x-y, x+y-2, 2, \"{name}\");")), "");
    let picture = read(&name);
    assert!(
        picture.starts_with("<svg ") && picture.contains("cy=\"132.00\""),
        "{picture}"
    );
    shown(&format!("staircase(ideal(x2, y3), \"{name}\");"));
    assert_eq!(read(&name).matches("<circle").count(), 6 + 1);
}

#[test]
fn what_cannot_be_drawn_is_explained() {
    for (statement, message) in [
        ("plot(x+y+z);", "exactly two variables"),
        ("staircase(ideal(x, y, z));", "exactly two variables"),
        ("plot(x+y, \"complex\");", "infinitely many"),
        ("plot(ideal(0));", "nothing to draw"),
        ("plot(1);", "needs a polynomial"),
        ("plot(x+y, 1, 2);", "four numbers"),
        ("plot(x+y, 1, 1, 0, 2);", "lesser to a greater"),
        ("plot(x+y, \"picture.png\");", "must end in `.svg`"),
        ("plot(x+y, \"no/such/folder.svg\");", "cannot write"),
        ("plot(x+y, r);", "cannot take this ring"),
        ("plot(x100000+y);", "the limit is"),
        (
            "ring s = 7,(x,y),dp; plot(x+y);",
            "rational or real coefficients",
        ),
    ] {
        let run = polysol(&[], format!("ring r = 0,(x,y,z),dp; {statement}"));
        assert!(
            run.status != Some(0) && run.stderr.contains(message),
            "{run:?}"
        );
    }
}
