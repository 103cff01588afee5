//! The command line.

use std::any::TypeId;
use std::ffi::OsString;

use clap::builder::ValueParser;
use clap::error::ErrorKind;
use clap::{Arg, ArgMatches, Command};

use super::number::bounded;

/// Gives an option that takes an integer the grammar of every number.
fn with_grammar(option: Arg) -> Arg {
    let parsers: [(_, ValueParser); 4] = [
        (TypeId::of::<u16>(), bounded::<u16>.into()),
        (TypeId::of::<u32>(), bounded::<u32>.into()),
        (TypeId::of::<u64>(), bounded::<u64>.into()),
        (TypeId::of::<usize>(), bounded::<usize>.into()),
    ];
    match parsers.into_iter().find(|(kind, _)| option.get_value_parser().type_id() == *kind) {
        Some((_, parser)) => option.value_parser(parser).allow_negative_numbers(true),
        None => option,
    }
}

/// No option is named by a digit, so `-1 -1 1` is a value. A space in front tells clap so.
fn shielded(argument: OsString) -> OsString {
    match argument.to_str().map(|text| (text, text.as_bytes())) {
        Some((text, [b'-', b'0'..=b'9', ..])) => format!(" {text}").into(),
        _ => argument,
    }
}

/// Parses the process's arguments, or exits with the help or the fault.
pub fn parse(command: Command) -> ArgMatches {
    let command = command.mut_subcommands(|subcommand| subcommand.mut_args(with_grammar));
    command.clone().try_get_matches().unwrap_or_else(|error| {
        let keeps_spaces = std::env::args_os().any(|argument| argument == "--literal");
        if error.kind() != ErrorKind::UnknownArgument || keeps_spaces {
            error.exit();
        }
        command.get_matches_from(std::env::args_os().map(shielded))
    })
}
