//! The coefficients of polynomials in some of their variables.

use polysol_core::field::Field;
use polysol_core::poly::Monomial;
use rustc_hash::FxHashMap;

use super::parts::variable;
use crate::base::error::{Result, bail};
use crate::builtins::Topic;
use crate::language::interp::dispatch::Call;
use crate::language::interp::dispatch::usage;
use crate::language::interp::table::Definition::Command;
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::syntax::ast::Expr;
use crate::language::value::{Module, Poly, PolyMatrix, Ring, Type, Value, Vector, check_length};

pub(crate) const TOPIC: Topic = Topic {
    title: "Coefficients",
    builtins: &[
        Builtin {
            names: &["coef"],
            summary: "Collects terms by their monomials in a product of variables. The first row holds those \
                      monomials, and the next the coefficients of each polynomial. For a vector, two matrices \
                      receive the coefficients and the monomials of each entry.",
            example: "ring r = 0,(x,y),dp;\nprint(coef(x2y+3x2+xy2+1, x));",
            in_quotient: InQuotient::AsWritten,
            definition: Command {
                usage: &[
                    "coef(ideal, poly) -> matrix",
                    "coef(vector, poly, name, name)",
                ],
                run: coef,
            },
        },
        Builtin {
            names: &["coeffs"],
            summary: "The coefficients of 1, x, x², … in a column for each generator; a matrix that is named receives \
                      those powers. With a second ideal, the coefficients of its monomials, taken in a product of \
                      variables or in all.",
            example: "ring r = 0,(x,y),dp;\nprint(coeffs(x2y+3, x));",
            in_quotient: InQuotient::AsWritten,
            definition: Command {
                usage: &[
                    "coeffs(module, poly) -> matrix",
                    "coeffs(module, poly, name) -> matrix",
                    "coeffs(module, module) -> matrix",
                    "coeffs(module, module, poly) -> matrix",
                ],
                run: coeffs,
            },
        },
    ],
};

/// The coefficient in `f` of each monomial in the variables of `product`.
fn collect(ring: &Ring, f: &Poly, product: &Poly) -> Result<FxHashMap<Monomial, Poly>> {
    let [(chosen, _)] = product.terms() else {
        bail!("expected a product of variables, such as `x*y`");
    };
    let mut groups = FxHashMap::<_, Vec<_>>::default();
    for (monomial, c) in f.terms() {
        let pairs = monomial.exponents().iter().zip(chosen.exponents());
        let part = Monomial::new(pairs.map(|(&e, &is_chosen)| e * is_chosen.min(1)))?;
        let rest = monomial.without(&part);
        groups.entry(part).or_default().push((rest, c.clone()));
    }
    Ok(groups
        .into_iter()
        .map(|(part, terms)| (part, ring.algebra.sum_of_terms(terms)))
        .collect())
}

/// The rows of `coef`: the monomials, the largest first, and then the coefficients of each polynomial.
fn coefficient_rows(ring: &Ring, polys: &[Poly], product: &Poly) -> Result<Vec<Vec<Poly>>> {
    let groups = polys
        .iter()
        .map(|f| collect(ring, f, product))
        .collect::<Result<Vec<_>>>()?;
    let mut monomials: Vec<_> = groups
        .iter()
        .flat_map(|group| group.keys().cloned())
        .collect();
    monomials.sort_by(|a, b| ring.algebra.order().compare(b, a));
    monomials.dedup();
    if monomials.is_empty() {
        monomials.push(Monomial::one(ring.names().len()));
    }
    let heading = monomials
        .iter()
        .map(|m| ring.algebra.term(m.clone(), ring.field().one()));
    let row = |group: &FxHashMap<_, Poly>| {
        monomials
            .iter()
            .map(|m| group.get(m).cloned().unwrap_or_default())
            .collect()
    };
    Ok([heading.collect()]
        .into_iter()
        .chain(groups.iter().map(row))
        .collect())
}

fn coef(call: &mut Call, arguments: &[Expr]) -> Result<Value> {
    let ring = call.ring()?;
    let (inputs, targets) = arguments.split_at(arguments.len().min(2));
    let Ok([value, product]) = <[_; 2]>::try_from(call.interpreter.evaluate_list(inputs)?) else {
        return Err(usage("coef(f, x*y)"));
    };
    let (polys, product) = (Value::polys(vec![value], &ring)?, product.into_poly(&ring)?);
    match targets {
        [] => Ok(ring.matrix(PolyMatrix::from_rows(&coefficient_rows(
            &ring, &polys, &product,
        )?)?)),
        [coefficients, monomials] => {
            let tables = polys
                .chunks(1)
                .map(|f| coefficient_rows(&ring, f, &product));
            let tables = tables.collect::<Result<Vec<_>>>()?;
            for (target, row) in [(monomials, 0), (coefficients, 1)] {
                let unless_zero = |(table, f): (&Vec<Vec<Poly>>, &Poly)| {
                    if f.is_zero() {
                        vec![Poly::zero()]
                    } else {
                        table[row].clone()
                    }
                };
                let rows: Vec<_> = tables.iter().zip(&polys).map(unless_zero).collect();
                call.interpreter
                    .store_one(target, ring.matrix(PolyMatrix::from_rows(&rows)?))?;
            }
            Ok(Value::None)
        }
        _ => Err(usage("coef(vector, x*y, coefficients, monomials)")),
    }
}

fn coeffs(call: &mut Call, arguments: &[Expr]) -> Result<Value> {
    let (ring, values) = (call.ring()?, call.interpreter.evaluate_list(arguments)?);
    let ([value, second] | [value, second, _]) = &values[..] else {
        return Err(usage("coeffs(f, x)"));
    };
    let rest = &values[2..];
    let module = Module::assemble(vec![value.clone()], &ring)?;
    if !second.type_of().converts_to(Type::Poly) || matches!(rest, [Value::Poly(_)]) {
        let all = ring.algebra.term(
            Monomial::new(vec![1; ring.names().len()])?,
            ring.field().one(),
        );
        let product = rest
            .first()
            .map_or(Ok(all), |product| product.clone().into_poly(&ring))?;
        let basis = Module::assemble(vec![second.clone()], &ring)?;
        return Ok(ring.matrix(coordinates(&module, &basis, &product)?));
    }
    let x = second.clone().into_poly(&ring)?;
    let (index, rank) = (variable(&ring, &x)?, module.rank());
    let entries = module.generators().iter().flat_map(Vector::entries);
    let count = entries
        .map(|f| f.degree_in(index) as usize + 1)
        .max()
        .unwrap_or(1);
    check_length(count.saturating_mul(rank))?;
    let mut powers = Vec::new();
    for at in 0..rank * count {
        powers.push(Vector::single(
            at / count,
            ring.algebra.pow(&x, (at % count) as u32, call.context())?,
        ));
    }
    let powers = module.with(powers);
    if let [_, _, target] = arguments {
        call.interpreter
            .store_one(target, ring.matrix(powers.to_matrix()?))?;
    }
    Ok(ring.matrix(coordinates(&module, &powers, &x)?))
}

/// A row for each monomial of `basis`, with its coefficient in each generator.
fn coordinates(module: &Module, basis: &Module, product: &Poly) -> Result<PolyMatrix> {
    let ring = &module.ring;
    let mut matrix = PolyMatrix::new(basis.generators().len(), module.generators().len(), [])?;
    let leads: Vec<_> = basis
        .generators()
        .iter()
        .map(|v| ring.leading_term(v))
        .collect();
    for (j, vector) in module.generators().iter().enumerate() {
        let groups = vector.entries().iter().map(|f| collect(ring, f, product));
        let mut groups = groups.collect::<Result<Vec<_>>>()?;
        for (i, lead) in leads.iter().enumerate() {
            let found = lead
                .as_ref()
                .and_then(|(at, f)| groups.get_mut(*at)?.remove(f.leading_monomial()?));
            matrix[(i, j)] = found.unwrap_or_default();
        }
    }
    Ok(matrix)
}
