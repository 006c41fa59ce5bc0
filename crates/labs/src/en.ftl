### Plain text

## Opening a link

# $typed: Text, $keys: Phrase
no-such-lab = There is no lab called “{ $typed }”. The labs are { $keys }.
not-loaded = This lab has not loaded yet.
# $key: Text
no-such-key = This lab has no key “{ $key }”, so it is ignored.
# $typed: Text
bad-step = The step “{ $typed }” is neither a number from 0 nor “last”, so the run starts at its beginning.
# $typed: Text
bad-mode = There is no mode “{ $typed }”. The modes are watch, try, practise and read.
# $field: Text, $choices: Phrase
choices-cleared = Changing “{ $field }” cleared { $choices }.

## Problems

# $typed: Text
bad-level = The level must be 1, 2 or 3, not “{ $typed }”.
# $typed: Text, $keys: Phrase
no-such-skill = This lab has no skill “{ $typed }”. Its skills are { $keys }.
no-problems = This lab has no problems.
