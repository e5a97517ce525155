//! How a JSON file is written, so that a new version of it differs only where the content does.

use encoding_rs::Encoding;

use super::{DumpOptions, dump, nasher, parse};
use crate::tree::load_encoding;
use crate::{Resource, Result, text};

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Habit {
    options: DumpOptions,
    is_nasher: bool,
    has_crlf: bool,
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
        Self { options: DumpOptions { layout, encoding }, is_nasher, has_crlf: text.contains("\r\n") }
    }

    pub(crate) fn encoding(self) -> Option<&'static Encoding> {
        self.options.encoding
    }

    pub(crate) fn dump(self, resource: &Resource) -> Result<String> {
        let text = match resource {
            Resource::Gff(gff) if self.is_nasher => nasher::text(gff, self.encoding(), false)?,
            _ => dump(resource, self.options),
        };
        Ok(if self.has_crlf { text.replace('\n', "\r\n") } else { text })
    }
}
