//! `candlekeep show`

use std::path::PathBuf;

use anstyle::AnsiColor;
use candlekeep::infinity::Install;
use candlekeep::summary::{self, Style};
use candlekeep::{Location, Resource, Result, field};

use crate::Text;
use crate::output::{Output, Status};

/// Prints a summary for people, or one field
#[derive(clap::Args)]
#[command(after_help = "Examples:
  candlekeep show chitin.key/SW1H01.ITM
  candlekeep show BALDUR.GAM 'variables[CHAPTER].value'")]
pub struct Args {
    /// A file, or a member of an archive
    file: PathBuf,
    /// The path of a field, such as actors[3].position.x
    field: Option<String>,
    /// A game's folder, for the text of string references [default: the game that the file is in]
    #[arg(long, value_name = "DIR")]
    game: Option<PathBuf>,
    /// The language of an Enhanced Edition, such as de_DE [default: en_US]
    #[arg(long, value_name = "NAME")]
    language: Option<String>,
    #[command(flatten)]
    text: Text,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let location = Location::new(&self.file)?;
        let resource: Resource = location.load()?;
        let open = |game: PathBuf| {
            self.language.as_ref().map_or_else(|| Install::open(&game), |language| Install::open_in(&game, language))
        };
        let install = self.game.or_else(|| location.game()).map(open).transpose()?;
        let mut style = Style::default();
        style.encoding = self.text.encoding;
        style.tlk =
            install.as_ref().and_then(|install| install.tlk().map_err(|error| out.message(Status::Fine, error)).ok());

        let Some(path) = self.field else {
            let summary = summary::summarize(&resource, style);
            out.styled(anstyle::Style::new().bold(), &summary.title, "")?;
            let width = summary.label_width();
            let label = AnsiColor::Cyan.on_default();
            return summary
                .rows
                .iter()
                .try_for_each(|(name, value)| out.styled(label, format_args!("  {name:width$}  "), value));
        };
        self.text.warn_if_unfit(&self.file, &resource, out);
        let value = field::get(&resource, &path, style.encoding).map_err(|error| error.in_file(&self.file))?;
        match (value.as_str(), value.as_strref().and_then(|strref| style.string(strref))) {
            (Some(text), _) => out.line(text),
            (_, Some(text)) => format!("{value} {text}").lines().try_for_each(|line| out.line(line)),
            _ => out.text(format_args!("{value:#}\n")),
        }
    }
}
