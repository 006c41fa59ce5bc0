# $count: Number, $unit: Unit, $is_sent: Flag
selecting = { $count ->
   *[other] { COUNT($count, $unit) } { AGREE($count, "is", "are") } { IF($is_sent, "sent", "waiting") }
    [0] Nothing
  }, so
    far.
# $name: Text, $value: Number, $codeword: Codeword
styled = **{ $name } { EQUALS($value) }** then { $codeword }`1`
