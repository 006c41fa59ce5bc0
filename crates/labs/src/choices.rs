//! Which of the choices made on a picture outlast a change of input.

use crate::kit::field::{Field, FieldKind};
use crate::kit::lab::Lab;
use crate::kit::link::Link;
use crate::kit::listed;

impl Lab {
    /// Says which choices were lost on the way from one link to the other, and why.
    pub fn dropped_choices(&self, before: &Link, after: &Link) -> Option<String> {
        let mut dropped = self.outdated_choices(before, after);
        dropped.retain(|(choice, _)| !choice.label.is_empty() && after.get(choice.key).is_none());
        let cause = dropped.first()?.1.label;
        let choices = listed(dropped.iter().map(|(choice, _)| choice.label));
        Some(crate::say::choices_cleared(cause, choices))
    }

    /// Each choice in `before` that depends on a field that is different in `after`, with that field.
    pub(crate) fn outdated_choices(&self, before: &Link, after: &Link) -> Vec<(&Field, &Field)> {
        let mut outdated = Vec::new();
        for choice in self.fields.iter().filter(|choice| before.get(choice.key).is_some()) {
            let mut grounds = choice.depends_on.iter().filter_map(|key| self.field(key));
            outdated.extend(
                grounds.find(|field| self.differs(field, before, after)).map(|field| (choice, field)),
            );
        }
        outdated
    }

    /// Spelling out a default is no change, and nor is retyping the same weights under other names.
    fn differs(&self, field: &Field, before: &Link, after: &Link) -> bool {
        let Some(lab) = Self::find(self.key) else { return true };
        let values = |link| -> Vec<String> {
            lab.form(link)
                .into_iter()
                .filter(|entry| field.owns(&entry.key))
                .map(|entry| entry.value)
                .collect()
        };
        let weights = |link| lab.weights_in(link).map(|[_, weights]| weights);
        let weighs_the_same = || weights(before).is_some_and(|old| Some(old) == weights(after));
        values(before) != values(after) && !(field.kind == FieldKind::Source && weighs_the_same())
    }
}
