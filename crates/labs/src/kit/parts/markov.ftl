AFTER = After
    .help = The weights of the next symbol, such as a:0.9, b:0.1. If it is empty, the source is used

# $symbol: Symbol, $notice: Text
in-row = After { $symbol }: { $notice }
# $symbols: Phrase
no-row = No row says what follows { $symbols }, so the source’s weights are used there.
# $symbols: Phrase
stray-rows = The source never sends { $symbols }, so the weights for what follows are ignored there.
no-symbols = The source has no symbols. Add one.
# $weights: Number, $symbols: Number
wrong-length = This row has { COUNT($weights, "weight", "weights") }, but the source has
    { COUNT($symbols, "symbol", "symbols") }. Give one weight for each symbol, or name them.
# $name: Text
never-sent = This row has “{ $name }”, which the source never sends. Remove it, or give it a weight in the source.
all-zero = Give some symbol a weight above 0.
