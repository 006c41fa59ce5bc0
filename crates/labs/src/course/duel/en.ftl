LAB = A duel with Shannon’s code
    .summary = Type a code of your own. A symbol is drawn at random, and the shorter codeword wins.
    .takeaway = A rival can be shorter than Shannon’s code on some symbols, but rarely by much: it saves c bits or more
        with a chance of at most 2¹⁻ᶜ. On a dyadic source it never wins more often than it loses. The next game does not
        look like coding at all.

## Examples

FIXED-LENGTH = Against a fixed-length code
DYADIC = A dyadic source
RARE-SYMBOL = One bit for a rare symbol
NEAR-THE-BOUND = Close to the bound
HUFFMAN-LOSES = Huffman loses a round
MORE-WINS = More wins, yet more bits

## The form, the phases and the algorithm

CODE = Rival
    .help = A binary codeword for each symbol, such as a:0, b:10, c:11. If it is empty, all codewords have one length
    .column = Codeword
# $digits: Codeword, $one: Phrase, $other: Phrase, $is_shared: Flag
not-decodable = This rival is not uniquely decodable, so it cannot play: { $digits } reads as both “{ $one }” and
    “{ $other }”. { $is_shared ->
        [yes] Give each symbol a codeword of its own.
       *[no] Change the codewords so that none begins another.
    }

ODDS = Odds
ROUNDS = Rounds
BOUND = Bound
WHO-CAN-WIN = Who can win

LINES =
    .lengths = Shannon: ℓ = ⌈log₂ 1/p⌉. Rival: ℓ′
    .judge = On each symbol the shorter codeword wins
    .add = Add up p for each outcome
    .play = Draw symbols, and keep the score
    .bound = P(ℓ ≥ ℓ′ + c) ≤ 2¹⁻ᶜ
    .dyadic = No rival wins more often if p is dyadic

## Captions

# $is_implied: Flag, $length: Number
meet = Shannon’s code gives each symbol ⌈log₂ 1/p⌉ bits. { $is_implied ->
    [yes] The rival gives each { COUNT($length, "bit", "bits") }; type your own instead.
   *[no] The rival is uniquely decodable, so it may play.
  } A symbol is drawn, and **the shorter codeword wins**. Each column is as wide as its chance.
# $symbol: Symbol, $p: Number, $symbols: Number, $ideal: Number, $length: Number
shannons-length = { $symbols ->
    [1] { $symbol } has p { EQUALS($p) }, and a codeword cannot be empty, so Shannon’s codeword has
        { COUNT($length, "bit", "bits") }.
   *[other] { $symbol } has p { EQUALS($p) }, and log₂ 1/p { EQUALS($ideal) }, so Shannon’s codeword has
        { COUNT($length, "bit", "bits") }.
  }
# $codeword: Codeword, $length: Number
rivals-length = The rival’s codeword { $codeword } has { COUNT($length, "bit", "bits") }.
# $outcome: Number, $margin: Number
result = { $outcome ->
    [0] On this symbol **Shannon wins by { COUNT($margin, "bit", "bits") }**.
    [1] On this symbol **it is a draw**.
   *[other] On this symbol **the rival wins by { COUNT($margin, "bit", "bits") }**.
  }
# $symbols: Number, $shannon: Number, $rival: Number, $draws: Number
judge-the-rest = The other { $symbols } symbols are judged in the same way. Shannon’s codeword is shorter on
    { $shannon }, the rival’s on { $rival }, and the lengths are equal on { $draws }. Each column’s width is its chance.
sort-and-add = Sort the columns, and add up their widths.
# $shannon: Number, $rival: Number, $draw: Number
odds = Shannon wins with chance **{ $shannon }** and the rival with **{ $rival }**. A draw has chance **{ $draw }**.
# $winner_is_longer: Flag, $shannon: Number, $rival: Number
averages = { $winner_is_longer ->
    [yes] Yet the winner is longer on average: Shannon { $shannon }, rival { COUNT($rival, "bit", "bits") }.
   *[no] The average lengths also count the size of each win: Shannon { $shannon }, rival
        { COUNT($rival, "bit", "bits") }.
  }
# $round: Number, $symbol: Symbol, $shannon: Codeword, $rival: Codeword
round = Round { $round }. A point chosen at random lands on { $symbol }. Shannon sends { $shannon } and the rival
    { $rival }.
# $shannon: Number, $rival: Number, $draws: Number
score = So far Shannon has { COUNT($shannon, "win", "wins") }, the rival has { $rival }, and { $draws ->
    [0] there are no draws.
    [1] there is 1 draw.
   *[other] there are { $draws } draws.
  }
# $rounds: Number, $gap: Number, $shannon: Number, $rival: Number
batch = That is **{ $rounds } rounds**.
    .totals = No outcome’s share is more than { $gap } from its chance. Shannon has sent { $shannon } bits, and the
        rival { $rival }.
    .offer = Another run
# $lead: Number, $cost: Text, $bound: Number
bound = Shannon’s codeword costs at least p/2 of a Kraft budget of 1, so a codeword { COUNT($lead, "bit", "bits") }
    shorter costs at least { $cost }. { $lead ->
        [1] So such a lead has a chance of **at most { $bound }**, but that is true of every chance.
       *[other] So such a lead has a chance of **at most { $bound }**.
    }
# $is_never: Flag, $cost: Number, $chance: Number
lead-here = { $is_never ->
    [yes] This rival is never so far ahead.
   *[no] This rival uses { $cost } of its budget for a chance of { $chance }.
  }
# $is_dyadic: Flag, $mean: Number
curve = { $is_dyadic ->
    [yes] Nothing was rounded here. With a lead of t the rival scores +1, 0 or −1, which is at most 2ᵗ − 1. The mean of
        that is its Kraft sum minus 1.
   *[no] To undo the rounding, subtract 1 from Shannon’s lengths. With a lead of t the rival scores +1, 0 or −1, which
        is at most 2ᵗ − 1. The mean of that is at most its Kraft sum minus 1.
  } So **no mean score is above 0**. This one is { $mean }.
# $is_even: Flag, $wins_more: Flag
standing = { $is_even ->
    [yes] This rival wins as often as it loses.
   *[no] This rival { IF($wins_more, "wins more often than it loses", "loses more often than it wins") }.
  }
lone = The only symbol already has the shortest codeword that there is, so **no rival can win**.
dyadic = The source is dyadic, so Shannon’s code wastes nothing and **no rival can win more often than it loses**. Only
    a rival with the same lengths does as well as Shannon’s code.
# $unused: Number
not-dyadic = The source is not dyadic, so rounding leaves { $unused } of Shannon’s budget unused. By using that
    part, **a rival can win and never lose**.
try-fixed = Try a fixed-length code
try-winner = Try such a rival
try-huffman = Try Huffman’s code

## Pictures

outcomes =
    .shannon = Shannon wins
    .draw = Draw
    .rival = Rival wins
# The outcomes where room is short.
sides =
    .shannon = Shannon
    .draw = Draw
    .rival = Rival
initials =
    .shannon = S
    .draw = D
    .rival = R
titles =
    .shannon = Shannon’s codewords
    .rival = The rival’s codewords
# $lead: Number, $chance: Number
chance-bar = Probability p
    .value = { COUNT($lead, "bit", "bits") } or more ahead: { $chance }
# $cost: Number
cost-bar = Share of the rival’s Kraft budget
    .value = used for that: { $cost }
unused = unused
# $rounds: Number
score-axes =
    .x = Outcome of a round
    .y = Share of { COUNT($rounds, "round", "rounds") } (dashed: the odds)
    .short-y = Share of { COUNT($rounds, "round", "rounds") }
bound-chart =
    .x = Lead c (bits)
    .y = Chance that the rival is c or more ahead
    .short-y = Chance of c or more
    .limit = at most 2¹⁻ᶜ
# $is_dyadic: Flag
curve-axes =
    .x = { IF($is_dyadic, "The rival’s lead t (bits)", "The rival’s lead minus 1, t (bits)") }
    .y = The rival’s score (points)

# $columns: Phrase
columns = Columns as wide as each probability, with Shannon’s codeword over the rival’s: { $columns }.
# $symbol: Symbol, $shannon: Codeword, $rival: Codeword, $outcome: Phrase
column =
    .hidden = { $symbol } (hidden over { $rival })
    .shown = { $symbol } ({ $shannon } over { $rival })
    .judged = { $symbol } ({ $shannon } over { $rival }, { $outcome })
# $rounds: Number
a-score = A chart shows the score after { COUNT($rounds, "round", "rounds") } compared with the odds.
a-curve = A chart shows the rival’s score at each lead t, never above the curve 2ᵗ − 1.
# $lead: Number
ribbons = Ribbons join each probability to its share of the rival’s Kraft budget, and widen where the rival is
    { COUNT($lead, "bit", "bits") } or more ahead.
a-bound = A chart shows that the chance of each lead stays under a bound that halves with each bit.

## Panels

codes-table = The two codes
    .symbol = Symbol
    .p = p
    .shannon = Shannon
    .rival = Rival
    .lead = Lead
# $is_partial: Flag
odds-title = { IF($is_partial, "Odds so far", "Odds") }
average-names =
    .shannon = Shannon’s L
    .rival = The rival’s L
score-table = Score
    .outcome = Outcome
    .rounds = Rounds
    .share = Share
    .chance = Chance
bounds-table = Leads and their bounds
    .lead = c
    .chance = P(ℓ ≥ ℓ′ + c)
    .bound = 2¹⁻ᶜ
leads-table = The rival’s score
    .lead = t
    .chance = Chance
    .score = Score
    .curve = 2ᵗ − 1

## Try it

# $symbol: Symbol, $p: Number, $length: Number, $rival: Number
ask-length = { $symbol } has p { EQUALS($p) }. How many bits does Shannon’s code give it?
    .praise = Shannon’s codeword has { COUNT($length, "bit", "bits") } and the rival’s { $rival }.
    .idea = Shannon’s code gives ⌈log₂ 1/p⌉ bits, and never fewer than 1.
    .method = How many times must you halve 1 to reach p { EQUALS($p) } or below?
# $shannon: Phrase, $rival: Phrase
ask-odds = A symbol is drawn from the source, and the shorter codeword wins. What is the chance of each outcome?
    .idea = Sort the symbols by who has the shorter codeword, and add up the probabilities in each group.
    .start = Shannon wins on { $shannon }. The rival wins on { $rival }.
# In place of a list of symbols.
no-symbol = no symbol
# $lead: Number
bound-hints =
    .chance = Add up p over the symbols on which the lead is +{ $lead } or more.
    .idea = Shannon’s codeword takes at least p/2 of a Kraft budget, and each bit saved doubles that. The budget is 1.
    .bound = The bound for a lead of c bits is 2^(1−c).
any-budget-left = Add up 2^(−ℓ) over Shannon’s codewords. Is any of the budget of 1 unused?
# $symbol: Symbol
can-win = Your rival can be decoded, and it wins more often than it loses.
    .hint = Keep Shannon’s lengths except for { $symbol }, which can have one bit fewer. Then choose codewords that fit.
cannot-win = The source is dyadic, so no rival wins more often than it loses.
    .hint = Every probability is a power of 1/2, so the whole budget is used.

## Mistakes

# Mistake: counting-symbols
COUNTED-SYMBOLS = Counting symbols
    .advice = That treats all symbols as equally likely. Add up their probabilities instead.
# Mistake: letting-the-longer-word-win
LONGER-WINS = Letting the longer codeword win
    .advice = The two sides are swapped. The code with the shorter codeword wins the round.
# Mistake: rounding-down
ROUNDED-DOWN = Rounding down
    .advice = Shannon’s length is log₂ 1/p rounded up. Rounded down, the codewords might not fit in a prefix code.
# Mistake: leaving-out-a-lead-of-exactly-c
MORE-THAN-C = Leaving out a lead of exactly c
    .advice = The event is ℓ ≥ ℓ′ + c, so a symbol on which the rival saves exactly c bits counts too.
# Mistake: forgetting-the-rounding
NO-ROUNDING = Forgetting the rounding
    .advice = Rounding up can add nearly a bit to Shannon’s codeword, so the bound is 2^(1−c), not 2^(−c).
# Mistake: overspending-the-kraft-budget
OVERSPENT = Exceeding the Kraft budget
    .advice = Those lengths have a Kraft sum above 1, so no codewords of those lengths can be decoded.
# Mistake: taking-shannon-s-code-to-be-unbeatable
NO-RIVAL = Assuming that no rival can win
    .advice = That holds only if every probability is a power of 1/2. Otherwise rounding up leaves room to shorten a
        codeword.

## Practise

rivals-codeword = Rival’s codeword
# $lengths: Phrase
shannons-lengths = Shannon’s lengths ⌈log₂ 1/p⌉ are { $lengths }.

FIND-ODDS = Work out the odds of a duel
find-odds = A symbol is drawn, and the shorter codeword wins: Shannon’s or this rival’s. Find the chance of each
    outcome.
    .idea = Each symbol is a win for one side, or a draw. An outcome’s chance is the total probability of its symbols.
    .method = Shannon’s codeword has ⌈log₂ 1/p⌉ bits. Compare that with the rival’s, symbol by symbol.
# $total: Number
must-add-up = The three chances must add up to 1, and yours make { $total }.

COMPARE-LEAD = Compare a lead with its bound
# $lead: Number
ask-bound = What is the chance that this rival’s codeword is at least { COUNT($lead, "bit", "bits") } shorter than
    Shannon’s? And what is the bound on that chance, for any uniquely decodable rival on any source?
    .chance = Chance
    .bound = Bound
# $lead: Number
compare-lead =
    .chance = Add up p over the symbols on which Shannon’s codeword, of ⌈log₂ 1/p⌉ bits, is longer by { $lead } or more.
    .bound = Shannon’s codeword takes at least p/2 of a Kraft budget of 1, and each bit saved doubles that. So how large
        can those symbols’ total p be?
above-bound = The chance can never be above its bound.
# $lead: Number, $symbols: Phrase, $chance: Number, $bound: Number
bound-working = The rival saves { COUNT($lead, "bit", "bits") } or more on { $symbols }, so the chance is { $chance }.
    The bound is 2^(1−{ $lead }) = { $bound }.

WIN = Win against Shannon’s code, if it can be done
ask-rival = Give a uniquely decodable binary code that wins more often than it loses against Shannon’s code, as a list
    of codewords such as 0, 10, 11. If there is no such code, type “none”.
    .label = Codewords
# The answer that there is no such code.
NONE = none
win-hints =
    .idea = A rival wins more often than it loses if it is shorter on one symbol and no longer on any other.
    .method = Add up 2^(−ℓ) over Shannon’s codewords. Removing a bit from a codeword doubles its share, and the sum must
        stay at most 1.
none-shorter = Each of Shannon’s codewords is as short as its probability allows.
# $codewords: Phrase
codewords-are = The codewords are { $codewords }.
# $codewords: Phrase, $odds: Phrase
does-not-win = { codewords-are } { $odds } That rival does not win more often than it loses.
# $sum: Number, $code: Codeword
one-bit-fewer = Their Kraft sum is only { $sum }, so one codeword can lose a bit: { $code } wins on that symbol and has
    equal lengths on the rest.
no-winner = Every probability is a power of 1/2, so no rival wins more often than it loses.
