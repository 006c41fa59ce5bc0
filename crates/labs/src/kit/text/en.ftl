# $unit: Unit
unit = { $unit ->
    [bit] bit
    [trit] trit
    [nat] nat
   *[digit] digit
  }
# $unit: Unit
units = { $unit ->
    [bit] bits
    [trit] trits
    [nat] nats
   *[digit] digits
  }
# $number: Number, $unit: Unit
amount = { COUNT($number, $unit) }
# $count: Number
in-words = { $count ->
    [2] two
    [3] three
    [4] four
   *[other] { $count }
  }
undefined = undefined

## Lists

# $start: Phrase, $last: Phrase
and = { $start } and { $last }
# $count: Number
more = { $count } more
