### Plain text
###
### What is said about typed input. $typed and $name are what was typed, already in quotation marks.

# $typed: Text
quoted = “{ $typed }”
# $start: Phrase, $count: Number
and-more = { $start } and { $count } more

## Files

WINDOWS-1252 = The file is not UTF-8, so it was read as Windows-1252. If a letter looks wrong, save the file as UTF-8.
save-as-csv = Save the sheet as CSV, or copy its cells and paste them here.
type-the-table = Type or paste the table, or choose a CSV or text file.
WORKBOOK = This file is a workbook (xlsx, ods, Numbers) or another zip archive, not plain text. { save-as-csv }
OLD-OFFICE = This file is an old Excel or Word file (xls, doc), not plain text. { save-as-csv }
PDF = This file is a PDF, not plain text. { type-the-table }
RTF = This file is a rich text (RTF) document, not plain text. Save it as plain text.
PNG = This file is a PNG image, not plain text. { type-the-table }
JPEG = This file is a JPEG image, not plain text. { type-the-table }
GIF = This file is a GIF image, not plain text. { type-the-table }
GZIP = This file is a gzip archive, not plain text. Unpack it first.
not-text = This file is damaged, or is not text in UTF-8, UTF-16 or Windows-1252. Save it as CSV or plain text in UTF-8.

## Numbers

number-missing = A number is missing. Type one such as 3, 0.25, 1/4 or 25%.
# $typed: Text
not-a-number = { $typed } is not a number. Write it like 3, 0.25, 1/4, 25% or 2^-2.
# $typed: Text, $most: Number
number-too-long = { $typed } needs more than { $most } digits, which is the limit. Use a shorter number.
# $typed: Text
divides-by-zero = { $typed } divides by zero. Change the denominator.
# $typed: Text, $whole: Text, $decimal: Text
comma-in-number = The comma in { $typed } could mark thousands or decimals. Write { $whole } or { $decimal }.
# $typed: Text, $whole: Text, $decimal: Text
point-in-number = The point in { $typed } could mark thousands or decimals. Write { $whole } or { $decimal }.
# $typed: Text, $whole: Text
read-point-as-thousands = Read { $typed } as { $whole }, with the point marking thousands.
# $typed: Text, $whole: Text
read-point-as-decimal = Read the point in { $typed } as a decimal point. If it marks thousands, write { $whole }.
# $typed: Text
read-comma-as-decimal = Read the comma in { $typed } as a decimal comma.

## What was left out of a table

# $typed: Text
skipped-title = Skipped the title { $typed }.
# A row over the columns.
# $typed: Text
skipped-header = Skipped the header { $typed }.
# A word over one column, or before a list.
# $typed: Text
skipped-heading = Skipped the heading { $typed }.
# $typed: Text
skipped-label = Skipped the label { $typed }.
# $typed: Text
skipped-comment = Skipped the comment { $typed }.
# $typed: Text
skipped-note = Skipped the note { $typed }.
# A number that was worked out from the table, such as its entropy.
# $typed: Text
skipped-figure = Skipped the figure { $typed }.
# $typed: Text
skipped-total = Skipped the total { $typed }.
skipped-row-numbers = Skipped the column of row numbers.
# $name: Text
not-the-total = Kept { $name } as a symbol, because it is not the sum of the others.
# $name: Text
perhaps-the-total = { $name } is the sum of the rows above it. If it is their total, leave it out.

## How a table was read

# What a column with no heading is called.
# $number: Number
column = Column { $number }
# $values: Values, $heading: Text
took-headed-column = { $values ->
    [codewords] Took the codewords from { $heading } and skipped the other columns.
    [lengths] Took the lengths from { $heading } and skipped the other columns.
   *[weights] Took the weights from { $heading } and skipped the other columns.
  }
# $values: Values, $number: Number
took-numbered-column = { $values ->
    [codewords] Took the codewords from column { $number } and skipped the other columns.
    [lengths] Took the lengths from column { $number } and skipped the other columns.
   *[weights] Took the weights from column { $number } and skipped the other columns.
  }
first-row-is-symbols = Read the numbers in the first row as the symbols.
# $values: Values
first-number-is-symbol = Read the first number of each line as its symbol. { $values ->
    [codewords] If all are codewords, put them on one line.
    [lengths] If all are lengths, put them on one line.
   *[weights] If all are weights, put them on one line.
  }
# $values: Values
values-come-first = { $values ->
    [codewords] Read each codeword as standing before its symbol.
    [lengths] Read each length as standing before its symbol.
   *[weights] Read each weight as standing before its symbol.
  }
# $name: Text
read-as-space = Read { $name } as the space, ␣.
read-as-ranges = Took each weight to be the width of its range.

## Tables that are refused

# $values: Values
example = { $values ->
    [codewords] a:0, b:10, c:11
    [lengths] a:1, b:2, c:2
   *[weights] a:0.5, b:0.25, c:0.25
  }
# $values: Values
no-values = { $values ->
    [codewords] There are no codewords yet.
    [lengths] There are no lengths yet.
   *[weights] There are no weights yet.
  } Type some, such as { example }.
# $values: Values, $name: Text
lone-name = { $values ->
    [codewords] { $name } has no codeword.
    [lengths] { $name } has no length.
   *[weights] { $name } has no weight.
  } Give every symbol one, as in { example }.
# $values: Values, $typed: Text
lone-value = { $values ->
    [codewords] The codeword { $typed } has no symbol.
    [lengths] The length { $typed } has no symbol.
   *[weights] The weight { $typed } has no symbol.
  } Name every symbol or none, and put a space, comma or colon in quotes, as in " ":1.
# $values: Values, $name: Text
given-twice = { $name } is given twice. { $values ->
    [codewords] Give each symbol one codeword, or rename one.
    [lengths] Give each symbol one length, or rename one.
   *[weights] Give each symbol one weight, or rename one.
  }
# $values: Values, $most: Number
too-many-values = { $values ->
    [codewords] A table can have at most { $most } codewords, and this is longer.
    [lengths] A table can have at most { $most } lengths, and this is longer.
   *[weights] A table can have at most { $most } weights, and this is longer.
  } Use fewer symbols.
# $most: Number
table-too-long = The text of a table can be at most { $most } MiB, and this is longer. Keep only the symbols and their values.
# $most: Number
name-too-long = A symbol’s name may have at most { $most } characters. Shorten this one.
# $heading: Text
column-twice = There are two columns headed { $heading }. Put the second part of the table below the first.
# The heading that it suggests must be one that headings.rs knows.
# $values: Values
several-columns = { $values ->
    [codewords] More than one column could hold the codewords. Keep only one, or head it “codeword”.
    [lengths] More than one column could hold the lengths. Keep only one, or head it “length”.
   *[weights] More than one column could hold the weights. Keep only one, or head it “weight”.
  }
# $values: Values, $typed: Text
symbol-or-value = { $values ->
    [codewords] { $typed } could be a symbol or a codeword. Put the codewords on one line, or add a header over the columns.
    [lengths] { $typed } could be a symbol or a length. Put the lengths on one line, or add a header over the columns.
   *[weights] { $typed } could be a symbol or a weight. Put the weights on one line, or add a header over the columns.
  }
# $values: Values
list-or-rows = { $values ->
    [codewords] These numbers could all be codewords, or some could be symbols. Put the codewords on one line, or add a header.
   *[lengths] These numbers could all be lengths, or some could be symbols. Put the lengths on one line, or add a header.
  }
# $typed: Text
number-or-pair = { $typed } could be one number, or a symbol and its weight. Put a colon after each symbol.
# $typed: Text
comma-in-row = The comma in { $typed } could be a decimal comma, or stand between a symbol and its weight. Use decimal
    points, or add a first line such as “symbol,weight”.
# $typed: Text
comma-in-list = A comma in { $typed } could be part of a number or stand between two. Use decimal points (0.25, 0.75), or
    put semicolons between the numbers (0,25; 0,75).
two-commas = Nothing stands between these two commas. Fill the gap, or remove one.
open-bracket = This bracket is never closed. Check that the end is not cut off.
# $name: Text
open-name = { $name } opens a quote or bracket that is not closed. Close it, or remove it.

## Buttons for numbers that read two ways. $rows is the start of the table when it is read that way.

# $rows: Phrase
as-decimals = Read as decimals: { $rows }
# $rows: Phrase
as-thousands = Read as thousands: { $rows }
# $values: Values, $rows: Phrase
as-list = { $values ->
    [codewords] Read as a list of codewords: { $rows }
    [lengths] Read as a list of lengths: { $rows }
   *[weights] Read as a list of weights: { $rows }
  }
# $values: Values, $rows: Phrase
as-pairs = { $values ->
    [codewords] Read as symbols and codewords: { $rows }
    [lengths] Read as symbols and lengths: { $rows }
   *[weights] Read as symbols and weights: { $rows }
  }

## Sources

# $typed: Text
negative-weight = The weight { $typed } is negative. Weights must be 0 or more.
# $typed: Text
end-of-number = { $typed } looks like the end of a longer number. Write that without a space or comma.
# $typed: Text
among-percentages = { $typed } stands among percentages. Put % after every weight, or after none.
# $most: Number
denominator-too-long = The weights’ common denominator has more than { $most } digits, which is the limit. Use rounded
    decimals or counts.
all-weights-zero = Every weight is 0. Give at least one symbol a positive weight.
# $name: Text
zero-weight = { $name } has weight 0, so it never occurs and gets no codeword.
# $names: Phrase
zero-weights = These have weight 0, so they never occur and get no codeword: { $names }.
# $sum: Phrase, $in-percent: Flag
normalised = The weights add up to { $sum }, not { IF($in-percent, "100%", "1") }, so each is divided by their sum.
# $names: Phrase
named-in-order = The weights have no names, so they go in order to { $names }.
# $most: Number
text-too-long = A text can have at most { $most } characters. Use a part of it.
# $most: Number
too-many-characters = This text has more than { $most } different characters, which is the limit. Use a part of it.
empty-text = The text is empty, so there is nothing to count. Type or paste some, such as abracadabra.

## A second table beside the source

# $entries: Number, $symbols: Number
code-has-wrong-size = The code has { COUNT($entries, "entry", "entries") }, but the source has
    { COUNT($symbols, "symbol", "symbols") }. Give one entry for each symbol.
# $entries: Number, $symbols: Number
weights-have-wrong-size = The assumed table has { COUNT($entries, "entry", "entries") }, but the source has
    { COUNT($symbols, "symbol", "symbols") }. Give one entry for each symbol.
# $name: Text, $symbols: Phrase
code-lacks = The code has nothing for { $name }. Give it an entry for each of the source’s symbols ({ $symbols }).
# $name: Text
code-has-extra = The code has { $name }, which the source never sends. Take it out, or give it a weight in the source.

## Codes and digits

# $pairs: Phrase
spelt-in-letters = The codewords are spelt in letters, which are shown as digits: { $pairs }.
# An entry of that list.
# $letter: Text, $digit: Text
letter-as-digit = { $letter } as { $digit }
# Another sentence says why.
# $typed: Text
not-a-codeword = { $typed } is not a codeword.
# $typed: Text
empty-codeword = { $typed } has no digits. A codeword needs at least one.
# $typed: Text, $most: Number
not-a-length = { $typed } is not a codeword length. Use a whole number from 1 to { $most }.
all-lengths-zero = Every length is 0. Give at least one symbol a length of 1 or more.
# $names: Phrase
zero-lengths = Length 0 means that there is no codeword for { $names }.
# $most: Number
too-many-digits = The limit here is { COUNT($most, "digit", "digits") }. Use fewer.
# $typed: Text, $place: Number, $radix: Number, $last: Text
not-a-digit = { $typed }, at place { $place }, is not a digit in radix { $radix }. { $radix ->
    [2] Use only 0 and 1.
   *[other] Use only 0 to { $last }.
  }

## Messages

# $count: Number, $symbols: Phrase
read-message = Read the message as { COUNT($count, "symbol", "symbols") }: { $symbols }.
# $most: Number
message-too-long = A message can have at most { $most } symbols. Shorten it.
# $name: Text
never-sent = { $name } has weight 0, so it can never be sent. Give it a weight, or take it out of the message.
# One of the next three follows it.
# $name: Text, $place: Number, $symbols: Phrase
not-a-symbol = { $name }, at place { $place }, is not one of the symbols ({ $symbols }).
# $name: Text
capitals-matter = Capitals matter: did you mean { $name }?
remove-or-add = Take it out of the message, or add it to the table.
separate-or-add = Put spaces between symbols, or add it to the table.
