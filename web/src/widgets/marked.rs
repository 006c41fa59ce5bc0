//! Markup inside a sentence. The message says which words it surrounds, so the sentence stays whole.

use std::rc::Rc;
use yew::prelude::*;

/// Puts the words between `<a>` and `</a>` into the empty `<a />` among `elements`, and so on for each tag. The
/// sentence is never read as HTML: all else in it stays text.
pub(crate) fn marked(sentence: &str, elements: impl Into<Vec<Html>>) -> Html {
    fill(sentence, &mut elements.into())
}

/// Each element is moved into place, since copying one would add Yew's code for that to every visit.
fn fill(sentence: &str, elements: &mut Vec<Html>) -> Html {
    let split = |(index, element): (usize, &Html)| {
        let Html::VTag(element) = element else { return None };
        let (before, rest) = sentence.split_once(format!("<{}>", element.tag()).as_str())?;
        Some((index, before, rest.split_once(format!("</{}>", element.tag()).as_str())?))
    };
    let Some((index, before, (words, after))) = elements.iter().enumerate().find_map(split) else {
        return sentence.into();
    };
    let mut element = elements.swap_remove(index);
    if let Html::VTag(tag) = &mut element
        && let Some(tag) = Rc::get_mut(tag)
    {
        tag.add_child(words.into());
    }
    [fill(before, elements), element, fill(after, elements)].into_iter().collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn written(html: &Html) -> String {
        match html {
            Html::VText(text) => text.text.to_string(),
            Html::VList(list) => list.iter().map(written).collect(),
            Html::VTag(tag) => format!("[{}: {}]", tag.tag(), tag.children().map(written).unwrap()),
            other => panic!("{other:?}"),
        }
    }

    #[test]
    fn elements_go_where_the_sentence_puts_them_and_other_tags_stay_text() {
        let elements = [html! { <a href="#/" /> }, html! { <b /> }];
        let sentence = marked("Press <b>Add</b> in <a>a lab</a>, <i>now</i>.", elements);
        assert_eq!(written(&sentence), "Press [b: Add] in [a: a lab], <i>now</i>.");
    }
}
