//! The classical algorithms for ideals with finitely many solutions.

use polysol_core::field::{Field, Number};

use crate::base::error::{Error, Result};
use crate::builtins::Topic;
use crate::builtins::ideals::decomposition::{bases, lexicographic};
use crate::language::interp::dispatch::Call;
use crate::language::interp::table::Definition::Function;
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::value::{Ideal, List, PolyMatrix, Type, Value};

pub(crate) const TOPIC: Topic = Topic {
    title: "Finitely many solutions",
    builtins: &[
        Builtin {
            names: &["finduni"],
            summary: "For each variable, the polynomial of least degree in it alone that lies in the ideal.",
            example: "ring r = 0,(x,y),dp;\nfinduni(ideal(2x2-y, 3y2-x));",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[form!(|call, i: Ideal| -> Ideal {
                i.ring.ideal(i.eliminants(call.context())?)
            })]),
        },
        Builtin {
            names: &["isshape"],
            summary: "1 if the `lp` basis is a polynomial in the last variable and a linear equation for each other one, \
                      and else 0.",
            example: "ring r = 0,(x,y),dp;\nisshape(ideal(x2-y, y2-x)), isshape(ideal(x2-1, y2-1));",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[form!(|call, i: Ideal| -> Int {
                i.is_in_shape_position(call.context())?
            })]),
        },
        Builtin {
            names: &["gianni"],
            summary: "Gianni's radical: a list of an `lp` basis in shape position and a linear form. The basis is that of \
                      the radical with the form substituted for the last variable. A small field may have no such form.",
            example: "ring r = 0,(x,y),lp;\ngianni(ideal((x2-2y-5)^2, y2-6));",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[form!(|call, i: Ideal| -> List {
                let (radical, form) = i.gianni_radical(call.context())?;
                List::new(vec![lexicographic(i, radical), i.ring.poly(form)])?
            })]),
        },
        Builtin {
            names: &["rur"],
            summary: "A rational univariate representation of the distinct solutions: a list of a separating form, the \
                      polynomial of its values, a denominator, and an ideal with a numerator for each variable. The last \
                      three are written in the last variable. A small field may have no such form.",
            example: "ring r = 0,(x,y),dp;\nrur(ideal(x2-2, y2-3));",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[form!(|call, i: Ideal| -> List {
                let found = i.rational_univariate_representation(call.context())?;
                let polys =
                    [found.form, found.polynomial, found.denominator].map(|f| i.ring.poly(f));
                List::new([&polys[..], &[i.ring.ideal(found.numerators).into()]].concat())?
            })]),
        },
        Builtin {
            names: &["sumquot"],
            summary: "A list of the reduced bases of `I+(g)` and `I:g`, from Möller's one basis of a module. The ideal may \
                      have any dimension.",
            example: "ring r = 0,(x,y),dp;\nsumquot(ideal(x2-x, xy, y2-y), x);",
            in_quotient: InQuotient::Modulo,
            definition: Function(&[form!(|call, i: Ideal, g: Poly| -> List {
                bases(i, i.sum_and_quotient(g, call.context())?)?
            })]),
        },
        Builtin {
            names: &["fglmquot"],
            summary: "The reduced basis of `I:g`, by linear algebra in the quotient ring.",
            example: "ring r = 0,(x,y),dp;\nfglmquot(ideal(2x2-y, 3y2-x), x);",
            in_quotient: InQuotient::Modulo,
            definition: Function(&[form!(|call, i: Ideal, g: Poly| -> Ideal {
                Ideal::standard(&i.ring, i.fglm_quotient(g, call.context())?)
            })]),
        },
        Builtin {
            names: &["fglmsum"],
            summary: "The reduced basis of `I+(g)`, by linear algebra in the quotient ring.",
            example: "ring r = 0,(x,y),dp;\nfglmsum(ideal(x2-1, y2-1), x-y);",
            in_quotient: InQuotient::Modulo,
            definition: Function(&[form!(|call, i: Ideal, g: Poly| -> Ideal {
                Ideal::standard(&i.ring, i.fglm_sum(g, call.context())?)
            })]),
        },
        Builtin {
            names: &["satindex"],
            summary: "The saturation index: the least `k` for which `I:g^k` is `I:g^(k+1)`.",
            example: "ring r = 0,(x,y),dp;\nsatindex(ideal(x4-x3, y-x), y);",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[form!(|call, i: Ideal, g: Poly| -> Int {
                i.saturation_index(g, call.context())?
            })]),
        },
        Builtin {
            names: &["borderbasis"],
            summary: "The border basis under the ring's order: an equation for each product of a variable and a standard \
                      monomial that is not standard itself.",
            example: "ring r = 0,(x,y),dp;\nborderbasis(ideal(x2-2y-5, y2-6));",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[form!(|call, i: Ideal| -> Ideal {
                i.ring.ideal(i.border_basis(call.context())?)
            })]),
        },
        Builtin {
            names: &["multmatrix"],
            summary: "The matrix of multiplication by `f` in the quotient ring. Row `i` holds `f` times the `i`-th standard \
                      monomial, in those monomials in increasing order. Its eigenvalues are the values of `f` at the solutions.",
            example: "ring r = 0,(y,x),dp;\nprint(multmatrix(ideal(x2-2y-5, y2-6), x));",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[form!(|call, i: Ideal, f: Poly| -> Matrix {
                let rows = i.multiplication_matrix(f, call.context())?;
                if rows.is_empty() {
                    return Err(Error::new(
                        "the ideal has no solutions, so the matrix would be empty",
                    ));
                }
                let size = rows.len();
                let entries = rows
                    .into_iter()
                    .flatten()
                    .map(|c| i.ring.algebra.constant(c));
                i.ring.matrix(PolyMatrix::new(size, size, entries)?)
            })]),
        },
        Builtin {
            names: &["jordanblocks"],
            summary: "The Jordan structure of multiplication by a polynomial: a list of pairs, each an irreducible \
                      polynomial in the last variable and the block sizes that each of its roots has as an eigenvalue.",
            example: "ring r = 0,(x,y),dp;\njordanblocks(ideal((x-1)^2, (x-1)*(y-1), (y-1)^2), x);",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[form!(|call, i: Ideal, f: Poly| -> List {
                let pairs = i
                    .jordan_structure(f, call.context())?
                    .into_iter()
                    .map(|class| {
                        let sizes: Vec<_> = class.blocks.iter().map(|&size| size as i64).collect();
                        Ok(List::new(vec![i.ring.poly(class.polynomial), sizes.into()])?.into())
                    });
                List::new(pairs.collect::<Result<_>>()?)?
            })]),
        },
        Builtin {
            names: &["dualbasis"],
            summary: "The differential conditions that the ideal satisfies at a point, as many as its multiplicity. A \
                      monomial stands for the Taylor coefficient of that monomial there, so 1 is the value. The point is \
                      a solution such as `S[1]`, or its coordinates: loose, or in a list, an ideal or an intvec.",
            example: "ring r = 0,(x,y),dp;\ndualbasis(ideal(y-x2, (y-1)^3), list(1, 1));",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[form!(|call, i: Ideal, point: Rest| -> Ideal {
                i.ring
                    .ideal(i.dual_basis(&coordinates(call, point)?, call.context())?)
            })]),
        },
    ],
};

fn coordinates(call: &Call, point: &[Value]) -> Result<Vec<Number>> {
    let ring = call.ring()?;
    let outside = || Error::new("the coordinates of the point must be numbers of the ring's field");
    let entries = match point {
        [Value::List(list)] => list.to_vec(),
        [Value::IntVec(entries)] => entries.iter().map(|&n| n.into()).collect(),
        [Value::Ideal(i)] => (i.generators().iter().map(|f| i.ring.poly(f.clone()))).collect(),
        [Value::Point(point)] => {
            let values = point
                .coordinates
                .iter()
                .map(|c| c.rational.as_ref().ok_or_else(outside));
            return values.map(|q| Ok(ring.field().rational(q?)?)).collect();
        }
        loose => loose.to_vec(),
    };
    let number = |entry: Value| match entry.convert(Type::Poly, Some(&ring))? {
        Value::Poly(f) => ring.constant_of(&f).ok_or_else(outside),
        _ => Err(outside()),
    };
    entries.into_iter().map(number).collect()
}
