//! The picture in motion: it glides from wherever it is towards the latest scene, under the reader's camera.

use super::canvas::Canvas;
use crate::browser;
use fewerbits_scene::{Camera, Control, Glide, Item, Pane, Point, Scene, point};
use gloo::render::{AnimationFrame, request_animation_frame};
use std::cell::RefCell;
use std::rc::Rc;
use web_sys::{Element, MouseEvent};

const LARGEST_SCALE: f64 = 2.0;
/// A step that follows another this closely is part of a run, and must keep up with it.
const HURRIED_MS: f64 = 300.0;
const QUICKEST_MOVE_MS: f64 = 90.0;
/// A move is first drawn one frame in, or a scrub that starts a new one on every frame would stand still.
const HEAD_START_MS: f64 = 16.0;

pub(super) type Handle = Rc<RefCell<Option<Motion>>>;

pub(super) struct Motion {
    canvas: Canvas,
    target: Scene,
    glide: Option<Glide>,
    /// How much of the glide has been shown.
    shown: f64,
    started: f64,
    /// When the last move began, or a slider was last moved.
    stirred: f64,
    duration: f64,
    next_frame: Option<AnimationFrame>,
    /// The panes that do not fit their windows, with the scale that their lab gave them.
    movable: Vec<(&'static str, f64)>,
    zoom: f64,
    pub picked: Option<Vec<String>>,
}

/// Changes the motion, and keeps drawing until it is at rest.
pub(super) fn change(handle: &Handle, change: impl FnOnce(&mut Motion)) {
    handle.borrow_mut().as_mut().map(change);
    // The next frame is the one that shows this drawing. A second would double its style and layout.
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
    pub(super) fn new(svg: Element) -> Self {
        Self {
            canvas: Canvas::new(svg),
            target: Scene::default(),
            glide: None,
            shown: 0.0,
            started: f64::MIN,
            stirred: f64::MIN,
            duration: 0.0,
            next_frame: None,
            movable: Vec::new(),
            zoom: 1.0,
            picked: None,
        }
    }

    fn progress(&self) -> f64 {
        let elapsed = browser::now() - self.started;
        if elapsed < self.duration { elapsed / self.duration } else { 1.0 }
    }

    /// Whether there is more to come.
    fn draw(&mut self) -> bool {
        self.shown = self.progress();
        self.glide.take_if(|_| self.shown >= 1.0);
        let scene = self.glide.as_mut().map_or(&self.target, |glide| glide.at(self.shown));
        self.canvas.draw(scene, self.picked.as_deref());
        self.glide.is_some()
    }

    /// Starts a move from what is on show. `before` is the target that has just been replaced.
    fn set_off(&mut self, before: &Scene, plan: fn(&Scene, &Scene) -> Glide, duration: f64) {
        let now = browser::now();
        let from = self.glide.as_mut().map_or(before, |glide| glide.at(self.shown));
        let moves = duration > 0.0 && !browser::prefers_still_pictures();
        self.glide = moves.then(|| plan(from, &self.target));
        let wanted = self.glide.as_ref().map_or(0.0, |glide| glide.length() * duration);
        self.duration = wanted.min((1.5 * (now - self.stirred)).max(QUICKEST_MOVE_MS));
        (self.started, self.stirred, self.shown) = (now - HEAD_START_MS, now, 0.0);
    }

    /// The next move must keep up with the hand.
    pub(super) fn hurry(&mut self) {
        self.stirred = browser::now();
    }

    /// Gives the milliseconds that the move will take.
    pub(super) fn glide_to(&mut self, scene: Scene, duration: f64) -> f64 {
        let overflowing = scene.panes.iter().filter(|pane| pane.overflows());
        self.movable = overflowing.map(|pane| (pane.key, pane.camera.scale)).collect();
        if self.movable.is_empty() {
            self.zoom = 1.0;
        }
        let before = std::mem::replace(&mut self.target, scene);
        self.apply_zoom();
        let (size, is_young) = (self.target.size, browser::now() - self.started < HURRIED_MS);
        if size.height != before.size.height && is_young {
            // The step's caption has changed the stage's height. This is still the same move.
            self.stirred = self.started - self.duration;
        }
        let is_hurried = browser::now() - self.stirred < HURRIED_MS;
        // A new layout is not a move.
        let duration = if size.width == before.size.width { duration } else { 0.0 };
        self.set_off(&before, if is_hurried { Glide::direct } else { Glide::new }, duration);
        self.duration
    }

    fn move_camera(&mut self, duration: f64, aim: &dyn Fn(&mut Self)) {
        let before = if duration > 0.0 { self.target.clone() } else { Scene::default() };
        aim(self);
        self.set_off(&before, Glide::direct, duration);
    }

    /// The scales of the movable panes: as their lab gave it, and at which everything shows.
    fn scales(&self) -> impl Iterator<Item = (f64, f64)> {
        self.movable.iter().filter_map(|&(key, scale)| Some((scale, self.pane(key)?.scale_to_fit())))
    }

    fn aim(&mut self, only: Option<&str>, aim: &dyn Fn(&Pane, f64) -> Camera) {
        for pane in self.target.panes.iter_mut().filter(|pane| only.is_none_or(|key| key == pane.key)) {
            if let Some(&(_, scale)) = self.movable.iter().find(|(key, _)| *key == pane.key) {
                pane.camera = aim(pane, scale).kept_within(pane.extent, pane.window);
            }
        }
    }

    fn apply_zoom(&mut self) {
        let zoom = self.zoom;
        self.aim(None, &|pane, scale| Camera {
            scale: (scale * zoom).max(pane.scale_to_fit()),
            ..pane.camera
        });
    }

    /// A factor of 0 shows everything.
    pub(super) fn zoom_by(&mut self, factor: f64) {
        let least = self.scales().map(|(scale, whole)| whole / scale).fold(1.0, f64::min);
        self.zoom = (self.zoom * factor).max(least).min(LARGEST_SCALE);
        self.move_camera(200.0, &Self::apply_zoom);
    }

    /// Moves the camera of one pane, or of all, by this many pixels of the stage.
    pub(super) fn pan(&mut self, only: Option<&str>, by: Point, duration: f64) {
        let shifted = |&Pane { camera, .. }: &Pane, _| Camera {
            centre: camera.centre.shifted(by.x / camera.scale, by.y / camera.scale),
            ..camera
        };
        self.move_camera(duration, &|motion| motion.aim(only, &shifted));
    }

    /// Brings a control that is out of view into it.
    pub(super) fn reveal(&mut self, id: &str) {
        let Some((pane, item)) = self.control(id) else { return };
        let (key, bounds) = (pane.key, item.bounds());
        if !pane.camera.view(pane.window).contains(bounds) {
            let centred = |pane: &Pane, _| Camera { centre: bounds.centre(), ..pane.camera };
            self.move_camera(200.0, &|motion| motion.aim(Some(key), &centred));
        }
    }

    fn pane(&self, key: &str) -> Option<&Pane> {
        self.target.panes.iter().find(|pane| pane.key == key)
    }

    pub(super) fn movable_pane_at(&self, at: Point) -> Option<&'static str> {
        let spot = fewerbits_scene::Rect::between(at, at);
        let mut keys = self.movable.iter().map(|&(key, _)| key);
        keys.find(|key| self.pane(key).is_some_and(|pane| pane.window.contains(spot)))
    }

    pub(super) fn items(&self) -> impl Iterator<Item = (&Pane, &Item)> {
        self.target.panes.iter().flat_map(|pane| pane.items.iter().map(move |item| (pane, item)))
    }

    fn control(&self, wanted: &str) -> Option<(&Pane, &Item)> {
        self.items().find(|(_, item)| match item.control.as_deref() {
            Some(Control::Button { id, .. }) => id == wanted,
            Some(Control::Slider(slider)) => slider.id == wanted,
            None => false,
        })
    }

    /// Where on the stage the pointer is.
    pub(super) fn locate(&self, event: &MouseEvent) -> Point {
        let (frame, size) = (self.canvas.element().get_bounding_client_rect(), self.target.size);
        let scale = (frame.width() / size.width).min(frame.height() / size.height);
        let from_middle = |at: i32, start: f64, length: f64| (f64::from(at) - start - length / 2.0) / scale;
        point(
            size.width / 2.0 + from_middle(event.client_x(), frame.x(), frame.width()),
            size.height / 2.0 + from_middle(event.client_y(), frame.y(), frame.height()),
        )
    }
}
