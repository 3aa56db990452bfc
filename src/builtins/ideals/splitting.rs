//! Splittings of an ideal that stop short of its primes.

use polysol_core::field::AnyField;

use crate::base::error::Result;
use crate::builtins::Topic;
use crate::builtins::singular::methods::switch_among;
use crate::language::interp::dispatch::Call;
use crate::language::interp::table::Definition::Function;
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::value::{Ideal, List, Poly};

pub(crate) const TOPIC: Topic = Topic {
    title: "Splitting",
    builtins: &[
        Builtin {
            names: &["facstd"],
            summary: "The factorising Gröbner algorithm: a list of reduced bases of irreducible polynomials, whose solutions \
                      together are the ideal's. A second ideal lists polynomials that must not lie in any of them.",
            example: "ring r = 0,(x,y,z),dp;\nfacstd(ideal(xy, xz));\nfacstd(ideal(xy, xz), x);",
            in_quotient: InQuotient::Itself("it works modulo the relations"),
            definition: Function(&[
                form!(|call, i: Ideal| -> List { factorized(call, i, &[])? }),
                form!(|call, i: Ideal, non_zero: Ideal| -> List {
                    factorized(call, i, &Vec::from_iter(non_zero.nonzero().cloned()))?
                }),
            ]),
        },
        Builtin {
            names: &["moeller"],
            summary: "Möller's splitting in any dimension, by ideal quotients and without factorisation: a list of reduced \
                      bases whose solutions together are the ideal's.",
            example: "ring r = 0,(a,b,c,d),lp;\nmoeller(cyclic(4));",
            in_quotient: InQuotient::Modulo,
            definition: Function(&[form!(|call, i: Ideal| -> List {
                parts(i, i.split_by_quotients(call.context())?)?
            })]),
        },
        Builtin {
            names: &["equidim"],
            summary: "A list with an unmixed ideal for each dimension in which there are components, the largest last. An \
                      embedded component may be replaced by another with the same prime. Singular's choice of a method, \
                      0 or 1, is accepted and changes nothing.",
            example: "ring r = 0,(x,y,z),dp;\nequidim(ideal(xy, xz));",
            in_quotient: InQuotient::Modulo,
            definition: Function(&[form!(|call, i: Ideal, settings: Rest| -> List {
                switch_among(settings, &[])?;
                parts(i, i.equidimensional_parts(call.context())?)?
            })]),
        },
        Builtin {
            names: &["equidimMax"],
            summary: "The reduced basis of the intersection of the primary components of the largest dimension.",
            example: "ring r = 0,(x,y),dp;\nequidimMax(ideal(x3, x2y));",
            in_quotient: InQuotient::Modulo,
            definition: Function(&[form!(|call, i: Ideal| -> Ideal {
                Ideal::standard(&i.ring, i.equidimensional_hull(call.context())?)
            })]),
        },
    ],
};

/// Only the equations get the relations of a quotient ring, and not the conditions.
fn factorized(call: &Call, ideal: &Ideal, non_zero: &[Poly]) -> Result<List> {
    let bases = (ideal.with_relations()).factorized_bases(non_zero, call.context())?;
    parts(ideal, bases)
}

/// As in Singular, the unit ideal stands for no parts at all.
fn parts(whole: &Ideal, mut parts: Vec<polysol_core::ideal::Ideal<AnyField>>) -> Result<List> {
    if parts.is_empty() {
        parts.push((*whole.ring.ideal([whole.ring.algebra.one()])).clone());
    }
    let value = |part| {
        Ideal::standard(&whole.ring, part)
            .without_relations()
            .into()
    };
    List::new(parts.into_iter().map(value).collect())
}
