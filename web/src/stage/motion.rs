//! The picture in motion: it glides from wherever it is towards the latest scene.
//!
//! A move is painted on the canvas, and the SVG beneath goes straight to where it will end. A step has much to
//! do before anything moves, so each `Chore` gets a frame of its own, and only then does the clock start.

use super::canvas::Canvas;
use super::elements::Elements;
use super::marks::Lens;
use super::target::Target;
use crate::browser;
use crate::shared::Shared;
use fewerbits_labs::Frame;
use fewerbits_scene::{Control, Glide, Item, Pane, Point, Rect, Scene, Size, point};
use gloo::render::{AnimationFrame, request_animation_frame};
use std::cell::RefCell;
use std::rc::Rc;
use web_sys::{Element, HtmlCanvasElement, MouseEvent};
use yew::Callback;

/// A step that follows another this closely is part of a run, and must keep up with it.
const HURRIED_MS: f64 = 300.0;
const QUICKEST_MOVE_MS: f64 = 90.0;
const CAMERA_MS: f64 = 200.0;
/// A move is first drawn one frame in, or a scrub that starts a new one on every frame would stand still.
const HEAD_START_MS: f64 = 16.0;
/// How many times over a colour could fade in one move, at its first pace.
const FADE_PACE: f64 = 10.0;
/// The SVG has this attribute until the picture is at rest, for tests and the benchmark to wait on.
const MOVING: &str = "data-moving";

pub(super) type Handle = Rc<RefCell<Option<Motion>>>;

#[derive(Clone, Copy, PartialEq)]
enum Chore {
    /// The rest of the page is showing the step.
    Wait,
    Plan,
    /// The first painting is of everything.
    Cover,
    DrawSvg,
    Glide,
}

/// A move that is yet to be planned.
struct Order {
    /// What the picture was last heading for.
    before: Target,
    /// For a plain move, in milliseconds.
    duration: f64,
    /// The time since the move before.
    gap: f64,
    on_move: Callback<f64>,
}

pub(super) struct Motion {
    svg: Elements,
    is_svg_behind: bool,
    canvas: Canvas,
    target: Target,
    picked: Option<Vec<String>>,
    /// A new size that the lab has not been told yet, and the way to tell it.
    resized: Option<(Size, Callback<Size>)>,
    order: Option<Order>,
    /// A move that must keep up with the hand has only `Chore::Glide`.
    chore: Chore,
    glide: Option<Glide>,
    /// How much of the glide has been shown.
    shown: f64,
    started: f64,
    duration: f64,
    /// When the last move was ordered, or a slider was last moved.
    stirred: f64,
    next_frame: Option<AnimationFrame>,
}

/// Changes the motion, and keeps drawing until it is at rest.
pub(super) fn change(handle: &Handle, change: impl FnOnce(&mut Motion)) {
    handle.borrow_mut().as_mut().map(change);
    // The next frame is the one that shows this drawing. A second would double its cost.
    advance(handle, Motion::draw, |handle| advance(handle, |_| true, animate));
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
            is_svg_behind: false,
            target: Target::new(Shared::new(Frame::default()), false, 1.0),
            picked: None,
            resized: None,
            order: None,
            chore: Chore::Glide,
            glide: None,
            shown: 0.0,
            started: f64::MIN,
            duration: 0.0,
            stirred: f64::MIN,
            next_frame: None,
        }
    }

    /// Does one frame's work, and says whether there is more to come.
    fn draw(&mut self) -> bool {
        if let Some((size, on_size)) = self.resized.take() {
            on_size.emit(size);
            return true;
        }
        // The keyboard needs the new controls at once.
        let is_urgent = self.is_svg_behind && (self.picked.is_some() || self.canvas.focused().is_some());
        if is_urgent {
            self.draw_svg();
        }
        self.chore = match self.chore {
            Chore::Wait if self.is_svg_behind => Chore::Plan,
            Chore::Plan if self.is_svg_behind => {
                self.plan(Glide::new);
                Chore::Cover
            }
            // Once the SVG has gone ahead, covering it cannot wait.
            Chore::Wait | Chore::Plan | Chore::Cover => {
                self.plan(Glide::new);
                self.paint(0.0);
                Chore::DrawSvg
            }
            Chore::DrawSvg => {
                self.draw_svg();
                self.started = browser::now();
                Chore::Glide
            }
            Chore::Glide => {
                self.plan(Glide::direct);
                let elapsed = browser::now() - self.started;
                self.glide.take_if(|_| elapsed >= self.duration);
                if self.glide.is_none() {
                    self.come_to_rest();
                    return false;
                }
                self.paint(elapsed / self.duration);
                Chore::Glide
            }
        };
        true
    }

    fn draw_svg(&mut self) {
        if std::mem::take(&mut self.is_svg_behind) {
            self.svg.draw(self.target.scene(), self.picked.as_deref());
        }
    }

    fn paint(&mut self, progress: f64) {
        let fade = (FADE_PACE * (progress - self.shown)).min(1.0);
        self.shown = progress;
        if let Some(glide) = &mut self.glide {
            self.canvas.paint(glide.at(progress), self.picked.as_deref().unwrap_or_default(), fade);
        }
    }

    fn come_to_rest(&mut self) {
        self.canvas.put_away();
        self.draw_svg();
        let _ = self.svg.element().remove_attribute(MOVING);
    }

    /// Starts the move that has been ordered, if any, from what is on show.
    fn plan(&mut self, plan: fn(&Scene, &Scene) -> Glide) {
        let Some(Order { before, duration, gap, on_move }) = self.order.take() else { return };
        if self.glide.is_none() {
            self.canvas.start_from(before.scene());
        }
        let from = self.glide.as_mut().map_or(before.scene(), |glide| glide.at(self.shown));
        let glide = plan(from, self.target.scene());
        self.duration = (glide.length() * duration).min((1.5 * gap).max(QUICKEST_MOVE_MS));
        (self.glide, self.started, self.shown) = (Some(glide), browser::now() - HEAD_START_MS, 0.0);
        on_move.emit(self.duration);
    }

    /// Gives up any move, so that the target is shown at once.
    fn jump(&mut self) {
        (self.order, self.glide, self.chore, self.is_svg_behind) = (None, None, Chore::Glide, true);
    }

    fn set_off(&mut self, target: Target, duration: f64, first: Chore, on_move: Callback<f64>) {
        let before = std::mem::replace(&mut self.target, target);
        if browser::prefers_still_pictures() {
            return self.jump();
        }
        let now = browser::now();
        let gap = now - std::mem::replace(&mut self.stirred, now);
        let before = self.order.take().map_or(before, |overtaken| overtaken.before);
        self.order = Some(Order { before, duration, gap, on_move });
        (self.chore, self.is_svg_behind) = (if gap < HURRIED_MS { Chore::Glide } else { first }, true);
        let _ = self.svg.element().set_attribute(MOVING, "");
    }

    /// Passes on the stage's new size. If a step's caption caused it, the lab's second layout waits a frame.
    pub(super) fn resize(&mut self, size: Size, on_size: Callback<Size>) {
        self.resized = None;
        if self.chore == Chore::Plan && size.width == self.target.scene().size.width {
            self.svg.resize(size);
            self.resized = Some((size, on_size));
        } else {
            on_size.emit(size);
        }
    }

    /// The next move must keep up with the hand.
    pub(super) fn hurry(&mut self) {
        self.stirred = browser::now();
    }

    /// `on_move` is told how long the move will take, once that is known.
    pub(super) fn glide_to(
        &mut self,
        frame: Shared<Frame>,
        projected: bool,
        duration: f64,
        on_move: Callback<f64>,
    ) {
        let (old, new) = (self.target.scene().size, frame.scene.size);
        let target = Target::new(frame, projected, self.target.zoom);
        if new.width != old.width {
            // A new layout is not a move.
            self.target = target;
            return self.jump();
        }
        if new.height != old.height {
            self.svg.resize(new);
            if self.chore != Chore::Glide {
                // The step's caption has changed the stage's height. This is still the same move.
                self.stirred -= self.order.as_ref().map_or(duration, |order| order.gap);
            }
        }
        self.set_off(target, duration, Chore::Wait, on_move);
    }

    pub(super) fn pick(&mut self, picked: Option<Vec<String>>) {
        (self.picked, self.is_svg_behind) = (picked, true);
    }

    fn move_camera(&mut self, duration: f64, aim: &dyn Fn(&mut Target)) {
        if duration > 0.0 {
            let mut target = self.target.clone();
            aim(&mut target);
            self.set_off(target, duration, Chore::Glide, Callback::noop());
        } else {
            aim(&mut self.target);
            self.jump();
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
