## Captions and labels

# $symbol: Symbol, $codeword: Codeword
lone = { $symbol } is certain, so it gives no information and needs no digits. It still gets { $codeword }, because
    empty codewords could not be counted.
# $average: Number, $entropy: Number
closing = Every symbol has its codeword. Your code uses **{ $average }** per symbol, and the entropy is { $entropy }.
# $times: Phrase
zoom = Zoom ×{ $times }
# $digits: Codeword
cell = Cell { $digits }

## Try it

length = Length
# $given: Number, $most: Number
not-a-count = It cannot be { $given }: it must be a whole number from 1 to { $most }.
# $length: Number, $unit: Unit, $width: Text
cell-of-length = A codeword of { COUNT($length, $unit) } is a cell of { $width }.
# $symbol: Symbol, $needed: Number, $given: Codeword, $length: Number
wrong-length = { $symbol } needs { $needed }, and { $given } has { $length }. Zeros at the start or the end are part of
    the length.
# $point: Number, $radix: Number, $length: Number, $cells: Number, $product: Number, $whole: Number
truncation-hints =
    .idea = Write { $point } in base { $radix }, and keep { $length } after the point.
    .method = Multiply by { $radix }: the whole part is the next digit. Repeat with what is left.
    .start = Or in one step: { $point } times { $cells } is { $product }. Write { $whole } in base { $radix }, with
        zeros in front to make { $length }.
# $given: Codeword, $low: Number, $high: Number, $holds: Flag, $point: Number
cell-holds = { $given } is the cell [{ $low }, { $high }), which { IF($holds, "holds", "does not hold") } { $point }.
rounded-up = Keep the first digits unchanged; never round them up.

## Practise

# $length: Number
length-wrong-too = Its length, { COUNT($length, "bit", "bits") }, is wrong too.
# $low: Number, $high: Number
other-cell = The length is right, but only the numbers in [{ $low }, { $high }) start with those bits.
