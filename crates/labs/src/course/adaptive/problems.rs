//! Problems that start from a pictured tree: send, update and receive.

use super::exercise::leads_to;
use super::names::{ESCAPE, Names};
use super::timeline::steps_in_step;
use super::trees::{describe, tree_pane};
use super::view::End;
use crate::kit::input::Alphabet;
use crate::kit::legacy::plural;
use crate::kit::legacy::{Rich, digits, listed};
use crate::kit::link::Link;
use crate::kit::prefix::agreed;
use crate::kit::study::{Dice, Expected, Level, Mistake, Problem, Skill, sent_as};
use fewerbits_coding::adaptive::{Kind, Literal, Method, Move, Tree};
use fewerbits_coding::code::{Word, spell};
use fewerbits_coding::sorting::Sorting;
use fewerbits_scene::Scene;

pub(super) const SKILLS: &[Skill] = &[
    Skill {
        key: "send",
        title: "Send the next symbols",
        mistakes: &[&NO_ESCAPE, &FROZEN, &COUNTED_FIRST],
        generate: send,
        ..Skill::LEGACY
    },
    Skill {
        key: "update",
        title: "Update the tree",
        mistakes: &[&NO_MOVES, &OTHER_METHOD],
        generate: update,
        ..Skill::LEGACY
    },
    Skill {
        key: "receive",
        title: "Decode the next bits",
        mistakes: &[&FROZEN],
        generate: receive,
        ..Skill::LEGACY
    },
];

static NO_ESCAPE: Mistake = Mistake {
    key: "",
    name: "Leaving out the escape",
    advice: "The receiver would take that literal for words of the tree. Announce a new symbol with the word of † first.",
};
static FROZEN: Mistake = Mistake {
    key: "",
    name: "Keeping the old tree",
    advice: "That uses the pictured tree throughout. Update it after every symbol, before coding the next.",
};
static COUNTED_FIRST: Mistake = Mistake {
    key: "",
    name: "Updating before sending",
    advice: "The receiver cannot count a symbol that it has not read. Send with the old tree, and then update.",
};
static NO_MOVES: Mistake = Mistake {
    key: "",
    name: "Adding 1 without moving",
    advice: "That leaves a heavier node numbered below a lighter one. Move each node before adding 1 to it.",
};
static OTHER_METHOD: Mistake = Mistake {
    key: "",
    name: "Mixing up FGK and Vitter",
    advice: "That is what FGK would do. Vitter swaps only one leaf with another, and then slides each node past a block.",
};

/// A message of which the first part has been coded.
struct Story {
    past: String,
    next: Vec<char>,
    tree: Tree,
}

impl Story {
    /// Draws until `suits` holds. The symbols to come have all been seen, unless `with_new` adds one at the end.
    fn draw(
        dice: &mut Dice,
        level: Level,
        known: usize,
        with_new: bool,
        suits: impl Fn(&Self) -> bool,
    ) -> Self {
        loop {
            let mut letters: Vec<char> = "abcdeghkmnrst".chars().collect();
            dice.shuffle(&mut letters);
            let seen = &letters[..level.of([3, 4, 4])];
            let mut past = seen.to_vec();
            past.extend((0..dice.between(1..=4)).map(|_| dice.pick(seen)));
            dice.shuffle(&mut past);
            let mut next: Vec<char> = (0..known).map(|_| dice.pick(seen)).collect();
            next.extend(with_new.then_some(letters[seen.len()]));
            let tree = after(Tree::new(level.of([Method::Fgk, Method::Fgk, Method::Vitter])), &past);
            let story = Self { past: past.into_iter().collect(), next, tree };
            if suits(&story) {
                return story;
            }
        }
    }

    fn names(&self) -> Names {
        Names::new(Literal::Letters, self.past.chars().chain(self.next.iter().copied()))
    }

    fn method(&self) -> &'static str {
        if self.tree.method() == Method::Fgk { "FGK" } else { "Vitter" }
    }

    fn opening(&self) -> String {
        format!("This is the {} tree after “{}”. ", self.method(), self.past)
    }

    fn coming(&self) -> String {
        self.next.iter().collect()
    }

    /// The bits of each symbol to come, if the tree that codes it has counted `counted(index)` of them.
    fn words(&self, counted: impl Fn(usize) -> usize) -> Vec<Word> {
        let word = |(index, &symbol): (usize, &char)| {
            after(self.tree.clone(), &self.next[..counted(index)]).write(Literal::Letters, symbol)
        };
        self.next.iter().enumerate().filter_map(word).collect()
    }

    fn working(&self) -> Rich {
        let names = self.names();
        let part = |(&symbol, word): (&char, Word)| rich![names.chip(symbol), " is ", digits(spell(&word))];
        let parts = self.next.iter().zip(self.words(|index| index)).map(part);
        rich!["Each symbol is coded first and counted afterwards, so ", listed(parts), "."]
    }

    /// "b is 010", by the pictured tree. A new symbol goes by the word of the escape.
    fn first_word(&self) -> Rich {
        let (symbol, tree) = (self.next[0], &self.tree);
        let word = digits(spell(&tree.word(tree.leaf(symbol).unwrap_or(tree.escape()))));
        match tree.leaf(symbol) {
            Some(_) => rich![self.names().chip(symbol), " is ", word],
            None => rich![format!("{ESCAPE} is "), word],
        }
    }

    /// The solution opens `later` steps after the next symbol is sent.
    fn finish(&self, problem: Problem, working: Rich, later: usize) -> Problem {
        let (names, end) = (self.names(), End::of(self.tree.clone(), 0));
        let mut tree = Tree::new(self.tree.method());
        let reshapes =
            self.past.chars().flat_map(|symbol| tree.update(symbol)).filter(|step| step.reshapes());
        let step = steps_in_step(self.past.len(), reshapes.count());
        let link = Link::new("adaptive")
            .with("message", &(self.past.clone() + &self.coming()))
            .with("method", &self.method().to_ascii_lowercase())
            .with("literal", "letters");
        let description = format!("The picture shows {}", describe(&names, &end));
        let draw = move |stage| Scene::new(stage, vec![tree_pane("tree", stage.rect(), &names, &end, &[])]);
        problem.pictured(description, draw).solved(working, link, step + later)
    }
}

fn after(mut tree: Tree, symbols: &[char]) -> Tree {
    for &symbol in symbols {
        tree.update(symbol);
    }
    tree
}

fn send(dice: &mut Dice, level: Level) -> Problem {
    let with_new = dice.flip();
    let known = level.of([1, 2, 3]) - usize::from(with_new);
    let matters = |story: &Story| level == Level::Easy || story.words(|index| index) != story.words(|_| 0);
    let story = Story::draw(dice, level, known, with_new, matters);
    let right = story.words(|index| index);
    let literal = story.next.get(known).and_then(|&symbol| Some((symbol, Literal::Letters.write(symbol)?)));
    let note = literal
        .as_ref()
        .map(|(symbol, bits)| rich![format!(" The literal for {symbol} is "), digits(spell(bits)), "."]);
    let statement =
        rich![story.opening(), format!("Which bits does the sender send for “{}”?", story.coming()), note];
    let answer = |words: &[Word]| vec![Expected::Digits(words.concat())];
    let first = story.names().chip(story.next[0]);
    let hints = [
        format!("A symbol with a leaf is sent as the path to it. A new one is sent as the path to {ESCAPE}, and then its literal.").into(),
        match right.len() {
            1 => rich!["Look for ", first, " among the leaves, and read the digits from the root down."],
            _ => rich!["Send ", first, " with the pictured tree. Then update the tree for it before you send the next symbol."],
        },
        match right.len() {
            1 => format!("The first branch to take is {}.", right[0][0]).into(),
            _ => rich!["In the pictured tree, ", story.first_word(), "."],
        },
    ];
    let (names, next, words) = (story.names(), story.next.clone(), right.clone());
    let mut problem = Problem::values(statement, vec![("Bits", Expected::Digits(right.concat()))])
        .hinted(hints)
        .explained(move |_, given| {
            let sound = agreed(given[0].digits()?, &words.concat());
            let place = (0..words.len()).find(|&place| words[..=place].concat().len() > sound)?;
            let tree = match place {
                0 => "the pictured tree".to_owned(),
                _ => format!("the tree after {}", plural(place, "update")),
            };
            Some(rich![
                "The slip is in the bits for ",
                names.chip(next[place]),
                format!(", which come from {tree}.")
            ])
        });
    if let Some((_, bits)) = literal {
        problem = problem.slip(&NO_ESCAPE, answer(&[right[..known].concat(), bits]));
    }
    let problem = problem
        .slip(&FROZEN, answer(&story.words(|_| 0)))
        .slip(&COUNTED_FIRST, answer(&story.words(|index| index + 1)));
    story.finish(problem, story.working(), 0)
}

fn update(dice: &mut Dice, level: Level) -> Problem {
    let words_in =
        |tree: &Tree, symbol| [tree.word(tree.leaf(symbol).unwrap_or(0)), tree.word(tree.escape())];
    let unmoved = |story: &Story| {
        let mut tree = story.tree.clone();
        if tree.leaf(story.next[0]).is_none() {
            tree.apply(Move::Split(story.next[0]));
        }
        words_in(&tree, story.next[0])
    };
    let updated = |story: &Story| words_in(&after(story.tree.clone(), &story.next), story.next[0]);
    let with_new = level != Level::Easy && dice.flip();
    let story =
        Story::draw(dice, level, usize::from(!with_new), with_new, |story| updated(story) != unmoved(story));
    let (names, symbol) = (story.names(), story.next[0]);
    let statement =
        rich![story.opening(), "Update it for ", names.chip(symbol), ". What are these words afterwards?"];
    let (known, grown) = (story.names(), after(story.tree.clone(), &story.next));
    let [word, escape] = updated(&story).map(Expected::Digits);
    let (first, second) = (format!("Word of {symbol}"), format!("Word of {ESCAPE}"));
    let mut problem = Problem::values(statement, vec![(&first, word), (&second, escape)])
        .explained(move |blank, given| {
            Some(rich!["In the updated tree, ", leads_to(&known, &grown, given[blank].digits()?)])
        })
        .slip(&NO_MOVES, unmoved(&story).map(Expected::Digits).into());
    if story.tree.method() == Method::Vitter {
        let mixed = after(story.tree.clone().continued_by_fgk(), &story.next);
        problem = problem.slip(&OTHER_METHOD, words_in(&mixed, symbol).map(Expected::Digits).into());
    }
    let told = |step: Move| match step {
        Move::Swap { from, to } => format!("{} swaps with {}", names.number(from), names.number(to)),
        Move::Slide { from, to } => format!("{} slides to {}", names.number(from), names.number(to)),
        _ => format!("{ESCAPE} splits"),
    };
    let moves = story.tree.clone().update(symbol).into_iter().filter(|step| step.reshapes()).map(told);
    let rule = match story.tree.method() {
        Method::Vitter => {
            "swap the leaf with the highest-numbered leaf of its weight. Then slide each leaf past the inner nodes of its weight, and each inner node past the leaves of its weight + 1"
        }
        _ => "swap each node with the highest-numbered node of its weight, unless that is its parent",
    };
    let hints = [
        "Every node from the symbol’s leaf up to the root gains 1, and must first move so that the numbers stay in order of weight.".into(),
        format!("In {}, {rule}.", story.method()).into(),
        rich!["The first change is that ", moves.clone().next(), "."],
    ];
    let [word, escape] = updated(&story).map(|word| digits(spell(&word)));
    let working = rich![
        "On the way up, ",
        listed(moves),
        ". Then ",
        names.chip(symbol),
        " is ",
        word,
        format!(" and {ESCAPE} is "),
        escape,
        "."
    ];
    // The symbol is sent and received before the tree changes.
    story.finish(problem.hinted(hints), working, 2)
}

fn receive(dice: &mut Dice, level: Level) -> Problem {
    let matters = |story: &Story| story.words(|index| index) != story.words(|_| 0);
    let story = Story::draw(dice, level, level.of([2, 3, 3]), false, matters);
    let bits = story.words(|index| index).concat();
    let statement =
        rich![story.opening(), "The next bits are ", digits(spell(&bits)), ". Which symbols are they?"];
    let (mut frozen, mut rest) = (Vec::new(), &bits[..]);
    while let (rank, used) = story.tree.follow(rest)
        && let Kind::Leaf(symbol) = story.tree.nodes()[rank].kind
    {
        frozen.push(symbol);
        rest = &rest[used..];
    }
    let mut seen: Vec<char> = story.past.chars().collect();
    seen.order();
    seen.dedup();
    let alphabet = Alphabet::new(seen.iter().map(char::to_string).collect());
    let message = |symbols: &[char]| {
        let places = symbols.iter().filter_map(|symbol| seen.iter().position(|other| other == symbol));
        Expected::message(&alphabet, &places.collect::<Vec<_>>())
    };
    let hints = [
        "Follow the bits from the root to a leaf. Then update the tree for that symbol, as the sender did, before you read on.".into(),
        format!("The bits hold {}, and the tree changes shape on the way.", plural(story.next.len(), "symbol")).into(),
        rich!["In the pictured tree, ", story.first_word(), ". Add 1 to it by the rules of ", story.method(), "."],
    ];
    let problem = Problem::values(statement, vec![("Symbols", message(&story.next))])
        .hinted(hints)
        .slip(&FROZEN, vec![message(&frozen)]);
    story.finish(problem, story.working(), 1).explained(move |_, given| {
        let mut tree = story.tree.clone();
        let send = |&place: &usize| {
            let word = tree.write(Literal::Letters, seen[place]);
            tree.update(seen[place]);
            word
        };
        let made: Vec<Word> = given[0].message()?.iter().filter_map(send).collect();
        Some(sent_as(&made.concat(), &bits, 2))
    })
}
