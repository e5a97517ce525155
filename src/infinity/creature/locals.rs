//! A creature's local variables, which the games save as effects.

use super::Creature;
use crate::error::error;
use crate::infinity::title::{PST, Titled};
use crate::infinity::{Effect, EffectFormat, EffectTarget, Timing, opcode};
use crate::{Name, Result};

fn is_local(effect: &Effect, name: &str) -> bool {
    let is_named = |own: Name| own.as_ref().eq_ignore_ascii_case(name.as_bytes());
    effect.opcode == opcode::LOCAL_VARIABLE && effect.extension.as_ref().is_some_and(|it| is_named(it.variable))
}

impl Creature {
    /// The value of a variable that scripts know as `LOCALS`, in any letter case.
    pub fn local(&self, name: &str) -> Option<i32> {
        let last = self.effects.iter().rfind(|effect| is_local(effect, name));
        last.filter(|_| self.games() != PST).map(|effect| effect.parameter_1)
    }

    /// Sets a local variable, or adds it in capitals. Only long effects have room for a name, so the creature's
    /// [`effect_format`](Self::effect_format) becomes that.
    ///
    /// # Errors
    ///
    /// If the name is blank or too long, or in the classic Torment, which saves no local variables.
    pub fn set_local(&mut self, name: &str, value: i32) -> Result<()> {
        if self.games() == PST {
            return Err(error!(DoesNotFit, "the classic Torment keeps no variables in a creature"));
        }
        if name.is_empty() {
            return Err(error!(DoesNotFit, "a variable needs a name"));
        }
        if self.local(name).is_none() {
            let mut effect = Effect::new(opcode::LOCAL_VARIABLE, EffectTarget::NONE, Timing::PERMANENT_AFTER_DEATH);
            effect.extension.get_or_insert_default().variable = name.to_ascii_uppercase().parse()?;
            // The games mark a saved variable so.
            effect.special = 1;
            self.effects.push(effect);
        }
        self.effects.iter_mut().filter(|effect| is_local(effect, name)).for_each(|it| it.parameter_1 = value);
        if self.effect_format.is_short() {
            self.effect_format = EffectFormat::LONG;
        }
        Ok(())
    }
}
