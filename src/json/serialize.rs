//! `Serialize` and `Deserialize` for the models, by way of their tree.

use serde::ser::{Error, Serialize, Serializer};

use crate::tree::Node;

impl Serialize for Node<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Null => serializer.serialize_unit(),
            Self::Bool(value) => value.serialize(serializer),
            // Not every format has integers of 128 bits.
            Self::Int(value) => match u64::try_from(*value) {
                Ok(value) => value.serialize(serializer),
                Err(_) => i64::try_from(*value).map_err(S::Error::custom)?.serialize(serializer),
            },
            Self::Float(value) => value.serialize(serializer),
            Self::StrRef(value) => value.serialize(serializer),
            Self::Text(value) | Self::Symbol(value) => value.serialize(serializer),
            Self::Undecoded(_) => self.as_text().serialize(serializer),
            Self::Hex(bytes) => hex::encode(bytes).serialize(serializer),
            Self::Closed(..) => self.clone().opened().serialize(serializer),
            Self::List(elements) => elements.serialize(serializer),
            Self::Object(fields) => serializer.collect_map(fields.iter().map(|(key, value)| (key, value))),
        }
    }
}

macro_rules! impl_serde {
    ($($model:ty: $name:expr),*) => {$(
        impl serde::Serialize for $model {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                $crate::tree::Document::to_tree(self, None, $crate::tree::Detail::Layout).serialize(serializer)
            }
        }

        impl<'de> serde::Deserialize<'de> for $model {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let root = $crate::json::deserialize(deserializer)?;
                if !<Self as $crate::tree::Document>::claims(&root) {
                    return Err(serde::de::Error::custom(concat!("this is no dump of a ", $name)));
                }
                $crate::tree::Document::from_tree(root).map_err(serde::de::Error::custom)
            }
        }
    )*};
}
pub(crate) use impl_serde;
