### Plain text

camera = View of the picture
look-left = Look left
look-up = Look up
look-down = Look down
look-right = Look right
zoom-out = Zoom out
zoom-in = Zoom in
show-all = Show the whole picture
