//! `candlekeep show`

use std::path::PathBuf;

use anstyle::AnsiColor;
use candlekeep::summary::{self, Style, Summary};
use candlekeep::{AnyArchive, Archive, Result, Save, field};

use crate::game::Game;
use crate::output::{Output, Status};

/// Prints a summary for people, or one field
#[derive(clap::Args)]
#[command(after_help = "Examples:
  candlekeep show chitin.key/SW1H01.ITM
  candlekeep show BALDUR.GAM 'variables[CHAPTER].value'")]
pub struct Args {
    /// A file, a table, an archive, a member of one, or a save's folder
    file: PathBuf,
    /// The path of a field, such as actors[3].position.x
    field: Option<String>,
    #[command(flatten)]
    game: Game,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let setting = self.game.setting()?;
        if self.field.is_none() && AnyArchive::is_at(&self.file) {
            let archive = setting.open_archive(&self.file)?;
            print(out, &summary::summarize_archive(&archive))?;
            archive.damage().into_iter().for_each(|error| out.message(Status::Found, error));
            return Ok(());
        }
        let location = setting.locate(&self.file)?;
        if let Some(table) = summary::summarize_table(&location).filter(|_| self.field.is_none()) {
            return print(out, &table?);
        }
        let setting = setting.around(&location, None)?;
        let strings = location.save_strings();
        let mut style = Style::default();
        style.strings = strings.as_ref();
        style.encoding = setting.encoding;
        style.install = setting.install();
        style.tlk =
            setting.install().and_then(|game| game.tlk().map_err(|error| out.message(Status::Fine, error)).ok());

        if self.field.is_none() && Save::is_at(&self.file) {
            let sheets = summary::summarize_save(&setting.open_save(&self.file)?, style);
            return sheets.iter().try_for_each(|sheet| print(out, sheet));
        }
        let Some(path) = self.field else { return print(out, &summary::summarize(&setting.load(&location)?, style)) };
        let resource = out.load(&location, &setting)?;
        let value = field::get(&resource, &path, style.encoding).map_err(|error| error.in_file(&self.file))?;
        match (value.as_str(), value.as_strref().and_then(|strref| style.string(strref))) {
            (Some(text), _) => out.line(text),
            (_, Some(text)) => format!("{value} {text}").lines().try_for_each(|line| out.line(line)),
            _ => out.text(format_args!("{value:#}\n")),
        }
    }
}

fn print(out: &mut Output, summary: &Summary) -> Result<()> {
    out.styled(anstyle::Style::new().bold(), &summary.title, "")?;
    let (width, color) = (summary.label_width(), AnsiColor::Cyan.on_default());
    summary.rows.iter().try_for_each(|(name, value)| out.styled(color, format_args!("  {name:width$}  "), value))
}
