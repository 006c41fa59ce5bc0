### Plain text

## Tables

# The headings of a card of figures that is written as a table.
figures =
    .label = Quantity
    .value = Value
# A figure’s name in CSV. The unit is given in the singular.
# $name: Phrase, $unit: Text
with-unit = { $name } ({ $unit }s)
# $first: Number, $last: Number, $rows: Number
rows = Rows { $first } to { $last } of { $rows }
continued = Continued
last-rows = The last rows
# $first: Number, $last: Number, $rows: Number
rows-left-out = Rows { $first } to { $last } of { $rows } are left out here.
    .advice = The table’s CSV export has them all.

## Handouts and slides

course = Fewer Bits
algorithm = Algorithm
takeaway = What to take from it
# $step: Number, $steps: Number
step = Step { $step } of { $steps }
# $steps: Number, $most: Number
steps-left-out = This run has { $steps } steps, and the limit here is { $most }. The first and last of each part are kept,
    and the others are evenly spaced.

## Comments in a Beamer file

how-to-compile = Written by Fewer Bits. Compile it with pdflatex. To use its frames in your own talk, copy the preamble
    too.
# $command: Text
about-fitting = { $command } centres the content, and shrinks it if it is wider than the line or higher than that.
