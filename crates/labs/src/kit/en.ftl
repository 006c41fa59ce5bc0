### Plain text

FOUNDATIONS = Information and codes
SYMBOL-CODES = Symbol codes
CONSEQUENCES = What follows
BEYOND-ONE-SYMBOL = Beyond one symbol
REAL-DATA = Real data

SOURCE = Source
    .help = Symbols and weights, such as a:0.5, b:1/4, c:25%
RADIX = Radix
    .help = How many different digits the code may use

## Links

# $size: Number
link-too-long = This link is { $size } KiB long, and the limit is 64 KiB. Shorten the input.
link-cut = This link stops in the middle of a character, so it was probably cut short, perhaps by a mail program. Copy
    the whole link.

## Reading a link’s values

# $label: Text, $help: Text
empty = { $label } is empty. { $help }.
not-measured = The file has not been measured yet.
source-and-text = The link has both a source and a text to count. The source is used.
# $typed: Text, $key: Text, $choices: Phrase
not-a-choice = “{ $typed }” is not a choice for { $key }. The choices are { $choices }.
# $key: Text, $least: Number, $most: Number, $typed: Text
out-of-range = The { $key } must be a whole number from { $least } to { $most }, not “{ $typed }”.
# $typed: Text
bad-seed = The seed must be a whole number of at most 19 digits, not “{ $typed }”.
# $key: Text
no-such-setting = This lab has no setting “{ $key }”.
code-not-loaded = The part of the lab that this needs has not loaded yet.
