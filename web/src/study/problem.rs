//! One problem: its statement, the answer, the verdict and the way to the worked solution.

use super::answer::{AnswerForm, hint_label, hint_view, verdict_view};
use super::sitting::{Sitting, session_key};
use super::{say, store};
use crate::address::{self, href};
use crate::browser;
use crate::shared::Shared;
use crate::stage::Stage;
use crate::widgets::{fit_tables, rich, table};
use fewerbits_labs::{Ask, Frame, Problem, Task, Verdict};
use fewerbits_scene::Size;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub task: Task,
    pub on_next: Callback<()>,
}

fn model_answer(problem: &Problem) -> Html {
    let model = problem.model();
    match problem.ask() {
        Ask::Choose(options) => {
            model.iter().filter_map(|index| options.get(index.parse::<usize>().ok()?)).map(rich).collect()
        }
        Ask::Type(labels) => {
            let parts: Vec<String> =
                labels.iter().zip(model).map(|(label, value)| say::answer_part(label, value)).collect();
            parts.join("; ").into()
        }
        Ask::Pick(_) => model.join(", ").into(),
    }
}

/// Give it a new key for each task.
#[component]
pub(super) fn ProblemCard(&Props { task, ref on_next }: &Props) -> Html {
    let problem = use_memo(task, Task::problem);
    let sitting = use_state(|| Sitting::load(task));
    let is_repeat = *use_memo((), |()| !sitting.marked && store::load().progress.has_answered(task));
    let card = use_node_ref();
    use_effect_with(card.clone(), |card| {
        card.cast().and_then(|card| fit_tables(&card, true, &mut |_| ()));
    });
    let set_sitting = {
        let sitting = sitting.setter();
        Callback::from(move |new: Sitting| {
            new.save(task);
            sitting.set(new);
        })
    };
    let size = use_state_eq(|| Size::LAPTOP);
    let picture = use_memo(*size, |&size| {
        let (scene, description) = problem.picture(size)?;
        Some(Shared::new(Frame { scene, description: description.to_owned(), ..Frame::default() }))
    });
    // `None` gives up, which counts as a miss.
    let on_answer = {
        let (problem, sitting, set_sitting) = (problem.clone(), sitting.clone(), set_sitting.clone());
        Callback::from(move |answer: Option<Vec<String>>| {
            let verdict = answer.as_ref().map(|answer| problem.grade(answer));
            let counts = !matches!(verdict, Some(Verdict::Unreadable(_)));
            if counts && !sitting.marked {
                store::record(task, verdict.as_ref());
            }
            if verdict.as_ref().is_none_or(Verdict::is_right) {
                browser::focus_soon(&[".problem .onward"]);
            }
            let (gave_up, marked) = (verdict.is_none(), sitting.marked || counts);
            let (answer, tries) = (answer.unwrap_or_default(), sitting.tries + 1);
            set_sitting.emit(Sitting { answer, tries, marked, gave_up, ..*sitting });
        })
    };
    let verdict =
        use_memo(sitting.answer.clone(), |answer| (!answer.is_empty()).then(|| problem.grade(answer)));
    let closed = sitting.gave_up || verdict.iter().any(Verdict::is_right);
    let (hints, hinted) = (problem.hints(), Sitting { hints: sitting.hints + 1, ..(*sitting).clone() });
    // The button keeps the focus after the last hint.
    let more_hints = sitting.hints < hints.len();
    let on_hint = move |_| {
        if more_hints {
            set_sitting.emit(hinted.clone());
        }
    };
    let onward = on_next.reform(|_| browser::focus_soon(&[".problem .statement"]));
    html! {
        <section ref={card} class="card problem">
            <h2>{task.skill.title}<span>{" · "}{say::problem(task.level.title(), task.seed.to_string())}</span></h2>
            if is_repeat {
                <p class="verdict unread" role="note">{say::repeat()}</p>
            }
            <p class="statement" role="status" tabindex="-1">{rich(&problem.statement)}</p>
            {problem.given.as_ref().map(table)}
            if let Some(frame) = (*picture).clone() {
                <figure><Stage {frame} on_size={move |measured| size.set(measured)} /></figure>
            }
            <AnswerForm ask={problem.ask()} on_answer={on_answer.reform(Some)} draft={session_key("draft", task)} locked={closed} />
            <div aria-live="polite">
                {verdict.as_ref().as_ref().map(|verdict| verdict_view(verdict, sitting.tries))}
                if !closed {
                    {for hints.iter().take(sitting.hints).map(hint_view)}
                }
                if sitting.gave_up {
                    <p class="verdict hint"><b>{say::model_answer()}</b>{" "}{model_answer(&problem)}</p>
                }
                if closed {
                    <p class="working">{rich(&problem.working)}</p>
                }
            </div>
            <div class="buttons">
                <button class={classes!("onward", closed.then_some("primary"))} onclick={onward}>{say::next_problem()}</button>
                if !closed {
                    <button aria-disabled={(!more_hints).to_string()} onclick={on_hint}>{hint_label(sitting.hints)}</button>
                    <button onclick={on_answer.reform(|_| None)}>{say::show_the_answer()}</button>
                }
                if sitting.marked {
                    <a class="button" href={href(&problem.solution.clone().framed_as(&address::current()))}>{say::open_solution()}</a>
                }
            </div>
        </section>
    }
}
