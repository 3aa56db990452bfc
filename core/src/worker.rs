//! Computing images for a campaign in another process.

use crate::groebner::assignment::{Assignment, Goal};
use crate::groebner::{Conversion, CornerForms};
use crate::modular::ImageFunction;
use crate::zerodim::Sizes;
use crate::{Context, Result};

/// Prepares the computation that [`crate::modular::Campaign::assignment`] describes, and passes
/// `work` the function that computes its images.
pub fn serve(
    assignment: &[u8],
    context: &Context,
    work: impl FnOnce(&ImageFunction) -> Result<()>,
) -> Result<()> {
    let assignment = Assignment::decode(assignment)?;
    match assignment.goal {
        Goal::Basis { dropped } => assignment.serve(CornerForms(dropped), context, work),
        Goal::Conversion { ref order, dropped } => {
            assignment.serve(Conversion(order, dropped), context, work)
        }
        Goal::Points { degree, count } => assignment.serve(Sizes { degree, count }, context, work),
    }
}
