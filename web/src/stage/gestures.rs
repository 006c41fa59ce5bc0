//! Pointer, touch and keyboard on the picture: pressing buttons, moving sliders and panning.

use super::motion::{self, Handle, Motion};
use crate::browser::closest;
use fewerbits_scene::{Control, Item, Pane, Point, Slider, point};
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

/// A pointer that strays less than this is pressing, not dragging.
const SLACK: f64 = 5.0;
/// How near a press must be to a handle or a track. It makes a handle as wide as a finger.
const REACH: f64 = 22.0;

pub(super) enum Grip {
    /// The slider is as it was at the press, so its track holds still even if the picture changes under the drag.
    Handle {
        slider: Slider,
        from: Point,
        moved: bool,
    },
    /// A click with a mouse or a pen sends the handle there, so that nobody has to drag.
    Track {
        slider: Slider,
        from: Point,
    },
    Pane {
        key: &'static str,
        last: Point,
        moved: bool,
    },
}

#[derive(Clone)]
pub(super) struct Gestures {
    pub motion: Handle,
    pub grip: Rc<RefCell<Option<Grip>>>,
    pub on_press: Callback<String>,
    pub on_drag: Callback<(String, f64)>,
}

fn control_id(event: &Event, role: &str) -> Option<String> {
    closest(event, &format!("[data-control]{role}"))?.get_attribute("data-control")
}

fn capture(event: &PointerEvent) {
    closest(event, ".picture").map(|picture| picture.set_pointer_capture(event.pointer_id()));
}

/// How far along the track the nearest point to `at` is.
fn along((start, end): (Point, Point), at: Point) -> f64 {
    let (dx, dy) = (end.x - start.x, end.y - start.y);
    ((at.x - start.x) * dx + (at.y - start.y) * dy) / (dx * dx + dy * dy)
}

fn distance(one: Point, other: Point) -> f64 {
    (one.x - other.x).hypot(one.y - other.y)
}

fn is_finger(event: &PointerEvent) -> bool {
    event.pointer_type() == "touch"
}

impl Gestures {
    pub(super) fn handler<E: 'static>(&self, handle: fn(&Self, &E) -> Option<()>) -> Callback<E> {
        let gestures = self.clone();
        Callback::from(move |event| handle(&gestures, &event).unwrap_or_default())
    }

    /// Every slider, with its track in the stage's coordinates.
    fn sliders(&self) -> Vec<Slider> {
        let staged = |(pane, item): (&Pane, &Item)| {
            let Control::Slider(slider) = item.control.as_deref()? else { return None };
            let (offset, scale) = (pane.camera.offset(pane.window), pane.camera.scale);
            let on_stage = |at: Point| offset.shifted(at.x * scale, at.y * scale);
            Some(Slider { track: (on_stage(slider.track.0), on_stage(slider.track.1)), ..slider.clone() })
        };
        self.motion.borrow().iter().flat_map(Motion::items).filter_map(staged).collect()
    }

    /// The slider behind the event.
    fn slider(&self, event: &Event) -> Option<Slider> {
        let id = control_id(event, "")?;
        self.sliders().into_iter().find(|slider| slider.id == id)
    }

    /// The slider that is nearest to `at`, if within reach. `place` gives the share of its track to measure from.
    fn slider_near(&self, at: Point, place: &dyn Fn(&Slider) -> f64) -> Option<Slider> {
        let gap = |slider: &Slider| distance(slider.track.0.towards(slider.track.1, place(slider)), at);
        let near = self.sliders().into_iter().filter(|slider| gap(slider) <= REACH);
        near.min_by(|one, other| gap(one).total_cmp(&gap(other)))
    }

    fn locate(&self, event: &MouseEvent) -> Option<Point> {
        Some(self.motion.borrow().as_ref()?.locate(event))
    }

    fn movable_pane_at(&self, at: Point) -> Option<&'static str> {
        self.motion.borrow().as_ref()?.movable_pane_at(at)
    }

    pub(super) fn pointer_down(&self, event: &PointerEvent) -> Option<()> {
        let at = self.locate(event).filter(|_| event.button() == 0)?;
        let is_free = control_id(event, "").is_none();
        let handle =
            self.slider(event).or_else(|| self.slider_near(at, &|slider| slider.value).filter(|_| is_free));
        let grip = match (handle, self.movable_pane_at(at)) {
            (Some(slider), _) => {
                capture(event);
                Some(Grip::Handle { slider, from: at, moved: !is_finger(event) })
            }
            (None, Some(key)) => Some(Grip::Pane { key, last: at, moved: false }),
            // A finger lands on a track too easily.
            (None, None) if is_finger(event) => None,
            (None, None) => self
                .slider_near(at, &|slider| along(slider.track, at).clamp(0.0, 1.0))
                .filter(|_| is_free)
                .map(|slider| Grip::Track { slider, from: at }),
        };
        self.grip.replace(grip);
        Some(())
    }

    pub(super) fn pointer_move(&self, event: &PointerEvent) -> Option<()> {
        let at = self.locate(event).filter(|_| event.buttons() == 1)?;
        let mut grip = self.grip.borrow_mut();
        match grip.as_mut()? {
            Grip::Handle { slider: Slider { id, track, value, .. }, from, moved } => {
                let (by, travel) = (along(*track, at) - along(*track, *from), distance(*from, at));
                if !*moved && travel <= SLACK {
                    return None;
                }
                // A finger that sets off across the track is swiping past the handle.
                if !*moved && by.abs() * distance(track.0, track.1) < 0.7 * travel {
                    return grip.take().map(drop);
                }
                *moved = true;
                let drag = (id.clone(), *value + by);
                drop(grip);
                self.on_drag.emit(drag);
            }
            Grip::Track { from, .. } => {
                if distance(*from, at) > SLACK {
                    *grip = None;
                }
            }
            Grip::Pane { key, last, moved } => {
                let by = point(last.x - at.x, last.y - at.y);
                if *moved || by.x.hypot(by.y) > SLACK {
                    // With the pointer captured, letting go over a button does not press it.
                    capture(event);
                    (*last, *moved) = (at, true);
                    motion::change(&self.motion, |motion| motion.pan(Some(key), by, 0.0));
                }
            }
        }
        Some(())
    }

    pub(super) fn pointer_up(&self, event: &PointerEvent) -> Option<()> {
        let Grip::Track { slider, from } = self.grip.take()? else { return None };
        (event.type_() == "pointerup").then(|| self.on_drag.emit((slider.id, along(slider.track, from))))
    }

    /// A finger on a handle must not scroll the page. Anywhere else it may.
    pub(super) fn touch_start(&self, event: &Event) -> Option<()> {
        matches!(*self.grip.borrow(), Some(Grip::Handle { .. })).then(|| event.prevent_default())
    }

    pub(super) fn click(&self, event: &MouseEvent) -> Option<()> {
        let moving = self.motion.borrow_mut().as_mut()?.moving_button(event);
        moving.or_else(|| control_id(event, "[role=button]")).map(|id| self.on_press.emit(id))
    }

    pub(super) fn focus(&self, event: &FocusEvent) -> Option<()> {
        let id = control_id(event, ":focus-visible")?;
        // Redrawing can move the focus, and is then still under way.
        self.motion.try_borrow_mut().ok()?;
        motion::change(&self.motion, |motion| motion.reveal(&id));
        Some(())
    }

    pub(super) fn wheel(&self, event: &WheelEvent) -> Option<()> {
        let key = self.movable_pane_at(self.locate(event)?)?;
        let by = point(event.delta_x(), event.delta_y());
        if event.ctrl_key() {
            motion::change(&self.motion, |motion| motion.zoom_by((-by.y.clamp(-50.0, 50.0) / 200.0).exp()));
        } else {
            motion::change(&self.motion, |motion| motion.pan(Some(key), by, 0.0));
        }
        event.prevent_default();
        Some(())
    }

    pub(super) fn key(&self, event: &KeyboardEvent) -> Option<()> {
        match (self.slider(event), event.key().as_str()) {
            (Some(Slider { id, value, key_step, track, .. }), key) => {
                // The handle goes the way of the arrow, also on a track that counts downwards.
                let up = if track.1.y > track.0.y { -key_step } else { key_step };
                let value = match key {
                    "ArrowRight" => value + key_step,
                    "ArrowLeft" => value - key_step,
                    "ArrowUp" => value + up,
                    "ArrowDown" => value - up,
                    "Home" => 0.0,
                    "End" => 1.0,
                    _ => return None,
                };
                self.on_drag.emit((id, value));
            }
            (None, "Enter" | " ") => self.on_press.emit(control_id(event, "[role=button]")?),
            _ => return None,
        }
        event.prevent_default();
        Some(())
    }
}
