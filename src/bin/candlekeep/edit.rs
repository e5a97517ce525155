//! `candlekeep edit`

use std::path::PathBuf;

use candlekeep::field::Edit;
use candlekeep::{Draft, Result};

use crate::game::Game;
use crate::output::{Force, Output, Status};

/// Changes fields, all or none
#[derive(clap::Args)]
#[command(after_help = "Examples:
  candlekeep edit BALDUR.GAM gold=5000 'variables[CHAPTER].value=3'
  candlekeep edit save/000000001-Quick-Save 'party[0].creature.inventory[]=SW1H01'
  candlekeep edit chitin.key/SW1H01.ITM 'identified_name=Flame Tongue' --add-text -o chitin.key/FLAME.ITM
  candlekeep edit BALDUR.SAV/AR0602.ARE --remove 'actors[Goblin]'
  candlekeep edit AR0602.ARE 'containers[0].items[]={\"resref\": \"SW1H01\"}' -o NEW.ARE")]
pub struct Args {
    /// A file, a member of an archive, or a save's folder
    file: PathBuf,
    /// A field and its new value, which is JSON or else a bare string
    #[arg(value_name = "FIELD=VALUE", required_unless_present_any = ["remove", "repair", "output"])]
    changes: Vec<Edit>,
    /// Removes an element or an optional part, after the changes
    #[arg(long, value_name = "FIELD", value_parser = Edit::remove)]
    remove: Vec<Edit>,
    /// Takes text for a string reference: adds it to the game's dialog.tlk, and stores its number
    #[arg(long)]
    add_text: bool,
    /// Then mends what has one right answer, as `check --repair` does
    #[arg(long)]
    repair: bool,
    /// Writes to this file instead of in place; - for standard output. For a member, the name of an
    /// archive makes a copy of the whole archive
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    #[command(flatten)]
    game: Game,
    #[command(flatten)]
    force: Force,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let setting = self.game.setting()?;
        let (source, edits) = (setting.locate(&self.file)?, [self.changes, self.remove].concat());
        let setting = setting.around(&source, None)?;
        let edit = if self.add_text { Draft::edit_adding_text } else { Draft::edit };
        let mut draft = edit(source, &edits, &setting)?;
        let repaired = if self.repair { draft.repair()? } else { Vec::new() };
        if !edits.is_empty() {
            out.tell_assumption(&self.file, draft.resource(), if self.add_text { &[] } else { &edits }, &setting);
        }
        out.save(draft, self.output.as_deref(), &setting, self.force)?;
        repaired
            .iter()
            .for_each(|it| out.message(Status::Fine, format_args!("{}: {}", self.file.display(), it.as_repaired())));
        Ok(())
    }
}
