//! `polysol solve` and `polysol gb`.

use std::borrow::Cow;

use polysol_core::Context;
use polysol_core::field::AnyField;
use polysol_core::ideal::Ideal;
use polysol_core::poly::MonomialOrder;
use polysol_core::solve::{Options, Selection};

use super::arguments::{Gb, Order, Solve, SystemFile};
use super::output::{check_destination, write_to};
use super::{PATIENCE, catch_interrupts};
use crate::base::console::Console;
use crate::base::error::{Result, bail};
use crate::language::formats::{Overrides, read_system, write_msolve};
use crate::language::text;

fn read(
    system: &SystemFile,
    order: Order,
    console: &mut Console,
    context: &Context,
) -> Result<Ideal<AnyField>> {
    check_destination(system.output.as_deref())?;
    catch_interrupts(context.canceller(), Some(PATIENCE));
    let source = console.load(&system.file)?;
    crate::frontends::progress::start();
    let overrides = Overrides {
        variables: system.variables.as_deref(),
        characteristic: system.characteristic,
        order: match order {
            Order::Dp => MonomialOrder::degrevlex,
            Order::Lp => MonomialOrder::lex,
        },
    };
    read_system(&source, &overrides, console, context)
}

pub(super) fn solve(command: &Solve, console: &mut Console, context: &Context) -> Result<()> {
    let ideal = read(&command.system, Order::Dp, console, context)?;
    let mut options = Options::default();
    options.digits = command.digits as usize;
    options.components = command.components;
    if command.real {
        options.selection = Selection::Real;
    }
    let solutions = polysol_core::solve::solve(&ideal, &options, context)?;
    write_to(command.system.output.as_deref(), |out| {
        if command.json {
            writeln!(
                out,
                "{}",
                crate::output::json::solutions(&solutions, ideal.ring())
            )
        } else {
            writeln!(
                out,
                "{}",
                text::solutions::table(&solutions, ideal.ring(), false)
            )
        }
    })?;
    console.note_doubts(context);
    Ok(())
}

pub(super) fn basis(command: &Gb, console: &mut Console, context: &Context) -> Result<()> {
    let ideal = read(&command.system, command.order, console, context)?;
    let (ring, path) = (ideal.ring(), command.system.output.as_deref());
    let Some(kept @ [_, ..]) = ring.names().get(command.eliminate..) else {
        bail!(
            "cannot eliminate {} of the {} variables: one must remain",
            command.eliminate,
            ring.variable_count()
        );
    };
    if command.eliminate == 0 {
        let basis = ideal.basis(context)?;
        write_to(path, |out| write_msolve(out, ring, kept, basis.iter()))?;
    } else {
        let rest = ideal.eliminate(&Vec::from_iter(0..command.eliminate), context)?;
        write_to(path, |out| {
            write_msolve(out, ring, kept, rest.generators().iter().map(Cow::Borrowed))
        })?;
    }
    console.note_doubts(context);
    Ok(())
}
