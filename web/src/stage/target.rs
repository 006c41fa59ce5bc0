//! The scene that the picture will come to rest on: a frame's, under the reader's camera.

use super::marks::control_id;
use crate::shared::Shared;
use fewerbits_labs::Frame;
use fewerbits_scene::{Camera, Pane, Point, Rect, Scene};

const LARGEST_ZOOM: f64 = 2.0;
const PROJECTED_STROKES: f64 = 1.35;

#[derive(Clone)]
pub(super) struct Target {
    frame: Shared<Frame>,
    /// A scene can be large, so it is copied only to be changed.
    changed: Option<Scene>,
    /// The panes that do not fit their windows, by index.
    movable: Vec<usize>,
    pub zoom: f64,
}

impl Target {
    pub(super) fn new(frame: Shared<Frame>, projected: bool, zoom: f64) -> Self {
        let panes = &frame.scene.panes;
        let movable: Vec<_> = (0..panes.len()).filter(|&index| panes[index].overflows()).collect();
        let zoom = if movable.is_empty() { 1.0 } else { zoom };
        let mut target = Self { frame, changed: None, movable, zoom };
        if projected {
            let items = target.scene_mut().panes.iter_mut().flat_map(|pane| &mut pane.items);
            items.for_each(|item| item.stroke_width *= PROJECTED_STROKES);
        }
        if zoom != 1.0 {
            target.apply_zoom();
        }
        target
    }

    pub(super) fn scene(&self) -> &Scene {
        self.changed.as_ref().unwrap_or(&self.frame.scene)
    }

    fn scene_mut(&mut self) -> &mut Scene {
        self.changed.get_or_insert_with(|| self.frame.scene.clone())
    }

    /// `aim` is also given the scale that the lab chose.
    fn aim(&mut self, only: Option<&str>, aim: &dyn Fn(&Pane, f64) -> Camera) {
        for index in self.movable.clone() {
            let scale = self.frame.scene.panes[index].camera.scale;
            let pane = &mut self.scene_mut().panes[index];
            if only.is_none_or(|key| key == pane.key) {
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

    /// With the cameras that the lab gave them.
    fn movable_panes(&self) -> impl Iterator<Item = &Pane> {
        self.movable.iter().map(|&index| &self.frame.scene.panes[index])
    }

    pub(super) fn zoom_by(&mut self, factor: f64) {
        let least =
            self.movable_panes().map(|pane| pane.scale_to_fit() / pane.camera.scale).fold(1.0, f64::min);
        self.zoom = (self.zoom * factor).max(least).min(LARGEST_ZOOM);
        self.apply_zoom();
    }

    pub(super) fn pan(&mut self, only: Option<&str>, by: Point) {
        self.aim(only, &|&Pane { camera, .. }, _| Camera {
            centre: camera.centre.shifted(by.x / camera.scale, by.y / camera.scale),
            ..camera
        });
    }

    /// The pane of a control that is out of view, and the pan that would centre it.
    pub(super) fn way_to(&self, id: &str) -> Option<(&'static str, Point)> {
        self.scene().panes.iter().find_map(|&Pane { key, ref items, camera, window, .. }| {
            let bounds = items.iter().find(|item| control_id(item).is_some_and(|own| own == id))?.bounds();
            let Point { x, y } = bounds.centre().shifted(-camera.centre.x, -camera.centre.y);
            let by = Point { x: x * camera.scale, y: y * camera.scale };
            (!camera.view(window).contains(bounds)).then_some((key, by))
        })
    }

    pub(super) fn movable_pane_at(&self, at: Point) -> Option<&'static str> {
        self.movable_panes().find(|pane| pane.window.contains(Rect::between(at, at))).map(|pane| pane.key)
    }
}
