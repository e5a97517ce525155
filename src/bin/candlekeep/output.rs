//! Results on standard output, messages on standard error, and the exit status.

use std::fmt::Display;
use std::io::{self, BufWriter, IsTerminal, Stdout, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anstyle::Style;
use candlekeep::pack::Progress;
use candlekeep::walk::{Outcome, Skipped, Walk};
use candlekeep::{Draft, Error, Location, Result, Setting, printable};
use indicatif::{ProgressBar, ProgressStyle};

const NO_TEXT: &str = "the file is not text";

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Fine = 0,
    /// A difference, an error found by `check`, a bad file in a walk, or no match.
    Found = 1,
    /// The command could not do its job.
    Failed = 2,
}

#[derive(clap::Args, Clone, Copy)]
pub struct Force {
    /// Writes even over another kind of file, or under another format's extension
    #[arg(long)]
    pub force: bool,
}

pub struct Output {
    stdout: BufWriter<Stdout>,
    has_color: bool,
    status: Status,
    /// Once the reader has gone, the rest is dropped and the status still tells the outcome.
    is_closed: bool,
}

/// The files of a walk that were visited, and how many were not.
pub struct Walked<T> {
    pub done: Vec<(PathBuf, T)>,
    pub unreadable: usize,
    pub skipped: Skipped,
}

impl Output {
    pub fn new() -> Self {
        let is_plain = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
        let has_color = io::stdout().is_terminal() && !is_plain;
        Self { stdout: BufWriter::new(io::stdout()), has_color, status: Status::Fine, is_closed: false }
    }

    pub fn raise(&mut self, status: Status) {
        self.status = self.status.max(status);
    }

    fn attempt(&mut self, write: impl FnOnce(&mut BufWriter<Stdout>) -> io::Result<()>) -> Result<()> {
        if self.is_closed {
            return Ok(());
        }
        let written = write(&mut self.stdout);
        self.is_closed = written.is_err();
        match written {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                Err(Error::from(error).in_file("standard output"))
            }
            _ => Ok(()),
        }
    }

    /// Prints text that the library has already made safe.
    pub fn text(&mut self, text: impl Display) -> Result<()> {
        self.attempt(|stdout| write!(stdout, "{text}"))
    }

    /// Prints one line, whatever the names in it hold.
    pub fn line(&mut self, line: impl Display) -> Result<()> {
        self.styled(Style::new(), "", line)
    }

    /// Prints one line whose start is in colour on a terminal.
    pub fn styled(&mut self, style: Style, start: impl Display, rest: impl Display) -> Result<()> {
        let style = if self.has_color { style } else { Style::new() };
        self.text(format_args!("{style}{}{style:#}{}\n", printable(&start.to_string()), printable(&rest.to_string())))
    }

    /// Streams text with that `start` to a file, or prints it if there is none or it is `-`.
    pub fn stream_to(
        &mut self,
        file: Option<&Path>,
        start: &[u8],
        force: Force,
        fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<()> {
        let Some(file) = file.filter(|file| *file != Path::new("-")) else {
            return self.attempt(|stdout| fill(stdout));
        };
        let mut file = Location::new(file)?;
        if !force.force {
            file.guard(start)?;
        }
        file.write_with(fill)
    }

    /// Writes a game's file in its place, to `output`, or for `-` into a pipe. Then tells what is newly wrong with it.
    pub fn save(&mut self, draft: Draft, output: Option<&Path>, setting: &Setting, force: Force) -> Result<()> {
        let is_pipe = output == Some(Path::new("-"));
        let draft = match output {
            Some(file) if !is_pipe => draft.to(file)?,
            _ => draft,
        };
        let (findings, name) = (draft.new_findings(setting)?, output.unwrap_or(draft.path()).to_owned());
        let comments = if is_pipe {
            self.refuse_terminal(NO_TEXT)?;
            self.pipe(&draft.into_bytes()?).map(|()| None)
        } else {
            draft.save(force.force)
        }?;
        if let Some(gic) = comments {
            self.message(Status::Fine, format_args!("{}: the comments follow their objects", gic.display()));
        }
        findings.iter().for_each(|finding| self.message(Status::Fine, format_args!("{}: {finding}", name.display())));
        Ok(())
    }

    pub fn pipe(&mut self, bytes: &[u8]) -> Result<()> {
        if !bytes.starts_with(b"{") {
            self.refuse_terminal(NO_TEXT)?;
        }
        self.attempt(|stdout| stdout.write_all(bytes))
    }

    pub fn refuse_terminal(&self, reason: &str) -> Result<()> {
        if io::stdout().is_terminal() {
            return Err(io::Error::other(format!("{reason}; name a file after -o, or redirect the output")).into());
        }
        Ok(())
    }

    pub fn message(&mut self, status: Status, message: impl Display) {
        self.raise(status);
        // On a terminal the two streams are one. A failure here comes up again at the last flush.
        let flushed = self.stdout.flush();
        if status == Status::Fine && (self.is_closed || flushed.is_err()) {
            return;
        }
        // With standard error gone too, there is nobody left to tell.
        let _ = writeln!(io::stderr(), "candlekeep: {}", printable(&message.to_string()));
    }

    /// Runs a walk with progress on a terminal, and reports the files that it could not visit.
    pub fn walk<T>(
        &mut self,
        paths: Vec<PathBuf>,
        setting: &Setting,
        run: impl FnOnce(Walk<'_>) -> Result<Vec<Outcome<T>>>,
    ) -> Result<Walked<T>> {
        let outcomes = with_progress(|progress| run(Walk::new(paths).with_progress(progress.0).with_setting(setting)));

        let mut walked = Walked { done: Vec::new(), unreadable: 0, skipped: Skipped::default() };
        for outcome in outcomes? {
            let status = if matches!(outcome, Outcome::Refused(_)) { Status::Failed } else { Status::Found };
            match outcome {
                Outcome::Done(path, result) => walked.done.push((path, result)),
                Outcome::Failed(error) | Outcome::Refused(error) => {
                    walked.unreadable += 1;
                    self.message(status, error);
                }
                Outcome::Skipped(path) => walked.skipped.add(&path),
                _ => {}
            }
        }
        Ok(walked)
    }

    pub fn finish(mut self, outcome: Result<()>) -> ExitCode {
        let flushed = self.attempt(Write::flush);
        if let Err(error) = outcome.and(flushed) {
            self.message(Status::Failed, error);
        }
        ExitCode::from(self.status as u8)
    }
}

/// Runs something with a bar on a terminal.
pub fn with_progress<T>(run: impl FnOnce(Progress<'_>) -> T) -> T {
    let style = ProgressStyle::with_template("{bar:40} {pos}/{len}").unwrap_or_else(|_| ProgressStyle::default_bar());
    let bar = ProgressBar::no_length().with_style(style);
    let outcome = run(Progress(&|done, known| {
        bar.set_length(known as u64);
        bar.set_position(done as u64);
    }));
    bar.finish_and_clear();
    outcome
}
