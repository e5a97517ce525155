//! `candlekeep completions`

use candlekeep::Result;
use clap::CommandFactory;
use clap_complete::Shell;

use crate::Cli;
use crate::output::Output;

/// Prints the completion script for a shell
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  candlekeep completions bash > ~/.local/share/bash-completion/completions/candlekeep"
)]
pub struct Args {
    /// The shell
    shell: Shell,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Cli::command(), "candlekeep", &mut script);
        out.text(String::from_utf8_lossy(&script))
    }
}
