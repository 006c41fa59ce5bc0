### Plain text

input = Input
examples = Examples
more = More
edit = Edit
settings = Input and settings
source-kind = Type weights, or a text to count
weights = Weights
text = Text
table = Table
table-help = Edit as a table, or import a file
weight = Weight

## Above a refusal’s buttons

# $number: Number
line = Line { $number }:
# $label: Text
field = { $label }:

## The table editor

# The rows follow it.
# $count: Number
read-as = Read as { COUNT($count, "row", "rows") }:
check-reading = Check or change how it was read
editor = Edit as a table
# These three label lists of the pasted table’s columns.
symbols-from = Symbols from
weights-from = Weights from
values-from = Values from
symbol = Symbol
# $heading: Text, $row: Number
cell = { $heading } { $row }
# $row: Number
remove-row = Remove row { $row }
# $symbol: Text, $value: Text
put-back = Put back { $symbol } { $value }
add-row = Add a row
first-row = Start again with one row
import = Import a file
import-help = CSV, TSV or plain text. You can also paste a spreadsheet’s cells into the field, or drop a file on it.
