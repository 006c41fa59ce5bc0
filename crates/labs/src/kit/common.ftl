### Headings and labels that mean the same in every lab.

symbol = Symbol
weight = Weight
codeword = Codeword
source = Source
code = Code
message = Message
encoded = Encoded
decoded = Decoded
entropy = Entropy H
average-length = Average length L
kraft-sum = Kraft sum S

# The title of a row of code digits.
# $unit: Unit
digits = { $unit ->
    [bit] Bits
   *[other] Digits
  }

# $unit: Unit
per-symbol = In { PLURAL($unit) } per symbol

# The label of a blank.
# $symbol: Text
codeword-for = Codeword for { $symbol }
