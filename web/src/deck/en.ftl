### Plain text

## Lists of decks

# $count: Number
slide-count = { COUNT($count, "slide", "slides") }
# $deck: Text
present-deck = Present { $deck }
present = Present
ready-lectures = Lectures, ready to present
own-decks = Your own decks
own-decks-summary = Collect steps from any labs, add your notes, and hand it all out as one link.
decks = Decks
your-decks = Your decks
lectures = Lectures
lead = A deck is a lecture made of live labs: steps from any of them, in your order, with titles and notes. Play it with
    a clicker, and hand it out as one link. Start from one of the lectures, or from nothing.
kept-here = They are kept in this browser only. Export one to keep it safe.
new-deck = New deck
import = Import
# $file: Text
not-a-deck = { $file } is not a Fewer Bits deck. Choose a .json file that Export made.
# $file: Text
imported = { $file } has been added to your decks.

## One deck

deck-title = Title of the deck
untitled-deck = Untitled deck
share = Share
export = Export
duplicate = Duplicate
edit-a-copy = Edit a copy
copied = This copy is yours to edit.
delete-the-deck = Delete the deck
does-not-open = This deck does not open
undo = Undo
dismiss = Dismiss
how-to-add = To add a slide, open <a>any lab</a>, set its input and its step, and press <b>{ add-to-deck }</b>.
# $number: Number, $title: Text
slide-removed = Slide { $number } was removed: “{ $title }”.
# $deck: Text
deck-deleted = “{ $deck }” was deleted.
# $reason: Text, $number: Number
slide-unchanged = { $reason } Slide { $number } is as it was.
# $from: Number, $to: Number
slide-moved = Slide { $from } is now slide { $to }.
restored = It is back where it was.
# $is-blocked: Flag
not-saved = { $is-blocked ->
    [yes] This browser blocks storage, so decks are not saved.
   *[no] This browser’s storage is full or blocked, so decks are not saved.
  } Export yours before you close this page.
not-here = This deck is not in this browser. It was deleted, or it is someone else’s: ask them for the link that Share
    gives.
no-such-deck = There is no deck of that name.

## A deck’s slides

# $key: Text
no-such-lab = This version has no lab “{ $key }”. The slide is kept, and the clicker passes over it.
untitled-slide = Untitled slide
title = Title
notes = Notes
open = Open
remove = Remove
# Shown in an empty box for a step.
last-step = last
# $number: Number
from-step = From step
    .spoken = From step in slide { $number }
# $number: Number
to-step = to step
    .spoken = to step in slide { $number }
# $number: Number
move-up = Move slide { $number } up
# $number: Number
move-down = Move slide { $number } down
# $number: Number
title-of = Title of slide { $number }
# $number: Number
notes-for = Notes for slide { $number }
# $number: Number
open-slide = Open slide { $number }
# $number: Number
remove-slide = Remove slide { $number }
# $reason: Text
first-step-alone = { $reason } It shows its first step alone.

## Adding a slide

add-to-deck = Add to deck
deck = Deck
a-new-deck = A new deck
first-title = My deck
# It labels a list of the next three.
ending = The slide starts at this step, and ends
end-of-run = At the end of the run
# $phase: Text, $step: Number
end-of-phase = At the end of “{ $phase }” (step { $step })
one-step = At once: this step alone
no-file = A deck does not hold your file, so this slide will ask for it.
add-the-slide = Add the slide
# $deck: Text, $number: Number
added = Added to “{ $deck }” as slide { $number }.
back-to-the-lab = Back to the lab
open-the-deck = Open the deck

## Playing

# What is in the span is spoken but not shown.
# $number: Number, $count: Number
position = <span>Slide </span>{ $number } of { $count }
previous-slide = Previous slide
next-slide = Next slide
all-slides = All slides
notes-help = Notes (N)
no-notes = This slide has no notes.
update-this-slide = Update this slide
not-updated = The input cannot be read yet, so the slide is as it was.
# $number: Number
updated = Slide { $number } has been updated.
# $number: Number
change-left = Your change to slide { $number } is not in the deck. <a>Go back to it</a>
