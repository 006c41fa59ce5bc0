//! Try it: the verdicts on every move but a merge.

use super::exercise::Building;
use super::mistakes::{LEAF_TO_ROOT, NO_DUMMIES};
use crate::pieces::forest::brief;
use crate::prefix::agreed;
use crate::rich::{digits, word};
use crate::study::{Judgement, TypedNumber, Verdict, read_digits};
use fewerbits_coding::exact::whole;

impl Building<'_> {
    pub(super) fn judge_dummies(&self, typed: &str) -> Judgement {
        let (count, needed) = (TypedNumber::read(typed)?, self.named.forest.dummies());
        let (symbols, lost) = (self.typed.source.size(), self.radix() as usize - 1);
        if count.value == whole(needed) {
            let items = symbols + needed;
            return Ok(
                format!("{items} = 1 + {} × {lost}, so every merge is full.", (items - 1) / lost).into()
            );
        }
        let Some(count) = count.count(99) else {
            let reason =
                format!("It cannot be {}: it is a whole number, and less than {lost}.", count.shown());
            return Err(Verdict::wrong(reason));
        };
        let (items, left) = (symbols + count, (symbols + count - 1) % lost + 1);
        let reason = match left {
            1 => format!("{items} items do merge down to one, but fewer dummies would do."),
            _ if items <= lost => format!("{items} items are too few for even one merge of {}.", lost + 1),
            _ => format!(
                "Each merge shortens the list by {lost}, so {items} items come down to {left}: too few for a last full merge."
            ),
        };
        Err(Verdict::Wrong { reason: reason.into(), mistake: (count == 0).then_some(NO_DUMMIES.name) })
    }

    pub(super) fn judge_word(&self, typed: &str) -> Judgement {
        let (symbol, code) = (self.symbol_to_spell(), self.code());
        let (given, right) = (read_digits(typed, code.radix)?, &code.words[symbol]);
        if given == *right {
            return Ok(rich![
                word(brief(right), symbol),
                " leads from the root to ",
                self.named.mention(symbol),
                "."
            ]);
        }
        if given.iter().eq(right.iter().rev()) {
            return Err(LEAF_TO_ROOT.verdict());
        }
        let end = match self.named.forest.paths().iter().position(|path| *path == given) {
            Some(node) => {
                rich!["leads to ", self.named.mention(node), ", not to ", self.named.mention(symbol)]
            }
            None => "runs off the end of the tree".into(),
        };
        Err(Verdict::wrong(rich!["From the root, ", digits(brief(&given)), " ", end, "."]))
    }

    pub(super) fn judge_leaf(&self, place: usize, id: &str) -> Judgement {
        let code = self.code();
        let symbol = id.parse().ok().filter(|&symbol: &usize| symbol < code.words.len());
        let symbol = symbol.ok_or_else(|| Verdict::Unreadable("Pick one of the leaves.".to_owned()))?;
        let fact =
            rich![self.named.mention(symbol), " has the word ", word(brief(&code.words[symbol]), symbol)];
        if symbol == self.message[place] {
            return Ok(rich![fact, ", and a leaf ends the word."]);
        }
        let coming = code.encode(&self.message[place..]);
        let agreed = agreed(&coming, &code.words[symbol]);
        Err(Verdict::wrong(rich![fact, ", but what is left begins ", digits(brief(&coming[..=agreed])), "."]))
    }
}
