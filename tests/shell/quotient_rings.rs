//! Every built-in and library procedure in a quotient ring, beside the same mathematics in the base ring.

use crate::reference::{entries, places_of};
use crate::support::{polysol, read};

/// Each ring with its relations, an ideal `I` that has finitely many solutions with them, and an
/// ideal `J` that has more. Neither ideal would do without the relations, some of which are reducible.
const SETTINGS: [[&str; 4]; 3] = [
    [
        "0,(x,y,z),dp",
        "x2+y2-z",
        "z2-3z+2, (x-1)^2*(y-z)",
        "x*(z-1)^2",
    ],
    ["0,(x,y,z),lp", "xy-x, z-y2", "x2-y-1, y3-y", "x2y+x2"],
    [
        "0,(x,y,z),(wp(2,1),lp(1))",
        "x-y2-z",
        "x2-4, z2-z",
        "yz2-xz",
    ],
];

/// Checks that ideals and modules come reduced, and prints the bases of their preimages.
const PROCEDURES: &str = r#"
proc same(def v) {
  if (typeof(v) == "list") { for (int k = 1; k <= size(v); k++) { same(v[k]); } return(); }
  if (typeof(v) != "ideal" and typeof(v) != "module") { v; return(); }
  if (attrib(v, "isSB") and string(normalize(v)) != string(normalize(std(v)))) { ERROR("no basis"); }
  def home = basering;
  setring base;
  module image = imap(home, v);
  string(std(image + R * freemodule(nrows(image))));
}
proc residue(def m) { string(reduce(ideal(m), std(R))); }
proc inside(def S, string name) { setring S; `name`; }
proc relationsOf(def S) { setring S; string(varstr(S), ": ", ringlist(S)[4]); }
"#;

/// What both rings print. In the base ring, `I`, `J`, `M` and `N` have the relations added.
const SHARED: &str = include_str!("quotient_rings.txt");

/// Calls that have no twin, each beside the mathematics that gives its value in the base ring.
const PAIRS: &[[&str; 2]] = &[
    ["same(syz(F))", "same(modulo(F, R))"],
    ["same(modSyz(F))", "same(modulo(F, R))"],
    ["same(modulo(F, z))", "same(modulo(F, R + z))"],
    ["same(intersect(J, z-1))", "same(intersect(J, R + (z-1)))"],
    [
        "residue(matrix(F) * lift(F, x*F[1] + R[1]))",
        "residue(x*F[1])",
    ],
    [
        "def G = liftstd(F, T); residue(compress(reduce(ideal(matrix(F) * T - matrix(G)), std(0)))); same(G)",
        "0; same(F + R)",
    ],
    [
        "list D = division(f, F); residue(matrix(F) * D[1] + matrix(D[2])); D[2][1]",
        "residue(f); reduce(f, std(F + R))",
    ],
    ["string(minor(A, 1, -4))", "string(minor(A, 1, std(R), -4))"],
    ["rank(A), mat_rk(A), rank(matrix(R))", "1, 1, 0"],
    [
        "residue(inverse(U) * U); residue(inverse_L(U)[1] * U); residue(inverse_B(U)[1] * U)",
        "\"1,0,0,1\"; \"1,0,0,1\"; \"1,0,0,1\"",
    ],
    ["is_complex(list(matrix(R), unitmat(ncols(R))))", "1"],
    [
        "same(module(gauss_col(A))); same(module(transpose(gauss_row(A))))",
        "same(module(A)); same(module(transpose(A)))",
    ],
    [
        "nrows(prune(module([1+R[1], x]))), freerank(module([1+R[1], x]))",
        "1, 1",
    ],
    [
        "list D = ludecomp(unitmat(2)); residue(lusolve(D[1], D[2], D[3], [f, 1])[2])",
        "residue([f, 1])",
    ],
    [
        "string(subrInterred(ideal(x), ideal(x, 2x), 1)[2])",
        "\"gen(1)\"",
    ],
    [
        "string(ringlist(basering)[4]); isQuotientRing(basering)",
        "string(std(R)); 1",
    ],
    [
        "ring s = 0,(a,b),dp; setring Q; map p = s, x, z; setring s; preimage(Q, p, J)",
        "ring s = 0,(a,b),dp; setring base; map p = s, x, z; setring s; preimage(base, p, J)",
    ],
    [
        "ring s = 0,(x,y,z),lp; fglm(Q, I)",
        "ring s = 0,(x,y,z),lp; fglm(base, I)",
    ],
    [
        "setring base; ideal K = imap(Q, I), R; setring Q; same(fglm(base, K))",
        "same(I)",
    ],
    [
        "inside(blowup0(J, ideal(x, y, z)), \"sT\")",
        "inside(blowup0(imap(Q, J), ideal(x, y, z), R), \"sT\")",
    ],
    [
        "relationsOf(changeordTo(Q, \"Dp\")); relationsOf(changeord(\"Dp\"))",
        "ring s = 0,(x,y,z),Dp; qring q = imap(base, R); relationsOf(q); relationsOf(q)",
    ],
    [
        "relationsOf(changevar(\"z,x,y\"))",
        "def s = changevar(\"z,x,y\"); setring s; qring q = fetch(base, R); relationsOf(q)",
    ],
    [
        "relationsOf(changechar(7))",
        "def s = changechar(7); setring s; qring q = fetch(base, R); relationsOf(q)",
    ],
    [
        "ask(\"g\", \"Which?\", f, \"None.\"); g",
        "ask(\"g\", \"Which?\", f, \"None.\"); g",
    ],
];

/// Each makes a ring with more variables or another order, which must keep the relations.
const NEW_RINGS: &[&str] = &[
    "elimRing(y)[1]",
    "extendring(1, \"t\", \"dp\")",
    "addvarsTo(basering, list(\"t\"), 1)",
    "addNvarsTo(basering, 2, \"t\", 0)",
    "ringtensor(basering, defring(\"0\", 1, \"t\", \"dp\"))",
    "par2varRing()[1]",
];

/// What has a test of its own below.
const APART: &[&str] = &["janet", "linear_relations", "plot", "save", "staircase"];

fn pairs() -> Vec<[String; 2]> {
    let shared = SHARED.lines().filter(|line| !line.starts_with("//"));
    let new_ring = |call: &&str| {
        let by_hand = format!("def s = {call}; setring s; qring q = imap(base, R); relationsOf(q)");
        [format!("relationsOf({call})"), by_hand]
    };
    (shared.map(|line| [line; 2]).chain(PAIRS.iter().copied()))
        .map(|pair| pair.map(String::from))
        .chain(NEW_RINGS.iter().map(new_ring))
        .collect()
}

fn script(
    [ring, relations, finite, infinite]: [&str; 4],
    in_base: bool,
    statements: &str,
) -> String {
    let objects = format!(
        "ideal R = {relations}; ideal I = {finite}; ideal J = {infinite}; ideal F = x, y+z; poly f = x3+yz2+1;
         module M = [x, y], [z, x-1]; module N = [y, 0], [1, z]; matrix T;
         matrix A[2][2] = x, y, x*z + R[1], y*z; matrix U[2][2] = 1 + R[1], x, 0, 1;"
    );
    let preimages =
        "setring base; I = I, R; J = J, R; M = M, R * freemodule(2); N = N, R * freemodule(2);";
    let last = if in_base { preimages } else { "" };
    format!(
        "{PROCEDURES} ring base = {ring}; {objects} qring Q = std(R); {objects} {last}\n{statements};"
    )
}

#[test]
fn what_heeds_the_relations_agrees_with_the_base_ring() {
    let mut faults = Vec::new();
    for setting in SETTINGS {
        for [in_quotient, in_base] in pairs() {
            let ours = polysol(&[], script(setting, false, &in_quotient));
            let expected = polysol(&[], script(setting, true, &in_base));
            let both_work = [&ours, &expected].iter().all(|run| run.status == Some(0));
            if !both_work || ours.stdout != expected.stdout || ours.stdout.is_empty() {
                faults.push(format!(
                    "{in_quotient} in {setting:?}:\n{ours:?}\n{expected:?}"
                ));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}

#[test]
fn everything_that_heeds_the_relations_is_compared() {
    let calls = String::from_iter(pairs().into_iter().map(|[call, _]| call + "\n"));
    let heeding = entries().into_iter().filter(|entry| entry.heeds_relations);
    let names = heeding.map(|entry| entry.name);
    let is_missing =
        |name: &String| places_of(name, &calls).is_empty() && !APART.contains(&&**name);
    let missing = Vec::from_iter(names.filter(is_missing));
    assert!(
        missing.is_empty(),
        "add {missing:?} to tests/shell/quotient_rings.txt"
    );
}

/// The example, with each ring that it declares replaced by a quotient.
fn in_quotients(example: &str) -> String {
    let (mut script, mut ring) = (String::new(), None);
    for statement in example.split_inclusive(';') {
        let words = Vec::from_iter(
            statement
                .split([' ', '\n', ';'])
                .filter(|word| !word.is_empty()),
        );
        if let Some(name) = ring.take_if(|_| words.first() != Some(&"minpoly")) {
            script += &format!("qring {name} = var(1)^2 + var(nvars(basering)) - 3;");
        }
        if let ["ring", name, ..] = words[..] {
            ring = Some(name);
        }
        script += statement;
    }
    script
}

#[test]
fn everything_else_gives_what_it_gives_in_the_base_ring() {
    let mut faults = Vec::new();
    for entry in entries().iter().filter(|entry| !entry.heeds_relations) {
        // The point that `multiplicity` is asked about has to meet the relation.
        let example = entry
            .example
            .replace("ideal(y-x2, y)", "ideal((x-1)^2, x2+y-3)");
        let example = format!("ring first_ = 0,t_,dp; {example}");
        let [ours, expected] = [in_quotients(&example), example].map(|script| polysol(&[], script));
        // A ring that is printed shows its relations.
        let shown = ours.stdout.split("// quotient ring from ideal").next();
        if ours.status != Some(0) || shown != Some(&expected.stdout) {
            faults.push(format!("{}:\n{ours:?}\n{expected:?}", entry.name));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}

#[test]
fn results_keep_their_form() {
    let output = |name| polysol(&[&format!("tests/wrong/quotient-{name}.sol")], "").output();
    assert_eq!(output("eliminate"), "_[1]=x2\n_[1]=5x2-4\n");
    assert_eq!(output("univariate"), "_[1]=x4-2\n_[2]=y2-2\n");
    let in_base = "ring r = 0,(x,y),dp; ideal I = x2-2, y2-3; gianni(I); rur(I);";
    assert_eq!(output("coordinates"), polysol(&[], in_base).output());
}

const PARABOLA: &str = "ring r = 0,(x,y),dp; qring q = std(x2-y);";

#[test]
fn what_has_no_meaning_is_refused() {
    for (call, message) in [
        (
            "janet(ideal(y2));",
            "`janet` is not defined in a quotient ring",
        ),
        ("linear_relations(ideal(x, y));", "must be homogeneous"),
        (
            "setring r; ideal images = x, y; setring q; kernel(r, images);",
            "the relation `x2-y`",
        ),
    ] {
        let run = polysol(&[], format!("{PARABOLA} {call}"));
        assert!(
            run.status == Some(1) && run.stderr.contains(message),
            "{run:?}"
        );
    }
    let linear = "ring r = 0,(x,y),dp; qring q = std(x-2y); string(linear_relations(ideal(x, y)));";
    assert_eq!(polysol(&[], linear).output(), "2*gen(2)-gen(1)\n");
}

#[test]
fn what_depends_on_how_a_class_is_written_warns() {
    for (call, value, warns) in [
        ("x2 == y;", "0\n", true),
        ("[x2, 1] != [y, 1];", "1\n", true),
        ("x == y;", "0\n", false),
        ("poly f = y; setring r; map p = q, x, y; p(f);", "y\n", true),
        (
            "poly f = y; setring r; map p = q, x, x2; p(f);",
            "x2\n",
            false,
        ),
        ("reduce([x2, 0], module([x, 1]));", "y*gen(1)\n", true),
    ] {
        let run = polysol(&[], format!("{PARABOLA} {call}"));
        assert_eq!(
            (&*run.stdout, !run.stderr.is_empty()),
            (value, warns),
            "{run:?}"
        );
    }
}

#[test]
fn normal_forms_on_assignment_do_not_reach_into_libraries() {
    let script = "ring r = 0,(x,y),dp; qring q = std(x-y); option(qringNF); substitute(x+2y, ideal(x, y), ideal(5, 7));";
    assert_eq!(polysol(&[], script).output(), "19\n");
}

#[test]
fn an_explained_call_keeps_its_value() {
    let told = polysol(&[], format!("{PARABOLA} explain(eliminate(y-2, y));")).output();
    assert!(
        told.contains("relations") && told.ends_with("_[1]=x2-2\n"),
        "{told}"
    );
}

#[test]
fn pictures_and_saved_sessions_keep_the_relations() {
    let in_base = polysol(&[], "ring r = 0,(x,y),dp; plot(ideal(y-1, x2-y));").output();
    assert_eq!(
        polysol(&[], format!("{PARABOLA} plot(y-1);")).output(),
        in_base
    );
    let in_base = polysol(&[], "ring r = 0,(x,y),dp; staircase(ideal(y3, x2-y));").output();
    assert_eq!(
        polysol(&[], format!("{PARABOLA} staircase(y3);")).output(),
        in_base
    );
    let file = format!("{}/quotient.sol", env!("CARGO_TARGET_TMPDIR")).replace('\\', "/");
    polysol(
        &[],
        format!("{PARABOLA} ideal E = eliminate(y-2, y); save(\"{file}\");"),
    )
    .output();
    assert_eq!(
        polysol(&[], read(&file) + "E; vdim(E);").output(),
        "E[1]=x2-2\n2\n"
    );
}
