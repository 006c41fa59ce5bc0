# $digit: Codeword, $radix: Number
radix-taken = The code uses the digit { $digit }, so it is judged in radix { $radix }.
