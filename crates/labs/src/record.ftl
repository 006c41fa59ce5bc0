### Plain text

## Each follows a sentence that says what is wrong, such as “A deck is damaged.”

not-json = It is cut short, or is not JSON.
no-version = It has no version.
# $version: Number, $newest: Number
versions = It has format { $version }, and this Fewer Bits reads format { $newest }.
