LAB = Kinds of code
    .summary = Type any code and see whether its messages can be read back, and how soon.
    .takeaway = Different codewords are not enough: different messages must have different digits. A prefix code ensures
        that, and lets each symbol be read as soon as its codeword ends. How short can its codewords be?

## Examples

MEETS-KRAFT = Meets Kraft, yet ambiguous
UNUSED-LEAF = Prefix-free, with an unused leaf
DELAYED = Decodable, after a delay
SUFFIX-CODE = A suffix code
THREE-READINGS = Three readings of 010
ONE-NUMBER = Two names, one number
MORSE = Morse without its gaps

## The form

CODE = Code
    .help = Give symbols and their codewords, such as a:0, b:10, c:11
    .column = Codeword
DECODE = Decode
    .help = Digits to read with this code

no-code = No code was given, so this is a Huffman code for the source.

## Phases and the algorithm

TREE = Tree
SUFFIXES = Suffixes
WITNESS = Witness
CLASS = Class
DECODING = Decode

TEST =
    .singular = If two codewords are equal, the code is singular
    .prefix-free = If no codeword begins another, it is prefix-free
    .start = Where one codeword begins another, list the suffix that is left
    .follow = Match each new suffix with each codeword, and list what is left
    .fail = If a suffix is a codeword, the code is ambiguous
    .pass = If no suffix is new, it is uniquely decodable
DECODER =
    .extend = Add the next digit to every possible reading, and remove those that fit no codeword
    .write = Write the symbols that all of them share
    .finish = At the end, keep those that finish a codeword

## Captions: the tree and the test

# $codeword: Codeword, $symbol: Symbol, $unused: Number
paths = Each codeword is a path down from the root, one branch for each digit: { $codeword } leads to { $symbol }.
    { $unused ->
        [0] Can every message be read back from its digits alone?
        [one] One leaf is unused: no message starts with its digits.
       *[other] { $unused } leaves are unused: no message starts with their digits.
    }
nonsingular = No two symbols share a node, so the code is **nonsingular**: one codeword alone can be read back. That is
    not yet enough, because codewords are sent with no gaps between them.
# $first: Symbol, $second: Symbol, $codeword: Codeword
singular = { $first } and { $second } share the codeword { $codeword }, so the code is **singular**: even a message of
    one symbol cannot be read back.
prefix-free = Every codeword is at a leaf, so none begins another: the code is **prefix-free**. A decoder that reaches
    a codeword knows that it has ended, so no string has two readings.
# $shorter: Phrase, $longer: Phrase
not-prefix-free = { $shorter } is an inner node on the way to { $longer }, so the code is **not prefix-free**. Later
    digits may still show which was sent. The Sardinas–Patterson test decides.
# $shorter: Phrase, $longer: Phrase, $suffix: Codeword
two-starts = One reading starts with { $shorter }, and another with { $longer }. That leaves the dangling suffix
    { $suffix }.
# $needed: Codeword, $codeword: Phrase, $is_part: Flag, $suffix: Codeword
covers = The reading that is behind needs { $needed } next. { $is_part ->
    [yes] { $codeword } covers part of that, and leaves the suffix { $suffix }.
   *[no] { $codeword } covers that and more, and leaves the suffix { $suffix }.
  }
# $suffix: Codeword
no-match = No codeword is the start of { $suffix }, and no codeword starts with { $suffix }.
# Here and below, $round is in lowered digits, such as “₂”.
# $round: Text
new-suffix = That suffix is new and is not a codeword, so it is added to S{ $round }.
repeated-suffix = That suffix is already listed, so it can lead to nothing new.
cannot-go-on = The reading that is behind cannot continue, so these two never end together.
# $symbol: Symbol
suffix-is-codeword = That suffix is **itself a codeword**, the one for { $symbol }.
# $most: Number
cut-short = Only the first { $most } matches are shown.
# $round: Text, $codeword: Phrase
test-fails = S{ $round } holds the codeword { $codeword }. Add it to the reading that is behind, and both end together:
    the code is **not uniquely decodable**.
# $suffixes: Number
test-passes = No new suffix is left to follow. The test found { COUNT($suffixes, "suffix", "suffixes") }, and no
    suffix is a codeword. So two different readings can never end together: the code is **uniquely decodable**.

## Captions: the witness and the class

# $upper: Phrase, $lower: Phrase
witness-starts = Now build a shortest string with two readings. They start with { $upper } and { $lower }.
# $codeword: Phrase
witness-takes = The reading that was behind takes { $codeword }, which agrees with the other’s digits.
# $is_upper: Flag, $suffix: Codeword
still-needs = { $is_upper ->
    [yes] The upper one still needs { $suffix }, so it takes the next codeword.
   *[no] The lower one still needs { $suffix }, so it takes the next codeword.
  }
# $digits: Codeword, $upper: Text, $lower: Text, $length: Number
end-together = The readings end together: { $digits } is both **{ $upper }** and **{ $lower }**. It has { $length }, and
    no shorter string has two readings.
# The classes are numbered from singular to prefix-free.
# $class: Number
verdict = { $class ->
    [0] The code is **singular**: it fails the weakest test.
    [1] The code is **nonsingular**, but not uniquely decodable.
    [2] The code is **uniquely decodable**, but not prefix-free, so a decoder may have to wait.
   *[other] The code is **prefix-free**, so each symbol is known as soon as its codeword ends.
  }
# $sum: Number
sum-too-large = Its Kraft sum S { EQUALS($sum) } is above 1, so no choice of codewords of these lengths could work.
# $sum: Number, $is_full: Flag
sum-of-prefix-code = { $is_full ->
    [yes] Its Kraft sum is S { EQUALS($sum) }: the tree is full, and no codeword can be added.
   *[no] Its Kraft sum S { EQUALS($sum) } is below 1, so there is room for another codeword.
  }
# $sum: Number
sum-allows-prefix-code = Its Kraft sum is S { EQUALS($sum) }, so some prefix code has the same lengths and no delay.
# $sum: Number
sum-is-no-fault = Its Kraft sum S { EQUALS($sum) } is at most 1, so other codewords of the same lengths would work.
try-lengths = Try these lengths

## Captions: decoding

# $count: Number, $is_too_many: Flag
readings = { $is_too_many ->
    [yes] over 10¹⁹ readings
   *[no] { COUNT($count, "reading", "readings") }
  }
# $digit: Codeword
read = Read { $digit }.
# $digits: Codeword
ruled-out = No codeword starts with { $digits }, so a reading is ruled out.
none-left = No reading is left: this code cannot have made these digits.
# $codeword: Phrase
settled-at-once = The codeword { $codeword } ends here, and no other reading is possible. So that symbol is settled with
    no delay.
# $message: Text, $delay: Number, $unit: Unit, $symbols: Number
settled-late = Every possible reading now agrees on **{ $message }**. { $symbols ->
    [one] It is settled { COUNT($delay, $unit) } after its codeword ended.
   *[other] That is settled { COUNT($delay, $unit) } after its first codeword ended.
  }
# $digits: Codeword, $begun: Number
reads-on = The string { $digits } is not a whole codeword. It begins { COUNT($begun, "codeword", "codewords") }, so the
    decoder reads more.
# $doubt: Number, $one: Phrase, $other: Phrase
two-ways = The { $doubt } in doubt could be { $one } or { $other }, so the decoder must wait.
# $doubt: Number, $readings: Phrase
many-ways = There are { $readings } of the { $doubt } in doubt, so the decoder must wait.
# $unit: Unit, $place: Number
stuck = The last reading was ruled out at { $unit } { $place }, so **no message** is sent as this string. It was
    damaged, or made with another code.
stops-inside = In every possible reading the digits stop inside a codeword, so **no message** is sent as this string.
    Its end may be missing.
# The classes are numbered as in “verdict”.
# $message: Text, $class: Number
one-reading = The digits have ended, and just one reading ends with them: **{ $message }**. { $class ->
    [3] No codeword begins another, so there was never a second reading to wait for.
    [2] The decoder may have to wait, but the end always leaves just one reading.
   *[other] But some other strings have two readings.
  }
# $readings: Phrase, $count: Number, $first: Text, $second: Text
several-readings = { $count ->
    [2] The digits have ended, and { $readings } end with them: **{ $first }** and **{ $second }**.
   *[other] The digits have ended, and { $readings } end with them, such as **{ $first }** and **{ $second }**.
  } No decoder can tell which was sent.
# $most: Number
first-are-listed = Only the first { $most } are listed.

## Labels

classes =
    .all = All codes
    .nonsingular = Nonsingular
    .uniquely-decodable = Uniquely decodable
    .prefix-free = Prefix-free
class-meanings =
    .all = Any codewords at all
    .nonsingular = No two codewords are equal
    .uniquely-decodable = No string has two readings
    .prefix-free = No codeword begins another
the-code = this code
unused = unused
codewords = Codewords
# $suffix: Codeword
dangling = dangling suffix { $suffix }
same-digits = the same digits, two readings
# $suffix: Codeword
again = { $suffix } again
dead-end = no match
# $count: Number, $unit: Unit
in-doubt = { COUNT($count, $unit) } in doubt
settled = settled
# $shown: Number, $readings: Phrase
the-first-few = The first { $shown } of { $readings }
# $unit: Unit
delay = Delay: { PLURAL($unit) } in doubt after each { $unit }

## The pictures in words

# $places: Phrase
a-tree = The code’s tree, with { $places }.
# $symbol: Symbol, $codeword: Codeword
symbol-at = { $symbol } at { $codeword }
# $class: Phrase, $answer: Phrase
class-answer = { $class }: { $answer }.
# $upper: Text, $lower: Text, $apart: Number
a-pair = { $apart ->
    [0] Two readings of the same digits, { $upper } and { $lower }, end together.
   *[other] Two readings of the same digits, { $upper } and { $lower }, end { COUNT($apart, "digit", "digits") } apart.
  }
# $suffixes: Phrase
suffixes-found = Dangling suffixes by round, the latest first: { $suffixes }.
# $read: Number, $readings: Phrase
readings-after = Readings after { COUNT($read, "digit", "digits") }: { $readings }.
# $message: Text, $is_unfinished: Flag, $is_lost: Flag
a-reading = { $message }{ IF($is_unfinished, " (unfinished codeword)") }{ IF($is_lost, " (ruled out)") }

## Panels

this-code = This code
# $is_in: Flag
is-in-class = { IF($is_in, "yes", "no") }
by-round = New suffixes by round
# $count: Number
more-rounds = and { COUNT($count, "more round", "more rounds") }
decoder-figures = Decoder
    .possible = Possible
    .settled = Settled
    .doubt = In doubt
# $count: Number
symbols = { COUNT($count, "symbol", "symbols") }
to-decode = Digits to decode

## Try it

yes-or-no =
    .yes = Yes
    .no = No
ask-nonsingular = Start with the weakest test. Is this code **nonsingular**?
    .idea = Nonsingular means that no two symbols have the same codeword.
    .method = Does any node of the tree hold two symbols?
ask-prefix-free = The codewords are all different. Is the code **prefix-free**?
    .idea = Prefix-free means that no codeword is the start of another.
    .method = Does any symbol in the tree have another below it?
ask-suffix = Run the Sardinas–Patterson test, in any order. Type a **dangling suffix** that is not listed yet, or “none”
    if there is no other.
    .label = Suffix
    .idea = Look for a codeword that begins another codeword or a listed suffix, or a listed suffix that begins a
        codeword. The rest of the longer one is a dangling suffix.
# $longer: Phrase, $shorter: Phrase
try-codewords = Look at the codeword { $longer }.
    .method = Compare the codeword { $longer } with { $shorter }, and cross out the digits that they share.
# $suffix: Codeword, $codeword: Phrase
try-suffix = Look at the suffix { $suffix }.
    .method = Compare the suffix { $suffix } with { $codeword }, and cross out the digits that they share.
try-all = Match each listed suffix with each codeword. Does any match leave a suffix that is not listed?
# $codeword: Phrase
another-suffix = There is another, which comes from a match with { $codeword }. A codeword may begin a suffix, and a
    suffix may begin a codeword.
no-other-suffix = No suffix is new and none is a codeword, so the code is **uniquely decodable**.
# $given: Codeword, $is_listed: Flag
not-a-suffix = { $is_listed ->
    [yes] { $given } is listed already.
   *[no] { $given } is not what is left when a codeword is matched with another codeword or with a listed suffix.
  }
# $fails: Flag
enough-by-hand = That is enough to do by hand. { $fails ->
    [yes] The rest of the test finds a suffix that is a codeword.
   *[no] The rest of the test finds no suffix that is a codeword.
  }
# $upper: Phrase, $lower: Phrase, $message: Text
ask-witness = The code is ambiguous. Prove it: type any string of digits that has **two readings**.
    .label = Digits
    .idea = Start one reading with a codeword, and the other with a codeword that it begins. Keep adding codewords to
        the reading that is behind.
    .method = One reading can start with { $upper } and the other with { $lower }.
    .start = Write the digits of **{ $message }**.
# $digits: Codeword, $upper: Text, $lower: Text
is-both = { $digits } is both **{ $upper }** and **{ $lower }**.
# $digits: Codeword
no-split = { $digits } cannot be cut into codewords at all.
# $digits: Codeword, $message: Phrase
one-split = { $digits } can be cut into codewords in only one way, as { $message }.
# $digits: Codeword, $first: Symbol
ask-message = Every string has at most one reading. Which message is sent as { $digits }?
    .method = Cut the digits into codewords from the left. If the rest cannot be cut, go back and try another codeword.
    .start = The first symbol is { $first }.
# $message: Text
only-message = **{ $message }** is the only message with those digits.

## Mistakes

# Mistake: taking-kraft-s-inequality-as-proof
KRAFT = Treating Kraft’s inequality as proof
    .advice = A Kraft sum of at most 1 says that some code with these lengths is decodable, not that this one is. Follow
        the dangling suffixes.
# Mistake: checking-single-words-only
DISTINCT = Checking single codewords only
    .advice = Different codewords are not enough. See whether two different sequences of codewords can give the same
        digits.
# Mistake: taking-a-prefix-for-an-ambiguity
PREFIX = Mistaking a prefix for an ambiguity
    .advice = If one codeword begins another, the decoder may only have to wait. Follow the dangling suffixes to see
        whether later digits always remove the doubt.
# Mistake: checking-endings-instead-of-beginnings
ENDINGS = Checking endings instead of beginnings
    .advice = No codeword here ends another, but prefix-free is about how codewords begin.
# Mistake: stopping-at-the-first-overlap
FIRST-OVERLAP = Stopping at the first overlap
    .advice = A shorter codeword begins this one, but the digits left over are not whole codewords. Keep adding
        codewords until both readings end together.
# Mistake: taking-the-first-word-that-fitted
FIRST-FIT = Taking the first codeword that fitted
    .advice = Then some digits are left over. A codeword that fits may be the start of a longer one, so look at the
        next digits before you choose it.

## Problems

CLASSIFY = Name a code’s class
# $shortest: Codeword
classify = Which describes this code?
    .idea = Ask in turn: do two symbols share a codeword, does a codeword begin another, and can a string be read in
        two ways?
    .method = Where a codeword begins another, the rest is a dangling suffix. Match that with the codewords again, and
        so on. There are two readings only if a suffix is a codeword.
    .start = Start with the shortest codeword, { $shortest }, and compare it with the start of each of the others.
class-options =
    .singular = Singular
    .nonsingular = Nonsingular, but not uniquely decodable
    .uniquely-decodable = Uniquely decodable, but not prefix-free
    .prefix-free = Prefix-free
# $codeword: Codeword
share-codeword = Two symbols share the codeword { $codeword }.
all-differ = The codewords all differ, but that is not enough.
# $digits: Codeword, $first: Text, $second: Text
reads-as-both = { $digits } can be read as both { $first } and { $second }.
none-begins-another = No codeword begins another.
# $suffixes: Phrase
no-suffix-is-codeword = One codeword begins another, but the test finds only { $suffixes }. So no dangling suffix is a
    codeword.
# $codewords: Phrase
not-singular = In a singular code two symbols share a codeword, but { $codewords } all differ.
# $codewords: Phrase
has-a-repeat = A nonsingular code has no codeword twice. Compare { $codewords }.
# $suffixes: Phrase
not-ambiguous = For two readings, a dangling suffix must be a codeword. Here the test finds only { $suffixes }.
# $codewords: Phrase
needs-an-overlap = Two readings are possible only if one codeword begins another. Look for such a pair in
    { $codewords }.
# $shorter: Codeword, $longer: Codeword
has-an-overlap = It is not prefix-free, because { $shorter } begins { $longer }.
# $codeword: Codeword
count-symbols = Count the symbols that have the codeword { $codeword }.
# $digits: Codeword
count-splits = Count the ways to cut { $digits } into codewords.
# $codewords: Phrase
has-no-overlap = “Not prefix-free” needs a codeword that begins another. Look for one in { $codewords }.

FIND-WITNESS = Find a string with two readings
# $shorter: Codeword, $longer: Codeword, $suffix: Codeword, $length: Number, $first: Codeword
find-witness = This code is not uniquely decodable. Give any string of bits that has two readings.
    .label = Bits
    .idea = Two readings must start with different codewords, and one of those must begin the other.
    .method = Write one above the other, and keep adding a codeword to the reading that is behind until both end
        together. For example, { $shorter } begins { $longer }, and leaves the dangling suffix { $suffix }.
    .start = There is an answer of { COUNT($length, "bit", "bits") } in which one reading starts with the codeword
        { $first }.
witness-method = Add codewords to the reading that is behind until both end together. Here is a shortest answer.

DECODE-WITH-DELAY = Decode with delay
# $bits: Codeword, $shorter: Codeword, $longer: Codeword, $suffix: Codeword, $first: Codeword, $rest: Codeword
decode-problem = This code is uniquely decodable, but not prefix-free. Decode { $bits }.
    .idea = A codeword that fits may be only the start of a longer one. The right cut is the one that uses all
        the digits.
    .method = Where two codewords fit, follow both until one of them cannot continue. Here { $shorter } begins
        { $longer }, and leaves the dangling suffix { $suffix }.
    .start = The first codeword is { $first }, which leaves { $rest }.
# $codewords: Codeword, $message: Text
only-split = The only cut that uses all the digits is { $codewords }, which is { $message }.
