//! The `candlekeep` command: arguments in, a call of the library, text out.

mod build;
mod check;
mod completions;
mod diff;
mod dump;
mod edit;
mod extract;
mod find;
mod game;
mod list;
mod map;
mod merge;
mod output;
mod pack;
mod remove;
mod show;
mod unpack;
mod verify;

use std::process::ExitCode;

use clap::{Parser, Subcommand};
use output::Output;

/// Reads, edits and checks the files of BioWare's classic games, byte for byte.
#[derive(Parser)]
#[command(
    name = "candlekeep",
    version,
    after_help = "\
A FILE may be a member of an archive: BALDUR.SAV/AR0602.ARE, module.mod/start.git, chitin.key/SW1H01.ITM.
A PATH may also be a folder or an archive, which is walked, and may have the wildcards * and ?.

Examples:
  candlekeep verify \"Baldur's Gate II\"
  candlekeep show BALDUR.GAM
  candlekeep dump SW1H01.ITM -o sword.json
  candlekeep build sword.json -o SW1H01.ITM
  candlekeep edit BALDUR.GAM gold=5000
  candlekeep diff old/BALDUR.SAV new/BALDUR.SAV
  candlekeep merge stock/AR0602.ARE override/AR0602.ARE mymod/AR0602.ARE
  candlekeep find SW1H01 mymod
  candlekeep check mymod --game \"Baldur's Gate II\"
  candlekeep map AR0602.ARE -o map.svg
  candlekeep list module.mod
  candlekeep extract chitin.key SW1H01.ITM -o out
  candlekeep unpack module.mod -o src
  candlekeep pack src -o module.mod
  candlekeep remove module.mod old.nss
  candlekeep completions bash

Exit status: 0 all is well; 1 a difference, a conflict, an error found by `check`, a bad file in a walk, or no
match; 2 the command could not do its job."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Verify(verify::Args),
    Show(show::Args),
    Dump(dump::Args),
    Build(build::Args),
    Edit(edit::Args),
    Diff(diff::Args),
    Merge(merge::Args),
    Find(find::Args),
    Check(check::Args),
    Map(map::Args),
    List(list::Args),
    Extract(extract::Args),
    Unpack(unpack::Args),
    Pack(pack::Args),
    Remove(remove::Args),
    Completions(completions::Args),
}

fn main() -> ExitCode {
    let (cli, mut out) = (Cli::parse(), Output::new());
    let outcome = match cli.command {
        Command::Verify(args) => args.run(&mut out),
        Command::Show(args) => args.run(&mut out),
        Command::Dump(args) => args.run(&mut out),
        Command::Build(args) => args.run(&mut out),
        Command::Edit(args) => args.run(&mut out),
        Command::Diff(args) => args.run(&mut out),
        Command::Merge(args) => args.run(&mut out),
        Command::Find(args) => args.run(&mut out),
        Command::Check(args) => args.run(&mut out),
        Command::Map(args) => args.run(&mut out),
        Command::List(args) => args.run(&mut out),
        Command::Extract(args) => args.run(&mut out),
        Command::Unpack(args) => args.run(&mut out),
        Command::Pack(args) => args.run(&mut out),
        Command::Remove(args) => args.run(),
        Command::Completions(args) => args.run(&mut out),
    };
    out.finish(outcome)
}
