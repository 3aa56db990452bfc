//! Radicals, primary decompositions and triangular sets.

use polysol_core::field::AnyField;
use polysol_core::poly::Block;
use polysol_core::triangular::Method;

use crate::base::error::{Result, bail};
use crate::builtins::Topic;
use crate::builtins::singular::component_form::component_bases;
use crate::builtins::singular::methods::switch_among;
use crate::language::interp::dispatch::Call;
use crate::language::interp::table::Definition::Function;
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::text;
use crate::language::value::{Ideal, List, Value};

type CoreIdeal = polysol_core::ideal::Ideal<AnyField>;

pub(crate) const TOPIC: Topic = Topic {
    title: "Decomposition",
    builtins: &[
        Builtin {
            names: &["radical"],
            summary: "The reduced basis of the radical: all polynomials that vanish at the solutions. A further \
                      argument 1 or `\"equiRad\"` keeps only the largest dimension, and Singular's names of methods are accepted \
                      and change nothing.",
            example: "ring r = 0,(x,y),dp;\nradical(ideal(x2, (y2-1)^2));",
            in_quotient: InQuotient::Modulo,
            definition: Function(&[form!(|call, i: Ideal, settings: Rest| -> Ideal {
                let words = ["fullRad", "equiRad", "KL", "SL", "facstd", "noFacstd"];
                let is_equidimensional = switch_among(settings, &words)?
                    || (settings.iter()).any(|word| text::string(word) == "equiRad");
                let whole = match is_equidimensional {
                    true => &i.equidimensional_hull(call.context())?,
                    false => &***i,
                };
                Ideal::standard(&i.ring, whole.radical(call.context())?)
            })]),
        },
        Builtin {
            names: &["zeroRad"],
            summary: "The reduced basis of the radical of a zero-dimensional ideal, from the square-free parts of its \
                      polynomials in one variable. The field may be as small as you like.",
            example: "ring r = 3,(x,y),dp;\nzeroRad(ideal(x6+1, y3-x3-1));",
            in_quotient: InQuotient::Modulo,
            definition: Function(&[form!(|call, i: Ideal| -> Ideal {
                Ideal::standard(&i.ring, i.zero_dimensional_radical(call.context())?)
            })]),
        },
        Builtin {
            names: &["primdecGTZ"],
            summary: "An irredundant primary decomposition by the method of Gianni, Trager and Zacharias: a list of \
                      pairs, each a primary ideal and its prime, as reduced bases. The unit ideal gives one pair. After \
                      `LIB \"primdec.lib\"`, small components come as bases under `lp`, as they mostly do in Singular. Its \
                      choices of a method are accepted and change nothing.",
            example: "ring r = 0,(x,y),dp;\nprimdecGTZ(ideal(x3-x2, y2-2));",
            in_quotient: InQuotient::Modulo,
            definition: Function(&[form!(|call, i: Ideal, settings: Rest| -> List {
                switch_among(settings, &["global"])?;
                let components = i.primary_decomposition(call.context())?.into_iter();
                let pairs = components.map(|component| [component.primary, component.prime]);
                let pairs = pairs.map(|pair| Ok(component_bases(call, i, pair)?.into()));
                match pairs.collect::<Result<Vec<Value>>>()? {
                    none if none.is_empty() => {
                        List::new(vec![bases(i, [unit(i), unit(i)])?.into()])?
                    }
                    pairs => List::new(pairs)?,
                }
            })]),
        },
        Builtin {
            names: &["minAssGTZ"],
            summary: "The minimal primes as reduced bases: one for each irreducible component of the solutions. The unit \
                      ideal gives itself. `LIB \"primdec.lib\"` acts as for `primdecGTZ`. Singular's choices of a method are accepted \
                      and change nothing.",
            example: "ring r = 0,(x,y),dp;\nminAssGTZ(ideal(x2-2, y2-2));",
            in_quotient: InQuotient::Modulo,
            definition: Function(&[form!(|call, i: Ideal, settings: Rest| -> List {
                switch_among(settings, &["facstd", "noFacstd", "GTZ", "SL", "global"])?;
                match i.minimal_primes(call.context())? {
                    none if none.is_empty() => bases(i, [unit(i)])?,
                    primes => component_bases(call, i, primes)?,
                }
            })]),
        },
        Builtin {
            names: &["isradical"],
            summary: "1 if the ideal is its own radical, and else 0.",
            example: "ring r = 0,(x,y),dp;\nisradical(ideal(x2-1, y2));",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[form!(|call, i: Ideal| -> Int {
                i.is_radical(call.context())?
            })]),
        },
        Builtin {
            names: &["isprimary"],
            summary: "1 if the ideal is primary, and else 0.",
            example: "ring r = 0,(x,y),dp;\nisprimary(ideal(x2+1, y2));",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[form!(|call, i: Ideal| -> Int {
                i.is_primary(call.context())?
            })]),
        },
        Builtin {
            names: &["isprime"],
            summary: "1 if the ideal is prime, and else 0.",
            example: "ring r = 0,(x,y),dp;\nisprime(ideal(x2-2, y2-3)), isprime(ideal(x2-2, y2-2));",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[form!(|call, i: Ideal| -> Int {
                i.is_prime(call.context())?
            })]),
        },
        Builtin {
            names: &["triangM", "triangMH"],
            summary: "Möller's triangular sets of a zero-dimensional ideal, whose solutions are disjoint and together the \
                      ideal's. Each starts with its equation in the last variable. Multiplicities may drop. A second \
                      argument 2 factorises the sets into prime ideals; 0 and 1 are accepted and change nothing.",
            example: "ring r = 0,(x,y),lp;\ntriangM(ideal(x2000-1, y2000-1, (x1000-1)*(y1000-1)));",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[
                form!(|call, i: Ideal| -> List { sets(call, i, Method::Moeller, false)? }),
                form!(|call, i: Ideal, mode: Int| -> List {
                    if !(0..=2).contains(mode) {
                        bail!("the second argument is 2 to factorise, and else 0 or 1");
                    }
                    sets(call, i, Method::Moeller, *mode == 2)?
                }),
            ]),
        },
        Builtin {
            names: &["triangL"],
            summary: "As `triangM`, by Lazard's method: it inverts leading coefficients, and splits a set where that fails.",
            example: "ring r = 0,(x,y),lp;\ntriangL(ideal(y3-y, xy-y2, x2-1));",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[form!(|call, i: Ideal| -> List {
                sets(call, i, Method::Lazard, false)?
            })]),
        },
        Builtin {
            names: &["triangLfak"],
            summary: "The sets of `triangL`, factorised into prime ideals.",
            example: "ring r = 0,(x,y),lp;\ntriangLfak(ideal(y3-y, xy-y2, x2-1));",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[form!(|call, i: Ideal| -> List {
                sets(call, i, Method::Lazard, true)?
            })]),
        },
    ],
};

fn unit(like: &Ideal) -> CoreIdeal {
    CoreIdeal::new(like.ring.algebra.clone(), vec![like.ring.algebra.one()])
}

/// A list of ideals in the ring of `like`, whose generators are Gröbner bases.
pub(crate) fn bases(like: &Ideal, ideals: impl IntoIterator<Item = CoreIdeal>) -> Result<List> {
    let value = |ideal| Ideal::standard(&like.ring, ideal).into();
    List::new(ideals.into_iter().map(value).collect())
}

/// An ideal in the ring of `like`, whose generators are a Gröbner basis under `lp`.
pub(crate) fn lexicographic(like: &Ideal, ideal: CoreIdeal) -> Value {
    match like.ring.algebra.order().blocks() {
        [Block::Lex(_)] => Ideal::standard(&like.ring, ideal).into(),
        _ => Ideal::new(&like.ring, ideal).into(),
    }
}

fn sets(call: &Call, ideal: &Ideal, method: Method, irreducible: bool) -> Result<List> {
    let sets = ideal.triangular_sets(method, irreducible, call.context())?;
    let value = |set: CoreIdeal| -> Result<Value> {
        if !irreducible || ideal.ring.characteristic() != 0 {
            return Ok(lexicographic(ideal, set));
        }
        let signed = set
            .generators()
            .iter()
            .map(|f| crate::builtins::singular::factors::as_factor(&ideal.ring, f));
        Ok(lexicographic(
            ideal,
            CoreIdeal::new(set.ring().clone(), signed.collect::<Result<_>>()?),
        ))
    };
    List::new(sets.into_iter().map(value).collect::<Result<_>>()?)
}
