### The names of the controls, for a screen reader.

# $symbol: Text, $p: Number
bar = { $symbol }, probability { $p }
# $symbol: Text
slider = Probability of { $symbol }
