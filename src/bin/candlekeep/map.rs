//! `candlekeep map`

use std::path::PathBuf;

use candlekeep::{Result, map};

use crate::game::Game;
use crate::output::{Force, Output};

/// Draws an area as an SVG picture
#[derive(clap::Args)]
#[command(after_help = "Example:\n  candlekeep map module.mod/start.are -o start.svg")]
pub struct Args {
    /// An area. An Aurora area's other file is taken from beside it
    file: PathBuf,
    /// Writes to this file instead of standard output
    #[arg(short, long, value_name = "OUT.svg")]
    output: Option<PathBuf>,
    #[command(flatten)]
    game: Game,
    #[command(flatten)]
    force: Force,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let setting = self.game.setting()?;
        let svg = map::draw_in(&setting.locate(self.file)?, &setting)?;
        if self.output.is_none() {
            out.refuse_terminal("the picture is SVG, which a browser shows")?;
        }
        out.stream_to(self.output.as_deref(), svg.as_bytes(), self.force, |text| text.write_all(svg.as_bytes()))
    }
}
