//! `candlekeep list`

use std::path::PathBuf;

use candlekeep::infinity::Install;
use candlekeep::{Archive, Result};

use crate::game::Language;
use crate::output::{Output, Status};

/// A longer name pushes its own size to the right, and no other.
const WIDEST_NAME: usize = 40;

/// Prints the members of an archive or a game, with their sizes where the index tells
#[derive(clap::Args)]
#[command(after_help = "Example:\n  candlekeep list BALDUR.SAV")]
pub struct Args {
    /// A SAV, MOD, HAK, ERF, RIM or BIF, or a game's KEY or folder
    archive: PathBuf,
    #[command(flatten)]
    language: Language,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let archive = self.language.setting().open_archive(self.archive)?;
        let members = archive.members();
        let width = members.iter().map(|member| member.name.chars().count()).max().unwrap_or(0).min(WIDEST_NAME);
        for member in members {
            match member.size {
                Some(size) => out.line(format_args!("{:width$} {size:>9}", member.name))?,
                None => out.line(member.name)?,
            }
        }
        let missing = archive.as_install().into_iter().flat_map(Install::missing_bifs);
        missing.chain(archive.damage()).for_each(|error| out.message(Status::Found, error));
        Ok(())
    }
}
