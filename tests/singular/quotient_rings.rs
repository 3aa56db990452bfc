//! Ideals and modules in random quotient rings.

use crate::harness::assert_same_output;
use crate::random::Generator;

/// Prints the reduced basis of the preimage, which does not depend on the choice of generators.
const PREAMBLE: &str = r#"LIB "elim.lib"; LIB "primdec.lib";
proc preimageOf(def v) {
  int rank_ = nrows(module(v));
  def home = basering;
  setring base;
  module image = imap(home, v);
  string(simplify(std(image + R * freemodule(rank_)), 1));
}"#;

const CALLS: &str = "
    ideal G = std(I); dim(G); vdim(G); mult(G); hilb(G, 1); reduce(f, G); size(kbase(G, 2));
    preimageOf(G); preimageOf(eliminate(I, x)); preimageOf(intersect(I, J)); preimageOf(intersect(I, f));
    preimageOf(quotient(I, J)); preimageOf(sat(I, J)[1]); preimageOf(syz(I)); preimageOf(modulo(I, J));
    module H = std(M); dim(H); preimageOf(H); preimageOf(quotient(M, J));
    size(reduce(ideal(matrix(I) * lift(I, f * I[1])) + ideal(0), std(f * I[1])));";

#[test]
fn operations_agree() {
    let mut random = Generator::new(71);
    let case = |index: usize| {
        let ring = random.ring("base", ["32003", "0"][index % 2], 3);
        let mut poly = || random.poly(3, 2);
        // A common factor gives the ring zero divisors, and the origin keeps it from being zero.
        let relations = match index % 3 {
            0 => format!("x*y*z + y*({})", poly()),
            1 => format!("z^3 + x*({})", poly()),
            _ => format!("x*y^3, x*z*({})", poly()),
        };
        let [f, g, h, j, u, v] = std::array::from_fn(|_| poly());
        format!(
            "{ring} ideal R = {relations}; qring Q = std(R); poly f = x^3 + {f};
             ideal I = y^3 + {g}, z*({h}); ideal J = y, {j}; module M = [x, {u}], [{v}, z]; {CALLS} kill Q, base;"
        )
        .replace("+ -", "- ")
    };
    assert_same_output(PREAMBLE, &Vec::from_iter((0..24).map(case)));
}
