//! What clap says itself, in the user's language: the frame of the help, and mistakes in arguments.

use std::error::Error as _;
use std::process;

use clap::error::{ContextKind, ErrorKind};
use clap::{Arg, Command};

use super::exit::Exit;
use super::say::{self, help};
use crate::document::Source;
use crate::words::{Message, message};

/// `command` must be built, so that it has clap's own flags and subcommand.
pub(super) fn worded(mut command: Command) -> Command {
    if command.get_name() == "help" {
        command = command.about(help(message!(help_help_command)));
    }
    let (style, usage) = (
        command.get_styles().get_usage(),
        say::text(message!(help_usage)),
    );
    let usage = format!("{style}{usage}{style:#} {{usage}}");
    command
        .help_template(format!(
            "{{about}}\n\n{usage}\n\n{{all-args}}{{after-help}}"
        ))
        .subcommand_help_heading(help(message!(help_heading_commands)))
        .mut_args(worded_argument)
        .mut_subcommands(worded)
}

fn worded_argument(argument: Arg) -> Arg {
    let mut text = match argument.get_id().as_str() {
        "help" => message!(help_help),
        "version" => message!(help_version),
        _ => Message::verbatim(
            argument
                .get_help()
                .map(ToString::to_string)
                .unwrap_or_default(),
        ),
    };
    if argument.get_action().takes_values() {
        if let [value] = argument.get_default_values() {
            text = message!(help_with_default, text, value = value.display().to_string());
        }
        let values = argument.get_possible_values();
        let names: Vec<&str> = values.iter().map(|value| value.get_name()).collect();
        if !names.is_empty() {
            text = message!(help_with_values, text, values = names.join(", "));
        }
    }
    // clap puts the sections in the order of their first arguments.
    let heading = match argument.get_help_heading() {
        Some(own) => Message::verbatim(own),
        None if argument.is_positional() => message!(help_heading_arguments),
        None => message!(help_heading_options),
    };
    let argument = argument.help(help(text)).help_heading(help(heading));
    argument.hide_possible_values(true).hide_default_value(true)
}

/// Prints the help, the version or the mistake, and ends the program.
pub(super) fn exit(error: &clap::Error) -> ! {
    let part = |kind| {
        error
            .get(kind)
            .map_or(String::new(), |part| part.to_string().trim().into())
    };
    let [name, value, other, values, command] = [
        ContextKind::InvalidArg,
        ContextKind::InvalidValue,
        ContextKind::PriorArg,
        ContextKind::ValidValue,
        ContextKind::InvalidSubcommand,
    ]
    .map(part);
    let near = [ContextKind::SuggestedSubcommand, ContextKind::SuggestedArg]
        .map(part)
        .concat();
    let mut tip = (!near.is_empty()).then(|| message!(cli_tip_near, near));
    let what = match error.kind() {
        ErrorKind::InvalidSubcommand => {
            if Source::is_known(&command) {
                tip = Some(message!(cli_tip_command, what = &command));
            }
            message!(cli_unknown_command, command)
        }
        ErrorKind::UnknownArgument => {
            if !name.starts_with('-') {
                tip = Some(message!(cli_tip_quotes));
            }
            message!(cli_unknown_argument, name)
        }
        ErrorKind::MissingRequiredArgument => message!(cli_missing_argument, name),
        ErrorKind::ArgumentConflict if name == other => message!(cli_argument_twice, name),
        ErrorKind::ArgumentConflict => message!(cli_arguments_conflict, name, other),
        ErrorKind::InvalidValue if value.is_empty() => message!(cli_missing_value, name),
        ErrorKind::InvalidValue => {
            message!(
                cli_wrong_value,
                name,
                value,
                why = message!(cli_choose_value, values)
            )
        }
        ErrorKind::ValueValidation => {
            let why = error.source().map(ToString::to_string).unwrap_or_default();
            message!(cli_wrong_value, name, value, why)
        }
        ErrorKind::TooManyValues => message!(cli_takes_no_value, name),
        _ => error.exit(),
    };
    say::error(what, None);
    say::note(tip.unwrap_or(message!(cli_tip_help)));
    process::exit(Exit::Refused as i32)
}
