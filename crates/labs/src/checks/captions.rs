//! A caption that is made without its picture is the one that the frame has.

use super::{labs, open};
use fewerbits_scene::Size;

#[test]
fn a_caption_alone_is_the_frames_own() {
    for lab in labs() {
        for example in lab.examples {
            let link = lab.example_link(example).to_string();
            let scenario = open(&link);
            for step in 0..scenario.steps() {
                assert_eq!(
                    scenario.caption(step),
                    scenario.frame(step, Size::LAPTOP).caption,
                    "{link}: {step}"
                );
            }
        }
    }
}
