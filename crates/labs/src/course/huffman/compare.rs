//! The finished code beside others: the canonical code, the other trees that ties allow, and the bounds.

use super::run::Huffman;
use crate::link::Edit;
use crate::notation::{decimal, equals, plural, rounded, unit_after};
use crate::pieces::forest::brief;
use crate::pieces::tape::{Cell, CellState, draw_tape};
use crate::rich::{Rich, action, digits, strong, word};
use fewerbits_coding::code::spell;
use fewerbits_coding::exact::{to_f64, whole};
use fewerbits_coding::huffman::Profile;
use fewerbits_coding::sorting::Sorting;
use fewerbits_scene::{Item, Layer, Paint, Placer, Rect, point, rect, text_width};

const CARD_WIDTH: f64 = 190.0;
const NARROWEST_CARD: f64 = 102.0;

impl Huffman {
    pub(super) fn average_caption(&self) -> Rich {
        if self.is_lone() {
            return format!("A source with one symbol holds no surprise: its entropy is 0. The word takes 1 {} all the same, which serves only to count the symbols.", self.unit()).into();
        }
        let (typed, merged) = (&self.typed, (self.forest().leaves()..self.paths.len()).collect::<Vec<_>>());
        let total = typed.show_weight(&typed.source.weighted_length(&self.code.lengths()));
        let reason = format!("A symbol pays one {} for each node above it, so ", self.unit());
        let units = format!(" {} per symbol.", unit_after(&self.facts.shown_average, self.unit()));
        if typed.is_normalised() && !total.ends_with('%') {
            return rich![
                reason,
                "the average length is the sum of the merged weights: L ",
                if total.starts_with('≈') { "is " } else { "= " },
                self.sum_of(&merged, &total),
                units
            ];
        }
        let average = strong(format!("L {}", equals(&self.facts.shown_average)));
        let whole = typed.show_weight(typed.source.total());
        rich![
            reason,
            "add up the merged weights: ",
            self.sum_of(&merged, &total),
            format!(". Dividing by the total, {whole}, gives "),
            average,
            units
        ]
    }

    /// The symbols in the order of their canonical words.
    fn canonical_order(&self) -> Vec<usize> {
        let mut order: Vec<usize> = (0..self.canonical.words.len()).collect();
        order.order_by(|&a, &b| self.canonical.words[a].cmp(&self.canonical.words[b]));
        order
    }

    pub(super) fn canonical_caption(&self) -> Rich {
        let first = self.canonical_order()[0];
        rich![
            "Only the lengths matter. The ",
            strong("canonical code"),
            " keeps them, gives ",
            self.named.mention(first),
            " the word ",
            word(brief(&self.canonical.words[first]), first),
            " and counts upwards, adding zeros when the length grows. A decoder can rebuild it from the lengths and the symbols’ order.",
            (self.canonical == self.code).then_some(" Here nothing had to move."),
        ]
    }

    pub(super) fn canonical_tapes(&self, area: Rect) -> Vec<Item> {
        let order = self.canonical_order();
        let cell = |at: usize| Cell {
            text: spell(&self.canonical.words[order[at]]),
            symbol: Some(order[at]),
            state: CellState::Done,
        };
        draw_tape("canonical", area, ("Counting up", 88.0), order.len(), 0, cell)
    }

    pub(super) fn with_profile(&self, profile: &Profile) -> Edit {
        self.with_merges(profile.merges.iter().map(Vec::as_slice))
    }

    /// In an optimal code the shorter words go to the heavier symbols, so sorted lengths settle the variance.
    pub(super) fn variance_of(&self, profile: &Profile) -> String {
        let mut lengths = profile.lengths.clone();
        for (symbol, &length) in self.typed.source.by_falling_weight().into_iter().zip(&profile.lengths) {
            lengths[symbol] = length;
        }
        decimal(&self.typed.source.length_variance(&lengths), 3)
    }

    pub(super) fn own_place(&self) -> usize {
        let own = self.own_profile();
        self.profiles().found.iter().position(|profile| profile.lengths == own).unwrap_or(0)
    }

    pub(super) fn profiles_caption(&self) -> Rich {
        let (all, own) = (self.profiles(), self.own_place());
        let lengths = digits(show_profile(&all.found[own].lengths, 40));
        if all.found.len() == 1 && all.complete {
            return rich![
                "Every run of the algorithm on this source gives the same lengths: ",
                lengths,
                ". At most, a tie could change which symbol gets which word."
            ];
        }
        let next = &all.found[(own + 1) % all.found.len()];
        rich![
            if all.complete {
                "Other choices at the ties give other trees: "
            } else {
                "The ties allow too many trees to search them all. So far: "
            },
            strong(plural(all.found.len(), "set")),
            format!(
                " of lengths, each with L {}. This one has variance {}; ",
                equals(&self.facts.shown_average),
                self.variance_of(&all.found[own])
            ),
            "the smaller that is, the steadier the flow of digits. ",
            (all.found.len() > 1).then(|| action("Show the next", self.with_profile(next))),
        ]
    }

    /// A card for each profile near this one, with its lengths as a skyline.
    pub(super) fn profile_cards(&self, area: Rect) -> Vec<Item> {
        let (found, own) = (&self.profiles().found, self.own_place());
        let count = found.len().min((area.width / NARROWEST_CARD) as usize).min(7);
        let first = own.saturating_sub(count / 2).min(found.len() - count);
        let width = (area.width / count as f64).min(CARD_WIDTH);
        let left = area.centre().x - width * count as f64 / 2.0;
        let longest = found.iter().filter_map(|profile| profile.lengths.last()).max().copied().unwrap_or(1);
        let mut items = Vec::new();
        for (index, profile) in found.iter().enumerate().skip(first).take(count) {
            let card = rect(left + (index - first) as f64 * width, area.y, width, area.height).grown(-3.0);
            let (lengths, variance) =
                (show_profile(&profile.lengths, (card.width / 8.0) as usize), self.variance_of(profile));
            let body = Item::rect(format!("profile {index}"), card).radius(10.0);
            let body = if index == own {
                body.fill(Paint::AmberSoft).stroke(Paint::Amber, 2.0)
            } else {
                body.fill(Paint::Paper).stroke(Paint::Faint, 1.5)
            };
            items.push(
                body.button(format!("profile {index}"), format!("Show the tree with lengths {lengths}")),
            );
            let plot = rect(card.x + 14.0, card.y + 9.0, card.width - 28.0, card.height - 54.0);
            items.extend(skyline(index, &profile.lengths, longest, plot));
            let line = |key: &str, up: f64, text: String| {
                Item::text(format!("{key} {index}"), card.at(0.5, 1.0).shifted(0.0, -up), text)
            };
            items.push(line("lengths", 32.0, lengths).size(13.0).mono().bold());
            let spread = ["variance", "var."]
                .map(|name| format!("{name} {variance}"))
                .into_iter()
                .find(|text| text_width(text, 13.0) <= card.width);
            items.extend(spread.map(|text| line("variance", 14.0, text).size(13.0).fill(Paint::Muted)));
        }
        items
    }

    pub(super) fn bounds_caption(&self) -> Rich {
        let facts = &self.facts;
        let (entropy, average) =
            (equals(&rounded(facts.entropy, 3)), strong(format!("L {}", equals(&facts.shown_average))));
        let efficiency = format!(", so its efficiency H/L is {}%. ", rounded(100.0 * facts.efficiency(), 1));
        let saving = whole(facts.fixed) - &facts.average;
        let against_fixed = if saving == whole(0) {
            "Here a fixed-length code does just as well.".to_owned()
        } else {
            format!(
                "It saves {} per symbol over a fixed-length code.",
                plural(decimal(&saving, 3), self.unit())
            )
        };
        rich![
            format!(
                "No prefix code beats the entropy, H {entropy}, and Huffman’s always stays under H + 1. Here "
            ),
            average,
            efficiency,
            against_fixed
        ]
    }

    /// Bars for H, L and the codes that L beats, over the band from H to H + 1.
    pub(super) fn bounds_bars(&self, area: Rect) -> Vec<Item> {
        let facts = &self.facts;
        let mut bars = vec![
            ("Entropy H", facts.entropy, rounded(facts.entropy, 3), Paint::Good),
            ("Huffman L", to_f64(&facts.average), decimal(&facts.average, 3), Paint::Amber),
        ];
        bars.extend(
            facts.unpadded.iter().map(|cost| ("No dummies", to_f64(cost), decimal(cost, 3), Paint::Faint)),
        );
        bars.push(("Fixed length", facts.fixed as f64, facts.fixed.to_string(), Paint::Faint));
        let (top, rows) = area.split_top(20.0);
        let track = rect(rows.x + 96.0, rows.y, rows.width - 96.0 - 84.0, rows.height);
        let most = bars.iter().map(|bar| bar.1).fold(facts.entropy + 1.0, f64::max);
        let band =
            rect(track.x + track.width * facts.entropy / most, track.y, track.width / most, track.height);

        let mut titles = Placer::new(top);
        titles.offer(
            Item::text("band title", point(band.centre().x, top.centre().y), "H ≤ L < H + 1")
                .bold()
                .fill(Paint::Good),
        );
        titles.offer(Item::heading("unit", top.x, top.centre().y, format!("In {}s per symbol", self.unit())));
        let mut items = titles.into_items();
        items.push(Item::rect("band", band).radius(4.0).fill(Paint::GoodSoft).layer(Layer::Backdrop));
        let pitch = track.height / bars.len() as f64;
        for (row, (name, value, shown, paint)) in bars.into_iter().enumerate() {
            let y = track.y + (row as f64 + 0.5) * pitch;
            let bar = Item::rect(name, rect(track.x, y - 7.0, track.width * value / most, 14.0))
                .radius(3.0)
                .fill(paint);
            let stub = Item::rect(name, rect(track.x, y - 7.0, 0.0, 14.0)).shape;
            items.push(Item::text(format!("{name} name"), point(rows.x, y), name).start());
            items.push(
                Item::text(format!("{name} value"), point(bar.bounds().right() + 7.0, y), shown)
                    .bold()
                    .start(),
            );
            items.push(bar.grows_from(stub));
        }
        items
    }
}

/// "2 2 2 3 3", or "2 to 9" if that takes more than `room` characters.
pub(super) fn show_profile(lengths: &[usize], room: usize) -> String {
    let all = lengths.iter().map(usize::to_string).collect::<Vec<_>>().join(" ");
    match lengths {
        [first, .., last] if all.len() > room && first == last => format!("all {first}"),
        [first, .., last] if all.len() > room => format!("{first} to {last}"),
        _ => all,
    }
}

/// One block for each run of equal lengths, hanging as deep as its leaves do.
fn skyline(card: usize, lengths: &[usize], longest: usize, plot: Rect) -> Vec<Item> {
    let pitch = plot.width / lengths.len() as f64;
    let has_room_for_each = pitch >= 5.0;
    let mut x = plot.x;
    let block = |(index, run): (usize, &[usize])| {
        let (width, height) = (pitch * run.len() as f64, plot.height * run[0] as f64 / longest as f64);
        x += width;
        let at = rect(x - width, plot.y, if has_room_for_each { 0.75 * width } else { width }, height);
        Item::rect(format!("depth {card} {index}"), at).fill(Paint::Muted).layer(Layer::Marks)
    };
    lengths.chunk_by(|a, b| a == b && !has_room_for_each).enumerate().map(block).collect()
}
