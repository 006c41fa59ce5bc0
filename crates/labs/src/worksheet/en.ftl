### Plain text

## Choices

default-title = Source coding
no-skills = Choose at least one skill.
# $lab: Text, $error: Text
in-lab = { $lab }: { $error }
# $most: Number, $typed: Text
bad-variants = The number of variants must be from 1 to { $most }, not “{ $typed }”.
# $variants: Number, $skills: Number, $problems: Number, $most: Number
too-many-problems = { $variants } variants of { $skills } skills make { $problems } problems, and the limit is { $most }.
    Choose fewer of either.
# $typed: Text
bad-sides = Paper is printed on 1 side or 2, not “{ $typed }”.
# $most: Number
title-too-long = A title may have at most { $most } characters.
# $key: Text
no-such-key = A worksheet has no key “{ $key }”, so it is ignored.
# $skill: Text
few-problems = “{ $skill }” has few different problems at this level, so some variants share one.

## The sheets

# $number: Number
variant = Variant { $number }
# The label of the line for the student’s name.
name = Name
empty-side = This side is for your working.

## The key

# $title: Text
key-title = { $title }: key
# $level: Text, $has_whole_links: Flag
about-key = { $has_whole_links ->
    [yes] Level: { $level }.
   *[no] Level: { $level }. Put a link after the address of Fewer Bits to open it.
  }
answer = Answer
one-answer = One right answer

## The labels of links in the key

sheets-link = These sheets:
solution-link = Step by step:
check-link = Check another answer:

## Moodle

# $name: Text, $has_spaces: Flag
text-blank = { $name } ({ IF($has_spaces, "with single spaces", "without spaces") })
no-fractions = Type decimals, not fractions.
# $skill: Text, $variant: Number
question-name = { $skill }, variant { $variant }
# $lab: Text, $skill: Text, $level: Text
category = { $lab }: { $skill } ({ $level })
# $skill: Text
quoted = “{ $skill }”
# $skills: Phrase
left-out = Moodle cannot grade problems that have many right answers, so these are left out: { $skills }.
# $skills: Phrase
all-left-out = { left-out } Choose another skill.
