//! Buchberger's algorithm on rows `(vector | cofactors)`, for small inputs.
//!
//! By Schreyer's theorem, the rows whose vector reduces to zero generate the syzygies. They are
//! fewer than a basis has, and with the usual choices (least sugar first, the shortest reducer)
//! they and the cofactors are mostly those that textbooks and Singular print.

use std::cmp::Ordering;

use super::{Encoding, FreeModule, Vector};
use crate::algebra::field::Field;
use crate::algebra::poly::{Monomial, Poly};
use crate::{Context, Result};

/// The work after which F4 on the same rows is the better choice.
const ALLOWANCE: u64 = 1_000_000;

/// A position in a row, and a monomial there.
type Place = (usize, Monomial);

struct Element<F: Field> {
    row: Vector<F>,
    lead: Place,
    /// The sugar, less the degree of the leading monomial.
    excess: u64,
    /// Whether a later leading term divides this one.
    is_superseded: bool,
}

/// A generator or an S-vector that is yet to be reduced.
struct Pending<F: Field> {
    row: Vector<F>,
    lead: Place,
    sugar: u64,
    /// The elements that it is the S-vector of, and the lcm of their leading terms.
    pair: Option<([usize; 2], Place)>,
}

pub(super) struct Tracked<'a, F: Field> {
    module: &'a FreeModule<F>,
    /// The number of positions before the cofactors.
    upper: usize,
    elements: Vec<Element<F>>,
    pending: Vec<Pending<F>>,
}

fn divides(a: &Place, b: &Place) -> bool {
    a.0 == b.0 && a.1.divides(&b.1)
}

fn length<F: Field>(row: &Vector<F>) -> usize {
    row.entries().iter().map(|f| f.terms().len()).sum()
}

impl<F: Field> FreeModule<F> {
    /// `work` on a basis of the generators, whose cofactors are tracked, and of `others`, whose are
    /// not. `None` if that is too costly, and over a quotient ring.
    pub(super) fn track<T>(
        &self,
        [generators, others]: [&[Vector<F>]; 2],
        upper: usize,
        keeps_syzygies: bool,
        context: &Context,
        work: impl FnOnce(&Tracked<F>, &Context) -> Result<T>,
    ) -> Result<Option<T>> {
        if !self.relations.is_empty() {
            return Ok(None);
        }
        context.attempt(ALLOWANCE, |context| {
            let mut tracked = Tracked {
                module: self,
                upper,
                elements: Vec::new(),
                pending: Vec::new(),
            };
            let tagged = generators.iter().zip(upper..);
            let tagged =
                tagged.map(|(v, at)| v.add(&Vector::single(at, self.ring.one()), &self.ring));
            for row in tagged.chain(others.iter().cloned()) {
                context.charge(row.entries().len() as u64)?;
                let monomials = row.entries().iter().take(upper).flat_map(Poly::monomials);
                let sugar = monomials.map(|m| tracked.degree(m)).max().unwrap_or(0);
                tracked.postpone(row, sugar, None);
            }
            tracked.complete(keeps_syzygies, context)?;
            work(&tracked, context)
        })
    }
}

impl<F: Field> Tracked<'_, F> {
    fn degree(&self, monomial: &Monomial) -> u64 {
        monomial.weighted_degree(self.module.ring.order().weights())
    }

    fn compare(&self, a: &Place, b: &Place) -> Ordering {
        let by_part = (a.0 < self.upper).cmp(&(b.0 < self.upper));
        by_part.then_with(|| self.module.compare((a.0, &a.1), (b.0, &b.1)))
    }

    fn lead(&self, row: &Vector<F>) -> Option<Place> {
        let entries = row.entries().iter().enumerate();
        let leads = entries.filter_map(|(at, f)| Some((at, f.leading_monomial()?.clone())));
        leads.max_by(|a, b| self.compare(a, b))
    }

    fn postpone(&mut self, row: Vector<F>, sugar: u64, pair: Option<([usize; 2], Place)>) {
        let Some(lead) = self.lead(&row) else { return };
        let is_later = |other: &Pending<F>| {
            other
                .sugar
                .cmp(&sugar)
                .then_with(|| self.compare(&other.lead, &lead))
                .is_ge()
        };
        let at = self.pending.partition_point(is_later);
        self.pending.insert(
            at,
            Pending {
                row,
                lead,
                sugar,
                pair,
            },
        );
    }

    /// `row` plus the multiple of an element that leads with `c` at `place`.
    fn add_multiple(
        &self,
        row: &Vector<F>,
        place: &Place,
        c: &F::Elem,
        by: &Element<F>,
        context: &Context,
    ) -> Result<Vector<F>> {
        let (ring, field) = (&self.module.ring, self.module.ring.field());
        let c = field.div(c, &by.row.entries()[place.0].terms()[0].1)?;
        let size = length(row) + by.row.entries().len() + length(&by.row);
        context.charge((size as u64).saturating_mul(field.size(&c).saturating_add(2)))?;
        let factor = ring.term(place.1.without(&by.lead.1), c);
        Ok(row.add(&by.row.mul(&factor, ring, context)?, ring))
    }

    /// `row` without its leading term, which is at `lead`.
    fn cancel(
        &self,
        row: &Vector<F>,
        lead: &Place,
        by: &Element<F>,
        context: &Context,
    ) -> Result<Vector<F>> {
        let c = self
            .module
            .ring
            .field()
            .neg(&row.entries()[lead.0].terms()[0].1);
        self.add_multiple(row, lead, &c, by, context)
    }

    fn current(&self) -> impl Iterator<Item = &Element<F>> {
        self.elements
            .iter()
            .filter(|element| !element.is_superseded)
    }

    /// Reduces the terms after the first, each by the least element that fits.
    fn with_reduced_tail(
        &self,
        mut row: Vector<F>,
        cofactors_too: bool,
        context: &Context,
    ) -> Result<Vector<F>> {
        let (ring, mut done) = (&self.module.ring, Vector::default());
        while let Some(lead) = self
            .lead(&row)
            .filter(|lead| cofactors_too || lead.0 < self.upper)
        {
            context.charge((length(&row) + length(&done) + self.elements.len()) as u64)?;
            let fitting = self
                .current()
                .filter(|e| !done.is_zero() && divides(&e.lead, &lead));
            if let Some(by) = fitting.min_by(|a, b| self.compare(&a.lead, &b.lead)) {
                row = self.cancel(&row, &lead, by, context)?;
            } else {
                let term = ring.term(lead.1, row.entries()[lead.0].terms()[0].1.clone());
                row = row.add(&Vector::single(lead.0, ring.neg(&term)), ring);
                done = done.add(&Vector::single(lead.0, term), ring);
            }
        }
        Ok(done.add(&row, ring))
    }

    fn complete(&mut self, keeps_syzygies: bool, context: &Context) -> Result<()> {
        while let Some(Pending {
            mut row, mut sugar, ..
        }) = self.pending.pop()
        {
            while let Some(lead) = self
                .lead(&row)
                .filter(|lead| keeps_syzygies || lead.0 < self.upper)
            {
                let degree = self.degree(&lead.1);
                let fitting = self.elements.iter().filter(|e| divides(&e.lead, &lead));
                let Some(by) = fitting.min_by_key(|e| (e.excess, length(&e.row))) else {
                    let row = self.with_reduced_tail(row, false, context)?;
                    let excess = sugar.saturating_sub(degree);
                    self.insert(
                        Element {
                            row,
                            lead,
                            excess,
                            is_superseded: false,
                        },
                        context,
                    )?;
                    break;
                };
                sugar = sugar.max(degree.saturating_add(by.excess));
                row = self.cancel(&row, &lead, by, context)?;
            }
        }
        let mut order = Vec::from_iter(0..self.elements.len());
        order.retain(|&at| !self.elements[at].is_superseded);
        order.sort_by(|&a, &b| self.compare(&self.elements[b].lead, &self.elements[a].lead));
        for at in order {
            self.elements[at].row =
                self.with_reduced_tail(self.elements[at].row.clone(), true, context)?;
        }
        Ok(())
    }

    /// Adds an element, and unless it is a syzygy the pairs that Gebauer and Möller's criteria leave.
    fn insert(&mut self, new: Element<F>, context: &Context) -> Result<()> {
        let (index, lead) = (self.elements.len(), new.lead.clone());
        self.elements.push(new);
        if lead.0 >= self.upper {
            return Ok(());
        }
        let lcm = |other: &Element<F>| (lead.0, lead.1.lcm(&other.lead.1));
        let elements = &self.elements;
        self.pending.retain(|pending| {
            pending.pair.as_ref().is_none_or(|(pair, own)| {
                !divides(&lead, own) || pair.iter().any(|&at| lcm(&elements[at]) == *own)
            })
        });
        let is_partner = |&at: &usize| !elements[at].is_superseded && elements[at].lead.0 == lead.0;
        let mut partners = Vec::from_iter((0..index).filter(is_partner));
        partners.sort_by(|&a, &b| self.compare(&elements[b].lead, &elements[a].lead));
        let lcms = Vec::from_iter(partners.iter().map(|&at| lcm(&elements[at])));
        for (rank, (&at, own)) in partners.iter().zip(&lcms).enumerate() {
            context.charge(lcms.len() as u64)?;
            let (new, old) = (&self.elements[index], &self.elements[at]);
            if !lcms[..rank].contains(own)
                && !lcms.iter().any(|other| other != own && divides(other, own))
            {
                let multiple = self.add_multiple(
                    &Vector::default(),
                    own,
                    &self.module.ring.field().one(),
                    new,
                    context,
                )?;
                let sugar = self
                    .degree(&own.1)
                    .saturating_add(new.excess.max(old.excess));
                let row = self.cancel(&multiple, own, old, context)?;
                self.postpone(row, sugar, Some(([index, at], own.clone())));
            }
            self.elements[at].is_superseded = divides(&lead, &self.elements[at].lead);
        }
        Ok(())
    }

    fn cofactors(&self, row: &Vector<F>) -> Vector<F> {
        Vector::new(row.entries().iter().skip(self.upper).cloned().collect())
    }

    /// The syzygies that were found, by increasing leading term and scaled like a basis.
    pub(super) fn syzygies(&self, rank: usize) -> Vec<Vector<F>> {
        let encoding = Encoding::new(&self.module.ring, self.module.order, rank);
        let mut found = Vec::from_iter(self.current().filter(|e| e.lead.0 >= self.upper));
        found.sort_by(|a, b| self.compare(&a.lead, &b.lead));
        let scaled = |e: &&Element<F>| {
            encoding.decode(
                &encoding
                    .ring()
                    .normalize(&encoding.encode(&self.cofactors(&e.row))),
            )
        };
        found.iter().map(scaled).collect()
    }

    /// The cofactors of a vector, if it lies in the module.
    pub(super) fn lift(&self, target: &Vector<F>, context: &Context) -> Result<Option<Vector<F>>> {
        let mut row = Vector::new(
            target
                .entries()
                .iter()
                .map(|f| self.module.ring.neg(f))
                .collect(),
        );
        while let Some(lead) = self.lead(&row).filter(|lead| lead.0 < self.upper) {
            let fitting = self.current().filter(|e| divides(&e.lead, &lead));
            let by_length = |a: &&Element<F>, b: &&Element<F>| {
                length(&a.row)
                    .cmp(&length(&b.row))
                    .then_with(|| self.compare(&a.lead, &b.lead))
            };
            let Some(by) = fitting.min_by(by_length) else {
                return Ok(None);
            };
            row = self.cancel(&row, &lead, by, context)?;
        }
        Ok(Some(self.cofactors(&row)))
    }
}
