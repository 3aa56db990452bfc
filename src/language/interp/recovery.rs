//! Keeping a session usable when a statement ends by unwinding.

use super::Interpreter;
use crate::base::error::Result;
use crate::session::guard::guarded;

impl Interpreter {
    /// Runs a statement. If it is a top-level one and is cut off, the calls that were in progress
    /// are ended as an error would have ended them.
    pub(super) fn recovering(&mut self, work: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        if self.depth > 0 {
            return work(self);
        }
        let (context, basering) = (self.context.clone(), self.basering.clone());
        let mut returned = false;
        let outcome = guarded(&context, || {
            let outcome = work(self);
            returned = true;
            outcome
        });
        if !returned {
            while self.scope.level() > 0 {
                self.scope.leave();
                self.basering.clone_from(&basering);
            }
            (self.depth, self.in_library, self.keeps_ring_at) = (0, false, None);
            self.libraries.loading.clear();
            self.context = context.with_certify(self.options.is_set("certify"));
        }
        outcome
    }
}

#[cfg(test)]
mod tests {
    use polysol_core::Context;

    use super::*;
    use crate::base::error::ErrorKind;
    use crate::language::console::Console;

    fn run(interpreter: &mut Interpreter, script: &str) -> Result<()> {
        let source = interpreter.console.sources.add("test", script.into(), 0)?;
        interpreter.run(&source, |_, error| Err(error))
    }

    #[test]
    fn a_panic_in_a_procedure_is_our_bug_and_keeps_the_session() {
        let mut interpreter = Interpreter::new(Console::new(false, false), Context::new());
        run(&mut interpreter, "ring r = 0,x,dp; poly f = x+1;").unwrap();
        let outcome = interpreter.recovering(|this| {
            this.in_frame(|this| {
                run(this, "ring s = 7,y,lp; int local;")?;
                panic!("on purpose")
            })
        });
        let error = outcome.unwrap_err();
        assert_eq!(error.kind, ErrorKind::Bug);
        assert!(error.message.contains("a bug in polysol"));
        let check = "ASSUME(0, f == x+1 and voice == 1 and not defined(local));";
        run(&mut interpreter, check).unwrap();
    }
}
