//! Practise. Each problem pictures the tree near the end of a message, and asks about the symbols that are left.

use super::fields::*;
use super::model::{Adaptive, Step, leaf_for, parts};
use super::moves::{MOST_SYMBOLS, leads_to};
use super::say::{self, COUNTED_FIRST, FROZEN, NO_ESCAPE, NO_MOVES, OTHER_METHOD};
use super::trees::{describe, pane_of};
use super::view::End;
use crate::kit::study::sent_as;
use crate::kit::*;
use fewerbits_coding::adaptive::{Kind, Literal, Method, Move, Tree};

pub(super) static SKILLS: &[Skill] = &[
    Skill::new("send", say::SEND, &[&NO_ESCAPE, &FROZEN, &COUNTED_FIRST], draw_send, send),
    Skill::new("update", say::UPDATE, &[&NO_MOVES, &OTHER_METHOD], draw_update, update),
    Skill::new("receive", say::RECEIVE, &[&FROZEN], draw_receive, receive),
];

/// How many symbols are asked about at each level.
const TO_SEND: [usize; 3] = [1, 2, 3];
const TO_RECEIVE: [usize; 3] = [2, 3, 3];

type Pose = fn(&mut Setting<'_>) -> Option<Problem>;

/// Draws messages until `pose` takes one. The last `asked` symbols have all been seen, but for a new one at the
/// very end if `with_new`. Seeds are in links, so this may not change how it uses the dice.
fn draw(dice: &mut Dice, level: Level, asked: usize, with_new: bool, pose: Pose) -> Link {
    let method = METHOD.choose(level.of([Method::Fgk, Method::Fgk, Method::Vitter]));
    loop {
        let mut letters: Vec<char> = "abcdeghkmnrst".chars().collect();
        dice.shuffle(&mut letters);
        let seen = &letters[..level.of([3, 4, 4])];
        let mut message = seen.to_vec();
        message.extend((0..dice.between(1..=4)).map(|_| dice.pick(seen)));
        dice.shuffle(&mut message);
        message.extend((usize::from(with_new)..asked).map(|_| dice.pick(seen)));
        message.extend(with_new.then_some(letters[seen.len()]));
        let link = Link::new("adaptive").with(MESSAGE.key, &String::from_iter(message));
        let link = link.edited(&method).edited(&LITERAL.choose(Literal::Letters));
        if pose(&mut Setting { link: link.clone(), level, dice }).is_some() {
            return link;
        }
    }
}

fn draw_send(dice: &mut Dice, level: Level) -> Link {
    let with_new = dice.flip();
    draw(dice, level, level.of(TO_SEND), with_new, send)
}

fn draw_update(dice: &mut Dice, level: Level) -> Link {
    let with_new = level != Level::Easy && dice.flip();
    draw(dice, level, 1, with_new, update)
}

fn draw_receive(dice: &mut Dice, level: Level) -> Link {
    draw(dice, level, level.of(TO_RECEIVE), false, receive)
}

/// A run, stopped after `start` symbols with this tree, and with the symbols `next` still to come.
struct Paused {
    run: Adaptive,
    start: usize,
    tree: Tree,
    next: Vec<char>,
}

impl Paused {
    /// Only the last of the `asked` symbols may be new.
    fn before(asked: usize, setting: &mut Setting<'_>) -> Option<Self> {
        setting.link = setting.link.clone().without(FLIP.key).without(VIEW.key);
        let run = setting.open().filter(|run: &Adaptive| run.has_sender && run.method != Method::Rebuild)?;
        let start = run.length().checked_sub(asked).filter(|start| (1..=MOST_SYMBOLS).contains(start))?;
        let next = Vec::from_iter(run.message()[start..].iter().map(|entry| entry.symbol));
        let tree = run.author().tree_after(start);
        let is_plain = run.names.symbols.iter().all(|symbol| symbol.is_alphanumeric());
        let suits = is_plain && next[..asked - 1].iter().all(|&symbol| tree.leaf(symbol).is_some());
        suits.then_some(Self { run, start, tree, next })
    }

    /// The bits of each symbol to come, if the tree that codes it has counted `counted(index)` of them.
    fn words(&self, counted: fn(usize) -> usize) -> Vec<Word> {
        let tree = |index| self.run.author().tree_after(self.start + counted(index));
        let word = |(index, &symbol)| tree(index).write(self.run.literal, symbol);
        self.next.iter().enumerate().filter_map(word).collect()
    }

    fn sent(&self) -> Vec<Word> {
        self.words(|index| index)
    }

    /// The bits from the pictured tree, with no update.
    fn frozen(&self) -> Vec<Word> {
        self.words(|_| 0)
    }

    fn statement(&self, question: Rich) -> Rich {
        let past = String::from_iter(self.run.message()[..self.start].iter().map(|entry| entry.symbol));
        sentences![say::tree_after(self.run.method == Method::Vitter, past), question]
    }

    fn working(&self) -> Rich {
        let entry =
            |(&symbol, word): (_, Word)| rich![self.run.names.chip(symbol), " ", digits(spell(&word))];
        say::coded_then_counted(listed(self.next.iter().zip(self.sent()).map(entry)))
    }

    fn finish(&self, problem: Problem, working: Rich, step: Step) -> Problem {
        let (names, end) = (self.run.names.clone(), End::resting(self.run.author(), self.start));
        let description = describe(&names, &self.tree);
        let draw =
            move |stage: Size| Scene::new(stage, vec![pane_of("tree", stage.rect(), &names, &end, &[])]);
        problem.pictured(description, draw).worked(working, self.run.timeline.index_of(step))
    }
}

fn send(setting: &mut Setting<'_>) -> Option<Problem> {
    let paused = Paused::before(setting.level.of(TO_SEND), setting)?;
    let (run, next) = (&paused.run, &paused.next);
    let right = Some(paused.sent()).filter(|sent| next.len() == 1 || *sent != paused.frozen())?;
    let (last, first) = (run.message().last()?, run.names.chip(next[0]));
    let literal = last.literal_at.map(|_| parts(last, &run.sent)[1].to_vec());
    let note = literal.as_ref().map(|bits| say::literal_is(run.names.chip(last.symbol), digits(spell(bits))));
    let (bit, word) = (brief_digits(&right[0][..1]), digits(spell(&right[0])));
    let [question, hints @ ..] = say::send(String::from_iter(next), next.len(), first, bit, word);
    let answer = |words: &[Word]| Expected::Digits(words.concat());
    let unannounced = literal.map(|bits| (&NO_ESCAPE, answer(&[right[..next.len() - 1].concat(), bits])));
    let problem =
        Problem::value(paused.statement(question.then(note)), common::digits(Unit::Bit), answer(&right))
            .with_slips(unannounced)
            .with_slips([
                (&FROZEN, answer(&paused.frozen())),
                (&COUNTED_FIRST, answer(&paused.words(|at| at + 1))),
            ]);
    let problem = paused.finish(problem.hinted(hints), paused.working(), Step::Send(paused.start));
    Some(problem.explained(move |_, given| {
        let sound = agreed(given[0].digits()?, &right.concat());
        let place = (0..right.len()).find(|&place| right[..=place].concat().len() > sound)?;
        Some(say::first_fault(paused.run.names.chip(paused.next[place]), place))
    }))
}

fn update(setting: &mut Setting<'_>) -> Option<Problem> {
    let paused = Paused::before(1, setting)?;
    let (names, symbol, tree) = (&paused.run.names, paused.next[0], &paused.tree);
    let words_in = |tree: &Tree| [leaf_for(tree, symbol), tree.escape()].map(|rank| tree.word(rank));
    let answer = |tree: &Tree| Vec::from(words_in(tree).map(Expected::Digits));
    let (mut unmoved, mut by_fgk) = (tree.clone(), tree.clone().continued_by_fgk());
    by_fgk.update(symbol);
    if tree.leaf(symbol).is_none() {
        unmoved.apply(Move::Split(symbol));
    }
    let updated = Some(paused.run.author().tree()).filter(|tree| words_in(tree) != words_in(&unmoved))?;
    let told = |change: Move| match change {
        Move::Swap { from, to } => say::swaps_with(names.number(from), names.number(to)),
        Move::Slide { from, to } => say::slides_to(names.number(from), names.number(to)),
        _ => say::escape_splits(),
    };
    let changes =
        Vec::from_iter(tree.clone().update(symbol).into_iter().filter(|it| it.reshapes()).map(told));
    let [word, escape] = words_in(updated).map(|word| digits(spell(&word)));
    let [question, first, second, idea, rule, start, changing, outcome] =
        say::update(names.chip(symbol), tree.method() == Method::Vitter, word, escape);
    let blanks = [first, second].into_iter().zip(answer(updated)).collect();
    let problem = Problem::values(paused.statement(question), blanks)
        .hinted([idea, rule, start.then(changes[0].clone())])
        .slip(&NO_MOVES, answer(&unmoved))
        .slip(&OTHER_METHOD, answer(&by_fgk));
    let working = sentences![changing, joined(changes, " "), outcome];
    Some(paused.finish(problem, working, Step::Reshape(paused.start, 0)).explained(move |blank, given| {
        let end = leads_to(&paused.run.names, paused.run.author().tree(), given[blank].digits()?);
        Some(sentences![say::see_updated_tree(), end])
    }))
}

fn receive(setting: &mut Setting<'_>) -> Option<Problem> {
    let paused = Paused::before(setting.level.of(TO_RECEIVE), setting)?;
    let (names, tree, next, words) = (&paused.run.names, &paused.tree, &paused.next, paused.sent());
    tree.leaf(*next.last()?).filter(|_| words != paused.frozen())?;
    let (bits, mut frozen, mut read) = (words.concat(), Vec::new(), 0);
    while let (rank, used) = tree.follow(&bits[read..])
        && let Kind::Leaf(symbol) = tree.nodes()[rank].kind
    {
        frozen.push(symbol);
        read += used;
    }
    let alphabet = Alphabet::new(names.symbols.iter().map(char::to_string).collect());
    let message =
        |all: &[char]| Expected::message(&alphabet, &Vec::from_iter(all.iter().map(|&it| names.index(it))));
    let (first, is_vitter) = (digits(spell(&words[0])), tree.method() == Method::Vitter);
    let [question, hints @ ..] =
        say::receive(digits(spell(&bits)), next.len(), names.chip(next[0]), first, is_vitter);
    let problem = Problem::value(paused.statement(question), say::symbols(), message(next));
    let problem = problem.hinted(hints).slip(&FROZEN, vec![message(&frozen)]);
    let step = Step::Receive(paused.start, paused.start + 1);
    Some(paused.finish(problem, paused.working(), step).explained(move |_, given| {
        let (mut tree, mut made) = (paused.tree.clone(), Word::new());
        for symbol in given[0].message()?.iter().map(|&index| paused.run.names.symbols[index]) {
            made.extend(tree.write(paused.run.literal, symbol)?);
            tree.update(symbol);
        }
        Some(sent_as(&made, &bits, 2))
    }))
}
