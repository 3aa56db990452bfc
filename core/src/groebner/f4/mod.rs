//! Faugère's F4 modulo a prime below 2^31, with the normal selection strategy.

mod echelon;
mod elimination;
mod lanes;
mod layout;
mod matrix;
mod preprocessing;
mod shapes;
mod sparse;
mod system;
mod table;
mod trace;

use elimination::{Mode, Problem};
pub(crate) use layout::Layout;
use matrix::Matrix;
use preprocessing::{Seed, preprocess};
use shapes::Shapes;
pub(crate) use system::System;
pub(crate) use trace::{Rows, Trace};

use super::Staircase;
use super::pairs::Pairs;
use crate::algebra::poly::Monomial;
use crate::arith::kernels::Kernels;
use crate::runtime::context::Random;
use crate::{Context, Progress, Result};

/// The shape of some normal forms: row `i` has a coefficient for the monomial at each of
/// `layout.positions(i)`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct FormShapes {
    /// Standard monomials, in increasing order.
    pub monomials: Vec<Monomial>,
    pub layout: Layout,
}

/// A Gröbner basis modulo a prime, which answers requests for normal forms.
pub(crate) struct Engine {
    shapes: Shapes,
    /// The coefficients of each element's tail; the generators come first.
    tails: Rows,
    kernels: Kernels,
    /// The elements whose leading monomials generate the leading ideal, by preference.
    reducers: Vec<u32>,
    trace: Option<Trace>,
}

impl Engine {
    /// Runs F4 on the system, whose monic generators have these tails. With `trace`, it records
    /// this run and the later requests.
    pub(crate) fn run(
        system: &System,
        tails: Rows,
        kernels: Kernels,
        trace: Option<Trace>,
        context: &Context,
    ) -> Result<Self> {
        let shapes = Shapes::new(&system.order, &system.supports);
        let mut random =
            context.random(&(&system.order, &system.supports, &tails, kernels.modulus()));
        let mut engine = Self {
            shapes,
            tails,
            kernels,
            reducers: Vec::new(),
            trace,
        };
        let first_found = engine.tails.len() as u32;
        let mut pairs = Pairs::new(&system.order);
        let mut guide = system.guide.clone();
        let degree_of = |element: u32| {
            system.supports[element as usize][0].weighted_degree(system.order.weights())
        };
        let mut waiting: Vec<_> = (0..first_found)
            .map(|element| (degree_of(element), element))
            .collect();
        waiting.sort_unstable_by(|a, b| b.cmp(a));

        while let Some(degree) = pairs
            .least_sugar()
            .into_iter()
            .chain(waiting.last().map(|g| g.0))
            .min()
        {
            let mut seeds = engine.select(&mut pairs, degree, first_found);
            while let Some((_, element)) = waiting.pop_if(|generator| generator.0 == degree) {
                seeds.push(Seed::Generator(element));
            }
            if guide
                .as_ref()
                .is_some_and(|guide| guide.has_reached(degree))
            {
                continue;
            }
            let (matrix, columns) =
                preprocess(&mut engine.shapes, &seeds, &engine.reducers, context)?;
            let rows = matrix.pivots.len() + matrix.targets.len();
            context.report(Progress::Matrix {
                degree,
                rows,
                columns: matrix.column_count,
            });
            context.charge(
                4 * (rows + matrix.column_count) as u64
                    + (rows * matrix.column_count / 1024) as u64,
            )?;
            let known = engine.tails.len();
            engine.reduce(matrix, &columns, &mut random, context)?;

            let found = &engine.shapes.elements[known..];
            if found.last().is_some_and(|element| element.lead.is_one()) {
                engine.reducers = vec![engine.tails.len() as u32 - 1];
                break;
            }
            for element in found {
                context.check()?;
                pairs.insert(&element.lead, 0);
                if let Some(guide) = &mut guide {
                    guide.insert(&element.lead, context)?;
                }
            }
            engine.rank_reducers(pairs.active().iter().map(|index| first_found + index));
        }
        if let Some(order) = &system.affine_order {
            engine.shapes.truncate_variables(order);
            engine.drop_redundant_reducers();
        }
        Ok(engine)
    }

    /// The distinct halves of the pairs of this degree, by increasing lcm.
    fn select(&self, pairs: &mut Pairs, degree: u64, first_found: u32) -> Vec<Seed> {
        let mut halves = Vec::new();
        for pair in pairs.take(|_, pair| pair.sugar == degree) {
            let [older, newer] = [pair.older, pair.newer].map(|index| first_found + index);
            let lcm = self.lead(older).lcm(self.lead(newer));
            halves.extend([(lcm.clone(), older), (lcm, newer)]);
        }
        halves.sort_unstable_by(|a, b| self.shapes.order.compare(&a.0, &b.0).then(b.1.cmp(&a.1)));
        halves.dedup();
        halves
            .into_iter()
            .map(|(lcm, element)| Seed::Half(lcm, element))
            .collect()
    }

    /// Adds the rows of the reduced matrix to the elements, by decreasing leading monomial.
    fn reduce(
        &mut self,
        mut matrix: Matrix,
        columns: &[u64],
        random: &mut Random,
        context: &Context,
    ) -> Result<()> {
        let mode = match self.trace {
            Some(_) => Mode::Learn(random),
            None if context.certify() => Mode::Exact,
            None => Mode::Random(random),
        };
        let reduced = self.problem(&matrix, context).echelon_form(mode)?;
        let mut layout = Layout::default();
        layout.extend(
            reduced
                .rows
                .iter()
                .map(|(lead, entries)| entries.support(*lead)),
        );
        let leads: Vec<_> = reduced.rows.iter().map(|row| row.0).collect();
        self.shapes.extend(&layout, &leads, columns);
        let rows = reduced.rows.into_iter().enumerate();
        self.tails
            .extend(rows.map(|(index, row)| row.1.gather(layout.positions(index))));
        if let Some(trace) = self.trace.as_mut().filter(|_| !leads.is_empty()) {
            matrix.targets = reduced
                .useful
                .iter()
                .map(|&index| matrix.targets[index])
                .collect();
            trace.record(
                matrix,
                layout,
                Some(leads),
                (&self.tails, &self.kernels),
                context,
            )?;
        }
        Ok(())
    }

    fn problem<'a>(&'a self, matrix: &'a Matrix, context: &'a Context) -> Problem<'a> {
        Problem {
            matrix,
            tails: &self.tails,
            kernels: &self.kernels,
            context,
            used: &[],
        }
    }

    fn lead(&self, element: u32) -> &Monomial {
        &self.shapes.elements[element as usize].lead
    }

    /// Where elements share sheets, the best reducer leaves the last variables to the multiplier:
    /// under a reverse lexicographic order its tail then stays near the staircase, and few strips
    /// serve many rows. Where each has its own, the shortest is best.
    fn rank_reducers(&mut self, elements: impl Iterator<Item = u32>) {
        let mut reducers: Vec<_> = elements.collect();
        if 2 * self.shapes.sheets.len() > self.tails.len() {
            reducers.sort_by_key(|&element| self.tails[element as usize].len());
        } else {
            let backwards = |element: u32| self.lead(element).exponents().iter().rev();
            reducers.sort_by(|&a, &b| backwards(a).cmp(backwards(b)));
        }
        self.reducers = reducers;
    }

    fn drop_redundant_reducers(&mut self) {
        let mut candidates = std::mem::take(&mut self.reducers);
        candidates.sort_by_key(|&element| self.lead(element).degree());
        for element in candidates {
            if !self
                .reducers
                .iter()
                .any(|&kept| self.lead(kept).divides(self.lead(element)))
            {
                self.reducers.push(element);
            }
        }
    }

    /// The leading monomials of the reduced basis, in increasing order.
    pub(crate) fn staircase(&self) -> Staircase {
        let order = &self.shapes.order;
        let mut corners: Vec<_> = self
            .reducers
            .iter()
            .map(|&element| self.lead(element).clone())
            .collect();
        corners.sort_by(|a, b| order.compare(a, b));
        Staircase::new(order.variable_count(), corners)
    }

    /// The normal form of each monomial. Those of the staircase's corners are the negated
    /// tails of the reduced basis.
    pub(crate) fn normal_forms(
        &mut self,
        monomials: &[Monomial],
        context: &Context,
    ) -> Result<(FormShapes, Rows)> {
        let seeds: Vec<_> = monomials.iter().cloned().map(Seed::Monomial).collect();
        let (matrix, columns) = preprocess(&mut self.shapes, &seeds, &self.reducers, context)?;
        let (mut layout, mut rows) = (Layout::default(), Vec::with_capacity(monomials.len()));
        self.problem(&matrix, context).remainders(|batch| {
            // Long rows first, as a sheet takes in shorter ones without growing.
            let first = rows.len();
            layout.extend(batch.iter().rev().map(|entries| entries.support(u32::MAX)));
            layout.rows[first..].reverse();
            rows.extend(
                (first..)
                    .zip(batch)
                    .map(|(index, entries)| entries.gather(layout.positions(index))),
            );
        })?;
        if let Some(trace) = &mut self.trace {
            trace.record(
                matrix,
                layout.clone(),
                None,
                (&self.tails, &self.kernels),
                context,
            )?;
        }
        let monomials = self.shapes.packing.unpack_all(&columns).collect();
        Ok((FormShapes { monomials, layout }, rows))
    }

    /// What has been recorded.
    pub(crate) fn into_trace(self) -> Trace {
        self.trace.unwrap_or_default()
    }
}
