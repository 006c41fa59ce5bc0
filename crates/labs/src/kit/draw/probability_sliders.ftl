### The names of the controls, for a screen reader.

# $symbol: Symbol, $p: Number
bar = { $symbol }, probability { $p }
# $symbol: Symbol
slider = Probability of { $symbol }
