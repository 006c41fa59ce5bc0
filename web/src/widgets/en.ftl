### Plain text

copied = Copied.
copy-refused = The browser refused. The text is selected: copy it with Ctrl+C or ⌘C.
close = Close
scroll-sideways = Scroll sideways for the rest →
