//! `candlekeep extract`

use std::path::PathBuf;

use candlekeep::{Archive, ExtractOptions, Result};

use crate::game::Language;
use crate::output::{Output, Status};

/// Writes members of an archive or a game into a folder
#[derive(clap::Args)]
#[command(after_help = "Example:\n  candlekeep extract chitin.key SW1H01.ITM AR0602.ARE -o out")]
pub struct Args {
    /// A SAV, MOD, HAK, ERF, RIM or BIF, or a game's KEY or folder
    archive: PathBuf,
    /// The members, in any letter case [default: all]
    #[arg(value_name = "NAME")]
    names: Vec<String>,
    /// The folder, which is made if need be
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
    /// Gives a tileset from a BIF the header that a loose TIS file has
    #[arg(long)]
    tis_header: bool,
    #[command(flatten)]
    language: Language,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let archive = self.language.setting().open_archive(&self.archive)?;
        let mut members = if self.names.is_empty() { archive.members() } else { Vec::new() };
        for name in &self.names {
            match archive.look_up(name) {
                Ok(member) if members.contains(&member) => {}
                Ok(member) => members.push(member),
                Err(error) => out.message(Status::Failed, error),
            }
        }
        let mut options = ExtractOptions::default();
        options.tis_header = self.tis_header;
        for outcome in archive.extract_with(&members, &self.output, options)? {
            match outcome {
                Ok(file) if file.is_renamed => {
                    out.line(file.path.display())?;
                    out.message(
                        Status::Fine,
                        format_args!("could not name a file {:?}, so it is {}", file.name, file.path.display()),
                    );
                }
                Ok(file) => out.line(file.path.display())?,
                Err(error) => out.message(Status::Found, error),
            }
        }
        archive
            .damage()
            .filter(|_| self.names.is_empty())
            .into_iter()
            .for_each(|error| out.message(Status::Found, error));
        Ok(())
    }
}
