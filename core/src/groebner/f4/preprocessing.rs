//! Symbolic preprocessing: finding a reducer for every reducible monomial of some rows.

use rustc_hash::FxHashMap;

use super::matrix::{Matrix, NO_ELEMENT, Row};
use super::shapes::Shapes;
use super::table::Table;
use crate::algebra::poly::Monomial;
use crate::{Context, Error, Result};

/// A row to reduce.
pub(super) enum Seed {
    /// One half of a critical pair: the multiple of an element with this leading monomial.
    Half(Monomial, u32),
    /// An input polynomial.
    Generator(u32),
    /// A monomial whose normal form is wanted.
    Monomial(Monomial),
}

/// The matrix for the seeds, and the packed monomials of its free columns. `reducers` are
/// elements in order of preference.
pub(super) fn preprocess(
    shapes: &mut Shapes,
    seeds: &[Seed],
    reducers: &[u32],
    context: &Context,
) -> Result<(Matrix, Vec<u64>)> {
    loop {
        match Builder::new(shapes).build(seeds, reducers, context) {
            Err(Error::ExponentOverflow) => shapes.widen()?,
            outcome => return outcome,
        }
    }
}

/// Until the end, columns are numbered as in `columns`, not by size.
struct Builder<'a> {
    shapes: &'a Shapes,
    columns: Table,
    multipliers: Table,
    /// The strip of each sheet and multiplier.
    strip_numbers: FxHashMap<(u32, u32), u32>,
    strips: Vec<Vec<u32>>,
    scratch: Vec<u64>,
}

impl<'a> Builder<'a> {
    fn new(shapes: &'a Shapes) -> Self {
        Self {
            shapes,
            columns: Table::new(shapes.packing),
            multipliers: Table::new(shapes.packing),
            strip_numbers: FxHashMap::default(),
            strips: Vec::new(),
            scratch: Vec::new(),
        }
    }

    fn build(
        mut self,
        seeds: &[Seed],
        reducers: &[u32],
        context: &Context,
    ) -> Result<(Matrix, Vec<u64>)> {
        let (elements, packing) = (&self.shapes.elements, self.shapes.packing);
        let (mut pivots, mut targets) = (Vec::new(), Vec::new());
        let mut has_pivot = rustc_hash::FxHashSet::default();
        for seed in seeds {
            context.check()?;
            let (monomial, element) = match seed {
                Seed::Half(lcm, element) => (lcm, *element),
                Seed::Generator(element) => (&elements[*element as usize].lead, *element),
                Seed::Monomial(monomial) => (monomial, NO_ELEMENT),
            };
            if monomial
                .exponents()
                .iter()
                .any(|&e| e > packing.largest_exponent())
            {
                return Err(Error::ExponentOverflow);
            }
            let lead = self.columns.intern(&packing.pack_all([monomial]))?;
            let row = self.row(element, lead)?;
            let is_pivot = matches!(seed, Seed::Half(..)) && has_pivot.insert(lead);
            if is_pivot { &mut pivots } else { &mut targets }.push(row);
        }

        let leads = reducers
            .iter()
            .map(|&element| &elements[element as usize].lead);
        let masks: Vec<_> = leads.clone().map(Monomial::divisibility_mask).collect();
        let leads = packing.pack_all(leads);
        let mut free = Vec::new();
        let mut column = 0;
        while (column as usize) < self.columns.len() {
            if column % 256 == 0 {
                context.check()?;
            }
            if !has_pivot.contains(&column) {
                let words = self.columns.get(column);
                let absent = !packing.unpack(words).divisibility_mask();
                let divides =
                    |at: usize| packing.divides(&leads[at * words.len()..][..words.len()], words);
                match first_match(&masks, absent, divides) {
                    Some(at) => pivots.push(self.row(reducers[at], column)?),
                    None => free.push(column),
                }
            }
            column += 1;
        }
        Ok(self.sort_columns(pivots, targets, free))
    }

    /// The multiple of an element that leads in this column.
    fn row(&mut self, element: u32, lead: u32) -> Result<Row> {
        let Some(shape) = self.shapes.elements.get(element as usize) else {
            return Ok(Row {
                element,
                lead,
                strip: u32::MAX,
                length: 0,
            });
        };
        let multiplier = &mut self.scratch;
        multiplier.clear();
        self.shapes.packing.pack_into(&shape.lead, multiplier);
        multiplier
            .iter_mut()
            .zip(self.columns.get(lead))
            .for_each(|(word, multiple)| *word = multiple - *word);
        let key = (shape.sheet, self.multipliers.intern(multiplier)?);
        let strip = *self.strip_numbers.entry(key).or_insert_with(|| {
            self.strips.push(Vec::new());
            self.strips.len() as u32 - 1
        });
        let columns = &mut self.strips[strip as usize];
        let missing = columns.len() * multiplier.len()..shape.length as usize * multiplier.len();
        if let Some(monomials) = self.shapes.sheets[shape.sheet as usize].get(missing) {
            self.columns
                .intern_products(multiplier, monomials, columns)?;
        }
        Ok(Row {
            element,
            lead,
            strip,
            length: shape.length,
        })
    }

    fn sort_columns(
        mut self,
        mut pivots: Vec<Row>,
        mut targets: Vec<Row>,
        mut free: Vec<u32>,
    ) -> (Matrix, Vec<u64>) {
        let (order, packing) = (&self.shapes.order, self.shapes.packing);
        let ids = 0..self.columns.len() as u32;
        let mut bound = vec![0; packing.words()];
        for id in ids.clone() {
            bound
                .iter_mut()
                .zip(self.columns.get(id))
                .for_each(|(a, &b)| *a = packing.lcm(*a, b));
        }
        let bound = packing.unpack(&bound);
        let monomial = |id: u32| packing.unpack(self.columns.get(id));
        let mut sorted: Vec<_> = ids
            .map(|id| (order.sort_key(&monomial(id), &bound), id))
            .collect();
        sorted.sort_unstable_by(|a, b| {
            a.0.cmp(&b.0)
                .then_with(|| order.compare(&monomial(a.1), &monomial(b.1)))
        });
        let mut numbers = vec![0; sorted.len()];
        (0..)
            .zip(&sorted)
            .for_each(|(number, &(_, id))| numbers[id as usize] = number);

        let leads = pivots
            .iter_mut()
            .chain(&mut targets)
            .map(|row| &mut row.lead);
        let columns = self
            .strips
            .iter_mut()
            .flatten()
            .chain(leads)
            .chain(&mut free);
        columns.for_each(|column| *column = numbers[*column as usize]);
        free.sort_unstable();
        let monomials = free
            .iter()
            .flat_map(|&column| self.columns.get(sorted[column as usize].1));
        let monomials = monomials.copied().collect();
        (
            Matrix::new(sorted.len(), self.strips, pivots, targets, free),
            monomials,
        )
    }
}

/// The first index whose mask avoids `absent` and that passes the exact test.
fn first_match(masks: &[u64], absent: u64, divides: impl Fn(usize) -> bool) -> Option<usize> {
    const RUN: usize = 16;
    masks.chunks(RUN).enumerate().find_map(|(run, masks)| {
        // The top bit of `(x - 1) & !x` is set only for 0; this form compiles to vector code.
        let hits = masks.iter().fold(0, |hits, mask| {
            hits | (mask & absent).wrapping_sub(1) & !(mask & absent)
        });
        if hits >> 63 == 0 {
            return None;
        }
        (run * RUN..)
            .zip(masks)
            .find(|&(at, mask)| mask & absent == 0 && divides(at))
            .map(|(at, _)| at)
    })
}
