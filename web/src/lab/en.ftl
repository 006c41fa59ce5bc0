### Plain text

## Tabs and tools

mode = Mode
watch = Watch
try-it = Try it
practise = Practise
read = Read
present = Present
present-help = Present (F)
mend-first = The input cannot be read yet, and the picture belongs to an earlier one. Put the input right first.

## Around the form

cut-short = This input is too long for a link, so the address keeps only what fits.
stale = This belongs to your earlier input
vacant = The picture appears once the input can be read.
start-from-an-example = Start from an example
undo-change = <button>Undo the change</button>.

## The player

controls = Controls
first-step = First step
previous-step = Previous step
previous = Previous
play = Play
pause = Pause
next-step = Next step
next = Next
last-step = Last step
speed = Speed
ask = Ask the class
ask-help = Ask the class (A)
keys = Keys
keys-help = Keys (?)
step = Step
# $step: Number, $steps: Number, $phase: Text
position = { $step } of { $steps }: { $phase }
question-for-class = What happens next, and why?

## Beside the picture

panels = Tables and figures
tables = Tables
hide = Hide
hide-column = Hide the tables
column-width = Width of the tables
column-width-help = Drag, or click twice, to change the width
# $rows: Number
rows = { COUNT($rows, "row", "rows") }
card-contents = Contents of the card
algorithm = Algorithm
algorithm-lines = Lines of the algorithm
in-full = In full
copy = Copy
# $name: Text
copy-output = Copy: { $name }
ending = Takeaway
takeaway = What to take from it
course-ends = That is the whole course. Review it →
# $title: Text, $keeps-input: Flag
next-lab = { $keeps-input ->
    [yes] <a>Next: { $title } →</a> <span>with{ "\u00A0" }your{ "\u00A0" }input</span>
   *[no] <a>Next: { $title } →</a>
  }

## Presenting and embedding

tools = Tools
change-input = Change the input
stop-presenting = Stop presenting
stop-help = Stop presenting (Escape)
blank = The screen is blank. Any key brings it back.
open-in-full = Open in Fewer Bits ↗

## The list of keys: each one, and what it does

NEXT-KEY = → or Page Down
    .effect = Next step
PREVIOUS-KEY = ← or Page Up
    .effect = Previous step
PHASE-KEY = Shift with → or ←
    .effect = Next or previous phase
PLAY-KEY = Space
    .effect = Play or pause
ENDS-KEY = Home, End
    .effect = First step, last step
PRESENT-KEY = F
    .effect = Present, or stop presenting
ASK-KEY = A
    .effect = Ask the class, while presenting
BLANK-KEY = B or full stop
    .effect = Blank the screen, while presenting
SLIDE-KEY = Shift with Page Down or Up
    .effect = Next or previous slide of a deck
NOTES-KEY = N
    .effect = The slide’s notes
ESCAPE-KEY = Escape
    .effect = Close this, or stop presenting
HELP-KEY = ?
    .effect = This list
