//! Saved sessions, and printed values as input.

use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus as Random;

use crate::command_line::scratch_file;
use crate::support::{polysol, read};

/// Declarations with the numbers that are special to their fields.
const RINGS: [(&str, &[&str]); 10] = [
    ("ring r = 0,(x,y),dp;", &["2^70", "1/3"]),
    ("ring r = 2,(x,y),(c,lp); short = 0;", &["1"]),
    (
        "ring r = 9223372036854775783,(x,y,e,z(1..2)),(a(1,2),wp(2,3),M(1,1,0,-1),Dp);",
        &["1/3", "e", "z(2)"],
    ),
    ("ring r = (0,a,b),(x,y),rp;", &["a", "(1/(2a-b))", "(b/3)"]),
    (
        "ring r = (7,t(1..2)),(x,y,θ),Wp(1,2,3);",
        &["(t(1)/(t(2)+1))", "θ"],
    ),
    (
        "ring r = (0,a),(x,y),dp; minpoly = 2a3-3;",
        &["a", "(1/(a+1))"],
    ),
    ("ring r = (5,a),(x,y),dp; minpoly = a2-2;", &["a", "(a+1)"]),
    ("ring r = (27,a),(x,y),dp;", &["a", "a14"]),
    ("ring s = 0,(x,y),dp; qring r = std(2x2-y);", &["1/3"]),
    (
        "ring r = (complex,12,j),(x,y),dp;",
        &["j", "0.125", "(number(1)/3)"],
    ),
];

fn poly(random: &mut Random, numbers: &[&str]) -> String {
    let terms = (0..random.random_range(0..50) / random.random_range(1..9)).map(|_| {
        let [c, i, j] = [-9..9, 0..9, 0..9].map(|range| random.random_range(range));
        format!("+({c})*{}*x^{i}*y^{j}", numbers.choose(random).unwrap())
    });
    format!("(0x{})", String::from_iter(terms))
}

/// A declaration of each type that can be typed, as its type, its name with any sizes, and its value.
fn declarations(random: &mut Random, numbers: &[&str]) -> Vec<[String; 3]> {
    let [f, g, h, k] = std::array::from_fn(|_| poly(random, numbers));
    let [a, b, c]: [i64; 3] =
        std::array::from_fn(|_| random.random::<i64>() >> random.random_range(0..64));
    let text = ["\\\"", "\\\\", "\n", "é", "}", ";", "//", "“", " "];
    let text = String::from_iter((0..6).map(|_| *text.choose(random).unwrap()));
    [
        ["int", "n", &a.to_string()],
        ["bigint", "big", &format!("bigint({b})^3")],
        ["intvec", "iv", &format!("{a},{b},{c}")],
        ["intmat", "im[2][2]", &format!("{a},{b},0,{c}")],
        ["bigintmat", "bm[1][2]", &format!("big,{c}")],
        ["string", "text", &format!("\"{text}\"")],
        ["number", "nu", &format!("leadcoef({f})")],
        ["poly", "f", &g],
        ["ideal", "I", &format!("{f},0,{h}")],
        ["vector", "v", &format!("[{h},0,{k}]")],
        ["module", "M", &format!("v,[{f}]")],
        ["matrix", "m[2][2]", &format!("{k},0,{g},1")],
    ]
    .map(|parts| parts.map(String::from))
    .into()
}

fn script(declarations: &[[String; 3]]) -> String {
    let line = |[kind, name, value]: &[String; 3]| format!("{kind} {name} = {value};\n");
    declarations.iter().map(line).collect()
}

#[test]
fn what_is_printed_reads_back_as_the_same_value() {
    // The last ring prints fewer digits than it keeps.
    for (seed, (ring, numbers)) in (0..27).zip(RINGS[..9].iter().cycle()) {
        let all = declarations(&mut Random::seed_from_u64(seed), numbers);
        let mut text = format!("{ring} option(noredefine);\n{}", script(&all));
        for [kind, declared, _] in &all {
            let name = declared.split('[').next().unwrap();
            let (sizes, printed) = match kind.as_str() {
                "string" => continue,
                "bigintmat" => ("[1][2]", "string(bm[1,1], \",\", bm[1,2])".to_string()),
                _ => (&declared[name.len()..], format!("string({name})")),
            };
            let wrap = if matches!(&**kind, "ideal" | "module") {
                "matrix"
            } else {
                ""
            };
            text += &format!(
                "execute(\"{kind} copy{sizes} = \" + {printed}); ASSUME(0, {wrap}(copy) == {wrap}({name}));\n"
            );
        }
        polysol(&[], text).output();
    }
}

/// Checks that `probe` prints the same after `setup` as after restoring its session, and that the
/// restored session is saved as the same text.
#[track_caller]
pub fn check_round_trip(test: &str, setup: &str, probe: &str) -> String {
    let file = scratch_file(test);
    let probe = format!("listvar(all); option(); {probe}");
    let before = polysol(&[], format!("{setup}\nsave(\"{file}\"); {probe}")).output();
    let after = polysol(&[&file, "-"], format!("save(\"{file}2\"); {probe}"));
    assert_eq!(after.stderr, "", "{}", read(&file));
    assert_eq!(after.output(), before);
    assert_eq!(read(format!("{file}2")), read(&file));
    before
}

#[test]
fn every_type_in_every_kind_of_ring_is_restored() {
    for (seed, (ring, numbers)) in (100..130).zip(RINGS.iter().cycle()) {
        let all = declarations(&mut Random::seed_from_u64(seed), numbers);
        let names = all.iter().map(|parts| parts[1].split('[').next().unwrap());
        let names = Vec::from_iter(names).join(",");
        let setup = format!(
            "def q = -22/7; {ring}\n{} map phi = r, f, x; def G = std(ideal(x2, y)); attrib(M, \"rank\", 5);
             list L = {names}, phi, G, q, r, list(); L[20] = list(L); attrib(f, \"note\", I);",
            script(&all)
        );
        let probe = format!(
            "r; {names}, phi, q; L; nrows(M), attrib(L[14], \"isSB\"), attrib(f, \"note\"); (nu*3-1)*10^20;"
        );
        check_round_trip("saved-types", &setup, &probe);
    }
}

#[test]
fn solutions_of_every_kind_are_restored() {
    for (field, equations) in [
        ("0", "x3-2y+1, (xy-1)^2"),
        ("0", "x*(x-1), x*(y2-2)"),
        ("0", "1"),
        ("7", "(x2+1)*(x-2), y-x"),
        ("(0,a)", "a*x2-1, y-x"),
    ] {
        let setup = format!(
            "proc p() {{ ring r = {field},(x,y),dp; return(solve(ideal({equations}))); }} def S = p();"
        );
        check_round_trip("saved-solutions", &setup, "S; size(S);");
    }
    let setup =
        "ring r = (0,a),x,dp; minpoly = a2+1; def S = solve(x2-a, 30); def P = S[2]; def c = P[1];";
    check_round_trip(
        "saved-solutions",
        setup,
        "S; P; c; multiplicity(P); c == 0;",
    );
}

#[test]
fn procedures_names_and_rings_keep_their_meaning() {
    let setup = r#"
        proc make(int n, list #) "a \"ring\"" { ring s = 7,y,lp; poly f = n*y; export f; return(s); } // }
        example { make(1); }
        proc other = make; def twice = k -> { 2*k }; def known = binomial;
        list R = make(2), make(3), twice; def A = R[2]; def B = A; def gone = make(4); kill gone;
        ring r = 0,(x,y,"a b"),dp; poly f = x*y+var(3); poly g(1)(-2) = x;
        int x = 5; int xy = 6; def nothing; string `"if"` = "odd"; proc ideal(n) { return(n); }
        list deep; for (int i = 1; i < 1999; i++) { deep = list(deep); }
        LIB "solve.lib"; option(redSB, certify); printlevel = 2;"#;
    let probe = "f, g(1)(-2), x, `\"if\"`, printlevel; help make; twice(4), known(5,2), R[3](1);
        setring B; f; poly h = 1; setring A; h; def C = R[1]; setring C; f;";
    let shown = check_round_trip("saved-names", setup, probe);
    assert!(
        shown.ends_with("x*y+a b x 5 odd 2\na \"ring\"\n8 10 2\n3y\n1\n2y\n"),
        "{shown}"
    );
}

#[test]
fn names_that_exist_already_do_not_change_what_is_read() {
    let script = "int x = 3; int kept = 7; < \"tests/fixtures/session-1.sol\"; f; kept;";
    assert_eq!(polysol(&[], script).output(), "x2-2y+1/3\n7\n");
}

/// Every later version must open this file. It is never to be written again.
#[test]
fn format_1_stays_readable() {
    let probe = read("tests/fixtures/session-1.probe");
    let run = polysol(&["tests/fixtures/session-1.sol", "-"], probe);
    assert_eq!(run.output(), "all is as it was\n");
}

#[test]
fn a_later_or_damaged_file_is_refused_and_changes_nothing() {
    let (saved, file) = (
        read("tests/fixtures/session-1.sol"),
        scratch_file("saved-damaged"),
    );
    for (text, message) in [
        (
            saved.replace("format 1 {", "format 3 { $new syntax"),
            "saved in format 3",
        ),
        (
            saved[..saved.find("def S").unwrap()].to_string(),
            "incomplete",
        ),
        (saved.replace("printlevel", "nosuch"), "damaged"),
    ] {
        std::fs::write(&file, text).unwrap();
        let run = polysol(&["--keep-going", &file, "-c", "defined(r), defined(n)"], "");
        assert!(run.stderr.contains(message), "{run:?}");
        assert_eq!((run.status, &*run.stdout), (Some(1), "0 0\n"));
    }
}

#[test]
fn a_failed_save_leaves_the_old_file() {
    let file = scratch_file("saved-failed");
    std::fs::write(&file, "old").unwrap();
    let script =
        format!("list L = 1:999; for (int i; i < 60; i++) {{ L = L, L; }} save(\"{file}\");");
    assert_eq!(polysol(&["--max-memory", "20M"], script).status, Some(3));
    assert_eq!(read(&file), "old");
    let run = polysol(&[], format!("save(\"{file}/below\");"));
    assert!(
        run.status == Some(1) && run.stderr.contains("cannot write"),
        "{run:?}"
    );
}
