//! Script variables, which areas and saves store alike.

use crate::binary::{flags, record, stored_as};
use crate::tree::{Field, Node, Style};
use crate::{Name, Result};

record! {
    /// A script variable. The record has room for several types, but the games use only
    /// [`value`](Self::value).
    pub struct Variable[0x54] {
        /// The name, which scripts match in any letter case.
        pub name: Name,
        /// Which of the values is meant. The games leave it empty.
        pub kind: VariableKind,
        /// The resource type of a resref.
        pub resource_type: u16,
        /// The value as an unsigned number.
        pub dword_value: u32,
        /// The value.
        pub value: i32,
        /// The value as a float.
        pub double_value: Double,
        /// The value as a script name.
        pub script_name: Name,
    }
}

impl Variable {
    /// A variable with a value.
    pub fn new(name: Name, value: i32) -> Self {
        Self { name, value, ..Self::default() }
    }

    /// The games load the list into a table, so the last variable of a name is the one that counts.
    pub(crate) fn get(variables: &[Self], name: &str) -> Option<i32> {
        variables.iter().rfind(|variable| variable.name.eq_ignore_case(name)).map(|variable| variable.value)
    }

    pub(crate) fn set(variables: &mut Vec<Self>, name: &str, value: i32) -> Result<()> {
        if Self::get(variables, name).is_none() {
            variables.push(Self::new(name.to_ascii_uppercase().parse()?, value));
        }
        let named = variables.iter_mut().filter(|variable| variable.name.eq_ignore_case(name));
        named.for_each(|variable| variable.value = value);
        Ok(())
    }
}

flags! {
    /// The type of a [`Variable`].
    pub struct VariableKind(u16) {
        INT = 0,
        FLOAT = 1,
        SCRIPT_NAME = 2,
        RESREF = 3,
        STRREF = 4,
        DWORD = 5,
    }
}

/// A float that compares by its bits, since real files hold NaN.
#[derive(Clone, Copy, Debug, Default)]
pub struct Double(pub f64);

impl PartialEq for Double {
    fn eq(&self, other: &Self) -> bool {
        self.0.to_bits() == other.0.to_bits()
    }
}

impl Eq for Double {}

stored_as!(impl Double as f64, Double, |double| double.0);

impl Field for Double {
    #[inline]
    fn view(&self, style: Style) -> Option<Node<'_>> {
        // JSON has no NaN or infinity, so those are their bits in a string.
        style.content(|| {
            if self.0.is_finite() { Node::Float(self.0) } else { Node::symbol(format!("{:#018x}", self.0.to_bits())) }
        })
    }
}

#[cfg(feature = "serde")]
impl crate::tree::Load for Double {
    fn load(&mut self, node: Node<'_>, _: &mut crate::tree::Context) -> crate::Result<()> {
        let bits = node.as_str().and_then(|text| u64::from_str_radix(text.strip_prefix("0x")?, 16).ok());
        self.0 = bits.map_or_else(|| node.to_float(), |bits| Ok(f64::from_bits(bits)))?;
        Ok(())
    }
}
