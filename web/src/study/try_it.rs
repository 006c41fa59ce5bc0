//! Try it. The accepted moves are in the link; only the half-made move and its hints are kept here.

use super::answer::{AnswerForm, hint_label, hint_view, verdict_view};
use super::say;
use super::sitting::save_parts;
use crate::lab::{in_mode, use_tables};
use crate::shared::Shared;
use crate::stage::Stage;
use crate::widgets::rich;
use crate::{address, browser};
use fewerbits_labs::{Ask, Attempt, Edit, Frame, Link, Mode, Question, Rich, Scenario, Verdict};
use fewerbits_scene::Size;
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

/// Where the keyboard is needed after a move.
const NEXT_CONTROL: &[&str] =
    &[".answer input", ".answer button", ".picture [role=button]", ".coach .primary"];

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub scenario: Shared<Scenario>,
    pub link: Link,
}

#[derive(Clone, Default)]
struct Turn {
    picked: Vec<String>,
    hints: usize,
    refused: Option<Verdict>,
    tries: usize,
}

#[derive(Clone)]
enum Act {
    Press(String),
    Answer(Vec<String>),
    Hint,
    ShowMe,
    Undo,
    Restart,
}

/// An attempt after some moves, on a stage of some size. Finding it takes a replay of all the moves.
struct Position {
    moves: Option<String>,
    size: Size,
    frame: Shared<Frame>,
    question: Option<Question>,
    made: usize,
    praise: Option<Rich>,
    dropped_moves: bool,
    watch: Edit,
    undo: Edit,
    restart: Edit,
}

impl Position {
    /// `link` holds the attempt's moves.
    fn new(attempt: Attempt<'_>, link: &Link, size: Size) -> Rc<Self> {
        let made = attempt.moves_made();
        Rc::new(Self {
            moves: link.get("moves").map(str::to_owned),
            size,
            frame: Shared::new(attempt.frame(size)),
            question: attempt.question(),
            made,
            watch: attempt.watch(),
            undo: attempt.keep(made.saturating_sub(1)),
            restart: attempt.keep(0),
            dropped_moves: attempt.dropped_moves,
            praise: attempt.praise,
        })
    }
}

/// Keeps a run's latest position, so that the replay which judges a move also serves to show it.
struct Game {
    scenario: Shared<Scenario>,
    latest: RefCell<Option<Rc<Position>>>,
}

impl Game {
    fn position(&self, link: &Link, size: Size) -> Option<Rc<Position>> {
        let mut latest = self.latest.borrow_mut();
        if latest
            .as_ref()
            .is_none_or(|known| known.moves.as_deref() != link.get("moves") || known.size != size)
        {
            *latest = self.scenario.attempt(link).map(|attempt| Position::new(attempt, link, size));
        }
        latest.clone()
    }

    /// The link to go to, if the act changes the moves.
    fn act(&self, act: Act, size: Size, turn: &mut Turn) -> Option<Link> {
        let link = address::completed();
        let position = self.position(&link, size)?;
        let answer = match (act, &position.question) {
            (Act::Undo, _) => return Some(link.edited(&position.undo)),
            (Act::Restart, _) => return Some(link.edited(&position.restart)),
            (_, None) => return None,
            (Act::Hint, _) => {
                (turn.hints, turn.refused) = (turn.hints + 1, None);
                return None;
            }
            (Act::ShowMe, Some(question)) => question.model.clone(),
            (Act::Answer(answer), _) => answer,
            (Act::Press(id), Some(question)) => {
                match turn.picked.iter().position(|picked| *picked == id) {
                    Some(index) => drop(turn.picked.remove(index)),
                    None => turn.picked.push(id),
                }
                if turn.picked.len() < if let Ask::Pick(count) = question.ask { count } else { 1 } {
                    return None;
                }
                std::mem::take(&mut turn.picked)
            }
        };
        let mut attempt = self.scenario.attempt(&link)?;
        let verdict = attempt.answer(&answer);
        if !verdict.is_right() {
            (turn.refused, turn.tries) = (Some(verdict), turn.tries + 1);
            return None;
        }
        let link = link.edited(&attempt.keep(usize::MAX));
        // The new link holds only moves that fit.
        attempt.dropped_moves = false;
        self.latest.replace(Some(Position::new(attempt, &link, size)));
        Some(link)
    }
}

#[component]
pub(crate) fn TryIt(Props { scenario, link }: &Props) -> Html {
    let size = use_state_eq(|| Size::LAPTOP);
    let game = use_memo(scenario.clone(), |scenario| Game {
        scenario: scenario.clone(),
        latest: RefCell::default(),
    });
    let state =
        use_memo((scenario.clone(), link.get("moves").map(str::to_owned)), |_| RefCell::new(Turn::default()));
    let redraw = use_force_update();
    let position = game.position(link, *size);
    let tables = use_tables(link, scenario, position.as_ref().map(|position| &position.frame), None);
    let Some(position) = position else {
        return html! { <div class="card vacant"><p>{say::no_moves()}</p></div> };
    };
    let Position { ref frame, ref question, made, dropped_moves, .. } = *position;
    let (turn, watch) = (state.borrow().clone(), position.watch.clone());
    let draft = AttrValue::from(format!("draft.{}.{made}", link.page()));
    let on_act = {
        let (size, draft) = (*size, draft.clone());
        Callback::from(move |action| {
            let moved = game.act(action, size, &mut state.borrow_mut());
            match moved {
                Some(link) => {
                    save_parts(&draft, &[]);
                    address::replace(link);
                    browser::focus_soon(NEXT_CONTROL);
                }
                None => redraw.force_update(),
            }
        })
    };
    let button = |label: &'static str, usable: bool, action: Act| {
        html! { <button disabled={!usable} onclick={on_act.reform(move |_| action.clone())}>{label}</button> }
    };
    let hints = question.as_ref().map_or(&[][..], |question| &question.hints);
    let picking = question
        .as_ref()
        .and_then(|question| if let Ask::Pick(count) = question.ask { Some(count) } else { None });
    let hint = turn.hints.min(hints.len()).checked_sub(1).map(|index| &hints[index]);
    let feedback = match (&turn.refused, hint, &position.praise) {
        (Some(verdict), ..) => verdict_view(verdict, turn.tries),
        (_, Some(hint), _) => hint_view(hint),
        _ if dropped_moves => {
            html! { <p class="verdict unread">{say::moves_dropped()}</p> }
        }
        (.., Some(praise)) => verdict_view(&Verdict::Right(praise.clone()), 0),
        _ => Html::default(),
    };
    let practise = in_mode(link, Mode::Practise);
    let presenting = link.is_on("present");
    html! {
        <div class="run">
            <div class="card theatre trying">
                <figure>
                    <Stage
                        frame={frame.clone()}
                        on_size={move |measured| size.set(measured)}
                        on_press={on_act.reform(Act::Press)}
                        picked={picking.map(|_| turn.picked.clone())}
                        projected={presenting}
                    />
                    <figcaption><p role="status" class="caption">{rich(&frame.caption)}</p></figcaption>
                </figure>
                <div class="feedback" aria-live="polite">{feedback}</div>
                <div class="coach">
                    <div class="move">
                        if let Some(count) = picking {
                            <span class="quiet">{say::picked(turn.picked.len(), count)}</span>
                        } else if let Some(question) = question {
                            <AnswerForm key={made} ask={question.ask.clone()} {draft} on_answer={on_act.reform(Act::Answer)} />
                        } else {
                            <button class="primary" onclick={move |_| address::apply(&watch)}>{say::watch_your_run()}</button>
                            <a class="button" href={address::href(&practise)}>{say::go_on_to_problems()}</a>
                        }
                    </div>
                    <div class="buttons">
                        {tables.button}
                        {button(hint_label(turn.hints), turn.hints < hints.len(), Act::Hint)}
                        {button(say::show_me(), question.is_some(), Act::ShowMe)}
                        {button(say::undo(), made > 0, Act::Undo)}
                        <button class="restart" title={say::start_again()} disabled={made == 0} onclick={on_act.reform(|_| Act::Restart)}>{say::start_again()}</button>
                    </div>
                </div>
            </div>
            {tables.beside}
        </div>
    }
}
