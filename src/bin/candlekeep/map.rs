//! `candlekeep map`

use std::path::PathBuf;

use candlekeep::Result;
use candlekeep::map::{self, DrawOptions, Drawn};

use crate::game::Game;
use crate::output::{Force, Output, Status};

/// Draws an area as an SVG picture
#[derive(clap::Args)]
#[command(after_help = "Examples:
  candlekeep map chitin.key/AR0602.ARE -o dungeon.svg
  candlekeep map module.mod/start.are -o start.svg")]
pub struct Args {
    /// An area. Its other files are taken from beside it, from its archive or from the game
    file: PathBuf,
    /// Writes to this file instead of standard output
    #[arg(short, long, value_name = "OUT.svg")]
    output: Option<PathBuf>,
    /// Leaves out an Infinity area's painting
    #[arg(long)]
    plain: bool,
    #[command(flatten)]
    game: Game,
    #[command(flatten)]
    force: Force,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let setting = self.game.setting()?;
        let mut options = DrawOptions::default();
        options.plain = self.plain;
        let Drawn { svg, unpainted, gap, .. } = map::draw_in(&setting.locate(self.file)?, &setting, options)?;
        if self.output.is_none() {
            out.refuse_terminal("the picture is SVG, which a browser shows")?;
        }
        out.stream_to(self.output.as_deref(), svg.as_bytes(), self.force, |text| text.write_all(svg.as_bytes()))?;
        unpainted.into_iter().for_each(|why| out.message(Status::Fine, format_args!("the map has no painting: {why}")));
        gap.into_iter().for_each(|why| out.message(Status::Fine, format_args!("the painting has a gap: {why}")));
        Ok(())
    }
}
