//! The picture of decoding: the digits, a row for each reading, and the delay after each digit.

use super::decoder::{Decoder, MOST_ROWS, readings_count};
use super::ruler::{Ruler, block};
use super::say;
use super::tree::CodeOutline;
use crate::kit::draw::travel::send;
use crate::kit::draw::tree::Tone;
use crate::kit::*;
use fewerbits_coding::decodability::Candidate;
use fewerbits_scene::Shape;

const ROWS_ABOVE_DELAYS: usize = 3;
/// With less height than this under the digits, the readings take all of it.
const LEAST_WITH_DELAYS: f64 = 200.0;
/// The bars keep one scale up to this delay.
const USUAL_DELAY: usize = 6;

impl Decoder<'_> {
    pub(super) fn picture(&self, mut tree: CodeOutline, stage: Size) -> (Scene, Rich) {
        let describe = |(reading, is_lost): &(Candidate, bool)| {
            say::a_reading(self.run.cited(&reading.symbols), reading.end < self.read, *is_lost)
        };
        let description = say::readings_after(self.read, listed(self.rows.iter().map(describe)));
        if stage.is_narrow() {
            return (Scene::new(stage, vec![self.pane(stage.rect())]), description);
        }
        let mut branches = Vec::new();
        for reading in self.kept().into_iter().filter(|_| !self.is_over) {
            let ended = reading.symbols.last().filter(|_| reading.end == self.read);
            let path = ended.map_or(self.open(reading), |&symbol| &self.run.code.words[symbol]);
            tree.mark(path, 0, Tone::Lit);
            let branch = tree.last_branch(path).filter(|branch| !branches.contains(branch));
            branches.extend(branch);
        }
        let (left, right) = stage.rect().split_left(stage.width * 0.36);
        let mut scene = Scene::new(stage, vec![tree.draw(left), self.pane(right)]);
        for branch in &branches {
            send(&mut scene, &format!("digit {}", self.read - 1), branch);
        }
        (scene, description)
    }

    fn pane(&self, window: Rect) -> Pane {
        let area = rect(window.x + 20.0, window.y + 44.0, window.width - 40.0, window.height - 74.0);
        let ruler = Ruler::new(area, self.run.digits.len(), self.read + 2);
        let (tape, below) = area.split_top(56.0);
        let has_delays = below.height >= LEAST_WITH_DELAYS;
        let pitch = below.height / (self.rows.len() as f64).max(if has_delays { 5.2 } else { 3.5 });
        let height = pitch - if has_delays { gap::SNUG } else { gap::TIGHT };
        let row = |index: usize| Rect { y: below.y + pitch * index as f64, height, ..below };
        let mut items = Vec::from_iter(ruler.ellipsis("digits", tape));
        for (place, cell, digit) in ruler.digits("digit", &self.run.digits, Rect { height: 42.0, ..tape }) {
            let body = Item::rect(format!("cell {place}"), cell.grown(-1.5)).radius(6.0).fill(Paint::Paper);
            let is_current = place + 1 == self.read && !self.is_over;
            let (edge, width) = if is_current { (Paint::Amber, 3.5) } else { (Paint::Faint, 1.25) };
            let digit = digit.when(place >= self.read, |digit| digit.fill(Paint::Muted).opacity(0.6));
            items.extend([body.stroke(edge, width), digit.size(22.0).bold()]);
        }
        items.extend((0..self.rows.len()).flat_map(|index| self.draw_row(&ruler, index, row(index))));

        let mut labels = Placer::new(window);
        let column = Rect::between(point(area.x, area.y - 6.0), row(self.rows.len()).at(1.0, 0.0));
        let doubt = say::in_doubt(self.read - self.settled, self.run.unit());
        for (key, places, text, fill, ink) in [
            ("doubt", self.settled..self.read, doubt, Paint::AmberSoft, Paint::AmberInk),
            ("settled", 0..self.settled, say::settled(), Paint::GoodSoft, Paint::Good),
        ] {
            let Some(zone) = ruler.under(places, column) else { continue };
            items.push(Item::spotlight(key, zone).fill(fill).stroke(Paint::None, 0.0));
            labels
                .offer(callout(format!("{key} name"), zone.at(0.5, 0.0).shifted(0.0, -15.0), text).fill(ink));
        }
        if self.possible > self.kept().len() as u64 {
            let text = say::the_first_few(MOST_ROWS, readings_count(self.possible));
            labels.offer(Item::text("more", column.at(0.5, 1.0).shifted(0.0, 16.0), text).fill(Paint::Muted));
        }
        items.extend(labels.into_items());
        if has_delays && self.rows.len() <= ROWS_ABOVE_DELAYS {
            let y = row(ROWS_ABOVE_DELAYS).y + 14.0;
            items.extend(
                self.draw_delays(&ruler, Rect { y, height: window.bottom() - gap::WIDE - y, ..area }),
            );
        }
        Pane::fixed("readings", window, items)
    }

    fn draw_row(&self, ruler: &Ruler, index: usize, row: Rect) -> Vec<Item> {
        let (reading, is_lost) = &self.rows[index];
        let name = self.identity(reading);
        // An unfinished block has the key of the codeword that it becomes.
        let key = |start: usize, _| format!("reading {name} at {start}");
        let mut items = ruler.codewords(&key, self.run, &reading.symbols, row);
        items.iter_mut().filter(|_| *is_lost).for_each(|item| item.opacity = 0.4);
        let Some(at) = ruler.under(reading.end..self.read, row) else { return items };
        let (paints, text) = match self.could_become(reading)[..] {
            _ if *is_lost => ((Paint::BadSoft, Paint::Bad), "×".to_owned()),
            [only] => ((Paint::Paper, Paint::Symbol(only)), self.run.alphabet.label(only) + "?"),
            _ => ((Paint::Paper, Paint::Muted), "?".to_owned()),
        };
        let mut unfinished = block(&key(reading.end, 0), at, paints, &text);
        unfinished[0].dashed = true;
        [items, unfinished].concat()
    }

    /// A bar under each digit: how many digits were in doubt once it had been read.
    fn draw_delays(&self, ruler: &Ruler, area: Rect) -> Vec<Item> {
        let readings = &self.run.readings;
        let reads = (ruler.seen.start + 1..=self.read).rev().filter(|&read| readings.live_count(read) > 0);
        let delays = Vec::from_iter(reads.map(|read| (read, read - readings.settled(read).end)));
        let longest = delays.iter().map(|&(_, delay)| delay).fold(USUAL_DELAY, usize::max);
        let ((plot, foot), mut labels) = (area.split_top(area.height - 22.0), Placer::new(area));
        let title = Item::text("delay title", foot.at(0.5, 0.65), say::delay(self.run.unit()));
        labels.offer(title.fill(Paint::Muted).within(area.width));
        let all = ruler.under(ruler.seen.clone(), plot).unwrap_or(plot);
        let mut items =
            vec![Item::line("delay axis", all.at(0.0, 1.0), all.at(1.0, 1.0)).stroke(Paint::Muted, 1.0)];
        for (read, delay) in delays {
            let Some(column) = ruler.under(read - 1..read, plot) else { continue };
            let base = Rect::between(column.at(0.15, 1.0), column.at(0.85, 1.0));
            let height = (plot.height - 20.0) / longest as f64 * delay as f64;
            let bar = Item::rect(format!("delay {read}"), Rect { y: base.y - height, height, ..base });
            let flat = Shape::Box { rect: base, radius: 0.0 };
            items.push(bar.fill(Paint::AmberSoft).stroke(Paint::Amber, 1.25).grows_from(flat));
            let above = base.centre().shifted(0.0, -height - 10.0);
            labels.offer(callout(format!("delay {read} value"), above, count(delay)).size(font::BODY));
        }
        items.into_iter().chain(labels.into_items()).collect()
    }
}
