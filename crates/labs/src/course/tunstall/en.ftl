LAB = Tunstall coding
    .summary = Do the reverse of Huffman: give codewords of one length to phrases that grow until they are about
        equally likely.
    .takeaway = Splitting the likeliest phrase makes phrases as long as they can be on average, and a wrong bit spoils
        only one of them. With longer codewords the rate tends to the entropy, but the dictionary grows fast. Can we
        code a message with no codewords at all?

## Examples

EIGHT-CODEWORDS = Two symbols, eight codewords
FOUR-CODEWORDS = Four codewords
ONE-SPARE = Three symbols, one codeword spare
LONG-RUNS = Long runs: under a bit per symbol
TAIL = A tail inside a phrase
TIES = Ties

## The form

MESSAGE = Message
    .help = Symbols to cut into phrases, such as abaaab
BITS = Bits per codeword
    .help = The length of every codeword, which limits the number of phrases
SPLITS = your choices between tied leaves

# $bits: Number, $symbols: Number, $least: Number, $enough: Number
too-few-codewords =
    .refusal = There are too few { $bits }-bit codewords for { $symbols } symbols. Use at least { $least } bits.
    .notice = There are too few { $bits }-bit codewords for { $symbols } symbols, so the codewords have { $enough } bits.
# $length: Number
too-many-digits = With these weights, phrases of up to { COUNT($length, "symbol", "symbols") } have probabilities longer
    than the limit of 30,000 digits. Use fewer bits, or weights with fewer digits.
unfit-splits = Some of the link’s splits do not fit this source, so they are ignored.

## Phases and the algorithm

GROWING = Grow
SENDING = Send
COMPARING = Compare

LINES =
    .start = Start with one phrase for each symbol
    .split = Split the likeliest phrase
    .repeat = Repeat while there are enough codewords
    .label = Number the phrases
    .parse = Cut the message into phrases
    .decode = Decode by looking up each codeword

## Captions

# $bits: Number, $codewords: Number, $phrases: Number
start = Every codeword will have { COUNT($bits, "bit", "bits") }, so there are { $codewords } of them. Start with
    { COUNT($phrases, "phrase", "phrases") }, one for each symbol, so that any message can be cut into phrases.
# $phrase: Symbol, $p: Number, $symbols: Number, $phrases: Number
split = { $phrase } ({ $p }) is the likeliest phrase, so it **splits** into { $symbols } longer ones, making
    { $phrases } in all.
# $phrase: Symbol
tie = { $phrase } is just as likely, so splitting it would be as good.
instead = Split it instead
no-tie = No other split adds as much to the mean length.
lone = With one symbol a split adds no phrase, so splitting would never end. The symbol stays as the only phrase: there
    is no information to send.
# $spare: Number, $codewords: Number, $next: Number
full = { $spare ->
    [0] All { $codewords } codewords are used, so the dictionary is finished. No phrase is the start of another, and
        their probabilities add up to 1.
   *[other] Another split would make { $next } phrases, and there are only { $codewords } codewords. The dictionary is
        finished, with { COUNT($spare, "codeword", "codewords") } unused.
  }
# $bits: Number
label = Number the phrases from 0 in dictionary order, and write each number in { COUNT($bits, "bit", "bits") }. Any
    order is as good: all codewords cost the same, and the saving comes from the lengths of the phrases.
# $phrase: Symbol, $codeword: Codeword, $length: Number, $bits: Number
parse = Follow the message down from the root until it reaches a leaf: { $phrase }. Its codeword { $codeword } carries
    { COUNT($length, "symbol", "symbols") } in { COUNT($bits, "bit", "bits") }.
# $tail: Symbol, $phrase: Symbol, $codeword: Codeword
tail = The message ends with { $tail }, inside a phrase. Send any phrase that starts that way: { $phrase } has the
    codeword { $codeword }. The receiver must know the message’s length, to drop the extra symbols.
# $sent: Number, $length: Number, $bits: Number
decode = **{ COUNT($sent, "bit", "bits") }** { AGREE($sent, "carries", "carry") } { COUNT($length, "symbol", "symbols") }.
    The receiver takes { COUNT($bits, "bit", "bits") } at a time and looks up the phrase. It never searches for the end
    of a codeword, so a wrong bit spoils only one phrase.
# $mean: Number, $bits: Number, $rate: Number
mean = A phrase gains a symbol at each inner node that it passes. So the probabilities of the inner nodes add up to the
    mean length: **{ COUNT($mean, "symbol", "symbols") }**. Each phrase costs { COUNT($bits, "bit", "bits") }, which
    is **{ COUNT($rate, "bit", "bits") } per symbol**.
# $rate: Number, $huffman: Number, $entropy: Number
compare = In bits per symbol, Tunstall takes **{ $rate }**, and Huffman on single symbols takes **{ $huffman }**.
    Neither can go below H { EQUALS($entropy) }.
lone-rate = With one symbol, longer codewords only cost more.
shorter = Tunstall does better, since a symbol need not take a whole number of bits.
# $bits: Number
first-shorter = The shortest codewords with which Tunstall does better have { $bits } bits.
# $bits: Number
never-shorter = Tunstall never does better with codewords of up to { $bits } bits.
press-a-dot = Press a dot to try it.

## The picture and the panels

# $phrase: Symbol, $p: Number
phrase-button = Phrase { $phrase }, probability { $p }
# One bar stands for $share phrases.
# $share: Number, $used: Number, $codewords: Number
bars = { $share ->
    [1] Probability: { $used } of { $codewords } codewords used
   *[other] Highest p in each { $share }: { $used } of { $codewords } codewords used
  }
tapes =
    .message = Message
    .phrases = Phrases
    .codewords = Codewords
# $leaves: Number, $phrases: Phrase, $is_cut: Flag
a-tree = { $is_cut ->
    [yes] A tree whose leaves are { COUNT($leaves, "phrase", "phrases") }: { $phrases } and more.
   *[no] A tree whose leaves are { COUNT($leaves, "phrase", "phrases") }: { $phrases }.
  }
dictionary = Dictionary
    .phrase = Phrase
    .p = p
    .codeword = Codeword
# $first: Number, $last: Number
some-phrases = Phrases { $first } to { $last }
figures = Rate
    .phrases = Phrases
    .mean = Mean length (symbols)
    .tunstall = Tunstall (bits per symbol)
    .huffman = Huffman (bits per symbol)
    .entropy = Entropy (bits per symbol)
# $some: Number, $all: Number
some-of = { $some } of { $all }

a-chart = A chart of Tunstall’s rate against the length of its codewords, with level lines for Huffman’s code and the
    entropy. The table gives its values.
axes =
    .across = Length of a codeword (bits)
    .up = Rate (bits per symbol)
# $bits: Number
use-bits = Use { $bits }-bit codewords
# $rate: Number
tunstall-is = Tunstall { EQUALS($rate) }
# $rate: Number
huffman-is = Huffman { EQUALS($rate) }
# $rate: Number
entropy-is = Entropy { EQUALS($rate) }
rates = Longer codewords
    .bits = Bits
    .phrases = Phrases
    .rate = Bits per symbol

## Try it

# $symbols: Number, $bits: Number, $codewords: Number, $added: Number
ask-splits = The dictionary starts with { $symbols } phrases, and each codeword has { COUNT($bits, "bit", "bits") }. How
    many splits is there room for?
    .label = Splits
    .idea = Codewords of { COUNT($bits, "bit", "bits") } can name { $codewords } phrases.
    .method = Find the largest j with { $symbols } + j × { $added } ≤ { $codewords }.
# $symbols: Number, $phrases: Number
would-make = Each split puts { $symbols } phrases in the place of one, so that would make { $phrases } phrases.
# $symbols: Number, $splits: Number, $added: Number, $phrases: Number, $codewords: Number
splits-fit = { $symbols } + { $splits } × { $added } = { $phrases }, and one more split would exceed { $codewords }.

# $phrases: Number, $codewords: Number, $p: Number
ask-split = There are { $phrases } phrases for { $codewords } codewords. Press the phrase to split next.
    .idea = A split adds the phrase’s probability to the mean length, which should be as great as possible.
    .start = The greatest probability on a leaf is { $p }.
# $phrase: Symbol, $p: Number
not-likeliest = Splitting { $phrase } would add only { $p } to the mean length. Another phrase is likelier.
# $phrase: Symbol, $p: Number
likeliest = No phrase was likelier than { $phrase }, whose split adds { $p } to the mean length.

# $sent: Number, $phrases: Number, $is_tail: Flag, $length: Number
ask-phrase = { $sent ->
        [0] The dictionary is full, with { COUNT($phrases, "phrase", "phrases") }. Press the phrase to send first for
            this message.
       *[other] Press the phrase to send next, for the symbols that are still waiting.
    }
    .method = From the root, follow the waiting symbols one branch at a time.
    .start = { $is_tail ->
        [yes] The message ends at an inner node, so any leaf below that node is right.
       *[no] The phrase has { COUNT($length, "symbol", "symbols") }.
    }
# $phrase: Symbol
wrong-phrase = The waiting symbols do not spell { $phrase }.
# $phrase: Symbol, $codeword: Codeword, $is_tail: Flag
right-phrase = { $is_tail ->
    [yes] { $phrase } is sent as { $codeword }. The message ends inside it, so the receiver drops the extra symbols.
   *[no] { $phrase } is sent as { $codeword }.
  }
# $phrases: Number, $mean: Number, $rate: Number
done = Done: a dictionary of { COUNT($phrases, "phrase", "phrases") } with a mean length of
    { COUNT($mean, "symbol", "symbols") }, at { COUNT($rate, "bit", "bits") } per symbol.

## Known mistakes

# Mistake: splitting-once-too-often
OVERFULL = Splitting once too often
    .advice = That leaves more phrases than codewords. Stop when another split would not fit, even if some codewords
        are unused.
# Mistake: an-unweighted-average
UNWEIGHTED = An unweighted average
    .advice = The phrases are not equally likely. Weight each length by the probability of its phrase.
# Mistake: giving-symbols-per-bit
UPSIDE-DOWN = Giving symbols per bit
    .advice = That divides in the wrong order. The rate is the bits in a codeword divided by the mean length of a
        phrase.
# Mistake: not-paying-for-unused-words
PART-BITS = Not counting unused codewords
    .advice = Every codeword has the full number of bits, even when some codewords stand for no phrase.
# Mistake: dropping-the-tail
LOST-TAIL = Dropping the tail
    .advice = The last symbols were not sent. They stop inside a phrase, so send any phrase that starts with them.

## Problems

GROW = Grow the dictionary
# $bits: Number, $codewords: Number, $added: Number, $first: Symbol, $p: Number
grow = Grow the Tunstall dictionary for codewords of { $bits } bits. How many phrases does it have, and what is their
    mean length in symbols?
    .first-label = Phrases
    .second-label = Mean length
    .idea = Start with a phrase for each symbol, and keep splitting the likeliest phrase while there are enough
        codewords.
    .method = There are { $codewords } codewords, and a split adds { COUNT($added, "phrase", "phrases") }. The mean
        length starts at 1, and each split adds the probability of the phrase that is split.
    .start = The first phrase to split is { $first }, which adds { $p }.
# $splits: Phrase, $phrases: Number, $terms: Phrase, $mean: Number
grown = Split { $splits }, which makes { $phrases } phrases. The inner nodes, { $terms }, add up to the mean length:
    { $mean }.
# $bits: Number
too-many-phrases = Codewords of { $bits } bits cannot name that many phrases.
# $symbols: Number, $added: Number
never-reached = Starting from { $symbols } and adding { $added } at a time never gives that.
room-for-more = There are still enough codewords for another split.

RATE = Find the rate
# $bits: Number, $phrases: Number, $first: Symbol, $p: Number, $length: Number
rate = How many bits does this Tunstall code take for each source symbol, on average over a long message?
    .label = Rate
    .idea = Every phrase costs one codeword. So the rate is the bits in a codeword divided by the mean number of
        symbols in a phrase.
    .method = A codeword has { $bits } bits. The mean length is the sum of p × length over the { $phrases } phrases.
    .start = { $first } contributes { $p } × { $length }.
# $mean: Number, $bits: Number, $rate: Number, $entropy: Number
rate-working = The mean length of a phrase is Σ p × length { EQUALS($mean) }, and each costs { $bits } bits. That is
    { COUNT($rate, "bit", "bits") } per symbol, compared with an entropy of { $entropy }.

SEND = Send a message
# $message: Text, $bits: Number, $first: Symbol, $codeword: Codeword
send = Encode { $message } with this dictionary. The receiver knows the message’s length.
    .idea = No phrase begins another, so the message can be cut into phrases in only one way. Each is sent as its
        codeword.
    .method = Read symbols from the left until they make a phrase, write its { $bits } bits, and repeat. Symbols left at
        the end need a codeword too.
    .start = The first phrase is { $first }, whose codeword is { $codeword }.
# $phrases: Phrase, $bits: Codeword, $has_tail: Flag
cut = { $has_tail ->
    [yes] The message is cut into { $phrases }, which gives { $bits }. The last part stops inside a phrase, so any
        phrase that starts that way is right.
   *[no] The message is cut into { $phrases }, which gives { $bits }.
  }
# $given: Codeword, $length: Number, $bits: Number
part-of-a-codeword = { $given } has { COUNT($length, "bit", "bits") }, which is not a whole number of { $bits }-bit
    codewords.
# $given: Codeword, $codeword: Codeword
unused-codeword = { $given } has the codeword { $codeword }, which stands for no phrase.
# $given: Codeword, $message: Phrase
decodes-to = { $given } decodes to { $message }.
too-long = That continues after the end of the message.
too-short = That stops before the end of the message.
# $place: Number
differs-at = That first differs from the message at symbol { $place }.
