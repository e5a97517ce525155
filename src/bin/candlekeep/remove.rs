//! `candlekeep remove`

use std::path::PathBuf;

use candlekeep::{AnyArchive, Result};

/// Takes members out of an archive, all or none
#[derive(clap::Args)]
#[command(after_help = "Example:\n  candlekeep remove demo.mod old_script.nss old_script.ncs")]
pub struct Args {
    /// A MOD, HAK, ERF or SAV
    archive: PathBuf,
    /// The members, in any letter case
    #[arg(required = true, value_name = "NAME")]
    names: Vec<String>,
}

impl Args {
    pub fn run(self) -> Result<()> {
        AnyArchive::open(&self.archive)?.remove_and_save(&self.names)
    }
}
