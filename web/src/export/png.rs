//! A scene as a PNG file, which the browser draws from its SVG.

use crate::browser;
use fewerbits_scene::{Scene, to_svg};
use gloo::utils::document;
use js_sys::Promise;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement};

/// Sharp on a dense screen or a slide.
const DENSITY: f64 = 2.0;
/// Safari on a phone draws nothing on a larger canvas.
const LONGEST_SIDE: f64 = 4096.0;

pub(super) async fn save(name: &str, scene: &Scene) -> Result<(), JsValue> {
    let image = HtmlImageElement::new()?;
    let svg = String::from(js_sys::encode_uri_component(&to_svg(scene, "")));
    image.set_src(&format!("data:image/svg+xml;charset=utf-8,{svg}"));
    JsFuture::from(image.decode()).await?;

    let density = DENSITY.min(LONGEST_SIDE / scene.size.width.max(scene.size.height));
    let [width, height] = [scene.size.width, scene.size.height].map(|side| (side * density).round());
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width, height)?;

    let encoded = Promise::new(&mut |resolve, reject| {
        if canvas.to_blob(&resolve).is_err() {
            let _ = reject.call0(&JsValue::NULL);
        }
    });
    browser::download_blob(name, &JsFuture::from(encoded).await?.dyn_into()?)
}
