//! Library procedures and weighted degrees, on random inputs without symmetry.

use crate::harness::assert_same_output;
use crate::random::Generator;

/// `shown` prints a value with its shape, and a list entry by entry.
const PREAMBLE: &str = r#"LIB "all.lib"; LIB "rootsmr.lib"; LIB "zeroset.lib"; printlevel = -9;
proc shown(def v) {
  if (typeof(v) == "list") { for (int k = 1; k <= size(v); k++) { shown(v[k]); } return(); }
  if (typeof(v) == "module" or typeof(v) == "matrix") { string(nrows(v), "x", ncols(v), " ", matrix(v)); return(); }
  string(v);
}"#;

/// `A` is 2 x 3, `B` is 4 x 3 and `S` is square; `C` is constant and `D` constant and 3 x 4.
const CALLS: &str = "
    exteriorPower(A,1); exteriorPower(A,2); exteriorPower(B,0); exteriorPower(B,1); exteriorPower(B,2); exteriorPower(B,3);
    symmetricPower(A,1); symmetricPower(A,2); symmetricPower(transpose(A),3); wedge(B,2); koszul(2,I); koszul(3,I); koszul(2,3,I);
    tensor(A,S); outer(A,B); concat(A,S); dsum(A,S); flatten(A); diag(A); genericmat(2,3,I); symmat(3,I); skewmat(3,I);
    submat(B,intvec(3,1),intvec(2,3,1)); headStand(A); addrow(A,1,f,2); addcol(A,3,f,1); multrow(A,2,f); multcol(A,2,f);
    permrow(B,1,3); permcol(A,1,3); power(S,2); adjoint(S); busadj(S); inverse(C); inverse_B(S); luinverse(C);
    gauss_col(D); gauss_row(D); rowred(D); colred(D); ludecomp(D); gaussred(D); gaussred(transpose(D)); gaussred_pivot(D);
    U_D_O(C); hessenberg(C); inner_product(A[1],B[2]); maxdeg(A); mindeg(I); maxdeg1(I,intvec(3,1,2)); mindeg1(I,intvec(3,1,2));
    newtonDiag(f); substitute(I,ideal(z,x),ideal(f,y)); mod2id(subst(A,y,1,z,2),intvec(3,2)); sum(B,2..4); product(A,intvec(1,5));
    select1(I,1..2); nselect(I,3); align(A[1],2); jacob(module(A)); diff(ideal(x,yz+1),I); contract(ideal(x,yz+1),I);
    factmodd(h,3); coords(f,K,Z); matmult(f,K,Z); matbil(f,K,Z); powersums(f,K,Z)";

#[test]
fn procedures_agree() {
    let mut random = Generator::new(72);
    let calls = String::from_iter(
        CALLS
            .split(';')
            .map(|call| format!("shown({});\n", call.trim())),
    );
    let case = |_| {
        // The cube keeps each entry from being zero, since Singular drops a last row of zeros.
        let mut polys = |count: usize| {
            Vec::from_iter((0..count).map(|_| format!("y3+({})", random.poly(3, 2)))).join(",")
        };
        let [a, b, s, i, f] = [6, 12, 9, 4, 1].map(&mut polys);
        let [p, q, u] = std::array::from_fn(|_| random.poly(2, 1));
        let mut digits =
            |count| Vec::from_iter((0..count).map(|_| random.between(1..=9).to_string())).join(",");
        let [c, d] = [9, 11].map(&mut digits);
        format!(
            "ring r = 0,(x,y,z),dp; matrix A[2][3] = {a}; matrix B[4][3] = {b}; matrix S[3][3] = {s}; ideal I = {i};
             poly f = {f}; matrix C[3][3] = {c}; C = C + 20; matrix D[3][4] = 0,{d}; poly h = (y-1)*(y2+2)+x*({u});
             ideal Z = std(ideal(x2+({p}), y2+({q}), z-x)); ideal K = qbase(Z); {calls} kill r;"
        )
    };
    assert_same_output(PREAMBLE, &Vec::from_iter((0..6).map(case)));
}

#[test]
fn norms_agree() {
    let mut random = Generator::new(73);
    let case = |index: usize| {
        let minimal = ["a2-2", "2a3-3", "3a2+a+1", "a3-a-1"][index % 4];
        let (c, d) = (random.between(0..=3), random.between(1..=5));
        format!(
            "ring r = (0,a),x,lp; minpoly = {minimal}; shown(sqfrNorm({d}*x2+{c}*a*x+7)); kill r;"
        )
    };
    assert_same_output(PREAMBLE, &Vec::from_iter((0..12).map(case)));
}

#[test]
fn degrees_under_block_orders_agree() {
    let mut random = Generator::new(74);
    let case = |index: usize| {
        let first = ["lp(1)", "dp(1)", "c,lp(1)", "wp(1)", "rp(1)"][index % 5];
        // Singular miscounts the variables of an order with this block in its middle.
        let others = random.order(3).replace("lp(2),", "dp(2),");
        let [f, g] = std::array::from_fn(|_| random.poly(4, 3));
        format!(
            "ring r = 0,(x,y,z,w),({first},{}; poly f = yw+({f}); poly g = z2+({g});
             deg(f); ord(f); jet(f, 2); ringweights(r); homog(f, x); homog(ideal(f, g), x); homog([f, g], x);
             homog(y+z), homog(y2+w), homog(xz+w2), homog(homog(f, x)), homog(module([y+z, w]));
             hilb(std(ideal(lead(f), lead(g))), 1); mult(std(lead(f))); kbase(std(x), 2); kill r;",
            &others[1..]
        )
    };
    assert_same_output(PREAMBLE, &Vec::from_iter((0..40).map(case)));
}
