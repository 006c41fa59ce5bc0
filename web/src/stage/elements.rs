//! Keeps an `<svg>` equal to a scene, touching only what differs from the last one drawn.
//!
//! A scene has hundreds of items, so this goes to the DOM directly. An item keeps its element for as long as it
//! keeps its key, and so keeps the focus.

use super::attributes::{self, Attributes, Setting};
use super::order::staying;
use crate::palette::css;
use fewerbits_scene::{Control, Item, Pane, Rect, Scene, Size, TextRun};
use gloo::utils::document;
use wasm_bindgen::UnwrapThrowExt;
use web_sys::Element;

pub(super) struct Elements {
    root: Node,
    panes: Vec<DrawnPane>,
}

struct Node {
    element: Element,
    attributes: Attributes,
}

struct DrawnPane {
    key: &'static str,
    node: Node,
    items: Vec<DrawnItem>,
}

struct DrawnItem {
    node: Node,
    tag: &'static str,
    /// What the element shows. `None` until it is first drawn.
    shown: Option<(Item, Setting)>,
}

impl Node {
    fn new(tag: &str) -> Self {
        let element = document().create_element_ns(Some("http://www.w3.org/2000/svg"), tag).unwrap_throw();
        Self { element, attributes: Vec::new() }
    }

    fn set(&mut self, wanted: Attributes) {
        for (name, _) in self.attributes.iter().filter(|(old, _)| wanted.iter().all(|(new, _)| new != old)) {
            let _ = self.element.remove_attribute(name);
        }
        for (name, value) in wanted.iter().filter(|attribute| !self.attributes.contains(attribute)) {
            let _ = self.element.set_attribute(name, value);
        }
        self.attributes = wanted;
    }

    /// Puts the children in this order, moving none that is already in place.
    fn arrange(&self, children: &mut dyn Iterator<Item = &Element>) {
        let mut next = self.element.first_element_child();
        for child in children {
            if next.as_ref() == Some(child) {
                next = child.next_element_sibling();
            } else {
                let _ = self.element.insert_before(child, next.as_deref());
            }
        }
    }

    fn write(&self, runs: &[TextRun]) {
        if let [TextRun { text, mark: None }] = runs {
            return self.element.set_text_content(Some(text));
        }
        self.element.set_text_content(None);
        for run in runs {
            let mut span = Self::new("tspan");
            span.set(
                run.mark.map_or(Vec::new(), |paint| vec![("fill", css(paint)), ("class", "mark".to_owned())]),
            );
            span.element.set_text_content(Some(&run.text));
            let _ = self.element.append_child(&span.element);
        }
    }
}

impl Elements {
    pub(super) fn new(svg: Element) -> Self {
        Self { root: Node { element: svg, attributes: Vec::new() }, panes: Vec::new() }
    }

    pub(super) fn element(&self) -> &Element {
        &self.root.element
    }

    pub(super) fn resize(&mut self, size: Size) {
        self.root.set(vec![attributes::view_box(size.rect())]);
    }

    /// `picked` is given while the picture's buttons are being picked from.
    pub(super) fn draw(&mut self, scene: &Scene, picked: Option<&[String]>) {
        self.resize(scene.size);
        let mut old = std::mem::take(&mut self.panes);
        for pane in &scene.panes {
            let mut drawn = match old.iter().position(|drawn| drawn.key == pane.key) {
                Some(index) => old.remove(index),
                None => DrawnPane { key: pane.key, node: Node::new("svg"), items: Vec::new() },
            };
            drawn.draw(pane, picked);
            self.panes.push(drawn);
        }
        old.iter().for_each(|gone| gone.node.element.remove());
        self.root.arrange(&mut self.panes.iter().map(|pane| &pane.node.element));
    }
}

impl DrawnPane {
    fn draw(&mut self, pane: &Pane, picked: Option<&[String]>) {
        let view = pane.camera.view(pane.window);
        let extras = vec![attributes::view_box(view), ("data-pane", pane.key.to_owned())];
        self.node.set([attributes::of_box(pane.window), extras].concat());
        // A control that is out of view stays, for the keyboard to reach.
        let wanted = |item: &&Item| {
            item.control.is_some()
                || item.opacity > 0.0 && item.bounds().grown(40.0).overlaps(view) && !pane.cuts(item)
        };
        let items: Vec<&Item> = pane.items.iter().filter(wanted).collect();
        let in_step = items.len() == self.items.len()
            && self.items.iter().zip(&items).all(|(drawn, item)| drawn.can_show(item));
        if !in_step {
            self.match_up(&items);
        }
        let mut controls: Vec<Rect> = Vec::new();
        for (drawn, item) in self.items.iter_mut().zip(items) {
            let bounds = item.bounds().grown(1.0);
            let pressed = match (item.control.as_deref(), picked) {
                (Some(Control::Button { id, .. }), Some(picked)) => Some(picked.contains(id)),
                _ => None,
            };
            let on_control =
                item.control.is_none() && controls.iter().any(|control| control.overlaps(bounds));
            drawn.draw(item, Setting { pressed, on_control });
            controls.extend((item.control.is_some() && bounds.overlaps(view)).then_some(bounds));
        }
    }

    /// Leaves one element for each item, in order.
    fn match_up(&mut self, items: &[&Item]) {
        let places = fewerbits_scene::places_by_key(items.iter().copied());
        let mut kept: Vec<Option<(usize, DrawnItem)>> = items.iter().map(|_| None).collect();
        let (active, mut focused) = (document().active_element(), None);
        for (old_place, drawn) in self.items.drain(..).enumerate() {
            match drawn.shown.as_ref().and_then(|(item, _)| places.get(item.key.as_str())) {
                Some(&place) if kept[place].is_none() && drawn.can_show(items[place]) => {
                    if items[place].control.is_some() && active.as_ref() == Some(&drawn.node.element) {
                        focused = Some(place);
                    }
                    kept[place] = Some((old_place, drawn))
                }
                _ => drawn.node.element.remove(),
            }
        }
        let old_places: Vec<_> = kept.iter().map(|kept| Some(kept.as_ref()?.0)).collect();
        let fresh = |item: &Item| {
            let tag = attributes::tag(&item.shape);
            DrawnItem { node: Node::new(tag), tag, shown: None }
        };
        let drawn = kept.into_iter().zip(items);
        self.items = drawn.map(|(kept, item)| kept.map_or_else(|| fresh(item), |(_, drawn)| drawn)).collect();
        let mut next = None;
        for (drawn, stays) in self.items.iter().zip(staying(&old_places, focused)).rev() {
            if !stays {
                let _ = self.node.element.insert_before(&drawn.node.element, next);
            }
            next = Some(&*drawn.node.element);
        }
    }
}

impl DrawnItem {
    fn can_show(&self, item: &Item) -> bool {
        self.tag == attributes::tag(&item.shape)
            && self.shown.as_ref().is_some_and(|(old, _)| old.key == item.key)
    }

    fn draw(&mut self, item: &Item, setting: Setting) {
        if self.shown.as_ref().is_some_and(|(old, old_setting)| old == item && *old_setting == setting) {
            return;
        }
        self.node.set(attributes::of_item(item, setting));
        let old_runs = self.shown.as_ref().and_then(|(old, _)| old.as_text()).map(|text| &text.runs);
        if let Some(text) = item.as_text().filter(|text| Some(&text.runs) != old_runs) {
            self.node.write(&text.runs);
        }
        self.shown = Some((item.clone(), setting));
    }
}
