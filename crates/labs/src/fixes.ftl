### Plain text
###
### Buttons that mend a refused input. $field and $heading are already in quotation marks.

# $field: Text
reset = Reset { $field }
# $field: Text
clear = Clear { $field }
# $things: Phrase
leave-out = Leave out { $things }
# The first argument is the whole label of another button here.
# $button: Text, $fields: Phrase
and-clear = { $button }, and clear { $fields }

count-text = Count it as a text
count-message = Count it as a text, in place of the source
# $radix: Number
use-radix = Use radix { $radix }
small-letters = Put it in small letters
capitals = Put it in capitals

# The rows are the start of the table with the values of that column.
# $heading: Text, $rows: Phrase
use-column = Use { $heading }: { $rows }
add-up-rows = Add up the rows of each symbol
add-percent-signs = Put % after every weight
match-in-order = Match the rows to the source in order
keep-source-symbols = Keep only the source’s symbols
