//! `candlekeep diff`

use std::path::PathBuf;

use anstyle::AnsiColor;
use candlekeep::field::{self, Change, Difference, MemberChange};
use candlekeep::{AnyArchive, Result, Save};

use crate::game::Game;
use crate::output::{Output, Status};

/// Prints the fields that differ between two files, archives or saves
#[derive(clap::Args)]
#[command(after_help = "Example:\n  candlekeep diff before/BALDUR.SAV after/BALDUR.SAV")]
pub struct Args {
    /// The older file, archive or save's folder
    a: PathBuf,
    /// The newer one
    b: PathBuf,
    #[command(flatten)]
    game: Game,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let setting = self.game.setting()?;
        let is_save = Save::is_at(&self.a);
        if !is_save && !AnyArchive::is_at(&self.a) {
            let (a, b) =
                (out.load(&setting.locate(&self.a)?, &setting)?, out.load(&setting.locate(&self.b)?, &setting)?);
            return field::diff(&a, &b, setting.encoding).iter().try_for_each(|difference| print(out, "", difference));
        }
        let changes = if is_save {
            setting.diff_saves(&self.a, &self.b)?
        } else {
            setting.diff_archives(&setting.open_archive(self.a)?, &setting.open_archive(self.b)?)
        };
        for change in changes {
            out.raise(Status::Found);
            match change {
                Ok((name, MemberChange::Added)) => {
                    out.styled(AnsiColor::Green.on_default(), format_args!("+ {name}"), "")?
                }
                Ok((name, MemberChange::Removed)) => {
                    out.styled(AnsiColor::Red.on_default(), format_args!("- {name}"), "")?
                }
                Ok((name, MemberChange::Fields(differences))) => {
                    differences.iter().try_for_each(|difference| print(out, &format!("{name}: "), difference))?;
                }
                Ok((name, _)) => out.line(format_args!("~ {name}: the bytes differ"))?,
                Err(error) => out.message(Status::Found, error),
            }
        }
        Ok(())
    }
}

fn print(out: &mut Output, member: &str, difference: &Difference) -> Result<()> {
    let color = match difference.change {
        Change::Added(_) => AnsiColor::Green,
        Change::Removed(_) => AnsiColor::Red,
        _ => AnsiColor::Yellow,
    };
    out.raise(Status::Found);
    out.styled(color.on_default(), format_args!("{member}{difference}"), "")
}
