//! `polysol completions` and `polysol man`, which are made from the command line's grammar.

use std::io::Write;

use clap::CommandFactory;
use clap_complete::{Generator, Shell};
use clap_mangen::Man;

use super::arguments::Arguments;
use super::output::write_to;
use crate::base::error::Result;

fn grammar() -> clap::Command {
    let mut command = Arguments::command().bin_name("polysol");
    command.build();
    command
}

pub(super) fn completions(shell: Shell) -> Result<()> {
    write_to(None, |out| shell.try_generate(&grammar(), out))
}

/// One page, with a section for each command.
pub(super) fn manual_page() -> Result<()> {
    write_to(None, |out| {
        let page = Man::new(grammar());
        page.render_title(out)?;
        page.render_name_section(out)?;
        page.render_synopsis_section(out)?;
        page.render_description_section(out)?;
        page.render_options_section(out)?;
        // Before it is built, a command has only its own options and not the general ones.
        for command in Arguments::command().get_subcommands() {
            let name = format!("polysol {}", command.get_name());
            let page = Man::new(command.clone().bin_name(&name).disable_help_flag(true));
            let mut sections = Vec::new();
            page.render_synopsis_section(&mut sections)?;
            writeln!(sections, ".PP")?;
            page.render_description_section(&mut sections)?;
            page.render_options_section(&mut sections)?;
            writeln!(out, ".SH \"{}\"", name.to_uppercase())?;
            let sections = String::from_utf8_lossy(&sections);
            for line in sections.lines().filter(|line| !line.starts_with(".SH")) {
                writeln!(out, "{line}")?;
            }
        }
        let statuses = grammar().get_after_help().map(ToString::to_string);
        writeln!(out, ".SH NOTES\n{}", statuses.unwrap_or_default())?;
        page.render_version_section(out)
    })
}
