### Plain text

## Answers and verdicts

options = Options
check = Check
hint = Hint
another-hint = Another hint
hint-title = Hint.
right = Right.
wrong = Not yet.
not-marked = Not marked.
# The reason follows it.
# $mistake: Text
known-mistake = Not yet. { $mistake }:

## Try it

no-moves = This lab has no moves to try. Watch it instead.
moves-dropped = Some of your moves do not fit this input, so the run goes on from the last that does.
watch-your-run = Watch your run
go-on-to-problems = Go on to problems
show-me = Show me
undo = Undo
start-again = Start again
# $picked: Number, $count: Number
picked = Picked { $picked } of { $count } in the picture

## A problem

# $level: Text, $seed: Text
problem = { $level } · problem { $seed }
# $label: Text, $answer: Text
answer-part = { $label }: { $answer }
repeat = You have answered this problem before, so it will not count again.
model-answer = A right answer.
next-problem = Next problem
show-the-answer = Show the answer
open-solution = Open the worked solution

## Practise and the mixed review

level = Level
skills = Skills
in-turn = Take them in turn
mastery-rule = Three right in a row, each at the first try, masters a skill.
across-the-course = Across the course
mixed-review = Mixed review
your-progress = Your progress
review-order = Skills that you missed come back first, with new numbers. Then come those that you have not seen for
    longest.
# $lab: Text
from-lab = This one is from <a>{ $lab }</a>.

## Progress

mastered = Mastered
not-tried = Not tried
missed = Missed last time
see-progress = See your progress
# $count: Number
streak = { $count } right in a row
# $trouble: Text
answers-will-go = { $trouble } Answers count until you close this page; export them to keep them.
# $reason: Text
record-kept = { $reason } It has been left as it is.
# $is-blocked: Flag
not-saved = { $is-blocked ->
    [yes] This browser blocks storage, so progress is not saved.
   *[no] This browser’s storage is full or blocked, so progress is not saved.
  }
# $file: Text
not-progress = { $file } is not a Fewer Bits record of progress. Choose a .json file that Export made.
# $file: Text
imported = The answers in { $file } have been added to yours.
# $summary: Text
kept-here = { $summary } It is kept in this browser only.
# $trouble: Text
export-now = { $trouble } Export it before you close this page.
export = Export
import = Import
reset = Reset
confirm-reset = Reset your progress?
reset-warning = This deletes every answer kept in this browser. Export them first if you may want them back.
delete-all-answers = Delete all answers
was-reset = Your progress has been reset.
