//! Multiplicities where the `f` of `abs(f)` is zero. The helper's equation r² = f² is singular there,
//! and would make a double point of the simplest crossing. Each side r = ±f is smooth.

use rustc_hash::FxHashMap;

use super::reduction::Reduction;
use crate::algebra::algebraic::AlgebraicNumber;
use crate::solve::{Options, Point};
use crate::{Context, Result};

/// Some of the absolute values, by their index, each with whether it is taken to be `-f`.
type Side = Vec<(usize, bool)>;

impl Reduction {
    /// Gives each point at a corner the largest multiplicity that it has on a side.
    pub(super) fn mend_corners(
        &self,
        points: &mut [(Point, Vec<AlgebraicNumber>)],
        context: &Context,
    ) -> Result<()> {
        let mut solved = FxHashMap::<Side, Vec<Point>>::default();
        for (point, values) in points
            .iter_mut()
            .filter(|(point, _)| point.multiplicity > 1)
        {
            let mut sides = vec![Side::new()];
            for (index, (helper, _)) in self.absolutes.iter().enumerate() {
                if values[*helper].is_zero(context)? {
                    let extended = |side: &Side| {
                        [false, true].map(|sign| [&side[..], &[(index, sign)]].concat())
                    };
                    sides = sides.iter().flat_map(extended).collect();
                }
            }
            if sides.len() == 1 {
                continue;
            }
            point.multiplicity = 1;
            for side in sides {
                if !solved.contains_key(&side) {
                    solved.insert(side.clone(), self.points_on(&side, context)?);
                }
                for other in &solved[&side] {
                    if other.multiplicity > point.multiplicity && lies_at(other, values, context)? {
                        point.multiplicity = other.multiplicity;
                    }
                }
            }
        }
        Ok(())
    }

    fn points_on(&self, side: &Side, context: &Context) -> Result<Vec<Point>> {
        let ring = self.ideal.ring();
        let equation = |&(index, is_negative): &(usize, bool)| {
            let (helper, f) = &self.absolutes[index];
            match is_negative {
                true => ring.add(&ring.variable(*helper), f),
                false => ring.sub(&ring.variable(*helper), f),
            }
        };
        let ideal = self.ideal.plus(&Vec::from_iter(side.iter().map(equation)));
        Ok(self.points_of(&ideal, &Options::default(), context)?.points)
    }
}

fn lies_at(point: &Point, values: &[AlgebraicNumber], context: &Context) -> Result<bool> {
    for (own, value) in point.values().unwrap_or_default().iter().zip(values) {
        if !own.equals(value, context)? {
            return Ok(false);
        }
    }
    Ok(true)
}
