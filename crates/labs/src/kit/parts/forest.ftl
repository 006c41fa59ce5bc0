## The names of a forest’s items: on a card, and in a sentence

dummy = dummy
a-dummy = a dummy
root = root
the-root = the root
# $count: Number
dummies = { COUNT($count, "dummy", "dummies") }
# $count: Number
items = { COUNT($count, "item", "items") }

## Labels

# The $count is a number in words, such as “two”.
# $count: Phrase
lightest = the { $count } lightest
tie = tie
