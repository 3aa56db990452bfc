//! Fields and factors, where Singular has no answer to compare with.

use crate::support::polysol;

#[test]
fn answers() {
    for (script, expected) in [
        (
            "ring r = (0,a),x,dp; poly f = a3*x; minpoly = a2-2; f;",
            "(2a)*x",
        ),
        (
            "ring r = 9223372036854775783,x,dp; string(factorize(x2-9, 1)), 1/2;",
            "x+3,x-3 -4611686018427387891",
        ),
        (
            "ring r = (4,a),x,dp; string(factorize(x2+x+1, 1));",
            "x+a,x+a2",
        ),
        (
            "ring r = (0,a),x,dp; number c = 1/(a+1); ring s = (7,b),y,dp; fetch(r, c);",
            "1/(b+1)",
        ),
        (
            "ring r = 0,(x,y),dp; string(bezout(x2-y, x-1, x));",
            "-y+1,1,-x-1",
        ),
        (
            "ring r = 0,(x,y),dp; string(sqrfree(2*(x2-1)*y*(x+y)^2));",
            "2,x2y-y,x+y,1,1,2",
        ),
        (
            "ring r = 0,(x,y),dp; gcd(x^2000000000-y^4, x^1500000000-y^3);",
            "x500000000-y",
        ),
        ("ring r = 0,x,dp; sturm(x3-x, -1, 1);", "2"),
    ] {
        assert_eq!(
            polysol(&[], script).output().trim_end(),
            expected,
            "{script}"
        );
    }
}

#[test]
fn errors() {
    for (script, message) in [
        ("ring r = (0,a),x,dp; minpoly = a2-1;", "the factor a-1"),
        ("ring r = (0,a),x,dp; minpoly = 1/a;", "positive degree"),
        (
            "ring r = (0,a,b),x,dp; minpoly = a2-2;",
            "exactly one parameter",
        ),
        (
            "ring r = (0,a),x,dp; minpoly = a2-2; minpoly = a2-3;",
            "already",
        ),
        (
            "ring r = (0,a),x,dp; number c = 1/(a2-2); minpoly = a2-2;",
            "no value under",
        ),
        ("ring r = (0,x),x,dp;", "both a parameter and a variable"),
        ("ring r = (0,a,a),x,dp;", "named twice"),
        ("ring r = 9,x,dp;", "as in `(9,a)`"),
        ("ring r = (131072,a),x,dp;", "at most 65536"),
        (
            "ring r = (0,a),x,dp; a2000000000*a2000000000;",
            "exponent exceeds",
        ),
        (
            "ring r = (0,a),x,dp; poly f = x/a; ring s = 0,(a,x),dp; imap(r, f);",
            "denominator",
        ),
        (
            "ring r = (0,a),x,dp; poly f = a*x; ring s = 0,x,dp; imap(r, f);",
            "`a` has no image",
        ),
        ("ring r = 0,(x,y),dp; extgcd(x, y);", "only one variable"),
        ("ring r = 0,(x,y),dp; factorize(x, 4);", "the mode"),
        ("ring r = 7,x,dp; nrroots(x);", "rational numbers only"),
    ] {
        let run = polysol(&[], script);
        assert!(
            run.stderr.contains(message) && run.status != Some(0),
            "{script}: {run:?}"
        );
    }
}
