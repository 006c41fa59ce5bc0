### Plain text

## The menu

export = Export
nothing-yet = There is nothing to export until the input can be read.
this-step = This step
picture = Picture
whole-run = The whole run
every-step = Every step
handout = Handout
results = Results
# A button’s spoken name: the title of its row, and its own label.
# $subject: Text, $format: Text
choice = { $subject } as { $format }

## Saving

exporting = Exporting
drawing = Drawing the pictures
failed = Nothing was saved
no-png = This browser would not turn the picture into a PNG. Export it as SVG instead.
cancel = Cancel
