START = Start

# $is_image: Flag
own =
    .title = Your { IF($is_image, "image", "file") } will appear here
    .caption = Choose your { IF($is_image, "image", "file") }, or drop it on the page. It is measured on this device and
        sent nowhere, so a link cannot hold it.
# $is_image: Flag
sample =
    .title = A real { IF($is_image, "image", "file") }, measured
    .caption = The sample { IF($is_image, "image", "file") } is being made and measured.
