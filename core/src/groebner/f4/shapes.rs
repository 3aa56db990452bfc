//! The monomials of the basis elements, which are the same for all lucky primes.
//!
//! Elements that come out of one matrix have nearly the same monomials, so they share one list,
//! a *sheet*. Symbolic preprocessing then multiplies a sheet once for all its elements, and
//! the linear algebra updates their common columns together.

use super::layout::Layout;
use crate::algebra::poly::packing::Packing;
use crate::algebra::poly::{MAX_EXPONENT, Monomial, MonomialOrder};
use crate::{Error, Result};

/// A monic polynomial whose tail has a coefficient, perhaps zero, for each of the first
/// `length` monomials of a sheet.
pub(super) struct Element {
    pub lead: Monomial,
    pub sheet: u32,
    pub length: u32,
}

pub(super) struct Shapes {
    pub order: MonomialOrder,
    pub packing: Packing,
    pub elements: Vec<Element>,
    /// Packed monomials in increasing order.
    pub sheets: Vec<Vec<u64>>,
}

impl Shapes {
    /// One element for each list of monomials in decreasing order.
    pub(super) fn new(order: &MonomialOrder, supports: &[Vec<Monomial>]) -> Self {
        let largest = supports
            .iter()
            .flatten()
            .flat_map(Monomial::exponents)
            .max();
        let packing = Packing::holding(order.variable_count(), largest.copied().unwrap_or(0));
        let (mut elements, mut sheets) = (Vec::new(), Vec::new());
        for (sheet, support) in (0..).zip(supports) {
            elements.push(Element {
                lead: support[0].clone(),
                sheet,
                length: support.len() as u32 - 1,
            });
            sheets.push(packing.pack_all(support[1..].iter().rev()));
        }
        Self {
            order: order.clone(),
            packing,
            elements,
            sheets,
        }
    }

    /// Adds the rows of a reduced matrix, whose free columns have these packed monomials.
    pub(super) fn extend(&mut self, layout: &Layout, leads: &[u32], columns: &[u64]) {
        let width = self.packing.words();
        let monomial = |&position: &u32| &columns[position as usize * width..][..width];
        let first_sheet = self.sheets.len() as u32;
        self.sheets.extend(
            layout
                .sheets
                .iter()
                .map(|sheet| sheet.iter().flat_map(monomial).copied().collect()),
        );
        self.elements.extend(
            layout
                .rows
                .iter()
                .zip(leads)
                .map(|(&(sheet, length), lead)| Element {
                    lead: self.packing.unpack(monomial(lead)),
                    sheet: first_sheet + sheet,
                    length,
                }),
        );
    }

    /// Makes room for larger exponents.
    pub(super) fn widen(&mut self) -> Result<()> {
        let largest = self.packing.largest_exponent();
        if largest == MAX_EXPONENT {
            return Err(Error::ExponentOverflow);
        }
        self.repack(
            Packing::holding(self.order.variable_count(), largest + 1),
            |monomial| monomial,
        );
        Ok(())
    }

    /// Sets the variables beyond those of `order` to 1.
    pub(super) fn truncate_variables(&mut self, order: &MonomialOrder) {
        let count = order.variable_count();
        let truncate =
            |monomial: &Monomial| Monomial::collect(monomial.exponents()[..count].iter().copied());
        self.elements
            .iter_mut()
            .for_each(|element| element.lead = truncate(&element.lead));
        self.repack(
            Packing::holding(count, self.packing.largest_exponent()),
            |monomial| truncate(&monomial),
        );
        self.order = order.clone();
    }

    fn repack(&mut self, packing: Packing, change: impl Fn(Monomial) -> Monomial) {
        for sheet in &mut self.sheets {
            *sheet = packing.pack_all(self.packing.unpack_all(sheet).map(&change));
        }
        self.packing = packing;
    }
}
