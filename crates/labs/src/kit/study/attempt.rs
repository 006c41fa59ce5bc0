//! Try it: the student makes each move. The link keeps the accepted moves, so undo and reload are replays.

use super::exercise::Played;
use crate::kit::frame::usable;
use crate::kit::*;

#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub ask: Ask,
    /// From a nudge to nearly the answer.
    pub hints: Vec<Rich>,
    /// One legal answer, for "Show me".
    pub model: Vec<String>,
}

pub struct Attempt<'a> {
    exercise: Box<dyn Played + 'a>,
    moves: Vec<Vec<String>>,
    /// Why the last move was right.
    pub praise: Option<Rich>,
    /// Whether the link held moves that do not fit this input.
    pub dropped_moves: bool,
}

impl<'a> Attempt<'a> {
    pub(crate) fn of(exercise: impl Exercise + 'a) -> Self {
        Self { exercise: Box::new(exercise), moves: Vec::new(), praise: None, dropped_moves: false }
    }

    pub(crate) fn replay(mut self, moves: &str) -> Self {
        self.dropped_moves = !read_moves(moves).iter().all(|answer| self.answer(answer).is_right());
        self
    }

    pub fn question(&self) -> Option<Question> {
        self.exercise.question()
    }

    pub fn frame(&self, stage: Size) -> Frame {
        self.exercise.frame(usable(stage))
    }

    pub fn answer(&mut self, answer: &[String]) -> Verdict {
        match self.exercise.answer(answer) {
            Ok(praise) => {
                self.moves.push(answer.to_vec());
                self.praise = Some(praise.clone());
                Verdict::Right(praise)
            }
            Err(verdict) => verdict,
        }
    }

    pub fn moves_made(&self) -> usize {
        self.moves.len()
    }

    /// The change to the link that keeps only the first `count` moves.
    pub fn keep(&self, count: usize) -> Edit {
        match &self.moves[..count.min(self.moves.len())] {
            [] => Edit::default().clear("moves"),
            moves => Edit::default().set("moves", write_moves(moves)),
        }
    }

    /// The change to the link that plays the student's own run.
    pub fn watch(&self) -> Edit {
        self.exercise.outcome().clear("mode").clear("moves").clear("step")
    }
}

/// `;` ends a move, `,` ends a part of one, and `~` makes the next character plain.
fn write_moves(moves: &[Vec<String>]) -> String {
    let escape = |part: &String| part.replace('~', "~~").replace(',', "~,").replace(';', "~;");
    let moves: Vec<String> =
        moves.iter().map(|parts| parts.iter().map(escape).collect::<Vec<_>>().join(",")).collect();
    moves.join(";")
}

fn read_moves(text: &str) -> Vec<Vec<String>> {
    let (mut moves, mut parts, mut part) = (Vec::new(), Vec::new(), String::new());
    let mut characters = text.chars().chain((!text.is_empty()).then_some(';'));
    while let Some(character) = characters.next() {
        match character {
            '~' => part.extend(characters.next()),
            ',' | ';' => {
                parts.push(std::mem::take(&mut part));
                if character == ';' {
                    moves.push(std::mem::take(&mut parts));
                }
            }
            _ => part.push(character),
        }
    }
    moves
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::checks::seeded;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(256))]

        #[test]
        fn moves_survive_the_link(moves in prop::collection::vec(prop::collection::vec("[a~,;é]{1,4}", 1..3), 0..4)) {
            prop_assert_eq!(read_moves(&write_moves(&moves)), moves);
        }
    }
}
