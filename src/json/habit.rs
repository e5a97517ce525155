//! How a JSON file is written, so that a new version of it differs only where the content does.

use encoding_rs::Encoding;

use super::{DumpOptions, dump, nasher, parse};
use crate::tree::load_encoding;
use crate::{Resource, Result, text};

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Habit {
    options: DumpOptions,
    is_nasher: bool,
    breaks: LineBreaks,
}

/// On Windows, git checks text out with CRLF, and `nasher` has ended only the last line so.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct LineBreaks {
    is_first_crlf: bool,
    is_last_crlf: bool,
}

impl LineBreaks {
    pub(crate) fn of(text: &[u8]) -> Self {
        let first = text.split(|&byte| byte == b'\n').next().unwrap_or_default();
        Self { is_first_crlf: first.ends_with(b"\r"), is_last_crlf: text.ends_with(b"\r\n") }
    }

    /// Gives them to a dump.
    pub(crate) fn apply(self, mut text: String) -> String {
        text.pop();
        let text = if self.is_first_crlf { text.replace('\n', "\r\n") } else { text };
        text + if self.is_first_crlf || self.is_last_crlf { "\r\n" } else { "\n" }
    }
}

impl Habit {
    /// `assumed` is the encoding of a file of `nasher`, which names none.
    pub(crate) fn of(json: &[u8], assumed: Option<&'static Encoding>) -> Self {
        let text = text::decode_any_file(json);
        let Ok(mut root) = parse(&text) else { return Self::default() };
        let layout = root.take("_layout").or_else(|| root.take("__layout")).is_some();
        let encoding = ["encoding", "__encoding"].iter().find_map(|key| load_encoding(root.take(key)?).ok());
        // A dump of ours has a number's type and value on one line.
        let is_nasher =
            !layout && encoding.is_none() && root.get("__data_type").is_some() && !text.contains("{\"type\": ");
        let encoding = encoding.or(assumed.filter(|_| is_nasher));
        Self { options: DumpOptions { layout, encoding }, is_nasher, breaks: LineBreaks::of(text.as_bytes()) }
    }

    pub(crate) fn encoding(self) -> Option<&'static Encoding> {
        self.options.encoding
    }

    pub(crate) fn dump(self, resource: &Resource) -> Result<String> {
        let text = match resource {
            Resource::Gff(gff) if self.is_nasher => nasher::text(gff, self.encoding(), false)?,
            _ => dump(resource, self.options),
        };
        Ok(self.breaks.apply(text))
    }
}
