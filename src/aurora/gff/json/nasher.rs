//! The very text that `nasher` keeps in git: sorted keys, a line for each, and rounded floats.

use std::fmt::Write;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use encoding_rs::{Encoding, WINDOWS_1252};

use super::{DATA_TYPE, STRUCT_ID};
use crate::aurora::gff::{Gff, Struct, Value};
use crate::error::error;
use crate::{Result, text};

/// The text of a file. Where it `is_lossy`, as that of `nasher` is, floats have four decimals, and
/// the fields that change with every save are left out.
pub(crate) fn text(gff: &Gff, encoding: Option<&'static Encoding>, is_lossy: bool) -> Result<String> {
    let mut printer = Printer { text: String::new(), depth: 0, encoding: encoding.unwrap_or(WINDOWS_1252), is_lossy };
    let left_out = match &gff.file_type.0 {
        b"IFO " if is_lossy => Some("Mod_ID"),
        b"ARE " if is_lossy => Some("Version"),
        _ => None,
    };
    let mut entries = entries(&gff.root);
    entries.retain(|(key, _)| left_out.is_none_or(|label| label.as_bytes() != *key));
    entries.push((DATA_TYPE.as_bytes(), Entry::Text(&gff.file_type.0)));
    printer.object(entries, false)?;
    Ok(printer.text + "\n")
}

enum Entry<'a> {
    Number(i64),
    Text(&'a [u8]),
    Field(&'a Value),
}

fn entries(structure: &Struct) -> Vec<(&[u8], Entry<'_>)> {
    let id = (structure.id != Struct::ROOT_ID)
        .then(|| (STRUCT_ID.as_bytes(), Entry::Number(structure.id.cast_signed().into())));
    structure.fields.iter().map(|field| (field.label.as_bytes(), Entry::Field(&field.value))).chain(id).collect()
}

struct Printer {
    text: String,
    depth: usize,
    encoding: &'static Encoding,
    is_lossy: bool,
}

impl Printer {
    /// Starts the line of an element, or of a closing bracket.
    fn line(&mut self) {
        /// Enough for the deepest tree: three levels for each struct.
        const SPACES: &str = match str::from_utf8(&[b' '; 8 * crate::limits::MAX_NESTING]) {
            Ok(spaces) => spaces,
            Err(_) => "",
        };

        self.text.push('\n');
        self.text.push_str(SPACES.get(..2 * self.depth).unwrap_or(SPACES));
    }

    fn each<T>(
        &mut self,
        brackets: [char; 2],
        all: impl IntoIterator<Item = T>,
        mut print: impl FnMut(&mut Self, T) -> Result<()>,
    ) -> Result<()> {
        self.text.push(brackets[0]);
        let mut is_empty = true;
        self.depth += 1;
        for element in all {
            if !std::mem::take(&mut is_empty) {
                self.text.push(',');
            }
            self.line();
            print(self, element)?;
        }
        self.depth -= 1;
        if !is_empty {
            self.line();
        }
        self.text.push(brackets[1]);
        Ok(())
    }

    /// Within an `angle`, half a turn is always written as positive.
    fn object(&mut self, mut entries: Vec<(&[u8], Entry<'_>)>, is_angle: bool) -> Result<()> {
        entries.sort_by_cached_key(|(key, _)| {
            std::array::from_fn::<u8, 16, _>(|at| key.get(at).map_or(0, u8::to_ascii_lowercase))
        });
        let is_hidden = |(key, entry): &(&[u8], Entry<'_>)| key.starts_with(b"__") && matches!(entry, Entry::Field(_));
        let twin = entries.windows(2).find(|pair| pair[0].0 == pair[1].0).map(|pair| &pair[0]);
        if let Some((key, _)) = twin.or_else(|| entries.iter().find(|entry| is_hidden(entry))) {
            return Err(unfit("a label that is repeated or starts with `__`").in_field(text::decode_guessing(key)));
        }
        self.each(['{', '}'], entries, |this, (key, entry)| {
            this.string(key);
            this.text.push_str(": ");
            match entry {
                Entry::Number(number) => this.text.push_str(itoa::Buffer::new().format(number)),
                Entry::Text(text) => this.string(text),
                Entry::Field(value) => {
                    let is_angle = is_angle || matches!(key, b"Bearing" | b"Orientation");
                    this.field(value, is_angle).map_err(|error| error.in_field(text::decode_guessing(key)))?;
                }
            }
            Ok(())
        })
    }

    fn field(&mut self, value: &Value, is_angle: bool) -> Result<()> {
        self.text.push('{');
        self.depth += 1;
        self.line();
        if let Value::Struct(inner) = value {
            let _ = write!(self.text, "\"{STRUCT_ID}\": {},", inner.id.cast_signed());
            self.line();
        }
        self.text.extend(["\"type\": \"", value.type_name(), "\","]);
        self.line();
        self.text.push_str(if matches!(value, Value::Void(_)) { "\"value64\": " } else { "\"value\": " });
        match value {
            Value::Float(number) => self.float((*number).into(), is_angle, |rounded| rounded as f32 == *number),
            Value::Double(number) => self.float(*number, is_angle, |rounded| rounded == *number),
            Value::String(text) | Value::ResRef(text) => self.string(text.as_bytes()),
            Value::Void(bytes) => self.string(STANDARD.encode(bytes).as_bytes()),
            Value::LocString(text) => {
                let keys: Vec<String> = text.translations.iter().map(|one| one.id().to_string()).collect();
                let texts = keys
                    .iter()
                    .zip(&text.translations)
                    .map(|(key, one)| (key.as_bytes(), Entry::Text(one.text.as_bytes())));
                let strref = (!text.strref.is_none()).then_some((&b"id"[..], Entry::Number(text.strref.0.into())));
                self.object(texts.chain(strref).collect(), false)?;
            }
            Value::Struct(inner) => self.object(entries(inner), is_angle)?,
            Value::List(elements) => self.each(['[', ']'], elements.iter().enumerate(), |this, (index, element)| {
                this.object(entries(element), is_angle).map_err(|error| error.in_element(index))
            })?,
            other => self
                .text
                .push_str(itoa::Buffer::new().format(other.as_integer().ok_or_else(|| unfit(other.type_name()))?)),
        }
        self.depth -= 1;
        self.line();
        self.text.push('}');
        Ok(())
    }

    fn float(&mut self, number: f64, is_angle: bool, is_same: impl Fn(f64) -> bool) {
        let digits = format!("{number:.4}");
        let rounded: f64 = digits.parse().unwrap_or(number);
        let _ = match if self.is_lossy || is_same(rounded) { rounded } else { number } {
            _ if !number.is_finite() => write!(self.text, "\"{}\"", digits.to_lowercase()),
            half_turn if self.is_lossy && is_angle && digits == "-3.1416" => write!(self.text, "{}", -half_turn),
            huge if huge.abs() >= 1e17 => write!(self.text, "{}", format!("{huge:e}").replace('e', "e+")),
            whole if whole.fract() == 0.0 => write!(self.text, "{whole}.0"),
            other => write!(self.text, "{other}"),
        };
    }

    fn string(&mut self, bytes: &[u8]) {
        self.text.push('"');
        // Text that is not valid in the encoding would lose bytes.
        let exact = self.encoding.decode_without_bom_handling_and_without_replacement(bytes);
        let text = exact.unwrap_or_else(|| text::decode(bytes, WINDOWS_1252));
        if !text.bytes().any(|byte| byte < b' ' || byte == b'"' || byte == b'\\') {
            self.text.push_str(&text);
        } else {
            for character in text.chars() {
                match character {
                    '"' | '\\' | '\n' | '\r' | '\t' => self.text.extend(character.escape_default()),
                    '\x08' => self.text.push_str("\\b"),
                    '\x0b' => self.text.push_str("\\u000b"),
                    '\x0c' => self.text.push_str("\\f"),
                    ..' ' => drop(write!(self.text, "\\u{:04X}", u32::from(character))),
                    plain => self.text.push(plain),
                }
            }
        }
        self.text.push('"');
    }
}

fn unfit(what: &str) -> crate::Error {
    error!(DoesNotFit, "the JSON of nasher cannot hold this ({what}); leave out --nasher")
}
