### Plain text

not-loaded = This lab has not loaded yet.
