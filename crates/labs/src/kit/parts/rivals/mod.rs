//! How the Shannon, Fano and Elias labs all end: the code's bound, then the three beside Huffman's code.
//!
//! The side-by-side is always binary, since two of the methods have no other radix here.

mod bound;
mod strips;

pub(crate) use bound::Bound;

use super::lineup::Lineup;
use crate::kit::frame::{Algorithm, Frame, Panel, Table, figure};
use crate::kit::legacy::Phase;
use crate::kit::legacy::{Rich, action, listed, strong, word};
use crate::kit::legacy::{plural, rounded};
use crate::kit::link::{Edit, Link};
use fewerbits_coding::code::{Code, spell};
use fewerbits_coding::exact::Exact;
use fewerbits_coding::fano::Fano;
use fewerbits_coding::huffman::{Rules, huffman};
use fewerbits_coding::shannon::{self, Assign};
use fewerbits_coding::{sfe, source::Source};
use fewerbits_scene::Size;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Method {
    Huffman,
    Fano,
    Shannon,
    Elias,
}

impl Method {
    const ALL: [Self; 4] = [Self::Huffman, Self::Fano, Self::Shannon, Self::Elias];

    fn name(self) -> &'static str {
        ["Huffman", "Fano", "Shannon", "Shannon–Fano–Elias"][self as usize]
    }

    fn code_name(self) -> &'static str {
        ["Huffman’s code", "Fano’s code", "Shannon’s code", "the Shannon–Fano–Elias code"][self as usize]
    }

    fn lab(self) -> &'static str {
        ["huffman", "fano", "shannon", "sfe"][self as usize]
    }

    fn rule(self) -> &'static str {
        [
            "merges the two lightest",
            "cuts as evenly as it can",
            "rounds each ideal length up",
            "rounds up and adds a bit",
        ][self as usize]
    }

    fn code(self, source: &Source) -> Code {
        match self {
            Self::Huffman => huffman(source, Rules::default()),
            Self::Fano => Fano::new(source, &[]).code(),
            Self::Shannon => shannon::code(source, 2, Assign::default()),
            Self::Elias => sfe::code(source),
        }
    }
}

struct Rival {
    method: Method,
    code: Code,
    average: Exact,
}

pub(crate) struct Ending {
    own: Method,
    bound: Bound,
    bound_caption: Rich,
    /// In the order of [`Method::ALL`].
    rivals: [Rival; 4],
    /// The link's key for the source, and its value.
    source: (&'static str, String),
}

impl Ending {
    pub(crate) const PHASES: [Phase; 2] =
        [Phase { name: "Bound", steps: 1 }, Phase { name: "Compare", steps: 2 }];

    pub(crate) fn new(own: Method, lineup: &Lineup, link: &Link, bound: Bound, bound_caption: Rich) -> Self {
        let source = &lineup.typed.source;
        let rivals = Method::ALL.map(|method| {
            let is_built = method == own && lineup.code.radix == 2;
            let code = if is_built { lineup.code.clone() } else { method.code(source) };
            Rival { method, average: source.average_length(&code.lengths()), code }
        });
        let key = if link.get("source").is_some_and(|text| !text.is_empty()) { "source" } else { "text" };
        Self {
            own,
            bound,
            bound_caption,
            rivals,
            source: (key, link.get(key).unwrap_or_default().to_owned()),
        }
    }

    /// `step` counts from the ending's first. `panels` are those of the lab's finished code.
    pub(crate) fn frame(
        &self,
        lineup: &Lineup,
        step: usize,
        stage: Size,
        panels: Vec<Panel>,
        lines: &'static [&'static str],
    ) -> Frame {
        let algorithm = Algorithm { lines, current: None };
        if step == 0 {
            let caption = if lineup.size() == 1 { lineup.lone_caption() } else { self.bound_caption.clone() };
            let description = format!(
                "Each symbol hangs a bar as wide as its probability and as deep as its word is long. A scale shows their area, {}, between {} and {}.",
                lineup.typed.show_text(&lineup.average()),
                self.bound.least.1,
                self.bound.most.1
            );
            return Frame {
                scene: bound::draw(lineup, &self.bound, stage),
                caption,
                description,
                panels,
                algorithm,
            };
        }
        let (lit, caption) = match step {
            1 => (&[self.own][..], self.verdict(lineup)),
            _ => (&[Method::Fano, Method::Shannon][..], self.two_names(lineup)),
        };
        let cost = |rival: &Rival| format!("{} {}", rival.method.name(), lineup.show_cost(&rival.average));
        let description = format!(
            "Four codes as strips of cells. Bits per symbol: {}.",
            listed(self.rivals.iter().map(cost))
        );
        let scene = strips::draw(lineup, &self.rivals, self.own, lit, stage);
        Frame { scene, caption, description, panels: self.panels(lineup), algorithm }
    }

    fn rival(&self, method: Method) -> &Rival {
        &self.rivals[method as usize]
    }

    fn verdict(&self, lineup: &Lineup) -> Rich {
        if lineup.size() == 1 {
            return rich![
                "With one symbol there is nothing to choose: all four methods send ",
                lineup.word(0),
                "."
            ];
        }
        let (own, best) = (self.rival(self.own), &self.rival(Method::Huffman).average);
        let show = |value: &Exact| lineup.show_cost(value);
        let unused = Exact::from_integer(1.into()) - own.code.kraft_sum();
        let why = if own.average == *best {
            "as does Huffman’s, so for this source it is optimal.".to_owned()
        } else if self.own == Method::Fano {
            format!(
                "where Huffman’s needs only {}. Neither leaves a gap, but the most even cut now can force poor cuts later.",
                show(best)
            )
        } else {
            format!(
                "where Huffman’s needs only {}. Its cells leave {} of the strip unused, room that could have made words shorter.",
                show(best),
                lineup.typed.show_text(&unused)
            )
        };
        let opening = if lineup.code.radix == 2 { "On this source" } else { "In binary" };
        rich![
            format!("{opening}, {} spends ", self.own.code_name()),
            strong(plural(show(&own.average), "bit")),
            " per symbol, ",
            why
        ]
    }

    fn two_names(&self, lineup: &Lineup) -> Rich {
        let (shannon, fano) = (self.rival(Method::Shannon), self.rival(Method::Fano));
        let here = if shannon.code == fano.code {
            "Here they happen to give the same words.".to_owned()
        } else if shannon.average == fano.average {
            "Here their words differ but cost the same.".to_owned()
        } else {
            let [first, second] = [shannon, fano].map(|rival| lineup.show_cost(&rival.average));
            format!("Here they spend {first} and {second} bits per symbol.")
        };
        let names = ": Shannon’s rounds lengths up, and Fano’s cuts the list. ";
        rich![
            strong("Two different codes are called Shannon–Fano"),
            names,
            here,
            " Check which one your book means."
        ]
    }

    fn panels(&self, lineup: &Lineup) -> Vec<Panel> {
        let words = |_, symbol: usize| {
            (
                self.rivals
                    .iter()
                    .map(|rival| word(spell(&rival.code.words[symbol]), symbol).into())
                    .collect(),
                false,
            )
        };
        let mut table = lineup.table(&["Symbol", "Huffman", "Fano", "Shannon", "SFE"], words);
        if let Panel::Table(Table { title, .. }) = &mut table {
            "Four codes".clone_into(title);
        }
        let mut figures = vec![figure("Entropy H", rounded(lineup.typed.source.entropy(2), 3))];
        figures.extend(
            self.rivals.iter().map(|rival| figure(rival.method.name(), lineup.show_cost(&rival.average))),
        );
        let offer = |method: Method| {
            let link = Link::new(method.lab()).with(self.source.0, &self.source.1);
            action(format!("Build {}", method.code_name()), Edit::open(&link)).into()
        };
        let offers = Method::ALL.into_iter().filter(|&method| method != self.own).map(offer).collect();
        vec![table, Panel::figures("Bits per symbol", figures), Panel::note("On this source", offers)]
    }
}
