LAB = Twenty questions
    .summary = Find a hidden symbol with as few yes/no questions as you can, or hide one yourself.
    .takeaway = A plan of questions is a prefix code. So no plan averages fewer questions than the entropy, and
        Huffman’s tree is the best plan there is. What if a coin gave the answers?

## Examples

FIVE-OBJECTS = Five objects
PETS = Guess my pet
FULL-BITS = Every answer a full bit
EVEN-SPLIT = The most even split loses
TWO-DICE = Two dice, by slices
MIDDLE = A favourite in the middle

## The form, the phases and the algorithm

ASK = Questions
    .help = Which questions may be asked
    .free = Any yes/no question
    .slice = Is X > a? As typed
    .sorted = Is X > a? Likeliest first
ANSWERS = your answers
ASKED = your questions
PICKED = the cards that you picked
unfit-moves = Some of the link’s moves do not fit this game, so they are left out.

PLAN = Plan
SCORE = Score
YOU-HIDE = You hide
YOU-ASK = You ask

LINES =
    .build = Build the best tree for the questions allowed
    .ask = Ask which branch X is under
    .repeat = Go down that branch and ask again
    .stop = Stop when one symbol is left

## The questions, in full and where room is short

# $is_free: Flag, $symbol: Symbol
is-it = { $is_free ->
    [yes] Is X { $symbol }?
   *[no] Is X > { $symbol }?
  }
    .brief = { $is_free ->
        [yes] { $symbol }?
       *[no] > { $symbol }?
      }
# $most: Phrase, $last: Symbol
is-any = Is X { $most } or { $last }?
    .brief = { $most } or { $last }?
# $count: Number
is-among = Is X one of these { $count }?
    .brief = one of these { $count }?

## Captions: the best plan

# $symbol: Symbol
lone = X can only be { $symbol }, so no question is needed: the entropy is 0. Add a symbol to play.
# $symbols: Number, $is_free: Flag, $entropy: Number
opening = One of these { $symbols } symbols is hidden: call it X. { $is_free ->
    [yes] You may ask any yes/no question.
   *[no] You may only ask “is X > a?”, where > means later in the row of cards.
  } An answer carries at most 1 bit, and X holds **H { EQUALS($entropy) }**, so no plan can average fewer questions
    than that.
# $question: Phrase, $no: Number, $yes: Number, $bits: Number
question = “{ $question }” separates a probability of { $no } from { $yes }, so its answer carries **{ $bits }**.
# $is_free: Flag
first-question = { $is_free ->
    [yes] It is the top of Huffman’s tree, so it is asked in every game.
   *[no] No other first cut leads to fewer questions on average.
  }
# $chance: Number
later-question = It is asked with probability { $chance }, so it adds that much to the average.
# $average: Number
widths-add-up = The blocks’ widths add up to **{ COUNT($average, "question", "questions") }**.
# $entropy: Number
is-huffman = Write 1 for yes and 0 for no, and the plan is a Huffman code: no plan does better, and it is within 1 of
    H { EQUALS($entropy) }.
    .offer = Allow only “is X > a?”
# $entropy: Number
slices-suffice = That equals Huffman’s average, so with the cards in this order, slice questions cost nothing extra. The
    lower bound is H { EQUALS($entropy) }.
# $huffman: Number
slices-cost-more = Huffman needs only { $huffman }, because it may group symbols that are not neighbours. The best plan
    of slices always averages less than H + 2.
    .offer = Sort the cards first

## Captions: the game

think-of-one = Think of one of the symbols, and the best plan will find it.
# $is_yes: Flag, $candidates: Number
left = { IF($is_yes, "Yes", "No") }: that leaves { COUNT($candidates, "candidate", "candidates") }.
# $number: Number, $question: Phrase
next-question = Question { $number }: { $question }
# $symbol: Symbol, $questions: Number, $ideal: Number, $average: Number
you-hid = You were thinking of { $symbol }. That took **{ COUNT($questions, "question", "questions") }**, and
    log₂ 1/p { EQUALS($ideal) }. The plan needs more questions for rare symbols. It averages { $average } if you choose
    with these probabilities.
find-the-secret = A secret has been drawn with these probabilities. Find it in as few questions as you can.
# $is_free: Flag
how-to-ask = { $is_free ->
    [yes] Press the cards that you want to ask about, then Ask.
   *[no] Press a card to ask whether X comes after it.
  }
# $bits: Number, $is_best: Flag, $loss: Number
worth = { $is_best ->
    [yes] That question carries { $bits }, and no other does better here.
   *[no] That question carries { $bits }. A better one would lower the average by { $loss }.
  }
# $symbol: Symbol, $questions: Number, $huffman: Number
you-found = You found { $symbol } in **{ COUNT($questions, "question", "questions") }**; Huffman’s plan takes
    { $huffman } for it.
# $is_best: Flag, $own: Number, $best: Number
without-luck = { $is_best ->
    [yes] On average, none of your questions could have been better.
   *[no] Over many games, a plan with your questions averages at least { $own }, while { $best } is possible.
  }

## The picture

# $candidates: Number
hidden-among = X is hidden among { COUNT($candidates, "candidate", "candidates") }
# $average: Number
on-average = { COUNT($average, "question", "questions") } on average
# $symbol: Symbol, $questions: Number
found = X is { $symbol }: { COUNT($questions, "question", "questions") }
# $is_free: Flag, $picked: Number
press = { $is_free ->
    [yes] { $picked ->
        [0] Is X …? Press some cards
       *[other] Leave at least one card out
    }
   *[no] Is X > …? Press a card
  }
play-asking = Play: you ask
play-hiding = Play: you hide
yes-button = Yes
no-button = No
start-again = Start again
ask-button = Ask
undo = Undo
new-secret = New secret
# $is_free: Flag, $is_picked: Flag, $symbol: Symbol
card-button = { $is_free ->
    [yes] { $is_picked ->
        [yes] Take { $symbol } out of the question
       *[no] Put { $symbol } in the question
    }
   *[no] Ask: is X > { $symbol }?
  }
axes = width: probability · depth: questions
# $is_yes: Flag
said = { IF($is_yes, "yes", "no") }
# $is_yes: Flag, $chance: Number
side = { said }: { $chance }
    .brief = { said }
average = average
# $headline: Phrase, $candidates: Number, $questions: Number
board = The heading is “{ $headline }”. Cards show { COUNT($candidates, "candidate", "candidates") }. Below
    them, blocks for { COUNT($questions, "question", "questions") } stand above the symbols, each as wide as the chance
    that it is asked.

## Panels

answers-table = Answers (1 is yes)
    .symbol = Symbol
    .p = p
    .answers = Answers
round-table = This round
    .question = Question
    .said = Answer
    .bits = Bits
loss = Loss
# $is_whole: Flag
this-plan = { IF($is_whole, "This plan", "This plan so far") }
scores = Questions on average
    .entropy = Entropy
    .huffman = Huffman
    .slices = Best with slices
    .singly = One by one, likeliest first

## Try it

# $asked: Number, $candidates: Number, $is_free: Flag, $no: Number, $yes: Number
make-a-plan = { $asked ->
    [0] Make a plan that finds X in the fewest questions on average. What do you ask first?
   *[other] Suppose that the answers leave these { $candidates } candidates. What do you ask next?
  }
    .idea = An answer tells most when yes and no are about equally likely. Look at the probabilities, not at the number
        of cards.
    .method = { $is_free ->
        [yes] To be sure, run Huffman’s algorithm on these candidates, and ask about one side of its last merge.
       *[no] Try the cuts that divide the probability most evenly, and count the questions that each side will then
            need.
      }
    .start = A best question here separates a probability of { $no } from { $yes }.
# $symbol: Symbol, $is_in: Flag
card-pressed = { $is_in ->
    [yes] { $symbol } is in the question.
   *[no] { $symbol } is no longer in the question.
  }
press-a-live-card = Press one of the cards that are still candidates.
# $candidates: Number, $is_yes: Flag
tells-nothing = All { $candidates } candidates answer { said } to that, so it tells you nothing.
# $own: Number, $is_huffman: Flag, $is_best: Flag, $is_free: Flag, $best: Number, $huffman: Number
your-plan = Your plan takes **{ COUNT($own, "question", "questions") }** on average. { $is_huffman ->
    [yes] That equals Huffman’s average, so no plan can do better.
   *[no] { $is_best ->
        [yes] No plan of slices does better. With free questions, Huffman needs { $huffman }.
       *[no] { $is_free ->
            [yes] Huffman needs only { $huffman }. Undo a question that was not the best, and try another.
           *[no] The best slices need only { $best }, and Huffman { $huffman }. Undo a cut that was not the best, and
                try another.
        }
    }
  }

## Mistakes

# Mistake: guessing-one-by-one
ONE-BY-ONE = Guessing one by one
    .advice = That is the cost of trying one symbol at a time. A question may name a whole set of symbols.
# Mistake: an-unweighted-average
UNWEIGHTED = An unweighted average
    .advice = That treats the symbols as equally likely. Multiply each one’s number of questions by its probability.
# Mistake: halving-the-number-of-symbols
WORST-CASE = Halving the number of symbols
    .advice = That many questions are always enough, but likely symbols can be found sooner. Build Huffman’s tree.
# Mistake: asking-about-the-likeliest-symbol-alone
LIKELIEST = Asking about the likeliest symbol alone
    .advice = The likeliest symbol is not likely enough here for a question of its own. Look at Huffman’s last merge.
# Mistake: grouping-symbols-that-are-not-neighbours
REORDERED = Grouping symbols that are not neighbours
    .advice = That is Huffman’s average, but a slice cannot take symbols from both ends. Keep them in order.

## Practise

LEAST-AVERAGE = Find the least average
SLICES = Plan with slice questions
# $is_free: Flag, $opening: Phrase, $terms: Phrase, $average: Number
least-average = { $is_free ->
    [yes] X is drawn from this source, and you may ask any yes/no questions.
   *[no] The symbols are in the order shown, and you may only ask questions such as “is X > b?”.
  } How many does the best plan need on average?
    .label = Questions on average
    .working = A best plan starts with “{ $opening }” It averages { $terms } { EQUALS($average) }
        { AGREE($average, "question", "questions") }.
    .idea = The average is the sum, over the symbols, of p × the number of questions that find the symbol.
    .method = { $is_free ->
        [yes] A best plan is a Huffman tree. Merge the two lightest items until one is left: the sums add up to the
            average.
       *[no] Each question cuts the row in two. Try the cuts that divide the probability most evenly, and do the same on
            each side.
      }
    .start = One best plan starts with “{ $opening }”

FIRST = Choose the first question
# $merges: Number, $lightest: Phrase
first = You want to find X in the fewest yes/no questions on average. Your first question is “is X in the set A?”. Give
    a best set A.
    .label = The symbols of A
    .idea = A best plan is a Huffman tree, and its first question separates the two sides of the last merge.
    .method = Merge the two lightest items { $merges } times, until two groups are left. Either group is right.
    .start = The lightest symbols weigh { $lightest }, so start with those.
# $one: Phrase, $other: Phrase, $average: Number
last-merge = Huffman’s last merge joins { $one } to { $other }, so ask about either group. That plan averages
    { COUNT($average, "question", "questions") }.
# $set: Phrase
always-yes = Asking about { $set } always gets a yes, so it tells you nothing.
# $set: Phrase, $yes: Number, $no: Number, $average: Number
poor-start = Asking about { $set } separates { $yes } from { $no }. After that, the best that you can do is
    { COUNT($average, "question", "questions") } on average, and another first question does better.
