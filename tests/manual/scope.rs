//! Which examples polysol sets out to run. That is decided from their text, and never from how
//! polysol fares on them.

use crate::extract::Example;

const LIBRARIES: &str = "standard primdec solve triang elim zeroset rootsur rootsmr modstd poly \
                         polylib general matrix linalg ring inout";

/// The chapters on the language, its types and its commands, and the worked examples.
const CHAPTERS: [&str; 7] = ["2.", "3.", "4.", "5.", "6.", "A.", "B."];

pub const LOCAL_ORDERS: [(&str, &str); 6] = [
    ("ds", "dp"),
    ("Ds", "Dp"),
    ("ls", "lp"),
    ("ws", "wp"),
    ("Ws", "Wp"),
    ("rs", "rp"),
];

/// Each reason for leaving an example out, with the words that show it.
const EXCLUSIONS: &[(&str, &str)] = &[
    (
        "local orders",
        "ds Ds ls ws Ws rs defrings highcorner noether multBound",
    ),
    (
        "non-commutative rings",
        "nc_algebra ncalgebra freeAlgebra exteriorBasis superCommutative",
    ),
    ("coefficients in Z or Z/m", "integer"),
    (
        "free resolutions",
        "resolution res mres nres sres lres hres fres kres minres betti regularity",
    ),
    (
        "links and `system`",
        "link system ssi DBM dump getdump monitor watchdog timeStd timeFactorize",
    ),
];

/// The same for what has nothing to do with ideal theory. The report gives their share apart.
pub const UNRELATED: &[(&str, &str)] = &[
    (
        "other types",
        "newstruct package Top Current importfrom exportto load cring smatrix pyobject reference shared \
         cone fan polytope flintQ crossprod",
    ),
    ("numerical methods other than solving", "simplex qrds"),
    (
        "Singular's own workings",
        "prot mem memory kmemory TRACE breakpoint echo datetime degBound help reservedName",
    ),
];

/// The examples that show what polysol does differently on purpose, as docs/singular.md lists.
pub const DEPARTURES: &[&str] = &[
    // An int overflows.
    "bigint_expressions-1",
    "int_expressions-1",
    "intmat_type_cast-1",
    // `2 / 3` is a fraction, 32002 is no characteristic, and `2xy^2` is `2*x*y^2`.
    "number_expressions-1",
    "Miscellaneous_oddities-1",
    "Miscellaneous_oddities-2",
];

pub fn is_word_character(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

fn is_listed(list: &str, word: &str) -> bool {
    list.split_whitespace().any(|listed| listed == word)
}

/// Whether the example is in a part of the manual that concerns polysol.
pub fn is_relevant(example: &Example) -> bool {
    match example.parent.strip_suffix("_lib") {
        Some(library) => is_listed(LIBRARIES, library),
        None if example.parent == "cring" => false,
        None => CHAPTERS
            .iter()
            .any(|chapter| example.section.starts_with(chapter)),
    }
}

/// Why a script is out of scope, if it is.
pub fn exclusion(script: &str) -> Option<&'static str> {
    let code = script.lines().filter_map(|line| line.split("//").next());
    let code = code.collect::<Vec<_>>().join("\n");
    let words: Vec<_> = code.split(|c| !is_word_character(c)).collect();
    let is_foreign = |pair: &[&str]| pair[1] == "lib" && !is_listed(LIBRARIES, pair[0]);
    if words.windows(2).any(is_foreign) {
        return Some("other libraries");
    }
    if code.replace("ZZ/", "").contains("ZZ") {
        return Some("coefficients in Z or Z/m");
    }
    let applies = |list| words.iter().any(|word| is_listed(list, word));
    EXCLUSIONS
        .iter()
        .chain(UNRELATED)
        .find(|entry| applies(entry.1))
        .map(|entry| entry.0)
}
