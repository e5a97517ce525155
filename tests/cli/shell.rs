//! Runs the command in a scratch folder that holds a copy of the fixtures.

use std::fmt::Write as _;
use std::fs;
use std::io::Write as _;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use tempfile::TempDir;
use walkdir::WalkDir;

use crate::support::install::{self, ARE, ITM, TIS, WED};
use crate::support::scenery::{keep_wed, own_tile};

pub const GAME: &str = "save/BALDUR.GAM";
pub const SAV: &str = "save/BALDUR.SAV";
pub const SAVED_AREA: &str = "save/BALDUR.SAV/AR0602.ARE";

pub struct Shell(TempDir);

#[derive(Debug)]
pub struct Ran {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Shell {
    pub fn new() -> Self {
        let shell = Self(TempDir::new().unwrap());
        for entry in WalkDir::new("fixtures").into_iter().map(Result::unwrap).filter(|entry| entry.path().is_file()) {
            shell.write(entry.path().strip_prefix("fixtures").unwrap(), fs::read(entry.path()).unwrap());
        }
        shell
    }

    /// With a folder `game`, whose keep is painted red.
    pub fn with_game() -> Self {
        let shell = Self::new();
        let entries = [
            ("SW1H01", ITM, shell.read("sword.itm")),
            ("AR0602", ARE, shell.read("keep.are")),
            ("AR0602", WED, keep_wed()),
            ("AR0602", TIS, own_tile([255, 0, 0])),
        ];
        shell.write("game/chitin.key", install::key(&[("data\\areas.bif", &entries)]));
        shell.write("game/data/areas.bif", install::bif(&entries));
        shell.write("game/dialog.tlk", install::tlk(&[b"", b"", b"", b"A worn statue", b"The great\nhall", b"Smithy"]));
        shell.copy(SAV, "game/save/1/BALDUR.SAV");
        shell
    }

    pub fn path(&self, name: impl AsRef<Path>) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    pub fn write(&self, name: impl AsRef<Path>, bytes: impl AsRef<[u8]>) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }

    pub fn copy(&self, from: &str, to: &str) {
        self.write(to, self.read(from));
    }

    /// The line is split at spaces, except between single quotes.
    pub fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_candlekeep"));
        for (index, part) in line.split('\'').enumerate() {
            if index % 2 == 0 {
                command.args(part.split_whitespace())
            } else {
                command.arg(part)
            };
        }
        command.current_dir(self.0.path()).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub fn feed(&self, line: &str, input: &str) -> Ran {
        let mut child = self.command(line).spawn().unwrap();
        child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        let output = child.wait_with_output().unwrap();
        let text = |bytes| {
            let text = String::from_utf8(bytes).unwrap();
            if cfg!(windows) { with_slashes(&text) } else { text }
        };
        Ran { status: output.status.code().unwrap(), stdout: text(output.stdout), stderr: text(output.stderr) }
    }

    pub fn run(&self, line: &str) -> Ran {
        self.feed(line, "")
    }

    /// The output of a command that has to end with `status`.
    #[track_caller]
    pub fn ends(&self, status: i32, line: &str) -> String {
        let ran = self.run(line);
        assert_eq!(ran.status, status, "{line}: {ran:?}");
        ran.stdout
    }

    /// The output of a command that has to succeed, without the last line break.
    #[track_caller]
    pub fn ok(&self, line: &str) -> String {
        self.ends(0, line).trim_end().to_owned()
    }

    /// Expects status 2, and a message with these words.
    #[track_caller]
    pub fn fails(&self, line: &str, words: &str) {
        let ran = self.run(line);
        assert!(ran.status == 2 && ran.stderr.contains(words), "{line}: {ran:?}");
    }

    /// The messages of a command that has to succeed.
    #[track_caller]
    pub fn messages(&self, line: &str) -> String {
        let ran = self.run(line);
        assert_eq!(ran.status, 0, "{line}: {ran:?}");
        ran.stderr
    }

    /// Expects each field of a file to show as given.
    #[track_caller]
    pub fn shows(&self, file: &str, fields: &[(&str, &str)]) {
        for (field, shown) in fields {
            assert_eq!(self.ok(&format!("show {file} '{field}'")), *shown, "{file} {field}");
        }
    }

    /// Holds what the commands print against `snapshots/NAME.txt`, where `!` marks standard error.
    #[track_caller]
    pub fn snapshot(&self, name: &str, lines: &[impl AsRef<str>]) {
        let mut transcript = String::new();
        for line in lines.iter().map(AsRef::as_ref) {
            let Ran { status, stdout, stderr } = self.run(line);
            let messages: String = stderr.lines().flat_map(|message| ["! ", message, "\n"]).collect();
            writeln!(transcript, "$ candlekeep {line}\n{stdout}{messages}[{status}]").unwrap();
        }
        let path = format!("tests/cli/snapshots/{name}.txt");
        if std::env::var_os("CANDLEKEEP_BLESS").is_some_and(|value| value == "1") {
            fs::write(&path, &transcript).unwrap();
        }
        let stored = fs::read_to_string(&path).unwrap_or_default();
        let difference = stored.lines().zip(transcript.lines()).find(|(old, new)| old != new);
        assert!(stored == transcript, "{path} differs, at {difference:#?}; CANDLEKEEP_BLESS=1 rewrites it");
    }
}

/// Paths as Unix prints them, with the escapes of text left alone.
fn with_slashes(text: &str) -> String {
    text.replace('\\', "/").replace("/u{", "\\u{").replace("/u00", "\\u00").replace("/\"", "\\\"")
}
