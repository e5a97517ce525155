//! `candlekeep check`

use std::path::PathBuf;

use anstyle::AnsiColor;
use candlekeep::Result;
use candlekeep::check::Severity;
use candlekeep::walk::CheckOptions;

use crate::game::Language;
use crate::output::{Output, Status};

/// Prints what would go wrong in the game
#[derive(clap::Args)]
#[command(after_help = "Examples:
  candlekeep check mymod --game \"Baldur's Gate II\"
  candlekeep check AR0602.ARE --repair")]
pub struct Args {
    /// Files, folders, archives or members
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The game's name, such as bg2ee; or to check references too, its folder, or one with Aurora's 2DA tables
    #[arg(long, value_name = "DIR|NAME")]
    game: Option<PathBuf>,
    #[command(flatten)]
    language: Language,
    /// Mends what has one right answer, in place
    #[arg(long)]
    repair: bool,
    /// Also prints notes, which are harmless, and with --repair mends a file that has nothing worse
    #[arg(long)]
    all: bool,
    /// Prints one JSON object for each finding
    #[arg(long)]
    json: bool,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let mut options = CheckOptions::default();
        options.game = self.game;
        (options.repair, options.all) = (self.repair, self.all);
        let walked = out.walk(self.paths, &self.language.setting(), |walk| walk.check(&options))?;

        let (mut errors, mut warnings, mut notes, mut repairs) = (0, 0, 0, 0);
        for (path, checked) in &walked.done {
            let repaired = checked.repaired.iter().map(|finding| (finding, finding.rule.remedy));
            for (finding, remedy) in repaired.chain(checked.findings.iter().map(|finding| (finding, None))) {
                let (count, color) = match (remedy, finding.rule.severity) {
                    (Some(_), _) => (&mut repairs, AnsiColor::Green),
                    (None, Severity::Error) => (&mut errors, AnsiColor::Red),
                    (None, Severity::Note) => (&mut notes, AnsiColor::Cyan),
                    (None, _) => (&mut warnings, AnsiColor::Yellow),
                };
                *count += 1;
                match remedy {
                    _ if self.json => out.line(finding.to_json(path, remedy.is_some()))?,
                    Some(_) => {
                        out.styled(color.on_default(), path.display(), format_args!(": {}", finding.as_repaired()))?
                    }
                    None => out.styled(color.on_default(), path.display(), format_args!(": {finding}"))?,
                }
            }
        }
        let notes = if self.all { format!(", {}", counted(notes, "note")) } else { String::new() };
        let repairs = if self.repair { format!(", {repairs} repaired") } else { String::new() };
        let (checked, unreadable, skipped) = (walked.done.len(), walked.unreadable, walked.skipped.count());
        let status = if errors > 0 { Status::Found } else { Status::Fine };
        let files = format!("{checked} checked, {unreadable} unreadable, {skipped} skipped");
        let (errors, warnings) = (counted(errors, "error"), counted(warnings, "warning"));
        out.message(status, format_args!("{files}: {errors}, {warnings}{notes}{repairs}"));
        Ok(())
    }
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
