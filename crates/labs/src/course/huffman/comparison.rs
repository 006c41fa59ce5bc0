//! The strips that set the finished code beside others: the other trees that ties allow, and the bounds.

use super::model::{Huffman, show_profile};
use super::say;
use crate::kit::*;

const CARD_WIDTH: f64 = 190.0;
const NARROWEST_CARD: f64 = 102.0;
const NAMES_WIDTH: f64 = 96.0;
const VALUES_WIDTH: f64 = 84.0;

impl Huffman {
    /// A card for each profile near this one, with its lengths as bars.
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
            let lengths = show_profile(profile, (card.width / 8.0) as usize);
            let body = Item::rect(format!("profile {index}"), card).radius(10.0);
            let body = if index == own {
                body.fill(Paint::AmberSoft).stroke(Paint::Amber, 2.0)
            } else {
                body.fill(Paint::Paper).stroke(Paint::Faint, 1.5)
            };
            items.push(body.edits(&self.with_profile(profile), say::show_tree(&lengths)));
            let plot = rect(card.x + 14.0, card.y + 9.0, card.width - 28.0, card.height - 54.0);
            items.extend(length_bars(index, &profile.lengths, longest, plot));
            let above_foot = |up: f64| card.at(0.5, 1.0).shifted(0.0, -up);
            let lengths = Item::text(format!("lengths {index}"), above_foot(32.0), lengths);
            items.push(lengths.size(font::NOTE).mono().bold().within(card.width));
            let variance = first_fitting(say::variance(self.variance_of(profile)), font::NOTE, card.width);
            items.extend(variance.map(|text| note(format!("variance {index}"), above_foot(14.0), text)));
        }
        items
    }

    /// Bars for H, L and the codes that Huffman's is compared with, over the band from H to H + 1.
    pub(super) fn bounds_bars(&self, area: Rect) -> Vec<Item> {
        let [entropy, huffman, unpadded, fixed] = say::bounds_bars();
        let mut bars = vec![
            (entropy, rounded(self.entropy, 3), Paint::Good),
            (huffman, decimal(&self.average, 3), Paint::Amber),
        ];
        bars.extend(self.unpadded.as_ref().map(|cost| (unpadded, decimal(cost, 3), Paint::Faint)));
        bars.push((fixed, count(self.fixed_length()), Paint::Faint));
        let (top, rows) = area.split_top(20.0);
        let track = rect(rows.x + NAMES_WIDTH, rows.y, rows.width - NAMES_WIDTH - VALUES_WIDTH, rows.height);
        let most = bars.iter().map(|bar| bar.1.value).fold(self.entropy + 1.0, f64::max);
        let band =
            rect(track.x + track.width * self.entropy / most, track.y, track.width / most, track.height);

        let mut titles = Placer::new(top);
        let title = Item::text("band title", point(band.centre().x, top.centre().y), "H ≤ L < H + 1");
        titles.offer(title.bold().fill(Paint::Good));
        titles.offer(Item::heading("unit", top.x, top.centre().y, common::per_symbol(self.unit())));
        let mut items = titles.into_items();
        items.push(Item::rect("band", band).radius(4.0).fill(Paint::GoodSoft).layer(Layer::Backdrop));
        let pitch = track.height / bars.len() as f64;
        for (row, (name, length, paint)) in bars.into_iter().enumerate() {
            let y = track.y + (row as f64 + 0.5) * pitch;
            let bar = |width: f64| Item::rect(format!("bound {row}"), rect(track.x, y - 7.0, width, 14.0));
            let width = track.width * length.value / most;
            items.extend([
                Item::text(format!("bound {row} name"), point(rows.x, y), name).start().within(NAMES_WIDTH),
                Item::text(format!("bound {row} value"), point(track.x + width + 7.0, y), length)
                    .bold()
                    .start(),
                bar(width).radius(3.0).fill(paint).grows_from(bar(0.0).shape),
            ]);
        }
        items
    }
}

/// One block for each run of equal lengths, hanging as deep as its leaves do.
fn length_bars(card: usize, lengths: &[usize], longest: usize, plot: Rect) -> Vec<Item> {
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
