//! The stage: shows a scene, glides to the next, and reports its own size so that labs can lay out for it.

mod attributes;
mod brush;
mod canvas;
mod colours;
mod elements;
mod gestures;
mod marks;
mod motion;
mod order;
mod target;

use crate::shared::Shared;
use fewerbits_labs::Frame;
use fewerbits_scene::{Size, point};
use gestures::Gestures;
use gloo::events::{EventListener, EventListenerOptions};
use motion::Motion;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

messages!(say, "stage/en");

pub(crate) const MOVE_MS: f64 = 650.0;
/// A stage larger than this is magnified instead of holding more.
const ROOMIEST: Size = Size { width: 1040.0, height: 520.0 };
/// Smaller, so that the smallest label is over 20 px at 1080p and over 15 px at 1024×768.
const ROOMIEST_PROJECTED: Size = Size { width: 810.0, height: 450.0 };

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub frame: Shared<Frame>,
    pub on_size: Callback<Size>,
    #[prop_or_default]
    pub on_press: Callback<String>,
    #[prop_or_default]
    pub on_drag: Callback<(String, f64)>,
    /// Told the milliseconds that each move will take, as it starts.
    #[prop_or_default]
    pub on_move: Callback<f64>,
    /// The buttons picked so far, while some are being picked.
    #[prop_or_default]
    pub picked: Option<Vec<String>>,
    #[prop_or(MOVE_MS)]
    pub move_ms: f64,
    #[prop_or_default]
    pub projected: bool,
}

fn layout_size(stage: &Element, projected: bool) -> Size {
    let roomiest = if projected { ROOMIEST_PROJECTED } else { ROOMIEST };
    let (width, height) = (f64::from(stage.client_width()), f64::from(stage.client_height()));
    let scale = (width / roomiest.width).min(height / roomiest.height).max(1.0);
    Size { width: (width / scale).floor(), height: (height / scale).floor() }
}

#[hook]
fn use_size_report(stage: NodeRef, projected: bool, on_size: Callback<Size>) {
    use_effect_with(projected, move |&projected| {
        let stage = stage.cast::<Element>();
        let watched = stage.clone();
        let report = move || stage.iter().for_each(|stage| on_size.emit(layout_size(stage, projected)));
        report();
        let report = Closure::<dyn Fn()>::new(report);
        let observer = ResizeObserver::new(report.as_ref().unchecked_ref()).ok();
        observer.iter().zip(&watched).for_each(|(observer, stage)| observer.observe(stage));
        move || {
            observer.iter().for_each(ResizeObserver::disconnect);
            drop(report);
        }
    });
}

#[component]
pub(crate) fn Stage(props: &Props) -> Html {
    let (stage, svg, canvas) = (use_node_ref(), use_node_ref(), use_node_ref());
    let motion: motion::Handle = use_mut_ref(|| None);
    let gestures = Gestures {
        motion: motion.clone(),
        grip: use_mut_ref(|| None),
        on_press: props.on_press.clone(),
        on_drag: props.on_drag.reform(move |drag| {
            motion.borrow_mut().as_mut().map(Motion::hurry);
            drag
        }),
    };
    let (handle, on_wheel) = (gestures.motion.clone(), gestures.handler(Gestures::wheel));
    let on_touch = gestures.handler(Gestures::touch_start);
    use_effect_with((svg.clone(), canvas.clone()), move |(svg, canvas)| {
        let svg = svg.cast::<Element>();
        handle.replace(svg.clone().zip(canvas.cast()).map(|(svg, canvas)| Motion::new(svg, canvas)));
        // Yew's own wheel and touch listeners are passive, and could not keep the page from scrolling too.
        let options = EventListenerOptions::enable_prevent_default();
        let on_wheel = move |event: &Event| on_wheel.emit(event.clone().unchecked_into());
        let on_touch = move |event: &Event| on_touch.emit(event.clone());
        let listeners = svg.map(|svg| {
            [
                EventListener::new_with_options(&svg, "wheel", options, on_wheel),
                EventListener::new_with_options(&svg, "touchstart", options, on_touch),
            ]
        });
        move || drop(listeners)
    });
    let (handle, move_ms, projected) = (gestures.motion.clone(), props.move_ms, props.projected);
    let on_move = props.on_move.clone();
    use_effect_with(props.frame.clone(), move |frame| {
        motion::change(&handle, |motion| motion.glide_to(frame.clone(), projected, move_ms, on_move));
    });
    let handle = gestures.motion.clone();
    use_effect_with(props.picked.clone(), move |picked| {
        motion::change(&handle, |motion| motion.pick(picked.clone()));
    });
    let (handle, on_size) = (gestures.motion.clone(), props.on_size.clone());
    let on_size =
        move |size| handle.borrow_mut().iter_mut().for_each(|motion| motion.resize(size, on_size.clone()));
    use_size_report(stage.clone(), props.projected, on_size.into());

    let scene = &props.frame.scene;
    let controls = || scene.items().filter_map(|item| item.control.as_deref());
    let movable = scene.panes.iter().any(|pane| pane.overflows());
    html! {
        <div ref={stage} class="stage">
            <svg
                ref={svg}
                class={classes!("picture", movable.then_some("movable"))}
                role={if controls().next().is_some() { "group" } else { "img" }}
                aria-label={props.frame.description.clone()}
                onpointerdown={gestures.handler(Gestures::pointer_down)}
                onpointermove={gestures.handler(Gestures::pointer_move)}
                onpointerup={gestures.handler(Gestures::pointer_up)}
                onpointercancel={gestures.handler(Gestures::pointer_up)}
                onclick={gestures.handler(Gestures::click)}
                onfocusin={gestures.handler(Gestures::focus)}
                onkeydown={gestures.handler(Gestures::key)}
            />
            <canvas ref={canvas} aria-hidden="true" />
            if movable {
                {camera_buttons(&gestures.motion)}
            }
        </div>
    }
}

/// Everything that dragging and pinching do, one press at a time.
fn camera_buttons(handle: &motion::Handle) -> Html {
    const STRIDE: f64 = 160.0;
    let button = |class: &'static str, sign: &'static str, label: &'static str, act: fn(&mut Motion)| {
        let handle = handle.clone();
        let onclick = move |_| motion::change(&handle, act);
        html! { <button {class} aria-label={label} title={label} {onclick}>{sign}</button> }
    };
    html! {
        <div class="camera" role="group" aria-label={say::camera()}>
            {button("pan", "←", say::look_left(), |motion| motion.pan(None, point(-STRIDE, 0.0), 200.0))}
            {button("pan", "↑", say::look_up(), |motion| motion.pan(None, point(0.0, -STRIDE), 200.0))}
            {button("pan", "↓", say::look_down(), |motion| motion.pan(None, point(0.0, STRIDE), 200.0))}
            {button("pan", "→", say::look_right(), |motion| motion.pan(None, point(STRIDE, 0.0), 200.0))}
            {button("", "−", say::zoom_out(), |motion| motion.zoom_by(0.75))}
            {button("", "+", say::zoom_in(), |motion| motion.zoom_by(1.0 / 0.75))}
            {button("", "⤢", say::show_all(), |motion| motion.zoom_by(0.0))}
        </div>
    }
}
