//! `candlekeep edit`

use std::path::PathBuf;

use candlekeep::field::{self, Edit};
use candlekeep::{Location, Result};

use crate::Text;
use crate::output::Output;

/// Changes fields, all or none
#[derive(clap::Args)]
#[command(after_help = "Examples:
  candlekeep edit BALDUR.GAM gold=5000 'variables[CHAPTER].value=3'
  candlekeep edit BALDUR.SAV/AR0602.ARE --remove 'actors[Goblin]'
  candlekeep edit AR0602.ARE 'containers[0].items[]={\"resref\": \"SW1H01\"}' -o NEW.ARE")]
pub struct Args {
    /// A file, or a member of an archive
    file: PathBuf,
    /// A field and its new value, which is JSON or else a bare string
    #[arg(value_name = "FIELD=VALUE", required_unless_present_any = ["remove", "output"])]
    changes: Vec<Edit>,
    /// Removes an element or an optional part, after the changes
    #[arg(long, value_name = "FIELD", value_parser = Edit::remove)]
    remove: Vec<Edit>,
    /// Writes to this file instead of in place; - for standard output
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    #[command(flatten)]
    text: Text,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let mut source = Location::new(&self.file)?;
        let edits = [self.changes, self.remove].concat();
        let edited =
            field::edit(&source.load()?, &edits, self.text.encoding).map_err(|error| error.in_file(&self.file))?;
        self.output.map_or_else(|| source.store(&edited), |output| out.store(&output, &edited))
    }
}
