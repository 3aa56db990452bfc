//! Keeping a session usable when a statement ends by unwinding.

use super::Interpreter;
use crate::base::error::Result;
use crate::base::guard::guarded;

impl Interpreter {
    /// Runs a statement. If it is a top-level one and is cut off, the calls that were in progress
    /// are ended as an error would have ended them.
    pub(super) fn recovering(&mut self, work: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        if self.depth > 0 {
            return work(self);
        }
        let (context, basering) = (self.context.clone(), self.basering.clone());
        let setting = self.ledger.setting;
        let (host, mut returned) = (self.console.host.clone(), false);
        let outcome = guarded(&*host, &context, || {
            let outcome = work(self);
            returned = true;
            outcome
        });
        if !returned {
            while self.scope.level() > 0 {
                self.scope.leave();
                self.basering.clone_from(&basering);
                self.restore_setting(setting, false);
            }
            (self.depth, self.in_library, self.keeps_ring_at) = (0, false, None);
            self.basering.take_if(|basering| basering.is_implicit());
            self.libraries.loading.clear();
            self.context = context.with_certify(self.options.is_set("certify"));
        }
        outcome
    }
}
