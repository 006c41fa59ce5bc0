### Plain text

your-file = Your file
choose-file = Choose a file…
choose-image = Choose an image…
unpack = Unpack…
download-packed = Download packed

## Work in the background

try-again = Try again
close = Close
cancelled = Cancelled.
starting = Starting
cancel = Cancel
download-refused = The browser refused the download.
# $file: Text
restored = Restored { $file }. Its length and checksum match, and it is downloaded.
not-loaded = The part of Fewer Bits that works on files did not load. Check the connection, then try again.
unreadable = The browser could not read it. It may be a folder, or have changed since it was chosen.
not-an-image = The browser cannot read it as an image. Choose a PNG, JPEG, GIF or WebP file.
# $cause: Text
stopped = The work stopped, perhaps for lack of memory. Try a smaller file, or reload the page. ({ $cause })
