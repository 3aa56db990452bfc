//! `polysol solve` and `polysol gb`.

use std::borrow::Cow;
use std::sync::Arc;

use polysol_core::Context;
use polysol_core::field::Field;
use polysol_core::poly::MonomialOrder;
use polysol_core::solve::{Answer, Problem};

use super::arguments::{Gb, Order, Solve, SystemFile};
use super::output::{check_destination, write_to};
use super::{PATIENCE, catch_interrupts};
use crate::base::console::Console;
use crate::base::error::{Result, bail};
use crate::base::source::Source;
use crate::language::formats::{Overrides, System, write_msolve};
use crate::language::problems::{Request, closure_note, rounding_note};
use crate::language::text;
use crate::language::value::Solutions;
use crate::output::csv::{self, Columns};

fn load(file: &SystemFile, console: &mut Console, context: &Context) -> Result<Arc<Source>> {
    check_destination(file.output.as_deref())?;
    catch_interrupts(context.canceller(), Some(PATIENCE));
    let source = console.load(&file.file)?;
    crate::frontends::progress::start();
    Ok(source)
}

pub(super) fn overrides<'a>(file: &'a SystemFile, constants: &'a [String]) -> Overrides<'a> {
    Overrides {
        variables: file.variables.as_deref(),
        characteristic: file.characteristic,
        imaginary: file.imaginary.as_deref(),
        constants,
        ..Overrides::default()
    }
}

/// Says how the file was read, and checks that it uses the first constants, which `--set` has named.
pub(super) fn announce(
    system: &System,
    source: &Source,
    names: &[String],
    console: &Console,
) -> Result<()> {
    system.notes.iter().for_each(|note| console.note(note));
    match (0..names.len()).find(|&index| !system.uses(index)) {
        Some(unused) => bail!(
            "--set gives a value to `{}`, which {} does not use",
            names[unused],
            source.name
        ),
        None => Ok(()),
    }
}

/// Reads the file, and hands it to `work` with the values of its constants.
fn with_system<T>(
    file: &SystemFile,
    order: Order,
    console: &mut Console,
    context: &Context,
    work: impl FnOnce(&System, &[String]) -> Result<T>,
) -> Result<T> {
    let source = load(file, console, context)?;
    let (names, values): (Vec<_>, Vec<_>) = file.set.iter().cloned().unzip();
    let overrides = Overrides {
        order: match order {
            Order::Dp => MonomialOrder::degrevlex,
            Order::Lp => MonomialOrder::lex,
        },
        ..overrides(file, &names)
    };
    let system = System::read(&source, &overrides, context)?;
    announce(&system, &source, &names, console)?;
    work(&system, &values)
}

/// What to say beside an answer, if anything.
pub(super) fn remark(
    problem: &Problem,
    solutions: &Solutions,
    has_decimals: bool,
) -> Option<&'static str> {
    let rounding = rounding_note(problem, solutions).filter(|_| has_decimals);
    rounding.or(closure_note(problem, solutions))
}

pub(super) fn csv_columns(command: &Solve, problem: &Problem) -> Columns {
    let is_finite_field = problem.ring().field().characteristic() > 0;
    Columns {
        are_complex: !(command.real || is_finite_field || problem.has_real_unknowns()),
    }
}

pub(super) fn request(command: &Solve) -> Request {
    Request {
        digits: Some(command.digits as usize),
        real: command.real,
        rational: command.rational,
        positive: command.positive,
        components: command.components,
    }
}

pub(super) fn solve(
    command: &Solve,
    rows_at_once: usize,
    console: &mut Console,
    context: &Context,
) -> Result<()> {
    if let Some(table) = &command.each {
        let source = load(&command.system, console, context)?;
        return super::each::run(command, &source, table, rows_at_once, console, context);
    }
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
        if command.csv {
            let columns = csv_columns(command, &problem);
            let (heading, rows) = (
                columns.heading(&[], ring.names()),
                columns.rows(&[], &solutions),
            );
            write!(out, "{heading}{rows}")
        } else if command.json {
            writeln!(out, "{}", crate::output::json::solutions(&solutions, &ring))
        } else {
            writeln!(out, "{}", text::solutions::table(&solutions, &ring, false))
        }
    })?;
    let omission = csv::omission(&solutions).filter(|_| command.csv);
    for note in omission
        .into_iter()
        .chain(remark(&problem, &solutions, has_decimals))
    {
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
