### Plain text

# $mastered: Number, $skills: Number, $missed: Number
summary = { $missed ->
    [0] You have { $mastered } of { $skills } skills mastered.
   *[other] You have { $mastered } of { $skills } skills mastered, and { $missed } to review.
  }

## A record that cannot be read

refusals =
    .foreign = This is not a Fewer Bits progress record.
    .newer = A progress record is from a newer Fewer Bits.
    .damaged = A progress record is damaged.

## How it is damaged

no-answers = It has no list of answers.
# $number: Number
bad-answer = Answer { $number } cannot be read.
