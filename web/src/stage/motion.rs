//! The picture in motion: it glides from wherever it is towards the latest scene.
//!
//! A move is painted on the canvas. The SVG beneath goes straight to where the move will end.

use super::canvas::Canvas;
use super::elements::Elements;
use super::marks::Lens;
use super::target::Target;
use crate::browser;
use crate::shared::Shared;
use fewerbits_labs::Frame;
use fewerbits_scene::{Control, Glide, Item, Pane, Point, Rect, Scene, point};
use gloo::render::{AnimationFrame, request_animation_frame};
use std::cell::RefCell;
use std::rc::Rc;
use web_sys::{Element, HtmlCanvasElement, MouseEvent};

/// A step that follows another this closely is part of a run, and must keep up with it.
const HURRIED_MS: f64 = 300.0;
const QUICKEST_MOVE_MS: f64 = 90.0;
const CAMERA_MS: f64 = 200.0;
/// A move is first drawn one frame in, or a scrub that starts a new one on every frame would stand still.
const HEAD_START_MS: f64 = 16.0;
/// How many of a move's frames go by before the SVG follows. The first has work enough, and a scrub has no more.
const SVG_DELAY: u8 = 2;
/// How many times over a colour could fade in one move, at its first pace.
const FADE_PACE: f64 = 10.0;

pub(super) type Handle = Rc<RefCell<Option<Motion>>>;

pub(super) struct Motion {
    svg: Elements,
    canvas: Canvas,
    target: Target,
    picked: Option<Vec<String>>,
    glide: Option<Glide>,
    /// How much of the glide has been shown.
    shown: f64,
    started: f64,
    duration: f64,
    /// When the last move began, or a slider was last moved.
    stirred: f64,
    /// The frames until the SVG is brought up to date, if it is behind.
    svg_due: Option<u8>,
    next_frame: Option<AnimationFrame>,
}

/// Changes the motion, and keeps drawing until it is at rest.
pub(super) fn change(handle: &Handle, change: impl FnOnce(&mut Motion)) {
    handle.borrow_mut().as_mut().map(change);
    // The next frame is the one that shows this drawing. A second would double its cost.
    advance(handle, Motion::draw, |handle| {
        advance(handle, |motion| motion.progress() < 1.0 || motion.draw(), animate)
    });
}

fn animate(handle: &Handle) {
    advance(handle, Motion::draw, animate);
}

/// Does `now`, and `next` on the next frame if there is more to come.
fn advance(handle: &Handle, now: fn(&mut Motion) -> bool, next: fn(&Handle)) {
    let mut slot = handle.borrow_mut();
    let Some(motion) = slot.as_mut() else { return };
    let handle = Rc::downgrade(handle);
    let again = move |_| handle.upgrade().iter().for_each(next);
    motion.next_frame = now(motion).then(|| request_animation_frame(again));
}

impl Motion {
    pub(super) fn new(svg: Element, canvas: HtmlCanvasElement) -> Self {
        Self {
            canvas: Canvas::new(canvas, svg.clone()),
            svg: Elements::new(svg),
            target: Target::new(Shared::new(Frame::default()), false, 1.0),
            picked: None,
            glide: None,
            shown: 0.0,
            started: f64::MIN,
            duration: 0.0,
            stirred: f64::MIN,
            svg_due: None,
            next_frame: None,
        }
    }

    fn progress(&self) -> f64 {
        let elapsed = browser::now() - self.started;
        if elapsed < self.duration { elapsed / self.duration } else { 1.0 }
    }

    /// Whether there is more to come.
    fn draw(&mut self) -> bool {
        let progress = self.progress();
        let fade = (FADE_PACE * (progress - self.shown)).min(1.0);
        self.shown = progress;
        self.glide.take_if(|_| progress >= 1.0);
        match &mut self.glide {
            Some(glide) => self.canvas.paint(glide.at(progress), self.picked.as_deref().unwrap_or(&[]), fade),
            None => self.canvas.put_away(),
        }
        if let Some(frames) = self.svg_due {
            // The keyboard needs the new controls at once.
            let is_in_use = || self.picked.is_some() || self.canvas.control(":focus-visible").is_some();
            self.svg_due = frames.checked_sub(1).filter(|_| self.glide.is_some() && !is_in_use());
            if self.svg_due.is_none() {
                self.svg.draw(self.target.scene(), self.picked.as_deref());
            }
        }
        self.glide.is_some()
    }

    /// Starts a move from what is on show.
    fn set_off(&mut self, target: Target, plan: fn(&Scene, &Scene) -> Glide, duration: f64) {
        let (before, mut last) = (std::mem::replace(&mut self.target, target), self.glide.take());
        if duration > 0.0 && !browser::prefers_still_pictures() {
            if last.is_none() {
                self.canvas.start_from(before.scene());
            }
            let from = last.as_mut().map_or(before.scene(), |glide| glide.at(self.shown));
            self.glide = Some(plan(from, self.target.scene()));
        }
        let (now, wanted) =
            (browser::now(), self.glide.as_ref().map_or(0.0, |glide| glide.length() * duration));
        self.duration = wanted.min((1.5 * (now - self.stirred)).max(QUICKEST_MOVE_MS));
        (self.started, self.stirred, self.shown) = (now - HEAD_START_MS, now, 0.0);
        self.svg_due = Some(SVG_DELAY);
    }

    /// The next move must keep up with the hand.
    pub(super) fn hurry(&mut self) {
        self.stirred = browser::now();
    }

    /// Gives the milliseconds that the move will take.
    pub(super) fn glide_to(&mut self, frame: Shared<Frame>, projected: bool, duration: f64) -> f64 {
        let (old, new, now) = (self.target.scene().size, frame.scene.size, browser::now());
        if new.height != old.height && now - self.started < HURRIED_MS {
            // The step's caption has changed the stage's height. This is still the same move.
            self.stirred = self.started - self.duration;
        }
        let plan = if now - self.stirred < HURRIED_MS { Glide::direct } else { Glide::new };
        // A new layout is not a move.
        let duration = if new.width == old.width { duration } else { 0.0 };
        self.set_off(Target::new(frame, projected, self.target.zoom), plan, duration);
        self.duration
    }

    pub(super) fn pick(&mut self, picked: Option<Vec<String>>) {
        (self.picked, self.svg_due) = (picked, Some(0));
    }

    fn move_camera(&mut self, duration: f64, aim: &dyn Fn(&mut Target)) {
        if duration > 0.0 {
            let mut target = self.target.clone();
            aim(&mut target);
            self.set_off(target, Glide::direct, duration);
        } else {
            aim(&mut self.target);
            (self.duration, self.svg_due) = (0.0, Some(0));
        }
    }

    /// A factor of 0 shows everything.
    pub(super) fn zoom_by(&mut self, factor: f64) {
        self.move_camera(CAMERA_MS, &|target| target.zoom_by(factor));
    }

    /// Moves the camera of one pane, or of all, by this many pixels of the stage.
    pub(super) fn pan(&mut self, only: Option<&str>, by: Point, duration: f64) {
        self.move_camera(duration, &|target| target.pan(only, by));
    }

    /// Brings a control that is out of view into it.
    pub(super) fn reveal(&mut self, id: &str) {
        if let Some((pane, by)) = self.target.way_to(id) {
            self.pan(Some(pane), by, CAMERA_MS);
        }
    }

    pub(super) fn movable_pane_at(&self, at: Point) -> Option<&'static str> {
        self.target.movable_pane_at(at)
    }

    pub(super) fn items(&self) -> impl Iterator<Item = (&Pane, &Item)> {
        self.target.scene().panes.iter().flat_map(|pane| pane.items.iter().map(move |item| (pane, item)))
    }

    /// The button that is painted under a click. The SVG has it where the move will leave it.
    pub(super) fn moving_button(&mut self, click: &MouseEvent) -> Option<String> {
        // Neither a click made by software nor the end of a drag is aimed.
        let is_aimed = click.detail() > 0 && self.duration > HURRIED_MS;
        let at = self.locate(click);
        let (spot, scene) = (Rect::between(at, at), self.glide.as_mut().filter(|_| is_aimed)?.at(self.shown));
        let mut found = None;
        for pane in scene.panes.iter().filter(|pane| pane.window.contains(spot)) {
            let lens = Lens { offset: point(0.0, 0.0), scale: 1.0 }.through(pane);
            for item in &pane.items {
                if let Some(Control::Button { id, .. }) = item.control.as_deref()
                    && lens.rect(item.bounds()).contains(spot)
                {
                    found = Some(id);
                }
            }
        }
        found.cloned()
    }

    /// Where on the stage the pointer is.
    pub(super) fn locate(&self, event: &MouseEvent) -> Point {
        let (frame, size) = (self.svg.element().get_bounding_client_rect(), self.target.scene().size);
        let scale = (frame.width() / size.width).min(frame.height() / size.height);
        let from_middle = |at: i32, start: f64, length: f64| (f64::from(at) - start - length / 2.0) / scale;
        point(
            size.width / 2.0 + from_middle(event.client_x(), frame.x(), frame.width()),
            size.height / 2.0 + from_middle(event.client_y(), frame.y(), frame.height()),
        )
    }
}
