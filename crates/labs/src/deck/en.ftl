### Plain text

untitled = Untitled deck

## The decks that come with the course

HUFFMAN = A first lecture on Huffman codes
    .summary = Prefix codes, merging, ties, and why no other code is shorter.
KRAFT = From Kraft to entropy
    .summary = Codeword lengths share a budget, and spending it well leads to the source coding theorem.
ARITHMETIC = Arithmetic coding
    .summary = One number for a whole message, from the first interval to eight-bit registers.

## Steps and slides

# $step: Number, $steps: Number
no-such-step = There is no step { $step }: the run has { $steps }.
# $start: Number, $end: Number
ends-before-start = A slide cannot start at step { $start } and end at step { $end }.
# $slides: Number
no-such-slide = The deck has no such slide: it has { $slides } in all.

## Limits

# $slides: Number, $most: Number
too-many-slides = That is { $slides } slides, and the limit for a deck is { $most }.
# $length: Number, $most: Number
deck-title-too-long = The deck has a title of { $length } characters, and the limit is { $most }.
# $slide: Number, $length: Number, $most: Number
title-too-long = Slide { $slide } has a title of { $length } characters, and the limit is { $most }.
# $slide: Number, $length: Number, $most: Number
note-too-long = Slide { $slide } has a note of { $length } characters, and the limit is { $most }.
# $slide: Number, $size: Number, $most: Number
link-too-long = Slide { $slide } has a link of { $size } KiB, and the limit is { $most } KiB.
# $size: Number, $most: Number
too-long-to-pack = As a link this deck would be { $size } KiB long, and the limit is { $most } KiB. Export it as a file
    instead.

## A deck that cannot be read

refusals =
    .foreign = This is not a Fewer Bits deck.
    .newer = A deck is from a newer Fewer Bits.
    .damaged = A deck is damaged.

## How it is damaged

no-slides = It has no list of slides.
bad-title = Its title is not text.
# $slide: Number
bad-slide =
    .link = The link of slide { $slide } cannot be read.
    .until = The last step of slide { $slide } cannot be read.
    .title = The title of slide { $slide } cannot be read.
    .notes = The notes of slide { $slide } cannot be read.
link-cut = Its link was cut short, perhaps by a mail program. Copy the whole link.
link-changed = Part of its link has been changed or lost. Copy it again.
