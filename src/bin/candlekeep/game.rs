//! The options that say which game the files are of.

use std::path::{Path, PathBuf};

use candlekeep::encoding_rs::Encoding;
use candlekeep::field::{self, Edit};
use candlekeep::{Location, Resource, Result, Setting};

use crate::output::{Output, Status};

#[derive(clap::Args)]
pub struct Game {
    /// A game's folder, or one of bg1, bg2, bgee, bg2ee, iwd, iwd2, iwdee, pst, pstee [default: what the
    /// file and its place show]
    #[arg(long, value_name = "DIR|NAME")]
    game: Option<PathBuf>,
    /// The encoding of the text in the files, such as windows-1251 or utf-8 [default: the game's, or a guess]
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    encoding: Option<&'static Encoding>,
    #[command(flatten)]
    language: Language,
}

#[derive(clap::Args)]
pub struct Language {
    /// The language of an Enhanced Edition, such as de_DE [default: the one that it is modded or played in]
    #[arg(long, value_name = "NAME")]
    language: Option<String>,
}

impl Language {
    pub fn setting(&self) -> Setting {
        let mut setting = Setting::default();
        setting.language.clone_from(&self.language);
        setting
    }
}

impl Game {
    pub fn setting(&self) -> Result<Setting> {
        let opened = self.game.as_ref().map(|game| Setting::open_in(game, self.language.language.as_deref()));
        let mut setting = opened.transpose()?.unwrap_or_else(|| self.language.setting());
        setting.encoding = self.encoding;
        Ok(setting)
    }
}

pub fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    let known = Encoding::for_label(label.as_bytes()).filter(|encoding| encoding.is_ascii_compatible());
    known.ok_or("no game uses that encoding; try windows-1252, windows-1250, windows-1251, gbk or utf-8")
}

impl Output {
    /// Reads a file whose fields are to be shown, and says so if their encoding is not as asked, or is assumed.
    pub fn load(&mut self, file: &Location, setting: &Setting) -> Result<Resource> {
        let resource = setting.load(file)?;
        if let Some(Err(error)) = setting.encoding.map(|encoding| field::check_encoding(&resource, encoding)) {
            self.message(Status::Fine, format_args!("{}, so it is shown as windows-1252", error.in_file(file.path())));
        }
        self.tell_assumption(file.path(), &resource, &[], setting);
        Ok(resource)
    }

    pub fn tell_assumption(&mut self, file: &Path, resource: &Resource, edits: &[Edit], setting: &Setting) {
        if let Some(assumed) = setting.encoding.is_none().then(|| field::assumed_encoding(resource, edits)).flatten() {
            let (file, assumed) = (file.display(), assumed.name());
            self.message(
                Status::Fine,
                format_args!("{file}: assumed {assumed} for the text; --encoding or --game names another"),
            );
        }
    }
}
