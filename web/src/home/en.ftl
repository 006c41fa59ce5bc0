### Plain text

headline = How few bits does a message need?
pitch = A course on lossless source coding that you can step through. Watch each algorithm work on your own input, make
    its moves yourself, then practise.
watch-huffman = Watch a Huffman code grow
start = Start from the beginning
play = Play
pause = Pause
mixed-review = Mixed review
your-progress = Your progress
privacy = Everything runs in your browser. There is no account and no tracking.

## With no network

copy-ready = The offline copy is ready: this browser can open the whole course with no network.
copy-saving = The offline copy is not ready yet. Stay connected for a moment.
copy-failed = The offline copy could not be saved, so this site still needs the network.
no-copy = This browser keeps no offline copy here, so this site needs the network.
single-file = For a lecture that must not fail, <a>download the course as one file</a>.
fetching = Fetching the file…
not-fetched = The file did not download. The connection may be down, or this host may not have the file.
