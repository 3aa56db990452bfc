//! `polysol solve` and `polysol gb`.

use std::borrow::Cow;

use polysol_core::Context;
use polysol_core::poly::MonomialOrder;
use polysol_core::solve::Answer;

use super::arguments::{Gb, Order, Solve, SystemFile};
use super::output::{check_destination, write_to};
use super::{PATIENCE, catch_interrupts};
use crate::base::console::Console;
use crate::base::error::{Result, bail};
use crate::language::formats::{Overrides, System, write_msolve};
use crate::language::problems::{Request, closure_note, rounding_note};
use crate::language::text;

/// Reads the file, says how, and hands it to `work` with the values of its constants.
fn with_system<T>(
    file: &SystemFile,
    order: Order,
    console: &mut Console,
    context: &Context,
    work: impl FnOnce(&System, &[String]) -> Result<T>,
) -> Result<T> {
    check_destination(file.output.as_deref())?;
    catch_interrupts(context.canceller(), Some(PATIENCE));
    let source = console.load(&file.file)?;
    crate::frontends::progress::start();
    let (names, values): (Vec<_>, Vec<_>) = file.set.iter().cloned().unzip();
    let overrides = Overrides {
        variables: file.variables.as_deref(),
        characteristic: file.characteristic,
        order: match order {
            Order::Dp => MonomialOrder::degrevlex,
            Order::Lp => MonomialOrder::lex,
        },
        imaginary: file.imaginary.as_deref(),
        constants: &names,
    };
    let system = System::read(&source, &overrides, context)?;
    system.notes.iter().for_each(|note| console.note(note));
    if let Some(unused) = (0..names.len()).find(|&index| !system.uses(index)) {
        bail!(
            "--set gives a value to `{}`, which {} does not use",
            names[unused],
            source.name
        );
    }
    work(&system, &values)
}

fn request(command: &Solve) -> Request {
    Request {
        digits: Some(command.digits as usize),
        real: command.real,
        rational: command.rational,
        positive: command.positive,
        components: command.components,
    }
}

pub(super) fn solve(command: &Solve, console: &mut Console, context: &Context) -> Result<()> {
    let build = |system: &System, values: &[String]| {
        Ok((
            system.problem(values, context)?,
            system.has_decimals(values),
        ))
    };
    let (mut problem, has_decimals) =
        with_system(&command.system, Order::Dp, console, context, build)?;
    let Answer {
        ring, solutions, ..
    } = request(command).solve(&mut problem, context)?;
    write_to(command.system.output.as_deref(), |out| {
        if command.json {
            writeln!(out, "{}", crate::output::json::solutions(&solutions, &ring))
        } else {
            writeln!(out, "{}", text::solutions::table(&solutions, &ring, false))
        }
    })?;
    let rounding = rounding_note(&problem, &solutions).filter(|_| has_decimals);
    if let Some(note) = rounding.or(closure_note(&problem, &solutions)) {
        console.note(note);
    }
    console.note_doubts(context);
    Ok(())
}

pub(super) fn basis(command: &Gb, console: &mut Console, context: &Context) -> Result<()> {
    let build = |system: &System, values: &[String]| system.ideal(values, context);
    let ideal = with_system(&command.system, command.order, console, context, build)?;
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
