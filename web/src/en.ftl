### Plain text

## Pages

# $title: Text
page-title = { $title } · Fewer Bits
home = A course on lossless source coding
decks = Decks
glossary = Glossary
your-progress = Your progress
mixed-review = Mixed review
worksheets = Worksheets
lost = This link does not open
go-to-the-course = Go to the course

## The bar at the top

skip = Skip to the content
course = Course
brand = Fewer Bits
labs = Labs
other-pages = Other pages
progress = Progress
home-link = Fewer Bits: home

## Reading

see-glossary = Terms and notation are in the <a>glossary</a>.

## Waiting for a part of the site

loading = Loading…
not-loaded = This part of the course did not load. The connection may be down, or the site may have a new version.
try-again = Try again
reload = Reload the page

## Files

# $file: Text, $sentence: Text
about-file = { $file }: { $sentence }
# $reason: Text
nothing-changed = { $reason } Nothing was changed.
# $file: Text, $megabytes: Number
file-too-large = { $file } is over the limit of { $megabytes } MB for a text file.
# $file: Text
file-unreadable = The browser could not read { $file }. Is it a folder?

## A stored record that cannot be read

# $reason: Text
record-kept = { $reason } It has been left as it is, and new work is saved beside it.
download-record = Download that record
delete-record = Delete that record
