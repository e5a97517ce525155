//! `candlekeep pack`

use std::path::PathBuf;

use candlekeep::Result;
use candlekeep::aurora::ErfVersion;
use candlekeep::encoding_rs::Encoding;
use candlekeep::pack::{self, PackOptions};

use crate::output::{Force, Output, Status, with_progress};

/// Makes an archive of the files and the JSON in a folder
#[derive(clap::Args)]
#[command(after_help = "Example:\n  candlekeep pack src -o demo.mod")]
pub struct Args {
    /// What `unpack` wrote, or a source folder of nasher, at any depth
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    /// The archive. Its extension tells the kind: mod, hak, erf or sav
    #[arg(short, long, value_name = "ARCHIVE")]
    output: PathBuf,
    /// Writes the version of Neverwinter Nights 2, with names of up to 32 bytes
    #[arg(long)]
    nwn2: bool,
    /// The encoding of the text in the game, for a source folder of nasher [default: windows-1252]
    #[arg(long, value_name = "NAME", value_parser = crate::game::encoding)]
    encoding: Option<&'static Encoding>,
    #[command(flatten)]
    force: Force,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let packed = with_progress(|progress| {
            let mut options = PackOptions::default();
            (options.version, options.encoding) = (self.nwn2.then_some(ErfVersion::V1_1), self.encoding);
            (options.force, options.progress) = (self.force.force, progress);
            pack::pack(&self.folder, &self.output, &options)
        })?;
        for path in &packed.passed_over {
            out.message(Status::Fine, format_args!("{}: passed over, as it is no resource", path.display()));
        }
        out.message(Status::Fine, format_args!("{}: {} packed", self.output.display(), packed.members));
        Ok(())
    }
}
