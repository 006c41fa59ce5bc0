//! The running cost, against a static Huffman code with and without its table.

use super::channel::Channel;
use crate::kit::draw::chart::{Axis, Chart};
use crate::kit::frame::{Panel, Row, Table, figure};
use crate::kit::legacy::{Rich, strong};
use crate::kit::legacy::{decimal, grouped, plural};
use fewerbits_coding::adaptive::StaticCost;
use fewerbits_coding::exact::ratio;
use fewerbits_scene::{Item, Paint, Rect};

const NAMES: [&str; 3] = ["Adaptive", "Static, no table", "Static + table"];
const PAINTS: [Paint; 3] = [Paint::Ink, Paint::Symbol(2), Paint::Symbol(0)];
const MOST_POINTS: usize = 200;

/// The bits that each of the three has spent after 0, 1, 2… symbols.
pub(super) struct Costs {
    spent: Vec<[usize; 3]>,
    /// How many of the adaptive coder's bits are literals.
    literals: usize,
}

impl Costs {
    pub(super) fn new(channel: &Channel) -> Self {
        let (log, fixed) = (channel.author(), StaticCost::of(channel.author()));
        let after = |(count, &words): (usize, &usize)| [log.bits_of(count), words, words + fixed.table];
        let literals =
            log.entries().iter().filter_map(|entry| Some(entry.bits.end - entry.literal_at?)).sum();
        Self { spent: fixed.running.iter().enumerate().map(after).collect(), literals }
    }

    pub(super) fn length(&self) -> usize {
        self.spent.len() - 1
    }

    /// The first `lines` of the three, as far as `count` symbols.
    pub(super) fn draw(&self, area: Rect, lines: usize, count: usize) -> Vec<Item> {
        let most = self.spent[self.length()].into_iter().max().unwrap_or(0);
        let x = Axis::new("Symbols sent", 0.0, self.length() as f64).whole();
        let y = Axis::up_to("Total sent (bits)", most as f64).whole();
        let has_margin = area.width > 500.0;
        let mut chart = Chart::with_margin("cost", area, x, y, if has_margin { 170.0 } else { 0.0 });
        for (line, (name, paint)) in NAMES.into_iter().zip(PAINTS).enumerate().take(lines) {
            let at = |count: usize| (count as f64, self.spent[count][line] as f64);
            let data: Vec<_> =
                (0..count).step_by(self.length() / MOST_POINTS + 1).chain([count]).map(at).collect();
            chart.line(name, &data, paint).dashed = line == 1;
            chart.dot(&format!("{name} end"), at(count), paint);
            let label = if has_margin || line != 1 { Chart::label } else { Chart::label_above };
            label(
                &mut chart,
                name,
                at(count),
                &format!("{name}: {}", grouped(self.spent[count][line])),
                paint,
            );
        }
        chart.into_items()
    }

    pub(super) fn description(&self, count: usize) -> String {
        let [adaptive, words, tabled] = self.spent[count].map(grouped);
        format!(
            "A chart of bits against symbols. After {}, adaptive coding has spent {adaptive}, and static Huffman \
             coding {words} without its table or {tabled} with it.",
            plural(count, "symbol")
        )
    }

    pub(super) fn caption(&self, lines: usize) -> Rich {
        let [adaptive, words, tabled] = self.spent[self.length()];
        let bits = |count: usize| strong(plural(count, "bit"));
        match lines {
            1 => rich![
                "The adaptive coder sent ",
                bits(adaptive),
                format!(
                    ", or {} per symbol. The steep rises are new symbols: their literals account for {}, and are paid \
                     only once.",
                    decimal(&ratio(adaptive, self.length()), 2),
                    plural(self.literals, "bit")
                )
            ],
            2 => rich![
                "A static Huffman code, built from the counts of the whole message, needs ",
                bits(words),
                " for its words. But it must read the message twice, and the receiver does not know the code."
            ],
            _ => {
                let verdict = match adaptive.cmp(&tabled) {
                    std::cmp::Ordering::Less => {
                        format!("Adapting saves {}", plural(tabled - adaptive, "bit"))
                    }
                    std::cmp::Ordering::Equal => "Adapting costs just the same".to_owned(),
                    std::cmp::Ordering::Greater => {
                        format!("Adapting costs {} more", plural(adaptive - tabled, "bit"))
                    }
                };
                let table = plural(tabled - words, "bit");
                rich![
                    format!("Its table takes {table} (each literal, and a bit for each node), making "),
                    bits(tabled),
                    format!(". {verdict}, and needs only one pass. ")
                ]
            }
        }
    }

    pub(super) fn figures(&self, count: usize) -> Panel {
        let figures =
            NAMES.into_iter().zip(self.spent[count]).map(|(name, bits)| figure(name, grouped(bits)));
        Panel::figures(format!("Bits after {}", plural(count, "symbol")), figures.collect())
    }

    /// A row after every `stride` symbols, and one after `count`.
    pub(super) fn table(&self, count: usize, stride: usize) -> Table {
        let row = |at: usize| {
            Row::new(
                [at].into_iter().chain(self.spent[at]).map(|value| grouped(value).into()).collect(),
                at == count,
            )
        };
        let rows = (0..count).step_by(stride).chain([count]).map(row);
        Table::new("Running cost (bits)", &["Symbols", "Adaptive", "Static", "With table"], rows)
    }
}
