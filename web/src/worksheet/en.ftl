### Plain text

worksheets = Worksheets
lead = Each variant has one problem for each skill, with its own numbers. This page’s link makes the same sheets again.
preview = Preview

## Choices

settings = Settings
title = Title
default-title = Source coding
level = Level
variants = Variants
seed = Seed
new-numbers = New numbers
paper = Paper
two-sided = Allow for printing on both sides
all = All
none = None
# $count: Number
skills = Skills <span>{ $count } chosen</span>

## The preview

what-to-print = What to print
sheets = Sheets
key = Key
print = Print
save-html = Save as HTML
save-moodle = Save as Moodle XML
making-pages = Making the pages
writing-questions = Writing the questions
stopped = The pages were not made. Change the choices, or start again.
start-again = Start again
# $count: Number, $notice: Text
questions-saved = Questions saved: { $count }. { $notice }
