### Plain text

share = Share
link = Link
copy-link = Copy the link
iframe = For a course page
copy-iframe = Copy the iframe
no-file = A link does not hold your file. Whoever opens it is asked for one of their own.
cut-short = This input is too long for a link, so the link keeps only what fits.

## The QR code

qr-code = QR code of the link
# $length: Number, $most: Number
too-long = This link is too long for a QR code: it has { $length } characters, and a code holds { $most }. Copy the link
    instead.
dense = This link is long, so its code is too fine to scan from far away.
from-a-file = There is no QR code, because this copy of the course is a file on this computer and no phone can open it.
    Share from a copy on a web site, or send the file with the link: the part from # on works in any copy.
this-computer-only = There is no QR code, because this address is local: it opens on this computer only. Share from a
    copy of the course on a web site. The part of the link from # on works in any copy.
this-network-only = This address is local to your network, so only devices on that network can open it.
